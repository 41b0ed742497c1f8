package org.leaven.formula.compile;

import org.leaven.formula.Operator;

/**
 * Bounds on the values that a formula takes while its arguments stay within theirs. Rounding keeps the order of numbers,
 * so the bounds hold for the values as a run computes them. Both are NaN where the formula has no value at all.
 */
public record Interval(double low, double high) {
    private static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Interval UNDECIDED = new Interval(0, 1);

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    /** Whether it is one number, or none. */
    public boolean isPoint() {
        return !(low < high);
    }

    /** The bounds of an operator's result. Those that it does not take of the three arguments are ignored. */
    public static Interval apply(Operator operator, Interval a, Interval b, Interval c) {
        if (operator == Operator.IF) {
            return a.isTrue() ? b : a.isFalse() ? c : b.hull(c);
        } else if (a.isPoint() && (operator.arity() == 1 || b.isPoint())) {
            return of(operator.apply(argument -> argument == 0 ? a.low : b.low));
        }
        return switch (operator) {
            case LESS -> truth(a.high < b.low, !(a.low < b.high));
            case AT_MOST -> truth(a.high <= b.low, !(a.low <= b.high));
            case AND -> truth(a.isTrue() && b.isTrue(), a.isFalse() || b.isFalse());
            case OR -> truth(a.isTrue() || b.isTrue(), a.isFalse() && b.isFalse());
            case NOT -> truth(a.isFalse(), a.isTrue());
            default ->
                Double.isNaN(a.low) || operator.arity() > 1 && Double.isNaN(b.low)
                        ? of(Double.NaN)
                        : arithmetic(operator, a, b);
        };
    }

    private static Interval arithmetic(Operator operator, Interval a, Interval b) {
        return switch (operator) {
            case ADD -> between(a.low + b.low, a.high + b.high);
            case SUBTRACT -> between(a.low - b.high, a.high - b.low);
            case MULTIPLY -> a == b ? corners(operator, a.abs(), a.abs()) : corners(operator, a, b);
            case DIVIDE -> a.isFalse() ? a : b.low < 0 && b.high >= 0 ? ALL : corners(operator, a, b);
            case POWER -> a.power(b);
            case NEGATE -> new Interval(-a.high, -a.low);
            case MIN -> new Interval(Math.min(a.low, b.low), Math.min(a.high, b.high));
            case MAX -> new Interval(Math.max(a.low, b.low), Math.max(a.high, b.high));
            case ABS -> a.abs();
            case SQRT, LN, LOG10 -> a.high < 0 ? of(Double.NaN) : a.low < 0 ? ALL : corners(operator, a, a);
            case SIN -> a.wave(operator, Math.PI / 2);
            case COS -> a.wave(operator, 0);
            case TAN -> a.passes(Math.PI / 2) || a.passes(-Math.PI / 2) ? ALL : corners(operator, a, a);
            case COSH -> corners(operator, a.abs(), a.abs());
            case FACTORIAL -> ALL;
            default -> corners(operator, a, a);
        };
    }

    private static Interval truth(boolean always, boolean never) {
        return always ? of(1) : never ? of(0) : UNDECIDED;
    }

    private boolean isTrue() {
        return !(low <= 0 && high >= 0);
    }

    private boolean isFalse() {
        return low == 0 && high == 0;
    }

    private static Interval between(double one, double other) {
        return Double.isNaN(one) || Double.isNaN(other)
                ? ALL
                : new Interval(Math.min(one, other), Math.max(one, other));
    }

    private Interval hull(Interval other) {
        return between(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** For an operator that is monotonic in each argument. */
    private static Interval corners(Operator operator, Interval a, Interval b) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 2 * operator.arity(); corner++) {
            double first = corner % 2 == 0 ? a.low : a.high;
            double second = corner < 2 ? b.low : b.high;
            double value = operator.apply(argument -> argument == 0 ? first : second);
            lowest = Math.min(lowest, value);
            highest = Math.max(highest, value);
        }
        return between(lowest, highest);
    }

    private Interval abs() {
        return low >= 0 ? this : new Interval(Math.max(0, -high), Math.max(-low, high));
    }

    private Interval power(Interval exponent) {
        if (low >= 0) {
            return corners(Operator.POWER, this, exponent);
        } else if (!exponent.isPoint() || exponent.low != Math.rint(exponent.low)) {
            return high < 0 && exponent.isPoint() ? of(Double.NaN) : ALL;
        } else if (exponent.low % 2 == 0) {
            return corners(Operator.POWER, abs(), exponent);
        }
        return exponent.low < 0 && high >= 0 ? ALL : corners(Operator.POWER, this, exponent);
    }

    /** @param crest an argument at which the function is 1 */
    private Interval wave(Operator function, double crest) {
        Interval ends = corners(function, this, this);
        return new Interval(passes(crest + Math.PI) ? -1 : ends.low, passes(crest) ? 1 : ends.high);
    }

    private boolean passes(double phase) {
        return !(Math.ceil((low - phase) / (2 * Math.PI)) > (high - phase) / (2 * Math.PI))
                || Double.isInfinite(high - low);
    }
}
