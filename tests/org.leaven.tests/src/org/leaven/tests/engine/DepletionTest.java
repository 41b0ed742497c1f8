package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leaven.engine.Result;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** Processes that use up a species which their rate does not read. */
class DepletionTest {
    private static final String NITRIFICATION = Tanks.process("N * 1 [1/h]", "N=-1 alk=-2");

    @Test
    void theProcessStopsAndTheRunSaysWhen() {
        Result result = Tanks.batch("N=5 alk=4", NITRIFICATION, 10, "");
        assertNear(3, result.metric("final.N"), 1e-6);
        assertTrue(Designs.warns(result, "From t = 0.5108"), result.warnings()::toString);
        assertTrue(Designs.warns(result, "'alk' has run out"));
    }

    @Test
    void aSignedSpeciesStopsNothing() {
        Result result = Tanks.batch("N=5 alk=4:signed", NITRIFICATION, 10, "");
        assertNear(5 * Math.exp(-10), result.metric("final.N"), 1e-4);
        assertNear(-6 + 10 * Math.exp(-10), result.metric("final.alk"), 1e-6);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aRateReadsASignedSpeciesWithItsSign() {
        assertNear(
                -Math.exp(-1),
                Tanks.batch("A=-1:signed", Tanks.process("A * 1 [1/h]", "A=-1"), 1, "")
                        .metric("final.A"),
                1e-5);
    }

    @Test
    void aStopThatChangesNothingElseIsNotAnnounced() {
        assertEquals(List.of(), Tanks.batch("N=5 alk=10", NITRIFICATION, 50, "").warnings());
        String maintenance = Tanks.process("1 [g/L/h]", "S=-1 P=1").replace("name='p'", "name='p' role='maintenance'");
        assertEquals(List.of(), Tanks.batch("S=1 P=0", maintenance, 5, "").warnings());
        assertEquals(
                List.of(),
                Tanks.batch("S=1 P=0", Tanks.process("(1 - exp(-S / 1 [mg/L])) * 1 [g/L/h]", "S=-1 P=1"), 50, "")
                        .warnings());
    }

    @Test
    void aCoefficientThatTurnsNegativeStopsTheProcessToo() {
        String later = "<parameter name='c' value='0'/><schedule target='c'><point time='1 h' value='-1'/></schedule>";
        Result result = Tanks.batch("S=1 P=0", Tanks.process("1 [g/L/h]", "S=c P=1"), 5, later);
        assertNear(2, result.metric("final.P"), 1e-6);
        assertTrue(Designs.warns(result, "'S' has run out"));
    }

    @Test
    void aStudyPassesOnTheWarningsOfItsRuns() {
        Outcome sweep = Outcome.leaven(
                "sweep",
                Designs.PROJECT.resolve("tests/cases/trust/alkalinity.leaven"),
                "--vary",
                "initialAlk=4 mM,8 mM,12 mM",
                "--json");
        assertContains(sweep.at("warnings").toString(), "In 2 of 3 cases: 'alk' has run out");
    }
}
