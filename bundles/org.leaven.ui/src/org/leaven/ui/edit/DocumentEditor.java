package org.leaven.ui.edit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.leaven.ui.Leaven;
import org.leaven.ui.LeavenPreferences;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.FileMoves;
import org.leaven.ui.workspace.FileTracker;
import org.leaven.ui.workspace.MoveTracker;
import org.leaven.ui.workspace.WorkspaceFiles;

/** An editor of one of Leaven's files: opening, saving, reverting, undo, drafts, and following the file when it moves. */
@NonNullByDefault({})
public abstract class DocumentEditor extends EditorPart implements Drafts.Owner, MoveTracker.Follower {
    /** Leaven's keys apply in this context, which leaves them to other tools elsewhere. */
    private static final String KEYS = "org.leaven.ui.editing";

    private static final int WATCH_MILLIS = 1000;
    private static final int MESSAGE_MILLIS = 10_000;

    private final Action undo = Leaven.action("&Undo", this::undo);
    private final Action redo = Leaven.action("&Redo", () -> document().redo());
    private final Action revert = Leaven.action("Re&vert", () -> storage().revert());
    private final FileSelection selection = new FileSelection();
    private Storage storage;
    private boolean recovered;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        IFile file = WorkspaceFiles.file(input);
        storage = new Storage(WorkspaceFiles.path(file));
        setSite(site);
        setInput(new FileEditorInput(file));
        setPartName(file.getName());
        selection.setSelection(new StructuredSelection(file));
        site.setSelectionProvider(selection);
        site.getService(IContextService.class).activateContext(KEYS);
        IHandlerService handlers = site.getService(IHandlerService.class);
        handlers.activateHandler(IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(undo));
        handlers.activateHandler(IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(redo));
        handlers.activateHandler(IWorkbenchCommandConstants.FILE_REVERT, new ActionHandler(revert));
        document().onChange(this::updateState);
        document().onDeferral(this::updateState);
        updateState();
        MoveTracker.start();
    }

    /** Keeps drafts and watches the file, as long as a control lives. */
    protected void watchFile(Control body) {
        FileTracker.closeWithFile(this, body);
        Leaven.later(body, () -> watch(body));
    }

    private void watch(Control body) {
        if (body.isDisposed()) {
            return;
        }
        storage.keepDraft();
        if (!recovered) {
            recovered = storage.recover();
        } else if (getSite().getPage().getActiveEditor() == this) {
            storage.checkDisk();
        }
        Display.getCurrent().timerExec(WATCH_MILLIS, () -> watch(body));
    }

    /** The step may be on a page that is not in view, so the status line names it. */
    private void undo() {
        document().undo();
        Optional.ofNullable(document().history().getRedoCommand())
                .ifPresent(step -> tell("Undone: " + step.getLabel()));
    }

    private void updateState() {
        undo.setEnabled(document().history().canUndo() || document().hasDeferredEdit());
        redo.setEnabled(document().history().canRedo());
        revert.setEnabled(isDirty());
        firePropertyChange(PROP_DIRTY);
    }

    /** Shows a message in the status line for a while. All editors of a kind share that line. */
    public void tell(String message) {
        IStatusLineManager line = getEditorSite().getActionBars().getStatusLineManager();
        line.setMessage(message);
        Display.getCurrent().timerExec(MESSAGE_MILLIS, () -> line.setMessage(null));
    }

    public IFile file() {
        return ((IFileEditorInput) getEditorInput()).getFile();
    }

    public Document document() {
        return storage.document();
    }

    protected Storage storage() {
        return storage;
    }

    @Override
    public boolean owns(Drafts.@NonNull Draft draft) {
        return storage != null && storage.owns(draft);
    }

    @Override
    public void follow(@NonNull IFile now, @NonNull FileMoves moves) {
        if (now.getLocation() != null) {
            Path from = storage.path();
            storage.moveTo(WorkspaceFiles.path(now));
            if (!now.equals(file())) {
                become(now);
            }
            if (LeavenPreferences.followsMoves()) {
                storage.followPaths(from, moves);
            }
        }
    }

    /** Goes on under another name. */
    protected void become(IFile other) {
        setInputWithNotify(new FileEditorInput(other));
        setPartName(other.getName());
        firePropertyChange(PROP_TITLE);
        selection.setSelection(new StructuredSelection(other));
        updateState();
    }

    @Override
    public boolean isDirty() {
        return storage != null && (storage.isDirty() || document().hasDeferredEdit());
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        document().complete();
        if (storage.save()) {
            updateState();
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
        WorkspaceFiles.askWhere(storage.path()).ifPresent(this::saveAs);
    }

    /** Saves under another name, with paths that lead to the same files from there, and goes on editing that file. */
    public void saveAs(Path target) {
        document().complete();
        if (!Editors.closeOtherEditor(target, this)) {
            return;
        }
        Path old = storage.path();
        boolean rewritten = storage.rewritePaths(old, target, UnaryOperator.identity());
        if (storage.saveAs(target)) {
            if (rewritten) {
                // Earlier steps have paths from the old folder.
                document().forgetHistory();
            }
            Leaven.attempt("Save As", () -> become(WorkspaceFiles.adopt(target)));
        } else {
            storage.rewritePaths(target, old, UnaryOperator.identity());
        }
    }

    @Override
    public void dispose() {
        if (storage != null) {
            storage.close();
        }
        super.dispose();
    }
}
