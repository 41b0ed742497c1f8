package org.leaven.data.flowsheet;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.leaven.data.flowsheet.Mark.Ink;
import org.leaven.data.render.SvgSketch;
import org.leaven.engine.sketch.Sketch;
import org.leaven.model.io.Xml;

/** A flowsheet as an SVG element. All text is escaped. */
public final class SvgFlowsheet {
    private SvgFlowsheet() {}

    public static String of(String title, FlowsheetDrawing drawing) {
        Bounds box = drawing.bounds();
        return String.format(
                        Locale.ROOT,
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"%d %d %1$d %2$d\" role=\"img\""
                                + " style=\"max-width: %dpx\" font-family=\"system-ui, 'DejaVu Sans', sans-serif\" "
                                + " text-anchor=\"middle\" stroke-linejoin=\"round\"><title>%s</title>",
                        box.width(),
                        box.height(),
                        box.x(),
                        box.y(),
                        box.width() * 5 / 4,
                        Xml.escape(title))
                + drawing.marks().stream()
                        .map(SvgFlowsheet::element)
                        .collect(Collectors.joining("\n", "\n", "\n</svg>\n"));
    }

    private static String element(Mark mark) {
        return switch (mark) {
            case Mark.Area area ->
                "<polygon points=\"" + points(area.corners()) + "\"" + paint(area.fill(), area.edge());
            case Mark.Line line ->
                "<polyline points=\"" + points(line.points()) + "\" fill=\"none\" stroke=\"" + hex(line.ink()) + "\"/>";
            case Mark.Dot dot ->
                "<circle cx=\"" + dot.centre().x() + "\" cy=\"" + dot.centre().y() + "\" r=\"" + dot.radius() + "\""
                        + paint(dot.fill(), dot.edge());
            case Mark.Text text ->
                "<text x=\"" + text.centre().x() + "\" y=\"" + (text.centre().y() + 4) + "\" font-size=\"" + text.size()
                        + "\" fill=\"" + hex(text.ink()) + "\">" + Xml.escape(text.text()) + "</text>";
        };
    }

    private static String points(List<Position> points) {
        return points.stream().map(point -> point.x() + "," + point.y()).collect(Collectors.joining(" "));
    }

    private static String paint(Ink fill, Ink edge) {
        return " fill=\"" + hex(fill) + "\" stroke=\"" + hex(edge) + "\"/>";
    }

    private static String hex(Ink ink) {
        return String.format("#%06x", colour(ink));
    }

    /** On white, as 0xRRGGBB. */
    public static int colour(Ink ink) {
        return switch (ink) {
            case PLAIN -> 0x222222;
            case MUTED -> 0x6A6F76;
            case SELECTED -> 0x0063A0;
            case FAULTY -> 0xB3261E;
            case PAPER -> 0xFFFFFF;
            case LIQUID -> SvgSketch.fill(Sketch.Material.LIQUID);
            case SOLID -> SvgSketch.fill(Sketch.Material.SOLID);
        };
    }
}
