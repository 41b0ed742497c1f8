package org.leaven.numerics;

import java.util.function.Predicate;

/** An integrator that is set up for one system, on one thread. */
public interface Stepper {
    /**
     * Integrates from {@code start} to exactly {@code end}, or until the listener declines to go on. Each call is a
     * restart: the system may have changed since the last one.
     *
     * @param y the initial state; the stepper may overwrite it
     * @param listener sees each accepted step, and returns whether to go on
     * @throws IntegrationException if no step can meet the tolerance
     */
    void advance(double start, double[] y, double end, Predicate<Step> listener);
}
