package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Runs that rest on a switch. Each expected value is that of a switch that flicks to and fro, with its duty from a balance. */
class SlidingTest {
    /** S is used at 1 g/L/h and supplied at 5 g/L/h while u is 1, so u is 1 for a fifth of the time. */
    private static final String SUPPLY = Tanks.process("1 [g/L/h]", "S=-1") + Tanks.process("u * 5 [g/L/h]", "S=1");

    private static final String SWITCH =
            "<parameter name='u' value='0'/><schedule target='u' formula='if(1 [g/L] > S, 1, 0)'/>";
    private static final String FEEDBACK = "<schedule target='feedRate' formula='if(1 [g/L] > S, 1 [L/h], 0)'/>";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "u; 0.2",
                "u^2; 0.2",
                "u / (0.25 + u); 0.16",
                "2^(3 * u); 2.4",
                "if(u > 0.9, 1, 0); 0.2",
                "u * (1 [g/L] > S); 0.2",
                "u * (S / 1 [g/L] - 1 > 0); 0",
                "if(1 [g/L] > S, if(1 [g/L] > S, 0, 1), 0); 0"
            })
    void aRateIsTheMeanOfItsTwoSides(String rate, double mean) {
        Result result = Tanks.batch("S=2 P=0", SUPPLY + Tanks.process("(" + rate + ") * 1 [g/L/h]", "P=1"), 11, SWITCH);
        double before = rate.startsWith("2^") ? 1 : 0;
        assertEquals(before + 10 * mean, result.metric("final.P"), 1e-5);
        assertNear(0.2, result.metric("max.u"), 1e-5);
        assertTrue(Designs.warns(result, "rests on a switch"));
    }

    @Test
    void twoSchedulesOnOneThresholdSwitchTogether() {
        String strength = "<schedule target='feedS' formula='if(S >= 1 [g/L], 0, 101 [g/L])'/>";
        Result result = Designs.ENGINE.run(Tanks.tank(
                "mode='fed-batch'",
                "S=1",
                Tanks.process("q", "S=-1"),
                10,
                FEEDBACK + strength
                        + "<parameter name='q' value='0 g/L/h'/><schedule target='q' formula='1 [g/h] / volume'/>"));
        assertNear(1.1e-3, result.metric("final.volume"), 1e-6);
        assertNear(0.01e-3 / HOUR, result.metric("max.feedRate"), 1e-4);
    }

    /** The demand is 0.1 time g/L/h, so the mean of u passes 0.5 after 25 h, and the supply falls behind after 50 h. */
    @Test
    void eventsReadTheMeanAndTheRunLeavesTheSwitchInTheEnd() {
        String organism = Tanks.process("0.1 [g/L/h2] * time", "S=-1") + Tanks.process("u * 5 [g/L/h]", "S=1");
        Result result = Tanks.batch("S=2 n=0", organism, 52, SWITCH + Tanks.counting("u > 0.5"));
        assertNear(25 * HOUR, result.metric("time.e"), 1e-4);
        assertEquals(1, result.metric("final.n"), 1e-9);
        assertNear(0.8, result.metric("final.S"), 1e-4);
        assertEquals(1, result.warnings().size(), result.warnings()::toString);
        assertTrue(result.steps() < 300);
    }

    @Test
    void twoSwitchesAreRestedOnAtOnce() {
        String second = Tanks.process("1 [g/L/h]", "T=-1") + Tanks.process("if(1 [g/L] > T, 2 [g/L/h], 0)", "T=1 P=1");
        Result result = Tanks.batch("S=2 T=3 P=0", SUPPLY + second, 10, SWITCH);
        assertNear(8, result.metric("final.P"), 1e-5);
        assertNear(0.2, result.metric("final.u"), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"beads-plant, ammonium, feedAmmonium, mM", "whey-airlift, lactose, feedLactose, g/L"})
    void aReactorWithManyCellsRestsOnItsThreshold(String example, String species, String feed, String unit) {
        String schedule = "<schedule target='%s' formula='if(0.5 [%3$s] > %2$s, 60 [%3$s], 0)'/></operation>"
                .formatted(feed, species, unit);
        Snapshot design = Designs.parse(
                Designs.edited(example, "</operation>", schedule),
                "duration=3 d",
                feed.replace("feed", "initial") + "=3 " + unit);
        Result result =
                Designs.ENGINE.run(example.startsWith("whey") ? Designs.with(design, "feedRate=2 L/h") : design);
        assertNear(0.5, result.metric("final." + species), 1e-4);
        assertTrue(result.metric("final." + feed) > 0.5 && result.metric("final." + feed) < 30);
        assertTrue(result.steps() < 3000, result.steps() + " steps");
    }

    @Test
    void anExplicitIntegratorSaysAtOnceThatItCannot() {
        Snapshot design = Designs.with(Tanks.tank("", "S=2", SUPPLY, 11, SWITCH), "integrator=dormand-prince");
        assertContains(
                assertThrows(RunException.class, () -> Designs.ENGINE.run(design))
                        .getMessage(),
                "At t = 1 h",
                "rodas");
    }

    @ParameterizedTest
    @CsvSource({
        "1 - cos(time / 1 [h]), 1.1, 0.4",
        "time / 10 [h], 1, 0.2",
        "1e-9 * exp(2 * time / 1 [h]), 1, 0.09703304"
    })
    void aDemandNearZeroNeverShowsTheFullSupply(String demand, double start, double most) {
        Result result = Tanks.batch(
                "S=" + start,
                Tanks.process("(" + demand + ") * 1 [g/L/h]", "S=-1") + Tanks.process("u * 5 [g/L/h]", "S=1"),
                10,
                SWITCH + "<event name='alarm' when='u > 0.5' stop='true'/>");
        assertEquals(10 * HOUR, result.end().si());
        assertNear(most, result.metric("max.u"), 1e-4);
        assertEquals(0, result.metric("min.u"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"S > 1 [g/L], 0", "S >= 1 [g/L], 2", "1 [g/L] > S, 1"})
    void aConditionOnTheThresholdSeesTheThresholdItself(String condition, int count) {
        Result result = Tanks.batch(
                "S=0.5 P=0",
                SUPPLY,
                5,
                SWITCH + "<event name='halve' at='1 h'><change target='S' to='S / 2'/></event>"
                        + "<event name='count' when='" + condition + "'><change target='P' to='P + 1 [g/L]'/></event>");
        assertEquals(count, result.metric("final.P"), 1e-9);
    }

    @Test
    void anEventReadsTheMeanThatAnEarlierOneHasJustChanged() {
        Result result = Tanks.batch(
                "S=1 X=2 P=0",
                Tanks.process("X * 1 [1/h]", "S=-1") + Tanks.process("u * 5 [g/L/h]", "S=1"),
                2,
                SWITCH + "<event name='halve' at='1 h'><change target='X' to='X / 2'/></event>"
                        + "<event name='read' at='1 h'><change target='P' to='u * 1 [g/L]'/></event>");
        assertNear(0.2, result.metric("final.P"), 1e-5);
    }

    /** On the switch, dS/dt = mu(S) (6 g/L - S), whose eigenvalue is -mu(6 g/L). */
    @Test
    void aTurbidostatHasTheEigenvalueOfItsMotionAlongTheSwitch() {
        Snapshot design = Designs.parse(Designs.edited(
                "monod-chemostat",
                "</operation>",
                "<schedule target='dilutionRate' formula='if(biomass > 2 [g/L], 1 [1/h], 0)'/></operation>"));
        assertNear(
                -0.5 * 6 / 6.2 / HOUR,
                Designs.ENGINE.steadyState(design, Progress.NONE).slowestRate(),
                1e-4);
    }
}
