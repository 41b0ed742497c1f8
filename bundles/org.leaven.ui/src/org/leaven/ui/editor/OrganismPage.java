package org.leaven.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.leaven.data.plot.Figure;
import org.leaven.data.report.Previews;
import org.leaven.engine.LibraryEntry;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage.Literals;
import org.leaven.model.Organism;
import org.leaven.model.Species;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Column;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Form;
import org.leaven.ui.library.LibraryIndex;

/** One organism at a time: its parameters, its process matrix and a preview of its rates. */
final class OrganismPage extends FormSheet {

    private static final String ABOUT = "About this organism";

    /** The whole description is in a field below. An imported one can fill the page. */
    private static final int LONGEST_NOTE = 700;

    private final ChemistrySection chemistry = new ChemistrySection(this);
    private int chosen;
    private @Nullable EObject shownRoot;
    private int count;

    OrganismPage(Composite parent, Editing editing) {
        super(parent, editing);
    }

    @Override
    public String title() {
        return "Organisms";
    }

    @Override
    public boolean covers(String path) {
        return path.startsWith("/organism")
                || editing.document().root().filter(Organism.class::isInstance).isPresent();
    }

    @Override
    public boolean reveal(String path) {
        refresh();
        chosen = path.startsWith("/organism[") ? Integer.parseInt(path.replaceFirst("^/organism\\[(\\d+).*", "$1")) : 0;
        chemistry.reveal(path);
        if (!super.reveal(path)) {
            open.addAll(List.of(ABOUT, ChemistrySection.TITLE));
        }
        return super.reveal(path);
    }

    private static List<Organism> organisms(EObject root) {
        return root instanceof Design design
                ? List.copyOf(design.getOrganisms())
                : root instanceof Organism one ? List.of(one) : List.of();
    }

    @Override
    List<Object> structure(EObject root) {
        List<Organism> all = organisms(root);
        return List.of(
                all,
                chosen,
                Set.copyOf(open),
                Parts.isInNetwork(root),
                all.isEmpty()
                        ? List.of()
                        : chemistry.structure(
                                all.get(Math.min(chosen, all.size() - 1)).getSpecies()),
                Optional.ofNullable(root instanceof Design design ? design.getOperation() : null));
    }

    @Override
    void build(Form form, EObject root) {
        List<Organism> all = organisms(root);
        // One that has just been added is the one to work on.
        chosen = root == shownRoot && all.size() > count ? all.size() - 1 : chosen;
        shownRoot = root;
        count = all.size();
        Composite row = Widgets.row(form.grid());
        if (!all.isEmpty()) {
            Organism organism = all.get(Math.min(chosen, all.size() - 1));
            addChooser(form, row, all, organism);
            if (!Parts.isInNetwork(organism)) {
                Widgets.link(row, "Save to my library", () -> LibraryIndex.keep(organism, organism.getName()));
            }
            if (root != organism) {
                removeLink(row, organism);
            }
        }
        if (root instanceof Design design) {
            libraryLink(row, "Add from library...", LibraryEntry.Kind.ORGANISM);
            addLink(row, "New", design, Literals.ORGANISM, "name", "organism" + (all.size() + 1), "origin", "assumed");
        }
        if (all.isEmpty()) {
            form.note("There is no organism yet. Add one from the library, or start a new one and give it a rate law.");
        } else {
            addOrganism(form, all.get(Math.min(chosen, all.size() - 1)));
        }
    }

    private void addChooser(Form form, Composite row, List<Organism> all, Organism organism) {
        Function<Organism, String> name = one -> Objects.toString(one.getLabel(), Objects.toString(one.getName(), ""));
        if (all.size() == 1) {
            Label heading = Widgets.heading(row, name.apply(organism));
            form.bind(() -> {
                boolean changed = !heading.getText().equals(Widgets.literal(name.apply(organism)));
                heading.setText(Widgets.literal(name.apply(organism)));
                return changed;
            });
            return;
        }
        form.chooser(row, () -> all.stream().map(name).toList(), all.indexOf(organism), next -> {
            chosen = next;
            rebuild();
        });
    }

