package org.leaven.data.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leaven.data.cell.Cell;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Measure;

/** Turns a column of times into seconds: elapsed times, dates, and clocks with or without their day. */
final class Moments {
    static final double DAY = 86400;

    private static final Pattern ELAPSED_NAME = Pattern.compile(
            "(?i).*(elapsed|duration|\\bage\\b|run ?time|(process|batch|culture) ?time|\\beft\\b|since|relative).*");

    private final ColumnOptions table;
    private final Calibration calibration;
    private final int[] rows;

    Moments(ColumnOptions table, Calibration calibration, int[] rows) {
        this.table = table;
        this.calibration = calibration;
        this.rows = rows;
    }

    private DoubleStream values(LabColumn column) {
        return Arrays.stream(rows).mapToDouble(column::value).filter(value -> !Double.isNaN(value));
    }

    /** Whether it holds dates without times, or the numbers of days. */
    boolean hasWholeDays(LabColumn column) {
        return column.type() == LabColumn.Type.DATE
                ? values(column).allMatch(value -> value % DAY == 0)
                : column.type() == LabColumn.Type.NUMBER
                        && LabTable.key(column.name()).matches("(culture|run)?days?|tag")
                        && values(column).allMatch(value -> value % 1 == 0);
    }

    /** The column beside a clock that tells its day. */
    Optional<LabColumn> dayOf(LabColumn clock) {
        if (clock.type() != LabColumn.Type.CLOCK || isPlainlyElapsed(clock)) {
            return Optional.empty();
        }
        return IntStream.of(-1, 1, -2)
                .map(side -> clock.index() + side)
                .filter(index -> index >= 0 && index < table.columns.size())
                .mapToObj(table.columns::get)
                .filter(one -> !table.use(one).equals(Optional.of("-"))
                        && one.filled() > 0
                        && hasWholeDays(one)
                        && (one.index() == clock.index() - 1 || one.heading().namesTime()))
                .findFirst();
    }

    private boolean isMinutes(LabColumn clock) {
        return (clock.unit() + " " + clock.name()).matches("(?i)(mm?:ss?|min).*|.*[^:]mm:ss.*")
                && Double.isNaN(clock.cells().offset());
    }

    private boolean isPlainlyElapsed(LabColumn clock) {
        return clock.cells().offset() == 0
                || ELAPSED_NAME.matcher(clock.name()).matches()
                || isMinutes(clock)
                || values(clock).anyMatch(value -> value > DAY);
    }

    /** Whether its times count from a zero of their own. A clock that begins within its first hour and never goes back does. */
    boolean isElapsed(LabColumn column) {
        if (column.type() != LabColumn.Type.CLOCK) {
            return column.type() != LabColumn.Type.DATE && !column.heading().isDayFraction();
        }
        double[] times = values(column).toArray();
        return isPlainlyElapsed(column)
                || dayOf(column).isEmpty()
                        && times.length > 0
                        && times[0] < 3600
                        && IntStream.range(1, times.length).allMatch(i -> times[i] >= times[i - 1]);
    }

    boolean isBareClock(LabColumn column) {
        return column.type() != LabColumn.Type.DATE
                && !isElapsed(column)
                && dayOf(column).isEmpty();
    }

    /** Seconds since time zero. That is as given, or the own zero of elapsed times, or else the first row. */
    double[] sinceStart(LabColumn column) {
        double[] times = seconds(column, table.notes::add);
        boolean elapsed = isElapsed(column);
        double zero = elapsed
                ? 0
                : Arrays.stream(rows)
                        .mapToDouble(row -> times[row])
                        .filter(Double::isFinite)
                        .min()
                        .orElse(0);
        if (table.options.getStart() instanceof String start) {
            zero = start(Cell.of(start), column, elapsed);
        } else if (!elapsed) {
            table.notes.add(
                    "Times are counted from the earliest in '" + column.name() + "'; --start gives another time zero"
                            + (column.type() == LabColumn.Type.CLOCK && isBareClock(column)
                                    ? ", such as 0:00 if they are elapsed times."
                                    : "."));
        } else if (column.type() == LabColumn.Type.CLOCK
                && !isPlainlyElapsed(column)
                && values(column).findFirst().orElse(0) > 0) {
            table.notes.add(
                    "'" + column.name() + "' is taken for elapsed time, which keeps its zero; --start gives another.");
        }
        for (int row = 0; row < times.length; row++) {
            times[row] -= zero;
        }
        return times;
    }

