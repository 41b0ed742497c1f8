package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Test;
import org.leaven.data.Findings;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Result;
import org.leaven.model.Study;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.chart.FigureExport;
import org.leaven.ui.chart.FindingsPane;
import org.leaven.ui.editor.DesignEditor;

/** Panels, sliders and kept results, for glucose that decays from 9 g/L at 0.5 1/h and is set back to that at 2 h. */
class ResultsTest extends InWorkbench {
    private static final String DESIGN = """
            <design format='2' name='Decay &lt;b&gt;' description='First order &lt;script&gt;'>
              <reactor type='stirred-tank' mode='batch' volume='1 L'/>
              <organism name='cells'>
                <species name='biomass' unit='g/L' role='biomass'/>
                <species name='glucose' unit='g/L' molarMass='180 g/mol'/>
                <parameter name='k' value='0.5 1/h'/>
                <definition name='uptake' formula='k * glucose' unit='g/L/h'/>
                <process name='decay' rate='uptake'><coefficient species='glucose' value='-1'/></process>
              </organism>
              <operation duration='4 h'>
                <concentration species='biomass' initial='1 g/L'/>
                <concentration species='glucose' initial='9 g/L'/>
                <event name='pulse' at='2 h'><change target='glucose' to='9 [g/L]'/></event>
              </operation>
              %s
            </design>
            """;
    private static final String SWEEP =
            "<sweep name='Same' metrics='final.glucose'><variation parameter='k' values='%s 1/h:2'/></sweep>";

    private DesignEditor open(String more) throws IOException {
        DesignEditor editor = Robot.open(Files.writeString(
                folder.resolve("d.leaven"),
                DESIGN.replace("Decay", folder.getFileName().toString()).formatted(more)));
        Robot.tab("Series");
        return editor;
    }

    private static List<Chart> panels() {
        return Robot.all(Robot.chart().getParent().getParent(), Chart.class).toList();
    }

    private static double last(Chart panel, String label) {
        double[] values = Arrays.stream(panel.getSeriesSet().getSeries())
                .filter(one -> label.equals(one.getDescription()))
                .findFirst()
                .orElseThrow()
                .getYSeries();
        return values[values.length - 1];
    }

    private static void enter(Control root, String prompt, String text) {
        Text search = Robot.find(root, Text.class, field -> field.getMessage().startsWith(prompt));
        search.setText(text);
        Event enter = new Event();
        enter.detail = SWT.TRAVERSE_RETURN;
        search.notifyListeners(SWT.Traverse, enter);
    }

    private static void mouse(Chart panel, int type, int x) {
        Event event = new Event();
        event.button = 1;
        event.x = x;
        event.y = 20;
        panel.getPlotArea().getControl().notifyListeners(type, event);
    }

    private static void replace(DesignEditor editor, String old, String replacement) {
        assertTrue(editor.document().text().contains(old), old);
        editor.document().typeSource(new Object(), editor.document().text().replace(old, replacement));
        Robot.settle(editor);
    }

    private static Study study(DesignEditor editor, int index) {
        return editor.document().design().orElseThrow().getStudies().get(index);
    }

    private static void run(DesignEditor editor, int index) {
        editor.results().run(study(editor, index));
        Robot.await("the study", () -> !editor.results().isRunning(study(editor, index)));
    }

    @Test
    void aTickedRateGetsAPanelThatIsSavedAndZoomsWithTheOthers() throws IOException {
        DesignEditor editor = open("");
        assertFalse(editor.isDirty());
        Result before = editor.runner().latest().orElseThrow().result();
        Robot.withDialog("Series", () -> Robot.click(Leaven.shell(), "Series..."), dialog -> {
            enter(dialog, "Search", "uptake");
            Robot.click(dialog, "Close");
        });
        Robot.settle(editor);
        assertTrue(editor.document().text().contains("<curve series=\"uptake\"/>"));
        assertSame(before, editor.runner().current().orElseThrow().result());
        Chart top = panels().getFirst();
        Chart bottom = panels().getLast();
        assertEquals(
                4.5 * Math.exp(-1),
                bottom.getSeriesSet()
                        .getSeries()[0]
                        .getYSeries()[bottom.getSeriesSet().getSeries()[0].getYSeries().length - 1],
                1e-5);
        Function<Chart, Integer> pulse = panel -> panel.getPlotArea()
                .getControl()
                .toDisplay(panel.getAxisSet().getXAxis(0).getPixelCoordinate(2), 0)
                .x;
        assertEquals(pulse.apply(top), pulse.apply(bottom));
        mouse(top, SWT.MouseDown, top.getAxisSet().getXAxis(0).getPixelCoordinate(1));
        mouse(top, SWT.MouseMove, top.getAxisSet().getXAxis(0).getPixelCoordinate(2));
        assertTrue(Robot.shows("pulse at 2"));
        mouse(top, SWT.MouseUp, top.getAxisSet().getXAxis(0).getPixelCoordinate(2));
        assertEquals(1, bottom.getAxisSet().getXAxis(0).getRange().lower, 0.05);
        assertEquals(2, bottom.getAxisSet().getXAxis(0).getRange().upper, 0.05);
        mouse(bottom, SWT.MouseDoubleClick, 20);
        assertTrue(top.getAxisSet().getXAxis(0).getRange().upper >= 4);
        replace(editor, "<panel>", "<panel unit='mM' scale='log'>");
        assertEquals(50 * Math.exp(-1), last(panels().getFirst(), "Glucose"), 1e-4);
        assertTrue(panels().getFirst().getAxisSet().getYAxis(0).isLogScaleEnabled());
        assertTrue(Robot.shows("cannot be shown in 'mM'"));
    }

