package org.leaven.ui.start;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.leaven.engine.Catalog;
import org.leaven.engine.Composition;
import org.leaven.engine.Extension;
import org.leaven.engine.LibraryEntry;
import org.leaven.engine.ReactorExtension;
import org.leaven.engine.RunException;
import org.leaven.engine.sketch.Sketch;
import org.leaven.formula.InputException;
import org.leaven.model.Design;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Organism;
import org.leaven.model.Reactor;
import org.leaven.model.Support;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.OrganismSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.SketchPane;
import org.leaven.ui.form.Applicability;
import org.leaven.ui.library.LibraryIndex;
import org.leaven.ui.workspace.TargetFolder;

/** Makes a design from a reactor's template, with any organism and support that suit it. */
@NonNullByDefault({})
public final class NewDesignWizard extends Wizard implements INewWizard {
    private static final String TEMPLATE = "As in the reactor's template";

    private static final String EMPTY = "None yet: I will build my own";
    /** The examples that are offered after the reactors: a cascade, a loop and vessels with transfers. */
    private static final List<String> PLANTS = List.of("beads-cascade", "scale-down", "seed-train");

    private final Catalog catalog = Leaven.ENGINE.catalog();
    private final List<LibraryIndex.Item> organisms = LibraryIndex.items(LibraryEntry.Kind.ORGANISM);
    private final List<LibraryIndex.Item> supports = LibraryIndex.items(LibraryEntry.Kind.SUPPORT);
    private final List<LibraryEntry> plants =
            PLANTS.stream().flatMap(id -> catalog.findEntry(id).stream()).toList();
    private final Choices choices = new Choices();

    private final IContainer folder = TargetFolder.current();

    public NewDesignWizard() {
        setWindowTitle("New Design");
        addPage(choices);
    }

    public static void open() {
        new WizardDialog(Leaven.shell(), new NewDesignWizard()).open();
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // The folder follows from the selection already.
    }

    @Override
    public boolean performFinish() {
        return Leaven.attempt("New Design", () -> {
            Design design = choices.compose();
            TargetFolder.openDesign(folder, design.getName(), ModelFile.textOf(design));
        });
    }

    private final class Choices extends WizardPage {
        private Text name;
        private Combo reactor;
        private Combo mode;
        private EClass modesOf;
        private Combo organism;
        private Combo support;
        private Label about;
        private SketchPane sketch;
        private List<String> notes = List.of();

        Choices() {
            super("choices", "A reactor or a plant, an organism and a support", Leaven.icon("leaven"));
            setDescription("The design takes its own copy of each, and you can change them all later.");
        }

        @Override
        public void createControl(Composite parent) {
            Composite body = Widgets.grid(parent, 2, true);
            GridLayoutFactory.fillDefaults()
                    .numColumns(2)
                    .margins(2 * Widgets.GAP, 2 * Widgets.GAP)
                    .spacing(Widgets.GAP, Widgets.GAP)
                    .applyTo(body);
            Widgets.label(body, "Name");
            name = new Text(body, SWT.BORDER);
            name.setText("My design");
            name.addModifyListener(event -> check());
            GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
            reactor = row(
                    body,
                    "Reactor",
                    Stream.concat(
                            catalog.reactors().stream().map(Extension::label),
                            plants.stream().map(plant -> "Plant: " + plant.label())));
            reactor.select(Math.max(
                    0, catalog.reactors().stream().map(Extension::id).toList().indexOf("stirred-tank")));
            mode = row(body, "Mode", Stream.empty());
            organism = row(
                    body,
                    "Organism",
                    Stream.concat(Stream.of(TEMPLATE, EMPTY), organisms.stream().map(LibraryIndex.Item::label)));
            support = row(
                    body,
                    "Support",
                    Stream.concat(Stream.of(TEMPLATE), supports.stream().map(LibraryIndex.Item::label)));
            sketch = new SketchPane(body);
            about = Widgets.note(body, " ", Theme.muted());
            ((GridData) about.getLayoutData()).heightHint = 60;
            setControl(body);
            name.selectAll();
            Leaven.later(name, name::setFocus);
            check();
        }

        private Combo row(Composite body, String label, Stream<String> items) {
            Widgets.label(body, label);
            Combo combo = Widgets.choice(body, this::check);
            Widgets.offer(combo, items.toList());
            GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
            return combo;
        }

