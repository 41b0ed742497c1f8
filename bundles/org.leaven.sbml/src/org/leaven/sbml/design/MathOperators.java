package org.leaven.sbml.design;

import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.leaven.formula.InputException;
import org.sbml.jsbml.ASTNode;

/** The operators and functions of MathML, in terms of those that formulas have. */
final class MathOperators {
    private final TermAlgebra algebra;

    MathOperators(TermAlgebra algebra) {
        this.algebra = algebra;
    }

    /** @throws InputException if there is no such operator, or it cannot have that many arguments */
    Term apply(ASTNode.Type type, List<Term> arguments) {
        return switch (type) {
            case PLUS -> algebra.sum(arguments);
            case TIMES -> algebra.product(arguments);
            case LOGICAL_AND -> algebra.and(arguments);
            case LOGICAL_OR -> algebra.or(arguments);
            case LOGICAL_XOR -> arguments.stream().reduce(Term.ZERO, this::either);
            case FUNCTION_PIECEWISE -> piecewise(arguments);
            case RELATIONAL_LT -> chain(arguments, (a, b) -> algebra.comparison(a, "<", b));
            case RELATIONAL_LEQ -> chain(arguments, (a, b) -> algebra.comparison(a, "<=", b));
            case RELATIONAL_GT -> chain(arguments, (a, b) -> algebra.comparison(a, ">", b));
            case RELATIONAL_GEQ -> chain(arguments, (a, b) -> algebra.comparison(a, ">=", b));
            case RELATIONAL_EQ -> chain(arguments, this::equal);
            case FUNCTION_MIN, FUNCTION_MAX -> {
                if (arguments.isEmpty()) {
                    throw unknown(type, 0);
                }
                yield algebra.ofAlike(nameOf(type), arguments);
            }
            default ->
                switch (arguments.size()) {
                    case 1 -> unary(type, arguments.getFirst());
                    case 2 -> binary(type, arguments.getFirst(), arguments.getLast());
                    default -> throw unknown(type, arguments.size());
                };
        };
    }

    private Term binary(ASTNode.Type type, Term a, Term b) {
        return switch (type) {
            case MINUS -> algebra.difference(a, b);
            case DIVIDE -> algebra.over(a, b);
            case POWER, FUNCTION_POWER -> algebra.power(a, b);
            case FUNCTION_ROOT -> root(a, b);
            case FUNCTION_LOG ->
                a.number() == 10
                        ? algebra.function("log10", b)
                        : algebra.over(algebra.function("ln", b), algebra.function("ln", a));
            case FUNCTION_QUOTIENT -> quotient(a, b);
            case FUNCTION_REM ->
                algebra.difference(a, algebra.times(b, algebra.relabelled(quotient(a, b), UnitProduct.NONE)));
            case RELATIONAL_NEQ -> algebra.not(equal(a, b));
            case LOGICAL_IMPLIES -> algebra.or(List.of(algebra.not(a), b));
            default -> throw unknown(type, 2);
        };
    }

    private Term unary(ASTNode.Type type, Term x) {
        return switch (type) {
            case MINUS -> algebra.negated(x);
            case LOGICAL_NOT -> algebra.not(x);
            case FUNCTION_ABS -> algebra.ofAlike("abs", List.of(x));
            case FUNCTION_FLOOR -> algebra.rounded("floor", x);
            case FUNCTION_CEILING -> algebra.rounded("ceil", x);
            case FUNCTION_ROOT -> root(Term.of(2), x);
            case FUNCTION_LOG -> algebra.function("log10", x);
            case FUNCTION_EXP,
                    FUNCTION_LN,
                    FUNCTION_FACTORIAL,
                    FUNCTION_SIN,
                    FUNCTION_COS,
                    FUNCTION_TAN,
                    FUNCTION_SINH,
                    FUNCTION_COSH,
                    FUNCTION_TANH -> algebra.function(nameOf(type), x);
            case FUNCTION_ARCSIN, FUNCTION_ARCCOS, FUNCTION_ARCTAN ->
                algebra.function(nameOf(type).replace("arc", "a"), x);
            case FUNCTION_SEC -> inverse(algebra.function("cos", x));
            case FUNCTION_CSC -> inverse(algebra.function("sin", x));
            case FUNCTION_COT -> inverse(algebra.function("tan", x));
            case FUNCTION_SECH -> inverse(algebra.function("cosh", x));
            case FUNCTION_CSCH -> inverse(algebra.function("sinh", x));
            case FUNCTION_COTH -> inverse(algebra.function("tanh", x));
            case FUNCTION_ARCSEC -> algebra.function("acos", inverse(x));
            case FUNCTION_ARCCSC -> algebra.function("asin", inverse(x));
            case FUNCTION_ARCCOT -> algebra.function("atan", inverse(x));
            case FUNCTION_ARCSINH -> areaSine(algebra.plain(x));
            case FUNCTION_ARCCOSH -> area(algebra.plain(x), -1);
            case FUNCTION_ARCTANH -> areaTangent(algebra.plain(x));
            case FUNCTION_ARCCSCH -> areaSine(inverse(x));
            case FUNCTION_ARCSECH -> area(inverse(x), -1);
            case FUNCTION_ARCCOTH -> areaTangent(inverse(x));
            default -> throw unknown(type, 1);
        };
    }

