package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.leaven.numerics.EventLocator;
import org.leaven.numerics.Step;
import org.leaven.numerics.Tolerance;

/**
 * Finds where the comparisons of states turn within a step, on its dense output. Each gap is read at the step's ends and
 * once inside. One that comes near zero is read more finely, and its closest approach is sought, so that a peak which only
 * grazes a threshold is found.
 */
final class StateSwitches implements EventLocator {
    /** Off the middle, where a swing that is odd about it would not show. */
    private static final double INSIDE = 0.38;

    private static final int FINE = 8;
    private static final int MOST_EVALUATIONS = 200;

    /** A turning point this near to an end of a step, as a share of it, needs no new step. */
    private static final double EDGE = 1e-9;

    /** The error of a gap is taken as this many times what the tolerance allows. */
    private static final double ERROR = 2;

    final List<StateSwitch> all = new ArrayList<>();
    private final Probe gaps;
    private final Tolerance tolerance;
    private final int[] fields;
    private final double[] state;

    /** The gaps where the run stands, inside the step, at its end, and on its fine grid. */
    private final double[] current;

    private final double[] inside;
    private final double[] end;
    private final double[][] grid;
    private final double[] turns;
    private boolean gridIsRead;

    /** The turns of held comparisons wait for the restart, so that the step is still observed as it was taken. */
    private final List<Runnable> due = new ArrayList<>();

    /** Where a discarded step has to end. */
    private double stop = Double.POSITIVE_INFINITY;

    private boolean cut;

    StateSwitches(RunState run, Tolerance tolerance, int[] fields) {
        this.tolerance = tolerance;
        this.fields = fields;
        run.statement.assembly.switches.ofState.forEach(plan -> all.add(new StateSwitch(plan, run.registers)));
        gaps = run.probe(run.statement.gaps);
        state = new double[run.statement.states()];
        current = new double[all.size()];
        inside = new double[all.size()];
        end = new double[all.size()];
        turns = new double[all.size()];
        grid = new double[FINE + 1][all.size()];
        Arrays.fill(current, Double.NaN);
    }

    /** The time at which the next step must end at the latest. */
    double stop(double now) {
        if (now >= stop) {
            stop = Double.POSITIVE_INFINITY;
        }
        return stop;
    }

    /** Whether the last step was cut where a held comparison turned. */
    boolean hasCut() {
        return cut;
    }

    /**
     * Brings the switches up to date at a restart. One whose gap has jumped takes its side afresh.
     *
     * @param afterEvent whether one that waits within its margin is to take its side too
     */
    void settle(double[] y, boolean afterEvent) {
        due.forEach(Runnable::run);
        due.clear();
        boolean changed = !all.isEmpty();
        // Each round settles those that depend only on settled ones, and a gap never depends on its own switch.
        for (int round = 0; changed && round <= all.size(); round++) {
            changed = false;
            double[] now = gaps.read(y);
            System.arraycopy(now, 0, end, 0, end.length);
            for (int i = 0; i < end.length; i++) {
                StateSwitch one = all.get(i);
                boolean jumped = end[i] != current[i] && (!one.slides() || one.turnsAt(end[i]));
                if (jumped || afterEvent && one.needsNoMargin(end[i])) {
                    one.reset(end[i]);

                    changed = true;
                }
                current[i] = end[i];
            }
        }
    }

    @Override
    public double locate(Step step) {
        cut = false;
        if (!anyLive()) {
            return NONE;
        }
        double length = step.end() - step.start();
        read(step, step.start() + INSIDE * length, inside);
        read(step, step.end(), end);
        gridIsRead = false;
        double first = Double.POSITIVE_INFINITY;
        double retake = Double.POSITIVE_INFINITY;
        for (int i = 0; i < turns.length; i++) {
            StateSwitch one = all.get(i);
            turns[i] = one.spent || !isNear(one, i) ? Double.POSITIVE_INFINITY : search(step, one, i);
            if (one.isHeld()) {
                first = Math.min(first, turns[i]);
            } else if ((!one.retaken || !one.turnsAt(end[i]))
                    && turns[i] > step.start() + EDGE * length
                    && turns[i] < step.end() - EDGE * length) {
                retake = Math.min(retake, turns[i]);
            }
        }
        if (retake < first) {
            for (int i = 0; i < turns.length; i++) {
                all.get(i).retaken |= turns[i] < retake + EDGE * length;
            }
            stop = retake;
            return DISCARD;
        }
        cut = first <= step.end();
        advance(step, Math.min(first, step.end()));
        return cut ? first : NONE;
    }

    private boolean anyLive() {
        for (StateSwitch one : all) {
            if (!one.spent) {
                return true;
            }
        }
        return false;
    }

