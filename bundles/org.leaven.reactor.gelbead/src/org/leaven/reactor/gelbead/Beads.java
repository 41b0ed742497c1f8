package org.leaven.reactor.gelbead;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Kinetics;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.SpeciesSpec;

/** The inside of the beads: dS/dt = Dgel (1/r^2) d/dr (r^2 dS/dr) + r. Biomass grows where it is. */
final class Beads {
    private final Equations equations;
    private final Kinetics kinetics;
    private final Shells shells;
    private final Map<SpeciesSpec, Field> fields = new LinkedHashMap<>();
    private final Rates rates;
    private final Value biomass;
    private final Value growth;

    /** @param gel the volume of all beads */
    Beads(Equations equations, Liquid bulk, Value gel) {
        this.equations = equations;
        kinetics = equations.kinetics();
        for (SpeciesSpec species : kinetics.biomass()) {
            if (!species.unit().dimension().untagged().equals(Dimension.MASS.over(Dimension.VOLUME))) {
                throw new ProblemException(
                        species.place(), "Biomass in a gel must be a mass per volume.", "Measure it in kg/m3 or g/L.");
            }
        }
        Transport transport = new Transport(equations);
        double radius = equations.inputs().constant("beadRadius");
        shells = new Shells(
                radius, penetration(bulk, transport), equations.inputs().constant("refinement"));
        Value volumes = gel.times(shells.shares());
        for (SpeciesSpec species : kinetics.species()) {
            Value start = species.isInCells() ? inoculum(species) : bulk.concentration(species);
            fields.put(species, equations.field(species, species.id() + " in the gel", volumes, start));
        }
        rates = kinetics.at(species -> field(species).value(), equations.formula("temperature"));
        fields.forEach((species, field) -> field.react(rates.of(species)));
        rates.report(volumes);
        for (SpeciesSpec species : kinetics.dissolved()) {
            diffuse(field(species), gel, transport.inGel(species));
            crossFilm(bulk.field(species), field(species), gel, transport.inGel(species), transport.film(species));
        }
        biomass = sumOverBiomass(species -> field(species).value());
        growth = sumOverBiomass(rates::of);
        overflow();
    }

    private Value inoculum(SpeciesSpec species) {
        Inputs inputs = equations.inputs();
        Value start = kinetics.initial(species).orElse(Value.of(species.unit().dimension(), 0));
        return inputs.has("survival") ? start.times(Value.of(inputs.constant("survival"))) : start;
    }

    private Value sumOverBiomass(Function<SpeciesSpec, Value> part) {
        return kinetics.biomass().stream()
                .map(part)
                .reduce(Value::plus)
                .orElseThrow(() -> equations
                        .inputs()
                        .refuse(
                                "",
                                "The beads hold no biomass.",
                                "Add an organism with a species of the role biomass."));
    }

    /** The depth sqrt(D S / uptake), in m, in which a full bead would use up a substrate: the least over them all. */
    private double penetration(Liquid bulk, Transport transport) {
        Value full = equations.inputs().value("biomassLimit");
        Function<SpeciesSpec, Value> supply = one ->
                one.isBiomass() ? full : Value.of(one.unit().dimension(), one.isInCells() ? 0 : kinetics.typical(one));
        Rates crowded = kinetics.at(supply, equations.formula("temperature"));
        double least = Double.POSITIVE_INFINITY;
        for (SpeciesSpec species : bulk.species()) {
            Value inverse =
                    crowded.of(species).negated().over(transport.inGel(species).times(supply.apply(species)));
            double square = 1 / equations.initially(inverse)[0];
            least = square > 0 ? Math.min(least, Math.sqrt(square)) : least;
        }
        return least;
    }

    /** Fick's law between neighbouring shells. */
    private void diffuse(Field field, Value gel, Value diffusivity) {
        Field inner = field.slice(0, shells.count() - 1);
        Field outer = field.slice(1, shells.count());
        outer.moveTo(
                inner,
                diffusivity.times(gel.times(shells.links())).times(outer.value().minus(inner.value())));
    }

    /** The liquid film, in series with the gel between the surface and the middle of the outermost shell. */
    private void crossFilm(Field bulk, Field field, Value gel, Value diffusivity, Value film) {
        Field outermost = field.at(shells.count() - 1);
        bulk.moveTo(
                outermost,
                equations
                        .with("gel", gel)
                        .with("D", diffusivity)
                        .with("kFilm", film)
                        .with("gap", shells.gap())
                        .with("Sbulk", bulk.value())
                        .with("S", outermost.value())
                        .formula("gel * 3 / beadRadius / (1 / kFilm + gap / D) * (Sbulk - S)"));
    }

    /**
     * Net growth that finds no room leaves as sludge, from each organism in proportion. The share that leaves is
     * (X / Xmax)^128, so X never passes Xmax, and the rate has no kink for the integrator to stumble over.
     */
    private void overflow() {
        Scope gel = equations.with("growth", growth);
        if (equations.initially(biomass)[0] > equations.inputs().constant("biomassLimit")) {
            throw equations
                    .inputs()
                    .refuse(
                            "biomassLimit",
                            "The beads start with more biomass than they can hold.",
                            "Lower the initial biomass, or raise biomassLimit.");
        }
        // Far from the limit the power would underflow, which processors handle very slowly.
        Value specific = gel.with("fill", fill())
                .formula("if(fill > " + SludgeIntegral.ROOMY + ", max(growth, 0) * max(fill, " + SludgeIntegral.ROOMY
                        + ")^" + (SludgeIntegral.SHARPNESS - 1) + " / biomassLimit, 0)");
        fields.forEach((species, field) -> {
            if (species.isInCells()) {
                field.remove(specific.times(field.value()).times(field.size()));
            }
        });
    }

    Field field(SpeciesSpec species) {
        return Objects.requireNonNull(fields.get(species));
    }

    Shells shells() {
        return shells;
    }

    Rates rates() {
        return rates;
    }

    /** All organisms together, in each shell. */
    Value biomass() {
        return biomass;
    }

    /** The biomass in each shell, over its limit. */
    Value fill() {
        return biomass.over(equations.formula("biomassLimit"));
    }

    /** The biomass that leaves, per volume of gel and time. */
    Value sludge() {
        Set<Symbol> concentrations = fields.values().stream()
                .flatMap(field -> field.value().expression().symbols().stream())
                .collect(Collectors.toSet());
        return SludgeIntegral.of(shells, fill(), growth, RateSwitches.margins(growth, concentrations));
    }
}
