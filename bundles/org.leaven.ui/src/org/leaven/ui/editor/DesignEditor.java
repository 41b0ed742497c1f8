package org.leaven.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.leaven.model.Design;
import org.leaven.ui.Leaven;
import org.leaven.ui.StudyJob;
import org.leaven.ui.Widgets;
import org.leaven.ui.edit.Document;
import org.leaven.ui.edit.Drafts;
import org.leaven.ui.edit.Runner;
import org.leaven.ui.edit.Storage;
import org.leaven.ui.edit.Validator;
import org.leaven.ui.form.Editing;
import org.leaven.ui.form.Inspector;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.FileTracker;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The editor of {@code .leaven} files. It ties a document to its pages, its file, its validation and its runs. */
@NonNullByDefault({})
public final class DesignEditor extends EditorPart implements IGotoMarker, StudyJob.Source, Drafts.Owner {
    private static final int WATCH_MILLIS = 1000;

    private final List<Page> pages = new ArrayList<>();
    private final Action undo = Leaven.action("&Undo", () -> document().undo());
    private final Action redo = Leaven.action("&Redo", () -> document().redo());
    private Storage storage;
    private Validator validator;
    private Runner runner;
    private StudyJob studyJob;
    private CTabFolder tabs;
    private SourcePage source;
    private boolean refreshDue;
    private boolean recovered;

