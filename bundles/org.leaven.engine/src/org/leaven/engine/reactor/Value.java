package org.leaven.engine.reactor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.leaven.engine.symbolic.CellExpression;
import org.leaven.engine.symbolic.ConstantFolding;
import org.leaven.engine.symbolic.Derivation;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.DimensionCheck;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;

/**
 * A symbolic value with a dimension: a scalar, or one number for each of some cells. Operations work cell by cell,
 * and a scalar goes with any number of cells. Whatever stays constant during the run is worked out at once.
 *
 * <p>Its dimension has no tags: to a reactor, a gram of COD is a gram. Users' formulas are checked with them.
 */
public final class Value {
    /** A zero that fits any dimension in a sum or comparison. */
    public static final Value ZERO = new Value(Constant.ZERO, Dimension.NONE, 1);

    public static final Value ONE = new Value(Constant.ONE, Dimension.NONE, 1);

    private final Expr expression;
    private final Dimension dimension;
    private final int cells;

    /** For the engine. Reactors start from {@link #of}, from fields and from inputs. */
    public Value(Expr expression, Dimension dimension, int cells) {
        this.expression = expression;
        this.dimension = dimension.untagged();
        this.cells = cells;
    }

    /** Constants in SI units: one, or one for each cell. */
    public static Value of(Dimension dimension, double... si) {
        return new Value(new Slot.Data(si.clone()).from(new Derivation.Given(dimension)), dimension, si.length);
    }

    /** Pure numbers. */
    public static Value of(double... numbers) {
        return of(Dimension.NONE, numbers);
    }

    /** Applies an operator cell by cell. */
    public static Value apply(Operator operator, Value... arguments) {
        List<Expr> expressions = new ArrayList<>();
        List<Dimension> dimensions = new ArrayList<>();
        for (Value argument : arguments) {
            expressions.add(argument.expression);
            dimensions.add(argument.dimension);
        }
        Dimension result = DimensionCheck.of(new Call(operator, expressions), dimensions);
        return new Value(ConstantFolding.call(operator, expressions), result, commonCells(List.of(arguments)));
    }

    /** The number of cells that values have together. */
    public static int commonCells(Collection<Value> values) {
        int cells = 1;
        for (Value value : values) {
            if (cells > 1 && value.cells > 1 && value.cells != cells) {
                throw new IllegalArgumentException("Values of " + cells + " and " + value.cells + " cells are joined");
            }
            cells = Math.max(cells, value.cells);
        }
        return cells;
    }

    public Expr expression() {
        return expression;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** 1 for a scalar. */
    public int cells() {
        return cells;
    }

    /** Whether it stays the same throughout the run. */
    public boolean isConstant() {
        return ConstantFolding.isConstant(expression);
    }

    public Value plus(Value other) {
        return apply(Operator.ADD, this, other);
    }

    public Value minus(Value other) {
        return apply(Operator.SUBTRACT, this, other);
    }

    public Value times(Value other) {
        return apply(Operator.MULTIPLY, this, other);
    }

    public Value over(Value other) {
        return apply(Operator.DIVIDE, this, other);
    }

    public Value negated() {
        return apply(Operator.NEGATE, this);
    }

    /** The values of some cells, in any order and with repeats. */
    public Value at(int... chosen) {
        for (int cell : chosen) {
            Objects.checkIndex(cell, cells == 1 ? Integer.MAX_VALUE : cells);
        }
        return new Value(expression.substitute(symbol -> ((Slot) symbol).at(chosen)), dimension, chosen.length);
    }

    /** The values from cell {@code from} up to, but without, {@code to}. */
    public Value slice(int from, int to) {
        return at(IntStream.range(from, to).toArray());
    }

    /** The sum over the cells. Like every reduction it can be reported and can trigger events, but is no rate. */
    public Value sum() {
        return cells == 1 ? this : reduce(Slot.Reduction.SUM, dimension);
    }

    /** The weighted mean over the cells. */
    public Value mean(Value weights) {
        if (cells == 1) {
            return this;
        }
        Value each = weights.cells == 1 ? weights.at(new int[cells]) : weights;
        return times(each.over(each.sum())).sum();
    }

    /** The largest value of any cell. */
    public Value max() {
        return reduce(Slot.Reduction.MAX, dimension);
    }

    /** Any scalar function of the cells' values. It must not keep or change the array, and threads may share it. */
    public Value reduce(ToDoubleFunction<double[]> function, Dimension result) {
        return reduce(List.of(this), function, result);
    }

    /** As {@link #reduce(ToDoubleFunction, Dimension)}, of the cells of several values in a row. */
    public static Value reduce(List<Value> parts, ToDoubleFunction<double[]> function, Dimension result) {
        List<CellExpression> inner = parts.stream()
                .map(part -> new CellExpression(part.expression, part.dimension, part.cells))
                .toList();
        boolean constant = parts.stream().allMatch(Value::isConstant);
        return new Value(
                constant ? ConstantFolding.reduce(inner, function) : new Slot.Reduction(inner, function), result, 1);
    }
}
