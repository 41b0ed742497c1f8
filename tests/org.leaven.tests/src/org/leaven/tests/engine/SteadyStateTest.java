package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Progress;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Steady states that are slow to come, or that something still changes on the way. */
class SteadyStateTest {
    private static final String FLOW = "mode='continuous' dilutionRate='1 1/h'";
    private static final String MONOD = Tanks.process("0.5 [1/h] * S / (0.2 [g/L] + S) * X", "X=1 S=-2");

    private static Equilibrium steady(Snapshot design) {
        return Designs.ENGINE.steadyState(design, Progress.NONE);
    }

    private static double value(Snapshot design, String series) {
        return steady(design).metrics().get("final." + series).quantity().si();
    }

    @ParameterizedTest
    @CsvSource({"0.49, 1e-12", "0.49019, 5", "0.490196, 0.1", "0.4901962, 0.1", "0.4902, 5", "0.6, 1e-20", "0.1, 1e-30"
    })
    void aChemostatIsRightOnBothSidesOfWashOut(double dilution, double inoculum) {
        Snapshot design = Tanks.tank(
                "mode='continuous' dilutionRate='" + dilution + " 1/h'",
                "X=" + inoculum + ":biomass S=10/10",
                MONOD,
                10,
                "");
        double residual = dilution < 0.5 ? Math.min(10, 0.2 * dilution / (0.5 - dilution)) : 10;
        assertNear((10 - residual) / 2, value(design, "X"), 1e-5);
        assertEquals(Equilibrium.Stability.STABLE, steady(design).stability());
    }

    @Test
    void aSterileChemostatIsUnstable() {
        Snapshot design = Tanks.tank("mode='continuous' dilutionRate='0.1 1/h'", "X=0:biomass S=0/10", MONOD, 10, "");
        assertEquals(Equilibrium.Stability.UNSTABLE, steady(design).stability());
    }

    @Test
    void anAirliftJustPastWashOutIsEmpty() {
        String xml =
                "<reactor type='airlift' circulation='50 m3/h' feedRate='%s L/h'/><organism name='m'><species name='X' unit='g/L' role='biomass'/>"
                        + "<species name='S' unit='g/L'/>" + MONOD
                        + "</organism><operation duration='10 h'><concentration species='X' initial='0.1 g/L'/>"
                        + "<concentration species='S' initial='10 g/L' feed='10 g/L'/></operation>";
        double litres =
                1000 * Designs.ENGINE.run(Designs.design(xml.formatted(1))).metric("liquidVolume");
        assertEquals(0, value(Designs.design(xml.formatted(litres * 0.4903)), "X"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "if(time > 5000 [h], 3 [g/L], 1 [g/L]); 3",
                "3 [g/L] - 2 [g/L] * exp(-time / 10000 [h]); 3",
                "4 [g/L] * time / (500 [h] + time); 4",
                "if(S > 0.99999 [g/L], 2 [g/L], 1 [g/L]); 2"
            })
    void aFormulaIsFollowedToItsEnd(String feed, double expected) {
        assertNear(
                expected,
                value(Tanks.tank(FLOW, "S=0", "", 1, "<schedule target='feedS' formula='" + feed + "'/>"), "S"),
                1e-6);
    }

    @Test
    void aShortPulseLongAfterTheDurationStillCounts() {
        String pulse = Tanks.process("if(time > 900 [h] and 901 [h] > time, 2 [g/L/h], 0)", "P=1");
        assertNear(2, value(Tanks.tank("", "P=0", pulse, 1, ""), "P"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 + sin(time / 1 [d])", "time / 1 [d]", "if(sin(time / 100 [d]) > 0.99, 1, 0)"})
    void aRateThatNeverSettlesIsRefused(String course) {
        Snapshot design = Tanks.tank(FLOW, "P=0", Tanks.process("(" + course + ") * 1 [g/L/h]", "P=1"), 1, "");
        assertContains(
                assertThrows(ProblemException.class, () -> steady(design)).getMessage(), "keeps changing with time");
    }

    @Test
    void aSlowProcessBehindAFastOneIsFollowed() {
        String organism = Tanks.process("A * 100 [1/h]", "A=-1 B=1") + Tanks.process("B * 1e-10 [1/h]", "B=-1 C=1");
        assertNear(1, value(Tanks.tank("", "A=1 B=0 C=0", organism, 1, ""), "C"), 1e-5);
    }

    @Test
    void beadsAreSteadyOnceTheLosingOrganismHasAllButGone() {
        Snapshot design = Designs.example("beads-wastewater");
        assertNear(
                Designs.ENGINE.run(Designs.with(design, "duration=3000 d")).metric("final.ammonium"),
                value(design, "ammonium"),
                2e-3);
    }

    @Test
    void aSteadyStateCanRestOnASwitch() {
        Snapshot design =
                Tanks.tank(FLOW, "S=0", "", 1, "<schedule target='feedS' formula='if(0.3 [g/L] > S, 1 [g/L], 0)'/>");
        assertNear(0.3, value(design, "feedS"), 2e-5);
    }
}
