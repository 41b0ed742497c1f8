package org.leaven.ui.workspace;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;

/** Gives a file one editor, whether it is opened from the workspace, through a link or from the file system. */
@NonNullByDefault({})
public final class SameFileMatching implements IEditorMatchingStrategy {
    @Override
    public boolean matches(IEditorReference editor, IEditorInput input) {
        return Editors.file(editor)
                .filter(file -> input instanceof IFileEditorInput given && file.equals(given.getFile())
                        || WorkspaceFiles.location(input)
                                .filter(path -> WorkspaceFiles.leadsTo(file, path))
                                .isPresent())
                .isPresent();
    }
}
