package org.leaven.engine.reactor;

import org.leaven.model.snapshot.SpeciesSpec;

/**
 * The streams of a plant, for a reactor whose Ecore class declares {@code outlets}, as a settler does. It keeps its volume, and
 * says for every species where it enters and what each outlet takes. A reactor with one {@link Liquid} and one way out needs none of this.
 */
public interface Ports {
    /** The flow of all streams that enter. */
    Value inflow();

    /** A species' concentration in their mixture. It is known only once all units are stated, so not {@link Equations#initially}. */
    Value inlet(SpeciesSpec species);

    /** The flow of all streams that leave by an outlet. */
    Value outflow(String outlet);

    /** Lets what the streams bring of a species enter one cell. */
    void enter(SpeciesSpec species, Field cell);

    /** Lets an outlet take a species from one cell, at a concentration. */
    void leave(String outlet, SpeciesSpec species, Field cell, Value concentration);

    /**
     * A concentration that follows from a rule which does not conserve the species. What the rule makes or loses is booked, as the metric
     * {@code imbalance.UNIT.SPECIES}. It must be the unit's only field of that species.
     */
    Field assumed(SpeciesSpec species, Value size, Value concentration);
}
