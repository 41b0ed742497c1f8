package org.leaven.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** The best course of a feed. */
class ProfileTest {
    private static final String STEPS = "feedRate=0 L/h..2 L/h:";

    @TempDir
    Path folder;

    /** Park and Ramirez's benchmark; the optima are those of SLSQP on a separate solution. */
    @ParameterizedTest
    @CsvSource({"15, 32.28665", "30, 32.57422"})
    void theProteinBenchmarkReachesItsOptimum(int steps, double best) {
        Outcome outcome = leaven(
                "optimize",
                Designs.path("protein-feed-profile"),
                "--steps",
                STEPS + steps,
                "--maximize",
                "final.secretedMass",
                "--starts",
                "2",
                "--json");
        assertNear(best, outcome.number("metrics", "final.secretedMass"), 1e-4);
    }

    /** With a limit on the volume, a solute that decays is best fed as late as the pump allows. */
    @Test
    void aRequirementIsMetAndTheProfileCanBeApplied() throws IOException {
        Path design = Files.writeString(folder.resolve("d.leaven"), """
                <design format='1' name='Late'><reactor type='stirred-tank' mode='fed-batch' volume='1 L'/>
                <organism name='m'><species name='S' unit='g/L'/><process name='p' rate='0.5 [1/h] * S'><coefficient species='S' value='-1'/></process></organism>
                <operation duration='4 h'><concentration species='S' feed='10 g/L'/><schedule target='feedRate' formula='0.1 [L/h]'/>
                <output name='mass' formula='S * volume' unit='g'/></operation></design>""");
        Outcome outcome = leaven(
                "optimize",
                design,
                "--steps",
                STEPS + 4,
                "--maximize",
                "final.mass",
                "--require",
                "final.volume<=4 L",
                "--apply",
                "--json");
        double expected = 20 * (1 - Math.exp(-0.5)) * (2 + Math.exp(-0.5));
        assertNear(expected, outcome.number("metrics", "final.mass"), 1e-4);
        assertTrue(outcome.number("metrics", "final.volume") <= 4);
        assertEquals(1, outcome.number("profiles", "feedRate", 2, "value"), 1e-3);
        assertNear(expected, leaven("run", design, "--json").number("metrics", "final.mass"), 1e-4);
    }

    @Test
    void aDefinitionCanBeTheObjective() {
        Outcome outcome = leaven(
                "optimize",
                Designs.path("protein-feed-profile"),
                "--vary",
                "initialGlucose=1 g/L..20 g/L",
                "--maximize",
                "max.mu",
                "--set",
                "duration=1e-6 h",
                "--json");
        assertNear(Math.sqrt(0.4 * 62.5), outcome.number("parameters", "initialGlucose"), 1e-3);
    }

    @Test
    void stepsThatMakeNoSenseAreRefused() {
        Path design = Designs.path("protein-feed-profile");
        leaven("optimize", design, "--steps", "feedRate=0 L/h..2 L/h", "--maximize", "final.protein")
                .assertRefused("--steps", "0 L/h..2 L/h:15");
        leaven("optimize", design, "--steps", "volume=1 L..2 L:3", "--maximize", "final.protein")
                .assertRefused("cannot vary");
        leaven("optimize", design, "--steps", "kLa=1 1/h..2 1/h:3", "--maximize", "final.protein")
                .assertRefused("no effect");
    }
}
