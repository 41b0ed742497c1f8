package org.leaven.ui.application;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.commands.LeavenPerspective;
import org.leaven.ui.edit.Drafts;
import org.leaven.ui.start.Welcome;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Sets the workbench up, and opens what the user asked for. */
@NonNullByDefault({})
final class ApplicationAdvisor extends WorkbenchAdvisor {
    private static final List<String> IDE_ACTION_SETS = List.of(
            "org.eclipse.ui.actionSet.openFiles",
            "org.eclipse.ui.actionSet.keyBindings",
            "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
            "org.eclipse.ui.edit.text.actionSet.navigation",
            "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo");

    private final List<Path> files;

    ApplicationAdvisor(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        WorkbenchApplication.activateLate();
        IDE.registerAdapters();
        IdeImages.declare(configurer);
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
                if (Theme.isDark()) {
                    Appearance.darkenNativeWidgets(true);
                }
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(new Point(Math.min(screen.width, 1920), Math.min(screen.height, 1080)));
                configurer.setTitle("Leaven");
                configurer.setShowCoolBar(true);
                configurer.setShowProgressIndicator(true);
            }

            /** Eclipse's IDE would add its own Open File, line delimiters and navigation to the menus and the toolbar. */
            @Override
            public void postWindowOpen() {
                IDE_ACTION_SETS.forEach(configurer.getWindow().getActivePage()::hideActionSet);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new MenuLocations(bars);
            }
        };
    }

    @Override
    public void postStartup() {
        Shell shell = Leaven.shell();
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            Leaven.attempt("Layout", () -> LayoutUpgrade.apply(window));
        }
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
