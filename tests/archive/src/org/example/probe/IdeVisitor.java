package org.example.probe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.navigator.CommonNavigator;
import org.eclipse.ui.navigator.CommonViewer;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Uses Leaven in a plain Eclipse IDE, and sees that the IDE keeps its own keys and menus. */
public final class IdeVisitor extends Tour {
    private final IProject project = WorkspaceFiles.root().getProject("Plant");
    private final IFile beads = project.getFile("beads-plant.leaven");
    private final IFile sludge = project.getFile("sludge-plant.leaven");

    @Override
    public void earlyStartup() {
        steps.addAll(List.of(
                once(() -> WorkspaceFiles.project(project.getName())),
                () -> entry(Leaven.shell().getMenuBar(), "Leaven").isEmpty() && isOnF5("org.eclipse.ui.file.refresh"),
                once(() -> select(beads).getTree().notifyListeners(SWT.DefaultSelection, eventAt(select(beads)))),
                () -> DesignEditor.active().isPresent(),
                once(() -> Leaven.page().activate(Leaven.page().getActiveEditor())),
                () -> isOnF5("org.leaven.ui.run"),
                () -> entry(Leaven.shell().getMenuBar(), "Leaven")
                        .filter(menu -> choose(menu.getMenu(), "Run Design"))
                        .isPresent(),
                () -> hasRun() && Leaven.page().isPartVisible(Leaven.page().findView("org.leaven.ui.results")),
                once(() -> select(beads, sludge)),
                () -> isOnF5("org.eclipse.ui.file.refresh"),
                () -> choose(select(beads, sludge).getTree().getMenu(), "Compare Designs"),
                () -> any(one -> one instanceof Button button
                        && button.getText().contains("Finish")
                        && button.isEnabled()
                        && press(button)),
                Tour::hasCompared,
                () -> project.getFile("beads-plant vs sludge-plant.comparison").exists()
                        && WorkspaceFiles.root().getProjects().length == 1,
                once(() -> PlatformUI.getWorkbench()
                        .openWorkbenchWindow("org.leaven.ui.perspective", WorkspaceFiles.root())),
                () -> Leaven.page().getPerspective().getId().equals("org.leaven.ui.perspective"),
                once(IdeVisitor::openOutside),
                once(IdeVisitor::openOutside),
                () -> hasRun() && Leaven.page().getEditorReferences().length == 1,
                () -> DesignEditor.active()
                        .filter(editor -> editor.getPartName().equals("outside.leaven"))
                        .isPresent()));
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> next("opened, ran and compared"));
    }

    private static boolean isOnF5(String command) {
        var binding = PlatformUI.getWorkbench()
                .getService(IBindingService.class)
                .getPerfectMatch(KeySequence.getInstance(KeyStroke.getInstance(SWT.F5)));
        return binding != null && binding.getParameterizedCommand().getId().equals(command);
    }

    private static CommonViewer select(IFile... files) {
        CommonNavigator explorer = (CommonNavigator) Leaven.page().findView(IPageLayout.ID_PROJECT_EXPLORER);
        Leaven.page().activate(explorer);
        explorer.selectReveal(new StructuredSelection(files));
        return explorer.getCommonViewer();
    }

    private static Event eventAt(CommonViewer viewer) {
        Event event = new Event();
        event.item = viewer.getTree().getSelection()[0];
        return event;
    }

    /** A dialog blocks whoever opens it, so that is left to the event loop. */
    private static boolean choose(Menu menu, String text) {
        Optional<MenuItem> found = entry(menu, text).filter(MenuItem::isEnabled);
        found.ifPresent(one -> Display.getCurrent().asyncExec(() -> one.notifyListeners(SWT.Selection, new Event())));
        return found.isPresent();
    }

    /** As the IDE's File > Open File does. */
    private static void openOutside() throws CoreException {
        IDE.openEditorOnFileStore(
                Leaven.page(),
                EFS.getStore(Path.of("outside.leaven").toAbsolutePath().toUri()));
    }
}
