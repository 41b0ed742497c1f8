package org.leaven.engine.listing;

import java.util.List;

/** A scalar formula in SI units. Equal formulas of one listing are the same object, so it is a graph and no tree. */
public sealed interface Term permits Literal, ListedVariable, Product, Operation {
    /** Its value at time 0. */
    double start();

    /** Whether it stays the same throughout a run. */
    boolean isConstant();

    /** What it is made of. A variable has no parts, even if a formula gives its value. */
    default List<Term> parts() {
        return List.of();
    }
}
