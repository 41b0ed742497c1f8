package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.CellExpression;
import org.leaven.engine.symbolic.ConstantFolding;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;

/** The layout of the state vector and of the registers, and their content at time 0. */
public final class StateLayout {
    /** The most states in a run. */
    static final int MOST_STATES = 100_000;

    /** State 0 is the time. */
    static final Value TIME = new Value(new Slot.State(new int[] {0}), Dimension.TIME, 1);

    /** The states that only add something up, such as the integral of an output, and so need never come to rest. */
    public final BitSet accumulators = new BitSet();

    /** The states that are volumes. The fields in those are amounts over the volume at the start. */
    public final BitSet volumes = new BitSet();

    /** By state, what a state that is only a change is a change from. */
    public final Map<Integer, Double> offsets = new HashMap<>();

    private final List<Block> blocks = new ArrayList<>();

    private double[] initial = new double[0];
    private double[] typical = new double[0];
    private double[] registers = new double[0];
    private int totals;
    private final Place place;

    /** States that belong together. */
    public record Block(String label, int first, int count) {}

    /** @param place what to blame for too many states */
    StateLayout(Place place) {
        this.place = place;
        states("time", new double[1], Double.POSITIVE_INFINITY);
    }

    /** Adds states. An infinite {@code magnitude} keeps them out of the error control. */
    Slot.State states(String label, double[] values, double magnitude) {
        int first = initial.length;
        int end = first + values.length;
        if (end > MOST_STATES) {
            throw new ProblemException(
                    place,
                    "The design needs more than " + MOST_STATES + " states.",
                    "Use a coarser mesh or fewer species.");
        }
        totals = 0;
        blocks.add(new Block(label, first, values.length));
        initial = Arrays.copyOf(initial, end);
        typical = Arrays.copyOf(typical, end);
        System.arraycopy(values, 0, initial, first, values.length);
        Arrays.fill(typical, first, end, magnitude);
        return new Slot.State(IntStream.range(first, end).toArray());
    }

    /** Adds states that start at 0, and that no rate reads. They are cheapest behind all others. */
    public int[] totals(String label, int count) {
        int before = totals;
        int[] states =
                states(label, new double[count], Double.POSITIVE_INFINITY).index();
        totals = before + count;
        return states;
    }

    /** How many of the last states are totals. */
    public int totals() {
        return totals;
    }

    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    /** The end of each block of states, up to the totals. */
    public int[] fields() {
        return blocks.stream()
                .mapToInt(block -> block.first + block.count)
                .filter(end -> end <= initial.length - totals)
                .toArray();
    }

    Slot.Register register(double value) {
        registers = Arrays.copyOf(registers, registers.length + 1);
        registers[registers.length - 1] = value;
        return new Slot.Register(registers.length - 1);
    }

    /** The live initial registers. The array is replaced when one is added. */
    public double[] registers() {
        return registers;
    }

    /** The live initial state. */
    public double[] initial() {
        return initial;
    }

    public double[] typical() {
        return typical;
    }

    /** The constant that a value is at time 0. */
    Expr atStart(Value value) {
        return atStart(value.expression());
    }

    private Expr atStart(Expr expression) {
        return ConstantFolding.isConstant(expression)
                ? expression
                : ConstantFolding.substitute(
                        expression,
                        symbol -> switch ((Slot) symbol) {
                            case Slot.Data data -> data;
                            case Slot.Driven driven -> atStart(driven.start);
                            case Slot.Comparison comparison -> atStart(comparison.call());
                            case Slot.Register register -> new Slot.Data(registers[register.index()]);
                            case Slot.State states ->
                                new Slot.Data(Arrays.stream(states.index())
                                        .mapToDouble(i -> initial[i])
                                        .toArray());
                            case Slot.Reduction reduction -> atStart(reduction);
                            case Slot.Solved solved ->
                                solved.solution().of(this::atStart).constant(solved.number(), solved.chosen());
                        },
                        new IdentityHashMap<>());
    }

    private Expr atStart(Slot.Reduction reduction) {
        List<CellExpression> parts = reduction.parts().stream()
                .map(part -> new CellExpression(atStart(Values.of(part)), part.dimension(), part.cells()))
                .toList();
        return ConstantFolding.reduce(parts, reduction.function());
    }

    /** What messages call a state. */
    public String label(int state) {
        Block block = blocks.stream()
                .filter(one -> state < one.first + one.count)
                .findFirst()
                .orElseThrow();
        return "'" + block.label + "'"
                + (block.count == 1 ? "" : " (cell " + (state - block.first + 1) + " of " + block.count + ")");
    }
}
