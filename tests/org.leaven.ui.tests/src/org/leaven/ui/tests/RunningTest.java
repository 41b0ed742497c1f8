package org.leaven.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.ui.IFileEditorInput;
import org.junit.jupiter.api.Test;
import org.leaven.data.plot.Figure;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.ReactorExtension;
import org.leaven.engine.Result;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Study;
import org.leaven.model.Variation;
import org.leaven.model.io.UserFiles;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.UnitSpec;
import org.leaven.ui.Leaven;
import org.leaven.ui.chart.FigureExport;
import org.leaven.ui.compare.NewComparison;
import org.leaven.ui.editor.DesignEditor;
import org.leaven.ui.start.Welcome;
import org.leaven.ui.workspace.Editors;
import org.leaven.ui.workspace.WorkspaceFiles;

class RunningTest extends InWorkbench {
    private static double last(double[] values) {
        return values[values.length - 1];
    }

    @Test
    void theWelcomePageOpensAnExampleThatRunsAndIsPlotted() {
        Welcome.open();
        Robot.await("the examples", () -> Robot.shows("Gel beads"));
        Robot.click(Leaven.shell(), "Whey in an airlift");
        DesignEditor editor = DesignEditor.active().orElseThrow();
        Robot.settle(editor);
        assertEquals(2.36256, last(Robot.plotted("Biomass")), 1e-4);
        assertEquals(
                Leaven.ENGINE
                        .run(Leaven.ENGINE
                                .load(WorkspaceFiles.path(editor.file()))
                                .withAllSeries())
                        .metrics(),
                editor.runner().latest().orElseThrow().result().metrics());
    }

    @Test
    void curvesStayOnTheirAxesAfterADeferredLayout() {
        Robot.open(Robot.copy("yeast-carrier", folder));
        Robot.tab("Series");
        Chart chart = Robot.chart();
        Point size = chart.getSize();
        chart.setLayoutDeferred(true);
        chart.setSize(size.x - 60, size.y);
        chart.setLayoutDeferred(false);
        Robot.pause(50);
        IAxis time = chart.getAxisSet().getXAxis(0);
        assertEquals(chart.getPlotArea().getSize().x, time.getPixelCoordinate(time.getRange().upper), 1);
        chart.setSize(size);
    }

    @Test
    void theSliderRunsLiveAndKeepsThePreviousCurve() {
        DesignEditor editor = Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.input(Text.class, "@dilutionRate").notifyListeners(SWT.FocusIn, new Event());
        Scale slider = Robot.find(Leaven.shell(), Scale.class, Scale::isEnabled);
        for (int position : new int[] {80, 50}) {
            slider.setSelection(position);
            slider.notifyListeners(SWT.Selection, new Event());
            Robot.settle(editor);
        }
        assertEquals("0.125 1/h", Robot.input(Text.class, "@dilutionRate").getText());
        assertEquals(0.2 * 0.125 / 0.375, last(Robot.plotted("Glucose")), 1e-4);
        assertEquals(4.9, last(Robot.plotted("")), 1e-4);
        editor.document().undo();
        assertFalse(editor.isDirty());
    }

    @Test
    void withoutLiveModeResultsGoStaleUntilARunWhichCanBeCancelled() {
        Path slow = folder.resolve("slow.leaven");
        UserFiles.write(
                slow, Robot.example("airlift-tracer").replace("</design>", "<solver tolerance='1e-12'/></design>"));
        DesignEditor editor = Robot.open(slow);
        editor.runner().setLive(false);
        Robot.type(Robot.input(Text.class, "@stages"), "2000");
        Robot.settle(editor);
        assertTrue(Robot.shows("Stale: The design has changed"));
        Robot.menu("Run", "Run Design");
        Robot.await(
                "the progress bar",
                () -> Robot.all(Leaven.shell(), Button.class)
                        .anyMatch(button -> button.getText().equals("Stop")));
        Robot.click(Leaven.shell(), "Stop");
        Robot.settle(editor);
        assertTrue(Robot.shows("Stale: Stopped."));
        Robot.type(Robot.input(Text.class, "@stages"), "8");
        Robot.menu("Run", "Run Design");
        Robot.settle(editor);
        assertFalse(Robot.shows("Stale"));
    }