    /** The design editor on top, if there is one. */
    public static Optional<DesignEditor> active() {
        IWorkbenchPage page = Leaven.page();
        return page != null && page.getActiveEditor() instanceof DesignEditor editor
                ? Optional.of(editor)
                : Optional.empty();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        storage = new Storage(WorkspaceFiles.path(input));
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    public IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    public Document document() {
        return storage.document();
    }

    public Validator validator() {
        return validator;
    }

    public Runner runner() {
        return runner;
    }

    @Override
    public @NonNull StudyJob studyJob() {
        return studyJob;
    }

    @Override
    public boolean owns(Drafts.@NonNull Draft draft) {
        return storage != null && storage.owns(draft);
    }

    /** Stops the run and the study. */
    public void stop() {
        runner.cancel();
        studyJob.calculation().cancel();
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = Widgets.grid(parent, 1, true);
        ((GridLayout) body.getLayout()).verticalSpacing = 0;
        tabs = new CTabFolder(body, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        validator = new Validator(body, document(), this::file);
        runner = new Runner(body, document(), validator);
        studyJob = new StudyJob(body, "Choose or add a study on the editor's Studies page, and run it.");
        studyJob.watch(() -> DataPaths.state(document(), WorkspaceFiles.path(file())));
        Editing editing = new Editing(document(), validator, new Inspector(body));
        source = new SourcePage(tabs, editing, storage::unreadable);
        pages.addAll(List.of(
                new ReactorPage(tabs, editing),
                new OrganismPage(tabs, editing),
                new SupportPage(tabs, editing),
                new OperationPage(tabs, editing, runner),
                new StreamPage(tabs, editing),
                new ExperimentPage(tabs, editing, studyJob, () -> WorkspaceFiles.path(file())),
                new StudyPage(
                        tabs,
                        editing,
                        studyJob,
                        () -> WorkspaceFiles.path(file()).toString()),
                source));
        pages.forEach(page -> Widgets.tab(tabs, page.title(), page.control()));
        tabs.addListener(SWT.Selection, event -> {
            editing.inspector().clear();
            refresh();
        });
        show(document()
                .root()
                .map(root -> root instanceof Design ? pages.getFirst() : pageFor(""))
                .orElse(source));
        document().onChange(this::changed);
        validator.onChange(this::refresh);
        runner.addListener(() -> {
            validator.markRunWarnings(
                    runner.current().map(run -> run.result().warnings()).orElse(List.of()));
            refreshLater();
        });
        FileTracker.follow(this, body, moved -> {
            storage.moveTo(WorkspaceFiles.path(moved));
            become(moved);
        });
        validator.start();
        Leaven.later(body, this::watch);
    }

    private Page pageFor(String path) {
        return pages.stream().filter(page -> page.covers(path)).findFirst().orElseThrow();
    }

    private void show(Page page) {
        tabs.setSelection(pages.indexOf(page));
        refresh();
    }

    private void changed() {
        firePropertyChange(PROP_DIRTY);
        updateHistory();
        refreshLater();
    }

    /** A page may have to dispose of the very widget that made the change, so it follows after the event. */
    private void refreshLater() {
        if (!refreshDue) {
            refreshDue = true;
            Leaven.later(tabs, this::refresh);
        }
    }

    private void updateHistory() {
        undo.setEnabled(document().history().canUndo());
        redo.setEnabled(document().history().canRedo());
    }

    /** Only the page in view is kept up to date; the others catch up when they are shown. */
    private void refresh() {
        refreshDue = false;
        updateHistory();
        pages.get(tabs.getSelectionIndex()).refresh();
    }

    private void watch() {
        if (tabs.isDisposed()) {
            return;
        }
        storage.keepDraft();
        if (!recovered) {
            recovered = storage.recover();
        } else if (getSite().getPage().getActiveEditor() == this) {
            storage.checkDisk();
        }
        Display.getCurrent().timerExec(WATCH_MILLIS, this::watch);
    }

    @Override
    public void setFocus() {
        // All editors of a kind share their action bars.
        IActionBars bars = getEditorSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.updateActionBars();
        tabs.forceFocus();
    }

    @Override
    public void gotoMarker(IMarker marker) {
        String path = marker.getAttribute(Validator.PATH, "");
        show(document().root().isEmpty() || path.isEmpty() ? source : pageFor(path));
        Page page = pages.get(tabs.getSelectionIndex());
        if (page == source || !page.reveal(path) && path.contains("@")) {
            show(source);
            source.goTo(marker.getAttribute(IMarker.LINE_NUMBER, 1));
        }
    }

    /** Keeps the design behind the latest run, to compare with later. */
    public void pin() {
        runner.latest()
                .ifPresent(run -> Leaven.attempt("Pin", () -> {
                    IFile pinned = WorkspaceFiles.create(
                            WorkspaceFiles.PINNED, WorkspaceFiles.title(file()) + " pin", ".leaven", run.text());
                    getEditorSite()
                            .getActionBars()
                            .getStatusLineManager()
                            .setMessage("Pinned as " + WorkspaceFiles.title(pinned)
                                    + ". Run > Compare Designs overlays it.");
                }));
    }

    @Override
    public boolean isDirty() {
        return storage.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (storage.save()) {
            Leaven.attempt("Save", () -> file().refreshLocal(IResource.DEPTH_ZERO, null));
            firePropertyChange(PROP_DIRTY);
        } else if (monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        WorkspaceFiles.askWhere(WorkspaceFiles.path(file())).ifPresent(this::saveAs);
    }

    /** Saves under another name, and goes on editing that file. */
    public void saveAs(java.nio.file.Path target) {
        if (!Editors.closeOtherEditor(target, this)) {
            return;
        }
        java.nio.file.Path old = WorkspaceFiles.path(file());
        boolean moved = DataPaths.follow(document(), old, target);
        if (storage.saveAs(target)) {
            if (moved) {
                // Earlier steps have paths from the old folder.
                document().forgetHistory();
            }
            Leaven.attempt("Save As", () -> become(WorkspaceFiles.adopt(target)));
        } else {
            DataPaths.follow(document(), target, old);
        }
    }

    private void become(IFile other) {
        validator.leave(file());
        setInputWithNotify(new FileEditorInput(other));
        setPartName(other.getName());
        firePropertyChange(PROP_DIRTY);
        validator.start();
    }

    @Override
    public void dispose() {
        if (storage != null) {
            storage.close();
        }
        super.dispose();
    }
}
