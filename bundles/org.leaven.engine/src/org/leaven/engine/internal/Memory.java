package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;

/** The layout and content of one run's state vector and parameter array. */
final class Memory {
    /** The most states in a run. */
    static final int MOST_STATES = 100_000;

    /** State 0 is the time. */
    static final Value TIME = new Value(new Slot.State(new int[] {0}), Dimension.TIME, 1);

    private final List<Block> blocks = new ArrayList<>();
    private final Map<Slot, Integer> offsets = new HashMap<>();
    private double[] initial = new double[0];
    private double[] typical = new double[0];
    private double[] parameters = new double[64];
    private int used;

    /** States that belong together. */
    private record Block(String label, int first, int count) {}

    Memory() {
        states("time", new double[1], Double.POSITIVE_INFINITY);
    }

    /** Adds states. An infinite {@code magnitude} keeps them out of the error control. */
    Slot.State states(String label, double[] values, double magnitude) {
        int first = initial.length;
        int end = first + values.length;
        if (end > MOST_STATES) {
            throw new InputException(
                    "The design needs more than " + MOST_STATES + " states.", "Use a coarser mesh or fewer species.");
        }
        blocks.add(new Block(label, first, values.length));
        initial = Arrays.copyOf(initial, end);
        typical = Arrays.copyOf(typical, end);
        System.arraycopy(values, 0, initial, first, values.length);
        Arrays.fill(typical, first, end, magnitude);
        return new Slot.State(IntStream.range(first, end).toArray());
    }

    Slot.Register register(double value) {
        int index = reserve(1);
        parameters[index] = value;
        return new Slot.Register(index);
    }

    private int reserve(int count) {
        if (used + count > parameters.length) {
            parameters = Arrays.copyOf(parameters, 2 * (used + count));
        }
        used += count;
        return used - count;
    }

    /** Where a slot that is no state starts in the parameter array. */
    int offset(Slot slot) {
        if (slot instanceof Slot.Register register) {
            return register.index();
        }
        return offsets.computeIfAbsent(slot, key -> {
            int offset = reserve(slot.cells());
            if (slot instanceof Slot.Data data) {
                System.arraycopy(data.values(), 0, parameters, offset, data.cells());
            }
            return offset;
        });
    }

    /** The live array. It is replaced while slots are still being placed. */
    double[] parameters() {
        return parameters;
    }

    /** The live initial state. */
    double[] initial() {
        return initial;
    }

    double[] typical() {
        return typical;
    }

    /** Interprets a value in a given state. This is for the odd evaluation, where compiling would not pay. */
    double[] evaluate(Value value, double[] state) {
        Expr constant = Folding.substitute(
                value.expression(),
                symbol -> switch ((Slot) symbol) {
                    case Slot.Data data -> data;
                    case Slot.Register register -> new Slot.Data(new double[] {parameters[register.index()]});
                    case Slot.State states ->
                        new Slot.Data(Arrays.stream(states.index())
                                .mapToDouble(i -> state[i])
                                .toArray());
                    case Slot.Reduction reduction ->
                        new Slot.Data(
                                new double[] {reduction.function().applyAsDouble(evaluate(reduction.of(), state))});
                },
                new IdentityHashMap<>());
        return Folding.numbers(constant, value.cells());
    }

    /** What messages call a state. */
    String label(int state) {
        Block block = blocks.stream()
                .filter(one -> state < one.first + one.count)
                .findFirst()
                .orElseThrow();
        return "'" + block.label + "'"
                + (block.count == 1 ? "" : " (cell " + (state - block.first + 1) + " of " + block.count + ")");
    }
}
