package org.leaven.numerics;

/** An accepted step with its dense output. It is valid only until the listener that was given it returns. */
public interface Step {
    double start();

    double end();

    /** Writes the state at a time between the start and the end. */
    void interpolate(double time, double[] y);

    /** As {@link #interpolate}, but it may skip the {@link OdeSystem#totals() totals}, which cost more than the rest. */
    default void interpolateFields(double time, double[] y) {
        interpolate(time, y);
    }
}
