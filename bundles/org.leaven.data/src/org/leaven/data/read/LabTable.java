package org.leaven.data.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.cell.Cell;
import org.leaven.data.layout.Heading;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Data;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Mapping;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;

/** A table from the lab, as it was understood. What is ambiguous is refused only when that column is used. */
public final class LabTable {
    /** The largest file, in bytes. */
    public static final long LARGEST = 256L << 20;

    public static final int MOST_ROWS = 2_000_000;
    public static final int MOST_COLUMNS = 1000;
    public static final int MOST_CELLS = 20_000_000;

    /** As the file has them, before any option. */
    private final List<LabColumn> original;

    private final List<String> originalNotes;
    private final ColumnOptions table;
    private final RowGroups groups;
    private final Calibration calibration;
    private final Moments moments;
    private final TimeAxes axes;
    private final int size;
    private final int[] rows;

    LabTable(String file, Data options, List<LabColumn> columns, int size, List<String> notes) {
        original = columns;
        originalNotes = notes;
        this.size = size;
        table = new ColumnOptions(Place.of(file), options, new ArrayList<>(columns), new LinkedHashSet<>(notes));
        groups = new RowGroups(table);
        groups.fillLabels();
        groups.chooseColumns();
        LongTable variables = new LongTable(table);
        variables.addVariables();
        rows = groups.chooseRows(size);
        variables.applyUnits(rows);
        options.getMappings().forEach(this::apply);
        calibration = new Calibration(table);
        moments = new Moments(table, calibration, rows);
        axes = new TimeAxes(table, moments, rows);
    }

    private void apply(Mapping mapping) {
        LabColumn column = table.column(String.valueOf(mapping.getColumn()));
        if (mapping.getRole() != null
                && !List.of(Declaration.detail(LeavenPackage.Literals.MAPPING__ROLE, "choices")
                                .split(" "))
                        .contains(mapping.getRole().strip())) {
            throw refuse(
                    Spelling.quote(mapping.getRole()) + " is no role of a column.",
                    "Use measurement, steps, ramps or samples.");
        }
        table.columns.set(column.index(), mapping.getUnit() == null ? column : column.withUnit(mapping.getUnit()));
    }

    /**
     * Reads a file of any format that an installed reader recognises.
     *
     * @throws ProblemException if it cannot be read, or an option does not fit it
     */
    public static LabTable read(Path file, Data options) {
        return LabSheet.read(file, options).table(options);
    }

    /** This table under other mappings, without reading it again. */
    public LabTable with(Data other) {
        return new LabTable(table.place.file(), other, original, size, originalNotes);
    }

    public ProblemException refuse(String cause, String remedy) {
        return table.refuse(cause, remedy);
    }

    /** The file's columns, and then any for deviations and for the variables of a long table. */
    public List<LabColumn> columns() {
        return Collections.unmodifiableList(table.columns);
    }

    /** The rows that pass the filter. Callers must not change the array. */
    public int[] rows() {
        return rows;
    }

    /** What was skipped or taken for granted, so far. */
    public List<String> notes() {
        return List.copyOf(table.notes);
    }

    /** The column with a name, with or without its unit and in any case, or with {@code #} and its number. */
    public LabColumn column(String wanted) {
        return table.column(wanted);
    }

    /** Whether any column is called so. */
    public boolean hasColumn(String wanted) {
        return !table.called(wanted).isEmpty();
    }

    /** The different texts of a column in the chosen rows; for "group", the labels over the columns. */
    public List<String> labels(String column) {
        return groups.labels(column, rows);
    }

    /** A name without case, spaces or punctuation. */
    public static String key(String name) {
        return Heading.key(name);
    }

    /** What the user has said that a column holds. */
    public Optional<String> use(LabColumn column) {
        return table.use(column);
    }

    /** Whether a column gives another its blanks or its dilutions. */
    public boolean calibrates(LabColumn column) {
        return table.options.getMappings().stream()
                .flatMap(one -> Stream.of(one.getBlank(), one.getDilution()))
                .anyMatch(name ->
                        name != null && table.called(name).stream().anyMatch(one -> one.index() == column.index()));
    }

