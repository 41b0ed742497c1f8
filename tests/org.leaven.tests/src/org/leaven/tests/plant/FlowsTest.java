package org.leaven.tests.plant;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.edited;
import static org.leaven.tests.Designs.parse;
import static org.leaven.tests.Designs.sample;
import static org.leaven.tests.plant.Plants.ENDS;
import static org.leaven.tests.plant.Plants.plant;
import static org.leaven.tests.plant.Plants.refusal;
import static org.leaven.tests.plant.Plants.stream;
import static org.leaven.tests.plant.Plants.tank;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;

class FlowsTest {
    private static final String FED = ENDS + tank("a", 2) + stream("in", "a", "name='feed' flow='1 L/h'");

    @Test
    void tanksInSeriesEachDivideByTheirOwnFactor() {
        Result result = ENGINE.run(plant(FED + tank("b", 3) + stream("a", "b") + stream("b", "out"), ""));
        assertNear(10.0 / 3, result.metric("final.a.s"), 1e-6);
        assertNear(10.0 / 3 / 4, result.metric("final.out.s"), 1e-6);
        assertNear(1e-3 / HOUR, result.metric("final.out.flow"), 1e-12);
        assertEquals(List.of(), result.warnings());
    }

    /** With r = 3 of the feed going back: 10 + 3 b = 6 a, and 4 a = 7 b. */
    @Test
    void aRecycleIsTheSameAsAFlowOrAsAShare() {
        for (String back : List.of("flow='3 L/h'", "share='75 %'")) {
            Result result = ENGINE.run(plant(
                    FED + tank("b", 3) + "<splitter name='t'/>" + stream("a", "b", "name='forward'") + stream("b", "t")
                            + stream("t", "a", back) + stream("t", "out"),
                    ""));
            assertNear(4e-3 / HOUR, result.metric("final.forward"), 1e-12);
            assertNear(4.0 / 3, result.metric("final.out.s"), 1e-6);
        }
    }

    @Test
    void aBypassMixesByFlow() {
        Result result = ENGINE.run(plant(
                ENDS.replace("name='in'", "name='in' flow='4 L/h'") + tank("a", 3) + "<mixer name='m'/>"
                        + stream("in", "a", "share='75 %'") + stream("in", "m", "share='25 %'") + stream("a", "m")
                        + stream("m", "out"),
                ""));
        assertNear(0.75 * 5 + 0.25 * 10, result.metric("final.out.s"), 1e-6);
    }

    @Test
    void whatIsDrawnTellsWhatFlowsIn() {
        assertNear(
                10.0 / 3,
                ENGINE.run(plant(ENDS + tank("a", 2) + stream("in", "a") + stream("a", "out", "flow='1 L/h'"), ""))
                        .metric("final.out.s"),
                1e-6);
    }

    @Test
    void aTankWhoseOutflowIsGivenFills() {
        assertNear(
                0.052,
                ENGINE.run(plant(FED + stream("a", "out", "flow='0.5 L/h'"), ""))
                        .metric("final.a.volume"),
                1e-9);
    }

    @Test
    void aUnitsOwnFeedsAndEvaporationChangeItsOverflow() {
        Result result = ENGINE.run(plant(
                ENDS
                        + tank("a", 2, "<feed name='water' rate='1 L/h'/><evaporation rate='0.5 L/h'/>")
                        + stream("in", "a", "flow='1 L/h'")
                        + stream("a", "out"),
                ""));
        assertNear(1.5e-3 / HOUR, result.metric("final.out.flow"), 1e-12);
        assertNear(1 / 1.5, result.metric("final.out.x"), 1e-6);
    }

    /** Cells leave with 1 L/h of clear liquid at a tenth of the tank's concentration, and with nothing else. */
    @Test
    void aSeparatorKeepsCellsInTheTank() {
        Result result = ENGINE.run(plant(
                FED + "<separator name='filter' retention='90 %'/>" + stream("a", "filter")
                        + stream("filter.clear", "out") + stream("filter.concentrate", "a", "flow='0.5 L/h'"),
                ""));
        assertNear(10 * (1 - Math.exp(-5)), result.metric("final.a.x"), 1e-6);
        assertNear(10.0 / 3, result.metric("final.out.s"), 1e-6);
        assertTrue(result.metric("balanceError") < 1e-12);
    }

    @Test
    void aScheduledFlowPassesThroughAtOnce() {
        Snapshot design = plant(
                FED + tank("b", 3) + stream("a", "b") + stream("b", "out"),
                "<schedule target='feed' formula='(1 + time / 1 [h]) * 1 [L/h]'/>");
        assertNear(8e-3 / HOUR, sample(design, "out.flow", 7 * HOUR)[0], 1e-12);
    }

