package org.leaven.engine.run;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.leaven.engine.equations.Switches;
import org.leaven.engine.symbolic.IntervalFormula;
import org.leaven.formula.compile.Interval;

/**
 * Finds ahead of a run where its formulas of time switch or turn. It bounds each comparison over ever longer stretches,
 * and halves a stretch over which the bounds cannot decide it. So no pulse is too short to be found.
 */
public final class TimeSwitches {
    /** Times that differ by less than this share of them, or of a second, are one moment. */
    private static final double RESOLUTION = 1e-13;

    /**
     * Bounds can stay undecided without any switch, as those of sin(t)^2 + cos(t)^2 do. After this many in one search,
     * and again after each further few, the shortest stretch that is looked into doubles.
     */
    private static final int PATIENCE = 2000;

    private static final int FEW = 25;

    /** A peak of a formula that has changed by less than this share is rounding noise. */
    private static final double NOISE = 1e-12;

    private final RunState run;
    private final List<Switches.OfTime> switches;

    TimeSwitches(RunState run) {
        this.run = run;
        switches = run.equations.builder.switches.ofTime;
    }

    boolean any() {
        return !switches.isEmpty();
    }

    /** The last time that is the same moment as this one. */
    static double justAfter(double time) {
        return time + RESOLUTION * Math.max(time, 1);
    }

    /** Gives each register its comparison's value from a moment on. */
    void enter(double time) {
        set(one -> one.holds().at(justAfter(time), run.numbers));
    }

    /** Gives each register its value at the very moment, at which {@code <=} holds and {@code <} does not. */
    void touch(double time) {
        double before = Math.max(0, 2 * time - justAfter(time));
        set(one -> {
            double earlier = one.atMoment().at(before, run.numbers);
            double later = one.atMoment().at(justAfter(time), run.numbers);
            return one.strict() ? Math.min(earlier, later) : Math.max(earlier, later);
        });
    }

    private void set(ToDoubleFunction<Switches.OfTime> value) {
        for (Switches.OfTime one : switches) {
            if (one.register() != Switches.NONE) {
                run.registers[one.register()] = value.applyAsDouble(one);
            }
        }
    }

    /** The first switch after a moment, or the limit if there is none before it. */
    public double next(double time, double limit) {
        double next = limit;
        for (Switches.OfTime one : switches) {
            next = next(one, justAfter(time), next);
        }
        return next;
    }

    /** Whether a formula has a smooth peak or trough before a time, with the registers as they are. */
    boolean peaksBefore(double limit) {
        return switches.stream().anyMatch(one -> one.course() != null && next(one, justAfter(0), limit) < limit);
    }

    private double next(Switches.OfTime one, double from, double limit) {
        double side = one.holds().at(from, run.numbers);
        double time = from;
        double length = limit - from;
        double shortest = 0;
        for (int tries = 1; time < limit; tries++) {
            if (tries > PATIENCE && tries % FEW == 0) {
                shortest = 2 * Math.max(shortest, Math.ulp(time));
            }
            double until = Math.min(limit, time + Math.max(length, Math.ulp(time)));
            Interval bounds = one.holds().over(time, until, run.numbers);
            if (bounds.isPoint() && bounds.low() == side) {
                length *= 2;
            } else if (length > Math.max(shortest, Math.ulp(time))) {
                length /= 2;
                continue;
            } else if (one.holds().at(until, run.numbers) != side && !isNoise(one, from, until)) {
                return bisect(one, side, time, until);
            } else {
                length *= 2;
            }
            time = until;
        }
        return limit;
    }

    private boolean isNoise(Switches.OfTime one, double from, double until) {
        if (!(one.course() instanceof IntervalFormula course)) {
            return false;
        }
        double start = course.at(from, run.numbers);
        return Math.abs(course.at(until, run.numbers) - start) <= NOISE * Math.abs(start);
    }

    private double bisect(Switches.OfTime one, double side, double from, double to) {
        double before = from;
        double after = to;
        while (after - before > Math.ulp(after)) {
            double middle = (before + after) / 2;
            if (one.holds().at(middle, run.numbers) == side) {
                before = middle;
            } else {
                after = middle;
            }
        }
        return after;
    }
}
