package org.leaven.data.read;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Data;

/** The stretch of a run from which the rows of a table are taken, and how they are thinned. */
final class RowWindow {
    /** In s: a time stamp and a time in hours may differ by rounding. */
    private static final double SLACK = 1e-3;

    private final double from;
    private final double until;
    private final double every;

    RowWindow(Data options) {
        from = seconds(options.getFrom(), 0);
        until = seconds(options.getUntil(), Double.POSITIVE_INFINITY);
        every = seconds(options.getEvery(), 0);
        if (from > until) {
            throw new InputException("The rows to use begin after they end.", "Swap 'from' and 'until'.");
        }
    }

    private static double seconds(@Nullable String text, double otherwise) {
        return text == null ? otherwise : Quantity.parse(text).si();
    }

    boolean isSet() {
        return from > 0 || Double.isFinite(until) || every > 0;
    }

    /**
     * @param rows in the order of their times
     * @param first the time of the table's first row, from which intervals count
     */
    int[] choose(int[] rows, double[] times, double first) {
        return (every > 0 ? thinned(rows, times, first) : Arrays.stream(rows))
                .filter(row -> times[row] >= from - SLACK && times[row] <= until + SLACK)
                .toArray();
    }

    private IntStream thinned(int[] rows, double[] times, double first) {
        IntToDoubleFunction intervals = row -> (times[row] - first) / every;
        IntToDoubleFunction distance =
                row -> Math.abs(intervals.applyAsDouble(row) - Math.rint(intervals.applyAsDouble(row)));
        Map<Long, Integer> nearest = new TreeMap<>();
        for (int row : rows) {
            nearest.merge(
                    Math.round(intervals.applyAsDouble(row)),
                    row,
                    (kept, next) -> distance.applyAsDouble(next) < distance.applyAsDouble(kept) ? next : kept);
        }
        return nearest.values().stream().mapToInt(Integer::intValue);
    }
}
