package org.leaven.data.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.cell.Cell;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Unit;

/**
 * What the first rows of a table say: where its data start, and the names and units of its columns.
 *
 * @param first the index of the first row of data
 */
record TableLayout(int first, List<String> names, List<String> units, List<Integer> skipped) {
    private static final Pattern BRACKETED =
            Pattern.compile("(.*?)\\s*(?:\\(((?:[^()]|\\([^()]*\\))*)\\)|\\[([^\\[\\]]*)])");
    private static final Pattern TRAILING = Pattern.compile("(.+?)(?:\\s+/\\s+|,\\s*|\\s+in\\s+|[_\\s]+)(\\S+)");

    /** A row that is not empty, with its number in the file. */
    record Row(int number, List<String> cells) {
        long filled() {
            return cells.stream().filter(cell -> !Cell.clean(cell).isEmpty()).count();
        }

        long values() {
            return cells.stream().filter(cell -> Cell.of(cell).isValue()).count();
        }

        /** Whether its cells are units, with or without brackets. */
        boolean isUnits() {
            long units = cells.stream()
                    .map(Cell::clean)
                    .filter(cell -> cell.matches("\\(.*\\)|\\[.*]|-") || isUnit(cell))
                    .count();
            return 2 * units > filled() && values() == 0;
        }
    }

    private static boolean isUnit(String text) {
        try {
            // These are more often the names of columns.
            return !Unit.parse(text).symbol().isEmpty() && !text.matches("OD\\d*|cells?|CFU|cfu|U|eq");
        } catch (InputException e) {
            return false;
        }
    }

    /**
     * The headings are the fullest row of text above the data. Titles, key-value lines and further rows are skipped.
     *
     * @param chosen the number of the heading row; 0 for none, and negative to find it
     */
    static TableLayout of(List<Row> rows, int chosen) {
        long mostValues = rows.stream().mapToLong(Row::values).max().orElse(0);
        IntPredicate isData = i -> rows.get(i).number > chosen
                && rows.get(i).values() > 0
                && (chosen >= 0
                        || Cell.of(rows.get(i).cells.getFirst()).isValue()
                                && rows.get(i).filled() > 1
                                && rows.get(i).values() * 2 >= rows.get(i).filled()
                        || rows.get(i).values() * 2 > mostValues);
        int first = IntStream.range(0, rows.size())
                .filter(isData)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "No row of numbers was found.",
                        "Check that the file is a table; --delimiter and --header say how it is laid out."));
        first = chosen >= 0 ? first : headingBelow(rows, first).orElse(first - 1) + 1;
        Optional<Row> heading = Optional.empty();
        for (Row row : rows.subList(0, first)) {
            boolean fuller = heading.isEmpty()
                    || row.filled() >= heading.get().filled()
                            && !row.isUnits()
                            && row.cells.stream().distinct().count() * 2 > row.cells.size();
            heading = (chosen >= 0 ? row.number == chosen : fuller && row.values() * 2 < row.filled() + 1)
                    ? Optional.of(row)
                    : heading;
        }
        int below = heading.map(rows::indexOf).orElse(first - 1) + 1;
        // Sparse rows right under the headings are data too, such as a first sample that is all NA.
        int start = IntStream.range(below, first)
                .filter(i -> rows.get(i).values() > 0)
                .findFirst()
                .orElse(first);
        while (start < rows.size() && rows.get(start).values() == 0) {
            start++;
        }
        Optional<Row> units =
                rows.subList(below, start).stream().filter(Row::isUnits).findFirst();
        List<Row> used = Stream.concat(heading.stream(), units.stream()).toList();
        TableLayout layout = new TableLayout(
                start,
                new ArrayList<>(),
                new ArrayList<>(),
                rows.subList(0, start).stream()
                        .filter(row -> !used.contains(row))
                        .map(Row::number)
                        .toList());
        heading.ifPresent(row -> IntStream.range(0, row.cells.size())
                .forEach(i -> layout.add(
                        Cell.clean(row.cells.get(i)),
                        units.filter(one -> i < one.cells.size())
                                .map(one -> Cell.clean(one.cells.get(i)))
                                .orElse(""))));
        return layout;
    }

    /** What looked like data is a preamble if a row of text soon after it is fuller than any above. */
    private static OptionalInt headingBelow(List<Row> rows, int first) {
        long above =
                rows.subList(0, first).stream().mapToLong(Row::filled).max().orElse(0);
        return IntStream.range(first + 1, rows.size() - 1)
                .filter(i -> rows.get(i).values() == 0
                        && rows.get(i).filled() > Math.max(1, above)
                        && rows.get(i).filled() >= rows.get(first).filled()
                        && rows.get(i).cells.stream()
                                .anyMatch(cell -> Cell.of(cell).kind() == Cell.Kind.TEXT)
                        && rows.size() - i > i - first)
                .findFirst();
    }

    private void add(String heading, String unit) {
        Matcher bracketed = BRACKETED.matcher(heading);
        Matcher trailing = TRAILING.matcher(heading);
        String given = unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip();
        if (heading.length() > 200
                || !given.isEmpty() && !(bracketed.matches() && given.matches("-|\\Q" + bracketed.group(2) + "\\E"))) {
            names.add(heading);
            units.add(given);
        } else if (bracketed.matches() && !bracketed.group(1).isEmpty()) {
            names.add(bracketed.group(1));
            units.add(Objects.toString(bracketed.group(2), bracketed.group(3)).strip());
        } else {
            // A last word is a unit only where it cannot be a label, as the M of "sample M" could.
            boolean split = trailing.matches()
                    && isUnit(trailing.group(2))
                    && trailing.group(2).matches("h|s|d|min|mM|uM|rpm|%|°C|degC|.*/.*");
            names.add(split ? trailing.group(1) : heading);
            units.add(split ? trailing.group(2) : "");
        }
    }
}
