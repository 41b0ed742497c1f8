package org.example.witness;

import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Waits for the workbench's window, prints how it has been started, and closes it. */
public final class Witness implements IStartup {
    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(Witness::report);
    }

    private static void report() {
        Shell window = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
        if (!window.isVisible()) {
            Display.getCurrent().timerExec(100, Witness::report);
            return;
        }
        boolean shared = Platform.class.getClassLoader() == PlatformUI.class.getClassLoader();
        System.out.println("window '" + window.getText() + "', " + (shared ? "one loader" : "separate loaders")
                + ", workspace " + Platform.getInstanceLocation().getURL().getPath() + ", Java in "
                + System.getProperty("java.home"));
        PlatformUI.getWorkbench().close();
    }
}
