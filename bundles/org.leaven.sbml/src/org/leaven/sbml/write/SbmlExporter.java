package org.leaven.sbml.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Engine;
import org.leaven.engine.exchange.ModelExporter;
import org.leaven.engine.listing.EquationListing;
import org.leaven.engine.listing.ListedEvent;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Experiment;
import org.leaven.model.Panel;
import org.leaven.model.Part;
import org.leaven.model.Slider;
import org.leaven.model.Study;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.SBMLDocument;

/** Writes a design or a plant as SBML Level 3 Version 2. */
public final class SbmlExporter implements ModelExporter {
    @Override
    public Exported write(ModelFile file, Engine engine) throws IOException {
        Snapshot design = Snapshot.of(file);
        EquationListing listing = EquationListing.of(engine, design);
        SBMLDocument document = new SBMLDocument(3, 2);
        Model model = document.createModel();
        List<String> notes = new ArrayList<>(listing.notes);
        notes.addAll(new SbmlModelWriter(listing, model).write(design.name()));
        notes.addAll(beyondSbml(file, listing));
        model.setName(design.name());
        Remarks.note(
                model,
                Stream.of(sources(file), List.of("Exported by Leaven " + Engine.version() + "."), notes)
                        .flatMap(List::stream)
                        .toList());
        Remarks.annotate(
                model,
                "run",
                Map.of(
                        "duration",
                        new Quantity(listing.duration, listing.time.unit().orElseThrow()).format(14),
                        "tolerance",
                        Numbers.format(listing.tolerance)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new org.sbml.jsbml.xml.stax.SBMLWriter(' ', (short) 1).write(document, out);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return new Exported(out.toByteArray(), notes);
    }

    private static List<String> beyondSbml(ModelFile file, EquationListing listing) {
        List<String> notes = new ArrayList<>();
        listing.events.stream()
                .filter(ListedEvent::stops)
                .forEach(
                        event -> notes.add(
                                "The event '" + event.name()
                                        + "' stops the run, which SBML cannot say. Leaven reads that back, but another simulator goes on."));
        if (listing.variables.stream()
                .flatMap(variable -> variable.unit().stream())
                .anyMatch(unit -> unit.offset().signum() != 0)) {
            notes.add("Temperatures are in K, since SBML has no other scale.");
        }
        List<String> others = file.root().eContents().stream()
                .filter(child -> child instanceof Study
                        || child instanceof Experiment
                        || child instanceof Panel
                        || child instanceof Slider)
                .map(child -> Elements.name(child.eClass()))
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            notes.add("The design's elements of these kinds are left out: " + String.join(", ", others) + ".");
        }
        return notes;
    }

    /** The design's description, and the description, origin and source of each of its parts. */
    private static List<String> sources(ModelFile file) {
        List<String> paragraphs = new ArrayList<>(List.of(text(file.root(), "description")));
        file.root().eAllContents().forEachRemaining(object -> {
            if (object instanceof Part) {
                String words = Stream.of("description", "origin", "source")
                        .filter(attribute -> !text(object, attribute).isEmpty())
                        .map(attribute -> attribute + ": " + text(object, attribute))
                        .collect(Collectors.joining("; "));
                paragraphs.add(
                        words.isEmpty()
                                ? ""
                                : ("About the " + Elements.name(object.eClass()) + " " + name(object)).strip() + ", "
                                        + words);
            }
        });
        return paragraphs;
    }

    /** In a plant, a part without a name goes by that of its unit. */
    private static String name(EObject part) {
        return text(part, "name").isEmpty() && part.eContainer() instanceof EObject unit && unit.eContainer() != null
                ? "of " + text(unit, "name")
                : text(part, "name");
    }

    private static String text(EObject object, String attribute) {
        return object.eClass().getEStructuralFeature(attribute) instanceof EAttribute feature
                        && object.eGet(feature) instanceof String text
                ? text
                : "";
    }
}
