package org.leaven.engine.reactor;

import java.util.stream.IntStream;

/**
 * A state with a value in each of some cells. What a cell holds is its value times its size, and every rate given
 * here is such an amount per time. Each rate is booked in the balance under its own heading.
 *
 * <p>A rate has one value for each cell, or one for all. A field of one cell takes a rate with many values as their
 * sum.
 */
public interface Field {
    Value value();

    Value size();

    /** Some of the cells, in any order and with repeats. */
    Field at(int... cells);

    /** The cells from {@code from} up to, but without, {@code to}. */
    default Field slice(int from, int to) {
        return at(IntStream.range(from, to).toArray());
    }

    /** The mean over the cells, weighted by their sizes. */
    default Value mean() {
        return value().mean(size());
    }

    /** Brings an amount per time in from outside the reactor. */
    void supply(Value rate);

    /** Takes an amount per time out of the reactor. */
    void remove(Value rate);

    /** Makes the quantity by reaction. This rate alone is per size: it is the time derivative that it causes. */
    void react(Value rate);

    /** Moves an amount per time from each cell to the matching cell of another field in the same balance. */
    void moveTo(Field other, Value rate);
}
