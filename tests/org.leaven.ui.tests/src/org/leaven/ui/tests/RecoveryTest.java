package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.leaven.ui.Leaven;
import org.leaven.ui.edit.Drafts;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

class RecoveryTest extends InWorkbench {
    @BeforeEach
    void closeTheWelcomePage() {
        Leaven.page().closeAllEditors(false);
    }

    private static String withVolume(String volume) {
        return Robot.example("whey-batch").replace("\"1 L\"", "\"" + volume + "\"");
    }

    private static List<String> entries() {
        return WorkspaceFiles.files(WorkspaceFiles.root()).stream()
                .map(IFile::getName)
                .toList();
    }

    private static IFile link(String name, Path file) throws CoreException {
        IFile link = WorkspaceFiles.project(WorkspaceFiles.OUTSIDE).getFile(name);
        link.createLink(file.toUri(), IResource.NONE, null);
        return link;
    }

    private static long questions() {
        return Stream.of(Leaven.shell().getShells())
                .filter(shell -> shell.getText().equals("Unsaved Edits"))
                .count();
    }

    private static boolean says(Shell dialog, String words) {
        return Robot.all(dialog, Label.class).anyMatch(label -> label.getText().contains(words));
    }

    @Test
    void aFileKeepsItsEntryWhenACrashMakesEclipseForgetTheProject() throws CoreException {
        Path file = Robot.copy("whey-batch", folder);
        WorkspaceFiles.adopt(file);
        WorkspaceFiles.project(WorkspaceFiles.OUTSIDE).delete(false, true, null);
        Robot.open(file);
        Robot.open(file);
        assertEquals(List.of("whey-batch.leaven"), entries());
        assertEquals(1, Leaven.page().getEditorReferences().length);
    }

    @Test
    void aSymbolicLinkLeadsToTheSameEditor() throws IOException {
        Path file = Robot.copy("whey-batch", folder);
        assertSame(Robot.open(file), Robot.open(Files.createSymbolicLink(folder.resolve("other.leaven"), file)));
        assertEquals(List.of("whey-batch.leaven"), entries());
    }

    @Test
    void duplicateEntriesShareAnEditorAndAreMerged() throws CoreException {
        Path file = Robot.copy("whey-batch", folder);
        IFile first = link("whey-batch.leaven", file);
        link("whey-batch 3.leaven", file);
        assertSame(Editors.open(link("whey-batch 2.leaven", file)), Editors.open(first));
        Editors.removeDuplicateLinks();
        Robot.pause(50);
        assertEquals(List.of("whey-batch.leaven"), entries());
        assertEquals(1, Leaven.page().getEditorReferences().length);
        assertEquals(first, DesignEditor.active().orElseThrow().file());
        assertTrue(Files.exists(file));
    }

    @Test
    void theDraftOfAnOpenEditorIsNeitherOfferedNorDeleted() throws CoreException {
        Path file = Robot.copy("whey-batch", folder);
        DesignEditor editor = Robot.open(file);
        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        Robot.await("the draft", () -> Drafts.find(file).isPresent());
        Drafts.keep(file, withVolume("9 L"), Instant.now().minusSeconds(60));
        FileEditorInput twin = new FileEditorInput(link("twin.leaven", file));
        Robot.withDialog(
                "Unsaved Edits",
                () -> Leaven.attempt(
                        "Open", () -> Leaven.page().openEditor(twin, Editors.DESIGN, true, IWorkbenchPage.MATCH_NONE)),
                dialog -> {
                    assertTrue(says(dialog, "Restore the draft of") && says(dialog, "9 L"));
                    Robot.click(dialog, "Discard");
                });
        Leaven.page().closeEditor(Leaven.page().getActiveEditor(), false);
        assertEquals(
                List.of(editor.document().text()),
                Drafts.of(file).stream().map(Drafts.Draft::text).toList());
    }

    @Test
    void saveAsLeavesOneEditorOnAFileAndSparesUnsavedEdits() {
        Path file = Robot.copy("whey-batch", folder);
        DesignEditor first = Robot.open(file);
        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        DesignEditor second = Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.withDialog("Save As", () -> second.saveAs(file), dialog -> Robot.click(dialog, "OK"));
        assertEquals("monod-chemostat.leaven", second.getPartName());
        first.doSave(null);
        second.saveAs(file);
        assertEquals("whey-batch.leaven", second.getPartName());
        assertEquals(1, Leaven.page().getEditorReferences().length);
    }

    @Test
    void draftsAreToldApartAndAnOlderOneCanBeRestored() throws IOException {
        Path file = Robot.copy("whey-batch", folder);
        Instant noon = LocalDateTime.of(2020, 3, 4, 12, 0)
                .atZone(ZoneId.systemDefault())
                .toInstant();
        Files.setLastModifiedTime(file, FileTime.from(noon));
        Drafts.keep(file, withVolume("8 L"), noon.plusSeconds(60));
        Drafts.keep(file, withVolume("7 L"), noon.minusSeconds(60));
        Robot.withDialog("Unsaved Edits", () -> Robot.open(file), dialog -> {
            assertTrue(says(dialog, "There are 2 drafts") && says(dialog, "8 L"));
            assertFalse(says(dialog, "saved after"));
            Robot.choose(dialog, "Draft 2, of 2020-03-04 11:59:00");
            assertTrue(says(dialog, "7 L") && says(dialog, "saved after this draft, at 2020-03-04 12:00:00"));
            Robot.click(dialog, "Restore");
        });
        assertEquals(
                withVolume("7 L"),
                DesignEditor.active().orElseThrow().document().text());
        Leaven.page().closeAllEditors(false);
        Robot.withDialog("Unsaved Edits", () -> Robot.open(file), dialog -> {
            assertTrue(says(dialog, "Restore the draft of 2020-03-04 12:01:00?"));
            Robot.click(dialog, "Discard");
        });
        assertEquals(List.of(), Drafts.of(file));
    }

    @Test
    void questionsAboutSeveralFilesComeOneAtATime() {
        List<Path> files = List.of(Robot.copy("whey-batch", folder), Robot.copy("monod-chemostat", folder));
        files.forEach(file -> Drafts.keep(file, withVolume("7 L")));
        Robot.withDialog("Unsaved Edits", () -> files.forEach(Editors::open), dialog -> {
            Robot.pause(200);
            assertEquals(1, questions());
            Robot.click(dialog, "Discard");
        });
        Robot.withDialog("Unsaved Edits", () -> {}, dialog -> Robot.click(dialog, "Discard"));
        files.forEach(file -> assertEquals(List.of(), Drafts.of(file)));
    }
}
