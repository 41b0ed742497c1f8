package org.leaven.numerics;

import java.util.BitSet;

/**
 * One solution in progress: it drives any integrator, and stops it at events. Conditions are tested at the quarter
 * points of each step, and a change is located by bisection on the dense output, down to the rounding level.
 */
public final class Integration {
    /** The most steps in one solution. */
    public static final int MOST_STEPS = 1_000_000;

    private static final int TESTS_PER_STEP = 4;

    private final OdeSystem system;
    private final Tolerance tolerance;
    private final Stepper stepper;
    private final Triggers triggers;
    private final double[] state;
    private final double[] probe;
    private final boolean[] held;
    private final boolean[] holds;
    private double time;
    private int steps;

    /** Sees the solution piece by piece. */
    public interface Observer {
        /** The step is part of the solution from its start up to {@code until}, where an event may have cut it. */
        void accept(Step step, double until);
    }

    /** Starts at time 0 with a copy of the initial state. */
    public Integration(
            Integrator integrator, OdeSystem system, Tolerance tolerance, Triggers triggers, double[] initial) {
        this.system = system;
        this.tolerance = tolerance;
        this.triggers = triggers;
        stepper = integrator.prepare(system, tolerance);
        state = initial.clone();
        probe = initial.clone();
        held = new boolean[triggers.count()];
        holds = new boolean[triggers.count()];
    }

    public double time() {
        return time;
    }

    /** The current state, which the caller may change between calls of {@link #advance}. */
    public double[] state() {
        return state;
    }

    /** The number of accepted steps so far. */
    public int steps() {
        return steps;
    }

    /** The conditions that have turned true since the last call; on the first call, all that hold. */
    public BitSet fired() {
        triggers.test(state, holds);
        BitSet fired = new BitSet();
        for (int i = 0; i < holds.length; i++) {
            fired.set(i, holds[i] && !held[i]);
            held[i] = holds[i];
        }
        return fired;
    }

    /** Integrates until {@code end} or the first event before it. Call {@link #fired()} before and after. */
    public void advance(double end, Observer observer) {
        advance(end, this::locate, observer);
    }

    /** As {@link #advance(double, Observer)}, with the events found by a locator in place of the tests of the conditions. */
    public void advance(double end, EventLocator locator, Observer observer) {
        stepper.advance(time, state.clone(), end, step -> {
            double event = locator.locate(step);
            if (event != EventLocator.DISCARD) {
                time = Double.isNaN(event) ? step.end() : event;
                observer.accept(step, time);
                step.interpolate(time, state);
            }
            if (++steps > MOST_STEPS) {
                throw IntegrationException.diagnose(
                        IntegrationException.Reason.TOO_MANY_STEPS, system, tolerance, time, state);
            }
            return Double.isNaN(event);
        });
    }

    /** The time of the first event in the step, or NaN. */
    private double locate(Step step) {
        double before = step.start();
        for (int test = 1; test <= TESTS_PER_STEP && holds.length > 0; test++) {
            double after = step.end() - (step.end() - step.start()) * (TESTS_PER_STEP - test) / TESTS_PER_STEP;
            if (firesAt(step, after)) {
                return bisect(step, before, after);
            }
            System.arraycopy(holds, 0, held, 0, holds.length);
            before = after;
        }
        return Double.NaN;
    }

    private double bisect(Step step, double from, double to) {
        double before = from;
        double after = to;
        while (after - before > 2 * Math.ulp(to)) {
            double middle = (before + after) / 2;
            if (firesAt(step, middle)) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return after;
    }

    private boolean firesAt(Step step, double at) {
        step.interpolateFields(at, probe);
        triggers.test(probe, holds);
        for (int i = 0; i < holds.length; i++) {
            if (holds[i] && !held[i]) {
                return true;
            }
        }
        return false;
    }
}
