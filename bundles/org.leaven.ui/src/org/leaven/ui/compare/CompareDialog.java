package org.leaven.ui.compare;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.eclipse.ui.ide.IDE;
import org.leaven.formula.InputException;
import org.leaven.model.Comparison;
import org.leaven.model.Design;
import org.leaven.model.io.ModelFile;
import org.leaven.study.compare.Comparisons;
import org.leaven.ui.Leaven;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

/** Starts a comparison, which is saved among the designs at once. */
public final class CompareDialog {
    private CompareDialog() {}

    /** Asks which designs and pinned runs to compare. */
    public static void choose() {
        List<IFile> designs = WorkspaceFiles.files(WorkspaceFiles.root()).stream()
                .filter(file -> !WorkspaceFiles.isComparison(file)
                        && !file.getProject().getName().equals(WorkspaceFiles.LIBRARY))
                .toList();
        if (designs.size() < 2) {
            MessageDialog.openInformation(
                    Leaven.shell(),
                    "Compare Designs",
                    "A comparison needs two designs. Open another example, or pin a run and change a value.");
            return;
        }
        Object[] open = Arrays.stream(Leaven.page().getEditorReferences())
                .flatMap(
                        editor -> designs.stream().filter(file -> file.getName().equals(editor.getName())))
                .toArray();
        ListSelectionDialog dialog = ListSelectionDialog.of(designs)
                .title("Compare Designs")
                .message("Tick two or more. The first is the baseline, which you can change later.")
                .labelProvider(LabelProvider.createTextProvider(file -> WorkspaceFiles.title((IFile) file) + "  ("
                        + ((IFile) file).getProject().getName() + ")"))
                .preselect(designs.size() == 2 ? designs.toArray() : open)
                .okButtonText("Compare")
                .create(Leaven.shell());
        dialog.setHelpAvailable(false);
        if (dialog.open() == Window.OK) {
            compare(Arrays.stream(dialog.getResult()).map(IFile.class::cast).toList());
        }
    }

    /** A pinned run is copied into the comparison; a design is referred to, and so must be saved. */
    public static void compare(List<IFile> designs) {
        if (!IDE.saveAllEditors(designs.toArray(IResource[]::new), true)) {
            return;
        }
        Leaven.attempt("Compare Designs", () -> {
            if (designs.size() < 2) {
                throw new InputException("A comparison needs two designs.", "Tick another one.");
            }
            Comparison comparison = Comparisons.of(
                    designs.stream().map(WorkspaceFiles::path).toList(),
                    WorkspaceFiles.path(WorkspaceFiles.project(WorkspaceFiles.DESIGNS)));
            for (int i = 0; i < designs.size(); i++) {
                if (designs.get(i).getProject().getName().equals(WorkspaceFiles.PINNED)
                        && ModelFile.read(WorkspaceFiles.path(designs.get(i)), Leaven.ENGINE.catalog())
                                        .root()
                                instanceof Design pinned) {
                    comparison.getCandidates().get(i).setFile(null);
                    comparison.getCandidates().get(i).setDesign(pinned);
                }
            }
            comparison.setName(WorkspaceFiles.title(designs.get(0)) + " vs "
                    + (designs.size() == 2 ? WorkspaceFiles.title(designs.get(1)) : designs.size() - 1 + " others"));
            Editors.open(WorkspaceFiles.create(
                    WorkspaceFiles.DESIGNS, comparison.getName(), ".comparison", ModelFile.textOf(comparison)));
        });
    }
}
