package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.compile.Kernel;

/** Compiled values that are read off the state, side by side in one array. Their reductions are worked out first. */
final class Probe {
    private final SlidingModes sliding;
    private final Kernel kernel;
    private final double[][] arrays;
    private final double[] out;
    private final @Nullable Probe inner;
    private final Reducer[] reducers;
    private final double[][] cells;

    /** A reduction other than a sum: its cells start at {@code from} in the inner probe, and its value goes to {@code to}. */
    private record Reducer(ToDoubleFunction<double[]> function, int from, int cells, int to) {}

    /** What the runs of one statement share. */
    static final class Plan {
        private final Layout layout;
        private final Kernel kernel;
        private final int size;
        private final List<Reducer> reducers = new ArrayList<>();
        private final @Nullable Plan inner;

        private Plan(List<Term> terms, int size, Caches caches) {
            this.size = size;
            layout = new Layout(terms, size);
            kernel = caches.sums(layout, size);
            List<Term> parts = new ArrayList<>();
            int end = layout.reductions.size();
            for (int to = 0; to < layout.reductions.size(); to++) {
                Slot.Reduction reduction = layout.reductions.get(to);
                int from = end;
                for (Value part : reduction.parts()) {
                    int[] targets = new int[part.cells()];
                    for (int i = 0; i < targets.length; i++) {
                        targets[i] = reduction.function() == Slot.Reduction.SUM ? to : end++;
                    }
                    parts.add(new Term(part.expression(), targets));
                }
                if (end > from) {
                    reducers.add(new Reducer(reduction.function(), from, end - from, to));
                }
            }
            inner = parts.isEmpty() ? null : new Plan(parts, end, caches);
        }

        static Plan of(List<Value> values, Caches caches) {
            List<Term> terms = new ArrayList<>();
            int size = 0;
            for (Value value : values) {
                terms.add(new Term(
                        value.expression(),
                        IntStream.range(size, size + value.cells()).toArray()));
                size += value.cells();
            }
            return new Plan(terms, size, caches);
        }
    }

    Probe(Plan plan, RunState run) {
        sliding = run.sliding;
        kernel = plan.kernel;
        arrays = plan.layout.arrays(run);
        out = new double[plan.size];
        arrays[Layout.OUT] = out;
        inner = plan.inner instanceof Plan parts ? new Probe(parts, run) : null;
        reducers = plan.reducers.toArray(new Reducer[0]);
        cells = new double[reducers.length][];
        Arrays.setAll(cells, i -> new double[reducers[i].cells]);
    }

    /** The returned array is overwritten by the next call. */
    double[] read(double[] state) {
        if (sliding.modes.isEmpty()) {
            return readOneSide(state);
        }
        double[] mean = new double[out.length];
        sliding.mean(state, () -> readOneSide(state), mean, true);
        return mean;
    }

    /** As {@link #read}, with each switch on the side that its register has. */
    double[] readOneSide(double[] state) {
        Probe parts = inner;
        if (parts != null) {
            double[] all = parts.readOneSide(state);
            for (int i = 0; i < reducers.length; i++) {
                System.arraycopy(all, reducers[i].from, cells[i], 0, cells[i].length);
                all[reducers[i].to] = reducers[i].function.applyAsDouble(cells[i]);
            }
            arrays[Layout.REDUCED] = all;
        }
        arrays[Layout.STATE] = state;
        kernel.run(arrays);
        return out;
    }
}
