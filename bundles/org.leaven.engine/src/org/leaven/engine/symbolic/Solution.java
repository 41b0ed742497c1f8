package org.leaven.engine.symbolic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.leaven.formula.Algebra;
import org.leaven.formula.Expr;

/**
 * An {@link ImplicitFunction} of some expressions, in each of some cells. It is solved before a kernel runs, which then sees
 * a result as r + sum of s (x - x0), with the slopes s and the inputs x0 as plain numbers. That has the right value, and
 * gives the Jacobian the right derivatives. Two are equal only if they are the same object.
 */
public final class Solution {
    public final List<CellExpression> inputs;
    public final int cells;

    public final ImplicitFunction function;

    public Solution(ImplicitFunction function, List<CellExpression> inputs) {
        this.function = function;
        this.inputs = List.copyOf(inputs);
        cells = inputs.stream().mapToInt(CellExpression::cells).max().orElse(1);
    }

    /** The same function of other expressions. */
    public Solution of(UnaryOperator<Expr> replacement) {
        return new Solution(
                function,
                inputs.stream()
                        .map(one ->
                                new CellExpression(replacement.apply(one.expression()), one.dimension(), one.cells()))
                        .toList());
    }

    /** How many numbers a cell has: the inputs, the results, and the slopes of each result. */
    public int width() {
        return inputs.size() + function.results() * (1 + inputs.size());
    }

    /** One of the results, in each cell. */
    public Expr result(int which) {
        int count = inputs.size();
        if (inputs.stream().allMatch(input -> ConstantFolding.isConstant(input.expression()))) {
            return constant(count + which, allCells());
        }
        Expr sum = new Slot.Solved(this, count + which, allCells());
        for (int i = 0; i < count; i++) {
            Expr input = inputs.get(i).expression();
            if (!ConstantFolding.isConstant(input)) {
                Expr slope = new Slot.Solved(this, count + function.results() + which * count + i, allCells());
                sum = Algebra.add(
                        sum, Algebra.multiply(slope, Algebra.subtract(input, new Slot.Solved(this, i, allCells()))));
            }
        }
        return sum;
    }

    private int[] allCells() {
        return IntStream.range(0, cells).toArray();
    }

    /** One of the numbers of some cells, where all inputs are constants. */
    public Expr constant(int number, int[] chosen) {
        return ConstantDependencies.derive(
                inputs.stream().map(CellExpression::expression).toList(), all -> {
                    CellSolver solver = new CellSolver();
                    double[] numbers = new double[width()];
                    return Arrays.stream(chosen)
                            .mapToDouble(cell -> {
                                solver.solve(i -> all[i][all[i].length == 1 ? 0 : cell], numbers, 0);
                                return numbers[number];
                            })
                            .toArray();
                });
    }

    /** Solves one cell after another, for one thread. */
    public final class CellSolver {
        private final double[] given = new double[inputs.size()];
        private final double[] results = new double[function.results()];
        private final double[][] slopes = new double[results.length][given.length];

        /** Writes the {@link Solution#width numbers} of a cell into an array, from a position on. */
        public void solve(IntToDoubleFunction input, double[] numbers, int from) {
            Arrays.setAll(given, input);
            function.solve(given, results, slopes);
            System.arraycopy(given, 0, numbers, from, given.length);
            System.arraycopy(results, 0, numbers, from + given.length, results.length);
            for (int i = 0; i < results.length; i++) {
                System.arraycopy(slopes[i], 0, numbers, from + results.length + (i + 1) * given.length, given.length);
            }
        }
    }
}
