package org.leaven.ui.compare;

import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.ide.IDE;
import org.leaven.formula.InputException;
import org.leaven.model.Comparison;
import org.leaven.model.LeavenFactory;
import org.leaven.model.io.ModelFile;
import org.leaven.ui.Leaven;
import org.leaven.ui.edit.DocumentEditor;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.FileReferences;
import org.leaven.ui.workspace.TargetFolder;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Saves a new comparison, and opens it. */
public final class NewComparison {
    private static final String TITLE = "Compare Designs";

    private NewComparison() {}

    /** Compares designs, in the selected folder. */
    public static void of(List<IFile> designs) {
        of(designs, TargetFolder.current(), Members.title(designs));
    }

    /** The comparison reads the designs from their files, so this first offers to save them. Returns whether it was made. */
    static boolean of(List<IFile> designs, IContainer folder, String name) {
        return IDE.saveAllEditors(designs.toArray(IResource[]::new), true)
                && Leaven.attempt(TITLE, () -> open(designs, folder, name));
    }

    private static void open(List<IFile> designs, IContainer folder, String name) throws CoreException {
        IFile file = TargetFolder.unused(folder, name, ".comparison");
        Comparison comparison = LeavenFactory.eINSTANCE.createComparison();
        comparison.setName(name);
        designs.forEach(design -> comparison.getCandidates().add(Members.of(design, WorkspaceFiles.path(file))));
        TargetFolder.open(file, ModelFile.textOf(comparison));
    }

    /** Saves a copy of a design and a comparison of the two, and leaves the copy's editor on top, ready to be changed. */
    public static void withCopy(DocumentEditor editor) {
        IFile original = editor.file();
        if (!IDE.saveAllEditors(new IResource[] {original}, true)) {
            return;
        }
        Leaven.attempt("Compare with a Copy", () -> {
            if (editor.document().design().isEmpty()) {
                throw new InputException(
                        original.getName() + " is not a whole design.", "Open one, or mend this one's source.");
            }
            IContainer folder = TargetFolder.of(original);
            IFile copy = TargetFolder.unused(folder, WorkspaceFiles.title(original) + " copy", ".leaven");
            WorkspaceFiles.create(
                    copy,
                    FileReferences.copy(
                            editor.document().text(), WorkspaceFiles.path(original), WorkspaceFiles.path(copy)));
            open(List.of(original, copy), folder, WorkspaceFiles.title(original) + " vs copy");
            if (Editors.open(copy) instanceof DocumentEditor opened) {
                opened.tell("This is the copy. Change it and save it, and the comparison follows.");
            }
        });
    }
}
