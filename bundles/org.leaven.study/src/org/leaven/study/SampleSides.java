package org.leaven.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/**
 * Which side of a jump each sample of a column stands for, where it was taken at the time of a dose or another event.
 * Twice as many rows there as the column has at other times are taken as before and after. Any other number are
 * replicates, on the side that the fit names.
 */
final class SampleSides {
    /** The simulated value that each sample is compared with. */
    final double[] simulated;

    /** The times at which the series jumps: those whose rows were all put on one side, and those with both sides. */
    final List<Double> oneSided = new ArrayList<>();

    final List<Double> twoSided = new ArrayList<>();

    /**
     * @param times of the samples; rows of one time are in the order of the table
     * @param choice the fit's {@code samples}
     * @param before the series just before a time
     */
    SampleSides(double[] times, String choice, DoubleUnaryOperator before, DoubleUnaryOperator after) {
        Map<Double, List<Integer>> rows = new TreeMap<>();
        for (int i = 0; i < times.length; i++) {
            rows.computeIfAbsent(times[i], time -> new ArrayList<>()).add(i);
        }
        Predicate<Double> jumps = time -> {
            double first = before.applyAsDouble(time);
            double second = after.applyAsDouble(time);
            return Math.abs(second - first) > 1e-9 * (Math.abs(first) + Math.abs(second));
        };
        int[] counts = rows.keySet().stream()
                .filter(jumps.negate())
                .mapToInt(time -> rows.get(time).size())
                .sorted()
                .toArray();
        int replicates = counts.length == 0 ? 1 : counts[counts.length / 2];
        simulated = new double[times.length];
        rows.forEach((time, group) -> {
            boolean split = jumps.test(time) && group.size() == 2 * replicates && !choice.startsWith("all-");
            for (int k = 0; k < group.size(); k++) {
                boolean later = split ? k >= replicates : choice.endsWith("after");
                simulated[group.get(k)] = (later ? after : before).applyAsDouble(time);
            }
            if (jumps.test(time)) {
                (split ? twoSided : oneSided).add(time);
            }
        });
    }
}
