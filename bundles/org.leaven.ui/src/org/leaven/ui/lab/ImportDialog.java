package org.leaven.ui.lab;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.leaven.data.read.Import;
import org.leaven.data.read.ImportPlan;
import org.leaven.data.read.LabTable;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.InputException;
import org.leaven.model.Data;
import org.leaven.model.Experiment;
import org.leaven.model.Fit;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.Edits;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.compare.Comparisons;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Analysis;
import org.leaven.ui.edit.Document;

/** Previews a table, and puts its columns into the active design or adds it to an experiment or a fit. */
@NonNullByDefault({})
public final class ImportDialog extends Dialog {
    private final Document document;
    private final Snapshot snapshot;
    private final Outline outline;

    /** The fit or the experiment that takes the table; empty to copy its values into the design. */
    private final Optional<EObject> holder;

    /** How the table's path is written. */
    private final Function<Path, String> written;

    private TableChooser chooser;
    private Label warnings;
    private Button removeOthers;
    private Optional<ImportPlan> preview = Optional.empty();

    /** Whether the user has set the box, which until then follows the table. */
    private boolean chosen;

    private ImportDialog(
            Document document, Analysis analysis, Optional<EObject> holder, Function<Path, String> written) {
        super(Leaven.shell());
        this.document = document;
        this.holder = holder;
        this.written = written;
        snapshot = analysis.snapshot().orElseThrow();
        outline = analysis.outline().orElseThrow();
    }

    /** @param fit the study that takes the table; empty to copy its values into the design */
    public static void open(Document document, Analysis analysis, Optional<Fit> fit) {
        open(document, analysis, fit.map(study -> study), Path::toString);
    }

    /** Adds a table to an experiment, by its path from the design's file. */
    public static void open(Document document, Analysis analysis, Experiment experiment, Path design) {
        open(
                document,
                analysis,
                Optional.of(experiment),
                file -> Comparisons.relative(file, design.toAbsolutePath().getParent()));
    }

    private static void open(
            Document document, Analysis analysis, Optional<EObject> holder, Function<Path, String> written) {
        if (analysis.outline().isEmpty()) {
            MessageDialog.openInformation(
                    Leaven.shell(), "Import Data", "Data go into a design that can run. Mend its problems first.");
        } else {
            new ImportDialog(document, analysis, holder, written).open();
        }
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
        return new Point(860, 680);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite sheet = Widgets.sheet(parent);
        Widgets.note(
                sheet,
                holder.isPresent()
                        ? "The table stays in its file, and is read at each run. A column that is used as a series is fitted, and one that is used as a parameter is an input."
                        : "A column that is used as a series is drawn beside it. One that is used as a parameter becomes its schedule.",
                Theme.ink());
        List<String> uses = Stream.concat(
                        outline.allSeries().stream().map(Output::id),
                        snapshot.settings().all().stream()
                                .filter(one -> outline.variable().contains(one.key()))
                                .map(snapshot.settings()::shortestId))
                .distinct()
                .toList();
        chooser = new TableChooser(
                sheet,
                () -> uses,
                (table, column) -> Import.seriesOf(table, column, snapshot, outline)
                        .map(Output::id)
                        .orElse(""),
                this::tableChanged);
        warnings = Widgets.note(sheet, "", Theme.caution());
        removeOthers =
                Widgets.check(sheet, "This is another experiment: remove the design's other measurements", () -> {
                    chosen = true;
                    warn();
                });
        GridDataFactory.fillDefaults().applyTo(removeOthers);
        Widgets.show(removeOthers, false);
        return sheet;
    }

    private void tableChanged() {
        getButton(OK).setEnabled(chooser.table().isPresent());
        try {
            preview = chooser.table().filter(table -> holder.isEmpty()).map(this::plan);
        } catch (ProblemException | InputException e) {
            // The columns are still being set up. Import says what is wrong with them.
            preview = Optional.empty();
        }
        if (!chosen) {
            removeOthers.setSelection(
                    preview.filter(ImportPlan::contradictsMeasurements).isPresent());
        }
        warn();
    }

    private void warn() {
        Widgets.show(
                removeOthers, preview.filter(plan -> !plan.others().isEmpty()).isPresent());
        Widgets.say(
                warnings,
                preview.map(plan -> String.join("\n", plan.warnings(removeOthers.getSelection())))
                        .orElse(""));
        warnings.getParent().layout(true, true);
    }

    private ImportPlan plan(LabTable table) {
        String source = new File(chooser.data().getFile()).getName();
        return new ImportPlan(document.design().orElseThrow(), snapshot, outline, table, source);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, "Import", true).setEnabled(false);
        createButton(parent, CANCEL, "Cancel", false);
    }

    @Override
    protected void okPressed() {
        Data data = chooser.data();
        Path file = Path.of(data.getFile()).toAbsolutePath();
        data.setFile(holder.isPresent() ? written.apply(file) : file.toString());
        Consumer<Edits> change = edits -> holder.ifPresentOrElse(
                owner -> edits.add(owner, data),
                () -> plan(chooser.table().orElseThrow()).apply(edits, removeOthers.getSelection()));
        if (Leaven.attempt("Import Data", () -> document.edit("Import Data", change))) {
            super.okPressed();
        }
    }
}
