package org.leaven.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.leaven.numerics.EventLocator;
import org.leaven.numerics.Step;
import org.leaven.numerics.Tolerance;

/**
 * Keeps the comparisons of states up to date. Each gap is read at the ends of a step and once inside, and one that comes
 * near zero gets a {@link SwitchSearch}. The step is cut where a held comparison turns, and taken again up to a turning point.
 */
public final class StateSwitches implements EventLocator {
    /** Off the middle, where a swing that is odd about it would not show. */
    private static final double INSIDE = 0.38;

    /** A turning point this near to an end of a step, as a share of it, needs no new step. */
    private static final double EDGE = 1e-9;

    /** The error of a gap is taken as this many times what the tolerance allows. */
    private static final double ERROR = 2;

    final List<StateSwitch> all = new ArrayList<>();
    private final SlidingModes sliding;
    private final SlidingCriterion criterion;
    private final ValueReader gaps;
    private final Tolerance tolerance;
    private final int[] fields;
    private final double[] state;

    /** The gaps where the run stands, inside the step and at its end, and the time at which each switch turns in it. */
    private final double[] current;

    private final double[] inside;
    private final double[] end;
    private final double[] turns;

    /** Held comparisons turn only at the restart, so that the step is still observed as it was taken. */
    private final List<StateSwitch> due = new ArrayList<>();

    private double[] errors = new double[0];

    /** Where a discarded step has to end. */
    private double stop = Double.POSITIVE_INFINITY;

    private boolean cut;

