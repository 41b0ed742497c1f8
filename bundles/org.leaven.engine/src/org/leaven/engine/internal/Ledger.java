package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Arithmetic;
import org.leaven.formula.units.Dimension;

/**
 * The balance of one conserved quantity. What is supplied, removed and produced is integrated beside the fields, and
 * must add up to the change in what they hold.
 */
final class Ledger {
    /** The headings under which a rate is booked. */
    enum Heading {
        SUPPLIED,
        REMOVED,
        PRODUCED
    }

    final String id;
    final Dimension dimension;

    private final Memory memory;
    private final int[] totals;
    private final List<Value> holdings = new ArrayList<>();
    private double smallest;

    Ledger(String id, Dimension dimension, Memory memory) {
        this.id = id;
        this.dimension = dimension;
        this.memory = memory;
        totals = memory.states(id, new double[Heading.values().length], Double.POSITIVE_INFINITY)
                .index();
    }

    /** @param negligible an amount of this field beside which an imbalance is judged when all else is zero */
    void hold(Value amount, double negligible) {
        holdings.add(amount.sum());
        smallest += negligible;
    }

    int state(Heading heading) {
        return totals[heading.ordinal()];
    }

    Value total(Heading heading) {
        return new Value(new Slot.State(new int[] {state(heading)}), dimension, 1);
    }

    double held(double[] state) {
        return holdings.stream()
                .mapToDouble(holding -> memory.evaluate(holding, state)[0])
                .sum();
    }

    /** The imbalance, relative to the largest item. */
    double error(double heldAtStart, double[] state) {
        double held = held(state);
        double supplied = state[state(Heading.SUPPLIED)];
        double removed = state[state(Heading.REMOVED)];
        double produced = state[state(Heading.PRODUCED)];
        double largest = DoubleStream.of(heldAtStart, held, supplied, removed, produced, smallest)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return Arithmetic.divide(Math.abs(held - heldAtStart - supplied + removed - produced), largest);
    }
}
