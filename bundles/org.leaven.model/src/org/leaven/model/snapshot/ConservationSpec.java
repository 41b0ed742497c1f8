package org.leaven.model.snapshot;

import org.leaven.formula.Expr;

/**
 * The balance of one conserved quantity in a process, as expressions of {@link Reference}s.
 *
 * @param quantity an element's symbol, COD or charge
 * @param net what the process makes of it, for each unit of its rate
 * @param turnover the mean of what it uses and what it makes
 */
public record ConservationSpec(String quantity, Expr net, Expr turnover) {
    /** The share of the turnover by which coefficients that are typed to three digits may miss. */
    public static final double TOLERANCE = 0.005;
}
