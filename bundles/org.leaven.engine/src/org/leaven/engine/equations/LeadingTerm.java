package org.leaven.engine.equations;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;

/**
 * How a formula behaves as one concentration c runs low: like coefficient * c^power.
 *
 * @param coefficient NaN if it is not known
 * @param power infinite for a term that is zero
 */
record LeadingTerm(double coefficient, double power) {
    static final LeadingTerm CONCENTRATION = new LeadingTerm(1, 1);
    static final LeadingTerm UNKNOWN = new LeadingTerm(Double.NaN, 0);
    private static final LeadingTerm ONE = new LeadingTerm(1, 0);

    static LeadingTerm of(double number) {
        return new LeadingTerm(number, number == 0 ? Double.POSITIVE_INFINITY : 0);
    }

    /**
     * @param crossovers is told each concentration at which two parts of the formula are equally large, such as K in
     *     c / (K + c), in 1 - exp(-c / K) and in if(c > K, a, b)
     */
    static LeadingTerm of(Expr formula, Function<Symbol, LeadingTerm> symbols, DoubleConsumer crossovers) {
        return formula.<LeadingTerm>fold((node, parts) -> switch (node) {
            case Constant constant -> of(constant.value());
            case Symbol symbol -> symbols.apply(symbol);
            case Call call -> of(call.operator(), parts, crossovers);
        });
    }

    private static LeadingTerm of(Operator operator, List<LeadingTerm> parts, DoubleConsumer crossovers) {
        LeadingTerm a = parts.getFirst();
        LeadingTerm b = parts.getLast();
        switch (operator) {
            case ADD, SUBTRACT, MIN, MAX, LESS, AT_MOST -> a.cross(b, crossovers);
            case EXP, SIN, COS, TANH -> a.cross(ONE, crossovers);
            case POWER -> b.cross(ONE, crossovers);
            default -> {}
        }
        return switch (operator) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.plus(b.negated());
            case MULTIPLY ->
                a.isZero() ? a : b.isZero() ? b : new LeadingTerm(a.coefficient * b.coefficient, a.power + b.power);
            case DIVIDE ->
                a.isZero()
                        ? a
                        : b.isZero() ? UNKNOWN : new LeadingTerm(a.coefficient / b.coefficient, a.power - b.power);
            case POWER -> b.power == 0 ? a.toThe(b.coefficient) : ONE;
            case SQRT -> a.toThe(0.5);
            case NEGATE -> a.negated();
            case DECIMAL -> a;
            case ABS -> new LeadingTerm(Math.abs(a.coefficient), a.power);
            case MIN -> a.isBelow(b) ? a : b;
            case MAX -> a.isBelow(b) ? b : a;
            case IF -> parts.get(1).power < b.power ? parts.get(1) : b;
            case LESS, AT_MOST, AND, OR, NOT -> ONE;
            case SIN, TANH, TAN, ASIN, ATAN, SINH -> a.power > 0 ? a : a.applied(operator);
            case EXP, COS, COSH -> a.power > 0 ? ONE : a.applied(operator);
            case LN, LOG10 -> a.applied(operator);
            case ACOS, FLOOR, CEIL, FACTORIAL -> UNKNOWN;
        };
    }

    private boolean isZero() {
        return power == Double.POSITIVE_INFINITY;
    }

    private void cross(LeadingTerm other, DoubleConsumer crossovers) {
        if (power != other.power && !isZero() && !other.isZero()) {
            double level = Math.pow(Math.abs(other.coefficient / coefficient), 1 / (power - other.power));
            if (level > 0 && Double.isFinite(level)) {
                crossovers.accept(level);
            }
        }
    }

    /** Terms that cancel count as if they did not, so that the power is never overstated. */
    private LeadingTerm plus(LeadingTerm other) {
        if (power != other.power) {
            return power < other.power ? this : other;
        }
        double sum = coefficient + other.coefficient;
        return Math.abs(sum) < 1e-6 * Math.abs(coefficient) ? this : new LeadingTerm(sum, power);
    }

    private boolean isBelow(LeadingTerm other) {
        return power == other.power
                ? coefficient < other.coefficient
                : power < other.power ? coefficient < 0 : !(other.coefficient < 0);
    }

    private LeadingTerm negated() {
        return new LeadingTerm(-coefficient, power);
    }

    private LeadingTerm toThe(double exponent) {
        return Double.isNaN(exponent)
                ? UNKNOWN
                : new LeadingTerm(Math.pow(Math.abs(coefficient), exponent), power * exponent);
    }

    private LeadingTerm applied(Operator function) {
        return power == 0 ? new LeadingTerm(function.apply(argument -> coefficient), 0) : UNKNOWN;
    }
}
