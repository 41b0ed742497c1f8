package org.leaven.tests.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.data.Findings;
import org.leaven.data.plot.Band;
import org.leaven.data.plot.EventMark;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.render.SvgFigure;
import org.leaven.data.report.FindingsFormat;
import org.leaven.data.report.PlotLayout;
import org.leaven.data.report.Residuals;
import org.leaven.data.report.ResultTables;
import org.leaven.data.report.RunPlot;
import org.leaven.data.report.RunReport;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.Design;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.ExecutionOptions;
import org.leaven.study.execution.InputDigest;
import org.leaven.study.execution.Studies;
import org.leaven.study.fit.ExperimentFindings;
import org.leaven.tests.Designs;

/** Plots and reports of glucose that decays from 9 g/L at 0.5 1/h, and is set back to that at 2 h. */
class PlotTest {
    private static final String DESIGN = """
            <design format='2' name='Decay &lt;b&gt;' description='First order &lt;script&gt;'>
              <reactor type='stirred-tank' mode='batch' volume='1 L'/>
              <organism name='cells'>
                <species name='biomass' unit='g/L' role='biomass'/>
                <species name='glucose' label='Sugar &lt;i&gt;' unit='g/L' molarMass='180 g/mol'/>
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
    private static final String EXPERIMENT = "<experiment name='one'><data file='run.csv'/></experiment>";
    private static final String FIT = "<fit name='F'><variation parameter='k'/></fit>";

    @TempDir
    Path folder;

    private ModelFile file(String more) {
        return ModelFile.parse(folder.resolve("d.leaven").toString(), DESIGN.formatted(more), Designs.ENGINE.catalog());
    }

    private static RunPlot plot(ModelFile file) {
        Snapshot design = Snapshot.of(file);
        return new RunPlot(
                design,
                Designs.ENGINE.run(design.withAllSeries(), 5, Progress.NONE),
                PlotLayout.saved(file.root()).orElseThrow());
    }

    private static Findings study(ModelFile file) {
        return Studies.run(
                Designs.ENGINE,
                file,
                Studies.saved(file).getFirst(),
                same -> same,
                ExecutionOptions.here(Progress.NONE));
    }

    private void writeTable() throws IOException {
        Files.writeString(
                folder.resolve("run.csv"),
                "time (h),glucose (mg/L),glucose sd\n0.5,7000,100\n1,5500,200\n3,5400,300\n4,3400,\n");
    }

    @Test
    void eachPanelHasItsUnitAndScaleAndEventsAreMarked() {
        LinePlot plot = plot(file(
                        "<panel unit='mM' scale='log'><curve series='glucose'/></panel><panel><curve series='uptake'/><curve series='biomass'/></panel>"))
                .plot("")
                .orElseThrow();
        assertEquals(50 * Math.exp(-0.5), plot.curves().getFirst().at(1), 1e-4);
        assertEquals(
                List.of(true, false), plot.panels().stream().map(LinePlot::logY).toList());
        assertEquals(
                4.5 * Math.exp(-0.5),
                plot.below().getFirst().curves().getFirst().at(3),
                1e-5);
        assertEquals("Biomass (g/L)", plot.below().getFirst().secondLabel());
        assertEquals(List.of(new EventMark("pulse", 2)), plot.events());
        Designs.assertContains(ResultTables.of(plot).toString(), "Biomass,4,1,Biomass (g/L)", "pulse,2,,Event");
    }

    @Test
    void aLayoutThatNoLongerResolvesIsSaidAndStopsNothing() {
        RunPlot plot = plot(
                file(
                        "<panel unit='rpm' ><curve series='gone'/><curve series='glucose'/><curve/></panel><slider parameter='lost'/>"));
        assertEquals(9, plot.plot("").orElseThrow().curves().getFirst().y()[0]);
        Designs.assertContains(plot.notes().toString(), "no series 'gone'", "cannot be shown in 'rpm'");
    }

    @Test
    void aSeriesInKelvinIsNotShiftedToCelsius() {
        ModelFile file = ModelFile.parse(
                "d.leaven",
                DESIGN.formatted("<panel unit='degC'><curve series='dT'/></panel>")
                        .replace(
                                "</operation>",
                                "<output name='dT' formula='temperature - 25 [degC]' unit='K'/></operation>"),
                Designs.ENGINE.catalog());
        assertEquals(5, plot(file).plot("").orElseThrow().curves().getFirst().y()[0], 1e-9);
        Designs.assertContains(plot(file).notes().toString(), "cannot be shown in 'degC'");
    }

    @Test
    void twoSamplesAtAJumpAreBeforeAndAfterIt() {
        Snapshot design = Snapshot.of(
                file(
                        "<measurement series='glucose'><point time='2 h' value='3 g/L'/><point time='2 h' value='10 g/L'/></measurement>"));
        assertArrayEquals(
                new double[] {3 - 9 * Math.exp(-1), 1},
                Residuals.of(Designs.ENGINE, design, Designs.ENGINE.run(design, 5, Progress.NONE), Progress.NONE)
                        .getFirst()
                        .values(),
                1e-4);
    }

    @Test
    void aPredictedKLaCanBePlotted() {
        Result run = Designs.ENGINE.run(
                Designs.example("bench-fermenter").withSeries(List.of("predictedKLa")), 3, Progress.NONE);
        double[] values = run.findSeries("predictedKLa").orElseThrow().values();
        Designs.assertNear(run.metric("kLa"), values[values.length - 1], 1e-9);
        assertTrue(values[0] < values[values.length - 1] / 2, "The cascade raises the stirrer's speed");
    }

    @Test
    void onlyALayoutRaisesTheFormat() {
        Design design = (Design) ModelFile.read(Designs.path("monod-chemostat"), Designs.ENGINE.catalog())
                .root();
        assertTrue(ModelFile.textOf(design).contains("format=\"1\""));
        PlotLayout layout = new PlotLayout(List.of())
                .with("glucose", 0)
                .with("biomass", 1)
                .withLog(1, true)
                .swapped(0, 1);
        layout.saveIn(design, Edits.DIRECT);
        assertTrue(
                ModelFile.textOf(design)
                        .replaceAll("\\s+", " ")
                        .contains(
                                "<panel scale=\"log\"> <curve series=\"biomass\"/> </panel> <panel> <curve series=\"glucose\"/>"));
        assertTrue(ModelFile.textOf(design).contains("format=\"2\""));
    }

    @Test
    void anExperimentHasErrorBarsAndExactResiduals() throws IOException {
        writeTable();
        LinePlot plot = (LinePlot) ExperimentFindings.of(Designs.ENGINE, file(EXPERIMENT), "one", Progress.NONE)
                .figures()
                .getFirst();
        assertArrayEquals(
                new double[] {0.1, 0.2, 0.3, Double.NaN},
                plot.curves().getLast().deviations(),
                1e-12);
        assertArrayEquals(
                new double[] {
                    7 - 9 * Math.exp(-0.25), 5.5 - 9 * Math.exp(-0.5), 5.4 - 9 * Math.exp(-0.5), 3.4 - 9 * Math.exp(-1)
                },
                plot.below().getFirst().curves().getLast().y(),
                1e-5);
    }

    @Test
    void aSweepHasTheCourseOfEachRun() {
        LinePlot plot = (LinePlot)
                study(file("<sweep metrics='final.glucose'><variation parameter='k' values='0.2 1/h,1 1/h'/></sweep>"))
                        .figures()
                        .getLast();
        assertArrayEquals(
                new double[] {9 * Math.exp(-0.2), 9 * Math.exp(-1)},
                plot.curves().stream().mapToDouble(curve -> curve.at(1)).toArray(),
                1e-4);
        assertEquals(List.of(), plot.below());
    }

    @Test
    void anUncertainRateGivesABand() {
        Findings found = study(
                file(
                        "<uncertainty metrics='final.glucose' samples='512'><variation parameter='k' values='0..1 1/h'/></uncertainty>"));
        Band band = ((LinePlot) found.figures().getFirst()).bands().getFirst();
        assertEquals(1, band.x()[15], 1e-9);
        assertEquals(9 * Math.exp(-0.975), band.low()[15], 0.02);
        assertEquals(9 * Math.exp(-0.025), band.high()[15], 0.04);
    }

    @Test
    void keptFindingsAreTheSameAndDamageIsNoticed() throws IOException {
        writeTable();
        Findings found = study(file(FIT + EXPERIMENT));
        byte[] bytes = FindingsFormat.write(found);
        Findings kept = FindingsFormat.read(bytes);
        assertEquals(
                List.of(found.notes(), found.tables(), found.proposals()),
                List.of(kept.notes(), kept.tables(), kept.proposals()));
        assertEquals(
                found.figures().stream().map(SvgFigure::of).toList(),
                kept.figures().stream().map(SvgFigure::of).toList());
        bytes[bytes.length / 2] ^= 1;
        assertThrows(IOException.class, () -> FindingsFormat.read(bytes));
    }

    private String digest(String more, String old, String replacement) {
        Design design = (Design)
                ModelFile.parse("d", DESIGN.formatted(more).replace(old, replacement), Designs.ENGINE.catalog())
                        .root();
        return new InputDigest(Designs.ENGINE.catalog())
                .of(design, design.getStudies().getFirst(), folder);
    }

    @Test
    void aResultDependsOnItsInputsAlone() throws IOException {
        writeTable();
        String before = digest(FIT + EXPERIMENT, "", "");
        assertEquals(
                before,
                digest(
                        FIT + EXPERIMENT + "<sweep/><panel/><slider/><experiment name='empty'/>",
                        "First order",
                        "Other"));
        assertEquals(before, digest(FIT + EXPERIMENT, "name='F'", "name='G'"));
        assertNotEquals(before, digest(FIT + EXPERIMENT, "at='2 h'", "at='3 h'"));
        assertNotEquals(before, digest(FIT + EXPERIMENT, "name='F'", "name='F' weight='scale'"));
        Files.copy(folder.resolve("run.csv"), folder.resolve("moved.csv"));
        assertEquals(before, digest(FIT + EXPERIMENT, "run.csv", "moved.csv"));
        Files.writeString(folder.resolve("run.csv"), "5,1,1\n", StandardOpenOption.APPEND);
        assertNotEquals(before, digest(FIT + EXPERIMENT, "", ""));
    }

    @Test
    void aReportOpensWithASummaryTheDrawingAndTheSavedPlots() {
        ModelFile file = file(
                "<panel><curve series='biomass'/></panel><panel unit='mg/L/h'><curve series='uptake'/></panel><panel><curve series='glucose'/></panel>");
        String html = RunReport.of(Designs.ENGINE, file.root(), Snapshot.of(file), Progress.NONE)
                .toString();
        String opening = html.substring(0, html.indexOf("<h2>Details"));
        Designs.assertContains(
                opening,
                "Sugar &lt;i&gt;: from 9 g/L to 3.31 g/L.",
                "pulse at 2 h",
                "<figcaption",
                "mg/L/h",
                "First order &lt;script&gt;");
        assertFalse(opening.substring(opening.indexOf("class=\"main\"")).contains("Biomass"));
        Designs.assertContains(html, "Constant, and so not plotted: Biomass");
        assertFalse(html.matches("(?s).*<(b|i|script)>.*"));
    }

    @Test
    void aSweepsReportOpensWithItsExtremes() {
        ModelFile file = file("<sweep metrics='final.glucose'><variation parameter='k' values='0..1 1/h:3'/></sweep>");
        String html = Studies.report(Designs.ENGINE, file, Studies.saved(file).getFirst(), same -> same, study(file))
                .toString();
        Designs.assertContains(
                html.substring(0, html.indexOf("<h2>Details")),
                "<td>1.218",
                "<td>k (1/h) 1</td><td>9</td><td>k (1/h) 0</td>",
                "Time courses");
    }
}
