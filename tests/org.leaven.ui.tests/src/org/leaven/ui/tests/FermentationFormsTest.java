package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.ui.Leaven;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.form.Refreshable;
import org.leaven.ui.grid.Grid;

/** Streams, chemistry and experiments, through their forms. */
class FermentationFormsTest extends InWorkbench {
    private static void click(String link) {
        Robot.click(Leaven.shell(), link);
        Robot.pause(100);
    }

    private static void type(String path, String text) {
        Robot.type(Robot.input(Text.class, path), text);
    }

    private static void typeCell(String table, int row, int column, String text) {
        Robot.type(Robot.editCell(Robot.input(Grid.class, table), row, column), text);
    }

    private static double metric(DesignEditor editor, String id) {
        Robot.settle(editor);
        return editor.runner()
                .current()
                .orElseThrow(
                        () -> new AssertionError(editor.validator().analysis().problems()))
                .result()
                .metric(id);
    }

    @Test
    void aFeedADoseAndAnOutputAreAdded() {
        DesignEditor editor = Robot.open(Robot.copy("protein-feed-profile", folder));
        Robot.tab("Streams");
        click("Add feed");
        click("Add ingredient");
        typeCell("/feed[0]/ingredients", 0, 0, "glucose");
        typeCell("/feed[0]/ingredients", 0, 1, "100 g/L");
        type("/feed[0]@rate", "0.1 L/h");
        assertEquals(10e-3, metric(editor, "final.volume"), 1e-9);

        Robot.tab("Operation");
        click("Add event");
        type("/event[0]@at", "1 h");
        click("Add dose");
        type("/dose[0]@feed", "feed2");
        type("/dose[0]@volume", "1 [L]");
        Robot.settle(editor);
        assertTrue(Robot.shows("The operation has no feed 'feed2'"));
        type("/dose[0]@feed", "feed1");
        click("Add output");
        typeCell("/outputs", 1, 0, "twice");
        typeCell("/outputs", 1, 1, "2 * feed1.volume");
        assertEquals(5e-3, metric(editor, "final.twice"), 1e-9);
        assertTrue(editor.document().text().contains("format=\"2\""));
        assertTrue(editor.runner()
                .current()
                .orElseThrow()
                .result()
                .findSeries("rate.growth")
                .isPresent());
    }

    @Test
    void aCompoundAndAMediumGiveAPh() throws IOException {
        DesignEditor editor = Robot.open(Files.writeString(folder.resolve("d.leaven"), """
                <design format='1' name='Vinegar'><reactor type='stirred-tank' volume='1 L'/>
                <organism name='m'><species name='acid' unit='mM'/></organism>
                <operation duration='1 h'><concentration species='acid' initial='100 mM'/></operation></design>"""));
        Robot.tab("Streams");
        click("Add medium");
        Robot.settle(editor);
        assertTrue(Robot.shows("no species is an ion"));
        Robot.tab("Organisms");
        click("Show");
        click("Add dissociation");
        typeCell("/dissociations", 0, 0, "4.756");
        assertEquals(2.881, metric(editor, "final.pH"), 1e-3);
    }

    @Test
    void anExperimentKeepsItsTableByARelativePath() throws IOException {
        Path table = Files.writeString(
                Files.createDirectory(folder.resolve("lab")).resolve("run.csv"),
                "time (h),biomass (g/L)\n1,1\n2,1.1\n");
        DesignEditor editor = Robot.open(Robot.copy("protein-feed-profile", folder));
        Robot.tab("Experiments");
        click("Add experiment");
        Robot.settle(editor);
        Robot.withDialog("Import Data", () -> Robot.click(Leaven.shell(), "Add Data File..."), dialog -> {
            Robot.find(dialog, Text.class, field -> "data@file".equals(field.getData(Refreshable.PATH)))
                    .setText(table.toString());
            Robot.await(
                    "the table",
                    () -> Robot.find(
                                    dialog,
                                    Button.class,
                                    button -> button.getText().equals("Import"))
                            .isEnabled());
            Robot.click(dialog, "Import");
        });
        Robot.settle(editor);
        assertTrue(
                editor.document().text().contains("file=\"lab/run.csv\""),
                editor.document().text());
        click("Run Experiment");
        Robot.await("the run", () -> editor.studyJob().findings().isPresent());
        assertEquals(
                List.of(2),
                ((LinePlot) editor.studyJob().findings().orElseThrow().figures().getFirst())
                        .curves().stream()
                                .filter(curve -> curve.style() == Curve.Style.MARKERS)
                                .map(curve -> curve.x().length)
                                .toList());

        assertTrue(Robot.shows("Experiment: run1"));
        assertFalse(editor.results().isStale(editor.results().selected().orElseThrow()));
        Files.writeString(table, "time (h),biomass (g/L)\n1,2\n2,2.25\n");
        assertTrue(editor.results().isStale(editor.results().selected().orElseThrow()));
        Path elsewhere = Files.createDirectory(folder.resolve("copies")).resolve("d.leaven");
        editor.saveAs(elsewhere);
        assertTrue(Files.readString(elsewhere).contains("file=\"../lab/run.csv\""));
        assertFalse(editor.document().history().canUndo());
    }
}
