package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** Amounts far below those that a design starts with. */
class SmallAmountsTest {
    private static final String KILL =
            "<parameter name='kd' value='0 1/h'/><schedule target='kd'><point time='0 h' value='92 1/h'/><point time='1 h' value='0 1/h'/></schedule>";

    @ParameterizedTest
    @ValueSource(strings = {"rodas", "dormand-prince"})
    void aCultureRegrowsFromFortyLogs(String integrator) {
        Snapshot design =
                Tanks.tank("", "X=1", Tanks.process("X * 1 [1/h]", "X=1") + Tanks.process("kd * X", "X=-1"), 92, KILL);
        assertNear(
                1,
                Designs.ENGINE
                        .run(Designs.with(design, "integrator=" + integrator))
                        .metric("final.X"),
                1e-3);
    }

    /** X' = X + g A with A' = -g A gives X = g A0 (e^t - e^(-g t)) / (1 + g), from the hour on. */
    @Test
    void sporesThatSurviveAKillSeedTheCulture() {
        String organism = Tanks.process("kd * A", "A=-1")
                + Tanks.process("if(time > 1 [h], A * 1 [1/h], 0)", "A=-1 X=1")
                + Tanks.process("X * 1 [1/h]", "X=1");
        assertNear(0.5, Tanks.batch("A=1 X=0", organism, 93, KILL).metric("final.X"), 1e-3);
    }

    @Test
    void twoSpeciesThatOnlyMakeEachOtherMultiplyToo() {
        String organism = Tanks.process("kd * A", "A=-1")
                + Tanks.process("kd * B", "B=-1")
                + Tanks.process("A * 1 [1/h]", "B=1")
                + Tanks.process("B * 1 [1/h]", "A=1");
        assertNear(1, Tanks.batch("A=1 B=1", organism, 92, KILL).metric("final.A"), 1e-3);
    }

    @Test
    void cellsThatAreFedIntoEmptyStagesGrow() {
        Snapshot design = Designs.design("""
                <reactor type='airlift' circulation='5 m3/h' feedRate='1 L/h' stages='40'/>
                <organism name='m'><species name='X' unit='g/L' role='biomass'/>%s</organism>
                <operation duration='30 h'><concentration species='X' feed='0 g/L'/>
                  <schedule target='feedX'><point time='5 h' value='1e-12 g/L'/></schedule></operation>""".formatted(Tanks.process("X * 1 [1/h]", "X=1")));
        Result result = Designs.ENGINE.run(design);
        double dilution = 1e-3 / result.metric("liquidVolume");
        assertNear(1e-12 * dilution / (1 - dilution) * Math.expm1(25 * (1 - dilution)), result.metric("final.X"), 5e-3);
        assertTrue(result.steps() < 2000, result.steps() + " steps");
    }

    /** At the steady state S = Ks D / (mu - D), and X = D (Sf - S) / (D / Y + m). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-5, 1e-9, 1e-13})
    void aTinyAffinityIsResolvedBesideMaintenance(double affinity) {
        String organism = Tanks.process("0.5 [1/h] * S / (" + affinity + " [g/L] + S) * X", "X=1 S=-2")
                + Tanks.process("0.03 [1/h] * X", "S=-1");
        Result result = Designs.ENGINE.run(
                Tanks.tank("mode='continuous' dilutionRate='0.1 1/h'", "X=1:biomass S=500/500", organism, 400, ""));
        assertNear(affinity / 4, result.metric("final.S"), 1e-5);
        assertNear(0.1 * (500 - affinity / 4) / 0.23, result.metric("final.X"), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-9, 1e-17})
    void aDepletionThatIsOverWithinARoundingUnitOfTheTimeCountsOnce(double affinity) {
        String organism = Tanks.process("1 [g/L/h] * S / (" + affinity + " [g/L] + S)", "S=-1")
                + Tanks.process("1 [g/L/h]", "S=-1");
        Result result = Tanks.batch("S=10 n=0", organism, 20, Tanks.counting("0 >= S"));
        assertEquals(1, result.metric("final.n"), 1e-9);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aTraceThatNothingAnnouncesIsResolved() {
        String organism =
                Tanks.process("2e-15 [g/L/h] * exp(-time / 1 [h])", "T=1") + Tanks.process("1e-15 [g/L/h]", "T=-1");
        assertNear(
                1e-15 * (1 - Math.log(2)), Tanks.batch("T=0", organism, 5, "").metric("max.T"), 1e-5);
    }

    @Test
    void theEndOfASlowDecayIsResolved() {
        assertNear(
                Math.exp(-35),
                Tanks.batch("S=1", Tanks.process("S * 1 [1/h]", "S=-1"), 35, "").metric("final.S"),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 27.6, 35, 50, 60})
    void whatIsLeftOfSomethingThatCannotGrowIsResolved(double kill) {
        Result result = Tanks.batch("S=1", Tanks.process("kd * S", "S=-1"), 100, KILL.replace("92", "" + kill));
        assertNear(Math.exp(-kill), result.metric("final.S"), 1e-4);
    }

    @Test
    void theSummaryShowsWhatIsLeftOfAKill() {
        String out = Outcome.leaven(
                        "run",
                        Designs.PROJECT.resolve("tests/cases/trust/kill12.leaven"),
                        "--set",
                        "mu=0 1/h",
                        "--set",
                        "kd=2 1/h",
                        "--set",
                        "duration=25 h")
                .out();
        assertContains(out, "1.928");
    }

    @Test
    void aChaoticRunSaysThatItsEndCannotBeTrusted() {
        String lorenz = Tanks.process("10 [1/h] * (B - A)", "A=1")
                + Tanks.process("A * (28 [1/h] - C * 1 [L/g/h]) - B * 1 [1/h]", "B=1")
                + Tanks.process("A * B * 1 [L/g/h] - C * 8 [1/h] / 3", "C=1");
        assertTrue(Designs.warns(Tanks.batch("A=1:signed B=1:signed C=1:signed", lorenz, 100, ""), "chaotic"));
    }
}
