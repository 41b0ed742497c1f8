package org.leaven.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.leaven.kit.IntegratorConformance;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Stepper;
import org.leaven.numerics.Tolerance;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

class ConformanceTest {
    @Test
    void everyBuiltInReactorAndIntegratorPasses() {
        Outcome outcome = Outcome.leaven("conform");
        assertEquals(0, outcome.status(), outcome.out());
        Designs.assertContains(outcome.out(), "gel-bead", "a stiff system");
    }

    @Test
    void anIntegratorThatIgnoresItsToleranceFails() {
        Integrator good = Designs.ENGINE.catalog().integrators().getLast().create();
        Integrator sloppy = new Integrator() {
            @Override
            public Stepper prepare(OdeSystem system, Tolerance tolerance) {
                return good.prepare(system, new Tolerance(1e-3, new double[] {1e-3, 1e-3}, tolerance.longestStep()));
            }

            @Override
            public boolean handlesStiffness() {
                return false;
            }
        };
        Designs.assertContains(
                IntegratorConformance.check(sloppy).stream()
                        .filter(check -> !check.passed())
                        .toList()
                        .toString(),
                "tolerance of 1e-9");
    }
}
