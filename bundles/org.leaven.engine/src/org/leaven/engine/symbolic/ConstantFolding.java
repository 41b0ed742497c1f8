package org.leaven.engine.symbolic;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;

/** Builds expressions of slots, and works out at once whatever depends on data alone. Kernels get only the rest. */
public final class ConstantFolding {
    private ConstantFolding() {}

    public static boolean isConstant(Expr expression) {
        return expression instanceof Constant || expression instanceof Slot.Data;
    }

    /** The value of a constant expression in each cell. It pins the settings that those follow from. */
    public static double[] numbers(Expr constant, int cells) {
        return spread(ConstantDependencies.reveal(constant), cells);
    }

    private static double[] spread(double[] values, int cells) {
        double[] numbers = Arrays.copyOf(values, cells);
        if (values.length == 1) {
            Arrays.fill(numbers, values[0]);
        }
        return numbers;
    }

    /** A scalar function of constants' cells. Any but the sum may be a reactor's own code, which then sees the numbers. */
    public static Expr reduce(List<CellExpression> constants, ToDoubleFunction<double[]> function) {
        if (function != Slot.Reduction.SUM) {
            return new Slot.Data(function.applyAsDouble(constants.stream()
                    .flatMapToDouble(part -> Arrays.stream(numbers(part.expression(), part.cells())))
                    .toArray()));
        }
        CellExpression summed = constants.getFirst();
        Slot.Data sum = ConstantDependencies.derive(List.of(summed.expression()), all ->
                new double[] {function.applyAsDouble(spread(all[0], summed.cells()))});
        return sum.from(new Derivation.StartOf(new Slot.Reduction(constants, function), summed.dimension()));
    }

    public static Expr call(Operator operator, List<Expr> arguments) {
        int cells = 0;
        boolean constant = true;
        for (Expr argument : arguments) {
            constant &= isConstant(argument);
            cells = Math.max(cells, argument instanceof Slot.Data data ? data.cells() : 0);
        }
        if (cells == 0 || operator == Operator.MULTIPLY && arguments.contains(Constant.ZERO)) {
            return Algebra.call(operator, arguments);
        } else if (constant) {
            return apply(operator, arguments, cells);
        } else if (operator == Operator.MULTIPLY && (dropsTerm(arguments.get(0)) || dropsTerm(arguments.get(1)))) {
            arguments.stream().filter(ConstantFolding::isZero).forEach(ConstantFolding::markUsed);
            return Constant.ZERO;
        } else if (operator == Operator.IF
                && arguments.get(0) instanceof Slot.Data test
                && test.cells() == 1
                && !test.isSymbolic) {
            test.markUsed();
            return arguments.get(isZero(test) ? 2 : 1);
        } else if (operator == Operator.DIVIDE && arguments.get(1) instanceof Slot.Data divisor) {
            Slot.Data inverse = apply(operator, List.of(Constant.ONE, divisor), cells);
            if (allSigns(inverse, Double::isFinite)) {
                return Algebra.multiply(arguments.get(0), inverse);
            }
        }
        return Algebra.call(operator, arguments);
    }

    private static Slot.Data apply(Operator operator, List<Expr> arguments, int cells) {
        boolean vanishes = operator == Operator.MULTIPLY && (isZero(arguments.get(0)) || isZero(arguments.get(1)));
        List<Expr> deciding =
                vanishes ? arguments.stream().filter(ConstantFolding::isZero).toList() : arguments;
        return ConstantDependencies.derive(arguments, deciding, numbers -> {
                    double[] values = new double[cells];
                    for (int i = 0; i < cells; i++) {
                        int cell = i;
                        values[i] =
                                operator.apply(argument -> numbers[argument][numbers[argument].length == 1 ? 0 : cell]);
                    }
                    return values;
                })
                .from(new Derivation.Applied(operator, arguments));
    }

    private static boolean dropsTerm(Expr factor) {
        return isZero(factor) && !((Slot.Data) factor).isSymbolic;
    }

    /** Notes that a constant has an effect on the run. */
    public static void markUsed(Expr constant) {
        if (constant instanceof Slot.Data data) {
            data.markUsed();
        }
    }

    private static boolean isZero(Expr expression) {
        return expression instanceof Slot.Data data && allSigns(data, sign -> sign == 0);
    }

    private static boolean allSigns(Slot.Data data, DoublePredicate test) {
        int cell = 0;
        while (cell < data.cells() && test.test(ConstantDependencies.sign(data, cell))) {
            cell++;
        }
        return cell == data.cells();
    }

    /** Replaces every symbol. Expressions that share {@code done} share their common parts. */
    public static Expr substitute(
            Expr expression, Function<Symbol, Expr> replacement, IdentityHashMap<Expr, Expr> done) {
        return expression.<Expr>fold(
                (node, arguments) -> switch (node) {
                    case Constant constant -> constant.value() == 0 ? Constant.ZERO : constant;
                    case Symbol symbol -> replacement.apply(symbol);
                    case Call call -> call(call.operator(), arguments);
                },
                done);
    }
}
