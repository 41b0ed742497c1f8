package org.leaven.engine.internal;

import org.leaven.formula.Expr;

/**
 * An expression that is added, cell by cell, into elements of an array.
 *
 * @param targets the element for each cell
 */
record Term(Expr expression, int[] targets) {}