    /** Whether the user has said that a column is a measurement, an input in steps or ramps, or the volumes of samples. */
    public Optional<String> role(LabColumn column) {
        return table.given(column, Mapping::getRole);
    }

    /** The time column of a column: the given one, or else the most plausible on its left. */
    public Optional<LabColumn> timeOf(LabColumn column) {
        return axes.of(column);
    }

    /** Each row's value in SI units. A pure number needs no unit. */
    public double[] values(LabColumn column, Measure measure) {
        return calibration.values(column, measure);
    }

    /** By row, the factor by which a column's readings are multiplied for their dilution. */
    public IntToDoubleFunction dilution(LabColumn column) {
        return calibration.operand(column, Mapping::getDilution, 1);
    }

    /** Seconds since time zero. That is as given, or 0 for elapsed times, or else the first row. */
    public double[] times(LabColumn column) {
        return moments.sinceStart(column);
    }

    /** Whether a column's time zero is merely its first row, since it has dates or clock times and no start. */
    public boolean startsAtFirstRow(LabColumn column) {
        return table.options.getStart() == null && !moments.isElapsed(axes.require(column));
    }

    /** The times from zero on at which a column has a value or a mark such as {@code <0.1}, chosen or not. */
    public DoubleStream measuredTimes(LabColumn column) {
        double[] times = times(axes.require(column));
        return Arrays.stream(rows)
                .filter(row -> !Double.isNaN(column.value(row))
                        || Cell.of(column.text(row)).kind() == Cell.Kind.BELOW_LIMIT)
                .mapToDouble(row -> times[row])
                .filter(time -> time >= 0);
    }

    /** All of a column against its time: also before time zero, and outside the chosen times. */
    public Trace wholeTrace(LabColumn column, Measure measure) {
        double[] values = values(column, measure);
        double[] times = times(axes.require(column));
        int[] kept = Arrays.stream(rows)
                .filter(row -> !Double.isNaN(values[row] + times[row]))
                .toArray();
        return trace(column, measure, inOrder(column, kept, times), times, values);
    }

    /** Sorts rows by their times, and sees that they are of one run. */
    private int[] inOrder(LabColumn column, int[] kept, double[] times) {
        int[] order = kept;
        if (IntStream.range(1, kept.length).anyMatch(i -> times[kept[i - 1]] > times[kept[i]])) {
            order = Arrays.stream(kept)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> times[row]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            table.notes.add("The times in '" + axes.require(column).name()
                    + "' go back, and were sorted. If the table holds several runs, choose one with --where.");
        }
        groups.requireOneRun(column, order, times);
        return order;
    }

    /** A column against its time. */
    public Trace trace(LabColumn column, Measure measure) {
        LabColumn clock = axes.require(column);
        double[] values = values(column, measure);
        double[] times = times(clock);
        int[] kept = Arrays.stream(rows)
                .filter(row -> !Double.isNaN(values[row]) && times[row] >= 0)
                .toArray();
        long lost =
                Arrays.stream(rows).filter(row -> !Double.isNaN(values[row])).count() - kept.length;
        if (lost > 0) {
            table.notes.add("In '" + column.name() + "', " + lost
                    + " value(s) have no time or lie before time zero, and are left out.");
        }
        int[] order = inOrder(column, kept, times);
        int[] chosen = new RowWindow(table.options)
                .choose(
                        order,
                        times,
                        Arrays.stream(rows)
                                .mapToDouble(row -> times[row])
                                .filter(Double::isFinite)
                                .min()
                                .orElse(0));
        if (chosen.length < order.length) {
            table.notes.add("Of the " + order.length + " values in '" + column.name() + "', " + chosen.length
                    + " are within the chosen times.");
        }
        return trace(column, measure, chosen, times, values);
    }

    /** A column of a table that has no time: each value stands at the number of its row. */
    public Trace byRow(LabColumn column, Measure measure) {
        if (new RowWindow(table.options).isSet()) {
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
        Quantity one = calibration.convert(column, measure, 1);
        return new Trace(
                column.name(),
                Arrays.stream(chosen).mapToDouble(row -> times[row]).toArray(),
                Arrays.stream(chosen).mapToDouble(row -> values[row]).toArray(),
                chosen,
                one.unit(),
                one.si() - calibration.convert(column, measure, 0).si());
    }
}
