package org.leaven.engine.organism;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.Name;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;

/** Rewrites formulas for people to read. Each number stays as it was written, as a {@link Name} with its unit. */
final class WrittenFormulas {
    private static final int SUM = 4;
    private static final int PRODUCT = 5;
    private static final int SIGN = 6;
    private static final int OPERAND = 8;

    private WrittenFormulas() {}

    static Expr parse(String text) {
        return FormulaParser.parse(text, WrittenFormulas::number);
    }

    static Expr number(Quantity quantity) {
        String digits = Numbers.format(quantity.value(), 15);
        return new Name(quantity.unit().symbol().isEmpty() ? digits : digits + " [" + quantity.unit() + "]");
    }

    static boolean isNumber(Symbol symbol) {
        return Character.isDigit(symbol.name().charAt(0)) || symbol.name().startsWith("-");
    }

    /** As {@link Expr#substitute}. A sum loses the terms that become {@link Constant#ZERO}, and nothing else is simplified. */
    static Expr substitute(Expr formula, Function<String, Expr> replacement) {
        return formula.<Expr>fold((node, parts) -> switch (node) {
            case Constant constant -> constant;
            case Symbol symbol -> isNumber(symbol) ? symbol : replacement.apply(symbol.name());
            case Call call ->
                parts.contains(Constant.ZERO) ? Algebra.call(call.operator(), parts) : new Call(call.operator(), parts);
        });
    }

    static Expr call(Operator operator, Expr... arguments) {
        return new Call(operator, List.of(arguments));
    }

    static Expr times(Expr formula, String name) {
        return without(formula, name, false).orElseGet(() -> call(Operator.MULTIPLY, formula, new Name(name)));
    }

    static Expr over(Expr formula, String name) {
        return without(formula, name, true).orElseGet(() -> call(Operator.DIVIDE, formula, new Name(name)));
    }

    /** A product without one factor above or below the line; empty if it has none such. */
    private static Optional<Expr> without(Expr formula, String name, boolean above) {
        if (!(formula instanceof Call call)
                || call.operator() != Operator.MULTIPLY && call.operator() != Operator.DIVIDE) {
            return Optional.empty();
        }
        Expr left = call.argument(0);
        Expr right = call.argument(1);
        boolean product = call.operator() == Operator.MULTIPLY;
        if (right.equals(new Name(name)) && above == product) {
            return Optional.of(left);
        } else if (left.equals(new Name(name)) && above) {
            return Optional.of(product ? right : call(Operator.DIVIDE, Constant.ONE, right));
        }
        return without(left, name, above)
                .map(rest -> call(call.operator(), rest, right))
                .or(() -> without(right, name, above == product).map(rest -> call(call.operator(), left, rest)));
    }

    static String text(Expr formula) {
        return switch (formula) {
            case Constant constant -> constant.value() == Math.PI ? "pi" : Numbers.format(constant.value(), 17);
            case Symbol symbol -> symbol.name();
            case Call call -> text(call);
        };
    }

    private static String text(Call call) {
        String symbol = call.operator().symbol();
        int own = precedence(call);
        if (call.operator().isFunction()) {
            return call.arguments().stream()
                    .map(WrittenFormulas::text)
                    .collect(Collectors.joining(", ", symbol + "(", ")"));
        } else if (call.operator().arity() == 1) {
            return (own == SIGN ? symbol : symbol + " ") + text(call.argument(0), own == SIGN ? PRODUCT + 1 : own);
        } else if (call.operator() == Operator.POWER) {
            return text(call.argument(0), OPERAND) + symbol + text(call.argument(1), OPERAND);
        }
        return text(call.argument(0), own < SUM ? own + 1 : own) + " " + symbol + " " + text(call.argument(1), own + 1);
    }

    private static String text(Expr part, int least) {
        return precedence(part) < least ? "(" + text(part) + ")" : text(part);
    }

    private static int precedence(Expr formula) {
        if (!(formula instanceof Call call)) {
            return text(formula).startsWith("-") ? SIGN : OPERAND;
        }
        return switch (call.operator()) {
            case OR -> 0;
            case AND -> 1;
            case NOT -> 2;
            case LESS, AT_MOST -> 3;
            case ADD, SUBTRACT -> SUM;
            case MULTIPLY, DIVIDE -> PRODUCT;
            case NEGATE -> SIGN;
            case POWER -> SIGN + 1;
            default -> OPERAND;
        };
    }
}
