package org.leaven.engine.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.DimensionCheck;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;

/** Builds expressions of slots, and works out at once whatever depends on data alone. Kernels get only the rest. */
public final class Folding {
    private Folding() {}

    public static boolean isConstant(Expr expression) {
        return expression instanceof Constant || expression instanceof Slot.Data;
    }

    /** The value of a constant expression in each cell. */
    public static double[] numbers(Expr constant, int cells) {
        double[] numbers = new double[cells];
        for (int cell = 0; cell < cells; cell++) {
            numbers[cell] = number(constant, cell);
        }
        return numbers;
    }

    private static double number(Expr constant, int cell) {
        return constant instanceof Slot.Data data
                ? data.values()[data.cells() == 1 ? 0 : cell]
                : ((Constant) constant).value();
    }

    public static Expr call(Operator operator, List<Expr> arguments) {
        int cells = 0;
        boolean constant = true;
        for (Expr argument : arguments) {
            constant &= isConstant(argument);
            cells = Math.max(cells, argument instanceof Slot.Data data ? data.cells() : 0);
        }
        boolean zeroProduct = operator == Operator.MULTIPLY && arguments.contains(Constant.ZERO);
        if (constant && cells > 0 && !zeroProduct) {
            double[] values = new double[cells];
            for (int i = 0; i < cells; i++) {
                int cell = i;
                values[i] = operator.apply(argument -> number(arguments.get(argument), cell));
            }
            return new Slot.Data(values);
        } else if (operator == Operator.IF && arguments.get(0) instanceof Slot.Data test && test.cells() == 1) {
            return arguments.get(test.values()[0] != 0 ? 1 : 2);
        } else if (operator == Operator.DIVIDE && arguments.get(1) instanceof Slot.Data divisor) {
            double[] inverse =
                    Arrays.stream(divisor.values()).map(value -> 1 / value).toArray();
            if (Arrays.stream(inverse).allMatch(Double::isFinite)) {
                return Algebra.multiply(arguments.get(0), new Slot.Data(inverse));
            }
        }
        return Algebra.call(operator, arguments);
    }

    /** Replaces every symbol. Expressions that share {@code done} share their common parts. */
    static Expr substitute(Expr expression, Function<Symbol, Expr> replacement, IdentityHashMap<Expr, Expr> done) {
        return expression.<Expr>fold(
                (node, arguments) -> switch (node) {
                    case Constant constant -> constant.value() == 0 ? Constant.ZERO : constant;
                    case Symbol symbol -> replacement.apply(symbol);
                    case Call call -> call(call.operator(), arguments);
                },
                done);
    }

    /** A formula of names as a value, with its dimensions checked. */
    static Value bind(Expr formula, Function<String, Value> names) {
        Map<Symbol, Value> values = new HashMap<>();
        for (Symbol symbol : formula.symbols()) {
            values.put(symbol, names.apply(symbol.name()));
        }
        Dimension dimension =
                DimensionCheck.of(formula, symbol -> values.get(symbol).dimension());
        Expr bound = substitute(formula, symbol -> values.get(symbol).expression(), new IdentityHashMap<>());
        return new Value(bound, dimension, Value.commonCells(values.values()));
    }

    /** Whether the value has the dimension, or is the zero that fits any. */
    static boolean fits(Value value, Dimension dimension) {
        return value.dimension().equals(dimension) || Algebra.is(value.expression(), 0);
    }

    /** For mistakes in a reactor's own code. */
    static void require(Value value, Dimension dimension, String what) {
        if (!fits(value, dimension)) {
            throw new IllegalArgumentException(
                    what + " has " + value.dimension().inWords() + " in place of " + dimension.inWords());
        }
    }
}
