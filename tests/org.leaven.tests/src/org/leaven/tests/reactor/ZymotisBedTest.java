package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.run;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class ZymotisBedTest {
    private static final double BEST_RATE =
            7.483e7 * Math.exp(-70225 / (8.314 * 311.16)) / (1 + 1.3e47 * Math.exp(-283356 / (8.314 * 311.16)));

    /** The row for tN = 20 h holds what the paper's equations give; the paper prints 23.0 h. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.3242, 0.125, 10, 0.00352, 21.8, 0.904
            0.0811, 0.125, 10, 0.00116, 82.7, 0.868
            0.1621, 0.125, 10, 0.00210, 42.2, 0.883
            0.6484, 0.125, 10, 0.00538, 11.4, 0.929
            0.3242, 0.031, 10, 0.00098, 16.9, 0.889
            0.3242, 0.062, 10, 0.00186, 19.3, 0.895
            0.3242, 0.187, 10, 0.00508, 23.2, 0.908
            0.3242, 0.125,  0, 0.00520, 20.2, 0.849
            0.3242, 0.125, 20, 0.00269, 22.8, 0.929
            0.3242, 0.125, 30, 0.00218, 23.5, 0.943
            """)
    void theKineticLimitGivesTable3(
            double rate, double maximum, int downtime, double productivity, double hours, double share) {
        Result result = run(
                "zymotis",
                "A=" + 7.483e7 * rate / HOUR / BEST_RATE + " 1/s",
                "Xm=" + maximum,
                "downtime=" + downtime + " h");
        double time = result.metric("limitHarvestTime");
        double best = result.metric("max.limitProductivity");
        assertEquals(hours, time / HOUR, 0.11);
        assertEquals(productivity, best * HOUR, 1e-5);
        assertEquals(share, (best * (time + downtime * HOUR) + 0.001) / maximum, 0.003);
    }

    @Test
    void withoutHeatTheBedGrowsAtTheKineticLimit() {
        Result result = run("zymotis", "Y=0 J/kg");
        assertNear(Math.log(9 * 124) / BEST_RATE, result.metric("t90"), 1e-4);
        assertNear(result.metric("limitHarvestTime"), result.metric("bestHarvestTime"), 1e-4);
    }

    @Test
    void aSteadySourceGivesTheParabolaAcrossAndTheLineAlong() {
        String steady = Designs.edited("zymotis", "mu * biomass * (1 - biomass / Xm)", "1e-7 [1/s]");
        double source = 455 * 8.366e6 * 1e-7;
        double across = source * 0.03 * (0.03 / (2 * (0.35 * 0.0206 + 0.65 * 0.3)) + 1 / 95.0);
        Result slab = Designs.ENGINE.run(Designs.parse(steady, "airVelocity=0 m/s", "duration=100 h"));
        assertNear(across / 3, slab.metric("final.peakTemperature") - 311.15, 1e-4);
        Result column = Designs.ENGINE.run(Designs.parse(steady, "plates=false", "duration=100 h"));
        assertNear(
                source * 2.5 / (1.14 * (1180 + 0.00246 * 2414300) * 0.01),
                column.metric("final.peakTemperature") - 311.15,
                1e-4);
    }

    @Test
    void thickerSlabsRunHotterAndNoPlatesHottest() {
        double thin = run("zymotis", "halfSpacing=2 cm").metric("max.peakTemperature");
        double thick = run("zymotis", "halfSpacing=8 cm").metric("max.peakTemperature");
        assertTrue(thin < thick && thick < run("packed-bed").metric("max.peakTemperature"));
    }

    @Test
    void theBestHarvestTimeIsFoundEvenAfterT90() {
        Result stopped = run("zymotis");
        assertTrue(stopped.metric("bestHarvestTime") > stopped.metric("t90"));
        assertNear(
                run("zymotis", "stopAtHarvest=false", "duration=60 h").metric("bestHarvestTime"),
                stopped.metric("bestHarvestTime"),
                1e-3);
    }

    @Test
    void anOverheatedBedIsAnOrdinaryResult() {
        Result result = run("packed-bed", "airVelocity=0 m/s");
        assertFalse(result.metrics().containsKey("t90"));
        assertTrue(Designs.warns(result, "overheats"));
        double capacity = 0.35 * 1.14 * (1180 + 0.00246 * 2414300) + 455 * 2500;
        assertNear(
                455 * 8.366e6 * (result.metric("final.biomass") - 0.001) / capacity,
                result.metric("final.meanTemperature") - 311.15,
                1e-6);
    }

    @Test
    void thePlateOfTable4IsThatOfFiveCentimetres() {
        Result result = run("zymotis", "halfSpacing=5 cm");
        assertNear(2680, result.metric("plateDuty"), 2e-3);
        assertNear(1275, result.metric("reynolds"), 2e-3);
        assertTrue(Designs.warns(result, "Blasius"));
    }

    @Test
    void convergesFasterThanSecondOrder() {
        DoubleUnaryOperator t90 =
                refinement -> run("zymotis", "halfSpacing=5 cm", "tolerance=1e-8", "refinement=" + refinement)
                        .metric("t90");
        double fine = t90.applyAsDouble(2);
        assertTrue(Math.abs(t90.applyAsDouble(0.5) - fine) > 8 * Math.abs(t90.applyAsDouble(1) - fine));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 1", "0.3, 8", "5, 1", "5, 8"})
    void theDefaultMeshHoldsAwayFromTheExample(double height, double centimetres) {
        Snapshot design =
                Designs.example("zymotis", "bedHeight=" + height + " m", "halfSpacing=" + centimetres + " cm");
        Result fine = Designs.ENGINE.run(Designs.with(design, "refinement=2"));
        assertNear(fine.metric("t90"), Designs.ENGINE.run(design).metric("t90"), 1.5e-3);
        assertEquals(
                fine.metric("max.peakTemperature"), Designs.ENGINE.run(design).metric("max.peakTemperature"), 0.1);
    }
}
