package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Dimension;

/**
 * The balance of one conserved quantity. What is supplied, removed and produced is integrated beside the fields, and
 * must add up to the change in what they hold. In a plant each unit has its balances, and the whole has one for each species.
 */
public final class Balance {
    /** The headings under which a rate is booked. The last two are for the streams and transfers within a plant. */
    public enum Heading {
        SUPPLIED,
        REMOVED,
        PRODUCED,
        INFLOW,
        OUTFLOW
    }

    /** The totals that are shown. For a unit, the first two include its inflow and its outflow. */
    public static final List<Heading> SHOWN = List.of(Heading.SUPPLIED, Heading.REMOVED, Heading.PRODUCED);

    public final String id;
    public final Dimension dimension;

    /** Whether what it holds follows from a rule that does not conserve it. */
    public boolean isAssumed;

    /** For the whole of a plant: the balances of its units, and those of its influents and effluents, which hold nothing. */
    public final List<Balance> units = new ArrayList<>();

    final List<Balance> ends = new ArrayList<>();

    private final List<Booking> bookings = new ArrayList<>();
    private final Set<Heading> needed = EnumSet.noneOf(Heading.class);
    private final Map<Heading, Integer> totals = new EnumMap<>(Heading.class);
    private final List<Runnable> onceClosed = new ArrayList<>();
    private Value held = Value.ZERO;
    private double smallest;

    private record Booking(Heading heading, Expr rate, int cells) {}

    /** @param complete whether a total that is shown has a state even if nothing is booked on it */
    Balance(String id, Dimension dimension, boolean complete) {
        this.id = id;
        this.dimension = dimension;
        needed.addAll(complete ? SHOWN : List.of());
    }

    /** The balance of a species in a whole plant. */
    public static Balance ofPlant(String id, List<Balance> units) {
        Balance whole = new Balance(id, units.getFirst().dimension, false);
        whole.units.addAll(units);
        units.forEach(unit -> whole.hold(unit.held, unit.smallest));
        return whole;
    }

    /** Books what an influent supplies to the whole plant, or what an effluent removes. */
    public void addEnd(String name, Heading heading, Value rate) {
        ends.add(new Balance(name + "." + id, dimension, false));
        ends.getLast().book(heading, rate.expression(), 1);
    }

    /** @param negligible an amount of this field beside which an imbalance is judged when all else is zero */
    void hold(Value amount, double negligible) {
        held = held.plus(amount.sum());
        smallest += negligible;
    }

    void book(Heading heading, Expr rate, int cells) {
        needed.add(heading);
        bookings.add(new Booking(heading, rate, cells));
    }

    /** Makes room for what events supply and remove. */
    void allowJumps() {
        needed.addAll(List.of(Heading.SUPPLIED, Heading.REMOVED));
    }

    /** Has an event move an amount from one total to another. */
    void rebook(EventDefinition event, Heading from, Heading to, Value amount) {
        needed.addAll(List.of(from, to));
        onceClosed.add(() -> {
            event.set(asField(from), asField(from).value().minus(amount));
            event.set(asField(to), asField(to).value().plus(amount));
        });
    }

    private Field asField(Heading heading) {
        int[] state = {state(heading)};
        return new FieldCells(
                List.of(), null, state, new Value(new Slot.State(state), dimension, 1), Value.ONE, Value.ONE);
    }

    /** Gives the totals their states and their rates, once everything is booked. */
    void close(StateLayout stateLayout, List<SumTerm> terms) {
        ends.forEach(end -> end.close(stateLayout, terms));
        int[] states = needed.isEmpty() ? new int[0] : stateLayout.totals(id, needed.size());
        needed.forEach(heading -> totals.put(heading, states[totals.size()]));
        for (Booking booking : bookings) {
            int[] targets = new int[booking.cells];
            Arrays.fill(targets, state(booking.heading));
            terms.add(new SumTerm(booking.rate, targets));
        }
        onceClosed.forEach(Runnable::run);
    }

    boolean has(Heading heading) {
        return totals.containsKey(heading);
    }

    int state(Heading heading) {
        return Objects.requireNonNull(totals.get(heading));
    }

    /** The states that add up to one of the totals that are shown. */
    private IntStream states(Heading heading) {
        Heading within =
                heading == Heading.SUPPLIED ? Heading.INFLOW : heading == Heading.REMOVED ? Heading.OUTFLOW : heading;
        return IntStream.concat(
                EnumSet.of(heading, within).stream().filter(this::has).mapToInt(this::state),
                Stream.concat(units.stream(), ends.stream())
                        .filter(part -> part.has(heading))
                        .mapToInt(part -> part.state(heading)));
    }

    Value total(Heading heading) {
        int[] states = states(heading).toArray();
        return states.length == 0
                ? Value.of(dimension, 0)
                : new Value(new Slot.State(states), dimension, states.length).sum();
    }

    /** A total that is shown, or its rate, from an array like the state. */
    public double total(Heading heading, double[] numbers) {
        return states(heading).mapToDouble(state -> numbers[state]).sum();
    }

    public boolean isNegligible(double amount) {
        return amount < smallest;
    }

    /** What all fields hold together. */
    public Value held() {
        return held;
    }

    /** What it holds beyond what the totals account for. */
    public double imbalance(double heldAtStart, double heldNow, double[] state) {
        return heldNow
                - heldAtStart
                - total(Heading.SUPPLIED, state)
                + total(Heading.REMOVED, state)
                - total(Heading.PRODUCED, state);
    }

    /**
     * The largest item, against which an imbalance is judged.
     *
     * @param peaks the largest magnitude that each total has had, since what is made may be used up again
     */
    public double largestItem(double heldAtStart, double heldNow, double[] state, double[] peaks) {
        double largest = Math.max(
                Math.max(smallest, total(Heading.PRODUCED, peaks)), Math.max(Math.abs(heldAtStart), Math.abs(heldNow)));
        for (Heading heading : SHOWN) {
            largest = Math.max(largest, Math.abs(total(heading, state)));
        }
        return largest;
    }
}
