package org.leaven.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.edited;
import static org.leaven.tests.Designs.example;
import static org.leaven.tests.Designs.parse;
import static org.leaven.tests.Designs.text;
import static org.leaven.tests.Designs.warns;
import static org.leaven.tests.Designs.with;
import static org.leaven.tests.plant.Plants.stream;
import static org.leaven.tests.plant.Plants.tank;

import org.junit.jupiter.api.Test;
import org.leaven.engine.Profile;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.model.snapshot.Snapshot;

class UnitsTest {
    /** An example as a plant of one unit, which has the reactor's attributes with one replacement, and is fed by a stream. */
    private static Snapshot asUnit(
            String example, String own, String replacement, String species, String concentration, String flow) {
        return parse(
                edited(
                                example,
                                own,
                                replacement,
                                " feed=\"" + concentration + "\"",
                                example.endsWith("beads") ? " initial='" + concentration + "'" : "")
                        .replaceFirst(
                                "(?s)<reactor.*?/>",
                                "<influent name='in'><ingredient species='" + species + "' concentration='"
                                        + concentration + "'/></influent>"
                                        + "<unit name='u'>$0</unit><effluent name='out'/>"
                                        + stream("in", "u", "flow='" + flow + "'") + stream("u", "out")),
                "tolerance=1e-8");
    }

    private static void assertSame(Snapshot alone, Snapshot plant) {
        Result expected = ENGINE.run(with(alone, "tolerance=1e-8"));
        Result actual = ENGINE.run(plant);
        for (Series series : expected.series()) {
            String id = series.output().id();
            double scale = Math.max(Math.abs(expected.metric("max." + id)), Math.abs(expected.metric("min." + id)));
            assertEquals(expected.metric("final." + id), actual.metric("final.u." + id), 1e-6 * scale, id);
            assertEquals(expected.metric("max." + id), actual.metric("max.u." + id), 1e-5 * scale, id);
        }
        assertNear(expected.metric("reactorProductivity"), actual.metric("reactorProductivity"), 1e-6);
        assertTrue(actual.metric("balanceError") < 1e-9);
    }

    @Test
    void aFedUnitEqualsItsReactorAlone() {
        assertSame(
                example("haldane-carrier"),
                asUnit("haldane-carrier", "dilutionRate=\"0.15 1/h\"", "", "phenol", "0.5 g/L", "0.066 L/h"));
        assertSame(
                example("invertase-column"),
                asUnit("invertase-column", "feedRate=\"0.8 L/h\"", "", "sucrose", "100 g/L", "0.8 L/h"));
        assertSame(
                example("haldane-beads"),
                asUnit("haldane-beads", "retentionTime=\"2 h\"", "volume='4 L'", "phenol", "0.5 g/L", "2 L/h"));
        String fed = edited(
                "haldane-airlift",
                "stages=",
                "feedRate='0.3 L/h' stages=",
                "initial=\"0.5 g/L\"",
                "initial='0.5 g/L' feed='1 g/L'");
        assertSame(
                parse(fed),
                parse(
                        text("haldane-airlift")
                                .replaceFirst(
                                        "(?s)<reactor.*?/>",
                                        "<influent name='in' flow='0.3 L/h'><ingredient species='phenol' concentration='1 g/L'/></influent>"
                                                + "<unit name='u'>$0</unit><effluent name='out'/>" + stream("in", "u")
                                                + stream("u", "out")),
                        "tolerance=1e-8"));
    }

    @Test
    void aUnitWithoutStreamsEqualsItsReactorAlone() {
        assertSame(
                example("haldane-tank"),
                parse(
                        text("haldane-tank").replaceFirst("(?s)<reactor.*?/>", "<unit name='u'>$0</unit>"),
                        "tolerance=1e-8"));
    }

    /** A slow circulation and a feed into the bottom make the stages differ. */
    @Test
    void sixteenTanksInALoopAreTheAirlift() {
        StringBuilder parts = new StringBuilder(
                "<influent name='in'><ingredient species='lactose' concentration='30 g/L'/></influent><effluent name='out'/>"
                        + stream("in", "t0", "flow='0.2 L/h'") + stream("t7", "out"));
        for (int i = 0; i < 16; i++) {
            double litres = i == 0 || i == 7 ? 0.392 * 0.922 : i < 7 ? 5.89 * 0.922 / 6 : 1.67 * 0.931 / 8;
            parts.append(tank("t" + i, litres) + stream("t" + i, "t" + (i + 1) % 16, i == 7 ? "flow='2 L/h'" : ""));
        }
        Snapshot loop = parse(
                text("whey-airlift")
                        .replaceFirst("(?s)<reactor.*?/>", parts.toString())
                        .replaceFirst("(?s)</operation>.*", "</operation></design>"),
                "tolerance=1e-9",
                "duration=15 h");
        Result tanks = ENGINE.run(loop);
        Result airlift = ENGINE.run(
                example(
                        "whey-airlift",
                        "circulation=2 L/h",
                        "feedRate=0.2 L/h",
                        "feedLactose=30 g/L",
                        "duration=15 h",
                        "tolerance=1e-9"),
                2,
                Progress.NONE);
        for (Profile profile : airlift.profiles()) {
            double[] stages = profile.values()[profile.values().length - 1];
            assertTrue(Math.abs(stages[0] / stages[15] - 1) > 0.01);
            for (int i = 0; i < 16; i++) {
                assertNear(
                        stages[i],
                        tanks.metric("final.t" + i + "." + profile.output().id()),
                        1e-7);
            }
        }
        assertEquals(2, airlift.profiles().size());
    }

    @Test
    void freeCellsPassThroughBeadsAndAreNotLost() {
        Result result = ENGINE.run(with(
                asUnit("haldane-beads", "retentionTime=\"2 h\"", "volume='4 L'", "phenol", "0.5 g/L", "2 L/h"),
                "in.biomass=0.3 g/L",
                "tolerance=1e-4"));
        assertNear(0.3, result.metric("final.out.biomass"), 1e-6);
        assertTrue(warns(result, "passes through without reacting") && result.metric("balanceError") < 1e-9);
    }

    /** The reference is a separate solution of the two compartments' balances. */
    @Test
    void theScaleDownAndTheCascadeGiveTheirReferenceValues() {
        Result scaleDown = ENGINE.run(example("scale-down"));
        assertNear(11.7668, scaleDown.metric("final.tank.biomass"), 1e-5);
        assertNear(2.10488, scaleDown.metric("max.loop.glucose"), 1e-5);
        assertNear(
                0.491084,
                ENGINE.run(example("beads-cascade", "recycleFlow=4e4 m3/d")).metric("final.second.ammonium"),
                1e-3);
    }

    @Test
    void aSettlerKeepsItsSludgeWhenTheInflowHasNone() {
        String parts =
                Plants.ENDS + "<effluent name='waste'/><unit name='c'><reactor type='settler' area='1 m2'/></unit>"
                        + stream("in", "c", "flow='1 m3/h'") + stream("c.overflow", "out")
                        + stream("c.underflow", "waste", "share='50 %'");
        Result result = ENGINE.run(Plants.plant(
                parts,
                "<schedule target='in.x'><point time='99.9 h' value='0 g/L'/></schedule>",
                "c.composition=feed"));
        assertNear(2, result.metric("final.waste.x"), 0.02);
        assertEquals(0, result.metric("imbalance.c.x"), 1e-3);
        assertTrue(warns(result, "is a guess"));
    }
}
