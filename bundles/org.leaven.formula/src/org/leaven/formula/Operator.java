package org.leaven.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Everything that a formula can do. A comparison gives 1 or 0, and any value but 0 counts as true. */
public enum Operator {
    ADD("+", 2, false),
    SUBTRACT("-", 2, false),
    MULTIPLY("*", 2, false),
    DIVIDE("/", 2, false),
    POWER("^", 2, false),
    NEGATE("-", 1, false),
    LESS("<", 2, false),
    AT_MOST("<=", 2, false),
    AND("and", 2, false),
    OR("or", 2, false),
    NOT("not", 1, false),
    IF("if", 3, true),
    MIN("min", 2, true),
    MAX("max", 2, true),
    ABS("abs", 1, true),
    SQRT("sqrt", 1, true),
    EXP("exp", 1, true),
    LN("ln", 1, true),
    LOG10("log10", 1, true),
    SIN("sin", 1, true),
    COS("cos", 1, true),
    TANH("tanh", 1, true),
    TAN("tan", 1, true),
    ASIN("asin", 1, true),
    ACOS("acos", 1, true),
    ATAN("atan", 1, true),
    SINH("sinh", 1, true),
    COSH("cosh", 1, true),
    FLOOR("floor", 1, true),
    CEIL("ceil", 1, true),
    FACTORIAL("factorial", 1, true),
    DECIMAL("decimal", 1, true);

    private final String symbol;
    private final int arity;
    private final boolean function;

    Operator(String symbol, int arity, boolean function) {
        this.symbol = symbol;
        this.arity = arity;
        this.function = function;
    }

    /** The names of the operators that are written as {@code name(arguments)}. */
    public static List<String> functionNames() {
        return Arrays.stream(values())
                .filter(Operator::isFunction)
                .map(Operator::symbol)
                .toList();
    }

    public String symbol() {
        return symbol;
    }

    public int arity() {
        return arity;
    }

    public boolean isFunction() {
        return function;
    }

    /** The result for the arguments at positions 0 to arity - 1. */
    public double apply(IntToDoubleFunction arguments) {
        double a = arguments.applyAsDouble(0);
        double b = arity > 1 ? arguments.applyAsDouble(1) : 0;
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> Arithmetic.divide(a, b);
            case POWER -> Math.pow(a, b);
            case NEGATE -> -a;
            case LESS -> Arithmetic.less(a, b);
            case AT_MOST -> Arithmetic.atMost(a, b);
            case AND -> Arithmetic.and(a, b);
            case OR -> Arithmetic.or(a, b);
            case NOT -> Arithmetic.not(a);
            case IF -> Arithmetic.choose(a, b, arguments.applyAsDouble(2));
            case MIN -> Arithmetic.min(a, b);
            case MAX -> Arithmetic.max(a, b);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TANH -> Math.tanh(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case FACTORIAL -> Arithmetic.factorial(a);
            case DECIMAL -> Arithmetic.decimal(a);
        };
    }
}
