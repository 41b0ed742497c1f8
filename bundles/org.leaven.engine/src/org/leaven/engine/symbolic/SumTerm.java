package org.leaven.engine.symbolic;

import org.leaven.formula.Expr;

/**
 * An expression that is added, cell by cell, into elements of an array.
 *
 * @param targets the element for each cell
 */
public record SumTerm(Expr expression, int[] targets) {}
