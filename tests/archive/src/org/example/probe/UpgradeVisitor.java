package org.example.probe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.leaven.ui.Leaven;
import org.leaven.ui.compare.ComparisonEditor;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Looks through a workspace that the first release saved, and renames a member of its comparison. */
public final class UpgradeVisitor extends Tour {
    @Override
    public void earlyStartup() {
        steps.addAll(List.of(
                Tour::hasCompared,
                () -> Stream.of("designs", "library", "results", "problems")
                        .allMatch(id -> Leaven.page().findViewReference("org.leaven.ui." + id) != null),
                () -> Leaven.page().findViewReference(IPageLayout.ID_OUTLINE) != null,
                () -> Leaven.page().getEditorReferences().length == 4,
                () -> WorkspaceFiles.root().getProjects().length == 4
                        && WorkspaceFiles.files(WorkspaceFiles.root()).size() == 6,
                () -> any(one -> one instanceof ToolBar bar
                        && bar.isVisible()
                        && Arrays.stream(bar.getItems())
                                .anyMatch(tool ->
                                        String.valueOf(tool.getToolTipText()).startsWith("Run Design (F5)"))),
                () -> List.of(Leaven.page().getShowViewShortcuts()).contains("org.leaven.ui.results"),
                once(() -> design("monod-fed-batch").move(design("fed").getFullPath(), false, null)),
                () -> Arrays.stream(Leaven.page().getEditorReferences())
                        .anyMatch(editor -> editor.getName().equals("fed.leaven")),
                () -> Leaven.page().getActiveEditor() instanceof ComparisonEditor editor
                        && editor.document().text().contains("file=\"fed.leaven\"")
                        && !editor.isDirty(),
                Tour::hasCompared,
                once(() -> Editors.open(design("fed"))),
                Tour::hasRun));
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> next("old and new parts seen"));
    }

    private static IFile design(String name) {
        return WorkspaceFiles.root().getProject(WorkspaceFiles.DESIGNS).getFile(name + ".leaven");
    }
}
