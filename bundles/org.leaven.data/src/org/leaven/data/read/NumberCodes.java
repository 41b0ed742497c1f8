package org.leaven.data.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.leaven.formula.units.Numbers;

/** Numbers that stand for something else: for a date, or for the lack of a value. */
final class NumberCodes {

    private static final double SPREADSHEET_ZERO =
            Moments.DAY * LocalDate.of(1899, 12, 30).toEpochDay();

    private NumberCodes() {}

    static LabColumn decode(LabColumn column, Consumer<String> note) {
        if (column.type() != LabColumn.Type.NUMBER) {
            return column;
        }
        double[] values = column.values();
        boolean dated = column.unit().isEmpty()
                && LabTable.key(column.name()).matches(".*(date|datum|stamp|time|zeit|epoch|unix).*|ts");
        if (dated
                && areWithin(values, 25_000, 80_000)
                && !column.name().matches("(?i).*(elapsed|exp|run|process).*")
                && (LabTable.key(column.name()).matches(".*(date|datum|stamp).*")
                        || Arrays.stream(values).anyMatch(value -> value % 1 > 0))) {
            note.accept("'" + column.name() + "' was read as a spreadsheet's serial dates.");
            return column.asDates(
                    Arrays.stream(values)
                            .map(value -> rounded(SPREADSHEET_ZERO + Moments.DAY * value))
                            .toArray(),
                    Double.NaN);
        }
        for (double perSecond : new double[] {1, 1000}) {
            if (dated && areWithin(values, 6e8 * perSecond, 4e9 * perSecond)) {
                note.accept("'" + column.name() + "' was read as " + (perSecond == 1 ? "seconds" : "milliseconds")
                        + " since 1970, in UTC.");
                return column.asDates(
                        Arrays.stream(values).map(value -> value / perSecond).toArray(), 0);
            }
        }
        removeSentinels(column, note);
        return column;
    }

    /** Eight decimals of a day miss the second by up to half a millisecond. */
    private static double rounded(double seconds) {
        return Math.abs(seconds - Math.rint(seconds)) < 0.005 ? Math.rint(seconds) : seconds;
    }

    private static boolean areWithin(double[] values, double low, double high) {
        return Arrays.stream(values).anyMatch(value -> value > low)
                && Arrays.stream(values).noneMatch(value -> value < low || value > high);
    }

    /** Nines, or an overflow such as 9.9e37, far beyond all other values of the column. */
    private static void removeSentinels(LabColumn column, Consumer<String> note) {
        double[] values = column.values();
        DoubleSummaryStatistics others = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !looksLikeSentinel(value))
                .summaryStatistics();
        DoublePredicate isSentinel = value -> looksLikeSentinel(value)
                && (value < 0
                        ? value < 2 * others.getMin()
                        : others.getCount() > 0 && value > 20 * others.getMax() && !column.isTime());
        double[] found = Arrays.stream(values).filter(isSentinel).toArray();
        if (found.length > 0) {
            Arrays.setAll(values, row -> isSentinel.test(values[row]) ? Double.NaN : values[row]);
            note.accept("In '" + column.name() + "', " + found.length + " cell(s) hold " + Numbers.format(found[0], 9)
                    + ", which instruments write for no value, and count as missing.");
        }
    }

    private static boolean looksLikeSentinel(double value) {
        double size = Math.abs(value);
        if (!(size >= 99) || size < 999 && value > 0) {
            return false;
        }
        double whole = Math.floor(size);
        double digits = Math.log10(whole + 1);
        return size > 1e30 || value == -32768 || digits == Math.rint(digits) && (size == whole || size - whole > 0.89);
    }
}
