package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.DAY;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.run;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class GelBeadTest {
    private static final double RADIUS = 1e-3;
    private static final double DIFFUSIVITY = 2e-9;
    private static final double BIOT = 10;

    /** A catalyst that does not grow, in a liquid held at 1 mol/m3. */
    private static double effectiveness(String rate, double k, String... overrides) {
        Snapshot design = Designs.design("""
                <reactor type='gel-bead' retentionTime='1 h' gelLoad='0.1' beadRadius='1 mm' biomassLimit='1 g/L'/>
                <organism name='catalyst'><species name='cells' unit='g/L' role='biomass'/><species name='s' unit='mM'/>
                  <parameter name='k' value='%s 1/s'/><process name='use' rate='%s'><coefficient species='s' value='-1'/></process></organism>
                <support name='gel' kind='gel'><solute species='s' gelDiffusivity='2e-9 m2/s' filmCoefficient='2e-5 m/s'/></support>
                <operation duration='10 h'><concentration species='cells' initial='1 g/L'/><concentration species='s' bulk='1 mM'/></operation>
                """.formatted(k, rate), overrides);
        return Designs.ENGINE.run(design).metric("final.effectiveness");
    }

    private static double firstOrder(double thiele) {
        double inside = 3 * (thiele / Math.tanh(thiele) - 1) / (thiele * thiele);
        return 1 / (1 / inside + thiele * thiele / (3 * BIOT));
    }

    private static double constantFor(double thiele) {
        return thiele * thiele * DIFFUSIVITY / (RADIUS * RADIUS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 3, 10, 50})
    void firstOrderEffectivenessWithAFilm(double thiele) {
        assertNear(firstOrder(thiele), effectiveness("k * s", constantFor(thiele)), 5e-4);
    }

    /** The substrate just reaches a core of relative radius c, through the film and the active shell. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 10, 30})
    void zeroOrderEffectivenessWithAFilm(double thiele) {
        double core = new BrentSolver(1e-12)
                .solve(
                        100,
                        c -> thiele * thiele * ((1 - 3 * c * c + 2 * c * c * c) / 6 + (1 - c * c * c) / (3 * BIOT)) - 1,
                        0,
                        1);
        assertNear(1 - Math.pow(core, 3), effectiveness("k * 1 [mM]", constantFor(thiele)), 1e-3);
    }

    @Test
    void convergesAtSecondOrder() {
        DoubleUnaryOperator error = refinement ->
                effectiveness("k * s", constantFor(10), "tolerance=1e-9", "refinement=" + refinement) - firstOrder(10);
        assertEquals(4, error.applyAsDouble(1) / error.applyAsDouble(2), 0.1);
        assertEquals(4, error.applyAsDouble(2) / error.applyAsDouble(4), 0.1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 3})
    void theDefaultMeshHoldsAwayFromTheExampleAndKnowsItsError(double millimetres) {
        Snapshot design = Designs.example("beads-plant", "beadRadius=" + millimetres + " mm");
        Result result = Designs.ENGINE.run(design);
        Result fine = Designs.ENGINE.run(Designs.with(design, "refinement=4", "tolerance=1e-5"));
        assertNear(fine.metric("final.ammonium"), result.metric("final.ammonium"), 2.5e-3);
        assertNear(fine.metric("final.meanBiomass"), result.metric("final.meanBiomass"), 2e-2);
        assertTrue(Designs.ENGINE
                        .meshError(design, result, Progress.NONE)
                        .get("final.ammonium")
                        .si()
                < 2.5e-3 * result.metric("final.ammonium"));
    }

    @Test
    void nitrogenIsConservedAndTwoOrganismsShareTheLimit() {
        Result result = Designs.ENGINE.run(Designs.example("beads-wastewater", "retentionTime=3 h"), 21, Progress.NONE);
        assertNear(
                3,
                Stream.of("ammonium", "nitrite", "nitrate")
                        .mapToDouble(id -> result.metric("final." + id))
                        .sum(),
                1e-4);
        double oxidized = -result.metric("produced.ammonium");
        assertNear(oxidized, result.metric("produced.nitrite") + result.metric("produced.nitrate"), 1e-10);
        assertNear(1.5 * oxidized + 0.5 * result.metric("produced.nitrate"), -result.metric("produced.oxygen"), 1e-10);
        Result crowded = Designs.ENGINE.run(Designs.example("beads-wastewater"), 21, Progress.NONE);
        List<double[]> biomass = crowded.profiles().stream()
                .filter(one -> one.output().id().endsWith(".biomass"))
                .map(one -> one.values()[21])
                .toList();
        assertNear(
                11,
                IntStream.range(0, biomass.get(0).length)
                        .mapToDouble(i -> biomass.get(0)[i] + biomass.get(1)[i])
                        .max()
                        .orElseThrow(),
                1e-4);
        assertTrue(crowded.metric("final.sludgeProduction") > 0);
    }

    @Test
    void theComputedFilmCoefficientIsThatOfTheSettlingLaw() {
        assertNear(
                3.05e-5,
                run("beads-cooling", "temperature=30 degC", "beadRadius=0.95 mm", "duration=1 h")
                        .metric("filmCoefficientOxygen"),
                5e-3);
    }

    @Test
    void theSupportSetsTheInoculumAndTheLifetime() {
        Result result = run("beads-plant", "survival=0.9 %", "abrasionRate=4.47e-6 m/d");
        assertNear(0.009 * 4e-3, result.metric("min.meanBiomass"), 1e-9);
        assertNear(1.9e-3 / 4.47e-6 * DAY, result.metric("beadLifetime"), 1e-12);
        assertTrue(Designs.warns(result, "Abrasion"));
    }

    @Test
    void oxygenCanBeBalancedThroughAKla() {
        Result result = Designs.ENGINE.run(Designs.parse(
                Designs.edited("beads-plant", "bulk=\"0.12 mol/m3\"", ""), "kLa=60 1/h", "oxygenSaturation=0.24 mM"));
        double oxygen = result.metric("final.oxygen");
        assertNear(0.25 * result.metric("final.oxygenUptake") + oxygen / 2700, 0.75 * (0.24 - oxygen) / 60, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.976", "1, 0.862"})
    void conversionAtFiveHours(int decay, double conversion) {
        assertEquals(
                conversion,
                run("beads-load-step", "duration=69 d", "decay=" + decay).metric("final.conversion"),
                1e-3);
    }
}
