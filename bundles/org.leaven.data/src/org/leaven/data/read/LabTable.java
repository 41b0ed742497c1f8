package org.leaven.data.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.cell.Cell;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Data;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Mapping;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;

/** A table from the lab, as it was understood. What is ambiguous is refused only when that column is used. */
public final class LabTable {
    /** The largest file, in bytes. */
    public static final long LARGEST = 256L << 20;

    public static final int MOST_ROWS = 2_000_000;
    public static final int MOST_COLUMNS = 1000;
    public static final int MOST_CELLS = 20_000_000;

    private static final double DAY = 86400;

    private final Place place;
    private final Data options;
    private final List<LabColumn> columns;
    private final Set<String> notes;
    private final int size;
    private final int[] rows;

    LabTable(String file, Data options, List<LabColumn> columns, int size, List<String> notes) {
        place = Place.of(file);
        this.options = options;
        this.columns = new ArrayList<>(columns);
        this.size = size;
        this.notes = new LinkedHashSet<>(notes);
        for (Mapping mapping : options.getMappings()) {
            LabColumn column = column(String.valueOf(mapping.getColumn()));
            if (mapping.getRole() != null
                    && !List.of(Declaration.detail(LeavenPackage.Literals.MAPPING__ROLE, "choices")
                                    .split(" "))
                            .contains(mapping.getRole().strip())) {
                throw refuse(
                        Spelling.quote(mapping.getRole()) + " is no role of a column.",
                        "Use measurement, steps, ramps or samples.");
            }
            this.columns.set(column.index(), mapping.getUnit() == null ? column : column.withUnit(mapping.getUnit()));
        }
        rows = options.getWhere() == null ? IntStream.range(0, size).toArray() : where(options.getWhere());
    }

    /**
     * Reads a file of any format that an installed reader recognises.
     *
     * @throws ProblemException if it cannot be read, or an option does not fit it
     */
    public static LabTable read(Path file, Data options) {
        return Readers.read(file, options);
    }

    /** This table under other mappings, without reading it again. */
    public LabTable with(Data other) {
        return new LabTable(place.file(), other, columns, size, notes());
    }

    public ProblemException refuse(String cause, String remedy) {
        return new ProblemException(place, cause, remedy);
    }

    private int[] where(String condition) {
        String[] sides = condition.split("=", 2);
        LabColumn column = column(sides[0]);
        int[] chosen = IntStream.range(0, size)
                .filter(row -> sides.length == 2 && column.text(row).equalsIgnoreCase(sides[1].strip()))
                .toArray();
        if (chosen.length == 0) {
            throw refuse(
                    "No row has " + Spelling.quote(condition) + ".",
                    Spelling.remedy(
                            sides[sides.length - 1],
                            IntStream.range(0, size)
                                    .mapToObj(column::text)
                                    .distinct()
                                    .limit(50)
                                    .toList()));
        }
        return chosen;
    }

    public List<LabColumn> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** The rows that pass the filter. Callers must not change the array. */
    public int[] rows() {
        return rows;
    }

    /** What was skipped or taken for granted, so far. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The column with a name, with or without its unit and in any case, or with {@code #} and its number. */
    public LabColumn column(String wanted) {
        String name = wanted.strip();
        for (Predicate<LabColumn> test : spellings(name)) {
            List<LabColumn> found = columns.stream().filter(test).toList();
            if (found.size() > 1) {
                throw refuse(
                        "Several columns are called " + Spelling.quote(name) + ".",
                        "Use one of "
                                + found.stream()
                                        .map(one -> "#" + (one.index() + 1))
                                        .collect(Collectors.joining(", ")) + ".");
            } else if (found.size() == 1) {
                return found.getFirst();
            }
        }
        throw refuse(
                "The table has no column " + Spelling.quote(name) + ".",
                Spelling.remedy(name, columns.stream().map(LabColumn::name).toList()));
    }

    /** Whether any column is called so. */
    public boolean hasColumn(String wanted) {
        return spellings(wanted.strip()).stream()
                .anyMatch(test -> columns.stream().anyMatch(test));
    }

    /** The ways in which a name can mean a column, the strictest first. */
    private static List<Predicate<LabColumn>> spellings(String name) {
        return List.of(
                one -> one.name().equals(name) || name.equals("#" + (one.index() + 1)),
                one -> Stream.of(one.name(), one.name() + one.unit())
                        .anyMatch(form -> !key(name).isEmpty() && key(form).equals(key(name))));
    }

    /** A name without case, spaces or punctuation. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    /** What the user has said that a column holds. */
    public Optional<String> use(LabColumn column) {
        return options.getMappings().stream()
                .filter(one -> one.getUse() != null
                        && column(String.valueOf(one.getColumn())).index() == column.index())
                .map(Mapping::getUse)
                .findFirst();
    }

