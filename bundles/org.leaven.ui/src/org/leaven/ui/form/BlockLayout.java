package org.leaven.ui.form;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A pasted block, parted into its headings and its rows.
 *
 * @param headings each with any unit in brackets; none if the block has none
 */
record BlockLayout(List<String> headings, List<List<String>> rows) {
    private static final int MOST_TITLE_ROWS = 3;

    /** @param notes takes what was guessed */
    static BlockLayout of(List<List<String>> block, TableRows table, Set<String> notes) {
        Headings known = new Headings(table.layout());
        int titles = (int) block.stream()
                .limit(MOST_TITLE_ROWS)
                .takeWhile(row -> TextBlock.isBlank(row.subList(1, row.size())))
                .count();
        List<List<String>> body = block.subList(Math.min(titles, block.size() - 1), block.size());
        List<List<String>> turned = transposed(body);
        boolean across =
                turned.size() > 1 && known.count(turned.getFirst()) > Math.max(1, known.count(body.getFirst()));
        body = across ? turned : body;
        if (body.size() < 2 || !across && !startsWithHeadings(body, table, known)) {
            return new BlockLayout(List.of(), block);
        }
        if (across) {
            notes.add("The block has its headings on the left, and was turned.");
        }
        if (titles > 0) {
            notes.add("What stands above the headings was left out.");
        }
        List<String> first = body.getFirst();
        List<String> second = body.get(1);
        boolean units = body.size() > 2
                && !TextBlock.isBlank(second)
                && second.stream().allMatch(PastedCells::isUnit)
                && (!table.hasKey() || second.getFirst().isEmpty());
        return new BlockLayout(
                IntStream.range(0, width(body))
                        .mapToObj(i -> cell(first, i)
                                + (units && !cell(second, i).isEmpty()
                                        ? " [" + PastedCells.unit(second.get(i)) + "]"
                                        : ""))
                        .toList(),
                body.stream()
                        .skip(units ? 2 : 1)
                        .filter(row -> !TextBlock.isBlank(row))
                        .toList());
    }

    /** Two known headings tell. A matrix needs only one, or an empty corner; and words above numbers are headings too. */
    private static boolean startsWithHeadings(List<List<String>> block, TableRows table, Headings known) {
        List<String> first = block.getFirst();
        if (first.stream().anyMatch(PastedCells::isNumber)
                || first.stream().filter(cell -> !cell.isEmpty()).count() < 2) {
            return false;
        } else if (table.layout().takesNewColumns()) {
            return known.count(first) >= 2
                    || first.getFirst().isEmpty() && block.get(1).getFirst().matches("\\p{L}.*")
                    || first.stream()
                            .flatMap(cell -> known.find(cell).stream())
                            .anyMatch(column -> !Headings.isSpecies(column));
        }
        boolean overNumbers = (!table.hasKey() || known.count(first) == 1)
                && first.stream().allMatch(cell -> cell.matches("\\p{L}.*"))
                && block.stream().skip(1).anyMatch(row -> PastedCells.isNumber(cell(row, first.size() - 1)));
        return known.count(first) >= 2 || overNumbers;
    }

    private static List<List<String>> transposed(List<List<String>> block) {
        return IntStream.range(0, width(block))
                .mapToObj(i -> block.stream().map(row -> cell(row, i)).toList())
                .toList();
    }

    /** Up to the last cell that is not empty. */
    static int width(List<List<String>> block) {
        return block.stream()
                .mapToInt(row -> IntStream.range(0, row.size())
                                .filter(i -> !row.get(i).isEmpty())
                                .max()
                                .orElse(-1)
                        + 1)
                .max()
                .orElse(0);
    }

    static String cell(List<String> row, int index) {
        return index >= 0 && index < row.size() ? row.get(index) : "";
    }

    List<String> column(int index) {
        return rows.stream().map(row -> cell(row, index)).toList();
    }

    /** Whether a column holds units, and the one before it the bare numbers that they belong to. */
    boolean holdsUnits(int index) {
        return column(index).stream().allMatch(PastedCells::isUnit)
                && !TextBlock.isBlank(column(index))
                && column(index - 1).stream().allMatch(cell -> cell.isEmpty() || PastedCells.isNumber(cell))
                && !TextBlock.isBlank(column(index - 1));
    }

    /** Whether a column only counts the rows, as papers do under j. */
    boolean counts(int index) {
        return IntStream.range(0, rows.size())
                        .allMatch(i -> cell(rows.get(i), index).equals(String.valueOf(i + 1)))
                && cell(headings, index).matches("(?i)[ij#]|n[or]\\.?|index|");
    }
}