    @Test
    void eachDragOfASliderIsOneStepAndTheRunFollows() throws IOException {
        DesignEditor editor = open("<slider parameter='k' lowest='0 1/h' highest='2 1/h'/><slider parameter='gone'/>");
        Robot.withDialog("Sliders", () -> Robot.click(Leaven.shell(), "Sliders..."), dialog -> {
            enter(dialog, "Search", "initialGlucose");
            Robot.click(dialog, "OK");
        });
        Robot.settle(editor);
        assertTrue(Robot.shows("Slider gone: The design has no such parameter"));
        String before = editor.document().text();
        for (String id : List.of("k", "k", "initialGlucose")) {
            Scale slider = Robot.input(Scale.class, "slider@" + id);
            slider.notifyListeners(SWT.MouseDown, new Event());
            for (int step = 0; step < 2; step++) {
                slider.setSelection(slider.getSelection() + 25);
                slider.notifyListeners(SWT.Selection, new Event());
                Robot.settle(editor);
            }
        }
        assertEquals(18, Robot.plotted("Glucose")[0], 1e-9);
        assertEquals(9 * Math.exp(-3), last(Robot.chart(), "Glucose"), 1e-5);
        editor.document().undo();
        editor.document().undo();
        Robot.settle(editor);
        assertEquals(9 * Math.exp(-2), last(Robot.chart(), "Glucose"), 1e-5);
        assertEquals(100, Robot.input(Scale.class, "slider@k").getSelection());
        editor.document().undo();
        assertEquals(before, editor.document().text());
    }

    @Test
    void studiesOfOneNameKeepTheirOwnResultsThroughClosingAndRenaming() throws IOException {
        DesignEditor editor = open(SWEEP.formatted("0..1") + SWEEP.formatted("0.5..2") + SWEEP.formatted("0..1"));
        run(editor, 0);
        run(editor, 1);
        assertEquals(Optional.empty(), editor.results().findings(study(editor, 2)));
        replace(editor, "First order", "Another text");
        replace(editor, "0.5..2", "0.5..3");
        assertTrue(Robot.shows("Stale: The design or its data"));
        assertFalse(editor.results().isStale(study(editor, 0)));
        Leaven.page().closeAllEditors(false);

        DesignEditor again = Robot.open(Files.move(folder.resolve("d.leaven"), folder.resolve("other.leaven")));
        again.results().select(study(again, 1));
        assertArrayEquals(
                new double[] {9 * Math.exp(-1), 9 * Math.exp(-4)},
                again.results().current(study(again, 1)).tables().getFirst().rows().stream()
                        .mapToDouble(row -> (Double) row.getLast())
                        .toArray(),
                1e-5);
        assertTrue(Robot.shows("Sweep: Same"));
        Robot.choose(Leaven.shell(), "Time courses");
        assertEquals(9 * Math.exp(-4), last(Robot.chart(), "k 2 1/h"), 1e-5);
        again.results().select(study(again, 2));
        assertTrue(Robot.shows("no result yet"));
        again.document().edit("Remove", edits -> edits.remove(study(again, 0)));
        assertEquals(Optional.empty(), again.results().findings(study(again, 1)));
        again.document().undo();
        assertEquals(
                9.0,
                (Double) again.results()
                        .current(study(again, 0))
                        .tables()
                        .getFirst()
                        .rows()
                        .getFirst()
                        .getLast(),
                1e-9);
    }

    @Test
    void anImageHasEveryPanel() {
        Function<Integer, LinePlot> panel = colour -> new LinePlot(
                "",
                "x",
                "y",
                List.of(new Curve("c", new double[] {0, 1}, new double[] {0, 1}, Curve.Style.LINE, colour)));
        FigureExport.save(
                LinePlot.stacked("", List.of(panel.apply(0), panel.apply(1), panel.apply(2))),
                "png",
                folder.resolve("f.png"));
        ImageData image = new ImageData(folder.resolve("f.png").toString());
        List<RGB> okabeIto = List.of(new RGB(0, 0x72, 0xB2), new RGB(0xD5, 0x5E, 0), new RGB(0, 0x9E, 0x73));
        assertEquals(
                okabeIto,
                IntStream.range(0, image.height)
                        .mapToObj(y -> image.palette.getRGB(image.getPixel(image.width * 3 / 4, y)))
                        .filter(okabeIto::contains)
                        .distinct()
                        .toList());
    }

