package org.leaven.ui.chart;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.leaven.data.render.Surface;
import org.leaven.data.render.SvgSketch;
import org.leaven.engine.sketch.Sketch;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** Paints a reactor's drawing, as large as fits. */
public final class SketchPane {
    private static final int HEIGHT = 170;
    private static final double ARROWHEAD = 7;

    private final Canvas canvas;
    private List<Sketch.Shape> shapes = List.of();

    public SketchPane(Composite parent) {
        canvas = Widgets.plain(new Canvas(parent, SWT.DOUBLE_BUFFERED));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(((GridLayout) parent.getLayout()).numColumns, 1)
                .hint(100, HEIGHT)
                .applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
    }

    /** Returns whether that needs a new layout: a reactor without a drawing takes no room. */
    public boolean show(List<Sketch.Shape> next) {
        shapes = next;
        canvas.setData(next);
        canvas.redraw();
        return Widgets.show(canvas, !next.isEmpty());
    }

    private void paint(GC gc) {
        double scale = Math.min((double) canvas.getSize().x / Sketch.WIDTH, (double) HEIGHT / Sketch.HEIGHT);
        gc.setAntialias(SWT.ON);
        for (Sketch.Shape shape : shapes) {
            int x = (int) Math.round(shape.x1() * scale);
            int y = (int) Math.round(shape.y1() * scale);
            int width = (int) Math.round(shape.x2() * scale) - x;
            int height = (int) Math.round(shape.y2() * scale) - y;
            gc.setBackground(fill(shape.material()));
            gc.setForeground(Theme.muted());
            switch (shape.form()) {
                case BOX -> {
                    gc.fillRectangle(x, y, width, height);
                    gc.drawRectangle(x, y, width, height);
                }
                case OVAL -> {
                    gc.fillOval(x, y, width, width);
                    gc.drawOval(x, y, width, width);
                }
                case ARROW -> arrow(gc, x, y, x + width, y + height);
                case LABEL -> new GcSurface(gc).text(x, y, Surface.Anchor.START, shape.text());
            }
        }
    }

    private static void arrow(GC gc, int x1, int y1, int x2, int y2) {
        gc.setForeground(Theme.ink());
        gc.drawLine(x1, y1, x2, y2);
        double back = Math.atan2(y1 - y2, x1 - x2);
        for (double side : new double[] {back - 0.45, back + 0.45}) {
            gc.drawLine(
                    x2,
                    y2,
                    x2 + (int) Math.round(ARROWHEAD * Math.cos(side)),
                    y2 + (int) Math.round(ARROWHEAD * Math.sin(side)));
        }
    }

    private static Color fill(Sketch.Material material) {
        return Theme.colour(
                SvgSketch.fill(material),
                switch (material) {
                    case LIQUID -> 0x24506B;
                    case GAS -> 0x393C41;
                    case GEL -> 0x8C8054;
                    case BIOMASS -> 0x2FAE88;
                    case SOLID -> 0x8A6A3C;
                    case METAL -> 0xA4A9B0;
                });
    }
}
