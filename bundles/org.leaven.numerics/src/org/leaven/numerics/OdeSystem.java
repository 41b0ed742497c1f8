package org.leaven.numerics;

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
}
