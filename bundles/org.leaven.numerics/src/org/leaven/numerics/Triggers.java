package org.leaven.numerics;

/** Conditions on the state, apart from its totals. An event happens at the moment one of them turns true. */
public interface Triggers {
    int count();

    /** Writes whether each condition holds. */
    void test(double[] y, boolean[] holds);
}
