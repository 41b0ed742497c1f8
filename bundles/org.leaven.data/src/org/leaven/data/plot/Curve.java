package org.leaven.data.plot;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Points in a plot. One that is not finite leaves a gap.
 *
 * @param colour an index into the {@link Palette}; curves that belong together share one
 * @param deviations how far the error bar of each point reaches to either side; empty if none is known
 */
public record Curve(String label, double[] x, double[] y, Style style, int colour, double[] deviations) {
    /** A curve without error bars. */
    public Curve(String label, double[] x, double[] y, Style style, int colour) {
        this(label, x, y, style, colour, new double[0]);
    }

    public Curve withDeviations(double[] others) {
        return new Curve(label, x, y, style, colour, others);
    }

    /** How the points are drawn. */
    public enum Style {
        LINE,
        DASHED,
        MARKERS,
        /** A grey line in the background, for what was there before. */
        FADED
    }

    /** The value on the line at a position; that of the nearest point where the line does not pass. */
    public double at(double position) {
        int nearest = 0;
        for (int i = 1; i < x.length; i++) {
            if ((x[i - 1] - position) * (x[i] - position) < 0) {
                return y[i - 1] + (y[i] - y[i - 1]) * (position - x[i - 1]) / (x[i] - x[i - 1]);
            }
            nearest = Math.abs(x[i] - position) < Math.abs(x[nearest] - position) ? i : nearest;
        }
        return y[nearest];
    }

    /** At most a thousand of its points, evenly picked, which is all that a plot can show. */
    public Curve thinned() {
        int stride = Math.max(1, Math.ceilDiv(x.length, 1000));
        UnaryOperator<double[]> pick = all -> IntStream.iterate(0, i -> i < all.length, i -> i + stride)
                .mapToDouble(i -> all[i])
                .toArray();
        return new Curve(label, pick.apply(x), pick.apply(y), style, colour, pick.apply(deviations));
    }

    /** As 0xRRGGBB. */
    public int rgb() {
        return style == Style.FADED ? 0xAAAAAA : Palette.curve(colour);
    }
}
