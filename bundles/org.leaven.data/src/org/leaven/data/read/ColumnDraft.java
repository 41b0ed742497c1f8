package org.leaven.data.read;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.cell.Cell;
import org.leaven.data.cell.Cell.Kind;
import org.leaven.data.layout.Heading;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;

/** A column while its table is being read. Ambiguous cells keep both readings until every cell has been seen. */
final class ColumnDraft {
    private static final Kind[] KINDS = Kind.values();

    final int[] counts = new int[KINDS.length];

    private final String word;
    private final boolean holdsDilutions;
    private final String[] examples = new String[KINDS.length];
    private final Set<String> units = new TreeSet<>();
    private final Map<String, String> sameTexts = new HashMap<>();
    private double[] values = new double[0];
    private double[] others = new double[0];
    private byte[] kinds = new byte[0];
    private @Nullable String[] texts = new String[0];

    /** By row, for cells such as 1.2 ± 0.1. */
    private double[] deviations = new double[0];

    /** That of the first date which has a zone, in s; or 0 if a clock is known to be an elapsed time. */
    private double offset = Double.NaN;

    private int zoned;
    private boolean unstored;

    /** @param word what the user calls a row */
    ColumnDraft(String word, boolean holdsDilutions) {
        this.word = word;
        this.holdsDilutions = holdsDilutions;
    }

    void set(int row, int number, String text) {
        Cell cell = holdsDilutions ? Cell.ofDilution(text) : Cell.of(text);
        if (row >= values.length) {
            values = Arrays.copyOf(values, row + row / 2 + 16);
            kinds = Arrays.copyOf(kinds, values.length);
        }
        Kind kind = cell.kind();
        values[row] = cell.value();
        kinds[row] = (byte) kind.ordinal();
        if (counts[kind.ordinal()]++ == 0) {
            examples[kind.ordinal()] = Spelling.quote(Cell.clean(text)) + " in " + word + " " + number;
        }
        unstored |= kind == Kind.ERROR && text.equals(Cell.UNSTORED_FORMULA);
        if (!Double.isNaN(cell.beside())) {
            keepBeside(row, cell);
        }
        if (kind == Kind.EITHER_FIRST) {
            others = row < others.length ? others : Arrays.copyOf(others, values.length);
            others[row] = cell.other();
        } else if (kind == Kind.TEXT || kind == Kind.BELOW_LIMIT) {
            texts = row < texts.length ? texts : Arrays.copyOf(texts, values.length);
            texts[row] = sameTexts.computeIfAbsent(Cell.clean(text), same -> same);
        } else if (!cell.unit().isEmpty()) {
            units.add(cell.unit());
        }
    }

    private void keepBeside(int row, Cell cell) {
        if (!cell.kind().isNumber()) {
            offset = zoned++ == 0 ? cell.beside() : offset;
            return;
        } else if (row >= deviations.length) {
            int known = deviations.length;
            deviations = Arrays.copyOf(deviations, values.length);
            Arrays.fill(deviations, known, deviations.length, Double.NaN);
        }
        deviations[row] = cell.beside();
    }

    /** The deviations that its cells have, as a further column. */
    Optional<LabColumn> deviations(LabColumn of, int index, int rows) {
        return deviations.length == 0 || of.type() != LabColumn.Type.NUMBER
                ? Optional.empty()
                : Optional.of(of.derived(
                        index,
                        of.name() + " sd",
                        of.unit(),
                        IntStream.range(0, rows)
                                .mapToDouble(row -> row < deviations.length ? deviations[row] : Double.NaN)
                                .toArray()));
    }

    int count(Predicate<Kind> chosen) {
        return Arrays.stream(KINDS)
                .filter(chosen)
                .mapToInt(kind -> counts[kind.ordinal()])
                .sum();
    }

    boolean has(Kind kind) {
        return counts[kind.ordinal()] > 0;
    }

    boolean isEmpty() {
        return count(kind -> kind != Kind.MISSING) == 0;
    }

