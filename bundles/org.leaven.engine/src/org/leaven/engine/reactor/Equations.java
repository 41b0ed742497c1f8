package org.leaven.engine.reactor;

import java.util.Arrays;
import java.util.Optional;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.SpeciesSpec;

/** The system of equations that a reactor builds for one run. All values are in SI units. */
public interface Equations extends Scope {
    Inputs inputs();

    Kinetics kinetics();

    Outputs outputs();

    Streams streams();

    /** Empty unless the reactor is a unit of a plant, and declares outlets. */
    Optional<Ports> ports();

    /** Empty unless the design has a gas phase. */
    Optional<Headspace> headspace();

    /** Names a formula for later ones. {@code describe} and reports show it. */
    Value define(String name, String formula);

    /** Names a value for later formulas. */
    Value define(String name, Value value);

    /** The value in each cell at time 0. Use it to choose a mesh or to check an input. */
    double[] initially(Value value);

    /**
     * The concentration of a species in some cells. It counts in the mass balance of the species.
     *
     * @param size of each cell: the volume, or whatever the concentration is taken on. It may vary in time.
     */
    Field field(SpeciesSpec species, String label, Value size, Value initial);

    /** A concentration that is prescribed. What it takes to hold it counts as supplied. */
    Field held(SpeciesSpec species, Value size, Value concentration);

    /**
     * A conserved quantity that is no species, such as heat. Fields with the same {@code balance} share one.
     *
     * @param typical a magnitude of the field, which sets its absolute tolerance
     */
    Field field(String balance, String label, Value size, Value initial, double typical);

    /** A state that is in no balance, such as a volume. Its size is 1, so rates are its time derivative. */
    Field state(String label, Value initial, double typical);

    /**
     * In each cell, the sum of a value over that cell and all before it, such as the velocity that growth causes. Unlike
     * {@link Value#sum} it may stand in a rate. It is a state that follows the sum within a billionth of the duration,
     * which keeps the Jacobian banded and needs a stiff integrator.
     *
     * @param typical a magnitude of the sum, which sets its absolute tolerance
     */
    default Value runningTotal(String label, Value parts, double typical) {
        double[] start = initially(parts).clone();
        Arrays.parallelPrefix(start, Double::sum);
        Field total = state(label, Value.of(parts.dimension(), start), typical);
        Value lag = Value.of(Dimension.TIME, 1e-9 * inputs().constant("duration"));
        total.react(parts.minus(total.value()).over(lag));
        if (start.length > 1) {
            total.slice(1, start.length)
                    .react(total.value().slice(0, start.length - 1).over(lag));
        }
        return total.value();
    }

    /** A switch or a level that only events change. */
    Variable variable(Value initial);

    /** An event at each moment the scalar condition turns true, and at time 0 if it holds then. */
    Trigger when(Value condition);

    /** An event at a time and then at intervals, which may be infinite. */
    Trigger at(double first, double interval);

    /** Sets the relative tolerance for designs that give none. A spatial model needs no more than its mesh gives. */
    void suggestTolerance(double relative);

    /** The relative tolerance of the run. A switch that is smoothed should be at least ten times wider. */
    double tolerance();
}
