package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.DeleteResourcesDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

/** The navigator, the local history, the Problems view, the keys, the preferences and the themes. */
class WorkspaceTest extends InProject {
    @Test
    void aDeletedFolderComesBackWithUndo() throws CoreException {
        IFile design = chemostat("inner/a.leaven");
        select(inner);
        Robot.withDialog("Delete Resources", () -> Robot.menu("Edit", "Delete"), dialog -> Robot.click(dialog, "OK"));
        Robot.await("the deletion", () -> !Files.exists(WorkspaceFiles.path(design)));
        select(project);
        Robot.menu("Edit", "Undo");
        awaitText(design, Robot.example("monod-chemostat"));
    }

    @Test
    void aDeletionThatUndoCouldNotTakeBackIsHeldUp() throws CoreException, IOException {
        IFile large = file("inner/hplc.raw", "");
        try (RandomAccessFile content =
                new RandomAccessFile(WorkspaceFiles.path(large).toFile(), "rw")) {
            content.setLength(40 << 20);
        }
        large.refreshLocal(IResource.DEPTH_ZERO, null);
        Robot.open(WorkspaceFiles.path(chemostat("inner/a.leaven")));
        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        DeleteResourcesDescriptor deletion = new DeleteResourcesDescriptor();
        deletion.setResources(new IResource[] {inner});
        String warnings = deletion.createRefactoring(new RefactoringStatus())
                .checkAllConditions(new NullProgressMonitor())
                .toString();
        assertTrue(
                warnings.contains("hplc.raw is larger than 32 MB") && warnings.contains("a.leaven has unsaved edits"),
                warnings);
    }

    @Test
    void savingKeepsHistoryAndHardLinksAndAnOldVersionComesBackIntoTheEditor() throws CoreException, IOException {
        Path path = Robot.copy("monod-chemostat", folder);
        Path twin = Files.createLink(folder.resolve("twin"), path);
        DesignEditor editor = Robot.open(path);
        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        Robot.menu("File", "Save");
        assertTrue(Files.readString(twin).contains("7 L"));
        IFileState before = editor.file().getHistory(null)[0];
        try (InputStream old = before.getContents()) {
            assertEquals(Robot.example("monod-chemostat"), new String(old.readAllBytes(), StandardCharsets.UTF_8));
        }
        editor.file().setContents(before, false, true, null);
        Robot.await("the old version", () -> !editor.document().text().contains("7 L"));
        assertFalse(editor.isDirty());
    }

    @Test
    void revertCanBeUndone() throws CoreException {
        DesignEditor editor = Robot.open(WorkspaceFiles.path(chemostat("a.leaven")));
        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        Robot.menu("File", "Revert");
        assertFalse(editor.isDirty());
        Robot.menu("Edit", "Undo");
        assertTrue(editor.document().text().contains("7 L"));
    }

    @Test
    void aFolderFromOutsideShowsItsTablesAndStaysUntouched() throws CoreException, IOException {
        Files.writeString(folder.resolve("run.csv"), "time,OD\n");
        Editors.open(folder);
        IFolder link = WorkspaceFiles.root()
                .getProject(WorkspaceFiles.OUTSIDE)
                .getFolder(folder.getFileName().toString());
        Robot.await("the table", link.getFile("run.csv")::exists);
        Editors.open(folder.resolve("run.csv"));
        assertEquals(
                "org.eclipse.ui.DefaultTextEditor",
                Leaven.page().getActiveEditor().getSite().getId());
        Leaven.page().closeAllEditors(false);
        link.delete(true, null);
        assertEquals(List.of("run.csv"), List.of(folder.toFile().list()));
    }

    @Test
    void aNewDesignGoesIntoTheSelectedFolder() {
        select(inner);
        Robot.withDialog(
                "New Design", () -> Robot.menu("File", "New Design..."), dialog -> Robot.click(dialog, "Finish"));
        assertEquals(inner, DesignEditor.active().orElseThrow().file().getParent());
    }

    @Test
    void theProblemsAreThoseOfTheActiveDesign() throws CoreException {
        IFile first = file("a.leaven", Robot.example("monod-chemostat").replace("\"2 L\"", "\"2 kg\""));
        Editors.open(first);
        Editors.open(file("b.leaven", Robot.example("monod-chemostat").replace("\"2 L\"", "\"3 s\"")));
        Robot.await("the second's", () -> Robot.problems().size() == 1 && Robot.lists("'3 s'"));
        Editors.open(first);
        Robot.await("the first's", () -> Robot.problems().size() == 1 && Robot.lists("'2 kg'"));
        select(project);
        Robot.await("both", () -> Robot.problems().size() == 2);
    }

    @Test
    void theKeysLeadToTheStandardCommandsAndToLeavens() throws CoreException, ParseException {
        Editors.open(chemostat("a.leaven"));
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        Map<String, String> expected = Map.of(
                "F5",
                "org.leaven.ui.run",
                "F1",
                "org.leaven.ui.manual",
                "M1+N",
                "org.leaven.ui.new",
                "M1+M2+S",
                "org.eclipse.ui.file.saveAs",
                "F2",
                "org.eclipse.ui.edit.rename",
                "DEL",
                "org.eclipse.ui.edit.delete",
                "M1+F",
                "org.eclipse.ui.edit.findReplace",
                "M1+Y",
                "org.eclipse.ui.edit.redo",
                "M1+3",
                "org.eclipse.ui.window.quickAccess");
        for (String key : expected.keySet()) {
            KeySequence sequence = KeySequence.getInstance(key);
            Robot.await(
                    key,
                    () -> keys.getPerfectMatch(sequence) instanceof Binding bound
                            && bound.getParameterizedCommand().getId().equals(expected.get(key)));
        }
    }

    @Test
    void thePreferencesAreFewAndLiveRunsCanBeSwitchedOff() throws CoreException {
        assertEquals(
                List.of("Appearance", "Keys", "Leaven", "Local History"),
                Stream.of(PlatformUI.getWorkbench().getPreferenceManager().getRootSubNodes())
                        .map(node -> node.getLabelText())
                        .sorted()
                        .toList());
        for (boolean live : new boolean[] {false, true}) {
            Robot.withDialog(
                    "Preferences",
                    () -> PreferencesUtil.createPreferenceDialogOn(
                                    Leaven.shell(), "org.leaven.ui.preferences", null, null)
                            .open(),
                    dialog -> {
                        Button box = Robot.find(
                                dialog, Button.class, one -> one.getText().contains("live runs"));
                        box.setSelection(live);
                        box.notifyListeners(SWT.Selection, new Event());
                        Robot.click(dialog, "Apply and Close");
                    });
            assertEquals(
                    live,
                    Robot.open(WorkspaceFiles.path(chemostat(live + ".leaven")))
                            .runner()
                            .isLive());
        }
    }

    @Test
    void aThemeAppliesAtOnceInBothDirections() throws CoreException {
        Robot.open(WorkspaceFiles.path(chemostat("a.leaven")));
        Label label =
                Robot.find(Leaven.shell(), Label.class, one -> one.getText().equals("Volume"));
        Text field = Robot.input(Text.class, "@volume");
        for (String theme : List.of("Dark Theme", "Light Theme")) {
            Robot.menu("View", theme);
            Robot.await("the theme", () -> true);
            for (Control control : List.of(label, field, Robot.problemTree())) {
                assertEquals(theme.startsWith("Dark"), control.getBackground().getGreen() < 128, theme + control);
                assertEquals(theme.startsWith("Dark"), control.getForeground().getGreen() > 128, theme + control);
            }
        }
    }
}
