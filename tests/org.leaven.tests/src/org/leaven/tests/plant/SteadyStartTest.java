package org.leaven.tests.plant;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.design;
import static org.leaven.tests.Designs.edited;
import static org.leaven.tests.Designs.parse;
import static org.leaven.tests.Designs.sample;
import static org.leaven.tests.Designs.warns;
import static org.leaven.tests.Designs.with;
import static org.leaven.tests.plant.Plants.ENDS;
import static org.leaven.tests.plant.Plants.stream;
import static org.leaven.tests.plant.Plants.tank;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;

class SteadyStartTest {
    /** A tank of 2 L with 1 L/h of 10 g/L, in which s decays at 1/h, and so rests at 10/3 g/L. */
    private static Snapshot chemostat(String start, String operation, String... overrides) {
        return design(
                ENDS + tank("a", 2) + stream("in", "a", "name='feed' flow='1 L/h'") + stream("a", "out") + """
            <organism name='cells'><species name='x' unit='g/L' role='biomass'/><species name='s' unit='g/L'/><parameter name='k' value='1 1/h'/>
              <process name='decay' rate='k * s'><coefficient species='s' value='-1'/></process></organism>
            <operation duration='10 h' start='""" + start
                        + "'>" + operation + "</operation>",
                overrides);
    }

    /** From 10/3 to 5 g/L, at 2/h. */
    private static void assertStep(Snapshot design) {
        assertArrayEquals(new double[] {10.0 / 3, 5 - 5.0 / 3 * Math.exp(-2)}, sample(design, "a.s", 0, HOUR), 1e-5);
        assertEquals(List.of(), ENGINE.run(design).warnings());
    }

    @Test
    void aRunStartsFromTheSteadyStateOfItsOwnValues() {
        assertArrayEquals(new double[] {5, 5}, sample(chemostat("steady", "", "feed=2 L/h"), "a.s", 0, HOUR), 1e-7);
        assertStep(chemostat("steady", "<schedule target='feed'><point time='0 h' value='2 L/h'/></schedule>"));
        assertStep(chemostat("steady", "<event name='e' at='0 h'><change target='feed' to='2 [L/h]'/></event>"));
    }

    @Test
    void fromTheSavedSteadyStateAnOverrideIsAStep() {
        assertStep(chemostat("saved-steady", "", "feed=2 L/h"));
    }

    @Test
    void aFormulaIsReadAtTimeZero() {
        assertNear(
                5,
                sample(
                        chemostat("steady", "<schedule target='feed' formula='(2 + sin(time / 1 [h])) * 1 [L/h]'/>"),
                        "a.s",
                        0)[0],
                1e-7);
    }

    @Test
    void aControllerStartsSettledAndTotalsStartAtZero() {
        Result result = ENGINE.run(chemostat(
                "steady",
                "<controller name='c' measured='a.s' target='feed' setPoint='5 g/L' gain='0.5 L2/g/h' integralTime='2 h' lowest='0 L/h' highest='9 L/h'/>"
                        + "<output name='passed' formula='feed' integral='true'/>"));
        assertNear(2e-3 / HOUR, result.metric("min.feed"), 1e-6);
        assertNear(0.02, result.metric("final.passed"), 1e-6);
        assertNear(0.2, result.metric("supplied.s"), 1e-6);
        assertTrue(result.metric("balanceError") < 1e-12);
    }

    /** Monod: S = Ks D / (muMax - D). */
    @Test
    void aSingleReactorCanStartSoToo() {
        Snapshot design = parse(
                edited("monod-chemostat", "<operation ", "<operation start='steady' "),
                "dilutionRate=0.25 1/h",
                "muMax=0.5 1/h",
                "Ks=0.2 g/L");
        assertNear(0.2, sample(design, "glucose", 0)[0], 1e-6);
        assertTrue(warns(ENGINE.run(with(design, "initialBiomass=0 g/L")), "steady state that is unstable"));
    }

    @Test
    void anInitialValueThatTheStartReplacesIsSaid() {
        assertTrue(warns(ENGINE.run(chemostat("saved-steady", "", "a.initialS=20 g/L")), "'a.initialS' has no effect"));
        assertTrue(warns(ENGINE.run(chemostat("steady", "", "initialS=20 g/L")), "only says where the search"));
    }

    @Test
    void aVesselThatIsOnlyTransferredWaits() {
        Snapshot design = design(
                ENDS + tank("a", 2) + tank("b", 2, "<concentration species='x' initial='5 g/L'/>")
                        + stream("in", "a", "flow='1 L/h'") + stream("a", "out")
                        + "<organism name='cells'><species name='x' unit='g/L' role='biomass'/><species name='s' unit='g/L'/></organism>"
                        + "<operation duration='10 h' start='steady'><event name='e' at='1 h'><transfer from='b' to='a'/></event></operation>");
        assertArrayEquals(new double[] {1, 3}, sample(design, "a.x", 0, HOUR), 1e-6);
    }
}
