package org.leaven.numerics.rosenbrock;

import org.leaven.formula.compile.Cache;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Sparsity;
import org.leaven.numerics.Stepper;
import org.leaven.numerics.Tolerance;

/**
 * The stiff integrator: Rosenbrock methods of the RODAS family (Hairer and Wanner, Solving Ordinary Differential
 * Equations II), which are L-stable and stiffly accurate. As one-step methods they restart cheaply after events and
 * kinks, and they keep linear invariants, such as mass balances, to the rounding level.
 */
public final class Rodas implements Integrator {
    /** At looser tolerances the kinks of a model set the steps, and the fifth order does not pay for its stages. */
    private static final double FIFTH_ORDER_BELOW = 3e-5;

    private static final int MOST_CACHED_ENTRIES = 400_000;

    private final Cache<Shape, StepKernels> compiled =
            new Cache<>(MOST_CACHED_ENTRIES, shape -> 500 + shape.pattern.entries());

    private record Shape(Tableau tableau, Sparsity pattern, int totals) {}

    @Override
    public Stepper prepare(OdeSystem system, Tolerance tolerance) {
        Tableau tableau = tolerance.relative() < FIFTH_ORDER_BELOW ? Tableau.FIFTH : Tableau.FOURTH;
        return new RodasStepper(
                system,
                tolerance,
                compiled.get(
                        new Shape(tableau, system.sparsity(), system.totals()),
                        shape -> new StepKernels(tableau, shape.pattern, shape.totals)));
    }

    @Override
    public boolean handlesStiffness() {
        return true;
    }
}
