package org.leaven.sbml.design;

import org.leaven.formula.units.Numbers;

/**
 * A part of a formula as text, with its unit.
 *
 * @param depth how deeply its operations are nested
 * @param number its value if it is one number without a unit, and else NaN
 */
record Term(String text, Binding binding, int depth, UnitProduct unit, Basis basis, double number) {
    static final Term ZERO = of(0);
    static final Term ONE = of(1);

    /** How tightly the outermost operator binds, from loose to tight. */
    enum Binding {
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        SIGN,
        POWER,
        OPERAND
    }

    /** What its unit rests on. */
    enum Basis {
        /** It has only bare numbers, so it takes whatever unit its place needs. */
        NUMBERS,
        /** The model declares the unit of all its parts. */
        DECLARED,
        /** Some part counts as a plain number, since its unit is not known. */
        PARTIAL;

        static Basis of(boolean declared) {
            return declared ? DECLARED : PARTIAL;
        }
    }

    static Term of(double number) {
        if (Double.isFinite(number)) {
            return new Term(
                    digits(number),
                    number < 0 ? Binding.SIGN : Binding.OPERAND,
                    number < 0 ? 1 : 0,
                    UnitProduct.NONE,
                    Basis.NUMBERS,
                    number);
        }
        return new Term(
                Double.isNaN(number) ? "ln(-1)" : number > 0 ? "1 / 0" : "-1 / 0",
                Binding.PRODUCT,
                2,
                UnitProduct.NONE,
                Basis.NUMBERS,
                Double.NaN);
    }

    /** A finite number with a unit. */
    static Term of(double number, UnitProduct unit) {
        Term bare = of(number);
        return new Term(
                unit.symbol().isEmpty() ? bare.text : bare.text + " [" + unit.symbol() + "]",
                bare.binding,
                bare.depth,
                unit,
                Basis.DECLARED,
                unit.symbol().isEmpty() ? number : Double.NaN);
    }

    static Term name(String name, UnitProduct unit, Basis basis) {
        return new Term(name, Binding.OPERAND, 0, unit, basis, Double.NaN);
    }

    /** All the digits that a finite number has. */
    static String digits(double number) {
        return Numbers.format(number, 17);
    }

    /** Its text as the operand of an operator that needs one which binds at least so tightly. */
    String within(Binding needed) {
        return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }

    Term on(Basis other) {
        return new Term(text, binding, depth, unit, other, number);
    }
}
