package org.leaven.tests.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.model.check.Place;
import org.leaven.numerics.Integration;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Sparsity;
import org.leaven.numerics.Tolerance;
import org.leaven.tests.Designs;

/** Reference solutions are those of the Test Set for IVP Solvers (University of Bari). */
class StiffIntegratorTest {
    private static final Integrator RODAS =
            Designs.ENGINE.catalog().integrator("rodas", Place.of("test")).create();

    private static void assertSolves(
            OdeSystem system, double[] start, double end, double absolute, double... reference) {
        Integration run = Odes.start(RODAS, system, 1e-10, absolute, Odes.NO_EVENTS, start);
        run.advance(end, (step, until) -> {});
        for (int i = 0; i < reference.length; i++) {
            Designs.assertNear(reference[i], run.state()[i], 1e-7);
        }
    }

    @Test
    void rober() {
        OdeSystem system =
                Odes.system("-0.04 * y1 + 1e4 * y2 * y3", "0.04 * y1 - 1e4 * y2 * y3 - 3e7 * y2^2", "3e7 * y2^2");
        assertSolves(
                system,
                new double[] {1, 0, 0},
                1e11,
                1e-22,
                2.083340149701255e-08,
                8.333360770334713e-14,
                0.999999979166505);
    }

    @Test
    void hires() {
        OdeSystem system = Odes.system(
                "-1.71 * y1 + 0.43 * y2 + 8.32 * y3 + 0.0007",
                "1.71 * y1 - 8.75 * y2",
                "-10.03 * y3 + 0.43 * y4 + 0.035 * y5",
                "8.32 * y2 + 1.71 * y3 - 1.12 * y4",
                "-1.745 * y5 + 0.43 * y6 + 0.43 * y7",
                "-280 * y6 * y8 + 0.69 * y4 + 1.71 * y5 - 0.43 * y6 + 0.69 * y7",
                "280 * y6 * y8 - 1.81 * y7",
                "-280 * y6 * y8 + 1.81 * y7");
        assertSolves(
                system,
                new double[] {1, 0, 0, 0, 0, 0, 0, 0.0057},
                321.8122,
                1e-14,
                7.371312573325668e-4,
                1.442485726316185e-4,
                5.888729740967575e-5,
                1.175651343283149e-3,
                2.386356198831331e-3,
                6.238968252742796e-3,
                2.849998395185769e-3,
                2.850001604814231e-3);
    }

    @Test
    void orego() {
        OdeSystem system = Odes.system(
                "77.27 * (y2 + y1 * (1 - 8.375e-6 * y1 - y2))", "(y3 - (1 + y1) * y2) / 77.27", "0.161 * (y1 - y3)");
        assertSolves(
                system, new double[] {1, 2, 3}, 360, 1e-12, 1.000814870318523, 1228.178521549917, 132.0554942846706);
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 4, 64", "1e-6, 5, 16"})
    void convergesAtTheOrderThatItsToleranceCallsFor(double tolerance, int order, int steps) {
        double coarse = fixedStepError(tolerance, 1.0 / steps);
        double middle = fixedStepError(tolerance, 0.5 / steps);
        assertEquals(order, Math.log(coarse / middle) / Math.log(2), 0.15);
        assertEquals(order, Math.log(middle / fixedStepError(tolerance, 0.25 / steps)) / Math.log(2), 0.15);
    }

    /** y' = y cos t, whose solution is exp(sin t). The absolute tolerance is so wide that only the longest step counts. */
    private static double fixedStepError(double tolerance, double step) {
        Integration run = new Integration(
                RODAS,
                Odes.system("1", "y2 * cos(y1)"),
                Odes.tolerance(2, tolerance, 1, step),
                Odes.NO_EVENTS,
                new double[] {0, 1});
        run.advance(2, (taken, until) -> assertEquals(step, until - taken.start()));
        return Math.abs(run.state()[1] - Math.exp(Math.sin(2)));
    }

    /** The total of y^2 along y = 1 / (1 + t) is 1 - y, at the ends of steps and between them. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-8})
    void aTotalKeepsItsBalanceOutsideTheLinearSystem(double tolerance) {
        OdeSystem plain = Odes.system("-y1^2", "y1^2");
        Sparsity pattern = new Sparsity.Builder(2).add(1, 0).build();
        OdeSystem system = new OdeSystem() {
            @Override
            public Sparsity sparsity() {
                return pattern;
            }

            @Override
            public void rates(double[] y, double[] rates) {
                plain.rates(y, rates);
            }

            @Override
            public void jacobian(double[] y, double[] entries) {
                entries[0] = -2 * y[0];
                entries[1] = 2 * y[0];
            }

            @Override
            public int totals() {
                return 1;
            }
        };
        double[] y = new double[2];
        Odes.start(RODAS, system, tolerance, tolerance, Odes.NO_EVENTS, 1, 0).advance(50, (step, until) -> {
            for (double time : new double[] {0.7 * step.start() + 0.3 * until, until}) {
                step.interpolate(time, y);
                assertEquals(1, y[0] + y[1], 1e-12);
                assertEquals(time / (1 + time), y[1], 10 * tolerance);
            }
        });
        assertEquals(50.0 / 51, y[1], 10 * tolerance);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-6})
    void oneLongStepDampsAFastModeCompletely(double tolerance) {
        Tolerance wide = Odes.tolerance(1, tolerance, 1e15, 1);
        Integration run = new Integration(RODAS, Odes.system("-1e9 * y1"), wide, Odes.NO_EVENTS, new double[] {1});
        run.advance(1, (step, until) -> {});
        assertEquals(1, run.steps());
        assertEquals(0, run.state()[0], 1e-7);
    }
}
