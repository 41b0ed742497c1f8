package org.leaven.data.layout;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.leaven.data.cell.Cell;

/**
 * Which cells of a row hold values, and which hold text.
 *
 * @param index of the row in its grid
 */
record RowShape(int index, List<String> cells, BitSet values, BitSet texts) {
    static RowShape of(Grid grid, int row) {
        List<String> cells = grid.cells(row);
        BitSet values = new BitSet();
        BitSet texts = new BitSet();
        for (int i = 0; i < cells.size(); i++) {
            String text = cells.get(i);
            if (hasOnlyDigits(text) || text.equals(Cell.UNSTORED_FORMULA)) {
                values.set(i);
            } else if (!text.isEmpty()) {
                Cell cell = Cell.of(text);
                values.set(i, cell.isValue());
                texts.set(i, cell.kind() == Cell.Kind.TEXT);
            }
        }
        return new RowShape(row, cells, values, texts);
    }

    /** The usual numbers, clocks and dates, which need not be read twice. */
    static boolean hasOnlyDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!(c >= '0' && c <= '9' || i > 0 && ".,:/- ET".indexOf(c) >= 0)) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    Stream<Heading> headings() {
        return texts.stream().mapToObj(i -> Heading.of(cells.get(i), ""));
    }

    /** How many of its cells name a time or have a unit. A row of units has no names at all. */
    int names() {
        return isUnits()
                ? -1
                : (int) headings()
                        .filter(one -> !one.name().startsWith("/")
                                && (one.namesTime() || !one.unit().isEmpty()))
                        .count();
    }

    /** Whether its cells are units, with or without brackets. */
    boolean isUnits() {
        return values.isEmpty()
                && 2
                                * cells.stream()
                                        .filter(cell -> cell.matches("\\(.*\\)|\\[.*]|-") || Heading.isUnit(cell))
                                        .count()
                        > filled();
    }

    /** Whether it has something above at least half of the values of a row. */
    boolean covers(RowShape data) {
        return 2 * data.values.stream().filter(i -> !cell(i).isEmpty()).count() >= data.values.cardinality();
    }
}
