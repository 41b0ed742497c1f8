package org.leaven.formula;

import org.leaven.formula.units.Dimension;

/** A number in SI units. */
public record Constant(double value, Dimension dimension) implements Expr {
    public static final Constant ZERO = of(0);
    public static final Constant ONE = of(1);

    public static Constant of(double value) {
        return new Constant(value, Dimension.NONE);
    }

    @Override
    public String toString() {
        return value + (dimension.equals(Dimension.NONE) ? "" : " [" + dimension + "]");
    }
}
