package org.leaven.numerics;

import java.util.stream.IntStream;

/**
 * The autonomous system dy/dt = f(y). A system that depends on time carries a clock as one of its states, with rate
 * 1, which gives an implicit method its exact time derivative.
 */
public interface OdeSystem {
    /** The entries of df/dy that can differ from zero. Its size is the number of states. */
    Sparsity sparsity();

    /** Overwrites {@code rates} with f(y). */
    void rates(double[] y, double[] rates);

    /** Overwrites {@code entries} with the exact df/dy, in the order of {@link Sparsity#entry}. */
    void jacobian(double[] y, double[] entries);

    /** Does both {@link #rates} and {@link #jacobian}, which have much in common. */
    default void linearize(double[] y, double[] rates, double[] entries) {
        rates(y, rates);
        jacobian(y, entries);
    }

    /**
     * How many of the last states are totals. No rate depends on a total and its error is not controlled, so an
     * integrator may leave it out of its linear algebra.
     */
    default int totals() {
        return 0;
    }

    /** Whether the field of a state is expected to stay at or above zero. An integrator may count a dip as an error. */
    default boolean staysPositive(int state) {
        return false;
    }

    /**
     * The end of each field, ascending up to the totals. A field is one quantity in some cells. An integrator may hold
     * the root mean square of their errors to the tolerance, which makes its steps independent of the mesh. By default
     * each state is a field.
     */
    default int[] fields() {
        return IntStream.rangeClosed(1, sparsity().size() - totals()).toArray();
    }
}
