package org.leaven.ui.flowsheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.leaven.data.flowsheet.Mark;
import org.leaven.data.flowsheet.Position;
import org.leaven.data.flowsheet.SvgFlowsheet;
import org.leaven.ui.Theme;

/** Paints the marks of a flowsheet with SWT, in the theme's colours. */
final class MarkPainter {
    private MarkPainter() {}

    /** The origin of the marks comes to x and y. */
    static void paint(GC gc, List<Mark> marks, double x, double y, double zoom) {
        Transform transform = new Transform(gc.getDevice(), (float) zoom, 0, 0, (float) zoom, (float) x, (float) y);
        Map<Integer, Font> fonts = new HashMap<>();
        Map<Mark.Ink, Color> colours =
                Stream.of(Mark.Ink.values()).collect(Collectors.toMap(ink -> ink, MarkPainter::colour));
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        gc.setTransform(transform);
        for (Mark mark : marks) {
            switch (mark) {
                case Mark.Area area -> {
                    gc.setBackground(colours.get(area.fill()));
                    gc.fillPolygon(flat(area.corners()));
                    pen(gc, area.edge(), colours).drawPolygon(flat(area.corners()));
                }
                case Mark.Line line -> pen(gc, line.ink(), colours).drawPolyline(flat(line.points()));
                case Mark.Dot dot -> {
                    Position corner = dot.centre().plus(-dot.radius(), -dot.radius());
                    gc.setBackground(colours.get(dot.fill()));
                    gc.fillOval(corner.x(), corner.y(), 2 * dot.radius(), 2 * dot.radius());
                    pen(gc, dot.edge(), colours).drawOval(corner.x(), corner.y(), 2 * dot.radius(), 2 * dot.radius());
                }
                case Mark.Text text -> {
                    // Letters are sharper in a font of their final size than in a scaled one.
                    gc.setTransform(null);
                    gc.setFont(fonts.computeIfAbsent(
                            (int) Math.max(
                                    1, 72 * zoom * text.size() / gc.getDevice().getDPI().y + 0.2),
                            points -> new Font(
                                    gc.getDevice(),
                                    JFaceResources.getDialogFont()
                                            .getFontData()[0]
                                            .getName(),
                                    points,
                                    SWT.NORMAL)));
                    Point size = gc.stringExtent(text.text());
                    pen(gc, text.ink(), colours)
                            .drawString(
                                    text.text(),
                                    (int) Math.round(x + zoom * text.centre().x() - size.x / 2.0),
                                    (int) Math.round(y + zoom * text.centre().y() - size.y / 2.0),
                                    true);
                    gc.setTransform(transform);
                }
            }
        }
        gc.setTransform(null);
        gc.setFont(null);
        transform.dispose();
        fonts.values().forEach(Font::dispose);
    }

    /** What is selected or faulty is also thicker, for those who cannot tell the colours apart. */
    private static GC pen(GC gc, Mark.Ink ink, Map<Mark.Ink, Color> colours) {
        gc.setForeground(colours.get(ink));
        gc.setLineWidth(ink == Mark.Ink.SELECTED ? 3 : ink == Mark.Ink.FAULTY ? 2 : 1);
        return gc;
    }

    private static int[] flat(List<Position> points) {
        return points.stream()
                .flatMapToInt(point -> IntStream.of(point.x(), point.y()))
                .toArray();
    }

    private static Color colour(Mark.Ink ink) {
        return switch (ink) {
            case PLAIN -> Theme.ink();
            case MUTED -> Theme.muted();
            case SELECTED -> Theme.accent();
            case FAULTY -> Theme.error();
            case PAPER -> Theme.paper();
            case LIQUID -> Theme.colour(SvgFlowsheet.colour(ink), 0x27465C);
            case SOLID -> Theme.colour(SvgFlowsheet.colour(ink), 0x7D6540);
        };
    }
}
