package org.leaven.ui.lab;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.leaven.data.Findings;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.read.ColumnUse;
import org.leaven.data.read.ExperimentImport;
import org.leaven.data.read.ImportPlan;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.data.report.ImportPlots;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.InputException;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Fit;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.compare.Comparisons;
import org.leaven.study.fit.Experiments;
import org.leaven.ui.Calculation;
import org.leaven.ui.FormWords;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.edit.Analysis;
import org.leaven.ui.edit.Document;

/** Shows how a table is read and what it would give, and puts it into the design, an experiment or a fit. */
@NonNullByDefault({})
public final class ImportDialog extends Dialog {
    private static final int MOST_PLOTTED = 12;
    private static final int MOST_CHANGES = 4;
    private static final int MOST_PANELS = 4;

    private final Document document;
    private final Snapshot snapshot;
    private final Outline outline;

    /** The fit that takes the table, or the experiment that is offered first. */
    private final Optional<EObject> holder;

    private final Path design;
    private TableChooser chooser;
    private Optional<Destination> destination = Optional.empty();
    private Label warnings;
    private Button removeOthers;
    private FindingsPane preview;

    /** Whether the user has set the box, which until then follows the table. */
    private boolean chosen;

    private Calculation<Preview> calculation;

    /** The latest preview, which is of the table and the destination as they are while Import is enabled. */
    private Optional<Preview> previewed = Optional.empty();

    /** @param plan present if the values are to be copied into the design */
    private record Preview(Findings findings, boolean usable, List<String> changes, Optional<ImportPlan> plan) {}

    private ImportDialog(Document document, Analysis analysis, Optional<EObject> holder, Path design) {
        super(Leaven.shell());
        this.document = document;
        this.holder = holder;
        this.design = design.toAbsolutePath();
        snapshot = analysis.snapshot().orElseThrow();
        outline = analysis.outline().orElseThrow();
    }

    /**
     * @param holder the fit that takes the table; or the experiment that is offered first, or the design to offer a new one
     * @param design its file, from which the path of a table is written
     */
    public static void open(Document document, Analysis analysis, Optional<EObject> holder, Path design) {
        if (analysis.outline().isEmpty()) {
            MessageDialog.openInformation(
                    Leaven.shell(), "Import Data", "Data go into a design that can run. Mend its problems first.");
        } else {
            new ImportDialog(document, analysis, holder, design).open();
        }
    }

