package org.leaven.data.read;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns columns of dates and clock times into seconds. */
final class Moments {
    static final double DAY = 86400;

    private Moments() {}

    /** Dates, a clock beside its date, or a clock by itself, which passes midnight wherever it goes back. */
    static double[] of(LabColumn column, LabColumn left, int size, int[] rows, Set<String> notes) {
        boolean minutes = column.type() == LabColumn.Type.CLOCK
                && (column.unit() + " " + column.name()).matches("(?i)(mm?:ss?|min).*|.*[^:]mm:ss.*");
        double scale = column.type() == LabColumn.Type.NUMBER ? DAY : minutes ? 1.0 / 60 : 1;
        double[] times = IntStream.range(0, size)
                .mapToDouble(row -> scale * column.value(row))
                .toArray();
        if (column.type() == LabColumn.Type.DATE) {
            return times;
        } else if (left.type() == LabColumn.Type.DATE) {
            Arrays.setAll(times, row -> times[row] + DAY * Math.floor(left.value(row) / DAY));
            return times;
        }
        double last = Double.NEGATIVE_INFINITY;
        int midnights = 0;
        for (int row : rows) {
            if (times[row] < last && last <= DAY) {
                midnights++;
                notes.add(
                        "'" + column.name()
                                + "' has no date, so a step back counts as the next day. A gap of more than a day cannot be seen.");
            }
            last = Double.isNaN(times[row]) ? last : times[row];
            times[row] += midnights * DAY;
        }
        return times;
    }
}
