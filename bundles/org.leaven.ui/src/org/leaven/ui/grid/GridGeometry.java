package org.leaven.ui.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Where the cells of a grid are. The headings, the margin and the first column stay in view while the rest scrolls. */
final class GridGeometry {
    static final int PADDING = 4;
    static final int MARGIN = 22;

    private static final int NARROWEST = 30;
    private static final int USUAL = 64;
    private static final int FIRST = 96;
    private static final int WIDEST = 190;
    private static final int WIDEST_NARROW = 84;
    private static final int MANY = 8;
    private static final int ROWS_MEASURED = 60;
    private static final int MOST_TEXTS = 5000;

    int rowHeight = 20;
    int headerHeight = 20;
    boolean upright;

    /** The first row in view, and the first column in view after column 0. */
    int topRow;

    int leftColumn = 1;

    private final GridContent content;
    private final Map<String, Integer> textWidths = new HashMap<>();
    private int[] widths = {FIRST};

    GridGeometry(GridContent content) {
        this.content = content;
    }

    /** Measuring is slow beside all else that an edit does, so each text is measured once. */
    int widthOf(GC gc, String text) {
        if (textWidths.size() > MOST_TEXTS) {
            textWidths.clear();
        }
        return text.isEmpty() ? 0 : textWidths.computeIfAbsent(text, any -> gc.stringExtent(text).x);
    }

    /** Fits the columns to their texts, and shares what is left of a width among those that are cut. */
    void measure(GC gc, int available) {
        rowHeight = gc.getFontMetrics().getHeight() + PADDING;
        int count = content.columns();
        int[] cells =
                IntStream.range(0, count).map(column -> widest(gc, column)).toArray();
        int[] headings = IntStream.range(0, count)
                .map(column -> widthOf(gc, content.heading(column)) + 2 * PADDING + 2)
                .toArray();
        widths = fitted(cells, headings, false);
        int[] narrow = IntStream.range(0, count).filter(content::isNarrow).toArray();
        int[] tight = fitted(cells, headings, true);
        upright = narrow.length > MANY && total(widths) > available && total(tight) < total(widths) * 9 / 10;
        widths = upright ? tight : widths;
        headerHeight = Math.max(
                rowHeight + 2,
                upright
                        ? Math.min(
                                WIDEST_NARROW,
                                Arrays.stream(narrow)
                                        .map(i -> headings[i])
                                        .max()
                                        .orElse(0))
                        : 0);
        int spare = available - total(widths);
        for (int column = 0; column < count && spare > 0; column++) {
            int more = Math.clamp(cells[column] - widths[column], 0, spare);
            widths[column] += more;
            spare -= more;
        }
        for (int column = 0; column < count && spare > 0; column++) {
            widths[column] += spare / count + (column == 0 ? spare % count : 0);
        }
    }

    private int[] fitted(int[] cells, int[] headings, boolean turned) {
        return IntStream.range(0, cells.length)
                .map(i -> content.isNarrow(i)
                        ? Math.max(
                                Math.clamp(cells[i], NARROWEST, WIDEST_NARROW),
                                turned ? 0 : Math.min(WIDEST, headings[i]))
                        : Math.clamp(Math.max(cells[i], headings[i]), i == 0 ? FIRST : USUAL, WIDEST))
                .toArray();
    }

    private int widest(GC gc, int column) {
        return IntStream.range(0, Math.min(content.rows(), ROWS_MEASURED))
                .mapToObj(row -> content.cell(row, column))
                .mapToInt(cell -> widthOf(gc, cell.text()) + 2 * PADDING + 1 + (cell.listed() ? rowHeight * 2 / 3 : 0))
                .max()
                .orElse(0);
    }

    private static int total(int[] some) {
        return MARGIN + Arrays.stream(some).sum();
    }

    int rowsIn(int height) {
        return Math.max(1, (height - headerHeight) / rowHeight);
    }

    /** The first scrolling column at which a column is in view whole. */
    int leftToShow(int column, int width) {
        int left = column;
        int used = MARGIN + widths[0] + widths[column];
        while (left > 1 && used + widths[left - 1] <= width) {
            used += widths[--left];
        }
        return Math.max(1, left);
    }

    /** Row -1 is that of the headings. */
    Rectangle bounds(int row, int column) {
        int x = MARGIN
                + (column == 0
                        ? 0
                        : widths[0]
                                + IntStream.range(leftColumn, column)
                                        .map(i -> widths[i])
                                        .sum());
        return row < 0
                ? new Rectangle(x, 0, widths[column], headerHeight)
                : new Rectangle(x, headerHeight + (row - topRow) * rowHeight, widths[column], rowHeight);
    }

    /** -1 in the headings. */
    int rowAt(int y) {
        return y < headerHeight ? -1 : Math.min(content.rows(), topRow + (y - headerHeight) / rowHeight);
    }

    /** -1 in the margin. */
    int columnAt(int x) {
        int column = x < MARGIN ? -1 : 0;
        int end = MARGIN + widths[0];
        for (int next = leftColumn; x >= end && next < widths.length; next++) {
            column = next;
            end += widths[next];
        }
        return column;
    }
}
