package org.leaven.data.render;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.leaven.engine.sketch.Sketch;
import org.leaven.model.io.Xml;

/** The drawing of a reactor as an SVG element. All text is escaped. */
public final class SvgSketch {
    private static final double ARROWHEAD = 7;

    private SvgSketch() {}

    public static String of(String title, List<Sketch.Shape> shapes) {
        return format(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\""
                                + " font-family=\"system-ui, 'DejaVu Sans', sans-serif\" font-size=\"12\"><title>%s</title>",
                        Sketch.WIDTH, Sketch.HEIGHT, Xml.escape(title))
                + shapes.stream().map(SvgSketch::element).collect(Collectors.joining("\n", "\n", "\n</svg>\n"));
    }

    private static String element(Sketch.Shape shape) {
        double width = Math.abs(shape.x2() - shape.x1());
        double height = Math.abs(shape.y2() - shape.y1());
        double x = Math.min(shape.x1(), shape.x2());
        double y = Math.min(shape.y1(), shape.y2());
        String paint = format("fill=\"#%06x\" stroke=\"#6a6f76\"", fill(shape.material()));
        return switch (shape.form()) {
            case BOX ->
                format("<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" %s/>", x, y, width, height, paint);
            case OVAL ->
                format(
                        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" %s/>",
                        x + width / 2, y + height / 2, width / 2, paint);
            case LABEL ->
                format("<text x=\"%.1f\" y=\"%.1f\" fill=\"#222\">%s</text>", x, y + 4, Xml.escape(shape.text()));
            case ARROW ->
                format(
                        "<path d=\"M%.1f %.1fL%.1f %.1f%s%s\" fill=\"none\" stroke=\"#222\"/>",
                        shape.x1(), shape.y1(), shape.x2(), shape.y2(), barb(shape, -0.45), barb(shape, 0.45));
        };
    }

    private static String barb(Sketch.Shape arrow, double turn) {
        double angle = Math.atan2(arrow.y1() - arrow.y2(), arrow.x1() - arrow.x2()) + turn;
        return format(
                "M%.1f %.1fl%.1f %.1f",
                arrow.x2(), arrow.y2(), ARROWHEAD * Math.cos(angle), ARROWHEAD * Math.sin(angle));
    }

    /** The colour of a material on white, as 0xRRGGBB. */
    public static int fill(Sketch.Material material) {
        return switch (material) {
            case LIQUID -> 0xCDE7F7;
            case GAS -> 0xFAFAFA;
            case GEL -> 0xFCF0C8;
            case BIOMASS -> 0x2FAE88;
            case SOLID -> 0xDDBB88;
            case METAL -> 0x8B929A;
        };
    }

    private static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
