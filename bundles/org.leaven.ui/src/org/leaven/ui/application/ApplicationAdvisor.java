package org.leaven.ui.application;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.edit.Drafts;
import org.leaven.ui.start.Welcome;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Sets the workbench up, and opens what the user asked for. */
@NonNullByDefault({})
final class ApplicationAdvisor extends WorkbenchAdvisor {
    private final List<Path> files;

    ApplicationAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
    }

    /** The editors that come back with the window need their projects. */
    @Override
    public void preStartup() {
        try {
            WorkspaceFiles.openProjects();
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return LeavenPerspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public void preWindowOpen() {
                darkenNativeWidgets();
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(new Point(Math.min(screen.width, 1920), Math.min(screen.height, 1080)));
                configurer.setTitle("Leaven");
                configurer.setShowCoolBar(false);
                configurer.setShowProgressIndicator(true);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new MenuBarAdvisor(bars);
            }
        };
    }

    /** GTK draws menus, headers and scroll bars itself, and SWT has no public switch for its dark variant. */
    private static void darkenNativeWidgets() {
        if (Theme.isDark() && SWT.getPlatform().equals("gtk")) {
            try {
                Class.forName("org.eclipse.swt.internal.gtk.OS", true, Display.class.getClassLoader())
                        .getMethod("setDarkThemePreferred", boolean.class)
                        .invoke(null, true);
            } catch (ReflectiveOperationException e) {
                ILog.get().warn("GTK's own widgets stay light", e);
            }
        }
    }

    @Override
    public void postStartup() {
        Shell shell = Leaven.shell();
        // Eclipse's IDE would add its own Open File and line delimiters to the standard menus.
        List.of("org.eclipse.ui.actionSet.openFiles", "org.eclipse.ui.actionSet.keyBindings")
                .forEach(Leaven.page()::hideActionSet);
        Leaven.attempt("Workspace", Editors::removeDuplicateLinks);
        Leaven.later(shell, () -> {
            Leaven.attempt("Workspace", () -> WorkspaceFiles.project(WorkspaceFiles.DESIGNS));
            Drafts.files().forEach(Editors::open);
            files.forEach(Editors::open);
            if (Leaven.page().getEditorReferences().length == 0) {
                Welcome.open();
            }
            OpenRequests.serve(shell);
        });
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
