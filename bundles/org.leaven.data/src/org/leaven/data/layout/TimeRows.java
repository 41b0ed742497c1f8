package org.leaven.data.layout;

import java.util.ArrayList;
import java.util.List;
import org.leaven.data.cell.Cell;

/** Finds tables whose time runs along a row, with a row for each quantity. */
final class TimeRows {
    private TimeRows() {}

    static List<Block> find(Grid grid) {
        List<Block> blocks = new ArrayList<>();
        int free = 0;
        for (int i = 0; i < grid.size(); i++) {
            if (i < free || RowShape.hasOnlyDigits(grid.cells(i).getFirst()) || !isTimeRow(grid, i)) {
                continue;
            }
            RowShape time = RowShape.of(grid, i);
            int first = i;
            int last = i;
            while (first > free && !grid.followsGap(first) && belongs(RowShape.of(grid, first - 1), time)) {
                first--;
            }
            while (last + 1 < grid.size() && !grid.followsGap(last + 1) && belongs(RowShape.of(grid, last + 1), time)) {
                last++;
            }
            if (last > first) {
                blocks.addAll(turned(grid, first, last));
                free = last + 1;
            }
        }
        return blocks;
    }

    /** The name of a time, and then mostly rising values. Its unit or a label such as Total may stand among them. */
    private static boolean isTimeRow(Grid grid, int index) {
        List<String> cells =
                grid.cells(index).stream().filter(cell -> !cell.isEmpty()).toList();
        if (cells.size() < 3
                || !Character.isLetter(cells.getFirst().charAt(0))
                || !Heading.of(cells.getFirst(), "").namesTime()) {
            return false;
        }
        List<Cell> times = cells.stream().map(Cell::of).filter(Cell::isValue).toList();
        return times.size() > 1
                && 2 * times.size() > cells.size() - 1
                && times.stream()
                        .allMatch(cell -> cell.kind().isNumber()
                                        == times.getFirst().kind().isNumber()
                                && cell.kind().isDate()
                                        == times.getFirst().kind().isDate())
                && (!times.getFirst().kind().isNumber()
                        || times.getLast().value() > times.getFirst().value());
    }

    /** It has another label in the same column, and cells under the times. */
    private static boolean belongs(RowShape row, RowShape time) {
        int label = time.texts().nextSetBit(0);
        long under = time.values().stream().filter(i -> !row.cell(i).isEmpty()).count();
        return !row.values().get(label)
                && !row.cell(label).isEmpty()
                && !row.cell(label).equals(time.cell(label))
                && (row.index() > time.index()
                        ? under > 0
                        : 2 * under > time.values().cardinality());
    }

    private static List<Block> turned(Grid sheet, int first, int last) {
        Grid grid = sheet.transposed(first, last);
        String title =
                first > 0 && RowShape.of(sheet, first - 1).filled() == 1 ? String.join("", sheet.cells(first - 1)) : "";
        return TableFinder.find(grid, grid.number(0)).stream()
                .map(block -> new Block(
                        grid, title, block.headings(), block.headingRows(), block.dataRows(), first, last, true))
                .toList();
    }
}
