package org.leaven.numerics.internal;

import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Stepper;
import org.leaven.numerics.Tolerance;

/**
 * The stiff integrator: the RODAS method of Hairer and Wanner (Solving Ordinary Differential Equations II). It is a
 * six-stage Rosenbrock method of order 4, L-stable and stiffly accurate, with an error estimate and dense output of
 * order 3. As a one-step method it restarts cheaply after events and kinks, and it keeps linear invariants, such as
 * mass balances, to the rounding level.
 */
public final class Rodas implements Integrator {
    @Override
    public Stepper prepare(OdeSystem system, Tolerance tolerance) {
        return new RodasStepper(system, tolerance);
    }

    @Override
    public boolean handlesStiffness() {
        return true;
    }
}
