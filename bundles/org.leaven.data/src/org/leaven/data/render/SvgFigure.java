package org.leaven.data.render;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.model.io.Xml;

/** A figure as a self-contained SVG document. All text is escaped. */
public final class SvgFigure implements Surface {
    private static final int WIDTH = 720;

    /** About the mean width of a character; the viewer's font is not known. */
    private static final double CHARACTER = 7;

    private final StringBuilder out = new StringBuilder();

    private SvgFigure() {}

    public static String of(Figure figure) {
        SvgFigure svg = new SvgFigure();
        int height = FigurePainter.heightFor(figure);
        svg.add(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\""
                        + " font-family=\"system-ui, 'DejaVu Sans', sans-serif\" font-size=\"12\" fill=\"#222\">",
                WIDTH, height);
        svg.add("<title>%s</title>", Xml.escape(figure.title()));
        svg.box(0, 0, WIDTH, height, 0xFFFFFF);
        FigurePainter.paint(figure, svg, WIDTH, height);
        return svg.out + "</svg>\n";
    }

    @Override
    public void box(double x, double y, double width, double height, int colour) {
        add("<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"#%06x\"/>", x, y, width, height, colour);
    }

    @Override
    public void rule(double x1, double y1, double x2, double y2, boolean strong) {
        add("<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"/>", x1, y1, x2, y2, strong ? "#222" : "#e4e4e4");
    }

    @Override
    public void trace(double[] x, double[] y, Curve.Style style, int colour) {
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

    @Override
    public void stroke(double x1, double y1, double x2, double y2, int colour, boolean dashed) {
        add(
                "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"#%06x\"%s/>",
                x1, y1, x2, y2, colour, dashed ? " stroke-dasharray=\"3 3\"" : "");
    }

    @Override
    public void shade(double[] x, double[] y, int colour) {
        add(
                "<polygon points=\"%s\" fill=\"#%06x\" fill-opacity=\"0.22\"/>",
                IntStream.range(0, x.length)
                        .mapToObj(i -> String.format(Locale.ROOT, "%.1f,%.1f", x[i], y[i]))
                        .collect(Collectors.joining(" ")),
                colour);
    }

    @Override
    public double lineHeight() {
        return 17;
    }

    @Override
    public void text(double x, double y, Anchor anchor, String text) {
        String how = switch (anchor) {
            case START -> "\"";
            case MIDDLE -> "\" text-anchor=\"middle\"";
            case END -> "\" text-anchor=\"end\"";
            case UPRIGHT -> " rotate(-90)\" text-anchor=\"middle\"";
            case HEADING -> "\" font-size=\"14\" font-weight=\"600\"";
        };
        add("<text y=\"4\" transform=\"translate(%.1f %.1f)%s>%s</text>", x, y, how, Xml.escape(text));
    }

    @Override
    public double widthOf(String text) {
        return CHARACTER * text.length();
    }

    private void add(String format, Object... arguments) {
        out.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}
