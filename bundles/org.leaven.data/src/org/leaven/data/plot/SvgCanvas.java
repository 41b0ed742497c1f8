package org.leaven.data.plot;

import java.util.Locale;
import org.leaven.model.io.Xml;

/** The few SVG shapes that figures need. All text is escaped. */
final class SvgCanvas {
    static final int INK = 0x222222;
    static final int GRID = 0xE4E4E4;

    /** About the mean width of a character, for leaving room. */
    static final double CHARACTER = 7;

    private final StringBuilder out = new StringBuilder();

    SvgCanvas(double width, double height, String title) {
        add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %1$.0f %2$.0f\" role=\"img\""
                        + " font-family=\"system-ui, 'DejaVu Sans', sans-serif\" font-size=\"12\">",
                width, height);
        add("<title>%s</title>", Xml.escape(title));
        box(0, 0, width, height, 0xFFFFFF);
    }

    void box(double x, double y, double width, double height, int colour) {
        add("<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"#%06x\"/>", x, y, width, height, colour);
    }

    void line(double x1, double y1, double x2, double y2, int colour) {
        add("<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"#%06x\"/>", x1, y1, x2, y2, colour);
    }

    /** Draws points in a style; one that is not finite leaves a gap. */
    void trace(double[] x, double[] y, Curve.Style style, int colour) {
        StringBuilder path = new StringBuilder();
        char move = 'M';
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i] + y[i])) {
                move = 'M';
            } else if (style == Curve.Style.MARKERS) {
                add(
                        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\" fill=\"white\" stroke=\"#%06x\" stroke-width=\"1.6\"/>",
                        x[i], y[i], colour);
            } else {
                path.append(move)
                        .append(Math.round(x[i] * 10) / 10.0)
                        .append(' ')
                        .append(Math.round(y[i] * 10) / 10.0);
                move = 'L';
            }
        }
        if (!path.isEmpty()) {
            add(
                    "<path d=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"2\" stroke-linejoin=\"round\"%s/>",
                    path, colour, style == Curve.Style.DASHED ? " stroke-dasharray=\"6 4\"" : "");
        }
    }

    /** @param anchor start, middle or end */
    void text(double x, double y, String anchor, String text) {
        add(
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"#%06x\">%s</text>",
                x, y, anchor, INK, Xml.escape(text));
    }

    void heading(double x, double y, String text) {
        add(
                "<text x=\"%.1f\" y=\"%.1f\" font-size=\"14\" font-weight=\"600\" fill=\"#%06x\">%s</text>",
                x, y, INK, Xml.escape(text));
    }

    /** Text that reads upwards, centred on a point. */
    void upright(double x, double y, String text) {
        add(
                "<text transform=\"translate(%.1f %.1f) rotate(-90)\" text-anchor=\"middle\" fill=\"#%06x\">%s</text>",
                x, y, INK, Xml.escape(text));
    }

    private void add(String format, Object... arguments) {
        out.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }

    String finish() {
        return out + "</svg>\n";
    }
}
