package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Which side of a jump each sample of a column stands for, where it was taken at the time of a dose or another event.
 *
 * <p>Rows of one time lie on both sides if their values are parted by half the jump or more. If they are not, twice as many
 * rows as at other times are taken in their order. Any others are replicates, on the side that the fit names. But where
 * most jumps have both sides, a lone side is what a missing cell has left, and is taken for the nearer.
 */
final class SampleSides {
    /** The simulated value that each sample is compared with. */
    final double[] simulated;

    /** The times of jumps: with all rows on the named side, with both sides, and with all rows on the nearer side. */
    final List<Double> named = new ArrayList<>();

    final List<Double> twoSided = new ArrayList<>();
    final List<Double> nearer = new ArrayList<>();

    private final double[] values;

    /** The rows of one time, in the order of the table, with the simulated series on both sides. */
    private record Moment(double time, List<Integer> rows, double before, double after) {
        boolean jumps() {
            return Math.abs(after - before) > 1e-9 * (Math.abs(before) + Math.abs(after));
        }
    }

    /**
     * @param choice the fit's {@code samples}
     * @param before the series just before a time
     */
    SampleSides(double[] times, double[] values, String choice, DoubleUnaryOperator before, DoubleUnaryOperator after) {
        this.values = values;
        simulated = new double[times.length];
        Map<Double, Moment> moments = new TreeMap<>();
        for (int i = 0; i < times.length; i++) {
            Moment moment = moments.computeIfAbsent(
                    times[i],
                    time -> new Moment(time, new ArrayList<>(), before.applyAsDouble(time), after.applyAsDouble(time)));
            moment.rows.add(i);
            simulated[i] = choice.endsWith("after") ? moment.after : moment.before;
        }
        int[] counts = moments.values().stream()
                .filter(one -> !one.jumps())
                .mapToInt(one -> one.rows.size())
                .sorted()
                .toArray();
        int replicates = counts.length == 0 ? 1 : counts[counts.length / 2];
        List<Moment> lone = new ArrayList<>();
        for (Moment moment : moments.values()) {
            if (moment.jumps() && (choice.startsWith("all-") || !split(moment, replicates))) {
                lone.add(moment);
            }
        }
        for (Moment moment : lone) {
            if (twoSided.size() > lone.size()) {
                takeNearer(moment);
            } else {
                named.add(moment.time);
            }
        }
    }

    /** Puts the rows on both sides, if they are. */
    private boolean split(Moment moment, int replicates) {
        double jump = moment.after - moment.before;
        List<Integer> byValue = moment.rows.stream()
                .sorted(Comparator.comparingDouble(row -> values[row] / jump))
                .toList();
        IntToDoubleFunction part = k -> (values[byValue.get(k)] - values[byValue.get(k - 1)]) / jump;
        Optional<Integer> parted = IntStream.range(1, byValue.size())
                .boxed()
                .max(Comparator.comparingDouble(part::applyAsDouble))
                .filter(k -> part.applyAsDouble(k) >= 0.5);
        if (parted.isEmpty() && moment.rows.size() != 2 * replicates) {
            return false;
        }
        List<Integer> rows = parted.isPresent() ? byValue : moment.rows;
        for (int k = 0; k < rows.size(); k++) {
            simulated[rows.get(k)] = k < parted.orElse(replicates) ? moment.before : moment.after;
        }
        twoSided.add(moment.time);
        return true;
    }

    private void takeNearer(Moment moment) {
        double mean =
                moment.rows.stream().mapToDouble(row -> values[row]).average().orElseThrow();
        double side = Math.abs(mean - moment.before) <= Math.abs(mean - moment.after) ? moment.before : moment.after;
        moment.rows.forEach(row -> simulated[row] = side);
        nearer.add(moment.time);
    }
}
