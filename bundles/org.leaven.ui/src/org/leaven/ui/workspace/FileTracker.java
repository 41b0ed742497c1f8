package org.leaven.ui.workspace;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.leaven.ui.Leaven;

/** Keeps an editor with its file when that is renamed in the workspace, and closes it when that is deleted there. */
public final class FileTracker {
    private FileTracker() {}

    public static void follow(IEditorPart editor, Control owner, Consumer<IFile> moved) {
        IResourceChangeListener listener = event -> {
            IResourceDelta delta = event.getDelta()
                    .findMember(((IFileEditorInput) editor.getEditorInput())
                            .getFile()
                            .getFullPath());
            if (delta != null && delta.getKind() == IResourceDelta.REMOVED) {
                IPath target = delta.getMovedToPath();
                Leaven.later(owner, () -> {
                    if (target != null) {
                        moved.accept(WorkspaceFiles.root().getFile(target));
                    } else if (!editor.isDirty()) {
                        Leaven.page().closeEditor(editor, false);
                    }
                });
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        owner.addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    }

    /** Runs on the UI thread whenever files come or go. */
    public static void onFilesChanged(Control owner, Runnable changed) {
        IResourceChangeListener listener = event -> {
            if (hasComingOrGoing(event.getDelta())) {
                Leaven.later(owner, changed);
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        owner.addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    }

    private static boolean hasComingOrGoing(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & IResourceDelta.OPEN) != 0
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(FileTracker::hasComingOrGoing);
    }
}
