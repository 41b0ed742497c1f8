package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.leaven.model.Data;
import org.leaven.model.Experiment;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.form.Refreshable;
import org.leaven.ui.lab.ImportDialog;
import org.leaven.ui.workspace.WorkspaceFiles;

class ImportWizardTest extends InWorkbench {
    static final String PLATE = """
            Reader export
            Wavelength,600,nm

            Absorbance
            time (h),well,OD600
            0,A1,0.12
            0,A2,0.11
            4,A1,0.71
            4,A2,0.52
            8,A1,4.9
            8,A2,3.1
            12,A1,9.8
            12,A2,8.3

            Fluorescence
            time (h),well,GFP
            0,A1,70
            4,A1,150
            """;

    static <T extends Control> T field(Shell dialog, Class<T> type, String path) {
        return Robot.find(dialog, type, one -> path.equals(one.getData(Refreshable.PATH)));
    }

    static void choose(Shell dialog, String path, String start) {
        Combo combo = field(dialog, Combo.class, path);
        combo.select(Arrays.stream(combo.getItems())
                .map(item -> item.startsWith(start))
                .toList()
                .indexOf(true));
        List.of(SWT.Modify, SWT.Selection).forEach(type -> combo.notifyListeners(type, new Event()));
    }

    static void awaitText(Shell dialog, String words) {
        Robot.await(
                words,
                () -> Robot.all(dialog, Label.class)
                        .anyMatch(label -> label.getText().contains(words)));
    }

    /** Chooses the absorbances, calibrates them, and splits them by well. */
    static void setUp(Shell dialog, Path table) {
        field(dialog, Text.class, "data@file").setText(table.toString());
        awaitText(dialog, "2 tables");
        choose(dialog, "data@tables", "Table 1");
        awaitText(dialog, "8 rows");
        choose(dialog, "OD600@use", "biomass");
        field(dialog, Text.class, "OD600@unit").setText("0.4 g/L");
        field(dialog, Text.class, "OD600@blank").setText("0.04");
        awaitText(dialog, "would be pooled");
        choose(dialog, "import@destination", "Make a new");
        choose(dialog, "import@split", "well");
        awaitText(dialog, "new experiment 'plate_A2'");
    }

    static void withWizard(DesignEditor editor, Consumer<Shell> steps) {
        Robot.withDialog(
                "Import Data",
                () -> ImportDialog.open(
                        editor.document(),
                        editor.validator().analysis(),
                        Optional.empty(),
                        WorkspaceFiles.path(editor.file())),
                steps::accept);
        Robot.settle(editor);
    }

    @Test
    void aPlateBecomesExperimentsAndItsSettingsServeAgain() throws IOException {
        Path table = Files.writeString(folder.resolve("plate.csv"), PLATE);
        Path next = Files.writeString(folder.resolve("next.csv"), PLATE.replace("A2", "A1"));
        Path saved = folder.resolve("plate.properties");
        DesignEditor editor = Robot.open(Robot.copy("whey-batch", folder));
        withWizard(editor, dialog -> {
            setUp(dialog, table);
            Table grid = field(dialog, Table.class, "data@grid");
            assertEquals(
                    List.of("skipped", "heading", "data", "other table"),
                    IntStream.of(1, 3, 4, 13)
                            .mapToObj(row -> grid.getItem(row).getText(1))
                            .toList());
            ((ImportDialog) dialog.getData()).chooser().saveSettings(saved);
            Robot.click(dialog, "Import");
        });
        List<Experiment> made = editor.document().design().orElseThrow().getExperiments();
        assertEquals(
                List.of("well=A1", "well=A2"),
                made.stream().map(one -> one.getData().getFirst().getWhere()).toList());

        withWizard(editor, dialog -> {
            field(dialog, Text.class, "data@file").setText(next.toString());
            ((ImportDialog) dialog.getData()).chooser().loadSettings(saved);
            choose(dialog, "import@destination", "Replace the tables of plate_A2");
            awaitText(dialog, "replaces plate.csv");
            assertEquals("0.04", field(dialog, Text.class, "OD600@blank").getText());
            Robot.click(dialog, "Import");
        });
        Data replaced = made.getLast().getData().getFirst();
        assertEquals(
                List.of("next.csv", "0.4 g/L"),
                List.of(replaced.getFile(), replaced.getMappings().getFirst().getUnit()));
        editor.document().undo();
        assertEquals("plate.csv", made.getLast().getData().getFirst().getFile());
    }
}
