package org.leaven.data.render;

import org.leaven.data.plot.Curve;

/** Something that a figure is painted on, in pixels from the top left. Colours are 0xRRGGBB. */
public interface Surface {
    /** Where a text stands relative to its point, which is on its middle line. */
    enum Anchor {
        START,
        MIDDLE,
        END,
        /** Centred, and reading upwards. */
        UPRIGHT,
        /** At the start, in bold. */
        HEADING
    }

    void box(double x, double y, double width, double height, int colour);

    /** A thin line: strong like an axis, or faint like a grid. */
    void rule(double x1, double y1, double x2, double y2, boolean strong);

    /** Draws points in a style; one that is not finite leaves a gap. */
    void trace(double[] x, double[] y, Curve.Style style, int colour);

    void text(double x, double y, Anchor anchor, String text);

    double widthOf(String text);
}
