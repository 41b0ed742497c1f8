package org.leaven.ui.tests;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.navigator.CommonNavigator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.view.DesignsView;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Gives each test a project of its own, with a folder in it. */
abstract class InProject extends InWorkbench {
    IProject project;
    IFolder inner;

    @BeforeEach
    void makeProject() throws CoreException {
        project = WorkspaceFiles.project("Trial");
        inner = project.getFolder("inner");
        inner.create(true, true, null);
    }

    @AfterEach
    void deleteProject() throws CoreException {
        Leaven.page().closeAllEditors(false);
        project.delete(true, true, null);
    }

    IFile file(String path, String text) throws CoreException {
        return WorkspaceFiles.create(project.getFile(path), text);
    }

    IFile chemostat(String path) throws CoreException {
        return file(path, Robot.example("monod-chemostat"));
    }

    static String text(IFile file) {
        return new String(UserFiles.read(WorkspaceFiles.path(file), 1 << 20), StandardCharsets.UTF_8);
    }

    static void awaitText(IFile file, String part) {
        Robot.await(part + " in " + file, () -> file.exists() && text(file).contains(part));
    }

    /** Activates the navigator, with a selection. */
    static CommonNavigator select(IResource... resources) {
        CommonNavigator navigator = (CommonNavigator) Leaven.page().findView(DesignsView.ID);
        Leaven.page().activate(navigator);
        Robot.await("the selection", () -> {
            navigator.selectReveal(new StructuredSelection(resources));
            return navigator.getCommonViewer().getStructuredSelection().size() == resources.length;
        });
        return navigator;
    }
}
