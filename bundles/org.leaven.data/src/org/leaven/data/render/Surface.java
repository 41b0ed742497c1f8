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

    /** A thin line in a colour. */
    void stroke(double x1, double y1, double x2, double y2, int colour, boolean dashed);

    /** Fills a polygon with a tint of a colour, through which what is behind it shows. */
    void shade(double[] x, double[] y, int colour);

    /** The distance from one line of text to the next. */
    double lineHeight();

    void text(double x, double y, Anchor anchor, String text);

    double widthOf(String text);

    /** A text, cut short if it is wider than there is room. */
    default String fitted(String text, double room) {
        int length = text.length();
        String shown = text;
        while (length > 1 && widthOf(shown) > room) {
            length = length * 9 / 10;
            shown = text.substring(0, length) + "...";
        }
        return shown;
    }
}