    private void addOrganism(Form form, Organism organism) {
        form.note(Widgets.shortened(Objects.toString(organism.getDescription(), ""), LONGEST_NOTE));
        form.problems(organism);
        form.table(form.section("Species"), organism, Literals.ORGANISM__SPECIES, () -> speciesColumns(organism));
        form.table(
                form.section("Parameters"),
                organism,
                Literals.ORGANISM__PARAMETERS,
                "name",
                "value",
                "label",
                "origin",
                "min",
                "max",
                "activationEnergy",
                "referenceTemperature",
                "note");
        Composite matrix = form.section("Process matrix");
        if (!Parts.isInNetwork(organism)) {
            Widgets.link(matrix, "Rate law...", () -> RateLawDialog.add(editing.document(), organism));
        }
        Widgets.link(
                matrix,
                "Equations",
                () -> Leaven.attempt("Equations", () -> Leaven.page().showView("org.leaven.ui.equations")));
        Widgets.link(matrix, "Maximize", () -> maximize(matrix))
                .setToolTipText("Gives the editor the whole window, or takes that back");
        form.table(matrix, organism, Literals.ORGANISM__PROCESSES, new ProcessMatrix(organism, editing.validator()));
        form.table(
                form.section("Definitions"),
                organism,
                Literals.ORGANISM__DEFINITIONS,
                Stream.of("name", "formula", "unit", "label", "compartment")
                        .limit(Parts.isInNetwork(organism) ? 5 : 4)
                        .toArray(String[]::new));
        chemistry.add(form, organism, Literals.ORGANISM__SPECIES, organism.getSpecies());
        addPreview(form, organism);

        form.foldedSection(
                ABOUT,
                open,
                this::rebuild,
                heading -> form.fields(
                        organism, "name", "label", "description", "source", "origin", "activity", "oxygenDemand"));
    }

    private static List<Column> speciesColumns(Organism organism) {
        boolean network = Parts.isInNetwork(organism);
        List<Column> columns =
                new ArrayList<>(Column.of(Literals.SPECIES, "name", "unit", network ? "compartment" : "role"));
        if (organism.eContainer() instanceof Design design && design.getOperation() != null) {
            columns.add(new InitialColumn(design.getOperation(), "Initial", Literals.CONCENTRATION__INITIAL));
            if (network) {
                columns.add(new InitialColumn(
                        design.getOperation(), "Or by formula", Literals.CONCENTRATION__INITIAL_FORMULA));
            }
        }
        if (network) {
            columns.addAll(Column.of(Literals.SPECIES, "label", "signed", "role"));
            return columns;
        }
        columns.addAll(Column.of(
                Literals.SPECIES,
                "compound",
                "label",
                "molarMass",
                "waterDiffusivity",
                "typical",
                "maximum",
                "signed"));
        return columns;
    }

    private void maximize(Composite heading) {
        IWorkbenchPage page = Leaven.page();
        page.toggleZoom(page.getReference(page.getActiveEditor()));
        ScrolledComposite scroller = (ScrolledComposite) control();
        Leaven.later(scroller, () -> {
            refresh();
            if (!heading.isDisposed()) {
                scroller.setOrigin(0, heading.getLocation().y);
            }
        });
    }

    private void addPreview(Form form, Organism organism) {
        Composite row = form.section("Rate of");
        Combo process = Widgets.choice(row, () -> {});
        Widgets.label(row, "against");
        Combo against = Widgets.choice(row, () -> {});
        form.bind(() -> {
            Widgets.offer(
                    process,
                    organism.getProcesses().stream()
                            .map(one -> Objects.toString(one.getName(), ""))
                            .toList());
            Widgets.offer(
                    against,
                    Stream.concat(
                                    organism.getSpecies().stream()
                                            .sorted(Comparator.comparing(one -> "biomass".equals(one.getRole())))
                                            .map(Species::getName)
                                            .filter(Objects::nonNull),
                                    Stream.of("temperature"))
                            .toList());
            return false;
        });
        Runnable draw = form.preview(
                part -> rate(part, organism, process.getText(), against.getText()),
                "The preview appears when the organism has a valid process.");
        List.of(process, against).forEach(combo -> combo.addListener(SWT.Selection, event -> draw.run()));
    }

    private static Optional<Figure> rate(Snapshot part, Organism organism, String process, String against) {
        String qualified = organism.getName() + "." + against;
        ToDoubleFunction<SpeciesSpec> typical = species -> organism.getSpecies().stream()
                .filter(one -> species.name().equals(one.getName()) && one.getTypical() != null)
                .mapToDouble(one -> species.measure().read(one.getTypical()).si())
                .filter(value -> value > 0)
                .findFirst()
                .orElse(species.unit().toSi(1));
        return part.organisms().stream()
                .filter(one -> one.name().equals(organism.getName()))
                .flatMap(one -> one.processes().stream())
                .filter(one -> one.name().equals(process))
                .findFirst()
                .map(one -> Previews.rate(
                        part, one, part.findSpecies(qualified).isPresent() ? qualified : against, typical));
    }
}
