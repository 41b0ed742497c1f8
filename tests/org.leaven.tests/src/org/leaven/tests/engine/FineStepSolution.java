package org.leaven.tests.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A stirred tank, solved plainly and with none of the product's code: the classical Runge-Kutta method on a fine, even
 * grid. A step in which any indicator changes is halved until it is negligible. Units are hours, litres and g/L.
 */
final class FineStepSolution {
    /** The places of the time and the volume in a state. The species follow. */
    static final int TIME = 0;

    static final int VOLUME = 1;
    private static final int STEPS = 20_000;

    final List<Double> initial = new ArrayList<>(List.of(0.0, 1.0));
    final List<Double> feed = new ArrayList<>(List.of(0.0, 0.0));
    final List<Reaction> reactions = new ArrayList<>();
    final List<Jump> jumps = new ArrayList<>();

    /** Whatever changes its value where a rate jumps or has a kink. */
    final List<ToDoubleFunction<double[]>> indicators = new ArrayList<>();

    ToDoubleFunction<double[]> flow = y -> 0;
    boolean overflows;

    /** The species that a constant demand can use up, after which that takes only what comes in. */
    int exhaustible = -1;

    /** It changes a species at a rate. */
    record Reaction(int species, ToDoubleFunction<double[]> rate) {}

    /** It gives a species a new value whenever its count rises; a condition counts 1 while it holds. */
    record Jump(ToDoubleFunction<double[]> count, int species, ToDoubleFunction<double[]> value) {}

    /** The largest value that each state has had. */
    double[] peaks = new double[0];

    /** The states at the ends of equal parts of the duration. */
    List<double[]> solve(double duration, int parts) {
        double[] y = initial.stream().mapToDouble(Double::doubleValue).toArray();
        peaks = y.clone();
        double[] counts = new double[jumps.size()];
        jump(y, counts);
        List<double[]> states = new ArrayList<>();
        for (int step = 1; step <= STEPS; step++) {
            double end = duration * step / STEPS;
            double length = end - y[TIME];
            while (y[TIME] < end - 1e-14 * duration) {
                length = Math.min(length, end - y[TIME]);
                double[] next = step(y, length);
                if (length > 1e-13 * duration && switches(y, next)) {
                    length /= 2;
                } else {
                    y = next;
                    jump(y, counts);
                    length *= 2;
                }
            }
            if (step % (STEPS / parts) == 0) {
                states.add(y.clone());
            }
        }
        return states;
    }

    private boolean switches(double[] from, double[] to) {
        return indicators.stream().anyMatch(one -> one.applyAsDouble(from) != one.applyAsDouble(to))
                || jumps.stream().anyMatch(one -> one.count.applyAsDouble(from) != one.count.applyAsDouble(to))
                || exhaustible > 0 && from[exhaustible] > 0 && to[exhaustible] <= 0;
    }

    private void jump(double[] y, double[] counts) {
        if (exhaustible > 0) {
            y[exhaustible] = Math.max(0, y[exhaustible]);
        }
        double[] before;
        do {
            before = counts.clone();
            for (int i = 0; i < counts.length; i++) {
                Jump jump = jumps.get(i);
                counts[i] = jump.count.applyAsDouble(y);
                if (counts[i] > before[i]) {
                    y[jump.species] = jump.value.applyAsDouble(y);
                }
            }
        } while (!Arrays.equals(before, counts));
        Arrays.setAll(peaks, i -> Math.max(peaks[i], y[i]));
    }

    private double[] step(double[] y, double h) {
        boolean exhausted = exhaustible > 0 && y[exhaustible] <= 0;
        double[] k1 = rates(y, exhausted);
        double[] k2 = rates(moved(y, k1, h / 2), exhausted);
        double[] k3 = rates(moved(y, k2, h / 2), exhausted);
        double[] k4 = rates(moved(y, k3, h), exhausted);
        double[] next = new double[y.length];
        Arrays.setAll(next, i -> y[i] + h / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]));
        return next;
    }

    private static double[] moved(double[] y, double[] rates, double h) {
        double[] moved = new double[y.length];
        Arrays.setAll(moved, i -> y[i] + h * rates[i]);
        return moved;
    }

    private double[] rates(double[] y, boolean exhausted) {
        double[] rates = new double[y.length];
        double inflow = flow.applyAsDouble(y);
        rates[TIME] = 1;
        rates[VOLUME] = overflows ? 0 : inflow;
        for (int i = VOLUME + 1; i < y.length; i++) {
            rates[i] = inflow / y[VOLUME] * (feed.get(i) - y[i]);
        }
        reactions.forEach(reaction -> rates[reaction.species] += reaction.rate.applyAsDouble(y));
        if (exhausted) {
            rates[exhaustible] = Math.max(0, rates[exhaustible]);
        }
        return rates;
    }
}
