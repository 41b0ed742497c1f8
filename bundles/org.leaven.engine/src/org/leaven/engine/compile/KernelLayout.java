package org.leaven.engine.compile;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.leaven.engine.symbolic.RunNumbers;
import org.leaven.engine.symbolic.Slot;
import org.leaven.engine.symbolic.Solution;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.compile.Element;

/**
 * Where the numbers of some terms are, in the arrays of their kernel. Terms that differ only in their constants have
 * equal {@link #shape}s, so one kernel serves them all.
 */
public final class KernelLayout {
    /** The arrays. A kernel writes OUT and SLOPES. REDUCED holds the value of each of the {@link #reductions}. */
    static final int STATE = 0;

    static final int CONSTANTS = 1;
    static final int REGISTERS = 2;
    static final int REDUCED = 3;
    static final int OUT = 4;
    static final int SLOPES = 5;

    /** The numbers of each of the {@link #solutions}, cell after cell. */
    static final int SOLVED = 6;

    private static final int LITERAL = -1;
    private static final int ELEMENT = -2;
    private static final int TERM = -3;

    final List<Slot.Reduction> reductions = new ArrayList<>();
    /** Each with the position at which its numbers start. */
    final Map<Solution, Integer> solutions = new LinkedHashMap<>();

    final IntBuffer shape;

    private final List<SumTerm> terms;
    private final Map<Object, Integer> offsets = new HashMap<>();
    private final List<Slot.Data> derived = new ArrayList<>();
    private double[] constants = new double[32];
    private int used;
    private int[] code = new int[1024];
    private int length;

    /** @param size the number of places that the terms add to */
    KernelLayout(List<SumTerm> terms, int size) {
        this.terms = terms;
        IdentityHashMap<Expr, Integer> numbers = new IdentityHashMap<>(256);
        write(size);
        for (SumTerm term : terms) {
            int root = term.expression().fold(this::describe, numbers);
            write(TERM, root, term.targets().length);
            write(term.targets());
        }
        shape = IntBuffer.wrap(code, 0, length);
    }

    /** A node is numbered by where its description starts. */
    private Integer describe(Expr node, List<Integer> arguments) {
        int start = length;
        if (node instanceof Call call) {
            write(call.operator().ordinal());
            arguments.forEach(this::write);
        } else if (node instanceof Constant constant) {
            long bits = Double.doubleToLongBits(constant.value());
            write(LITERAL, (int) bits, (int) (bits >> Integer.SIZE));
        } else {
            Element element = element((Slot) node);
            write(ELEMENT, element.array(), element.positions().length);
            write(element.positions());
        }
        return start;
    }

    private void write(int... words) {
        if (length + words.length > code.length) {
            code = Arrays.copyOf(code, 2 * (length + words.length));
        }
        System.arraycopy(words, 0, code, length, words.length);
        length += words.length;
    }

    private Element element(Slot slot) {
        if (slot instanceof Slot.State state) {
            return new Element(STATE, state.index());
        } else if (slot instanceof Slot.Register register) {
            return new Element(REGISTERS, register.index());
        } else if (slot instanceof Slot.Data data) {
            int[] positions = new int[data.cells()];
            // A buffer's hash sees only the whole part of each number, which most constants of a network share.
            Object numbers = data.cells() == 1 ? Double.valueOf(data.values[0]) : DoubleBuffer.wrap(data.values);
            int first = offsets.computeIfAbsent(data.node != null ? data : numbers, key -> place(data));
            Arrays.setAll(positions, cell -> first + cell);
            return new Element(CONSTANTS, positions);
        } else if (slot instanceof Slot.Solved(Solution solution, int number, int[] chosen)) {
            solutions.putIfAbsent(solution, solvedSize());
            int first = Objects.requireNonNull(solutions.get(solution)) + number;
            return new Element(
                    SOLVED,
                    Arrays.stream(chosen)
                            .map(cell -> first + cell * solution.width())
                            .toArray());
        } else if (!reductions.contains(slot)) {
            reductions.add((Slot.Reduction) slot);
        }
        return new Element(REDUCED, reductions.indexOf(slot));
    }

    int solvedSize() {
        return solutions.keySet().stream()
                .mapToInt(one -> one.cells * one.width())
                .sum();
    }

    private int place(Slot.Data data) {
        if (used + data.cells() > constants.length) {
            constants = Arrays.copyOf(constants, 2 * (used + data.cells()));
        }
        System.arraycopy(data.values, 0, constants, used, data.cells());
        if (data.node != null) {
            derived.add(data);
        }
        used += data.cells();
        return used - data.cells();
    }

    /** The terms as expressions of elements. */
    List<SumTerm> placed() {
        IdentityHashMap<Expr, Expr> done = new IdentityHashMap<>();
        List<SumTerm> placed = new ArrayList<>();
        for (SumTerm term : terms) {
            placed.add(new SumTerm(
                    term.expression()
                            .<Expr>fold(
                                    (node, arguments) -> node instanceof Call call
                                            ? new Call(call.operator(), arguments)
                                            : node instanceof Slot slot ? element(slot) : node,
                                    done),
                    term.targets()));
        }
        return AlikeTerms.join(placed);
    }

    /** The arrays for one run. The caller adds the state and those that are written. */
    double[][] arrays(RunNumbers run) {
        double[][] arrays = new double[SOLVED + 1][];
        arrays[REGISTERS] = run.registers();
        arrays[CONSTANTS] = derived.isEmpty() ? constants : constants.clone();
        for (Slot.Data data : derived) {
            double[] values = data.in(run);
            System.arraycopy(values, 0, arrays[CONSTANTS], Objects.requireNonNull(offsets.get(data)), values.length);
        }
        return arrays;
    }
}
