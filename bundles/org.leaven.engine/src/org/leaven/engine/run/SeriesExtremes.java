package org.leaven.engine.run;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.leaven.numerics.Step;

/**
 * The lowest and highest value of each series, from the solution itself rather than from the output points. Each step
 * is read at its ends and its middle. Where a parabola through those promises a new extreme, it is sought on the
 * dense output.
 */
final class SeriesExtremes implements TimeIntegration.Observer {
    private static final double WORTHWHILE = 1e-9;
    private static final int MOST_EVALUATIONS = 200;

    /** Each reading works out all series. So where more than this many turn in one step, as in a large plant, they share a fine grid. */
    private static final int MOST_SOUGHT = 16;

    private static final int GRID = 128;

    final double[] lowest;
    final double[] highest;
    final double[] peakTime;

    private final ValueReader series;
    private final double precision;
    private final double[] state;
    private final double[] start;
    private final double[] middle;
    private final double[] end;
    private final int[] sought;

    /** @param tolerance that of the run, which says how closely an extreme is worth locating */
    SeriesExtremes(ValueReader series, int count, int states, double tolerance) {
        precision = Math.clamp(10 * tolerance, 1e-6, 1e-2);
        this.series = series;
        lowest = new double[count];
        highest = new double[count];
        peakTime = new double[count];
        start = new double[count];
        middle = new double[count];
        end = new double[count];
        sought = new int[count];
        state = new double[states];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }

    @Override
    public void restart(double time, double[] y, boolean after) {
        read(time, y, start);
    }

    @Override
    public void accept(Step step, double until) {
        double halfway = (step.start() + until) / 2;
        step.interpolateFields(halfway, state);
        read(halfway, state, middle);
        step.interpolateFields(until, state);
        read(until, state, end);
        int promising = 0;
        for (int i = 0; i < start.length; i++) {
            double slope = (end[i] - start[i]) / 2;
            double curvature = start[i] - 2 * middle[i] + end[i];
            if (Math.abs(slope) < Math.abs(curvature)) {
                double vertex = middle[i] - slope * slope / (2 * curvature);
                double margin = WORTHWHILE * Math.abs(vertex);
                if (vertex > highest[i] + margin || vertex < lowest[i] - margin) {
                    sought[promising++] = i;
                }
            }
        }
        if (promising > MOST_SOUGHT) {
            for (int point = 1; point < GRID; point++) {
                double time = step.start() + (until - step.start()) * point / GRID;
                step.interpolateFields(time, state);
                read(time, state, middle);
            }
        } else {
            for (int k = 0; k < promising; k++) {
                int i = sought[k];
                seek(step, until, i, start[i] - 2 * middle[i] + end[i] < 0 ? GoalType.MAXIMIZE : GoalType.MINIMIZE);
            }
        }
        System.arraycopy(end, 0, start, 0, end.length);
    }

    private void seek(Step step, double until, int which, GoalType goal) {
        DoubleUnaryOperator time = share -> step.start() + share * (until - step.start());
        UnivariatePointValuePair best = new BrentOptimizer(precision, precision)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(share -> {
                            step.interpolateFields(time.applyAsDouble(share), state);
                            return series.read(state)[which];
                        }),
                        goal,
                        new SearchInterval(0, 1));
        note(which, time.applyAsDouble(best.getPoint()), best.getValue());
    }

    private void read(double time, double[] y, double[] values) {
        double[] read = series.read(y);
        for (int i = 0; i < values.length; i++) {
            values[i] = read[i];
            note(i, time, values[i]);
        }
    }

    private void note(int which, double time, double value) {
        if (value < lowest[which] && Double.isFinite(value)) {
            lowest[which] = value;
        }
        if (value > highest[which] && Double.isFinite(value)) {
            highest[which] = value;
            peakTime[which] = time;
        }
    }
}
