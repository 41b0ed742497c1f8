package org.leaven.ui.compare;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.leaven.data.Findings;
import org.leaven.model.Comparison;
import org.leaven.model.io.ModelFile;
import org.leaven.study.compare.Comparisons;
import org.leaven.ui.Calculation;
import org.leaven.ui.FileTracker;
import org.leaven.ui.Leaven;
import org.leaven.ui.Look;
import org.leaven.ui.Workspace;
import org.leaven.ui.chart.Busy;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.edit.Storage;

/** Shows a saved comparison. Its designs are run when it opens, and again on request. */
@NonNullByDefault({})
public final class ComparisonEditor extends EditorPart {
    public static final String ID = "org.leaven.ui.comparisonEditor";

    private Storage storage;
    private Path folder;
    private Combo baseline;
    private Busy busy;
    private FindingsPane pane;
    private Calculation<Findings> calculation;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        Path path = Workspace.path(input);
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        folder = path.getParent();
        storage = new Storage(path);
    }

    private Optional<Comparison> comparison() {
        return storage.document().root().filter(Comparison.class::isInstance).map(Comparison.class::cast);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = Look.sheet(parent);
        Composite row = Look.row(body);
        Look.label(row, "Baseline");
        baseline = Look.choice(
                row,
                () -> comparison()
                        .ifPresent(comparison -> storage.document()
                                .edit(
                                        "Change Baseline",
                                        edits -> edits.set(
                                                comparison,
                                                "baseline",
                                                Integer.toString(baseline.getSelectionIndex() + 1)))));
        Look.link(row, "Run again", this::run);
        busy = new Busy(body);
        pane = new FindingsPane(body);
        calculation = new Calculation<>(
                body,
                findings -> finish(() -> pane.show(findings)),
                message -> finish(() -> pane.showNothing(message)));
        storage.document().onChange(this::run);
        FileTracker.follow(this, body, moved -> {
            storage.moveTo(Workspace.path(moved));
            become(moved);
        });
        pane.showNothing("Running the designs...");
        run();
    }

    private void finish(Runnable show) {
        busy.follow(calculation);
        show.run();
    }

    private void run() {
        firePropertyChange(PROP_DIRTY);
        comparison().ifPresent(comparison -> {
            Look.offer(
                    baseline,
                    comparison.getCandidates().stream()
                            .map(one -> Objects.toString(one.getLabel(), String.valueOf(one.getFile())))
                            .toList());
            String chosen = Objects.toString(comparison.getBaseline(), "1");
            baseline.select(chosen.matches("\\d\\d?") ? Integer.parseInt(chosen) - 1 : 0);
        });
        byte[] bytes = storage.document().bytes();
        String name = getPartName();
        calculation.start(
                "Comparing " + name,
                progress -> Comparisons.run(
                        Leaven.ENGINE,
                        ModelFile.read(name, bytes, Leaven.ENGINE.catalog()),
                        folder,
                        design -> design,
                        progress));
        busy.follow(calculation);
    }

    @Override
    public boolean isDirty() {
        return storage.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!storage.save() && monitor != null) {
            monitor.setCanceled(true);
        }
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    /** The paths of the designs are rewritten, so that they still lead there from the new folder. */
    @Override
    public void doSaveAs() {
        Workspace.askWhere(folder.resolve(getPartName())).ifPresent(target -> {
            Path from = folder;
            folder = target.getParent();
            comparison()
                    .ifPresent(comparison -> storage.document()
                            .edit(
                                    "Move",
                                    edits -> comparison.getCandidates().stream()
                                            .filter(one -> one.getFile() != null)
                                            .forEach(one -> edits.set(
                                                    one,
                                                    "file",
                                                    Comparisons.relative(from.resolve(one.getFile()), folder)))));
            if (storage.saveAs(target)) {
                Leaven.attempt("Save As", () -> become(Workspace.adopt(target)));
            } else {
                folder = from;
                storage.document().undo();
            }
        });
    }

    private void become(IFile other) {
        setInputWithNotify(new FileEditorInput(other));
        setPartName(other.getName());
        firePropertyChange(PROP_DIRTY);
    }

    @Override
    public void setFocus() {
        baseline.getParent().forceFocus();
    }
}