    /**
     * Settles every cell.
     *
     * @param decimal point, comma, or empty where nothing tells
     * @param dates dmy, mdy, or empty where nothing tells
     */
    LabColumn finish(int index, Heading heading, int rows, String decimal, String dates, Consumer<String> note) {
        String name = heading.name();
        String unit = heading.unit();
        Map<LabColumn.Type, Integer> votes = new EnumMap<>(Map.of(
                LabColumn.Type.NUMBER,
                count(Kind::isNumber),
                LabColumn.Type.CLOCK,
                count(Kind.CLOCK::equals),
                LabColumn.Type.DATE,
                count(Kind::isDate),
                LabColumn.Type.TEXT,
                count(Kind.TEXT::equals)));
        LabColumn.Type type =
                Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
        Predicate<Kind> fits = kind -> type == LabColumn.Type.DATE
                ? kind.isDate()
                : type == LabColumn.Type.CLOCK ? kind == Kind.CLOCK : kind.isNumber();
        double[] settled = new double[rows];
        Arrays.setAll(settled, row -> {
            Kind kind = row < kinds.length ? KINDS[kinds[row]] : Kind.MISSING;
            boolean thousands = kind == Kind.COMMA_OR_THOUSANDS && decimal.equals("point")
                    || kind == Kind.POINT_OR_THOUSANDS && decimal.equals("comma");
            return !fits.test(kind)
                    ? Double.NaN
                    : thousands
                            ? Math.rint(1000 * values[row])
                            : kind == Kind.EITHER_FIRST && dates.equals("mdy") ? others[row] : values[row];
        });
        values = new double[0];
        for (Kind kind : KINDS) {
            if (has(kind) && type != LabColumn.Type.TEXT && kind != Kind.MISSING && !fits.test(kind)) {
                note.accept(
                        "In '" + name + "', " + counts[kind.ordinal()] + " cell(s) such as " + examples[kind.ordinal()]
                                + (kind == Kind.BELOW_LIMIT
                                        ? " are below a limit"
                                        : kind == Kind.ERROR ? " hold an error" : " cannot be read")
                                + ", and count as missing.");
            }
        }
        Kind grouped = decimal.equals("point") ? Kind.COMMA_OR_THOUSANDS : Kind.POINT_OR_THOUSANDS;
        if (has(grouped) && !decimal.isEmpty()) {
            note.accept("In '" + name + "', " + examples[grouped.ordinal()]
                    + " was read with a thousands separator; --decimal says otherwise.");
        }
        return new LabColumn(
                index,
                units.size() == 1 && unit.isEmpty()
                        ? heading.withUnit(units.iterator().next())
                        : heading,
                new LabColumn.Cells(type, settled, texts, offset),
                ambiguity(name, unit, decimal, dates));
    }

    private Optional<InputException> ambiguity(String name, String unit, String decimal, String dates) {
        if (unstored) {
            return Optional.of(new InputException(
                    "'" + name + "' has formulas whose values are not stored in the workbook.",
                    "Open it in a spreadsheet program, and save it again."));
        } else if (zoned > 0 && zoned < count(Kind::isDate)) {
            return Optional.of(new InputException(
                    "In '" + name + "', some dates have a time zone and others have none.",
                    "Give it to all of them, or to none."));
        }
        for (Kind kind : List.of(Kind.COMMA_OR_THOUSANDS, Kind.POINT_OR_THOUSANDS)) {
            if (has(kind) && decimal.isEmpty()) {
                return Optional.of(new InputException(
                        "In '" + name + "', " + examples[kind.ordinal()] + " could have decimals or thousands.",
                        "Settle it with --decimal comma or --decimal point."));
            }
        }
        if (has(Kind.EITHER_FIRST) && dates.isEmpty()) {
            return Optional.of(new InputException(
                    "In '" + name + "', " + examples[Kind.EITHER_FIRST.ordinal()]
                            + " could have the day or the month first.",
                    "Settle it with --dates dmy or --dates mdy."));
        } else if (Stream.concat(units.stream(), Stream.of(unit))
                        .filter(one -> !one.isEmpty())
                        .distinct()
                        .count()
                > 1) {
            return Optional.of(new InputException(
                    "'" + name + "' mixes the units " + String.join(", ", units)
                            + (unit.isEmpty() ? "" : " and " + unit) + ".",
                    "Use one throughout."));
        }
        return Optional.empty();
    }
}
