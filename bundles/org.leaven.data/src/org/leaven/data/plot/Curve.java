package org.leaven.data.plot;

/**
 * Points in a plot. One that is not finite leaves a gap.
 *
 * @param colour an index into the {@link Palette}; curves that belong together share one
 */
public record Curve(String label, double[] x, double[] y, Style style, int colour) {
    /** How the points are drawn. */
    public enum Style {
        LINE,
        DASHED,
        MARKERS,
        /** A grey line in the background, for what was there before. */
        FADED
    }

    /** As 0xRRGGBB. */
    public int rgb() {
        return style == Style.FADED ? 0xAAAAAA : Palette.curve(colour);
    }
}
