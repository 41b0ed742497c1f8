package org.leaven.engine.reactor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.leaven.model.snapshot.SpeciesSpec;

/** The organisms of a design, without their names. */
public interface Kinetics {
    /** Every species, biomass included. */
    List<SpeciesSpec> species();

    default List<SpeciesSpec> biomass() {
        return species().stream().filter(SpeciesSpec::isBiomass).toList();
    }

    /** Those that are neither biomass nor carried by it. */
    default List<SpeciesSpec> dissolved() {
        return species().stream().filter(species -> !species.isInCells()).toList();
    }

    /** Refuses the design unless every species is a mass, an amount or a count per volume. */
    void requirePerVolume();

    /** The initial concentration, if the design gives one. */
    Optional<Value> initial(SpeciesSpec species);

    /** The concentration in the feed; zero unless given. */
    Value feed(SpeciesSpec species);

    /** The concentration at which the liquid is held, if it is. */
    Optional<Value> bulk(SpeciesSpec species);

    /** The concentration at which a biomass stops growing, if its organism declares one. */
    Optional<Value> maximum(SpeciesSpec species);

    /** The largest concentration that the design starts with or supplies, or a small stand-in if that is zero. */
    double typical(SpeciesSpec species);

    /**
     * The rates in cells with these concentrations. A process fades out as anything that it consumes runs out, so
     * no concentration is driven below zero.
     */
    Rates at(Function<SpeciesSpec, Value> concentrations, Value temperature);
}