        Design compose() {
            if (reactor.getSelectionIndex() < 0 || name.getText().isBlank()) {
                throw new InputException("A design needs a name and a reactor.", "Give it both.");
            }
            String id = chosenReactor()
                    .map(Extension::id)
                    .orElseGet(() -> plants.get(reactor.getSelectionIndex()
                                    - catalog.reactors().size())
                            .id());
            Design design =
                    (Design) Composition.start(catalog, id, Place.of(id)).root();
            notes = Composition.recomposeWithNotes(
                    design,
                    organisms(),
                    support.getSelectionIndex() == 0
                            ? null
                            : (Support) supports.get(support.getSelectionIndex() - 1)
                                    .file()
                                    .get()
                                    .root());
            design.setName(name.getText().strip());
            // The template's questions and data are about the template.
            design.getStudies().clear();
            design.getExperiments().clear();
            design.getMeasurements().clear();
            applyMode(design);
            return design;
        }

        /** Empty if a plant is chosen. */
        private Optional<ReactorExtension> chosenReactor() {
            return catalog.reactors().stream().skip(reactor.getSelectionIndex()).findFirst();
        }

        /** The template of a reactor that cannot stand alone is a plant, with that reactor in a unit. */
        private List<Sketch.Shape> shapes(ReactorExtension chosen, Snapshot design) {
            return chosen.sketch(design.plant().units().stream()
                    .map(unit -> unit.designIn(design))
                    .filter(unit -> unit.reactor().equals(chosen.id()))
                    .findFirst()
                    .orElse(design)
                    .settings());
        }

        private static String partsOf(Snapshot plant) {
            return "A plant of "
                    + plant.plant().nodes().stream().map(NodeSpec::name).collect(Collectors.joining(", "))
                    + ". Add, remove and join its parts on the flowsheet.";
        }

        private boolean isEmpty() {
            return organism.getText().equals(EMPTY);
        }

        private List<Organism> organisms() {
            if (isEmpty()) {
                Organism empty = LeavenFactory.eINSTANCE.createOrganism();
                empty.setName("cells");
                empty.setOrigin("assumed");
                return List.of(empty);
            }
            return organism.getSelectionIndex() == 0
                    ? List.of()
                    : List.of((Organism) organisms
                            .get(organism.getSelectionIndex() - 2)
                            .file()
                            .get()
                            .root());
        }

        /** Offers the modes of a reactor that has some, and clears what does not apply in the chosen one. */
        private void applyMode(Design design) {
            // Each unit of a plant has its own mode.
            Reactor vessel =
                    design.getReactor() == null ? LeavenFactory.eINSTANCE.createReactor() : design.getReactor();
            List<String> modes = vessel.eClass().getEStructuralFeature("mode") instanceof EAttribute attribute
                    ? Declaration.of(attribute).choices()
                    : List.of();
            if (vessel.eClass() != modesOf) {
                modesOf = vessel.eClass();
                Widgets.offer(mode, modes);
                mode.select(Math.max(0, modes.indexOf(Parts.text(vessel, "mode"))));
                mode.setEnabled(!modes.isEmpty());
            }
            if (modes.isEmpty() || mode.getSelectionIndex() == Math.max(0, modes.indexOf(Parts.text(vessel, "mode")))) {
                return;
            }
            Edits.DIRECT.set(vessel, "mode", mode.getText());
            for (EAttribute attribute : vessel.eClass().getEAllAttributes()) {
                if (!Applicability.unmet(vessel, attribute).isEmpty()) {
                    vessel.eUnset(attribute);
                    vessel.getProvenance().removeIf(one -> attribute.getName().equals(one.getOf()));
                }
            }
        }

        private void check() {
            String refusal = null;
            boolean composed = false;
            try {
                Snapshot design = Snapshot.of(ModelFile.parse("", ModelFile.textOf(compose()), catalog));
                Optional<ReactorExtension> chosen = chosenReactor();
                if (sketch.show(chosen.map(one -> shapes(one, design)).orElse(List.of()))) {
                    about.getParent().layout();
                }
                Widgets.say(
                        about,
                        chosen.map(one -> Declaration.detail(one.type(), "help"))
                                        .orElseGet(() -> partsOf(design))
                                + (isEmpty()
                                        ? ""
                                        : " With "
                                                + design.organisms().stream()
                                                        .map(OrganismSpec::label)
                                                        .collect(Collectors.joining(" and "))
                                                        .replaceFirst("\\.?$", ".")));
                composed = true;
                if (!isEmpty()) {
                    Leaven.ENGINE.check(design);
                }
            } catch (ProblemException e) {
                refusal = FormWords.of(e.problems().getFirst(), Optional.empty());
            } catch (InputException | RunException e) {
                refusal = e.getMessage();
            }
            // What another mode still lacks, such as its flow, is typed in the editor.
            boolean open = composed
                    && refusal != null
                    && organism.getSelectionIndex() == 0
                    && support.getSelectionIndex() == 0;
            setErrorMessage(open ? null : refusal);
            setMessage(open ? refusal : notes.isEmpty() ? null : Widgets.literal(String.join(" ", notes)), WARNING);
            setPageComplete(refusal == null || open);
        }
    }
}
