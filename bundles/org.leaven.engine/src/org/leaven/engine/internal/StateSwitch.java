package org.leaven.engine.internal;

/**
 * One comparison of states during a run.
 *
 * <p>It turns where its gap passes zero. But until the gap has then gone beyond its own error, it turns back only at that
 * error on the other side, so noise about a threshold turns it once. One in a rate that is driven back again and again
 * slides: over a narrow band both branches are blended, which gives the mean rate that keeps the run there (Filippov).
 */
final class StateSwitch {
    /** The returns in a row after which it slides, and its band in errors of the gap. */
    private static final int MOST_RETURNS = 2;

    private static final double BAND = 10;

    final Switches.OfState plan;

    /** Whether nothing depends on it any more. */
    boolean spent;

    /** For one that only ends a step: whether a step has been taken again for its coming turn. */
    boolean retaken;

    /** The time at which it last turned, and how far that is uncertain. */
    double turnedAt = Double.NaN;

    double doubt;

    private final double[] registers;
    private boolean holds;
    private double margin;
    private double band;
    private int returns;

    /** Whether its last turn was back from a side that it had hardly reached. */
    private boolean returned;

    StateSwitch(Switches.OfState plan, double[] registers) {
        this.plan = plan;
        this.registers = registers;
    }

    /** Whether it changes a rate or a condition, rather than just ending a step. */
    boolean isHeld() {
        return plan.register() != Switches.NONE;
    }

    boolean slides() {
        return band > 0;
    }

    /** How far a gap is from turning it. */
    double distance(double gap) {
        return slides() ? band / 2 - Math.abs(gap) : (holds ? gap : -gap) + margin;
    }

    boolean turnsAt(double gap) {
        return slides() || margin > 0 && !Double.isNaN(gap) ? distance(gap) < 0 : holds != holdsAt(gap);
    }

    private boolean holdsAt(double gap) {
        return plan.strict() ? gap > 0 : gap >= 0;
    }

    /** Takes in a gap on the way. */
    void pass(double gap) {
        if (margin > 0 && distance(gap) > 2 * margin) {
            margin = 0;
        }
    }

    /** @param error of the gap */
    void turn(double gap, double error) {
        if (slides()) {
            reset(gap);
        } else if (margin > 0) {
            int count = returns + 1;
            reset(gap);
            returns = count;
            returned = true;
        } else if (returned && returns >= MOST_RETURNS && plan.slope() != Switches.NONE && error > 0) {
            band = BAND * error;
            registers[plan.register()] = 0.5;
            registers[plan.slope()] = 1 / band;
        } else {
            int count = returned ? returns : 0;
            reset(gap);
            returns = count;
            margin = error;
        }
    }

    /** Takes the side that a gap is on, after a jump. */
    void reset(double gap) {
        holds = holdsAt(gap);
        margin = 0;
        band = 0;
        returns = 0;
        returned = false;
        retaken = false;
        if (isHeld()) {
            registers[plan.register()] = holds ? 1 : 0;
        }
        if (plan.slope() != Switches.NONE) {
            registers[plan.slope()] = 0;
        }
    }

    /** Whether it still has its margin, although the gap is well off zero. After an event that is no noise. */
    boolean needsNoMargin(double gap) {
        return margin > 0 && Math.abs(gap) > margin / 10;
    }
}