    /** b has 10 Q^2 / ((Q + 2) (Q + 3)), which is 3 at Q = 3. */
    @Test
    void aControllerReachesFromOneUnitToAStream() {
        Result result = ENGINE.run(
                plant(
                        FED + tank("b", 3) + stream("a", "b") + stream("b", "out"),
                        "<controller name='c' measured='out.s' target='feed' setPoint='3 g/L' gain='0.5 L2/g/h' integralTime='2 h' lowest='0 L/h' highest='9 L/h'/>"));
        assertNear(3e-3 / HOUR, result.metric("final.feed"), 1e-5);
    }

    @Test
    void aUnitOverridesWhatTheOthersShare() {
        String parts =
                FED + tank("b", 3, "<override parameter='k' value='3 1/h'/>") + stream("a", "b") + stream("b", "out");
        assertNear(10.0 / 5 / 10, ENGINE.run(plant(parts, "", "k=2 1/h")).metric("final.out.s"), 1e-6);
        assertNear(10.0 / 9 / 10, ENGINE.run(plant(parts, "", "a.k=4 1/h")).metric("final.out.s"), 1e-6);
        Snapshot changed = plant(parts, "<event name='e' at='50 h'><change target='a.k' to='4 * a.k'/></event>");
        assertArrayEquals(new double[] {10.0 / 3, 10.0 / 9}, sample(changed, "a.s", 49 * HOUR, 99 * HOUR), 1e-5);
    }

    @Test
    void theBalancesOfTheUnitsAddUpToThatOfTheWhole() {
        Result result = ENGINE.run(plant(FED + tank("b", 3) + stream("a", "b") + stream("b", "out"), ""));
        assertNear(0.1, result.metric("supplied.x"), 1e-9);
        assertNear(0.1, result.metric("supplied.in.x"), 1e-9);
        assertNear(0.098, result.metric("supplied.b.x"), 1e-6);
        assertNear(0.095, result.metric("removed.out.x"), 1e-6);
        assertNear(result.metric("produced.a.p") + result.metric("produced.b.p"), result.metric("produced.p"), 1e-12);
    }

    /** Each tank sends shares of its outflow to two others and the rest on, so the flows and the concentrations are two linear systems. */
    @Test
    void randomNetworksSolveTheirLinearBalances() {
        Random random = new Random(17);
        for (int trial = 0; trial < 12; trial++) {
            int count = 3 + random.nextInt(trial < 10 ? 5 : 40);
            StringBuilder parts = new StringBuilder(ENDS + stream("in", "t0", "flow='50 L/h'"));
            RealMatrix routing = MatrixUtils.createRealIdentityMatrix(count);
            double[] volumes = random.doubles(count, 1, 5).toArray();
            for (int i = 0; i < count; i++) {
                int other = (i + 1 + random.nextInt(count - 1)) % count;
                double share = random.nextDouble(0.3);
                parts.append(tank("t" + i, volumes[i])
                        + stream("t" + i, "t" + other, "name='side" + i + "' share='" + share + "'")
                        + stream("t" + i, i + 1 < count ? "t" + (i + 1) : "out"));
                routing.addToEntry(other, i, -share);
                routing.addToEntry(Math.min(i + 1, count - 1), i, i + 1 < count ? share - 1 : 0);
            }
            RealVector feed = new ArrayRealVector(count);
            feed.setEntry(0, 50);
            double[] flows =
                    new LUDecomposition(routing).getSolver().solve(feed).toArray();
            RealMatrix losses = routing.multiply(MatrixUtils.createRealDiagonalMatrix(flows))
                    .add(MatrixUtils.createRealDiagonalMatrix(volumes));
            RealVector expected = new LUDecomposition(losses).getSolver().solve(feed.mapMultiply(10));
            Result result = ENGINE.run(plant(parts.toString(), ""));
            for (int i = 0; i < count; i++) {
                assertNear(expected.getEntry(i), result.metric("final.t" + i + ".s"), 1e-5);
            }
        }
    }

    @Test
    void aUnitFollowsTheSharedScheduleUntilItGetsItsOwnValue() {
        String shared =
                "<schedule target='k'><point time='20 h' value='2 1/h'/><point time='70 h' value='9 1/h'/></schedule>";
        Snapshot design = plant(
                FED + stream("a", "out"),
                shared + "<event name='e' at='50 h'><change target='a.k' to='2 * a.k'/></event>");
        assertArrayEquals(
                new double[] {10.0 / 3, 2, 10.0 / 9}, sample(design, "a.s", 19 * HOUR, 49 * HOUR, 99 * HOUR), 1e-5);
        assertContains(
                refusal(
                        FED + stream("a", "out"),
                        shared + "<schedule target='a.k'><point time='50 h' value='4 1/h'/></schedule>"),
                "a point at time 0");
    }

    @Test
    void aDefinitionInAnEffluentHasTheParametersOfItsSource() {
        Snapshot design = parse(
                        edited(
                                "scale-down",
                                "<stream from=\"loop\" to=\"tank\"/>",
                                "<stream name='on' from='loop' to='tank'/>"),
                        "loop.qSmax=3 1/h")
                .withSeries(List.of("on.qS"));
        assertNear(3 * 0.1 / 0.15 / HOUR, sample(design, "on.qS", 0)[0], 1e-12);
    }
}