    private double start(Cell start, LabColumn column, boolean elapsed) {
        LabColumn dates = dayOf(column).orElse(column);
        if (dates.type() == LabColumn.Type.DATE && start.kind().isDate()) {
            boolean open = start.kind() == Cell.Kind.EITHER_FIRST;
            if (!open || List.of("dmy", "mdy").contains(String.valueOf(table.options.getDates()))) {
                double moment = open && "mdy".equals(table.options.getDates()) ? start.other() : start.value();
                return new ClockChanges(table, dates).start(moment, start.beside());
            }
        } else if (dates.type() != LabColumn.Type.DATE
                && start.kind() == Cell.Kind.CLOCK
                && (column.type() == LabColumn.Type.CLOCK || !elapsed)) {
            return start.value() * (isMinutes(column) ? 1.0 / 60 : 1);
        } else if (elapsed
                && start.kind().isNumber()
                && !start.unit().isEmpty()
                && Unit.parse(start.unit()).dimension().equals(Dimension.TIME)) {
            return Unit.parse(start.unit()).toSi(start.value());
        }
        throw table.refuse(
                "Time zero is not written like the times in '" + column.name() + "'.",
                "Write it like "
                        + (dates.type() == LabColumn.Type.DATE ? "2024-05-22 08:30" : elapsed ? "2 h" : "08:30")
                        + ", or choose another column with --time.");
    }

    /** With whatever zero the column has. */
    double[] seconds(LabColumn column, Consumer<String> note) {
        table.requireClear(column);
        if (column.type() == LabColumn.Type.DATE) {
            return new ClockChanges(table, column).instants(column.values().clone(), rows, note);
        } else if (column.type() != LabColumn.Type.CLOCK && isElapsed(column)) {
            return calibration.values(column, Measure.of(Unit.parse("h")));
        }
        double scale = column.type() == LabColumn.Type.NUMBER ? DAY : isMinutes(column) ? 1.0 / 60 : 1;
        double[] times =
                Arrays.stream(column.values()).map(value -> scale * value).toArray();
        Optional<LabColumn> days = dayOf(column);
        if (days.isPresent()) {
            return withDays(times, days.get(), note);
        }
        double[] order = values(column).toArray();
        if (!isElapsed(column)
                && order.length > 2
                && IntStream.range(1, order.length).allMatch(i -> order[i] < order[i - 1])) {
            throw table.refuse(
                    "The clock in '" + column.name() + "' goes back in every row, and has no date.",
                    "Put the earliest row first, or add a column of dates.");
        }
        double last = Double.NEGATIVE_INFINITY;
        int midnights = 0;
        for (int row : isElapsed(column) ? new int[0] : rows) {
            if (times[row] < last) {
                midnights++;
                note.accept(
                        "'" + column.name()
                                + "' has no date, so a step back counts as the next day. A gap of more than a day cannot be seen, nor a 12-hour clock without AM and PM.");
            }
            last = Double.isNaN(times[row]) ? last : times[row];
            times[row] += midnights * DAY;
        }
        return times;
    }

    /** A day that is written once holds for the rows below. Numbered days count from the first. */
    private double[] withDays(double[] clock, LabColumn days, Consumer<String> note) {
        table.requireClear(days);
        boolean dated = days.type() == LabColumn.Type.DATE;
        double first = values(days).min().orElse(0);
        double day = Double.NaN;
        double last = Double.NaN;
        for (int row = 0; row < clock.length; row++) {
            if (!days.text(row).isEmpty()) {
                day = dated ? days.value(row) : DAY * (days.value(row) - first);
            } else if (clock[row] + day < last) {
                day += DAY;
                note.accept("Where '" + days.name() + "' is empty and the clock goes back, the next day is assumed.");
            }
            clock[row] += day;
            last = Double.isNaN(clock[row]) ? last : clock[row];
        }
        return dated ? new ClockChanges(table, days).instants(clock, rows, note) : clock;
    }
}
