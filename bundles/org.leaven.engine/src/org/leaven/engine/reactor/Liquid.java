package org.leaven.engine.reactor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.leaven.model.snapshot.SpeciesSpec;

/** Well-mixed cells of liquid: a field and a series for each of some species, with feed and reaction. */
public final class Liquid {
    private final Equations equations;
    private final Value volume;
    private final List<Field> carried = new ArrayList<>();
    private final Map<SpeciesSpec, Field> fields = new LinkedHashMap<>();
    private final boolean hasStreams;

    /** A liquid with every species. Those without an initial value start at zero, but aerated oxygen at saturation. */
    public Liquid(Equations equations, Value volume, boolean aerated) {
        this(
                equations,
                volume,
                equations.kinetics().species(),
                species ->
                        aerated && Aeration.isOxygen(species) ? Aeration.saturation(equations, species) : Value.ZERO);
    }

    /**
     * @param volume of liquid in each cell
     * @param fallback the initial concentration where the design gives none
     */
    public Liquid(Equations equations, Value volume, List<SpeciesSpec> species, Function<SpeciesSpec, Value> fallback) {
        this.equations = equations;
        this.volume = volume;
        Kinetics kinetics = equations.kinetics();
        kinetics.requirePerVolume();
        for (SpeciesSpec one : species) {
            Field field = kinetics.bulk(one)
                    .map(held -> equations.held(one, volume, held))
                    .orElseGet(() -> equations.field(
                            one, one.id(), volume, kinetics.initial(one).orElseGet(() -> fallback.apply(one))));
            fields.put(one, field);
            carried.add(field);
        }
        hasStreams = equations.streams().attach(this);
    }

    public Value volume() {
        return volume;
    }

    public Set<SpeciesSpec> species() {
        return Collections.unmodifiableSet(fields.keySet());
    }

    public Field field(SpeciesSpec species) {
        return Objects.requireNonNull(fields.get(species), species.id());
    }

    public Value concentration(SpeciesSpec species) {
        return field(species).value();
    }

    /** Lets later flows carry a field that is no species, such as a tracer. */
    public void carry(Field field) {
        carried.add(field);
    }

    /** The fields that it was given to {@link #carry}. */
    public List<Field> tracers() {
        return List.copyOf(carried.subList(fields.size(), carried.size()));
    }

    /** Reports each species as a series under its own id. */
    public void report() {
        fields.forEach((one, field) -> equations.outputs().concentration(one.id(), one.label(), one, field));
    }

    /** Lets the organisms work in the liquid, which must hold every species, and returns their rates. */
    public Rates react() {
        Rates rates =
                equations.kinetics().at(this::concentration, equations.inputs().value("temperature"));
        fields.forEach((species, field) -> field.react(rates.of(species)));
        rates.report(volume);
        return rates;
    }

    /** Brings a flow of feed into a cell. */
    public void feed(Value flow, int cell) {
        fields.forEach((species, field) ->
                field.at(cell).supply(flow.times(equations.kinetics().feed(species))));
    }

    /** Draws a flow of liquid from a cell. */
    public void drain(Value flow, int cell) {
        carried.forEach(field -> field.at(cell).remove(flow.times(field.at(cell).value())));
        if (hasStreams) {
            equations.streams().outlet(flow, species -> Value.ONE);
        }
    }

    /** Carries liquid from each cell in {@code from} to the matching one in {@code to}. */
    public void flow(Value flow, int[] from, int[] to) {
        for (Field field : carried) {
            Field source = field.at(from);
            source.moveTo(field.at(to), flow.times(source.value()));
        }
    }
}