    /** Whether the user has said that a column is a measurement, an input in steps or ramps, or the volumes of samples. */
    public Optional<String> role(LabColumn column) {
        return options.getMappings().stream()
                .filter(one -> one.getRole() != null
                        && column(String.valueOf(one.getColumn())).index() == column.index())
                .map(one -> one.getRole().strip())
                .findFirst();
    }

    /** The time column of a column: the chosen one, or the nearest on its left, or else the first. */
    public Optional<LabColumn> timeOf(LabColumn column) {
        if (options.getTime() != null) {
            return Optional.of(column(options.getTime()));
        }
        List<LabColumn> times = columns.stream()
                .filter(one -> use(one).map("time"::equals).orElse(one.isTime()))
                .toList();
        return times.reversed().stream()
                .filter(one -> one.index() < column.index())
                .findFirst()
                .or(() -> times.stream().findFirst());
    }

    /** Each row's value in SI units. A pure number needs no unit. */
    public double[] values(LabColumn column, Measure measure) {
        double zero = convert(column, measure, 0).si();
        double slope = convert(column, measure, 1).si() - zero;
        return IntStream.range(0, size)
                .mapToDouble(row -> zero + slope * column.value(row))
                .toArray();
    }

    private Quantity convert(LabColumn column, Measure measure, int number) {
        requireClear(column);
        String wanted = measure.unit().symbol().isEmpty() ? "-" : measure.unit().symbol();
        String option = "--unit \"" + column.name() + "=";
        String calibrate = option + "0.4 " + wanted + "\" if each 1 in it stands for 0.4 " + wanted
                + ". In a design, that is the unit of the column's mapping.";
        if (column.type() != LabColumn.Type.NUMBER) {
            throw refuse(
                    "The column '" + column.name() + "' does not hold numbers.",
                    "Choose another; 'leaven data' shows how each is read.");
        } else if (column.unit().isEmpty()
                && !measure.unit().dimension().equals(Dimension.NONE)
                && !measure.unit().symbol().startsWith("OD")) {
            throw refuse(
                    "The column '" + column.name() + "' has no unit.",
                    "Give it with " + option + wanted + "\" if the numbers are in that unit, or like " + calibrate);
        }
        boolean given = options.getMappings().stream()
                .anyMatch(
                        one -> one.getUnit() != null && column(one.getColumn()).index() == column.index());
        ScaledUnit unit = given ? ScaledUnit.given(column.unit()) : ScaledUnit.written(column.unit());
        try {
            return measure.within(Range.ANY)
                    .read(number * unit.factor() + " " + unit.symbol().replaceFirst("(?i)^vol\\.? ?%$|^% ?v/v$", "%"));
        } catch (InputException e) {
            String lower = column.unit().toLowerCase(Locale.ROOT);
            if (!lower.equals(column.unit())
                    && column.unit().equals(column.unit().toUpperCase(Locale.ROOT))
                    && !lower.startsWith("od")) {
                notes.add("The unit of '" + column.name() + "' is in capitals, and was read as " + lower + ".");
                return convert(column.withUnit(lower), measure, number);
            }
            throw refuse(
                    "The unit " + Spelling.quote(column.unit()) + " of the column '" + column.name()
                            + "' cannot be converted to " + wanted + ".",
                    "Give the factor between them, like " + calibrate);
        }
    }

    private void requireClear(LabColumn column) {
        column.ambiguity().ifPresent(open -> {
            throw refuse(open.reason(), open.remedy());
        });
    }

    private LabColumn clockOf(LabColumn column) {
        return timeOf(column).orElseThrow(() -> refuse("No column looks like a time.", "Name it with --time."));
    }

    /** Whether a column's time zero is merely its first row, since it has dates or clock times and no start. */
    public boolean startsAtFirstRow(LabColumn column) {
        return options.getStart() == null && clockOf(column).type() != LabColumn.Type.NUMBER;
    }

    /** The times from zero on at which a column has a value or a mark such as {@code <0.1}, chosen or not. */
    public DoubleStream measuredTimes(LabColumn column) {
        double[] times = times(clockOf(column));
        return Arrays.stream(rows)
                .filter(row -> !Double.isNaN(column.value(row))
                        || Cell.of(column.text(row)).kind() == Cell.Kind.BELOW_LIMIT)
                .mapToDouble(row -> times[row])
                .filter(time -> time >= 0);
    }

