package org.leaven.engine;

/**
 * How one number converges over three meshes, if its error is C h^p for a cell size h.
 *
 * @param order the observed p; NaN if the numbers show none
 * @param remainder how far the value on the finest mesh may be from the limit
 * @param reliable false if the remainder is only a guess
 */
record MeshConvergence(double order, double remainder, boolean reliable) {
    /** Below this order, the changes shrink too slowly to be summed. */
    private static final double LOWEST_ORDER = 0.3;

    /** A spectral method shows any order, and a lucky mesh a false one, so the remainder counts on no more than this. */
    private static final double TRUSTED_ORDER = 2;

    private static final double HIGHEST_ORDER = 40;

    /** On the remainder, for the terms of higher order; and on the spread, where there is no order. */
    private static final double SAFETY = 1.5;

    private static final double SAFETY_WITHOUT_ORDER = 2;

    /**
     * @param cells in one direction, ascending
     * @param values on those meshes
     * @param noise the change that the integrator's error alone may cause
     */
    static MeshConvergence of(double[] cells, double[] values, double noise) {
        double first = values[1] - values[0];
        double second = values[2] - values[1];
        double spread = Math.max(Math.abs(first + second), Math.max(Math.abs(first), Math.abs(second)));
        boolean refined = cells[0] < cells[1] && cells[1] < cells[2];
        if (refined && Math.abs(second) <= noise) {
            // The integrator's error may have hidden a change as large as itself.
            return new MeshConvergence(Double.NaN, remainder(cells, Math.min(spread, noise), 1), true);
        } else if (!refined || Math.abs(first / second) < shrinkage(cells, LOWEST_ORDER)) {
            return new MeshConvergence(Double.NaN, SAFETY_WITHOUT_ORDER * spread, false);
        } else if (first / second < 0) {
            // Values that swing to and fro have no order, but swings that die away quickly enclose the limit.
            boolean dying = -first / second >= shrinkage(cells, 1);
            return new MeshConvergence(
                    Double.NaN, dying ? remainder(cells, second, 1) : SAFETY_WITHOUT_ORDER * spread, dying);
        }
        double order = order(cells, first / second);
        return new MeshConvergence(order, remainder(cells, second, Math.min(order, TRUSTED_ORDER)), true);
    }

    /** The first change over the second, at an order. Rounded counts of cells make the two ratios of meshes differ. */
    private static double shrinkage(double[] cells, double order) {
        return (Math.pow(cells[1] / cells[0], order) - 1) / (1 - Math.pow(cells[1] / cells[2], order));
    }

    /** By bisection, since the shrinkage rises with the order. */
    private static double order(double[] cells, double shrinkage) {
        double low = LOWEST_ORDER;
        for (double width = HIGHEST_ORDER / 2; width > 1e-6; width /= 2) {
            low += shrinkage(cells, low + width) <= shrinkage ? width : 0;
        }
        return low;
    }

    /** Richardson's estimate of the error on the finest mesh. */
    private static double remainder(double[] cells, double lastChange, double order) {
        return SAFETY * Math.abs(lastChange) / (Math.pow(cells[2] / cells[1], order) - 1);
    }
}