    /** Moves on to a time in the step, and turns the switches that are due there. */
    private void advance(Step step, double until) {
        double length = step.end() - step.start();
        double[] reached = until == step.end() ? end : grid[0];
        if (until < step.end()) {
            read(step, until, reached);
        }
        double[] errors = null;

        for (int i = 0; i < turns.length; i++) {
            StateSwitch one = all.get(i);
            double gap = reached[i];
            if (turns[i] <= until && one.turnsAt(gap)) {
                errors = errors == null ? errors(step, until, reached) : errors;
                double error = errors[i];
                one.turnedAt = until;
                one.doubt = error * length / (Math.abs(inside[i] - current[i]) + Math.abs(end[i] - inside[i]));
                if (one.isHeld()) {
                    due.add(() -> one.turn(gap, error));
                } else {
                    one.turn(gap, error);
                }
            } else {
                one.pass(step.start() + INSIDE * length < until ? inside[i] : gap);
                one.pass(gap);
                one.retaken &= Double.isFinite(stop);
            }
            current[i] = gap;
        }
    }

    /** What the errors that the tolerance allows in each field do to the gaps. */
    private double[] errors(Step step, double time, double[] at) {
        double[] errors = new double[at.length];
        step.interpolateFields(time, state);
        state[0] = time;
        for (int field = 1; field < fields.length; field++) {
            double[] moved = state.clone();
            for (int i = fields[field - 1]; i < fields[field]; i++) {
                moved[i] += tolerance.allowed(i, state[i]);
            }
            double[] other = gaps.read(moved);
            for (int i = 0; i < errors.length; i++) {
                errors[i] += Double.isFinite(other[i] - at[i]) ? ERROR * Math.abs(other[i] - at[i]) : 0;
            }
        }
        return errors;
    }

    private boolean isNear(StateSwitch one, int i) {
        double a = one.distance(current[i]);
        double b = one.distance(inside[i]);
        double c = one.distance(end[i]);
        double least = Math.min(a, Math.min(b, c));
        return 2 * least < Math.max(a, Math.max(b, c)) || one.turnsAt(inside[i]) || one.turnsAt(end[i]);
    }

    /**
     * The first time in the step at which a switch turns; infinite if it does not. If one that only ends a step turns back
     * within the step, it is a time in between, where a step that ends sees the most of it.
     */
    private double search(Step step, StateSwitch one, int i) {
        if (!gridIsRead) {
            System.arraycopy(current, 0, grid[0], 0, current.length);
            System.arraycopy(end, 0, grid[FINE], 0, end.length);
            for (int k = 1; k < FINE; k++) {
                read(step, onGrid(step, k), grid[k]);
            }
            gridIsRead = true;
        }
        for (int k = 1; k <= FINE; k++) {
            double after = one.turnsAt(grid[k][i])
                    ? onGrid(step, k)
                    : mayDip(one, i, k) ? closest(step, one, i, k) : Double.NaN;
            if (!Double.isNaN(after)) {
                return one.isHeld() || one.turnsAt(end[i]) ? bisect(step, one, i, onGrid(step, k - 1), after) : after;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double onGrid(Step step, int k) {
        return k == FINE ? step.end() : step.start() + (step.end() - step.start()) * k / FINE;
    }

    /** Whether the bend on either side of a stretch of the grid could take the distance below zero within it. */
    private boolean mayDip(StateSwitch one, int i, int k) {
        double bend = 0;
        for (int middle = Math.max(1, k - 1); middle <= Math.min(k, FINE - 1); middle++) {
            bend = Math.max(
                    bend,
                    one.distance(grid[middle - 1][i])
                            - 2 * one.distance(grid[middle][i])
                            + one.distance(grid[middle + 1][i]));
        }
        double before = one.distance(grid[k - 1][i]);
        double after = one.distance(grid[k][i]);
        return Math.min(before, after) < bend && Math.abs(after - before) < 2 * bend;
    }

    /** The time of the closest approach in a stretch of the grid if the switch turns there, and else NaN. */
    private double closest(Step step, StateSwitch one, int i, int k) {
        double from = onGrid(step, k - 1);
        double length = onGrid(step, k) - from;
        double share = new BrentOptimizer(1e-8, 1e-8)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(part -> one.distance(read(step, from + part * length)[i])),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, 1))
                .getPoint();
        return one.turnsAt(read(step, from + share * length)[i]) ? from + share * length : Double.NaN;
    }

    private double bisect(Step step, StateSwitch one, int i, double from, double to) {
        double before = from;
        double after = to;
        while (after - before > 2 * Math.ulp(to)) {
            double middle = (before + after) / 2;
            if (one.turnsAt(read(step, middle)[i])) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return after;
    }

    private void read(Step step, double time, double[] into) {
        System.arraycopy(read(step, time), 0, into, 0, into.length);
    }

    private double[] read(Step step, double time) {
        step.interpolateFields(time, state);
        state[0] = time;
        return gaps.read(state);
    }

    /** Whether a held comparison could turn while the run goes from where it stands to a state near by, and stays. */
    boolean mayTurnOnTheWayTo(double[] y) {
        double[] there = gaps.read(y);
        for (int i = 0; i < there.length; i++) {
            StateSwitch one = all.get(i);
            double approach = one.distance(current[i]) - one.distance(there[i]);
            if (!one.spent && one.isHeld() && (one.turnsAt(there[i]) || one.distance(there[i]) < 3 * approach)) {
                return true;
            }
        }
        return false;
    }

    /** Whether any comparison can still change a rate or set off an event. */
    boolean anyHeld() {
        return all.stream().anyMatch(one -> !one.spent && one.isHeld());
    }
}
