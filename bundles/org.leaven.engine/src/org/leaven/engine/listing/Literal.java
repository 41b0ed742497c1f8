package org.leaven.engine.listing;

import org.leaven.formula.units.Dimension;

/**
 * A number.
 *
 * @param dimension only a hint, since simplifying a formula drops factors such as 1 [K]
 */
public record Literal(double start, Dimension dimension) implements Term {
    public static final Literal ZERO = of(0);
    public static final Literal ONE = of(1);

    public static Literal of(double value) {
        return new Literal(value, Dimension.NONE);
    }

    @Override
    public boolean isConstant() {
        return true;
    }
}
