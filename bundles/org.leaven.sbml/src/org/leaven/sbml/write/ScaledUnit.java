package org.leaven.sbml.write;

import java.math.BigDecimal;
import java.math.MathContext;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;

/**
 * A unit as SBML knows it, without tags or an offset.
 *
 * @param scale SI units in one of it
 * @param symbol as the design spells it; empty for one that is derived
 */
record ScaledUnit(Dimension dimension, double scale, String symbol) {
    static final ScaledUnit NONE = new ScaledUnit(Dimension.NONE, 1, "");

    /** A scale of temperature gives way to the kelvin. */
    static ScaledUnit of(Unit unit) {
        return unit.offset().signum() != 0
                ? new ScaledUnit(Dimension.TEMPERATURE, 1, "K")
                : new ScaledUnit(unit.dimension().untagged(), unit.factor().doubleValue(), unit.symbol());
    }

    ScaledUnit times(ScaledUnit other) {
        return new ScaledUnit(dimension.times(other.dimension), scale * other.scale, "");
    }

    ScaledUnit over(ScaledUnit other) {
        return new ScaledUnit(dimension.over(other.dimension), scale / other.scale, "");
    }

    ScaledUnit power(int exponent) {
        return new ScaledUnit(dimension.power(exponent), Math.pow(scale, exponent), "");
    }

    /** Whether the two differ at most in their spelling. */
    boolean isSame(ScaledUnit other) {
        return dimension.equals(other.dimension) && Math.abs(scale / other.scale - 1) < 1e-13;
    }

    /** A value in this unit, without the rounding noise of the conversion. */
    double number(double si) {
        return rounded(si / scale);
    }

    static double rounded(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(15)).doubleValue()
                : value;
    }
}
