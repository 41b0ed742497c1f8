package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Symbol;

/** Compiled values that are read off the state, side by side in one array. Their reductions are worked out first. */
final class Probe {
    private final Memory memory;
    private final Program program;
    private final double[] out;
    private final List<Reducer> reducers = new ArrayList<>();
    private final @Nullable Probe inner;

    private record Reducer(ToDoubleFunction<double[]> function, double[] cells, int offset) {}

    Probe(List<Value> values, Memory memory, Caches caches) {
        this.memory = memory;
        List<Term> terms = new ArrayList<>();
        Set<Slot.Reduction> reductions = new LinkedHashSet<>();
        int size = 0;
        for (Value value : values) {
            terms.add(new Term(
                    value.expression(),
                    IntStream.range(size, size + value.cells()).toArray()));
            size += value.cells();
            for (Symbol symbol : value.expression().symbols()) {
                if (symbol instanceof Slot.Reduction reduction && reductions.add(reduction)) {
                    reducers.add(new Reducer(
                            reduction.function(), new double[reduction.of().cells()], memory.offset(reduction)));
                }
            }
        }
        out = new double[size];
        program = new Program(terms, memory, caches);
        inner = reductions.isEmpty()
                ? null
                : new Probe(reductions.stream().map(Slot.Reduction::of).toList(), memory, caches);
    }

    /** The returned array is overwritten by the next call. */
    double[] read(double[] state) {
        Probe cells = inner;
        if (cells != null) {
            double[] all = cells.read(state);
            int from = 0;
            for (Reducer reducer : reducers) {
                System.arraycopy(all, from, reducer.cells, 0, reducer.cells.length);
                from += reducer.cells.length;
                memory.parameters()[reducer.offset] = reducer.function.applyAsDouble(reducer.cells);
            }
        }
        program.run(state, out);
        return out;
    }
}
