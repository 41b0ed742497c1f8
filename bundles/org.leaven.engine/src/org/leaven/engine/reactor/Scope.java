package org.leaven.engine.reactor;

/** Names for use in a reactor's formulas. */
public interface Scope {
    /** This scope with one more name. */
    Scope with(String name, Value value);

    /**
     * The value of a formula, in the language that users write. A name is looked up among those given to
     * {@link #with}, then those given to {@link Equations#define}, then as in {@link Inputs#value}; {@code time} is
     * the time.
     *
     * @throws InputException if the formula is malformed or its dimensions do not fit
     */
    Value formula(String text);
}
