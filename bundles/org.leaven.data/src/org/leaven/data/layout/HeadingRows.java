package org.leaven.data.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of text that head a table: one with the names, and any with groups above it or with details and units below. */
final class HeadingRows {
    private static final int MOST_ABOVE = 3;

    /** Names that only say which of several columns of one quantity this is. */
    private static final Pattern DETAIL = Pattern.compile(
            "mean|avg|average|sd|std|stdev|stddev|se|sem|error|value|(rep|replicate|r)?\\d{1,2}|(rep|replicate)?[a-f]");

    private final RowShape main;

    /** From the nearest on. */
    private final List<RowShape> above = new ArrayList<>();

    private final List<RowShape> below = new ArrayList<>();
    private final Optional<RowShape> units;

    /** @param rows of text before the data, of which one has the names */
    HeadingRows(Grid grid, List<RowShape> rows, RowShape main) {
        this.main = main;
        int position = rows.indexOf(main);
        for (int i = position - 1; i >= Math.max(0, position - MOST_ABOVE); i--) {
            RowShape row = rows.get(i);
            if (grid.followsGap(rows.get(i + 1).index()) || row.cells().size() == 1) {
                break;
            }
            above.add(row);
        }
        List<RowShape> later = rows.subList(position + 1, rows.size());
        units = Stream.concat(later.stream(), above.stream())
                .filter(RowShape::isUnits)
                .findFirst();
        above.removeIf(RowShape::isUnits);
        later.stream()
                .filter(row -> !row.isUnits() && row.cells().size() > 1)
                .limit(MOST_ABOVE)
                .forEach(below::add);
    }

    /** The row with the names: the last that covers the data, unless one just above it has more units or names of times. */
    static Optional<RowShape> mainOf(List<RowShape> rows, RowShape data) {
        Optional<RowShape> last = rows.reversed().stream()
                .filter(row -> row.covers(data) && !row.texts().isEmpty())
                .max(Comparator.comparing(row -> row.filled() > 1));
        return last.map(found -> {
            RowShape best = found;
            int position = rows.indexOf(found);
            for (RowShape row :
                    rows.subList(Math.max(0, position - MOST_ABOVE), position).reversed()) {
                boolean fuller = row.cells().stream().distinct().count()
                                > best.cells().stream().distinct().count()
                        && row.filled() > best.filled();
                best = row.filled() > 1 && (row.names() > best.names() || row.names() == best.names() && fuller)
                        ? row
                        : best;
            }
            return best;
        });
    }

    List<Heading> headings() {
        int width = Stream.concat(Stream.of(main), below.stream().filter(row -> row.filled() > 1))
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        List<String> own = IntStream.range(0, width).mapToObj(this::own).toList();
        List<Heading> all = new ArrayList<>();
        int[] used = new int[width];
        for (int i = 0; i < width; i++) {
            Heading heading = detailed(i, own);
            if (!above.isEmpty()
                    && DETAIL.matcher(Heading.key(heading.name())).matches()
                    && !spanning(above.getFirst(), i).isEmpty()) {
                heading = joined(Heading.of(spanning(above.getFirst(), i), ""), heading);
                used[i] = 1;
            }
            all.add(heading);
        }
        List<String> names = all.stream().map(Heading::name).toList();
        boolean repeats =
                names.stream().anyMatch(name -> !name.isEmpty() && names.indexOf(name) != names.lastIndexOf(name));
        return IntStream.range(0, width)
                .mapToObj(i -> new Heading(
                        names.get(i),
                        all.get(i).unit(),
                        repeats && used[i] < above.size() ? spanning(above.get(used[i]), i) : ""))
                .toList();
    }

    /** A label holds for the empty cells on its right, as a merged cell does. */
    private static String spanning(RowShape row, int column) {
        return IntStream.iterate(column, i -> i >= 0, i -> i - 1)
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String own(int column) {
        if (!main.cell(column).isEmpty()) {
            return main.cell(column);
        }
        return below.stream().anyMatch(row -> !row.cell(column).isEmpty())
                ? spanning(main, column)
                : above.stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse("");
    }

    /** A cell below the name belongs to it if it goes on with a unit, or if the name is shared. */
    private Heading detailed(int column, List<String> own) {
        String text = own.get(column);
        boolean shared = text.isEmpty() || own.indexOf(text) != own.lastIndexOf(text);
        String unit = units.map(row -> row.cell(column))
                .filter(cell -> !cell.equals(own.get(column)))
                .orElse("");
        List<String> details = new ArrayList<>();
        for (RowShape row : below) {
            String cell = row.cell(column);
            if (cell.matches("[/(\\[].*")) {
                text += " " + cell;
            } else if (unit.isEmpty() && !shared && cell.contains("/") && Heading.isUnit(cell)) {
                unit = cell;
            } else if (shared && !cell.isEmpty() && !cell.equals(own.get(column))) {
                details.add(cell);
            }
        }
        Heading heading = unit.startsWith("/") ? Heading.of(text + " " + unit, "") : Heading.of(text, unit);
        return details.stream().map(cell -> Heading.of(cell, "")).reduce(heading, HeadingRows::joined);
    }

    private static Heading joined(Heading upper, Heading lower) {
        return new Heading(
                (upper.name() + " " + lower.name()).strip(), lower.unit().isEmpty() ? upper.unit() : lower.unit(), "");
    }

    /** The rows that the headings are made of. */
    List<Integer> rows() {
        List<Heading> all = headings();
        Predicate<RowShape> contributes = row -> IntStream.range(0, all.size())
                .anyMatch(i -> !row.cell(i).isEmpty()
                        && Heading.key(all.get(i).group()
                                        + all.get(i).name()
                                        + all.get(i).unit())
                                .contains(Heading.key(
                                        Heading.of(row.cell(i), "").name().replaceFirst("^/.*", ""))));
        return Stream.concat(
                        Stream.concat(above.stream(), below.stream()).filter(contributes),
                        Stream.concat(Stream.of(main), units.stream()))
                .map(RowShape::index)
                .sorted()
                .toList();
    }
}