    @Test
    void profilesFollowTheTimeSliderAndMetricsAreListed() {
        Robot.open(Robot.copy("beads-plant", folder));
        Robot.tab("Profiles");
        assertEquals(11, last(Robot.plotted("100 d")), 0.01);
        Scale time = Robot.find(Leaven.shell(), Scale.class, Scale::isEnabled);
        time.setSelection(0);
        time.notifyListeners(SWT.Selection, new Event());
        assertEquals(4e-3, last(Robot.plotted("0 d")), 1e-12);
        Robot.open(Robot.copy("zymotis", folder));
        assertTrue(Robot.shows("16."));
        Robot.tab("Metrics");
        assertTrue(Robot.shows("Blasius") && Robot.lists("imbalance"));
        Robot.tab("Series");
    }

    @Test
    void figuresExportAsPngSvgAndCsvAndToTheClipboard() throws IOException {
        Result result = Robot.open(Robot.copy("whey-batch", folder))
                .runner()
                .latest()
                .orElseThrow()
                .result();
        Figure figure = new ResultFigures("Whey", result).overTime(result.series());
        List.of("png", "svg", "csv").forEach(kind -> FigureExport.save(figure, kind, folder.resolve("f." + kind)));
        ImageData image = new ImageData(folder.resolve("f.png").toString());
        assertTrue(IntStream.range(0, image.height)
                .anyMatch(y ->
                        image.palette.getRGB(image.getPixel(image.width / 2, y)).equals(new RGB(0xD5, 0x5E, 0))));
        assertTrue(Files.readString(folder.resolve("f.svg")).contains("Lactose, measured"));
        assertTrue(Files.readString(folder.resolve("f.csv")).contains("Lactose,0,28.5"));
        FigureExport.actions(() -> Optional.of(figure)).getLast().run();
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        assertTrue(String.valueOf(clipboard.getContents(TextTransfer.getInstance()))
                .contains("Lactose\t0\t28.5"));
        clipboard.dispose();
    }

    @Test
    void theWizardMakesADesignThatRunsForEveryReactor() {
        for (ReactorExtension reactor : Leaven.ENGINE.catalog().reactors()) {
            Robot.withDialog("New Design", () -> Robot.menu("File", "New Design..."), dialog -> {
                Robot.choose(dialog, reactor.label());
                Robot.click(dialog, "Finish");
            });
            DesignEditor editor = DesignEditor.active().orElseThrow();
            Robot.settle(editor);
            Snapshot design = editor.runner().latest().orElseThrow().design();
            assertTrue(Stream.concat(
                            Stream.of(design), design.plant().units().stream().map(UnitSpec::asRead))
                    .anyMatch(one -> one.reactor().equals(reactor.id())));
            List.of("Organisms", "Support", "Operation").forEach(Robot::tab);
            assertTrue(Robot.chart().getSeriesSet().getSeries().length > 0);
        }
    }

    @Test
    void beadsAndSludgeAreComparedSavedAndReopened() throws CoreException {
        Robot.open(Robot.copy("beads-plant", folder));
        Robot.open(Robot.copy("sludge-plant", folder));
        Robot.withDialog("Compare Designs", () -> Robot.menu("Run", "Compare Designs..."), dialog -> {
            Robot.tick(dialog, "sludge-plant", false);
            Robot.tick(dialog, "beads-plant", true);
            Robot.tick(dialog, "sludge-plant", true);
            Robot.click(dialog, "Finish");
        });
        Robot.await("the comparison", () -> Robot.lists("volume"));
        assertEquals(List.of("volume", "m3", "625", "34884", "5481.4"), row("volume"));
        assertEquals(0.463, last(Robot.plotted("beads-plant")), 0.002);
        Robot.choose(Leaven.shell(), "sludge-plant");
        Robot.menu("File", "Save");
        IFile saved = ((IFileEditorInput) Leaven.page().getActiveEditor().getEditorInput()).getFile();
        Leaven.page().closeAllEditors(false);
        Editors.open(saved);
        Robot.await("the comparison", () -> Robot.lists("volume"));
        assertEquals(List.of("volume", "m3", "625", "-98.21", "34884"), row("volume"));
    }