    private Term inverse(Term x) {
        return algebra.over(Term.ONE, algebra.plain(x));
    }

    /** ln(x + sqrt(x^2 + shift)). */
    private Term area(Term x, double shift) {
        Term root = algebra.power(algebra.sum(List.of(algebra.power(x, Term.of(2)), Term.of(shift))), Term.of(0.5));
        return algebra.function("ln", algebra.sum(List.of(x, root)));
    }

    /** For a negative x, the two terms of the sum would cancel. */
    private Term areaSine(Term x) {
        return odd(x, size -> area(size, 1));
    }

    private Term areaTangent(Term x) {
        return algebra.over(
                algebra.function(
                        "ln", algebra.over(algebra.sum(List.of(Term.ONE, x)), algebra.difference(Term.ONE, x))),
                Term.of(2));
    }

    /** A function with f(-x) = -f(x), from its positive half. */
    private Term odd(Term x, UnaryOperator<Term> half) {
        return algebra.choice(
                algebra.comparison(x, "<", Term.ZERO), algebra.negated(half.apply(algebra.negated(x))), half.apply(x));
    }

    private Term root(Term degree, Term x) {
        Term exponent = Double.isNaN(degree.number()) ? inverse(degree) : Term.of(1 / degree.number());
        return Math.abs(degree.number() % 2) == 1
                ? odd(x, size -> algebra.power(size, exponent))
                : algebra.power(x, exponent);
    }

    /** It is rounded towards zero. */
    private Term quotient(Term a, Term b) {
        return odd(algebra.over(a, b), size -> algebra.rounded("floor", size));
    }

    private Term equal(Term a, Term b) {
        return algebra.and(List.of(algebra.comparison(a, "<=", b), algebra.comparison(a, ">=", b)));
    }

    private Term either(Term soFar, Term next) {
        return soFar == Term.ZERO
                ? algebra.and(List.of(next))
                : algebra.choice(soFar, algebra.not(next), algebra.and(List.of(next)));
    }

    private Term chain(List<Term> terms, BinaryOperator<Term> relation) {
        return algebra.and(IntStream.range(1, terms.size())
                .mapToObj(i -> relation.apply(terms.get(i - 1), terms.get(i)))
                .toList());
    }

    /** Values alternate with their conditions. Where none holds and there is no last value, it is not a number. */
    private Term piecewise(List<Term> parts) {
        List<Term> values = algebra.alike(IntStream.rangeClosed(0, parts.size() / 2)
                .mapToObj(i -> 2 * i < parts.size() ? parts.get(2 * i) : Term.of(Double.NaN))
                .toList());
        List<Term> conditions = IntStream.range(0, parts.size() / 2)
                .mapToObj(i -> parts.get(2 * i + 1))
                .toList();
        Term result = values.getLast();
        for (int i = conditions.size() - 1; i >= 0; i--) {
            result = algebra.choice(conditions.get(i), values.get(i), result);
        }
        return result;
    }

    private static String nameOf(ASTNode.Type type) {
        return type.name().toLowerCase(Locale.ROOT).replaceFirst("^(function|logical|relational)_", "");
    }

    private static InputException unknown(ASTNode.Type type, int count) {
        return new InputException(
                "It applies '" + nameOf(type) + "' to " + count + " argument(s), which SBML's core does not define.",
                "Correct the formula.");
    }
}
