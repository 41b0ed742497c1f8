package org.leaven.formula;

import java.math.BigDecimal;

/** What the operators that involve a choice mean. Compiled formulas follow these definitions. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Division in which 0/0 is 0: Contois growth, for one, is zero without cells and without substrate. */
    public static double divide(double a, double b) {
        return a == 0 ? 0 : a / b;
    }

    /** The lesser, and the second of two equal ones; not a number if either is none. */
    public static double min(double a, double b) {
        return a < b ? a : b <= a ? b : Double.NaN;
    }

    /** The greater, and the first of two equal ones; not a number if either is none. */
    public static double max(double a, double b) {
        return a < b ? b : b <= a ? a : Double.NaN;
    }

    public static double less(double a, double b) {
        return a < b ? 1 : 0;
    }

    public static double atMost(double a, double b) {
        return a <= b ? 1 : 0;
    }

    public static double and(double a, double b) {
        return a != 0 && b != 0 ? 1 : 0;
    }

    public static double or(double a, double b) {
        return a != 0 || b != 0 ? 1 : 0;
    }

    public static double not(double a) {
        return a == 0 ? 1 : 0;
    }

    public static double choose(double condition, double then, double otherwise) {
        return condition != 0 ? then : otherwise;
    }

    /** Of a whole number that is not negative, give or take its rounding; of anything else it is not a number. */
    public static double factorial(double a) {
        double whole = Math.rint(a);
        double product = whole >= 0 && Math.abs(a - whole) < 1e-9 ? 1 : Double.NaN;
        for (int factor = 2; factor <= whole && Double.isFinite(product); factor++) {
            product *= factor;
        }
        return product;
    }

    /** The decimal of at most ten digits that a number misses by less than 1e-12 of it, or else the number itself. */
    public static double decimal(double a) {
        if (!(Math.abs(a) > 1e-200 && Math.abs(a) < 1e200)) {
            return a;
        }
        int places = 9 - (int) Math.floor(Math.log10(Math.abs(a)));
        double shifted = a * Math.pow(10, places);
        double digits = Math.rint(shifted);
        return Math.abs(shifted - digits) < 1e-12 * Math.abs(digits)
                ? BigDecimal.valueOf((long) digits, places).doubleValue()
                : a;
    }
}
