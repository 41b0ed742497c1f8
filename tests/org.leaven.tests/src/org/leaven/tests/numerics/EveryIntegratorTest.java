package org.leaven.tests.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.numerics.Integration;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.tests.Designs;

/** The suite that every installed integrator must pass. */
class EveryIntegratorTest {
    private static final OdeSystem OSCILLATOR = Odes.system("y2", "-y1");
    private static final Integration.Observer IGNORE = (step, until) -> {};

    static Stream<Named<Integrator>> integrators() {
        return Designs.ENGINE.catalog().integrators().stream().map(one -> Named.of(one.id(), one.create()));
    }

    @Test
    void bothBuiltInIntegratorsAreInstalled() {
        assertEquals(
                List.of("dormand-prince", "rodas"),
                integrators().map(Named::getName).toList());
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void errorFollowsTheTolerance(Integrator integrator) {
        for (double tolerance : new double[] {1e-4, 1e-7, 1e-10}) {
            Integration run = Odes.start(
                    integrator, Odes.system("y1 * (1 - y1)"), tolerance, tolerance / 1e3, Odes.NO_EVENTS, 0.01);
            run.advance(6, IGNORE);
            assertEquals(6, run.time());
            Designs.assertNear(1 / (1 + 99 * Math.exp(-6)), run.state()[0], 10 * tolerance);
        }
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void denseOutputIsAccurateAndStepsJoinUp(Integrator integrator) {
        double[] y = new double[2];
        double[] reached = {0};
        Odes.start(integrator, OSCILLATOR, 1e-9, 1e-9, Odes.NO_EVENTS, 0, 1).advance(10, (step, until) -> {
            assertEquals(reached[0], step.start());
            reached[0] = until;
            double time = 0.37 * step.start() + 0.63 * until;
            step.interpolate(time, y);
            assertEquals(Math.sin(time), y[0], 1e-7);
        });
        assertEquals(10, reached[0]);
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void locatesEachEventOnceInOrder(Integrator integrator) {
        Integration run = Odes.start(integrator, OSCILLATOR, 1e-10, 1e-10, Odes.when("y1 > 0.5", "y2 < 0"), 0, 1);
        double[] times = {Math.PI / 6, Math.PI / 2, 13 * Math.PI / 6, 5 * Math.PI / 2};
        for (int i = 0; i < times.length; i++) {
            run.advance(100, IGNORE);
            assertEquals(times[i], run.time(), 1e-8);
            assertEquals("{" + i % 2 + "}", run.fired().toString());
        }
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void restartsFromAChangedStateEvenForAVeryShortLeg(Integrator integrator) {
        Integration run = Odes.start(integrator, Odes.system("-y1"), 1e-9, 1e-12, Odes.NO_EVENTS, 1);
        run.advance(1, IGNORE);
        run.state()[0] += 1;
        run.advance(Math.nextUp(1.0), IGNORE);
        run.advance(2, IGNORE);
        Designs.assertNear(Math.exp(-2) + Math.exp(-1), run.state()[0], 1e-8);
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void keepsLinearInvariants(Integrator integrator) {
        Integration run = Odes.start(
                integrator, Odes.system("-y1 * y2", "y1 * y2 - y2", "y2"), 1e-3, 1e-6, Odes.NO_EVENTS, 3, 0.1, 0);
        run.advance(20, IGNORE);
        assertEquals(3.1, Arrays.stream(run.state()).sum(), 1e-13);
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void namesTheTimeAndStateOfABlowUp(Integrator integrator) {
        Integration run = Odes.start(integrator, Odes.system("-y1", "y2^2"), 1e-8, 1e-10, Odes.NO_EVENTS, 1, 0.5);
        IntegrationException failure = assertThrows(IntegrationException.class, () -> run.advance(5, IGNORE));
        assertEquals(2, failure.time(), 1e-5);
        assertEquals(1, failure.state());
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void neverPassesOnARateThatIsNotANumber(Integrator integrator) {
        Integration run = Odes.start(integrator, Odes.system("1", "sqrt(1 - y1)"), 1e-6, 1e-9, Odes.NO_EVENTS, 0, 0);
        assertEquals(
                1,
                assertThrows(IntegrationException.class, () -> run.advance(5, IGNORE))
                        .time(),
                1e-3);
    }
}
