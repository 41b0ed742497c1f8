package org.leaven.formula.units;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A unit as it was spelt. Its factor is kept in decimal arithmetic, so that {@code 720 min} and {@code 12 h} give
 * the very same double.
 *
 * @param symbol the spelling; empty for a pure number
 * @param factor SI units in one of this unit
 * @param offset the SI value of this unit's zero: not 0 only for a temperature scale that stands alone
 */
public record Unit(String symbol, Dimension dimension, BigDecimal factor, BigDecimal offset) {
    public static final Unit NONE = si(Dimension.NONE);

    static final MathContext PRECISION = MathContext.DECIMAL128;

    /**
     * Reads a unit such as {@code g/L}, {@code mM}, {@code h-1}, {@code W/(m2 K)} or {@code °C}.
     *
     * @throws InputException if the text is no unit
     */
    public static Unit parse(String text) {
        return new UnitParser(text).parse();
    }

    /** The coherent SI unit of a dimension. */
    public static Unit si(Dimension dimension) {
        String symbol = dimension.equals(Dimension.NONE) ? "" : dimension.toString();
        return new Unit(symbol, dimension, BigDecimal.ONE, BigDecimal.ZERO);
    }

    public double toSi(double value) {
        return Double.isFinite(value) ? toSi(BigDecimal.valueOf(value)) : value;
    }

    double toSi(BigDecimal value) {
        return value.multiply(factor, PRECISION).add(offset, PRECISION).doubleValue();
    }

    public double fromSi(double si) {
        return (si - offset.doubleValue()) / factor.doubleValue();
    }

    /** This unit for a difference of two values, in which a temperature scale's zero cancels. */
    public Unit asDifference() {
        return new Unit(symbol, dimension, factor, BigDecimal.ZERO);
    }

    /** Whether this is degC or degF without its offset, which is how a temperature difference is declared. */
    public boolean isTemperatureDifference() {
        return dimension.equals(Dimension.TEMPERATURE)
                && offset.signum() == 0
                && (symbol.endsWith("C") || symbol.endsWith("℃") || symbol.endsWith("F") || symbol.endsWith("℉"));
    }

    /** The oldest file format whose readers know this spelling. */
    public int since() {
        return new UnitParser(symbol).isOfFirstFormat() ? 1 : 2;
    }

    Unit times(Unit other) {
        return new Unit(
                symbol, dimension.times(other.dimension), factor.multiply(other.factor, PRECISION), BigDecimal.ZERO);
    }

    Unit power(double exponent) {
        Dimension raised = dimension.power(exponent);
        BigDecimal scale = exponent == Math.rint(exponent)
                ? factor.pow((int) exponent, PRECISION)
                : BigDecimal.valueOf(Math.pow(factor.doubleValue(), exponent));
        return new Unit(symbol, raised, scale, BigDecimal.ZERO);
    }

    @Override
    public String toString() {
        return symbol;
    }
}