    StateSwitches(RunState run, SlidingSystem system, Tolerance tolerance) {
        this.tolerance = tolerance;
        fields = system.fields();
        sliding = run.sliding;
        criterion = new SlidingCriterion(run, system);
        run.equations.builder.switches.ofState.forEach(
                plan -> all.add(new StateSwitch(all.size(), plan, run.registers)));
        gaps = run.reader(run.equations.gaps);
        state = new double[run.equations.states()];
        current = new double[all.size()];
        inside = new double[all.size()];
        end = new double[all.size()];
        turns = new double[all.size()];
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

    /** Turns the switches at which the last step was cut, or lets the run rest on them or leave them. */
    void turn(double[] y) {
        for (StateSwitch one : due) {
            if (one.mode instanceof SlidingModes.Mode mode) {
                if (one.turnsAt(current[one.number])) {
                    boolean side = mode.share(current[one.number]) > 0.5;
                    sliding.modes.remove(mode);
                    all.stream()
                            .filter(member -> member.mode == mode)
                            .forEach(member ->
                                    member.takeSide(mode.alike().get(member.number) == side, current[member.number]));
                }
            } else if (one.turnsAt(current[one.number]) && !rest(one, y, errors, true)) {
                one.turn(current[one.number], errors[one.number]);
            }
        }
        due.clear();
    }

    private boolean rest(StateSwitch one, double[] y, double[] gapErrors, boolean arrived) {
        Optional<SlidingModes.Mode> found =
                one.plan.isInRate() ? criterion.at(one, y, gapErrors, arrived) : Optional.empty();
        found.ifPresent(mode -> {
            sliding.modes.add(mode);
            all.stream().filter(member -> mode.includes(member.number)).forEach(member -> {
                if (!member.plan.isInRate()) {
                    // It sees the threshold itself, and the side beyond that which the switch needs in order to act.
                    member.takeSide(
                            member.plan.holdsAt(0) || mode.alike().get(member.number) != one.plan.holdsAt(0), 0);
                }
                member.mode = mode;
            });
        });
        return found.isPresent();
    }

    private void leave(SlidingModes.Mode mode, double[] at) {
        sliding.modes.remove(mode);
        all.stream().filter(member -> member.mode == mode).forEach(member -> member.reset(at[member.number]));
    }

    /**
     * Brings the switches up to date at a restart. One whose gap has jumped takes its side afresh.
     *
     * @param afterEvent whether one that waits within its margin is to take its side too
     */
    void settle(double[] y, boolean afterEvent) {
        boolean changed = !all.isEmpty();
        // Each round settles those that depend only on settled ones, and a gap never depends on its own switch.
        for (int round = 0; changed && round <= all.size(); round++) {
            changed = false;
            System.arraycopy(gaps.read(y), 0, end, 0, end.length);
            for (StateSwitch one : all) {
                double gap = end[one.number];
                boolean jumped = gap != current[one.number];
                current[one.number] = gap;
                if (one.mode instanceof SlidingModes.Mode mode) {
                    if (jumped && (mode.leader() != one.number || one.turnsAt(gap))) {
                        leave(mode, end);
                        changed = true;
                    }
                } else if (jumped || afterEvent && one.needsNoMargin(gap)) {
                    one.reset(gap);
                    changed = true;
                    if (gap == 0 && one.plan.isInRate()) {
                        rest(one, y, errors(y), false);
                    }
                }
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
        System.arraycopy(read(step, step.start() + INSIDE * length), 0, inside, 0, inside.length);
        System.arraycopy(read(step, step.end()), 0, end, 0, end.length);
        SwitchSearch search = null;
        double first = Double.POSITIVE_INFINITY;
        double retake = Double.POSITIVE_INFINITY;
        for (int i = 0; i < turns.length; i++) {
            StateSwitch one = all.get(i);
            turns[i] = Double.POSITIVE_INFINITY;
            if (one.spent || !isNear(one, i)) {
                continue;
            }
            search = search != null ? search : new SwitchSearch(step, time -> read(step, time), current, end);
            turns[i] = search.find(one);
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

    private boolean isNear(StateSwitch one, int i) {
        double a = one.distance(current[i]);
        double b = one.distance(inside[i]);
        double c = one.distance(end[i]);
        double least = Math.min(a, Math.min(b, c));
        return 2 * least < Math.max(a, Math.max(b, c)) || one.turnsAt(inside[i]) || one.turnsAt(end[i]);
    }

    /** Moves on to a time in the step, and notes the switches that turn there. */
    private void advance(Step step, double until) {
        double length = step.end() - step.start();
        double[] reached = until == step.end() ? end : read(step, until).clone();
        boolean hasErrors = false;
        for (int i = 0; i < turns.length; i++) {
            StateSwitch one = all.get(i);
            double gap = reached[i];
            if (turns[i] <= until && one.turnsAt(gap)) {
                if (!hasErrors) {
                    read(step, until);
                    errors = errors(state);
                    hasErrors = true;
                }
                one.turnedAt = until;
                one.doubt = errors[i] * length / (Math.abs(inside[i] - current[i]) + Math.abs(end[i] - inside[i]));
                if (one.isHeld()) {
                    due.add(one);
                } else {
                    one.turn(gap, errors[i]);
                }
            } else {
                one.pass(step.start() + INSIDE * length < until ? inside[i] : gap);
                one.pass(gap);
                one.retaken &= Double.isFinite(stop);
            }
            current[i] = gap;
        }
    }

    /** What the errors that the tolerance allows in each field do to the gaps. A sliding mode must not amplify them. */
    private double[] errors(double[] y) {
        double[] at = sliding.gaps(y).clone();
        double[] sums = new double[at.length];
        for (int field = 1; field < fields.length; field++) {
            double[] moved = y.clone();
            for (int i = fields[field - 1]; i < fields[field]; i++) {
                moved[i] += tolerance.allowed(i, y[i]);
            }
            double[] other = sliding.gaps(moved);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += Double.isFinite(other[i] - at[i]) ? ERROR * Math.abs(other[i] - at[i]) : 0;
            }
        }
        return sums;
    }

    private double[] read(Step step, double time) {
        step.interpolateFields(time, state);
        state[0] = time;
        return gaps.read(state);
    }

    /** Whether a held comparison could turn while the run goes from where it stands to a state near by, and stays. */
    public boolean mayTurnOnTheWayTo(double[] y) {
        double[] there = gaps.read(y);
        return all.stream().filter(one -> !one.spent && one.isHeld()).anyMatch(one -> {
            double left = one.distance(there[one.number]);
            return one.turnsAt(there[one.number]) || left < 3 * (one.distance(current[one.number]) - left);
        });
    }

    /** Reads values at a restart, where an event or a schedule may just have changed what the run rests on. */
    double[] readAtRestart(ValueReader reader, double[] y) {
        return sliding.modes.isEmpty() ? reader.read(y) : criterion.readAfterJump(reader, y);
    }

    /** Whether any comparison can still change a rate or set off an event. */
    public boolean anyHeld() {
        return all.stream().anyMatch(one -> !one.spent && one.isHeld());
    }
}
