package org.leaven.formula;

import java.util.List;
import java.util.function.Function;
import org.leaven.formula.units.Dimension;

/** Finds the dimension of an expression. A bare 0 fits any dimension. */
public final class DimensionCheck {
    private static final int LARGEST_QUOTED_DEPTH = 4;

    private DimensionCheck() {}

    /** @throws InputException if the dimensions do not fit together */
    public static Dimension of(Expr expression, Function<Symbol, Dimension> symbols) {
        Checked whole = expression.<Checked>fold((node, inner) -> switch (node) {
            case Constant constant -> new Checked(constant.dimension(), VariablePowers.NONE);
            case Symbol symbol -> new Checked(symbols.apply(symbol), VariablePowers.NONE);
            case Call call -> check(call, inner);
        });
        whole.powers.requireNone();
        return whole.dimension;
    }

    /** The dimension of a part: a fixed one, times any whose exponents are not plain numbers. */
    private record Checked(Dimension dimension, VariablePowers powers) {}

    private static Checked check(Call call, List<Checked> inner) {
        Checked base = inner.getFirst();
        VariablePowers powers =
                VariablePowers.of(call, inner.stream().map(Checked::powers).toList());
        if (call.operator() == Operator.POWER
                && inner.getLast().dimension.equals(Dimension.NONE)
                && !base.dimension.equals(Dimension.NONE)) {
            Expr exponent = call.argument(1);
            return new Checked(
                    base.dimension.power(VariablePowers.fixedPart(exponent)),
                    powers.times(VariablePowers.raising(base.dimension, exponent)));
        }
        return new Checked(of(call, inner.stream().map(Checked::dimension).toList()), powers);
    }

    /** The dimension of a call whose arguments have the given dimensions. */
    public static Dimension of(Call call, List<Dimension> inner) {
        return switch (call.operator()) {
            case ADD, SUBTRACT, MIN, MAX -> common(call, inner, 0);
            case MULTIPLY -> inner.get(0).times(inner.get(1));
            case DIVIDE -> inner.get(0).over(inner.get(1));
            case NEGATE, ABS, DECIMAL -> inner.get(0);
            case SQRT -> inner.get(0).power(0.5);
            case POWER -> power(call, inner);
            case LESS, AT_MOST -> {
                common(call, inner, 0);
                yield Dimension.NONE;
            }
            case IF -> {
                pure(call, inner.subList(0, 1));
                yield common(call, inner, 1);
            }
            case AND, OR, NOT, EXP, LN, LOG10, SIN, COS, TANH -> pure(call, inner);
            case TAN, ASIN, ACOS, ATAN, SINH, COSH, FLOOR, CEIL, FACTORIAL -> pure(call, inner);
        };
    }

    private static Dimension common(Call call, List<Dimension> inner, int first) {
        Dimension a = inner.get(first);
        Dimension b = inner.get(first + 1);
        boolean secondIsZero = call.argument(first + 1).equals(Constant.ZERO);
        // A product with a zero factor is a zero too, but one that knows its dimension.
        if (call.argument(first).equals(Constant.ZERO) && !(secondIsZero && b.equals(Dimension.NONE))) {
            return b;
        }
        if (a.equals(b) || secondIsZero) {
            return a;
        }
        throw new InputException(
                "'" + call.operator().symbol() + "' joins " + describe(call.argument(first), a) + " and "
                        + describe(call.argument(first + 1), b) + ".",
                a.untagged().equals(b.untagged())
                        ? "They count or weigh different things. Convert one with a factor, such as 1.42 [gCOD/g]."
                        : "Give both the same dimension; a number takes its unit in brackets, as in 2 [g/L].");
    }

    private static Dimension pure(Call call, List<Dimension> inner) {
        for (int i = 0; i < inner.size(); i++) {
            if (!inner.get(i).equals(Dimension.NONE)) {
                throw new InputException(
                        "'" + call.operator().symbol() + "' needs a pure number but is given "
                                + describe(call.argument(i), inner.get(i)) + ".",
                        "Divide it by a value of the same dimension, or compare it with one.");
            }
        }
        return Dimension.NONE;
    }

    private static Dimension power(Call call, List<Dimension> inner) {
        Expr exponent = call.argument(1);
        if (inner.get(1).equals(Dimension.NONE) && exponent.symbols().isEmpty()) {
            return inner.get(0).power(exponent.evaluate(symbol -> 0));
        }
        return pure(call, inner);
    }

    private static String describe(Expr term, Dimension dimension) {
        String text = term.depth() > LARGEST_QUOTED_DEPTH ? "a term" : Spelling.quote(term.toString());
        return text + " (" + dimension.inWords() + ")";
    }
}
