package org.leaven.numerics.sparse;

/** The factors of one matrix shift I - J. */
public final class LuFactors {
    private static final double CANCELLATION = 1e-6;

    private final LuKernels kernels;
    private final double[][] arrays = new double[LuKernels.ROW + 1][];
    private final double[] zeros;

    public LuFactors(LuKernels kernels) {
        this.kernels = kernels;
        zeros = new double[kernels.plan.order.length];
        arrays[LuKernels.FACTORS] = new double[kernels.plan.columns.length];
        arrays[LuKernels.SHIFT] = new double[1];
        arrays[LuKernels.ROW] = new double[zeros.length];
    }

    /** Returns false if a pivot vanishes beside the shift or is not finite. */
    public boolean factor(double shift, double[] jacobian) {
        arrays[LuKernels.JACOBIAN] = jacobian;
        arrays[LuKernels.SHIFT][0] = shift;
        kernels.factorization.run(arrays);
        double[] factors = arrays[LuKernels.FACTORS];
        double smallest = CANCELLATION * Math.abs(shift);
        for (int pivot : kernels.plan.diagonal) {
            if (!(Math.abs(factors[pivot]) * smallest < 1) || factors[pivot] == 0) {
                return false;
            }
        }
        return true;
    }

    /** Replaces b by the solution for b. */
    public void solve(double[] b) {
        solve(b, zeros);
    }

    /** Replaces b by the solution for b + added. */
    public void solve(double[] b, double[] added) {
        arrays[LuKernels.X] = b;
        arrays[LuKernels.ADDED] = added;
        kernels.solution.run(arrays);
    }
}
