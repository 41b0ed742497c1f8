package org.leaven.data.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.cell.Cell;

/**
 * Goes down a sheet and parts it into tables. A table ends at new headings, or where its first values start again after a
 * title or an empty row. Other text between its rows is a note.
 */
public final class TableFinder {
    /** No more rows of text than this can bear on the table below them. */
    private static final int MOST_PENDING = 40;

    private final Grid grid;
    private final int chosen;
    private final List<Block> blocks = new ArrayList<>();

    /** The rows of text since the last row of data. */
    private final List<RowShape> pending = new ArrayList<>();

    private @Nullable Open open;

    /** The table that is being read. */
    private static final class Open {
        final IntStream.Builder rows = IntStream.builder();
        final RowShape first;
        String title = "";
        List<Heading> headings = List.of();
        List<Integer> headingRows = List.of();
        List<String> headingCells = List.of();
        RowShape last;
        int start;

        Open(RowShape first) {
            this.first = first;
            last = first;
            start = first.index();
        }

        boolean namesTime() {
            return headings.stream()
                    .anyMatch(one -> one.namesTime() || one.name().matches("(?i).*\\btime\\b.*"));
        }
    }

    private TableFinder(Grid grid, int chosen) {
        this.grid = grid;
        this.chosen = chosen;
    }

    /**
     * All stretches of data, those of preambles too.
     *
     * @param chosen the number of the row with the headings of the first; 0 for none, and negative to find them
     */
    public static List<Block> find(Grid grid, int chosen) {
        TableFinder finder = new TableFinder(grid, chosen);
        int row = grid.rowFrom(chosen);
        for (Block turned : chosen < 0 ? TimeRows.find(grid) : List.<Block>of()) {
            finder.read(row, turned.first());
            finder.blocks.add(turned);
            row = turned.last() + 1;
        }
        finder.read(row, grid.size());
        return finder.blocks;
    }

    private void read(int from, int until) {
        for (int i = from; i < until; i++) {
            RowShape row = RowShape.of(grid, i);
            if (isText(row)) {
                pending.add(row);
                if (pending.size() > MOST_PENDING) {
                    pending.remove(1);
                }
            } else {
                addData(row);
                pending.clear();
            }
        }
        close();
        pending.clear();
    }

    private boolean isText(RowShape row) {
        if (row.values().isEmpty()
                || numbersReplicates(row)
                || grid.number(row.index()) == chosen
                || row.texts().get(0)
                        && row.cell(0).startsWith("#")
                        && !row.cell(0).matches("#\\d+")) {
            return true;
        } else if (row.cells().size() == 1) {
            // A quantity alone on its line, such as "30 mg/L", is an operator's note.
            return open instanceof Open table
                    && table.headings.size() > 1
                    && !Cell.of(row.cell(0)).unit().isEmpty();
        }
        // Headings can be numbers, such as wavelengths. Then the name of the time shows what the row is.
        return !row.texts().isEmpty()
                && row.index() + 1 < grid.size()
                && (!pending.isEmpty()
                        || grid.followsGap(row.index())
                        || !(open instanceof Open table && table.namesTime()))
                && row.texts().stream()
                        .anyMatch(i -> Heading.of(row.cell(i), "").namesTime()
                                && !row.cell(i).endsWith(":")
                                && RowShape.of(grid, row.index() + 1).values().get(i));
    }

    private void addData(RowShape row) {
        Open table = open;
        if (table == null || !pending.isEmpty() || grid.followsGap(row.index())) {
            Optional<RowShape> main = table == null && chosen >= 0
                    ? pending.stream()
                            .filter(one -> grid.number(one.index()) == chosen)
                            .findFirst()
                    : HeadingRows.mainOf(pending, row);
            List<Heading> restated = table == null ? List.of() : withNewUnits(table.headings);
            if (table == null || main.isPresent() && !main.get().isUnits() && headsAnother(table, main.get(), row)) {
                table = begin(row, main);
            } else if (!restated.equals(table.headings)) {
                table = begin(row, Optional.empty());
                table.headings = restated;
            } else if (breaksOff(table, row)) {
                table = begin(row, Optional.empty());
            } else if (startsAgain(table, row)) {
                Open earlier = table;
                table = begin(row, Optional.empty());
                table.headings = earlier.headings;
                table.headingCells = earlier.headingCells;
            }
        }
        table.rows.add(row.index());
        table.last = row;
    }

