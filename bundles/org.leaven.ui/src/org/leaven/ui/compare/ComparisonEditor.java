package org.leaven.ui.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.leaven.data.Findings;
import org.leaven.data.HtmlReport;
import org.leaven.model.Comparison;
import org.leaven.model.io.ModelFile;
import org.leaven.study.compare.Comparisons;
import org.leaven.ui.Calculation;
import org.leaven.ui.FileTracker;
import org.leaven.ui.Inquiry;
import org.leaven.ui.Leaven;
import org.leaven.ui.Look;
import org.leaven.ui.Workspace;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.edit.Storage;

/** The tables of a saved comparison; the Results view has its curves. Its designs are run when it opens. */
@NonNullByDefault({})
public final class ComparisonEditor extends EditorPart implements Inquiry.Source {
    public static final String ID = "org.leaven.ui.comparisonEditor";

    private Storage storage;
    private Path folder;
    private Combo baseline;
    private Inquiry inquiry;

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
        Look.link(row, "Report...", this::report);
        FindingsPane pane = new FindingsPane(body);
        inquiry = new Inquiry(body, "");
        inquiry.addListener(() -> inquiry.findings()
                .ifPresentOrElse(
                        found -> pane.show(
                                new Findings(found.title(), found.notes(), found.tables(), List.of(), Map.of())),
                        () -> pane.showNothing(inquiry.message())));
        storage.document().onChange(this::run);
        FileTracker.follow(this, body, moved -> {
            storage.moveTo(Workspace.path(moved));
            become(moved);
        });
        run();
    }

    @Override
    public @NonNull Inquiry inquiry() {
        return inquiry;
    }

    private Supplier<ModelFile> content() {
        byte[] bytes = storage.document().bytes();
        String name = getPartName();
        return () -> ModelFile.read(name, bytes, Leaven.ENGINE.catalog());
    }

    private void report() {
        Supplier<ModelFile> file = content();
        new Calculation<HtmlReport>(
                        baseline,
                        Workspace::saveReport,
                        message -> MessageDialog.openError(Leaven.shell(), "Report", message))
                .start(
                        "Writing the report",
                        progress -> Comparisons.report(Leaven.ENGINE, file.get(), folder, design -> design, progress));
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
        Supplier<ModelFile> file = content();
        inquiry.start(
                "Comparing",
                "",
                progress -> Comparisons.run(Leaven.ENGINE, file.get(), folder, design -> design, progress));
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
            if (Workspace.closeOtherEditor(target, this) && storage.saveAs(target)) {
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
