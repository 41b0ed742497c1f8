package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertNear;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Pulses, switches and events, against closed forms. */
class SwitchTest {
    private static final String DECAY = Tanks.process("S * 1 [1/h]", "S=-1");

    /** Each pulse is a minute wide, or less, in a run of 1000 h. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "if(u > 0 and 1 > u, 1, 0); 1",
                "(u >= 0) * (1 >= u); 1",
                "max(0, 1 - abs(u)); 1",
                "max(0, u * (1 - u)); 0.16666666667",
                "exp(-u^2); 1.7724538509",
                "1 / (1 + u^2)^2; 1.5707963268",
                "tanh(u) - tanh(u - 1); 2",
                "1 / (1 + exp(min(500, -u))) / (1 + exp(min(500, u))); 1",
                "if(u > 0, u^3 * exp(-u), 0); 6",
                "if(1 > u^2, sqrt(1 - u^2), 0); 1.5707963268"
            })
    void aShortPulseOfTimeOrOfAStateIsFound(String pulse, double area) {
        String rate = Tanks.process("(" + pulse + ") * 1 [g/L/min]", "P=1");
        String ofTime = "<definition name='u' formula='(time - 617.3 [h]) / 1 [min]'/>";
        assertNear(area, Tanks.batch("P=0", ofTime + rate, 1000, "").metric("final.P"), 3e-5);
        String ofState =
                "<definition name='u' formula='(C - 617.3 [g/L]) * 60 [L/g]'/>" + Tanks.process("1 [g/L/h]", "C=1");
        assertNear(area, Tanks.batch("P=0 C=0", ofState + rate, 1000, "").metric("final.P"), 3e-5);
    }

    @Test
    void aPulseIsFoundInEveryStageAndByEitherIntegrator() {
        String parts =
                """
                <organism name='m'><species name='S' unit='g/L'/><species name='P' unit='g/L'/>%s%s</organism>
                <operation duration='4 h'><concentration species='S' initial='1 g/L'/></operation>""".formatted(DECAY, Tanks.process("if(S > 0.5 [g/L] and 0.501 [g/L] > S, 1 [g/L/h], 0)", "P=1"));
        assertNear(
                Math.log(1.002),
                Designs.ENGINE
                        .run(Designs.design("<reactor type='airlift' circulation='5 m3/h'/>" + parts))
                        .metric("final.P"),
                1e-3);
        Snapshot explicit =
                Designs.design("<reactor type='stirred-tank' volume='1 L'/>" + parts, "integrator=dormand-prince");
        assertNear(Math.log(1.002), Designs.ENGINE.run(explicit).metric("final.P"), 1e-3);
    }

    @Test
    void thePlotOfANarrowPulseHasItsArea() {
        String pulse =
                "<parameter name='u' value='0 g/L/h'/><schedule target='u' formula='1 [g/L/h] * exp(-((time - 5.37 [h]) / 20 [s])^2)'/>";
        Result result =
                Designs.ENGINE.run(Tanks.tank("", "P=0", Tanks.process("u", "P=1"), 12, pulse), 201, Progress.NONE);
        double[] times = result.times();
        double[] u = result.findSeries("u").orElseThrow().values();
        double area = IntStream.range(1, times.length)
                .mapToDouble(i -> (times[i] - times[i - 1]) * (u[i] + u[i - 1]) / 2)
                .sum();
        assertNear(Math.sqrt(Math.PI) * 20 / HOUR, area, 0.02);
    }

    @Test
    void aFormulaThatOnlySeemsToChangeCostsLittle() {
        Result result = Tanks.batch(
                "P=0", Tanks.process("(sin(time / 1 [h])^2 + cos(time / 1 [h])^2) * 1 [g/L/h]", "P=1"), 10, "");
        assertNear(10, result.metric("final.P"), 1e-9);
        assertTrue(result.steps() < 500);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "S > 0.5 [g/L] and 0.50001 [g/L] > S; 1",
                "1e-6 [g/L] > abs(S - 0.5 [g/L]); 1",
                "time >= 5 [h] and 5 [h] >= time; 1",
                "time > 0; 1",
                "time >= 10 [h]; 1",
                "time > 10 [h]; 0",
                "sin(2 * pi * time / 1 [h]) > 0; 10",
                "sin(2 * pi * time / 1 [h]) > 0.999999; 10",
                "sin(2 * pi * time / 1 [h]) * 2 [g/L] > S; 10",
                "1e-4 [g/L] > S; 1"
            })
    void anEventHappensAsOftenAsItsConditionTurnsTrue(String condition, double count) {
        assertEquals(
                count,
                Tanks.batch("S=1 n=0", DECAY, 10, Tanks.counting(condition)).metric("final.n"),
                1e-9);
    }

    @Test
    void aThresholdFarBelowTheStartIsMetOnTime() {
        assertNear(
                Math.log(1e15) * HOUR,
                Tanks.batch("S=1 n=0", DECAY, 400, Tanks.counting("1e-15 [g/L] > S"))
                        .metric("time.e"),
                1e-5);
    }

    @Test
    void eachDepletionCountsOnce() {
        String dose = "<event name='dose' every='3 h'><change target='S' to='S + 1 [g/L]'/></event>";
        Result result = Tanks.batch("S=1 n=0", Tanks.process("1 [g/L/h]", "S=-1"), 11, dose + Tanks.counting("0 >= S"));
        assertEquals(4, result.metric("final.n"), 1e-9);
        assertNear(HOUR, result.metric("time.e"), 1e-6);
    }

    @Test
    void aRateSeesThatASpeciesIsGone() {
        String death = Tanks.process("if(S > 0, 0, X * 1 [1/h])", "X=-1");
        assertNear(
                Math.exp(-3),
                Tanks.batch("S=2 X=1", Tanks.process("1 [g/L/h]", "S=-1") + death, 5, "")
                        .metric("final.X"),
                1e-5);
    }

    @Test
    void aConditionOnZeroThatCannotBeMetIsPointedOut() {
        assertTrue(Designs.warns(Tanks.batch("S=1 n=0", DECAY, 1, Tanks.counting("0 >= S")), "only approaches zero"));
        assertTrue(Designs.warns(Tanks.batch("S=1 n=0", DECAY, 1, Tanks.counting("0 > S")), "Write 0 >= S"));
    }

    @Test
    void noiseAboutAThresholdFiresOnceAtMostAndSaysSo() {
        Result result = Designs.ENGINE.run(Tanks.tank(
                "", "S=0 n=0", Tanks.process("(1 [g/L] - S) * 1 [1/h]", "S=1"), 500, Tanks.counting("S >= 1 [g/L]")));
        assertTrue(result.metric("final.n") <= 1);
        assertEquals(result.metric("final.n") == 1, Designs.warns(result, "only within the tolerance"));
    }

    @Test
    void aRunRestsOnASwitchThatBothSidesDriveItToAndLeavesItAgain() {
        String supply = Tanks.process("if(0.5 [g/L] > S and 6 [h] > time, 2 [g/L/h], 0)", "S=1 P=1");
        Result result = Tanks.batch("S=1 P=0", DECAY + supply, 7, "");
        assertNear(0.5 * (6 - Math.log(2)), result.metric("final.P"), 1e-4);
        assertNear(0.5 / Math.E, result.metric("final.S"), 1e-4);
        assertTrue(Designs.warns(result, "rests on a switch"));
        assertTrue(result.steps() < 500);
    }

    @Test
    void twoEventsKeepANarrowBand() {
        String band = """
                <parameter name='u' value='0 g/L/h'/>
                <event name='on' when='0.9 [g/L] > S'><change target='u' to='2 [g/L/h]'/><change target='n' to='n + 1 [g/L]'/></event>
                <event name='off' when='S > 0.901 [g/L]'><change target='u' to='0'/></event>""";
        Snapshot design = Tanks.tank("", "S=1 n=0", Tanks.process("u - 1 [g/L/h]", "S=1"), 0.301, band);
        assertEquals(
                101, Designs.ENGINE.run(Designs.with(design, "tolerance=1e-3")).metric("final.n"), 1e-9);
    }
}
