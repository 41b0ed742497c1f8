package org.leaven.data.influent;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabSheet;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.Trace;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Data;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.io.TableSource.Column;
import org.leaven.model.io.TableSource.Target;

/** Checks the times and values in the columns of an influent's table. */
final class InfluentRows {
    private static final int MOST = 200_000;

    /** With fewer rows, a long interval is no sign of rows that are missing. */
    private static final int FEWEST_OF_A_LOG = 10;

    private final Place file;
    private final LabTable table;

    /** The times of the rows that count, in s. */
    private final Range chosen;

    /** Of each row of the table, as a user would count it. */
    private final int[] numbers;

    private final Set<Problem> notes = new LinkedHashSet<>();

    /** The times of the column before, which the next shares if it has the same. */
    private List<Double> latestTimes = List.of();

    InfluentRows(Place file, LabTable table, List<LabSheet.Row> rows, Data options) {
        chosen = Range.closed(
                options.getFrom() == null
                        ? 0
                        : Quantity.parse(options.getFrom()).si(),
                options.getUntil() == null
                        ? Double.POSITIVE_INFINITY
                        : Quantity.parse(options.getUntil()).si());
        this.file = file;
        this.table = table;
        numbers = rows.stream()
                .filter(row -> row.part() == LabSheet.Part.DATA)
                .mapToInt(LabSheet.Row::number)
                .toArray();
    }

    Set<Problem> notes() {
        return notes;
    }

    Column read(LabColumn column, Target target) {
        Trace trace = table.trace(column, target.measure());
        if (trace.size() == 0 || trace.size() > MOST) {
            throw table.refuse(
                    "'" + column.name() + "' has "
                            + (trace.size() == 0
                                    ? "no value at any time of the run."
                                    : "more than " + MOST + " values."),
                    trace.size() == 0
                            ? "Check its times, or leave it out with --map \"" + column.name() + "=-\"."
                            : "Average them over longer intervals, or keep a part with --until.");
        }
        LabColumn clock = table.timeOf(column).orElseThrow();
        double[] times = table.times(clock);
        requireOrder(trace, clock, times);
        requireRange(trace, column, target, times);
        noteEmptyCells(column, clock, times);
        noteIntervals(clock, times);
        List<Double> own = Arrays.stream(trace.times()).boxed().toList();
        latestTimes = own.equals(latestTimes) ? latestTimes : own;
        // An empty first cell has a note of its own.
        if (own.getFirst() > 0 && Arrays.stream(table.rows()).noneMatch(row -> times[row] == 0 && chosen.contains(0))) {
            notes.add(new Problem(
                    at(trace.rows()[0], times),
                    "The values at " + time(clock, trace.rows()[0]) + " are the first, and are held from time zero.",
                    "Add earlier ones, or move time zero there with --start \"" + time(clock, trace.rows()[0])
                            + "\"."));
        }
        return new Column(
                target.id(),
                column.name(),
                latestTimes,
                Arrays.stream(trace.values()).boxed().toList(),
                table.role(column));
    }

    /** A table that was transposed has no row of the file for each of its own. */
    private Place at(int row, double[] times) {
        return new Place(file.file(), numbers.length == times.length ? numbers[row] : 0, "");
    }

    private static String time(LabColumn clock, int row) {
        return (clock.text(row) + (clock.type() == LabColumn.Type.NUMBER ? " " + clock.unit() : "")).strip();
    }

    /** A log may have its newest row first. Any other disorder is more likely a slip, which sorting would hide. */
    private void requireOrder(Trace trace, LabColumn clock, double[] times) {
        int[] rows = Arrays.stream(trace.rows()).sorted().toArray();
        boolean newestFirst = 2
                        * IntStream.range(1, rows.length)
                                .filter(i -> times[rows[i]] < times[rows[i - 1]])
                                .count()
                > rows.length;
        for (int i = 1; i < rows.length; i++) {
            double step = times[rows[i]] - times[rows[i - 1]];
            if (step == 0) {
                throw new ProblemException(
                        at(rows[i], times),
                        "The time " + time(clock, rows[i]) + " comes twice.",
                        "Keep one row for each time. For sudden changes, give the influent shape=\"steps\".");
            } else if (step < 0 != newestFirst) {
                throw new ProblemException(
                        at(rows[i], times),
                        "The time " + time(clock, rows[i]) + " is out of order: it follows " + time(clock, rows[i - 1])
                                + ".",
                        "Correct it, or sort the rows. If the table holds several series, choose one with --where.");
            }
        }
    }

    private void requireRange(Trace trace, LabColumn column, Target target, double[] times) {
        for (int i = 0; i < trace.size(); i++) {
            double value = trace.values()[i];
            if (value < 0 || !target.measure().range().contains(value)) {
                Problem problem = new Problem(
                        at(trace.rows()[i], times),
                        "'" + column.name() + "' is " + new Quantity(value, trace.unit()) + ", which is "
                                + (value < 0 ? "negative." : "out of range."),
                        "Correct it, or empty the cell if the value is not known.");
                if (!target.measure().range().contains(value)) {
                    throw new ProblemException(List.of(problem));
                }
                notes.add(problem);
                return;
            }
        }
    }

    private void noteEmptyCells(LabColumn column, LabColumn clock, double[] times) {
        // A long table has a row for each column at each time.
        Set<Double> filled = Arrays.stream(table.rows())
                .filter(row -> !Double.isNaN(column.value(row)))
                .mapToObj(row -> times[row])
                .collect(Collectors.toSet());
        int[] empty = Arrays.stream(table.rows())
                .filter(row -> !filled.contains(times[row]) && chosen.contains(times[row]))
                .toArray();
        if (empty.length > 0) {
            notes.add(new Problem(
                    at(empty[0], times),
                    "'" + column.name() + "' has no value at " + time(clock, empty[0])
                            + (empty.length > 1 ? ", nor in " + (empty.length - 1) + " more row(s)" : "")
                            + ". The values on either side of a gap stand in for it.",
                    "Fill in the gap, with 0 if there was none."));
        }
    }

    /** Tells of the longest interval in a log whose rows are otherwise evenly spaced. */
    private void noteIntervals(LabColumn clock, double[] times) {
        int[] rows = Arrays.stream(table.rows())
                .filter(row -> chosen.contains(times[row]))
                .toArray();
        if (rows.length < FEWEST_OF_A_LOG) {
            return;
        }
        double[] steps = IntStream.range(1, rows.length)
                .mapToDouble(i -> Math.abs(times[rows[i]] - times[rows[i - 1]]))
                .toArray();
        double[] sorted = Arrays.stream(steps).sorted().toArray();
        double usual = sorted[sorted.length / 2];
        double longest = sorted[sorted.length - 1];
        if (longest > 1.9 * usual
                && Arrays.stream(steps)
                                .filter(step -> Math.abs(step - usual) < 0.1 * usual)
                                .count()
                        > 0.8 * steps.length) {
            int before = IntStream.range(0, steps.length)
                    .filter(i -> steps[i] == longest)
                    .findFirst()
                    .orElseThrow();
            notes.add(new Problem(
                    at(rows[before + 1], times),
                    "There is no row between " + time(clock, rows[before]) + " and " + time(clock, rows[before + 1])
                            + ", which is " + Math.round(longest / usual) + " times the usual interval.",
                    "Add the rows if they are missing."));
        }
    }
}
