package org.leaven.ui.application;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.DeleteParticipant;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PlatformUI;
import org.leaven.ui.Leaven;
import org.leaven.ui.workspace.Editors;

/** Warns before a deletion of what undo could not bring back: unsaved edits, and files too large for the local history. */
@NonNullByDefault({})
public final class DeletionWarning extends DeleteParticipant {
    private IResource deleted;

    @Override
    protected boolean initialize(Object element) {
        deleted = (IResource) element;
        return deleted.isAccessible();
    }

    @Override
    public String getName() {
        return "Leaven";
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        RefactoringStatus status = new RefactoringStatus();
        PlatformUI.getWorkbench()
                .getDisplay()
                .syncExec(() -> Leaven.editors().stream()
                        .filter(IEditorReference::isDirty)
                        .flatMap(editor -> Editors.file(editor).stream())
                        .filter(file -> deleted.getFullPath().isPrefixOf(file.getFullPath()))
                        .forEach(file -> status.addError(
                                file.getName() + " has unsaved edits, which Undo will not bring back.")));
        long limit = deleted.getWorkspace().getDescription().getMaxFileStateSize();
        try {
            deleted.accept(resource -> {
                if (resource instanceof IFile
                        && !resource.isLinked()
                        && resource.getLocation() != null
                        && resource.getLocation().toFile().length() > limit) {
                    status.addError(resource.getName() + " is larger than " + (limit >> 20)
                            + " MB, so Undo will not bring it back.");
                }
                // Deleting a link leaves what it leads to.
                return !resource.isLinked();
            });
        } catch (CoreException e) {
            status.addError("Leaven cannot tell whether Undo would bring everything back: " + e.getMessage());
        }
        return status;
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return null;
    }
}
