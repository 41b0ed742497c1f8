package org.leaven.ui.workspace;

import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.leaven.ui.Leaven;

/** Where a new design or comparison goes. */
public final class TargetFolder {
    /** These projects fill themselves. */
    private static final List<String> RESERVED =
            List.of(WorkspaceFiles.LIBRARY, WorkspaceFiles.PINNED, WorkspaceFiles.OUTSIDE);

    private TargetFolder() {}

    /** The selected folder or that of the selected file, else that of the active editor, else the project Designs. */
    public static IContainer current() {
        IWorkbenchPage page = Leaven.page();
        Object selected =
                page.getSelection() instanceof IStructuredSelection selection ? selection.getFirstElement() : null;
        IResource resource = Adapters.adapt(selected, IResource.class);
        IEditorPart editor = page.getActiveEditor();
        return of(resource != null || editor == null ? resource : ResourceUtil.getFile(editor.getEditorInput()));
    }

    /** The folder itself or that of a file, if it takes new files. Otherwise the project Designs, which may not exist yet. */
    public static IContainer of(@Nullable IResource resource) {
        IResource place = resource instanceof IFile file ? file.getParent() : resource;
        return place instanceof IContainer folder
                        && folder.getType() != IResource.ROOT
                        && folder.isAccessible()
                        && folder.getLocation() != null
                        && !(folder instanceof IProject && RESERVED.contains(folder.getName()))
                ? folder
                : WorkspaceFiles.root().getProject(WorkspaceFiles.DESIGNS);
    }

    /** A file that does not exist yet, in a folder that is made ready for it. */
    public static IFile unused(IContainer folder, String name, String extension) throws CoreException {
        WorkspaceFiles.project(folder.getProject().getName());
        return WorkspaceFiles.unused(folder, name, extension);
    }

    /** Makes a file, shows it in the navigator, and opens it. */
    public static IEditorPart open(IFile unused, String text) throws CoreException {
        IFile file = WorkspaceFiles.create(unused, text);
        BasicNewResourceWizard.selectAndReveal(file, Leaven.page().getWorkbenchWindow());
        return Editors.open(file);
    }

    /** Makes a design in a folder, and opens it. */
    public static IEditorPart openDesign(IContainer folder, String name, String text) throws CoreException {
        return open(unused(folder, name, ".leaven"), text);
    }

    /** A folder as the navigator shows it. */
    public static String label(IContainer folder) {
        return folder.getFullPath().makeRelative().toString();
    }
}
