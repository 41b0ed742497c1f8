package org.leaven.numerics;

import org.leaven.numerics.sparse.LuFactors;

/**
 * Solves (shift I - J) x = b for a sparse J, without allocating.
 *
 * <p>Pivots stay on the diagonal, in an order fixed by the pattern. That suits implicit integrators: where a pivot
 * cancels, they shorten the step, which raises the shift and makes the diagonal dominant.
 */
public final class SparseLu {
    private final LuFactors factors;

    public SparseLu(Sparsity pattern) {
        factors = new LuFactors(pattern.kernels());
    }

    /** Factors shift I - J, and returns false if a pivot vanishes beside the shift or is not finite. */
    public boolean factor(double shift, double[] jacobian) {
        return factors.factor(shift, jacobian);
    }

    /** Replaces b by x. */
    public void solve(double[] b) {
        factors.solve(b);
    }
}
