package org.leaven.numerics.sparse;

import java.util.Arrays;
import org.leaven.formula.compile.Kernel;

/** The work of {@link LuKernels} as plain loops over rows, for patterns that are large and do not repeat. */
final class RowLoops {
    private RowLoops() {}

    /**
     * Adds a multiple of some entries of the factors to a row. The last rows of a network fill in completely and take most
     * of the work, so entries in adjacent columns go without looking those up.
     */
    private static void addMultiple(
            double[] row, double multiplier, double[] factors, int[] columns, int from, int to) {
        int m = from;
        if (to > from && columns[to - 1] - columns[from] == to - 1 - from) {
            for (int column = columns[from]; m + 3 < to; m += 4, column += 4) {
                row[column] += multiplier * factors[m];
                row[column + 1] += multiplier * factors[m + 1];
                row[column + 2] += multiplier * factors[m + 2];
                row[column + 3] += multiplier * factors[m + 3];
            }
        }
        for (; m < to; m++) {
            row[columns[m]] += multiplier * factors[m];
        }
    }

    /** Eliminates row by row. */
    static final class Factorization extends Kernel {
        private final Elimination plan;

        Factorization(Elimination plan) {
            this.plan = plan;
        }

        @Override
        public void run(double[][] arrays) {
            double[] factors = arrays[LuKernels.FACTORS];
            double[] jacobian = arrays[LuKernels.JACOBIAN];
            double[] row = arrays[LuKernels.ROW];
            int[] columns = plan.columns;
            for (int i = 0; i < plan.order.length; i++) {
                int end = plan.rowStart[i + 1];
                for (int k = plan.rowStart[i]; k < end; k++) {
                    row[columns[k]] = plan.sources[k] < 0 ? 0 : jacobian[plan.sources[k]];
                }
                for (int k = plan.lower[i]; k < plan.diagonal[i]; k++) {
                    int j = columns[k];
                    addMultiple(row, row[j], factors, columns, plan.diagonal[j] + 1, plan.rowStart[j + 1]);
                }
                double inverse = 1 / (arrays[LuKernels.SHIFT][0] - row[i]);
                for (int k = plan.rowStart[i]; k < end; k++) {
                    factors[k] = row[columns[k]] * inverse;
                }
                factors[plan.diagonal[i]] = inverse;
            }
        }
    }

    /** Substitutes forwards and backwards in each component. */
    static final class Solution extends Kernel {
        private final Elimination plan;
        private final int[] states;

        Solution(Elimination plan) {
            this.plan = plan;
            states = Arrays.stream(plan.columns)
                    .map(column -> plan.order[column])
                    .toArray();
        }

        @Override
        public void run(double[][] arrays) {
            double[] factors = arrays[LuKernels.FACTORS];
            double[] x = arrays[LuKernels.X];
            double[] added = arrays[LuKernels.ADDED];
            int[] states = this.states;
            for (int block = 1; block < plan.blocks.length; block++) {
                for (int i = plan.blocks[block - 1]; i < plan.blocks[block]; i++) {
                    int row = plan.order[i];
                    double sum = (x[row] + added[row]) * factors[plan.diagonal[i]];
                    for (int k = plan.rowStart[i], end = plan.diagonal[i]; k < end; k++) {
                        sum += factors[k] * x[states[k]];
                    }
                    x[row] = sum;
                }
                for (int i = plan.blocks[block] - 1; i >= plan.blocks[block - 1]; i--) {
                    double sum = x[plan.order[i]];
                    for (int k = plan.rowStart[i + 1] - 1, end = plan.diagonal[i]; k > end; k--) {
                        sum += factors[k] * x[states[k]];
                    }
                    x[plan.order[i]] = sum;
                }
            }
        }
    }
}
