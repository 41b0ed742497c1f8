package org.leaven.engine.reactor;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.SpeciesSpec;

/** The rates of all processes in some cells. */
public interface Rates {
    /** The net production of a species, in its own dimension per time. */
    Value of(SpeciesSpec species);

    /** The heat released, per volume or per mass of solid, as the species are. Empty if no process declares any. */
    Optional<Value> heat();

    /** These rates with each process multiplied by a pure number. */
    Rates scaled(Function<ProcessSpec, Value> factor);

    /** The rates of some of the processes. */
    default Rates only(Predicate<ProcessSpec> chosen) {
        return scaled(process -> chosen.test(process) ? Value.ONE : Value.ZERO);
    }

    /** The oxygen uptake that an organism would have if nothing limited it, if it declares that. */
    Optional<Value> oxygenDemand(String organism);

    /** How well fed an organism is, from 0 to 1, if it declares that. */
    Optional<Value> activity(String organism);

    /**
     * Offers the organisms' definitions and process rates as series: their means over these cells. A further call adds the
     * process rates of other cells, on the size of the first. {@link Liquid#react} calls it.
     *
     * @param size of each cell
     */
    void report(Value size);
}
