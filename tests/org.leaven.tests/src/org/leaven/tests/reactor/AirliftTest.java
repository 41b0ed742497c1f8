package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.run;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class AirliftTest {
    /** Ten stages of 1 L each, passed in 1 s each. */
    private static Snapshot equalStages(String... overrides) {
        Snapshot loop = Designs.example(
                "airlift-tracer",
                "stages=10",
                "bottomVolume=1 L",
                "riserVolume=3 L",
                "topVolume=1 L",
                "downcomerVolume=5 L",
                "riserHoldup=0",
                "downcomerHoldup=0",
                "circulation=1 L/s",
                "duration=60 s");
        return Designs.with(loop, overrides);
    }

    /** A molecule has made a Poisson number of hops, and is in the stage that this number gives around the loop. */
    private static double closedForm(int stage, double time) {
        PoissonDistribution hops = new PoissonDistribution(time);
        return IntStream.range(0, 30)
                .mapToDouble(lap -> hops.probability(stage + 10 * lap))
                .sum();
    }

    @Test
    void aPulseFollowsTheTanksInSeriesResponse() {
        double[] times = {0.5, 2, 4, 9, 14, 30};
        double[] tracer = Designs.sample(equalStages(), "tracer", times);
        for (int i = 0; i < times.length; i++) {
            assertEquals(closedForm(4, times[i]), tracer[i], 1e-6);
        }
    }

    @Test
    void theMixingTimeIsWhenTheLastStageComesWithinFivePercent() {
        double mixed = Designs.ENGINE.run(equalStages("tracerTime=7 s")).metric("mixingTime");
        assertEquals(
                0.05,
                IntStream.range(0, 10)
                        .mapToDouble(stage -> Math.abs(10 * closedForm(stage, mixed) - 1))
                        .max()
                        .orElseThrow(),
                1e-5);
        assertTrue(Designs.warns(Designs.ENGINE.run(equalStages("duration=5 s")), "not mixed"));
    }

    @Test
    void strongBackFlowMakesOneTankOfTheRiser() {
        assertNear(Math.exp(-0.1) / 5, Designs.sample(equalStages("backFlow=1000"), "tracer", 0.5)[0], 5e-3);
    }

    @Test
    void holdUpsFollowFromTheHeights() {
        Result result = run("whey-airlift", "holdupFrom=heights", "aeratedHeight=1 m", "liquidHeight=0.92 m");
        double riser = result.metric("riserHoldup");
        assertNear(0.89 * riser, result.metric("downcomerHoldup"), 1e-12);
        assertNear(0.08, (7.85 * riser + 1.92 * 0.89 * riser) / (7.85 + 1.92), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 16, 200})
    void meanProfilesDoNotDependOnTheStages(int stages) {
        Result result = run("whey-airlift", "stages=" + stages, "duration=12 h", "backFlow=0.5");
        assertNear(1.60546, result.metric("final.biomass"), 1e-4);
        assertEquals(0, result.metric("balanceError"), 1e-10);
    }

    @Test
    void oxygenIsBalancedAsInTheTankAndFallsAlongAnUnaeratedDowncomer() {
        String text = Designs.text("putida-oxygen")
                .replaceFirst(
                        "(?s)<reactor.*?/>",
                        "<reactor type='airlift' circulation='5.865 m3/h' kLa='60 1/h' oxygenSaturation='0.236 mM'/>");
        assertNear(0.0534348, Designs.ENGINE.run(Designs.parse(text)).metric("min.oxygen"), 1e-4);
        Result starved =
                Designs.ENGINE.run(Designs.parse(text, "downcomerKla=0 1/h", "circulation=0.5 m3/h"), 2, Progress.NONE);
        double[] oxygen = starved.profiles().get(1).values()[1];
        assertNear(starved.metric("final.our") * 1.67e-3 * 0.931 / (0.5 / 3600), oxygen[7] - oxygen[15], 0.03);
    }
}