    public TableChooser chooser() {
        return chooser;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Import Data");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(1220, 760);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        SashForm sash = Widgets.plain(new SashForm(parent, SWT.HORIZONTAL));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        List<String> uses = Stream.concat(
                        outline.allSeries().stream().map(Output::id),
                        snapshot.settings().all().stream()
                                .filter(one -> outline.variable().contains(one.key())
                                        && one.declaration().measure() != null)
                                .map(snapshot.settings()::shortestId))
                .distinct()
                .toList();
        chooser = new TableChooser(Widgets.sheet(sash), () -> uses, this::guess, this::update);
        Composite right = Widgets.sheet(sash);
        if (holder.filter(Fit.class::isInstance).isEmpty()) {
            destination = Optional.of(new Destination(right, document.design().orElseThrow(), holder, this::update));
        }
        warnings = Widgets.note(right, "", Theme.caution());
        removeOthers = Widgets.check(right, "Another run: remove the design's other measurements", () -> {
            chosen = true;
            previewed.ifPresent(this::show);
        });
        GridDataFactory.fillDefaults().applyTo(removeOthers);
        Widgets.show(removeOthers, false);
        preview = new FindingsPane(right);
        preview.showNothing(
                "A column that is used as a series is a measurement. One that is used as a parameter drives it.");
        Leaven.later(sash, chooser::focus);
        calculation = new Calculation<>(right, this::show, this::refuse);
        sash.setWeights(3, 2);
        return sash;
    }

    private ColumnUse.Purpose purpose() {
        boolean steady = holder.filter(one -> one instanceof Fit fit && "true".equals(fit.getSteady()))
                .isPresent();
        return destination
                .map(Destination::purpose)
                .orElse(steady ? ColumnUse.Purpose.STEADY_STATES : ColumnUse.Purpose.FIT);
    }

    private String guess(LabTable table, LabColumn column) {
        return ColumnUse.of(table, column, snapshot, outline, purpose()).id();
    }

    private void update() {
        destination.ifPresent(one -> {
            one.suggestName(Objects.toString(chooser.data().getFile(), ""));
            one.update(chooser.table());
        });
        chooser.guessAgain();
        getButton(OK).setEnabled(false);
        previewed = Optional.empty();
        calculation.abandon();
        if (chooser.table().isEmpty()) {
            Widgets.show(removeOthers, false);
            preview.showNothing(
                    "A column that is used as a series is a measurement. One that is used as a parameter drives it.");
            say("", Theme.caution());
        }
        try {
            chooser.table().ifPresent(table -> {
                Optional<ExperimentImport> experiments = destination.flatMap(one -> one.experiments(table, kept()));
                ColumnUse.Purpose purpose = purpose();
                String source = new File(chooser.data().getFile()).getName();
                calculation.start("Previewing the import", progress -> preview(table, experiments, purpose, source));
            });
        } catch (ProblemException e) {
            refuse(e.problems().getFirst().cause() + " "
                    + e.problems().getFirst().remedy());
        } catch (InputException e) {
            refuse(e.reason() + " " + e.remedy());
        }
    }

    private void refuse(String why) {
        Widgets.show(removeOthers, false);
        preview.showNothing("Nothing can be imported yet. "
                + chooser.table()
                        .flatMap(table -> densityHint(table, purpose()))
                        .orElse(""));
        say(why, Theme.error());
    }

    private void say(String text, Color colour) {
        warnings.setForeground(colour);
        Widgets.say(warnings, FormWords.of(text));
        warnings.getParent().layout(true, true);
    }

    /** Runs in the background, where it only reads the design. */
    private Preview preview(
            LabTable table, Optional<ExperimentImport> experiments, ColumnUse.Purpose purpose, String source) {
        ImportPlots plots = new ImportPlots(snapshot, outline);
        Optional<ImportPlan> plan = Optional.empty();
        List<String> changes = List.of();
        try {
            if (experiments.isPresent()) {
                Map<String, Data> parts = experiments.get().tables();
                parts.entrySet().stream()
                        .limit(MOST_PLOTTED)
                        .forEach(part ->
                                plots.add(parts.size() > 1 ? part.getKey() : "", table.with(part.getValue()), purpose));
                changes = parts.size() > MOST_CHANGES
                        ? List.of("The table goes to " + parts.size() + " experiments"
                                + (parts.size() > MOST_PLOTTED
                                        ? ", of which the first " + MOST_PLOTTED + " are plotted."
                                        : "."))
                        : experiments.get().changes();
            } else if (purpose == ColumnUse.Purpose.COPY) {
                plan = Optional.of(new ImportPlan(document.design().orElseThrow(), snapshot, outline, table, source));
                plots.add(plan.get(), table);
            } else {
                plots.add("", table, purpose);
            }
        } catch (ProblemException e) {
            throw new InputException(
                    e.problems().getFirst().cause(), e.problems().getFirst().remedy());
        }
        List<Figure> figures = new ArrayList<>(plots.figures());
        if (figures.size() > 1 && figures.size() <= MOST_PANELS) {
            figures.add(LinePlot.stacked(
                    "All columns", figures.stream().map(LinePlot.class::cast).toList()));
        }
        boolean usable = destination.isPresent() ? !figures.isEmpty() : plots.hasMeasurements();
        return new Preview(
                new Findings(
                        "",
                        Stream.concat(densityHint(table, purpose).stream(), plots.notes().stream())
                                .toList(),
                        List.of(),
                        figures,
                        Map.of()),
                usable,
                changes,
                plan);
    }

    /** An optical density matches no series by its name, yet it is the column that most tables have. */
    private Optional<String> densityHint(LabTable table, ColumnUse.Purpose purpose) {
        return table.columns().stream()
                .filter(column -> LabTable.key(column.name()).matches("od\\d*(nm)?|opticaldensity"))
                .filter(column ->
                        table.use(column).isEmpty() && table.role(column).isEmpty())
                .filter(column ->
                        !ColumnUse.of(table, column, snapshot, outline, purpose).isUsed())
                .findFirst()
                .map(
                        column -> "To use '" + column.name()
                                + "', choose the biomass under 'Use as', and type under 'Unit' what an OD of 1 is, such as 0.4 g/L.");
    }

    private void show(Preview next) {
        previewed = Optional.of(next);
        if (!chosen) {
            removeOthers.setSelection(
                    next.plan.filter(ImportPlan::contradictsMeasurements).isPresent());
        }
        Widgets.show(
                removeOthers, next.plan.filter(plan -> !plan.others().isEmpty()).isPresent());
        if (next.usable) {
            preview.show(next.findings);
        } else {
            preview.showNothing("No column is used as a series yet. "
                    + chooser.table()
                            .flatMap(table -> densityHint(table, purpose()))
                            .orElse("Choose one under 'Use as'."));
        }
        getButton(OK).setEnabled(next.usable);
        say(
                String.join(
                        "\n",
                        next.plan
                                .map(plan -> plan.warnings(removeOthers.getSelection()))
                                .orElse(next.changes)),
                Theme.caution());
    }

    /** The options as a design keeps them. */
    private Data kept() {
        Data data = chooser.data();
        data.setFile(Comparisons.relative(Path.of(data.getFile()).toAbsolutePath(), design.getParent()));
        return data;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Import", true).setEnabled(false);
        createButton(parent, CANCEL, "Cancel", false);
    }

    /** Reads the experiments as they would be, so that one that could not run is refused. */
    private ExperimentImport tried(ExperimentImport experiments) {
        ModelFile copy = ModelFile.read(design.toString(), document.bytes(), Leaven.ENGINE.catalog());
        experiments.apply((Design) copy.root(), Edits.DIRECT);
        ModelFile changed = ModelFile.parse(design.toString(), copy.text(), Leaven.ENGINE.catalog());
        experiments.names().stream()
                .limit(MOST_PLOTTED)
                .forEach(name -> Experiments.notes(Leaven.ENGINE, changed, name));
        return experiments;
    }

    private void apply(Edits edits) {
        LabTable table = chooser.table().orElseThrow();
        destination.ifPresentOrElse(
                one -> one.experiments(table, kept())
                        .ifPresentOrElse(
                                experiments -> tried(experiments).apply(edits),
                                () -> previewed
                                        .flatMap(Preview::plan)
                                        .orElseThrow()
                                        .apply(edits, removeOthers.getSelection())),
                () -> edits.add(holder.orElseThrow(), kept()));
    }

    @Override
    protected void okPressed() {
        if (Leaven.attempt("Import Data", () -> document.edit("Import Data", this::apply))) {
            super.okPressed();
        }
    }
}
