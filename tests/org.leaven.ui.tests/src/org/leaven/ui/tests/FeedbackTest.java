package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.leaven.data.Findings;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.editor.DesignEditor;

/** What the workbench shows of a run or a study without being asked. */
class FeedbackTest extends InWorkbench {
    /** The acid falls by 1 g/L each hour, from 10 g/L. */
    private static final String DESIGN = """
            <design format="1" name="Acid">
              <reactor type="stirred-tank" mode="batch" volume="2 L"/>
              <organism name="cells">
                <species name="acid" unit="g/L"/>
                <species name="salt" unit="g/L"/>
                <parameter name="uptake" value="1 g/L/h"/>
                <process name="use" rate="uptake">
                  <coefficient species="acid" value="-1"/>
                  <coefficient species="salt" value="1"/>
                </process>
              </organism>
              <operation duration="12 h" temperature="32 degC">
                <concentration species="acid" initial="10 g/L"/>
                %s
              </operation>
            </design>
            """;

    private DesignEditor open(String operation) {
        Path file = folder.resolve("acid.leaven");
        UserFiles.write(file, DESIGN.formatted(operation));
        DesignEditor editor = Robot.open(file);
        Robot.tab("Operation");
        return editor;
    }

    private static Stream<Chart> previews() {
        return Robot.all(Robot.input(Text.class, "@formula").getParent(), Chart.class);
    }

    private static DoubleSummaryStatistics previewed() {
        return Arrays.stream(previews()
                        .findFirst()
                        .orElseThrow()
                        .getSeriesSet()
                        .getSeries()[0]
                        .getYSeries())
                .summaryStatistics();
    }

    @Test
    void aFormulaIsPreviewedAsItRanAndOnlyWhileTheRunIsCurrent() {
        DesignEditor editor = open(
                "<schedule target='uptake' formula='if(time > 5.37 [h] and time &lt; 5.39 [h], 3 [g/L/h], 0.5 [g/L/h])'/>");
        assertEquals(3, previewed().getMax(), 1e-9);
        editor.runner().setLive(false);
        Robot.type(Robot.input(Text.class, "@formula"), "0.1 [1/h] * acid");
        Robot.settle(editor);
        assertEquals(0, previews().count());
        assertTrue(Robot.shows("appears when the design has run"));
        editor.runner().start();
        Robot.settle(editor);
        assertEquals(1, previewed().getMax(), 1e-6);
        assertEquals(Math.exp(-1.2), previewed().getMin(), 1e-4);
    }

    @Test
    void theWarningsOfARunAreProblemsUntilItIsStale() {
        DesignEditor editor = open("");
        Robot.await("the warning", () -> Robot.lists("has run out"));
        editor.runner().setLive(false);
        Robot.type(Robot.input(Text.class, "@duration"), "11 h");
        Robot.settle(editor);
        Robot.await("the warning to go", () -> !Robot.lists("has run out"));
        editor.runner().start();
        Robot.await("the warning", () -> Robot.lists("has run out"));
        Leaven.page().closeEditor(editor, false);
        Robot.await("the warning to go", () -> !Robot.lists("has run out"));
    }

    @Test
    void theStartOfEveryNoteIsInSightWithoutAClick() {
        List<String> notes = List.of("The fit converged. ".repeat(60), "Two samples fall on a dose.");
        Shell shell = new Shell(Leaven.shell());
        shell.setLayout(new GridLayout());
        new FindingsPane(shell).show(new Findings("Fit", notes, List.of(), List.of(), Map.of()));
        shell.open();
        String shown = Robot.find(shell, Label.class, any -> true).getText();
        shell.dispose();
        assertTrue(shown.contains("The fit converged.") && shown.contains("Two samples fall on a dose."), shown);
    }
}