    private static List<String> row(String id) {
        TableItem item = Robot.all(Leaven.shell(), Table.class)
                .flatMap(table -> Arrays.stream(table.getItems()))
                .filter(one -> one.getText().equals(id))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, item.getParent().getColumnCount())
                .mapToObj(item::getText)
                .toList();
    }

    @Test
    void aPinnedRunIsComparedWithTheChangedDesign() {
        DesignEditor editor = Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.menu("Run", "Pin This Run");
        Robot.type(Robot.input(Text.class, "@dilutionRate"), "0.4 1/h");
        Robot.menu("File", "Save");
        NewComparison.of(List.of(
                WorkspaceFiles.files(WorkspaceFiles.root().getProject(WorkspaceFiles.PINNED))
                        .getFirst(),
                editor.file()));
        Robot.await("the comparison", () -> Robot.lists("final.glucose"));
        assertEquals("300", row("final.glucose").getLast());
        Robot.tab("Inputs that differ");
        assertEquals(List.of("dilutionRate", "0.25 1/h", "0.4 1/h"), row("dilutionRate"));
    }

    @Test
    void aSavedStudyRunsAndSoDoesANewOne() {
        DesignEditor editor = Robot.open(Robot.copy("monod-chemostat", folder));
        Robot.tab("Studies");
        Robot.click(Leaven.shell(), "Run Study");
        Robot.await(
                "the optimum",
                () -> Robot.lists("reactorProductivity")
                        && editor.studyJob().findings().isPresent());
        assertEquals(
                0.5 * (1 - Math.sqrt(0.2 / 10.2)),
                Robot.find(Leaven.shell(), Chart.class, any -> true)
                        .getSeriesSet()
                        .getSeries()[1]
                        .getXSeries()[0],
                1e-4);
        Robot.click(Leaven.shell(), "Sweep");
        Robot.settle(editor);
        assertTrue(Robot.shows("varies nothing") && Robot.shows("no result yet"));
        editor.document().edit("Vary", edits -> {
            Variation variation = LeavenFactory.eINSTANCE.createVariation();
            variation.setParameter("feedGlucose");
            variation.setValues("2..10 g/L:3");
            edits.add(editor.document().design().orElseThrow().getStudies().getLast(), variation);
        });
        Robot.settle(editor);
        Robot.click(Leaven.shell(), "Run Study");
        Robot.await("the sweep", () -> editor.studyJob().findings().isPresent());
        Robot.choose(Leaven.shell(), "final.biomass");
        assertArrayEquals(new double[] {0.9, 2.9, 4.9}, Robot.plotted("final.biomass"), 1e-4);
    }

    @Test
    void everyKindOfStudyHasAChartAndCanBeCancelled() {
        for (String example : List.of("putida-stirred", "monod-chemostat", "ishigami")) {
            DesignEditor editor = Robot.open(Robot.copy(example, folder));
            Robot.tab("Studies");
            for (Study study : editor.document().design().orElseThrow().getStudies()) {
                Robot.choose(Leaven.shell(), study.getName());
                Robot.settle(editor);
                Robot.click(Leaven.shell(), "Run Study");
                if (example.equals("ishigami")) {
                    Robot.menu("Run", "Stop");
                    Robot.await("the stop", () -> Robot.shows("Stopped."));
                } else {
                    Robot.await(
                            study.getName(),
                            () -> !editor.studyJob().calculation().isRunning());
                    assertFalse(
                            editor.studyJob().findings().orElseThrow().figures().isEmpty());
                    Robot.pause(50);
                }
            }
        }
    }

    @Test
    void theMenusHoldOnlyLeavensOwnAndHelpWorks() {
        assertEquals(
                List.of("&File", "&Edit", "&Run", "&Data", "&View", "&Window", "&Help"),
                Arrays.stream(Leaven.shell().getMenuBar().getItems())
                        .map(MenuItem::getText)
                        .toList());
        Robot.withDialog(
                "About Leaven", () -> Robot.menu("Help", "About Leaven"), dialog -> Robot.click(dialog, "Close"));
    }
}
