package org.leaven.data.plot;

import java.util.Arrays;

/**
 * Values at the nodes of a grid, which need not be even.
 *
 * @param values with x running fastest
 * @param low the value at the dark end of the colour scale
 */
public record HeatMap(
        String title,
        String xLabel,
        String yLabel,
        String valueLabel,
        double[] x,
        double[] y,
        double[] values,
        double low,
        double high,
        boolean logX,
        boolean logY)
        implements Figure {
    /** The bilinear interpolation at a point; beyond the outer nodes, their value. */
    public double at(double atX, double atY) {
        double column = locate(x, atX);
        double row = locate(y, atY);
        int low = (int) row;
        return blend(inRow(low, column), inRow(Math.min(low + 1, y.length - 1), column), row - low);
    }

    private double inRow(int row, double column) {
        int left = (int) column;
        return blend(
                values[row * x.length + left],
                values[row * x.length + Math.min(left + 1, x.length - 1)],
                column - left);
    }

    /** Next to a missing value the nearer node counts, so that a gap is drawn at its own size. */
    private static double blend(double a, double b, double share) {
        return Double.isFinite(a + b) ? a + share * (b - a) : share < 0.5 ? a : b;
    }

    private static double locate(double[] nodes, double position) {
        int found = Arrays.binarySearch(nodes, position);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == nodes.length) {
            return found >= 0 ? found : Math.max(0, above - 1);
        }
        return above - 1 + (position - nodes[above - 1]) / (nodes[above] - nodes[above - 1]);
    }
}
