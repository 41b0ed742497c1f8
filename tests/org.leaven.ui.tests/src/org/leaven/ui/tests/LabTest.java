package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.form.Refreshable;

class LabTest extends InWorkbench {
    private static void typeInto(Shell dialog, String path, String text) {
        Robot.find(dialog, Text.class, field -> path.equals(field.getData(Refreshable.PATH)))
                .setText(text);
    }

    private static void pressWhenEnabled(Shell dialog, String text) {
        Robot.await(
                text,
                () -> Robot.find(
                                dialog, Button.class, button -> button.getText().equals(text))
                        .isEnabled());
        Robot.click(dialog, text);
    }

    @Test
    void importsMeasurementsFitsThemAndUndoesTheFitInOneStep() throws IOException {
        Path table = Files.writeString(folder.resolve("run.csv"), "time (h);Biomass\n0;0,03\n4;0,1\n8;1,5\n12;6,4\n");
        Path file = Files.writeString(
                folder.resolve("d.leaven"),
                Robot.example("whey-batch")
                        .replace("</design>", "<fit name='Mine'><variation parameter='muMax'/></fit></design>"));
        DesignEditor editor = Robot.open(file);
        Robot.withDialog("Import Data", () -> Robot.menu("Data", "Import Data..."), dialog -> {
            typeInto(dialog, "data@file", table.toString());
            Robot.await(
                    "the columns",
                    () -> Robot.all(dialog, Label.class)
                            .anyMatch(label -> label.getText().equals("Biomass")));
            typeInto(dialog, "Biomass@unit", "g/L");
            pressWhenEnabled(dialog, "Import");
        });
        Robot.settle(editor);
        String imported = editor.document().text();
        assertTrue(imported.contains("run.csv, column Biomass"), imported);
        Robot.tab("Studies");
        Robot.click(Leaven.shell(), "Run Study");
        Robot.await("the fit", () -> editor.studyJob().findings().isPresent());
        Robot.click(Leaven.shell(), "Apply Fit");
        assertTrue(editor.document().text().contains("Standard error"));
        editor.document().undo();
        assertEquals(imported, editor.document().text());
    }

    @Test
    void putsAnAssayIntoTheDesign() throws IOException {
        Path table = Files.writeString(
                folder.resolve("do.csv"),
                "time (s),DO (mg/L)\n"
                        + IntStream.range(0, 60)
                                .mapToObj(t -> t + "," + 8 * (1 - Math.exp(-0.05 * t)))
                                .collect(Collectors.joining("\n")));
        DesignEditor editor = Robot.open(Robot.copy("putida-stirred", folder));
        Robot.withDialog("Assays", () -> Robot.menu("Data", "Assays..."), dialog -> {
            typeInto(dialog, "data@file", table.toString());
            pressWhenEnabled(dialog, "Put into Design");
        });
        assertTrue(
                editor.document().text().contains("kLa=\"180 1/h\""),
                editor.document().text());
    }
}
