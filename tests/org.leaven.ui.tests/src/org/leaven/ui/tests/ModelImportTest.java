package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.form.Refreshable;
import org.leaven.ui.workspace.WorkspaceFiles;

/** File > Import Model. */
class ModelImportTest extends InWorkbench {
    static final Path MODEL = Path.of(System.getProperty("leaven.project"), "examples/sbml/acid-chemostat.xml");

    /** Fills in the first page, and waits on the second until the wizard can finish. */
    static void choose(Shell dialog, Path file, String kind) {
        Robot.find(dialog, Text.class, Text::getEditable).setText(file.toString());
        Robot.all(dialog, Button.class)
                .filter(button -> (button.getStyle() & SWT.RADIO) != 0)
                .forEach(button ->
                        button.setSelection(button.getText().replace("&", "").equals(kind)));
        assertFalse(canFinish(dialog));
        Robot.click(dialog, "Next >");
        Robot.await("the import", () -> canFinish(dialog));
    }

    private static boolean canFinish(Shell dialog) {
        return Robot.find(dialog, Button.class, button -> button.getText().equals("&Finish"))
                .isEnabled();
    }

    private static Text field(Shell dialog, String path) {
        return Robot.find(dialog, Text.class, text -> path.equals(text.getData(Refreshable.PATH)));
    }

    @Test
    void theNotesFollowTheChoicesAndTheOrganismGoesIntoTheLibrary() {
        Robot.withDialog("Import Model", () -> Robot.menu("File", "Import Model..."), dialog -> {
            choose(dialog, MODEL, "As an organism");
            Text notes = field(dialog, "exchange@notes");
            assertTrue(notes.getText().contains("the processes inflow, glucose_out"), notes.getText());

            Robot.tick(dialog, "X", false);
            Robot.await("the refusal", () -> notes.getText().contains("goes on without a biomass"));
            assertFalse(canFinish(dialog));
            Robot.tick(dialog, "X", true);
            Robot.await("the organism", () -> canFinish(dialog));

            Robot.tick(dialog, "D", false);
            Robot.await("the caution", () -> notes.getText().contains("the reactor does it twice"));
            Robot.tick(dialog, "D", true);
            Robot.await("the organism", () -> canFinish(dialog));
            Robot.click(dialog, "Finish");
        });
        DesignEditor editor = DesignEditor.active().orElseThrow();
        assertEquals(WorkspaceFiles.LIBRARY, editor.file().getProject().getName());
        assertTrue(editor.document().text().contains("carriedBy=\"X\""));
        assertFalse(editor.document().text().contains("glucose_out"));
    }

    @Test
    void theChoicesStayForTheSameFileOnly(@TempDir Path folder) throws IOException {
        Path other = Files.copy(MODEL, folder.resolve("other.xml"));
        Robot.withDialog("Import Model", () -> Robot.menu("File", "Import Model..."), dialog -> {
            choose(dialog, MODEL, "As an organism");
            Text notes = field(dialog, "exchange@notes");
            Text units = field(dialog, "import@units");
            units.setText("time=h");
            Robot.tick(dialog, "D", false);
            Robot.await("the caution", () -> notes.getText().contains("the reactor does it twice"));

            Robot.click(dialog, "< Back");
            choose(dialog, MODEL, "As an organism");
            assertEquals("time=h", units.getText());
            assertTrue(notes.getText().contains("the reactor does it twice"), notes.getText());

            Robot.click(dialog, "< Back");
            choose(dialog, other, "As an organism");
            assertEquals("", units.getText());
            assertTrue(notes.getText().lines().findFirst().orElseThrow().contains("dilution rate"), notes.getText());
            Robot.click(dialog, "Cancel");
        });
    }

    @Test
    void newDesignSaysThatItHoldsTheOxygenOfAnOrganism() {
        Robot.withDialog("New Design", () -> Robot.menu("File", "New Design..."), dialog -> {
            Robot.choose(
                    dialog,
                    Leaven.ENGINE
                            .catalog()
                            .findEntry("nitrosomonas")
                            .orElseThrow()
                            .label());
            assertTrue(Robot.all(dialog, Text.class)
                    .anyMatch(text -> text.getText().contains("replace bulkOxygen")));
            assertTrue(canFinish(dialog));
            Robot.click(dialog, "Cancel");
        });
    }
}
