package org.example.biofilm;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.leaven.engine.reactor.Axis;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Kinetics;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * A flat film in even layers, numbered from the wall. Solutes diffuse: dS/dt = D S'' + r. Biomass moves with the velocity
 * u that growth below it causes: dX/dt = r - (u X)', where u' is the net growth of all biomass over its density.
 */
public final class FlatBiofilm implements ReactorSolver {
    private static final int LAYERS = 100;
    private static final double TYPICAL_GROWTH = 1e-5;

    @Override
    public void build(Equations equations) {
        Kinetics kinetics = equations.kinetics();
        Value volume = Value.of(Dimension.VOLUME, equations.inputs().constant("volume"));
        Liquid bulk = new Liquid(equations, volume, kinetics.dissolved(), kinetics::feed);
        bulk.feed(equations.formula("flow"), 0);
        bulk.drain(equations.formula("flow"), 0);
        bulk.report();

        int count = (int) Math.ceil(LAYERS * equations.inputs().constant("refinement"));
        double thickness = equations.inputs().constant("thickness");
        equations.define("dz", Value.of(Dimension.LENGTH, thickness / count));
        equations.define(
                "A", Value.of(Dimension.LENGTH.power(2), equations.inputs().constant("area")));
        Axis height = new Axis(
                "Height",
                Unit.parse("um"),
                IntStream.range(0, count)
                        .mapToDouble(i -> (i + 0.5) * thickness / count)
                        .toArray());
        Map<SpeciesSpec, Field> film = new LinkedHashMap<>();
        for (SpeciesSpec species : kinetics.species()) {
            Value start = species.isBiomass() ? inoculum(equations, species) : bulk.concentration(species);
            Field field = equations.field(
                    species,
                    species.id() + " in the film",
                    equations.formula("A * dz").at(new int[count]),
                    start);
            film.put(species, field);
            equations
                    .outputs()
                    .profile(species.id(), species.label(), species.unit().symbol(), field.value(), height);
        }
        Rates rates = kinetics.at(species -> film.get(species).value(), equations.formula("temperature"));
        film.forEach((species, field) -> field.react(rates.of(species)));

        Value growth = kinetics.biomass().stream().map(rates::of).reduce(Value.ZERO, Value::plus);
        Value density =
                kinetics.biomass().stream().map(one -> film.get(one).value()).reduce(Value.ZERO, Value::plus);
        Value velocity = equations.runningTotal(
                "velocity", growth.over(density).times(equations.formula("dz")), TYPICAL_GROWTH * thickness);
        kinetics.dissolved().forEach(species -> diffuse(equations, species, bulk.field(species), film.get(species)));
        kinetics.biomass().forEach(species -> push(equations, species, film.get(species), velocity));
        equations.outputs().totalVolume(volume.plus(equations.formula("A * thickness")));
    }

    /** The film starts full, with each biomass in the share that the design gives it. */
    private static Value inoculum(Equations equations, SpeciesSpec species) {
        Kinetics kinetics = equations.kinetics();
        Value none = Value.of(species.unit().dimension(), 0);
        Value all = kinetics.biomass().stream()
                .map(one -> kinetics.initial(one).orElse(none))
                .reduce(none, Value::plus);
        if (equations.initially(all)[0] == 0) {
            throw equations.inputs().refuse("", "The film has no biomass.", "Give one an initial concentration.");
        }
        return kinetics.initial(species).orElse(none).over(all).times(equations.formula("filmDensity"));
    }

    private static void diffuse(Equations equations, SpeciesSpec species, Field bulk, Field film) {
        int top = film.value().cells() - 1;
        Value link =
                equations.inputs().value(species.settingKey("waterDiffusivity")).times(equations.formula("A / dz"));
        Field lower = film.slice(0, top);
        Field upper = film.slice(1, top + 1);
        upper.moveTo(lower, link.times(upper.value().minus(lower.value())));
        bulk.moveTo(
                film.at(top),
                Value.of(2).times(link).times(bulk.value().minus(film.at(top).value())));
    }

    /** Each face carries the biomass of the layer upstream. A film that would shrink is topped up with its surface layer. */
    private static void push(Equations equations, SpeciesSpec species, Field film, Value velocity) {
        int top = film.value().cells() - 1;
        Field lower = film.slice(0, top);
        Field upper = film.slice(1, top + 1);
        lower.moveTo(
                upper,
                equations
                        .with("u", velocity.slice(0, top))
                        .with("below", lower.value())
                        .with("above", upper.value())
                        .formula("A * (max(u, 0) * below + min(u, 0) * above)"));
        film.at(top)
                .remove(equations
                        .formula("A")
                        .times(velocity.at(top))
                        .times(film.at(top).value()));
        equations
                .outputs()
                .series(
                        species.id(),
                        species.label() + " in the film",
                        "g/m2",
                        film.mean().times(equations.formula("thickness")));
    }
}
