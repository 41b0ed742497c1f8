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
    /** A row while it is factored, and afterwards the inverse of each row's pivot. */
    private final double[] work;

    public SparseLu(Sparsity pattern) {
        plan = pattern.elimination();
        factors = new double[plan.columns.length];
        work = new double[pattern.size()];
    }

    /** Factors shift I - J, and returns false if a pivot vanishes beside the shift or is not finite. */
    public boolean factor(double shift, double[] jacobian) {
        double[] f = factors;
        int[] place = plan.place;
        Arrays.fill(f, 0);
        for (int entry = 0; entry < jacobian.length; entry++) {
            f[place[entry]] = -jacobian[entry];
        }
        for (int pivot : plan.diagonal) {
            f[pivot] += shift;
        }
        double smallest = CANCELLATION * Math.abs(shift);
        if (!(plan.sweeps.factorization.length > 0 ? factorByList(smallest) : factorByRows(smallest))) {
            return false;
        }
        // With every row divided by its pivot, a solution is one scaling and one list.
        int[] lower = plan.lower;
        for (int k = 0; k < lower.length; k += 2) {
            f[lower[k]] *= f[lower[k + 1]];
        }
        for (int i = 0; i < work.length; i++) {
            work[plan.order[i]] = f[plan.diagonal[i]];
        }
        return true;
    }

    private static boolean isUsable(double pivot, double smallest) {
        return Math.abs(pivot) > smallest && Math.abs(pivot) <= Double.MAX_VALUE;
    }

    private boolean factorByList(double smallest) {
        double[] f = factors;
        int[] list = plan.sweeps.factorization;
        for (int k = 0; k < list.length; k += 3) {
            if (list[k + 2] >= 0) {
                f[list[k]] -= f[list[k + 1]] * f[list[k + 2]];
            } else if (list[k + 1] >= 0) {
                f[list[k]] *= f[list[k + 1]];
            } else if (isUsable(f[list[k]], smallest)) {
                f[list[k]] = 1 / f[list[k]];
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean factorByRows(double smallest) {
        int[] rowStart = plan.rowStart;
        int[] columns = plan.columns;
        int[] diagonal = plan.diagonal;
        for (int i = 0; i < work.length; i++) {
            for (int k = rowStart[i]; k < rowStart[i + 1]; k++) {
                work[columns[k]] = factors[k];
            }
            for (int k = rowStart[i]; k < diagonal[i]; k++) {
                int j = columns[k];
                double multiplier = work[j];
                factors[k] = multiplier;
                for (int m = diagonal[j] + 1; m < rowStart[j + 1]; m++) {
                    work[columns[m]] -= multiplier * factors[m];
                }
            }
            if (!isUsable(work[i], smallest)) {
                return false;
            }
            factors[diagonal[i]] = 1 / work[i];
            for (int k = diagonal[i] + 1; k < rowStart[i + 1]; k++) {
                factors[k] = work[columns[k]] * factors[diagonal[i]];
            }
        }
        return true;
    }

    /** Replaces b by x. */
    public void solve(double[] b) {
        double[] f = factors;
        int[] list = plan.sweeps.solution;
        for (int i = 0; i < work.length; i++) {
            b[i] *= work[i];
        }
        for (int k = 0; k < list.length; k += 3) {
            b[list[k]] -= f[list[k + 1]] * b[list[k + 2]];
        }
    }
}
