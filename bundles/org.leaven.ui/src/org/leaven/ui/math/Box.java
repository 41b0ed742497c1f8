package org.leaven.ui.math;

import java.util.List;
import org.eclipse.swt.graphics.GC;

/**
 * A piece of set mathematics. Pieces in a row line up on their axes, where a fraction has its bar.
 *
 * @param above its height over the axis
 */
record Box(int width, int above, int below, Painter painter) {
    /** Paints with the left end of the axis at a point. */
    interface Painter {
        void paint(GC gc, int x, int y);
    }

    static Box row(List<Box> boxes) {
        return new Box(
                boxes.stream().mapToInt(Box::width).sum(),
                boxes.stream().mapToInt(Box::above).max().orElse(0),
                boxes.stream().mapToInt(Box::below).max().orElse(0),
                (gc, x, y) -> {
                    int left = x;
                    for (Box box : boxes) {
                        box.painter.paint(gc, left, y);
                        left += box.width;
                    }
                });
    }

    static Box row(Box... boxes) {
        return row(List.of(boxes));
    }

    static Box space(int width) {
        return new Box(width, 0, 0, (gc, x, y) -> {});
    }

    int height() {
        return above + below;
    }

    Box raised(int by) {
        return new Box(width, above + by, below - by, (gc, x, y) -> painter.paint(gc, x, y - by));
    }

    Box over(Box denominator) {
        int whole = Math.max(width, denominator.width) + 6;
        return new Box(whole, height() + 1, denominator.height() + 2, (gc, x, y) -> {
            painter.paint(gc, x + (whole - width) / 2, y - 1 - below);
            gc.drawLine(x + 1, y, x + whole - 2, y);
            denominator.painter.paint(gc, x + (whole - denominator.width) / 2, y + 2 + denominator.above);
        });
    }

    /** In parentheses of its own height. */
    Box enclosed() {
        int bend = Math.min(6, 3 + height() / 20);
        int side = bend + 3;
        return new Box(width + 2 * side, above, below, (gc, x, y) -> {
            gc.drawArc(x + 2, y - above, 2 * bend, height() - 1, 105, 150);
            painter.paint(gc, x + side, y);
            gc.drawArc(x + width + 2 * side - 2 * bend - 3, y - above, 2 * bend, height() - 1, -75, 150);
        });
    }

    Box betweenBars() {
        return new Box(width + 10, above, below, (gc, x, y) -> {
            gc.drawLine(x + 2, y - above, x + 2, y + below);
            painter.paint(gc, x + 5, y);
            gc.drawLine(x + width + 7, y - above, x + width + 7, y + below);
        });
    }

    Box underRoot() {
        return new Box(width + 12, above + 2, below, (gc, x, y) -> {
            gc.drawPolyline(new int[] {
                x, y + 2, x + 2, y, x + 5, y + below - 2, x + 9, y - above - 1, x + width + 11, y - above - 1
            });
            painter.paint(gc, x + 10, y);
        });
    }
}
