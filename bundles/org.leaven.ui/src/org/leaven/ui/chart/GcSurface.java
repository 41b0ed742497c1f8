package org.leaven.ui.chart;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.leaven.data.plot.Curve;
import org.leaven.data.render.Surface;
import org.leaven.ui.Theme;

/**
 * Paints a figure with SWT.
 *
 * @param zoom pixels for each unit of the figure
 */
record GcSurface(GC gc, int zoom, Color ink, Color faint) implements Surface {
    /** On screen, in the theme's colours. */
    GcSurface(GC gc) {
        this(gc, 1, Theme.ink(), Theme.faint());
    }

    private int pixels(double length) {
        return (int) Math.round(length * zoom);
    }

    @Override
    public void box(double x, double y, double width, double height, int colour) {
        gc.setBackground(Theme.colour(colour));
        gc.fillRectangle(pixels(x), pixels(y), pixels(width), pixels(height));
    }

    @Override
    public void rule(double x1, double y1, double x2, double y2, boolean strong) {
        gc.setForeground(strong ? ink : faint);
        gc.setLineWidth(zoom);
        gc.drawLine(pixels(x1), pixels(y1), pixels(x2), pixels(y2));
    }

    @Override
    public void trace(double[] x, double[] y, Curve.Style style, int colour) {
        gc.setAntialias(SWT.ON);
        gc.setForeground(Theme.colour(colour));
        gc.setLineWidth(2 * zoom);
        gc.setLineStyle(style == Curve.Style.DASHED ? SWT.LINE_DASH : SWT.LINE_SOLID);
        org.eclipse.swt.graphics.Path line = new org.eclipse.swt.graphics.Path(gc.getDevice());
        boolean joined = false;
        for (int i = 0; i < x.length; i++) {
            boolean finite = Double.isFinite(x[i] + y[i]);
            if (finite && style == Curve.Style.MARKERS) {
                gc.setBackground(Theme.colour(colour));
                gc.fillOval(pixels(x[i] - 3), pixels(y[i] - 3), pixels(7), pixels(7));
            } else if (finite && joined) {
                line.lineTo((float) x[i] * zoom, (float) y[i] * zoom);
            } else if (finite) {
                line.moveTo((float) x[i] * zoom, (float) y[i] * zoom);
            }
            joined = finite;
        }
        gc.drawPath(line);
        line.dispose();
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    @Override
    public void stroke(double x1, double y1, double x2, double y2, int colour, boolean dashed) {
        gc.setForeground(Theme.colour(colour));
        gc.setLineWidth(zoom);
        gc.setLineDash(dashed ? new int[] {3 * zoom, 3 * zoom} : null);
        gc.drawLine(pixels(x1), pixels(y1), pixels(x2), pixels(y2));
        gc.setLineDash(null);
    }

    @Override
    public void shade(double[] x, double[] y, int colour) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(Theme.colour(colour));
        gc.setAlpha(ink.getRed() > 128 ? 90 : 56);
        gc.fillPolygon(IntStream.range(0, 2 * x.length)
                .map(i -> pixels(i % 2 == 0 ? x[i / 2] : y[i / 2]))
                .toArray());
        gc.setAlpha(255);
    }

    @Override
    public double lineHeight() {
        return (gc.getFontMetrics().getHeight() + 1.0) / zoom;
    }

    @Override
    public void text(double x, double y, Anchor anchor, String text) {
        gc.setForeground(ink);
        Point size = gc.stringExtent(text);
        int back = anchor == Anchor.END ? size.x : anchor == Anchor.MIDDLE || anchor == Anchor.UPRIGHT ? size.x / 2 : 0;
        if (anchor == Anchor.UPRIGHT) {
            Transform turn = new Transform(gc.getDevice(), 0, -1, 1, 0, pixels(x), pixels(y));
            gc.setTransform(turn);
            gc.drawString(text, -back, -size.y / 2, true);
            gc.setTransform(null);
            turn.dispose();
        } else {
            gc.drawString(text, pixels(x) - back, pixels(y) - size.y / 2, true);
        }
    }

    @Override
    public double widthOf(String text) {
        return (double) gc.stringExtent(text).x / zoom;
    }
}
