package org.leaven.formula;

/** The operators that {@link Math} lacks. Compiled and interpreted formulas both call these, so they agree. */
public final class Arithmetic {
    private Arithmetic() {}

    /** Division in which 0/0 is 0: Contois growth, for one, is zero without cells and without substrate. */
    public static double divide(double a, double b) {
        return a == 0 ? 0 : a / b;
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
}
