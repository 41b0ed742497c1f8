package org.leaven.numerics;

import java.util.Arrays;

/**
 * Solves (shift I - J) x = b for a sparse J, without allocating.
 *
 * <p>Pivots stay on the diagonal, in an order fixed by the pattern. That suits implicit integrators: where a pivot
 * cancels, they shorten the step, which raises the shift and makes the diagonal dominant.
 */
public final class SparseLu {
    private static final double CANCELLATION = 1e-6;

    private final Elimination plan;
    private final double[] factors;
    private final double[] work;

    public SparseLu(Sparsity pattern) {
        plan = pattern.elimination();
        factors = new double[plan.columns.length];
        work = new double[pattern.size()];
    }

    /** Factors shift I - J, and returns false if a pivot vanishes beside the shift or is not finite. */
    public boolean factor(double shift, double[] jacobian) {
        int[] rowStart = plan.rowStart;
        int[] columns = plan.columns;
        int[] diagonal = plan.diagonal;
        Arrays.fill(factors, 0);
        for (int entry = 0; entry < jacobian.length; entry++) {
            factors[plan.place[entry]] = -jacobian[entry];
        }
        for (int i = 0; i < work.length; i++) {
            for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
                work[columns[k]] = factors[k];
            }
            work[i] += shift;
            for (int k = rowStart[i]; k < diagonal[i]; k++) {
                int j = columns[k];
                double multiplier = work[j] * factors[diagonal[j]];
                factors[k] = multiplier;
                for (int m = diagonal[j] + 1; m < rowStart[j + 1]; m++) {
                    work[columns[m]] -= multiplier * factors[m];
                }
            }
            if (!Double.isFinite(work[i]) || Math.abs(work[i]) <= CANCELLATION * Math.abs(shift)) {
                return false;
            }
            factors[diagonal[i]] = 1 / work[i];
            for (int k = diagonal[i] + 1; k < rowStart[i + 1]; k++) {
                factors[k] = work[columns[k]];
            }
        }
        return true;
    }

    /** Replaces b by x. */
    public void solve(double[] b) {
        int[] rowStart = plan.rowStart;
        int[] columns = plan.columns;
        int[] diagonal = plan.diagonal;
        for (int i = 0; i < work.length; i++) {
            double sum = b[plan.order[i]];
            for (int k = rowStart[i]; k < diagonal[i]; k++) {
                sum -= factors[k] * work[columns[k]];
            }
            work[i] = sum;
        }
        for (int i = work.length - 1; i >= 0; i--) {
            double sum = work[i];
            for (int k = diagonal[i] + 1; k < rowStart[i + 1]; k++) {
                sum -= factors[k] * work[columns[k]];
            }
            work[i] = sum * factors[diagonal[i]];
            b[plan.order[i]] = work[i];
        }
    }
}
