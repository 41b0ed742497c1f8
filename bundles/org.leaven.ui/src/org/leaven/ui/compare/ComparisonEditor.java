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
import org.leaven.data.report.HtmlReport;
import org.leaven.model.Comparison;
import org.leaven.model.io.ModelFile;
import org.leaven.study.compare.Comparisons;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.StudyJob;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.edit.Storage;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.FileTracker;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The tables of a saved comparison; the Results view has its curves. Its designs are run when it opens. */
@NonNullByDefault({})
public final class ComparisonEditor extends EditorPart implements StudyJob.Source {
    private Storage storage;
    private Path folder;
    private Combo baseline;
    private StudyJob studyJob;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        Path path = WorkspaceFiles.path(input);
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
        Composite body = Widgets.sheet(parent);
        Composite row = Widgets.row(body);
        Widgets.label(row, "Baseline");
        baseline = Widgets.choice(
                row,
                () -> comparison()
                        .ifPresent(comparison -> storage.document()
                                .edit(
                                        "Change Baseline",
                                        edits -> edits.set(
                                                comparison,
                                                "baseline",
                                                Integer.toString(baseline.getSelectionIndex() + 1)))));
        Widgets.link(row, "Run again", this::run);
        Widgets.link(row, "Report...", this::report);
        FindingsPane pane = new FindingsPane(body);
        studyJob = new StudyJob(body, "");
        studyJob.addListener(() -> studyJob.findings()
                .ifPresentOrElse(
                        found -> pane.show(
                                new Findings(found.title(), found.notes(), found.tables(), List.of(), Map.of())),
                        () -> pane.showNothing(studyJob.message())));
        storage.document().onChange(this::run);
        FileTracker.follow(this, body, moved -> {
            storage.moveTo(WorkspaceFiles.path(moved));
            become(moved);
        });
        run();
    }

    @Override
    public @NonNull StudyJob studyJob() {
        return studyJob;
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
                        WorkspaceFiles::saveReport,
                        message -> MessageDialog.openError(Leaven.shell(), "Report", message))
                .start(
                        "Writing the report",
                        progress -> Comparisons.report(Leaven.ENGINE, file.get(), folder, design -> design, progress));
    }

    private void run() {
        firePropertyChange(PROP_DIRTY);
        comparison().ifPresent(comparison -> {
            Widgets.offer(
                    baseline,
                    comparison.getCandidates().stream()
                            .map(one -> Objects.toString(one.getLabel(), String.valueOf(one.getFile())))
                            .toList());
            String chosen = Objects.toString(comparison.getBaseline(), "1");
            baseline.select(chosen.matches("\\d\\d?") ? Integer.parseInt(chosen) - 1 : 0);
        });
        Supplier<ModelFile> file = content();
        studyJob.start(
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
        WorkspaceFiles.askWhere(folder.resolve(getPartName())).ifPresent(target -> {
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
            if (Editors.closeOtherEditor(target, this) && storage.saveAs(target)) {
                Leaven.attempt("Save As", () -> become(WorkspaceFiles.adopt(target)));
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
