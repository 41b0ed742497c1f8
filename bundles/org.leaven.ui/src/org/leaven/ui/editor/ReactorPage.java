package org.leaven.ui.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.leaven.engine.RunException;
import org.leaven.engine.sketch.Sketch;
import org.leaven.model.Design;
import org.leaven.model.Reactor;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.SketchPane;
import org.leaven.ui.edit.Document;
import org.leaven.ui.flowsheet.PlantConversion;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;

/** The design's name, its reactor's drawing, and the reactor's parameters, whatever bundle declares them. */
final class ReactorPage extends FormSheet {
    private static final String MAKE_PLANT = "Make a Plant";
    private static final int LONGEST_NOTES = 6000;

    private final Calculation<Runnable> conversion;

    ReactorPage(Composite parent, Editing editing) {
        super(parent, editing);
        conversion = new Calculation<>(
                control(),
                Runnable::run,
                why -> MessageDialog.openInformation(
                        Leaven.shell(), MAKE_PLANT, Widgets.literal("The design stays as it is. " + why)));
    }

    private void makePlant() {
        Document document = editing.document();
        document.complete();
        String text = document.text();
        byte[] bytes = document.bytes();
        String name = editing.validator().location().toString();
        conversion.start(MAKE_PLANT, progress -> {
            byte[] plant = new PlantConversion(ModelFile.read(name, bytes, Leaven.ENGINE.catalog())).convert(progress);
            return () -> {
                if (document.text().equals(text)) {
                    document.replace(MAKE_PLANT, plant);
                } else {
                    makePlant();
                }
            };
        });
    }

    @Override
    public String title() {
        return "Reactor";
    }

    @Override
    public boolean covers(String path) {
        return path.startsWith("/reactor") || path.startsWith("@");
    }

    @Override
    List<Object> structure(EObject root) {
        return root instanceof Design design && design.getReactor() != null ? List.of(design.getReactor()) : List.of();
    }

    @Override
    void build(Form form, EObject root) {
        design(form, root).ifPresent(design -> {
            form.problems(design);
            Reactor reactor = design.getReactor();
            if (reactor != null) {
                addReactor(form, reactor);
            }
            Composite heading = form.section("Design");
            if (!Parts.isInNetwork(design)) {
                Widgets.link(heading, MAKE_PLANT, this::makePlant)
                        .setToolTipText("Makes the reactor a unit on a flowsheet, where others can be joined to it.");
            }
            form.fields(design, "name", "description");
            if (reactor != null) {
                form.fields(reactor, "source");
            }
            if (Parts.isInNetwork(design)) {
                // The notes of an imported model are far too long for their field.
                Label notes = Widgets.note(form.grid(), "", Theme.muted());
                form.bind(
                        () -> Widgets.say(notes, Widgets.shortened(Parts.text(design, "description"), LONGEST_NOTES)));
            }
        });
    }

    private void addReactor(Form form, Reactor reactor) {
        form.note(Declaration.detail(reactor.eClass(), "help"));
        if (Parts.isInNetwork(reactor)) {
            form.note(
                    "Its species, parameters and reactions are on the Organisms page, and its events on the Operation page."
                            + " To run an imported model in a vessel, import it as an organism.");
        }
        SketchPane sketch = new SketchPane(form.grid());
        form.bind(() -> sketch.show(
                editing.validator().lastSnapshot().map(ReactorPage::shapes).orElse(List.of())));
        form.problems(reactor);
        Label missing = Widgets.note(form.grid(), "", Theme.error());
        form.bind(() -> Widgets.say(missing, editing.validator().analysis().messages("/reactor[0]@type"::equals)));
        form.settings(reactor);
    }

    /** A drawing that fails costs only itself. */
    private static List<Sketch.Shape> shapes(Snapshot design) {
        try {
            return Leaven.ENGINE
                    .catalog()
                    .reactor(design.reactor(), design.reactorPlace())
                    .sketch(design.settings());
        } catch (RunException | ProblemException e) {
            return List.of(new Sketch.Shape(
                    Sketch.Form.LABEL,
                    0,
                    Sketch.HEIGHT / 2.0,
                    0,
                    0,
                    Sketch.Material.METAL,
                    String.valueOf(e.getMessage())));
        }
    }
}
