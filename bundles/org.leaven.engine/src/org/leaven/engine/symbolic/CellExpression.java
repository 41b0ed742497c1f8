package org.leaven.engine.symbolic;

import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Dimension;

/** An expression over some cells. Two are equal if they hold the very same expression, since that can be very large. */
public record CellExpression(Expr expression, Dimension dimension, int cells) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CellExpression that && expression == that.expression && cells == that.cells;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(expression);
    }
}
