package org.leaven.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leaven.formula.units.Dimension;

/**
 * The part of a dimension whose exponent is a parameter, as that of S^n is. It must cancel within its formula, as it does
 * in S^n / (K^n + S^n).
 *
 * @param bases by the text of each exponent, the dimension that is raised to it
 */
record VariablePowers(Map<String, Dimension> bases) {
    static final VariablePowers NONE = new VariablePowers(Map.of());

    /** The key of the plain number in a sum. */
    private static final String FIXED = "";

    /** What a call makes of its arguments' powers. */
    static VariablePowers of(Call call, List<VariablePowers> inner) {
        VariablePowers first = inner.getFirst();
        VariablePowers last = inner.getLast();
        if (inner.stream().allMatch(NONE::equals)) {
            return NONE;
        }
        return switch (call.operator()) {
            case MULTIPLY -> first.times(last);
            case DIVIDE -> first.times(last.power(-1));
            case NEGATE, ABS, DECIMAL -> first;
            case SQRT -> first.power(0.5);
            case ADD, SUBTRACT, MIN, MAX -> common(call, inner, 0);
            case IF -> {
                first.requireNone();
                yield common(call, inner, 1);
            }
            case LESS, AT_MOST -> {
                common(call, inner, 0);
                yield NONE;
            }
            case POWER -> {
                if (!call.argument(1).symbols().isEmpty()) {
                    throw leftOver();
                }
                yield first.power(fixedPart(call.argument(1)));
            }
            default -> throw leftOver();
        };
    }

    private static VariablePowers common(Call call, List<VariablePowers> inner, int first) {
        if (call.argument(first).equals(Constant.ZERO)) {
            return inner.get(first + 1);
        } else if (inner.get(first).equals(inner.get(first + 1))
                || call.argument(first + 1).equals(Constant.ZERO)) {
            return inner.get(first);
        }
        throw leftOver();
    }

    /** A dimension to the part of an exponent that is not a plain number. */
    static VariablePowers raising(Dimension base, Expr exponent) {
        Map<String, Dimension> bases = new HashMap<>();
        if (!base.equals(Dimension.NONE)) {
            terms(exponent).forEach((name, factor) -> bases.put(name, base.power(factor)));
        }
        bases.remove(FIXED);
        return NONE.times(new VariablePowers(bases));
    }

    /** The plain number in an exponent: 1 in n + 1. */
    static double fixedPart(Expr exponent) {
        return terms(exponent).getOrDefault(FIXED, 0.0);
    }

    /** An exponent as a sum, with the factor of each of its terms. */
    private static Map<String, Double> terms(Expr exponent) {
        if (exponent.symbols().isEmpty()) {
            return Map.of(FIXED, exponent.evaluate(symbol -> 0));
        } else if (exponent instanceof Call call) {
            Expr first = call.argument(0);
            Expr last = call.arguments().getLast();
            return switch (call.operator()) {
                case ADD -> sum(terms(first), 1, terms(last));
                case SUBTRACT -> sum(terms(first), -1, terms(last));
                case NEGATE -> sum(Map.of(), -1, terms(first));
                case MULTIPLY ->
                    first.symbols().isEmpty()
                            ? sum(Map.of(), fixedPart(first), terms(last))
                            : last.symbols().isEmpty()
                                    ? sum(Map.of(), fixedPart(last), terms(first))
                                    : Map.of(call.toString(), 1.0);
                default -> Map.of(call.toString(), 1.0);
            };
        }
        return Map.of(exponent.toString(), 1.0);
    }

    private static Map<String, Double> sum(Map<String, Double> first, double factor, Map<String, Double> second) {
        Map<String, Double> sum = new HashMap<>(first);
        second.forEach((name, value) -> sum.merge(name, factor * value, (a, b) -> a + b));
        return sum;
    }

    VariablePowers times(VariablePowers other) {
        Map<String, Dimension> product = new HashMap<>(bases);
        other.bases.forEach((name, base) -> product.merge(name, base, Dimension::times));
        product.values().removeIf(Dimension.NONE::equals);
        return new VariablePowers(product);
    }

    private VariablePowers power(double exponent) {
        Map<String, Dimension> raised = new HashMap<>();
        bases.forEach((name, base) -> raised.put(name, base.power(exponent)));
        return NONE.times(new VariablePowers(raised));
    }

    void requireNone() {
        if (!bases.isEmpty()) {
            throw leftOver();
        }
    }

    private static InputException leftOver() {
        return new InputException(
                "'^' raises a value with a unit to a power that is not a plain number, and that unit does not cancel.",
                "Divide it by a value of the same dimension, as in (S / K)^n or S^n / (K^n + S^n).");
    }
}
