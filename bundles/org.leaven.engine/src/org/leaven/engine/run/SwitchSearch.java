package org.leaven.engine.run;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.leaven.numerics.Step;

/**
 * Finds where one switch turns within a step, on its dense output. The gaps are read on a fine grid, and where a gap bends
 * towards zero between two readings its closest approach is sought. So a peak that only grazes a threshold is found.
 */
final class SwitchSearch {
    private static final int FINE = 8;
    private static final int MOST_EVALUATIONS = 200;

    private final Step step;
    private final DoubleFunction<double[]> gaps;
    private final double[][] grid = new double[FINE + 1][];

    /** @param gaps at a time in the step; it may overwrite the array that it returned before */
    SwitchSearch(Step step, DoubleFunction<double[]> gaps, double[] atStart, double[] atEnd) {
        this.step = step;
        this.gaps = gaps;
        Arrays.setAll(
                grid,
                k -> k == 0
                        ? atStart
                        : k == FINE ? atEnd : gaps.apply(onGrid(k)).clone());
    }

    /**
     * The first time in the step at which a switch turns; infinite if it does not. If one that only ends a step turns back
     * within the step, it is a time in between, where a step that ends sees the most of it.
     */
    double find(StateSwitch one) {
        for (int k = 1; k <= FINE; k++) {
            double after = one.turnsAt(grid[k][one.number]) ? onGrid(k) : mayDip(one, k) ? closest(one, k) : Double.NaN;
            if (!Double.isNaN(after)) {
                return one.isHeld() || one.turnsAt(grid[FINE][one.number]) ? bisect(one, onGrid(k - 1), after) : after;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double onGrid(int k) {
        return k == FINE ? step.end() : step.start() + (step.end() - step.start()) * k / FINE;
    }

    private double distance(StateSwitch one, int k) {
        return one.distance(grid[k][one.number]);
    }

    private double gap(StateSwitch one, double time) {
        return gaps.apply(time)[one.number];
    }

    /** Whether the bend on either side of a stretch of the grid could take the distance below zero within it. */
    private boolean mayDip(StateSwitch one, int k) {
        double bend = 0;
        for (int middle = Math.max(1, k - 1); middle <= Math.min(k, FINE - 1); middle++) {
            bend = Math.max(bend, distance(one, middle - 1) - 2 * distance(one, middle) + distance(one, middle + 1));
        }
        double before = distance(one, k - 1);
        double after = distance(one, k);
        return Math.min(before, after) < bend && Math.abs(after - before) < 2 * bend;
    }

    /** The time of the closest approach in a stretch of the grid if the switch turns there, and else NaN. */
    private double closest(StateSwitch one, int k) {
        double from = onGrid(k - 1);
        double length = onGrid(k) - from;
        double share = new BrentOptimizer(1e-8, 1e-8)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(part -> one.distance(gap(one, from + part * length))),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, 1))
                .getPoint();
        return one.turnsAt(gap(one, from + share * length)) ? from + share * length : Double.NaN;
    }

    private double bisect(StateSwitch one, double from, double to) {
        double before = from;
        double after = to;
        while (after - before > 2 * Math.ulp(to)) {
            double middle = (before + after) / 2;
            if (one.turnsAt(gap(one, middle))) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return after;
    }
}
