package org.leaven.formula.temperature;

import org.leaven.formula.Expr;

/**
 * A factor of a product that has temperature in its dimension.
 *
 * @param degree the exponent of kelvin that it brings to the product
 * @param weight of a temperature, before it is raised to its degree
 */
record Factor(Kind kind, double degree, Weight weight, Expr written) {
    /** A temperature, or a coefficient by what it says about the temperature that it cancels. */
    enum Kind {
        TEMPERATURE,
        /** R or Boltzmann's constant, which needs an absolute temperature. */
        GAS_CONSTANT,
        /** A coefficient whose unit is spelt with degC, such as 1/degC, which needs a difference. */
        CELSIUS_COEFFICIENT,
        /** A value in K that is too small for a level. */
        KELVIN_DIFFERENCE,
        /** 1 K, which strips the unit from either. */
        ONE_KELVIN,
        COEFFICIENT,
        /** A name whose dimension could be anything. */
        UNTYPED
    }

    static Factor temperature(Weight weight, Expr written) {
        return new Factor(Kind.TEMPERATURE, 1, weight, written);
    }

    static Factor coefficient(Kind kind, double degree, Expr written) {
        return new Factor(kind, degree, Weight.DIFFERENCE, written);
    }

    boolean isTemperature() {
        return kind == Kind.TEMPERATURE;
    }

    boolean opposes(Factor other) {
        return degree * other.degree < 0;
    }

    Factor power(double exponent) {
        return new Factor(kind, degree * exponent, weight, written);
    }
}
