package org.leaven.study.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.leaven.study.Trial;

/**
 * One elasticity, d ln(metric) / d ln(parameter), from differences over steps that shrink until they agree.
 *
 * <p>For a smooth metric the mean of the forward and the backward difference has an error of order step^2, which
 * Richardson's extrapolation removes, and their gap shrinks like the step. At a kink the gap stays, and at a jump it
 * grows like 1 / step.
 *
 * @param value NaN if there is none
 * @param error an estimate; at a kink, where {@code value} is the mean of both sides, the upper side less that mean
 */
record Elasticity(Kind kind, double value, double error) {
    /** The numbers that {@link #toArray} gives. */
    static final int NUMBERS = 3;

    private static final double FIRST_STEP = 0.01;
    private static final double SHRINK = 4;
    private static final int MOST_STEPS = 9;

    /** The error that is sought, and that is still acceptable, relative to the elasticity or to {@link #SMALL}. */
    private static final double SOUGHT = 1e-3;

    private static final double ACCEPTABLE = 1e-2;
    private static final double SMALL = 0.1;

    /** A gap or a jump is real if it changes by less than this share from one step to the next. */
    private static final double PERSISTENT = 0.05;

    /** What the differences showed. */
    enum Kind {
        ACCURATE,
        INACCURATE,
        KINK,
        JUMP,
        /** The metric has no value on either side. */
        ISOLATED,
        /** The metric is zero or has no value. */
        UNDEFINED
    }

    /** The one-sided elasticities over a relative step; NaN on a side where the metric has no value. */
    private record Difference(double step, double backward, double forward) {
        double central() {
            return (forward + backward) / 2;
        }

        double gap() {
            return (forward - backward) / 2;
        }
    }

    /**
     * The elasticities of several metrics to one parameter.
     *
     * @param centre the metrics at the parameter's own value
     * @param metrics those at a multiple of that value, with NaN for each that has none
     * @param noise their relative error, below which a smaller step cannot help
     */
    static List<Elasticity> of(double[] centre, DoubleFunction<double[]> metrics, double noise) {
        List<List<Difference>> differences = new ArrayList<>();
        IntStream.range(0, centre.length).forEach(metric -> differences.add(new ArrayList<>()));
        int[] open = IntStream.range(0, centre.length)
                .filter(metric -> Math.abs(centre[metric]) > 0)
                .toArray();
        for (int level = 0; level < MOST_STEPS && open.length > 0; level++) {
            double step = FIRST_STEP / Math.pow(SHRINK, level);
            double[] below = metrics.apply(1 - step);
            double[] above = metrics.apply(1 + step);
            for (int i : open) {
                differences
                        .get(i)
                        .add(new Difference(
                                step, (1 - below[i] / centre[i]) / step, (above[i] / centre[i] - 1) / step));
            }
            open = IntStream.of(open)
                    .filter(metric -> !isSettled(differences.get(metric), noise))
                    .toArray();
        }
        return differences.stream().map(Elasticity::conclude).toList();
    }

    private static boolean isSettled(List<Difference> all, double noise) {
        if (all.size() < 2) {
            return false;
        }
        Elasticity latest = extrapolate(all.get(all.size() - 2), all.getLast());
        return latest.isWithin(SOUGHT) || latest.error * all.getLast().step < noise;
    }

    /** Central where both sides have values, and else one-sided, as at the end of a parameter's range. */
    private static Elasticity extrapolate(Difference wide, Difference narrow) {
        double change = narrow.central() - wide.central();
        if (Double.isFinite(change)) {
            double remainingGap = (SHRINK * narrow.gap() - wide.gap()) / (SHRINK - 1);
            return new Elasticity(
                    Kind.ACCURATE,
                    narrow.central() + change / (SHRINK * SHRINK - 1),
                    Math.max(Math.abs(change) / (SHRINK - 1), Math.abs(remainingGap)));
        }
        boolean forward = Double.isFinite(narrow.forward - wide.forward);
        double slope = forward ? narrow.forward : narrow.backward;
        double correction = (slope - (forward ? wide.forward : wide.backward)) / (SHRINK - 1);
        return new Elasticity(Kind.ACCURATE, slope + correction, Math.abs(correction));
    }

    private static Elasticity conclude(List<Difference> all) {
        Elasticity best = new Elasticity(all.isEmpty() ? Kind.UNDEFINED : Kind.ISOLATED, Double.NaN, Double.NaN);
        for (int i = 1; i < all.size(); i++) {
            Elasticity estimate = extrapolate(all.get(i - 1), all.get(i));
            if (estimate.isWithin(SOUGHT)) {
                return estimate;
            } else if (Double.isFinite(estimate.error) && !(estimate.error >= best.error)) {
                best = estimate;
            }
        }
        if (Double.isNaN(best.value) || best.isWithin(ACCEPTABLE)) {
            return best;
        }
        for (int i = all.size() - 1; i > 0; i--) {
            Difference wide = all.get(i - 1);
            Difference narrow = all.get(i);
            double margin = PERSISTENT * Math.abs(narrow.gap());
            if (Math.abs(narrow.gap() - wide.gap()) < margin && Math.abs(narrow.central() - wide.central()) < margin) {
                return new Elasticity(Kind.KINK, narrow.central(), narrow.gap());
            }
        }
        return jumps(all)
                ? new Elasticity(Kind.JUMP, Double.NaN, Double.NaN)
                : new Elasticity(Kind.INACCURATE, best.value, best.error);
    }

    /** Whether the metric changes across the value by as much over the smallest step as over one 16 times as wide. */
    private static boolean jumps(List<Difference> all) {
        if (all.size() < MOST_STEPS) {
            return false;
        }
        double last = all.getLast().central() * all.getLast().step;
        return all.subList(all.size() - 3, all.size()).stream()
                .allMatch(one -> Math.abs(one.central() * one.step - last) < PERSISTENT * Math.abs(last));
    }

    private boolean isWithin(double share) {
        return error <= share * Math.max(Math.abs(value), SMALL);
    }

    /** The number to show; NaN where the elasticity does not exist. */
    double shown() {
        return kind == Kind.KINK ? Double.NaN : value;
    }

    /** As a journal keeps it. */
    double[] toArray() {
        return new double[] {kind.ordinal(), value, error};
    }

    /** The elasticity of one metric, in a trial that has the arrays of all in a row. */
    static Elasticity read(Trial trial, int metric) {
        int at = NUMBERS * metric;
        return trial.failed()
                ? new Elasticity(Kind.UNDEFINED, Double.NaN, Double.NaN)
                : new Elasticity(Kind.values()[(int) trial.value(at)], trial.value(at + 1), trial.value(at + 2));
    }
}
