package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.leaven.ui.Calculation;
import org.leaven.ui.Leaven;
import org.leaven.ui.edit.Drafts;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.form.Refreshable;
import org.leaven.ui.grid.Grid;
import org.leaven.ui.workspace.WorkspaceFiles;

class NothingLostTest extends InWorkbench {
    private static DesignEditor reopen(Path file, Consumer<Shell> answer) {
        Leaven.page().closeAllEditors(false);
        Robot.withDialog("Unsaved Edits", () -> Robot.open(file), answer);
        DesignEditor editor = DesignEditor.active().orElseThrow();
        Robot.settle(editor);
        return editor;
    }

    private static String draft(Path file) {
        String text = Robot.example("whey-batch").replace("28.5 g/L", "31 g/L");
        Drafts.keep(file, text);
        return text;
    }

    @Test
    void aDraftOutlastsEscapeClosingAndOtherEditsUntilItIsDiscarded() {
        Path file = Robot.copy("whey-batch", folder);
        String draft = draft(file);
        reopen(file, dialog -> dialog.traverse(SWT.TRAVERSE_ESCAPE));
        reopen(file, Shell::close);
        DesignEditor editor = reopen(file, dialog -> Robot.click(dialog, "Not Now"));
        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        Robot.await("the second draft", () -> Drafts.of(file).size() == 2);
        editor.doSave(null);
        assertEquals(
                List.of(draft), Drafts.of(file).stream().map(Drafts.Draft::text).toList());
        reopen(file, dialog -> Robot.click(dialog, "Discard"));
        assertEquals(List.of(), Drafts.files());
    }

    @Test
    void aDraftFollowsItsFileToAnotherName() throws CoreException {
        Path file = WorkspaceFiles.path(
                WorkspaceFiles.create(WorkspaceFiles.DESIGNS, "old", ".leaven", Robot.example("whey-batch")));
        String draft = draft(file);
        DesignEditor editor = reopen(file, Shell::close);
        editor.file().move(editor.file().getFullPath().removeLastSegments(1).append("new.leaven"), true, null);
        Path renamed = file.resolveSibling("new.leaven");
        Robot.await("the new name", () -> Drafts.files().equals(List.of(renamed)));
        assertEquals(
                draft,
                reopen(renamed, dialog -> Robot.click(dialog, "Restore"))
                        .document()
                        .text());
    }

    @Test
    void escapeNeitherReloadsNorOverwritesAChangedFile() throws IOException {
        Path file = Robot.copy("whey-batch", folder);
        DesignEditor editor = Robot.open(file);
        Robot.type(Robot.input(Text.class, "@volume"), "7 L");
        String theirs = Robot.example("whey-batch").replace("28.5 g/L", "31 g/L");
        Files.writeString(file, theirs);
        Robot.withDialog("File Changed", () -> {}, dialog -> dialog.traverse(SWT.TRAVERSE_ESCAPE));
        Robot.withDialog("File Changed", () -> editor.doSave(null), dialog -> dialog.traverse(SWT.TRAVERSE_ESCAPE));
        assertTrue(editor.document().text().contains("7 L"));
        assertEquals(theirs, Files.readString(file));
    }

    @Test
    void aSecondImportSaysWhatItReplacesAndMixesNoExperiments() throws IOException {
        Path table = Files.writeString(folder.resolve("run.csv"), "time (h),biomass (g/L)\n0,1\n1,2\n2,3\n");
        DesignEditor editor = Robot.open(Robot.copy("whey-batch", folder));
        Robot.withDialog("Import Data", () -> Robot.menu("Data", "Import Data..."), dialog -> {
            Robot.find(dialog, Text.class, field -> "data@file".equals(field.getData(Refreshable.PATH)))
                    .setText(table.toString());
            Robot.await("the warning", () -> says(dialog, "replaces 11 measurements of biomass"));
            Button box = Robot.find(dialog, Button.class, button -> (button.getStyle() & SWT.CHECK) != 0);
            for (boolean remove : List.of(false, true)) {
                assertEquals(!remove, box.getSelection());
                box.setSelection(remove);
                box.notifyListeners(SWT.Selection, new Event());
                assertTrue(says(dialog, (remove ? "removes" : "keeps") + " 11 measurements of lactose"));
            }
            Robot.click(dialog, "Import");
        });
        assertEquals(
                List.of(3),
                editor.document().design().orElseThrow().getMeasurements().stream()
                        .map(one -> one.getPoints().size())
                        .toList());
        editor.document().undo();
        assertEquals(Robot.example("whey-batch"), editor.document().text());
    }

    private static boolean says(Shell dialog, String words) {
        return Robot.all(dialog, Label.class).anyMatch(label -> label.getText().contains(words));
    }

    private static boolean press(Text field, char key) {
        Event event = new Event();
        event.character = key;
        event.keyCode = key;
        field.notifyListeners(SWT.KeyDown, event);
        return event.doit;
    }

    /** Types into the first rate and presses Enter. The workbench catches up after only the first of the keys. */
    private static String typeAndEnter(String keys, int followed) {
        Text field = Robot.editCell(Robot.input(Grid.class, "/processes"), 0, 1);
        for (int i = 0; i < keys.length(); i++) {
            press(field, keys.charAt(i));
            field.insert(keys.substring(i, i + 1));
            if (i < followed) {
                Robot.await("the proposals", () -> true);
            }
        }
        press(field, SWT.CR);
        String typed = field.getText();
        field.getParent().forceFocus();
        Robot.await("the table", () -> true);
        return typed;
    }

    @Test
    void enterLeavesACompleteFormulaAsItIsAtAnySpeedOfTyping() {
        DesignEditor editor = Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.tab("Organisms");
        for (String formula : List.of("(Ks + glucose)", "glucose", "time")) {
            for (int lag : List.of(0, 2)) {
                assertEquals(formula, typeAndEnter(formula, formula.length() - lag));
                Robot.settle(editor);
            }
        }
        // A new name may well be the start of an old one.
        assertEquals("glu", typeAndEnter("glu", Integer.MAX_VALUE));
    }

    @Test
    void anErrorEndsACalculationWithAMessage() {
        for (Error error :
                List.of(new OutOfMemoryError(), new StackOverflowError(), new NoClassDefFoundError("Gone"))) {
            List<String> messages = new ArrayList<>();
            Calculation<String> calculation = new Calculation<>(Leaven.shell(), done -> {}, messages::add);
            calculation.start("Failing", progress -> {
                throw error;
            });
            Robot.await("the message", () -> !messages.isEmpty());
            assertFalse(calculation.isRunning());
            boolean memory = error instanceof OutOfMemoryError;
            assertTrue(messages.getFirst().contains(memory ? "out of memory" : error.toString()), messages::toString);
            if (!memory) {
                expectLogged(error.toString());
            }
        }
    }
}
