package org.leaven.ui;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.leaven.engine.Engine;
import org.leaven.engine.RunException;
import org.leaven.formula.InputException;
import org.leaven.model.check.ProblemException;

/** What all parts of the workbench share. */
public final class Leaven {
    public static final String BUNDLE = "org.leaven.ui";
    public static final Engine ENGINE = new Engine();

    public static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    public static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private Leaven() {}

    /** The page of the window in use. */
    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    private static IWorkbenchWindow window() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return workbench.getActiveWorkbenchWindow() instanceof IWorkbenchWindow active
                ? active
                : workbench.getWorkbenchWindows()[0];
    }

    /** The editors of all windows. */
    public static List<IEditorReference> editors() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .toList();
    }

    public static Shell shell() {
        return window().getShell();
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(Platform.getBundle(BUNDLE).getEntry("icons/" + name + ".svg"));
    }

    /** An icon that lives as long as a control. */
    public static Image icon(String name, Control owner) {
        return new LocalResourceManager(JFaceResources.getResources(), owner).create(icon(name));
    }

    /** A user's action that may fail. */
    public interface Task {
        void run() throws CoreException, IOException;
    }

    /** Does something for the user, and explains in a dialog if it cannot be done. Returns whether it was. */
    public static boolean attempt(String title, Task task) {
        try {
            task.run();
            return true;
        } catch (ProblemException | InputException | RunException | CoreException | IOException e) {
            MessageDialog.openError(shell(), title, FormWords.of(String.valueOf(e.getMessage())));
            return false;
        }
    }

    /** Asks a question, and returns whether the first of the two answers was chosen. Escape counts as the second, so that must lose nothing. */
    public static boolean ask(String title, String question, String yes, String no) {
        return choose(title, question, yes, no).equals(yes);
    }

    /** Asks a question, and returns the answer that was chosen: none, the empty text, on Escape or closing. */
    public static String choose(String title, String question, String... answers) {
        int chosen = MessageDialog.open(MessageDialog.QUESTION, shell(), title, question, SWT.NONE, answers);
        return chosen < 0 ? "" : answers[chosen];
    }

    public static Action action(String text, Runnable run) {
        return new Action(text) {
            @Override
            public void run() {
                run.run();
            }
        };
    }

    public static Action action(String text, String icon, Runnable run) {
        Action action = action(text, run);
        action.setImageDescriptor(icon(icon));
        return action;
    }

    /** Runs on the UI thread, unless the control has gone by then. */
    public static void later(Control control, Runnable work) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!control.isDisposed()) {
                    work.run();
                }
            });
        }
    }
}
