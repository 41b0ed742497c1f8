package org.leaven.formula;

/** A leaf whose value comes from outside the expression. Equal symbols stand for the same value. */
public non-sealed interface Symbol extends Expr {
    /** What messages call it. */
    String name();
}
