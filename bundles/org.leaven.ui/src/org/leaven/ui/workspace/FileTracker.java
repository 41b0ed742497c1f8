package org.leaven.ui.workspace;

import java.util.Arrays;
import java.util.function.Predicate;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.leaven.ui.Leaven;

/** Tells a part of the workbench about changes of files. It calls back on the UI thread, as long as a control lives. */
public final class FileTracker {
    private FileTracker() {}

    /** Closes an editor without unsaved edits when its file is deleted from the workspace. */
    public static void closeWithFile(IEditorPart editor, Control owner) {
        listen(
                owner,
                root -> root.findMember(ResourceUtil.getFile(editor.getEditorInput())
                                        .getFullPath())
                                instanceof IResourceDelta delta
                        && delta.getKind() == IResourceDelta.REMOVED
                        && delta.getMovedToPath() == null,
                () -> {
                    if (!editor.isDirty() && !editor.getEditorInput().exists()) {
                        editor.getSite().getPage().closeEditor(editor, false);
                    }
                });
    }

    /** Calls back whenever files come or go. */
    public static void onFilesChanged(Control owner, Runnable changed) {
        listen(owner, root -> has(root, IResourceDelta.OPEN), changed);
    }

    /** Calls back whenever files come, go or get other content. */
    public static void onContentChanged(Control owner, Runnable changed) {
        listen(owner, root -> has(root, IResourceDelta.OPEN | IResourceDelta.CONTENT), changed);
    }

    private static void listen(Control owner, Predicate<IResourceDelta> matters, Runnable changed) {
        IResourceChangeListener listener = event -> {
            if (matters.test(event.getDelta())) {
                Leaven.later(owner, changed);
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        owner.addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    }

    private static boolean has(IResourceDelta delta, int flags) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & flags) != 0
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(child -> has(child, flags));
    }
}
