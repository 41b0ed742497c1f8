package org.leaven.numerics;

/** Finds where a step has to be cut. */
public interface EventLocator {
    /** The step stands as it is, and the integration goes on. */
    double NONE = Double.NaN;

    /** The integration stops at the start of the step, which is no part of the solution. */
    double DISCARD = Double.NEGATIVE_INFINITY;

    /** Returns the time in the step at which the integration stops, or {@link #NONE} or {@link #DISCARD}. */
    double locate(Step step);
}
