package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.engine.MeshError;
import org.leaven.engine.Progress;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;
import org.leaven.tests.TrialReactor;

class MeshErrorTest {
    @TempDir
    private Path folder = Path.of("");

    private MeshError estimate(ReactorSolver solver, String... overrides) throws IOException {
        TrialReactor trial = TrialReactor.of(folder, solver);
        Snapshot design = trial.template(overrides);
        return MeshError.estimate(trial.engine(), design, trial.engine().run(design), Progress.NONE);
    }

    /** A reactor of 4, 8 and 16 cells, whose metric x is 1 and an error that depends on their number. */
    private MeshError withError(IntToDoubleFunction error) throws IOException {
        return estimate(equations -> {
            int cells = TrialReactor.refined(equations, 4);
            TrialReactor.tube(equations, cells);
            equations.outputs().metric("x", "x", "", Value.of(1 + error.applyAsDouble(cells)));
        });
    }

    private static void assertCovers(double actual, MeshError estimate, String id, double slack) {
        double found = estimate.errors().get(id).si();
        assertTrue(found >= actual && found <= slack * actual, found + " for " + actual);
    }

    @ParameterizedTest
    @CsvSource({
        "50, 1, true",
        "50, 1, false",
        "2.1, 1, true",
        "2.6, 1, true",
        "1.6, 1, true",
        "5.3, 1, false",
        "10, 0.25, true",
        "2, 32, true",
        "2, 64, true"
    })
    void anUpwindTubeIsOfFirstOrderHoweverItsCellsAreRounded(double base, double refinement, boolean profiled)
            throws IOException {
        MeshError estimate = estimate(
                equations -> {
                    Value s = TrialReactor.tube(equations, TrialReactor.refined(equations, base))
                            .value();
                    if (profiled) {
                        TrialReactor.profile(equations, s, "m");
                    }
                },
                "refinement=" + refinement);
        double cells = Math.ceil(base * refinement);
        assertCovers(Math.pow(1 + 1 / cells, -cells) - Math.exp(-1), estimate, "final.s", 1.6);
        // Only a profile tells how the count of cells was rounded.
        assertEquals(1, estimate.orders().get("final.s"), profiled ? 0.25 : 0.4);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1.3", "1, 1.15", "2, 1.05", "4, 1.05"})
    void theOrderIsObserved(double order, double slack) throws IOException {
        MeshError estimate = withError(cells -> Math.pow(cells, -order));
        assertEquals(order, estimate.orders().get("x"), 1e-4);
        assertCovers(Math.pow(4, -order), estimate, "x", slack);
    }

    @Test
    void spectralConvergenceGivesTheChangeItself() throws IOException {
        assertCovers(Math.exp(-4), withError(cells -> Math.exp(-cells)), "x", 1.02);
    }

    @Test
    void swingsThatDieAwayAreCovered() throws IOException {
        MeshError estimate = withError(cells -> (cells == 8 ? -1.0 : 1) / cells / cells);
        assertCovers(1.0 / 16, estimate, "x", 1.5);
        assertFalse(estimate.orders().containsKey("x"));
    }

    @Test
    void noiseBelowTheToleranceIsNoCauseForAWarning() throws IOException {
        MeshError estimate = withError(cells -> 1e-8 * cells);
        assertEquals(List.of(), estimate.warnings());
        assertFalse(estimate.orders().containsKey("x"));
        assertTrue(estimate.errors().get("x").si() < 1e-6);
    }

    @Test
    void valuesThatDoNotConvergeAreNamed() throws IOException {
        for (IntToDoubleFunction error : List.<IntToDoubleFunction>of(Math::log, cells -> cells == 8 ? 0.1 : 0)) {
            assertContains(withError(error).warnings().toString(), "of x cannot be estimated");
        }
    }

    @Test
    void aMetricThatAFinerMeshLacksIsNamed() throws IOException {
        MeshError estimate = withError(cells -> cells > 8 ? Double.NaN : 0);
        assertFalse(estimate.errors().containsKey("x"));
        assertContains(estimate.warnings().toString(), "of x cannot be estimated");
    }

    @Test
    void cellsThatIgnoreRefinementAreNotCalledExact() throws IOException {
        assertContains(
                estimate(equations -> TrialReactor.tube(equations, 5))
                        .warnings()
                        .toString(),
                "no mesh error can be");
    }

    @Test
    void theCommandGivesErrorsOrdersAndWarnings() {
        Outcome beads = Outcome.leaven("run", Designs.path("yeast-beads"), "--mesh-error", "--json");
        assertEquals(2, beads.number("meshOrder", "produced.biomass"), 0.2);
        assertTrue(beads.number("meshError", "final.glucose") > 0);
        assertContains(
                Outcome.leaven("run", Designs.path("whey-airlift"), "--mesh-error")
                        .out(),
                "refinement does not change");
    }
}
