package org.leaven.engine.reactor;

import java.util.Optional;

/** The gas above the liquid, in a design that has one. The engine lets the volatile species cross, once the reactor is done. */
public interface Headspace {
    /** The dry gas at the inlet, as a volume per time at 0 degC and 1 atm; empty if none flows. */
    Optional<Value> normalFlow();

    /** The mole fraction of oxygen in dry gas at the reactor's pressure that would have the same partial pressure. */
    Value oxygenFraction();

    /** Takes oxygen from the gas, in moles per time for each cell. {@link Aeration#transfer} calls it. */
    void takeOxygen(Value rate);

    /** Gives the kLa of oxygen in each cell, where that is not what the name kLa stands for. */
    void useCoefficient(Value kLa);
}
