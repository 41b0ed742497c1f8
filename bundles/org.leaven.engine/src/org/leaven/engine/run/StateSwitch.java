package org.leaven.engine.run;

import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.equations.Switches;

/**
 * One comparison of states during a run.
 *
 * <p>It turns where its gap passes zero. But until the gap has then gone beyond its own error, it turns back only at that
 * error on the other side, so noise about a threshold turns it once.
 */
final class StateSwitch {
    /** The returns in a row, from a side that it had hardly reached, after which it counts as chattering. */
    private static final int MOST_RETURNS = 2;

    final int number;
    final Switches.OfState plan;

    /** Whether nothing depends on it any more. */
    boolean spent;

    /** For one that only ends a step: whether a step has been taken again for its coming turn. */
    boolean retaken;

    /** The time at which it last turned, and how far that is uncertain. */
    double turnedAt = Double.NaN;

    double doubt;

    /** The mode that it is part of, while the run rests on it. */
    SlidingModes.@Nullable Mode mode;

    private final double[] registers;
    private boolean holds;
    private double margin;
    private int returns;

    /** Whether its last turn was such a return. */
    private boolean returned;

    StateSwitch(int number, Switches.OfState plan, double[] registers) {
        this.number = number;
        this.plan = plan;
        this.registers = registers;
    }

    /** Whether it changes a rate or a condition, rather than just ending a step. */
    boolean isHeld() {
        return plan.register() != Switches.NONE;
    }

    boolean holds() {
        return holds;
    }

    boolean slides() {
        return mode != null;
    }

    boolean chatters() {
        return returned && returns >= MOST_RETURNS;
    }

    /** How far a gap is from turning it, or from ending the mode that it leads. */
    double distance(double gap) {
        if (mode instanceof SlidingModes.Mode own) {
            return own.leader() == number
                    ? own.band() * Math.min(own.share(gap), 1 - own.share(gap))
                    : Double.POSITIVE_INFINITY;
        }
        return (holds ? gap : -gap) + margin;
    }

    boolean turnsAt(double gap) {
        return slides() || margin > 0 && !Double.isNaN(gap) ? distance(gap) < 0 : holds != plan.holdsAt(gap);
    }

    /** Takes in a gap on the way. */
    void pass(double gap) {
        if (margin > 0 && distance(gap) > 2 * margin) {
            margin = 0;
        }
    }

    /** @param error of the gap */
    void turn(double gap, double error) {
        boolean back = margin > 0;
        int count = back ? returns + 1 : returned ? returns : 0;
        reset(gap);
        returns = count;
        returned = back;
        margin = back ? 0 : error;
    }

    /** Takes the side that a gap is on, after a jump. */
    void reset(double gap) {
        holds = plan.holdsAt(gap);
        margin = 0;
        mode = null;
        returns = 0;
        returned = false;
        retaken = false;
        if (isHeld()) {
            registers[plan.register()] = holds ? 1 : 0;
        }
    }

    /** Takes a side as the run enters or leaves a mode, although the gap may have yet to pass zero. */
    void takeSide(boolean side, double gap) {
        reset(gap);
        if (holds != side) {
            holds = side;
            margin = Math.abs(gap) * (1 + 1e-3) + Double.MIN_NORMAL;
            registers[plan.register()] = holds ? 1 : 0;
        }
    }

    /** Whether it still has its margin, although the gap is well off zero. After an event that is no noise. */
    boolean needsNoMargin(double gap) {
        return margin > 0 && !slides() && Math.abs(gap) > margin / 10;
    }
}
