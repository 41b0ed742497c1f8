package org.leaven.sbml.design;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.engine.Catalog;
import org.leaven.engine.exchange.ModelImporter;
import org.leaven.model.Design;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Reactor;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.sbml.read.SbmlFile;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.xml.XMLNode;

/** Makes a design of a whole SBML model. */
public final class DesignImport {
    /** In the model's unit of time. SBML says nothing of how long to run. */
    private static final int DURATION = 100;

    private final SBMLDocument document;
    private final String file;
    private final Map<String, String> assumedUnits;
    private final Catalog catalog;

    /**
     * @param file what messages call the document
     * @param assumedUnits units in place of the model's, by time, substance, volume or the id of a part
     */
    public DesignImport(SBMLDocument document, String file, Map<String, String> assumedUnits, Catalog catalog) {
        this.document = document;
        this.file = file;
        this.assumedUnits = assumedUnits;
        this.catalog = catalog;
    }

    /** @throws ProblemException if the model is faulty, or has what is not supported */
    public ModelImporter.Imported make() {
        ModelSurvey survey = new ModelSurvey(document.getModel(), file);
        ModelUnits units = new ModelUnits(survey.model, assumedUnits, true);
        ModelImporter.Imported imported = make(survey, units);
        if (units.hasKelvin() && !isValid(imported.root())) {
            // Leaven refuses some uses of temperatures as ambiguous, where SBML just takes the numbers.
            imported = make(survey, new ModelUnits(survey.model, assumedUnits, false));
        }
        return imported;
    }

    private boolean isValid(EObject design) {
        try {
            Snapshot.of(ModelFile.parse(file, ModelFile.textOf(design), catalog));
            return true;
        } catch (ProblemException e) {
            return false;
        }
    }

    private ModelImporter.Imported make(ModelSurvey survey, ModelUnits units) {
        Identifiers names = new Identifiers(survey.parts.keySet());
        DesignParts parts = new DesignParts();
        Formulas formulas = new Formulas(survey, units, names, parts);
        Processes processes = new Processes(survey, units, names, parts, formulas);
        Events events = new Events(survey, names, parts, formulas, processes);
        processes.read();
        events.addAll();
        processes.addAll();
        units.requireAllUsed();

        Design design = assemble(survey.model, units, parts);
        Variables variables = processes.variables;
        boolean complete = units.hasTime
                && units.unspelt.isEmpty()
                && variables.withoutUnit.isEmpty()
                && !formulas.algebra.hasGuessed;
        // A unit that cannot be spelt may be the very one that makes the others fit.
        boolean misfits = !formulas.misfits.isEmpty() && units.unspelt.isEmpty();
        design.setReactor(reactor(misfits ? "inconsistent" : complete ? "consistent" : "incomplete"));
        if (!units.hasTime) {
            parts.notes.add("The model has no unit of time, so its time is taken in seconds.");
        }
        parts.note("These have no unit, and are taken as plain numbers: %s.", variables.withoutUnit);
        parts.note(
                "These units are not defined, or Leaven cannot spell them, so values in them are plain numbers: %s.",
                units.unspelt);
        parts.note(
                misfits ? "Units do not fit in %s." : "Without those, units do not fit in %s.",
                formulas.misfits.entrySet().stream()
                        .map(misfit -> misfit.getKey() + " (" + misfit.getValue() + ")")
                        .toList());
        parts.note(
                "These have no value: %s. A size or a stoichiometry is taken as 1, and a species starts at 0.",
                variables.withoutValue);
        parts.note(
                "Leaven reserves some of the model's ids, so the design has %s.",
                names.renamed.entrySet().stream()
                        .map(one -> one.getValue() + " for " + one.getKey())
                        .toList());
        parts.note(
                "These are marked as constant, but a rule or an event sets them all the same: %s.",
                survey.parts.keySet().stream()
                        .filter(id -> survey.parts.get(id) instanceof org.sbml.jsbml.Symbol one
                                && one.getConstant()
                                && (survey.assignments.containsKey(id) || survey.varies(id)))
                        .toList());
        parts.note("These reactions have no kinetic law, so their rate is 0: %s.", processes.withoutLaw);
        parts.note("These events have no trigger, and are left out: %s.", events.withoutTrigger);
        parts.note("Each constraint is an event that stops the run when it fails: %s.", events.constraints);
        return new ModelImporter.Imported(
                design,
                Stream.concat(SbmlFile.notes(document).stream(), parts.notes.stream())
                        .toList());
    }

    private Design assemble(Model model, ModelUnits units, DesignParts parts) {
        String name = Path.of(file).getFileName().toString();
        Design design = LeavenFactory.eINSTANCE.createDesign();
        design.setName(NotesText.label(model) instanceof String label ? label : model.isSetId() ? model.getId() : name);
        design.setDescription(NotesText.notes(model));
        parts.organism.setName(Identifiers.ORGANISM);
        parts.organism.setLabel(design.getName());
        parts.organism.setSource("The SBML model " + name);
        design.getOrganisms().add(parts.organism);
        design.setOperation(parts.operation);
        Optional<XMLNode> run = NotesText.annotation(model, "run");
        parts.operation.setDuration(attribute(run, "duration").orElseGet(() -> {
            String guess = units.time.quantity(DURATION * units.timeScale);
            parts.notes.add("SBML gives no duration, so the import takes " + guess + " as the default.");
            return guess;
        }));
        attribute(run, "tolerance").ifPresent(tolerance -> {
            design.setSolver(LeavenFactory.eINSTANCE.createSolver());
            design.getSolver().setTolerance(tolerance);
        });
        return design;
    }

    private static Optional<String> attribute(Optional<XMLNode> annotation, String name) {
        return annotation.map(node -> node.getAttrValue(name)).filter(text -> !text.isBlank());
    }

    private Reactor reactor(String units) {
        EClass type = catalog.reactor("network", Place.of(file)).type();
        Reactor reactor = (Reactor) EcoreUtil.create(type);
        reactor.setType("network");
        reactor.eSet(type.getEStructuralFeature("units"), units);
        return reactor;
    }
}
