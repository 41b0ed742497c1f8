package org.leaven.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPartService;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Calls back whenever another editor may have become the active one. */
@NonNullByDefault({})
public final class ActiveEditor implements IPartListener2 {
    private final Runnable changed;

    private ActiveEditor(Runnable changed) {
        this.changed = changed;
    }

    /** Returns the listener, for its removal. */
    public static IPartListener2 follow(IPartService parts, Runnable changed) {
        ActiveEditor listener = new ActiveEditor(changed);
        parts.addPartListener(listener);
        return listener;
    }

    private void check() {
        Display.getCurrent().asyncExec(() -> {
            if (!PlatformUI.getWorkbench().isClosing()) {
                changed.run();
            }
        });
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        check();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        check();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        check();
    }
}
