package org.leaven.engine.compile;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.CellExpression;
import org.leaven.engine.symbolic.Slot;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Call;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.units.Dimension;

/** The compiled code that works out some values from a state. Their reductions come first, from an inner kernel. */
public final class ValueKernel {
    final KernelLayout layout;
    final Kernel kernel;
    final int size;
    final List<Reducer> reducers = new ArrayList<>();
    final @Nullable ValueKernel inner;
    final @Nullable SolutionKernel solutions;

    /** A reduction other than a sum: its cells start at {@code from} in the inner kernel, and its value goes to {@code to}. */
    record Reducer(ToDoubleFunction<double[]> function, int from, int cells, int to) {}

    private ValueKernel(List<SumTerm> terms, int size, KernelCache kernels) {
        this.size = size;
        layout = new KernelLayout(terms, size);
        kernel = kernels.sums(layout, size);
        solutions = SolutionKernel.of(layout, kernels);
        List<SumTerm> parts = new ArrayList<>();
        int end = layout.reductions.size();
        for (int to = 0; to < layout.reductions.size(); to++) {
            Slot.Reduction reduction = layout.reductions.get(to);
            int from = end;
            for (CellExpression part : reduction.parts()) {
                int[] targets = new int[part.cells()];
                for (int i = 0; i < targets.length; i++) {
                    targets[i] = reduction.function() == Slot.Reduction.SUM ? to : end++;
                }
                parts.add(new SumTerm(part.expression(), targets));
            }
            if (end > from) {
                reducers.add(new Reducer(reduction.function(), from, end - from, to));
            }
        }
        inner = parts.isEmpty() ? null : new ValueKernel(parts, end, kernels);
    }

    /** A value that is too long for one method, such as the mean over an imported mesh, is worked out in parts. */
    static ValueKernel of(List<Value> values, KernelCache kernels) {
        try {
            return of(values, Value::expression, kernels);
        } catch (InputException tooLong) {
            IdentityHashMap<Expr, Part> done = new IdentityHashMap<>();
            return of(
                    values,
                    value -> value.cells() > 1
                            ? value.expression()
                            : value.expression().<Part>fold(Part::of, done).expression,
                    kernels);
        }
    }

    /** An expression whose long arguments have become sums of one cell, which the inner kernel works out. */
    private record Part(Expr expression, int operations) {
        private static final int LONGEST = 400;

        static Part of(Expr node, List<Part> arguments) {
            if (!(node instanceof Call call)) {
                return new Part(node, 0);
            }
            Expr whole = new Call(
                    call.operator(), arguments.stream().map(Part::expression).toList());
            int operations = 1 + arguments.stream().mapToInt(Part::operations).sum();
            return operations <= LONGEST
                    ? new Part(whole, operations)
                    : new Part(
                            new Slot.Reduction(
                                    List.of(new CellExpression(whole, Dimension.NONE, 1)), Slot.Reduction.SUM),
                            0);
        }
    }

    private static ValueKernel of(List<Value> values, Function<Value, Expr> expression, KernelCache kernels) {
        List<SumTerm> terms = new ArrayList<>();
        int size = 0;
        for (Value value : values) {
            terms.add(new SumTerm(
                    expression.apply(value),
                    IntStream.range(size, size + value.cells()).toArray()));
            size += value.cells();
        }
        return new ValueKernel(terms, size, kernels);
    }
}