    @Test
    void aPoorlyDeterminedValueStandsAboveAllOtherNotes() {
        Shell shell = new Shell(Leaven.shell());
        shell.setLayout(new GridLayout());
        new FindingsPane(shell)
                .show(new Findings(
                        "",
                        List.of("One.", "Two.", "Three.", "'kLa' is poorly determined."),
                        List.of(),
                        List.of(),
                        Map.of()));
        shell.open();
        Label first = Robot.find(shell, Label.class, any -> true);
        assertEquals(
                List.of("\u2022 'kLa' is poorly determined.", Theme.caution()),
                List.of(first.getText(), first.getForeground()));
        shell.dispose();
    }

    @Test
    void aDamagedResultIsDropped() throws IOException {
        run(open(SWEEP.formatted("0..1")), 0);
        Leaven.page().closeAllEditors(false);
        try (Stream<Path> kept = Files.list(Platform.getStateLocation(Platform.getBundle(Leaven.BUNDLE))
                .append("results")
                .toPath())) {
            for (Path file :
                    kept.filter(one -> one.toString().endsWith(".findings")).toList()) {
                Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));
            }
        }
        DesignEditor editor = Robot.open(folder.resolve("d.leaven"));
        assertEquals(Optional.empty(), editor.results().findings(study(editor, 0)));
        assertTrue(editor.results().remark(study(editor, 0)).contains("dropped"));
    }

    @Test
    void anImportedExperimentIsPlottedAndItsFitHoldsOnceApplied() throws IOException {
        Path table = Files.writeString(
                folder.resolve("Run 7.csv"),
                "time (h),glucose (g/L)\n"
                        + DoubleStream.of(0.5, 1, 1.5)
                                .mapToObj(time -> time + "," + 9 * Math.exp(-0.8 * time))
                                .collect(Collectors.joining("\n")));
        DesignEditor editor = open("");
        Robot.tab("Experiments");
        Robot.withDialog("Import Data", () -> Robot.click(Leaven.shell(), "Import Data..."), dialog -> {
            ImportWizardTest.field(dialog, Text.class, "data@file").setText(table.toString());
            ImportWizardTest.choose(dialog, "import@destination", "Make a new");
            ImportWizardTest.awaitText(dialog, "new experiment 'Run_7'");
            Robot.click(dialog, "Import");
        });
        Robot.await("the measurements", () -> Robot.shows("No error bars"));
        editor.runner().measured().showResiduals(true);
        Robot.await("the residuals", () -> panels().size() == 2);
        assertEquals(9 * (Math.exp(-1.2) - Math.exp(-0.75)), last(panels().getLast(), "Glucose, residual"), 1e-5);

        Robot.tab("Studies");
        Robot.click(Leaven.shell(), "Fit");
        Robot.settle(editor);
        Robot.withDialog("Parameters to fit", () -> Robot.click(Leaven.shell(), "Choose Parameters..."), dialog -> {
            enter(dialog, "Search", "k");
            Robot.click(dialog, "OK");
        });
        Robot.settle(editor);
        assertTrue(Robot.shows("It takes the experiment Run_7."));
        run(editor, 0);
        Robot.click(Leaven.shell(), "Apply Fit");
        assertTrue(editor.document().text().contains("\"0.8 1/h\""));
        assertFalse(editor.results().isStale(study(editor, 0)));
        editor.document().undo();
        assertFalse(editor.results().isStale(study(editor, 0)));
        Files.writeString(table, "\n3,1", StandardOpenOption.APPEND);
        Robot.await("the mark", () -> Robot.shows("Stale: The design or its data"));
    }

    @Test
    void aTableOfInputsAloneMakesAnExperimentAndMeasurementsCanBeRemoved() throws IOException {
        Path table = Files.writeString(folder.resolve("log.csv"), "time (h),k (1/h)\n0,1\n2,1\n4,1\n");
        DesignEditor editor = open("<measurement series='glucose'><point time='1 h' value='5 g/L'/></measurement>");
        ImportWizardTest.withWizard(editor, dialog -> {
            ImportWizardTest.field(dialog, Text.class, "data@file").setText(table.toString());
            ImportWizardTest.choose(dialog, "import@destination", "Make a new");
            ImportWizardTest.awaitText(dialog, "new experiment 'log'");
            Robot.click(dialog, "Import");
        });
        Robot.await("its run", () -> Robot.shows("is an input"));
        assertEquals(9 * Math.exp(-2), last(Robot.chart(), "Glucose"), 1e-5);
        Robot.tab("Experiments");
        Robot.click(Leaven.shell(), "Remove series");
        assertFalse(editor.document().text().contains("<measurement"));
    }
}