    /** All of a column against its time: also before time zero, and outside the chosen times. */
    public Trace wholeTrace(LabColumn column, Measure measure) {
        double[] values = values(column, measure);
        double[] times = times(clockOf(column));
        int[] kept = Arrays.stream(rows)
                .filter(row -> !Double.isNaN(values[row] + times[row]))
                .toArray();
        return trace(column, measure, inOrder(kept, times, clockOf(column)), times, values);
    }

    private int[] inOrder(int[] kept, double[] times, LabColumn clock) {
        if (IntStream.range(1, kept.length).allMatch(i -> times[kept[i - 1]] <= times[kept[i]])) {
            return kept;
        }
        notes.add("The times in '" + clock.name()
                + "' go back, and were sorted. If the table holds several runs, choose one with --where.");
        return Arrays.stream(kept)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> times[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A column against its time. */
    public Trace trace(LabColumn column, Measure measure) {
        LabColumn clock = clockOf(column);
        double[] values = values(column, measure);
        double[] times = times(clock);
        int[] kept = Arrays.stream(rows)
                .filter(row -> !Double.isNaN(values[row]) && times[row] >= 0)
                .toArray();
        long lost =
                Arrays.stream(rows).filter(row -> !Double.isNaN(values[row])).count() - kept.length;
        if (lost > 0) {
            notes.add("In '" + column.name() + "', " + lost
                    + " value(s) have no time or lie before time zero, and are left out.");
        }
        int[] order = inOrder(kept, times, clock);
        int[] chosen = new RowWindow(options)
                .choose(
                        order,
                        times,
                        Arrays.stream(rows)
                                .mapToDouble(row -> times[row])
                                .filter(Double::isFinite)
                                .min()
                                .orElse(0));
        if (chosen.length < order.length) {
            notes.add("Of the " + order.length + " values in '" + column.name() + "', " + chosen.length
                    + " are within the chosen times.");
        }
        return trace(column, measure, chosen, times, values);
    }

    /** A column of a table that has no time: each value stands at the number of its row. */
    public Trace byRow(LabColumn column, Measure measure) {
        if (new RowWindow(options).isSet()) {
            throw refuse(
                    "These rows have no times, so none can be chosen by its time.",
                    "Leave from, until and every out, and choose rows with --where.");
        }
        double[] values = values(column, measure);
        return trace(
                column,
                measure,
                Arrays.stream(rows).filter(row -> !Double.isNaN(values[row])).toArray(),
                IntStream.range(0, size).asDoubleStream().toArray(),
                values);
    }

    private Trace trace(LabColumn column, Measure measure, int[] chosen, double[] times, double[] values) {
        Quantity one = convert(column, measure, 1);
        return new Trace(
                column.name(),
                Arrays.stream(chosen).mapToDouble(row -> times[row]).toArray(),
                Arrays.stream(chosen).mapToDouble(row -> values[row]).toArray(),
                chosen,
                one.unit(),
                one.si() - convert(column, measure, 0).si());
    }

    /** Seconds since time zero. That is as given, or 0 for elapsed times, or else the first row. */
    public double[] times(LabColumn column) {
        requireClear(column);
        LabColumn left = columns.get(Math.max(0, column.index() - 1));
        if (left.type() == LabColumn.Type.DATE && column.type() == LabColumn.Type.CLOCK) {
            requireClear(left);
        }
        boolean elapsed = column.type() == LabColumn.Type.NUMBER && !column.isDayFraction();
        double[] times = elapsed || column.type() == LabColumn.Type.TEXT
                ? values(column, Measure.of(Unit.parse("h")))
                : Moments.of(column, left, size, rows, notes);
        double zero = elapsed
                ? 0
                : Arrays.stream(rows)
                        .mapToDouble(row -> times[row])
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0);
        if (options.getStart() != null) {
            Cell start = Cell.of(options.getStart());
            boolean fits = elapsed
                    ? start.kind().isNumber() && !start.unit().isEmpty()
                    : start.kind() == (zero < 1000 * DAY ? Cell.Kind.CLOCK : Cell.Kind.DATE)
                            || zero > 1000 * DAY && start.kind() == Cell.Kind.DAY_FIRST;
            if (!fits || elapsed && !Unit.parse(start.unit()).dimension().equals(Dimension.TIME)) {
                throw refuse(
                        "Time zero is not written like the times in '" + column.name() + "'.",
                        "Write it like 2 h, 08:30 or 2024-05-22 08:30, whichever the column has.");
            }
            zero = elapsed ? Unit.parse(start.unit()).toSi(start.value()) : start.value();
        } else if (!elapsed) {
            notes.add(
                    "Times are counted from the earliest in '" + column.name() + "'; --start gives another time zero.");
        }
        for (int row = 0; row < size; row++) {
            times[row] -= zero;
        }
        return times;
    }
}
