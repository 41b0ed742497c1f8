package org.leaven.numerics;

/** The integration cannot go on. */
public final class IntegrationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;
    private final double time;
    private final int state;

    /** Why it cannot. */
    public enum Reason {
        /** A rate is infinite or not a number. */
        NOT_FINITE,
        /** The step size fell to the rounding level, as it does before a singularity. */
        STEP_TOO_SMALL,
        /** The steps stay so short that the end is out of reach. */
        TOO_MANY_STEPS
    }

    /** @param state the index of the state that is most to blame */
    public IntegrationException(Reason reason, double time, int state) {
        super(reason + " at t = " + time + " in state " + state);
        this.reason = reason;
        this.time = time;
        this.state = state;
    }

    /** Blames the first state whose rate is not finite or, failing that, the one that changes fastest. */
    public static IntegrationException diagnose(
            Reason reason, OdeSystem system, Tolerance tolerance, double time, double[] y) {
        double[] rates = new double[y.length];
        system.rates(y, rates);
        int fastest = 0;
        double highest = -1;
        for (int i = 0; i < y.length; i++) {
            if (!Double.isFinite(rates[i]) && Double.isFinite(tolerance.absolute()[i])) {
                return new IntegrationException(Reason.NOT_FINITE, time, i);
            }
            double speed = Math.abs(rates[i]) / tolerance.allowed(i, y[i]);
            if (speed > highest) {
                highest = speed;
                fastest = i;
            }
        }
        return new IntegrationException(reason, time, fastest);
    }

    public Reason reason() {
        return reason;
    }

    public double time() {
        return time;
    }

    public int state() {
        return state;
    }
}