    /** A row of other units begins another table. */
    private List<Heading> withNewUnits(List<Heading> headings) {
        List<Heading> changed = new ArrayList<>(headings);
        pending.stream()
                .filter(row -> row.isUnits() && row.cells().size() > 1)
                .forEach(row -> IntStream.range(0, changed.size()).forEach(i -> {
                    String unit = Heading.of("any", row.cell(i)).unit();
                    changed.set(i, Heading.isUnit(unit) ? changed.get(i).withUnit(unit) : changed.get(i));
                }));
        return changed;
    }

    /** Replicates 1, 2 and so on under shared headings, in a row that has no time. */
    private boolean numbersReplicates(RowShape row) {
        return !pending.isEmpty()
                && pending.getLast().index() == row.index() - 1
                && row.cell(row.values().nextSetBit(0)).equals("1")
                && row.values().stream().allMatch(i -> row.cell(i).matches("\\d{1,2}"))
                && row.values().stream().anyMatch(i -> pending.getLast().cell(i).isEmpty())
                && pending.getLast().texts().stream()
                        .anyMatch(i -> Heading.of(pending.getLast().cell(i), "").namesTime()
                                && !row.values().get(i));
    }

    /** Repeated headings go on with the same table, as after a logger's restart, unless its times start again. */
    private boolean headsAnother(Open table, RowShape main, RowShape row) {
        if (main.cells().equals(table.headingCells)) {
            return step(table.last, row) < 0 || pending.getFirst().filled() == 1 && step(table.first, row) <= 0;
        }
        boolean goesOn = row.values().equals(table.last.values()) && step(table.last, row) >= 0;
        return main.filled() > 1
                && (main.names() > 0
                        || table.headings.isEmpty()
                        || !goesOn
                                && (!table.namesTime()
                                        || grid.followsGap(pending.getFirst().index())));
    }

    /** A clock that goes back has more likely passed midnight. */
    private static boolean startsAgain(Open table, RowShape row) {
        Cell first = Cell.of(row.cell(row.values().nextSetBit(0)));
        return row.values().nextSetBit(0) == table.last.values().nextSetBit(0)
                && table.namesTime()
                && step(table.first, table.last) > 0
                && step(table.last, row) < 0
                && (first.kind() != Cell.Kind.CLOCK || first.value() < 3600 && step(table.first, row) < 600);
    }

    private static boolean isLabelled(RowShape row) {
        return !row.texts().isEmpty()
                && row.texts().nextSetBit(0) < row.values().nextSetBit(0);
    }

    /** A footer has a label where the table has its first value, or is a mere label with a value. */
    private boolean breaksOff(Open table, RowShape row) {
        return grid.followsGap(row.index())
                && (row.texts().get(table.last.values().nextSetBit(0))
                        || isLabelled(row) && row.filled() == 2 && table.last.filled() > 2
                        || table.headings.isEmpty() && !row.values().equals(table.last.values()));
    }

    /** By how much the first value of a row rises in a later one; NaN if that cannot be told. */
    private static double step(RowShape from, RowShape to) {
        int column = from.values().nextSetBit(0);
        Cell earlier = Cell.of(from.cell(column));
        Cell later = Cell.of(to.cell(column));
        double rise = later.value() - earlier.value();
        // 01/02/2024 goes back only if it does so in both of its readings.
        return earlier.kind() == Cell.Kind.EITHER_FIRST || later.kind() == Cell.Kind.EITHER_FIRST
                ? Math.max(rise, monthFirst(later) - monthFirst(earlier))
                : rise;
    }

    private static double monthFirst(Cell date) {
        return date.kind() == Cell.Kind.EITHER_FIRST ? date.other() : date.value();
    }

    private Open begin(RowShape row, Optional<RowShape> main) {
        close();
        Open table = new Open(row);
        main.ifPresent(names -> {
            HeadingRows rows = new HeadingRows(grid, pending, names);
            table.headings = rows.headings();
            table.headingRows = rows.rows();
            table.headingCells = names.cells();
            table.start = table.headingRows.getFirst();
        });
        pending.stream()
                .filter(one -> one.index() < table.start && one.filled() == 1)
                .forEach(one -> table.title = String.join("", one.cells()));
        open = table;
        return table;
    }

    private void close() {
        if (open instanceof Open table) {
            boolean stamped = table.last.values().stream()
                    .anyMatch(i -> Stream.of(table.first, table.last)
                            .map(row -> Cell.of(row.cell(i)))
                            .allMatch(cell -> cell.kind().isDate() || cell.kind() == Cell.Kind.CLOCK));
            blocks.add(new Block(
                    grid,
                    table.title,
                    table.headings,
                    table.headingRows,
                    table.rows.build().toArray(),
                    table.start,
                    table.last.index(),
                    stamped || table.namesTime()));
        }
        open = null;
    }
}
