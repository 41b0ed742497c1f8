package org.leaven.sbml.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.stream.Stream;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Unit;
import org.leaven.sbml.design.UnitProduct;

/**
 * A unit as SBML knows it, without tags or an offset.
 *
 * @param scale SI units in one of it
 * @param spelling the units of the design that it is made of
 */
record SbmlUnit(Dimension dimension, double scale, UnitProduct spelling) {
    static final SbmlUnit NONE = new SbmlUnit(Dimension.NONE, 1, UnitProduct.NONE);

    /** A scale of temperature gives way to the kelvin. */
    static SbmlUnit of(Unit unit) {
        return unit.dimension().equals(Dimension.TEMPERATURE)
                ? si(Dimension.TEMPERATURE)
                : new SbmlUnit(unit.dimension().untagged(), unit.factor().doubleValue(), UnitProduct.of(unit.symbol()));
    }

    static SbmlUnit si(Dimension dimension) {
        return new SbmlUnit(
                dimension,
                1,
                Stream.of("kg", "mol", "m", "s", "K")
                        .map(base -> UnitProduct.of(base)
                                .power(dimension.exponent(Unit.parse(base).dimension())))
                        .reduce(UnitProduct.NONE, UnitProduct::times));
    }

    SbmlUnit times(SbmlUnit other) {
        return new SbmlUnit(dimension.times(other.dimension), scale * other.scale, spelling.times(other.spelling));
    }

    SbmlUnit over(SbmlUnit other) {
        return times(other.power(-1));
    }

    SbmlUnit power(int exponent) {
        return exponent == 1
                ? this
                : new SbmlUnit(dimension.power(exponent), Math.pow(scale, exponent), spelling.power(exponent));
    }

    /** SBML wants the unit of a substance to be a multiple of one of its own: mmol, and not mol L/m3. */
    SbmlUnit asOneFactor() {
        if (spelling.exponents().size() < 2) {
            return this;
        }
        Unit one = Stream.of("", "kg", "g", "mg", "ug", "ng", "kmol", "mol", "mmol", "umol", "nmol", "pmol")
                .map(Unit::parse)
                .filter(unit -> isSame(of(unit)))
                .findFirst()
                .orElseGet(() -> new Unit(
                        (Numbers.format(scale) + " " + Unit.si(dimension)).strip(),
                        dimension,
                        BigDecimal.valueOf(rounded(scale)),
                        BigDecimal.ZERO));
        return new SbmlUnit(
                dimension, scale, one.symbol().isEmpty() ? UnitProduct.NONE : new UnitProduct(Map.of(one, 1.0)));
    }

    /** Whether the two differ at most in their spelling. */
    boolean isSame(SbmlUnit other) {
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
