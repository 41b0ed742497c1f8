package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Arithmetic;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Dimension;

/**
 * The balance of one conserved quantity. What is supplied, removed and produced is integrated beside the fields, and
 * must add up to the change in what they hold.
 */
public final class Balance {
    /** The headings under which a rate is booked. */
    public enum Heading {
        SUPPLIED,
        REMOVED,
        PRODUCED
    }

    public final String id;
    final Dimension dimension;
    private final List<Booking> bookings = new ArrayList<>();
    private int[] totals = new int[0];
    private Value held = Value.ZERO;
    private double smallest;

    private record Booking(Heading heading, Expr rate, int cells) {}

    Balance(String id, Dimension dimension) {
        this.id = id;
        this.dimension = dimension;
    }

    /** @param negligible an amount of this field beside which an imbalance is judged when all else is zero */
    void hold(Value amount, double negligible) {
        held = held.plus(amount.sum());
        smallest += negligible;
    }

    void book(Heading heading, Expr rate, int cells) {
        bookings.add(new Booking(heading, rate, cells));
    }

    /** Gives the totals their states and their rates, once everything is booked. */
    void close(StateLayout stateLayout, List<SumTerm> terms) {
        totals = stateLayout.totals(id, Heading.values().length);
        for (Booking booking : bookings) {
            int[] targets = new int[booking.cells];
            Arrays.fill(targets, state(booking.heading));
            terms.add(new SumTerm(booking.rate, targets));
        }
    }

    public int state(Heading heading) {
        return totals[heading.ordinal()];
    }

    Value total(Heading heading) {
        return new Value(new Slot.State(new int[] {state(heading)}), dimension, 1);
    }

    public boolean isNegligible(double amount) {
        return amount < smallest;
    }

    /** What all fields hold together. */
    public Value held() {
        return held;
    }

    /**
     * The imbalance, relative to the largest item.
     *
     * @param peaks the largest magnitude that each total has had, since what is made may be used up again
     */
    public double error(double heldAtStart, double heldNow, double[] state, double[] peaks) {
        double supplied = state[state(Heading.SUPPLIED)];
        double removed = state[state(Heading.REMOVED)];
        double produced = state[state(Heading.PRODUCED)];
        double largest = Math.max(smallest, peaks[state(Heading.PRODUCED)]);
        for (double item : new double[] {heldAtStart, heldNow, supplied, removed, produced}) {
            largest = Math.max(largest, Math.abs(item));
        }
        return Arithmetic.divide(Math.abs(heldNow - heldAtStart - supplied + removed - produced), largest);
    }
}
