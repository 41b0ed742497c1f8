package org.leaven.ui.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.leaven.ui.Theme;

/** Paints the part of a grid that is in view. */
record GridPainter(GC gc, GridContent content, GridGeometry geometry, CellRange selection, boolean focused) {
    private static final String ELLIPSIS = "\u2026";

    void paint(Rectangle area) {
        gc.setBackground(Theme.paper());
        gc.fillRectangle(area);
        int lastRow = geometry.rowAt(area.height);
        int[] columns = IntStream.concat(
                        IntStream.of(0), IntStream.rangeClosed(geometry.leftColumn, geometry.columnAt(area.width)))
                .toArray();
        gc.setBackground(shade());
        gc.fillRectangle(0, 0, area.width, geometry.headerHeight);
        Arrays.stream(columns).forEach(this::heading);
        for (int row = geometry.topRow; row <= lastRow; row++) {
            margin(row);
            for (int column : columns) {
                cell(row, column);
            }
        }
        if (lastRow == content.rows()) {
            Rectangle first = geometry.bounds(lastRow, 0);
            gc.setForeground(Theme.muted());
            text(content.invitation(), new Rectangle(first.x, first.y, area.width - first.x, first.height));
        }
        if (focused
                && selection.row() >= geometry.topRow
                && (selection.column() == 0 || selection.column() >= geometry.leftColumn)) {
            active();
        }
    }

    private static Color shade() {
        return Theme.colour(0xF3F4F6, 0x323539);
    }

    private static Color highlight() {
        return Theme.colour(0xDCECF8, 0x2B4B63);
    }

    private void heading(int column) {
        Rectangle box = geometry.bounds(-1, column);
        fill(box, focused && selection.contains(selection.row(), column) ? highlight() : shade());
        gc.setForeground(Theme.ink());
        if (geometry.upright && content.isNarrow(column)) {
            Transform turn = new Transform(gc.getDevice());
            gc.getTransform(turn);
            turn.translate(box.x + (box.width - geometry.rowHeight) / 2f, box.height);
            turn.rotate(-90);
            gc.setTransform(turn);
            text(content.heading(column), new Rectangle(0, 0, box.height, geometry.rowHeight));
            gc.setTransform(null);
            turn.dispose();
        } else {
            text(
                    content.heading(column),
                    new Rectangle(box.x, box.height - geometry.rowHeight - 1, box.width, geometry.rowHeight));
        }
    }

    private void margin(int row) {
        Rectangle box = new Rectangle(0, geometry.bounds(row, 0).y, GridGeometry.MARGIN, geometry.rowHeight);
        fill(box, focused && selection.contains(row, selection.column()) ? highlight() : shade());
        GridContent.Cell mark =
                row < content.rows() ? content.mark(row) : new GridContent.Cell("+", GridContent.Tone.MUTED, false);
        gc.setForeground(ink(mark.tone()));
        gc.drawString(
                mark.text(),
                (box.width - geometry.widthOf(gc, mark.text())) / 2,
                box.y + GridGeometry.PADDING / 2,
                true);
    }

    private void cell(int row, int column) {
        Rectangle box = geometry.bounds(row, column);
        boolean selected = focused && selection.contains(row, column);
        if (row == content.rows()) {
            gc.setBackground(selected ? highlight() : Theme.paper());
            gc.fillRectangle(box);
            return;
        }
        GridContent.Cell cell = content.cell(row, column);
        fill(
                box,
                cell.tone() == GridContent.Tone.FAULTY ? Theme.faultyPaper() : selected ? highlight() : Theme.paper());
        gc.setForeground(cell.tone() == GridContent.Tone.FAULTY ? Theme.ink() : ink(cell.tone()));
        text(cell.text(), box);
    }

    private static Color ink(GridContent.Tone tone) {
        return switch (tone) {
            case PLAIN -> Theme.ink();
            case MUTED -> Theme.muted();
            case CAUTION -> Theme.caution();
            case FAULTY -> Theme.error();
        };
    }

    private void fill(Rectangle box, Color colour) {
        gc.setBackground(Theme.faint());
        gc.fillRectangle(box);
        gc.setBackground(colour);
        gc.fillRectangle(box.x, box.y, box.width - 1, box.height - 1);
    }

    private void active() {
        Rectangle box = geometry.bounds(selection.row(), selection.column());
        gc.setForeground(Theme.accent());
        gc.drawRectangle(box.x, box.y, box.width - 2, box.height - 2);
        if (content.cell(selection.row(), selection.column()).listed()) {
            int x = box.x + box.width - box.height / 2;
            int y = box.y + box.height / 2 - 2;
            gc.setBackground(Theme.accent());
            gc.fillPolygon(new int[] {x - 4, y, x + 4, y, x, y + 4});
        }
    }

    /** A text that does not fit ends in an ellipsis. */
    private void text(String text, Rectangle box) {
        int room = box.width - 2 * GridGeometry.PADDING;
        int whole = geometry.widthOf(gc, text);
        String shown = text;
        for (int length = text.length() * room / Math.max(1, whole);
                length >= 0 && geometry.widthOf(gc, shown) > room;
                length--) {
            shown = text.substring(0, Math.min(length, text.length())) + ELLIPSIS;
        }
        if (!shown.isEmpty()) {
            gc.drawString(shown, box.x + GridGeometry.PADDING, box.y + GridGeometry.PADDING / 2, true);
        }
    }
}
