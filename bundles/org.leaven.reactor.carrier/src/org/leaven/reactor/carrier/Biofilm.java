package org.leaven.reactor.carrier;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.Trigger;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.SpeciesSpec;

/** The biomass on the carrier, as a load in kg per kg of carrier. */
final class Biofilm {
    /** A switch is smoothed over this many tolerances, so that the load can rest on it without chattering. */
    private static final double SWITCH_WIDTH = 10;

    /** Far less than one cell on a kilogram of carrier. */
    private static final double TRACE_LOAD = 1e-30;

    private final Equations equations;
    private final Liquid liquid;
    private final Map<SpeciesSpec, Field> loads = new LinkedHashMap<>();
    /** The loads of the biomass and of all that it carries. */
    private final Map<SpeciesSpec, Field> attached = new LinkedHashMap<>();

    private final Value carrier;

    Biofilm(Equations equations, Liquid liquid) {
        this.equations = equations;
        this.liquid = liquid;
        Inputs inputs = equations.inputs();
        List<SpeciesSpec> biomass = equations.kinetics().biomass();
        if (biomass.isEmpty()
                || biomass.stream()
                        .anyMatch(one -> !one.unit()
                                .dimension()
                                .untagged()
                                .times(Dimension.VOLUME)
                                .equals(Dimension.MASS))) {
            throw inputs.refuse(
                    "",
                    "A biofilm needs an organism whose biomass is a mass per volume.",
                    "Add a species with the role biomass, in g/L.");
        }
        carrier = Value.of(Dimension.MASS, inputs.constant("carrierMass"));
        Value start = Value.of(inputs.constant("initialLoad") / biomass.size());
        biomass.forEach(one -> loads.put(
                one,
                equations.field(
                        one.id(),
                        "load of " + one.id(),
                        carrier,
                        start,
                        inputs.extent("Xact").high())));
        attached.putAll(loads);
        for (SpeciesSpec one : liquid.species()) {
            if (one.isInCells() && !one.isBiomass()) {
                Value none = Value.of(
                        one.unit()
                                .dimension()
                                .untagged()
                                .times(Dimension.VOLUME)
                                .over(Dimension.MASS),
                        0);
                attached.put(
                        one,
                        equations.field(
                                one.id(),
                                "load of " + one.id(),
                                carrier,
                                none,
                                inputs.extent("Xact").high()));
            }
        }
        equations.define("c", "carrierMass / volume");
        Value total = equations.define(
                "Xim",
                loads.values().stream().map(Field::value).reduce(Value::plus).orElseThrow());
        equations.outputs().series("load", "Load", "g/g", total);
        if (loads.size() > 1) {
            loads.forEach((one, load) ->
                    equations.outputs().series(one.id() + ".load", "Load of " + one.label(), "g/g", load.value()));
        }
        induction();
    }

    /** An id of a series, with the organism in front where the species' own id has it. */
    static String qualified(SpeciesSpec species, String id) {
        return species.id().equals(species.name()) ? id : species.organism() + "." + id;
    }

    /** Defines {@code induced}: 0 below the induction load and 1 above. */
    private void induction() {
        if (equations.inputs().constant("inductionLoad") == 0) {
            equations.define("induced", Value.ONE);
            return;
        }
        Value past = equations
                .with("width", Value.of(SWITCH_WIDTH * equations.tolerance()))
                .formula("(Xim / inductionLoad - 1) / width");
        equations.define(
                "induced", equations.with("u", past).formula("if(u <= 0, 0, if(u < 1, u * u * (3 - 2 * u), 1))"));
        equations
                .when(equations.formula("Xim >= inductionLoad"))
                .metric(
                        "inductionTime",
                        "Induction time",
                        "h",
                        equations.formula("time"),
                        "The load stays below the induction load, so the biofilm never grows and there is no inductionTime.");
    }

    /** Moves free cells onto the carrier. It stops when they are gone. */
    void deposit() {
        Value dilution = equations
                .formula("dilutionRate")
                .plus(equations.streams().inflow().over(liquid.volume()));
        Value rate = equations
                .define(
                        "deposition",
                        equations.formula("Xdep * max(0, 1 - Xim / XimMax)").times(dilution))
                .times(carrier);
        double typical = loads.keySet().stream()
                .mapToDouble(equations.kinetics()::typical)
                .min()
                .orElseThrow();
        attached.forEach((one, load) ->
                liquid.field(one).moveTo(load, rate.times(share(one, liquid::concentration, typical))));
    }

    /** Lets the organisms work on the carrier, with their growth scaled by the active fraction. */
    Rates grow() {
        equations.define("activeFraction", "induced * Xact / (Xact + abs(Xim))");
        Rates rates = active(inBiofilm(liquid::concentration));
        rates.report(liquid.volume());
        for (SpeciesSpec species : liquid.species()) {
            if (species.isInCells()) {
                attached.get(species).react(rates.of(species).over(equations.formula("c")));
            } else {
                liquid.field(species).react(rates.of(species));
            }
        }
        return rates;
    }

    /** The uptake per mass of biofilm. On a bare carrier it is that of the first cells to arrive, rather than 0/0. */
    Value specificUptake(SpeciesSpec substrate) {
        Function<SpeciesSpec, Value> load = one -> one.isBiomass()
                ? Value.apply(Operator.MAX, loads.get(one).value(), Value.of(TRACE_LOAD))
                : attached.get(one).value();
        Value all = loads.keySet().stream().map(load).reduce(Value::plus).orElseThrow();
        return active(inBiofilm(load, liquid::concentration))
                .of(substrate)
                .negated()
                .over(all.times(equations.formula("c")));
    }

    private Rates active(Rates rates) {
        Value active = equations.formula("activeFraction");
        return rates.scaled(process -> process.role() == ProcessSpec.Role.GROWTH ? active : Value.ONE);
    }

    private Rates inBiofilm(Function<SpeciesSpec, Value> dissolved) {
        return inBiofilm(species -> attached.get(species).value(), dissolved);
    }

    private Rates inBiofilm(Function<SpeciesSpec, Value> load, Function<SpeciesSpec, Value> dissolved) {
        return equations
                .kinetics()
                .at(
                        species -> species.isInCells()
                                ? load.apply(species).times(equations.formula("c"))
                                : dissolved.apply(species),
                        equations.formula("temperature"));
    }

    /** Detachment = kdet f (Xact + Xim), in 1/s. It stops when the carrier is bare. */
    Value detach() {
        Value full = equations.define("fullDetachment", "induced * kdet * (Xact + Xim)");
        double typical = equations.inputs().extent("Xact").high();
        Value total = Value.ZERO;
        for (SpeciesSpec one : loads.keySet()) {
            Value scale = full.times(activity(one));
            for (SpeciesSpec part : attached.keySet().stream()
                    .filter(species -> species.belongsTo(one))
                    .toList()) {
                Value rate =
                        scale.times(share(part, species -> attached.get(species).value(), typical));
                attached.get(part).moveTo(liquid.field(part), rate.times(carrier));
                total = part.isBiomass() ? total.plus(rate) : total;
            }
        }
        return total;
    }

    /** f: as the organism declares it, or else its growth here over its growth on the feed, at most 1. */
    private Value activity(SpeciesSpec one) {
        Rates here = inBiofilm(liquid::concentration);
        return here.activity(one.organism()).orElseGet(() -> {
            Value flow = equations.formula("dilutionRate * volume");
            Rates fed = inBiofilm(species ->
                    Value.apply(Operator.MAX, equations.streams().inlet(species, flow), liquid.concentration(species)));
            Predicate<ProcessSpec> growth = process -> process.role() == ProcessSpec.Role.GROWTH;
            return equations
                    .with("here", here.only(growth).of(one))
                    .with("fed", fed.only(growth).of(one))
                    .formula("if(abs(here) <= abs(fed), abs(here / fed), 1)");
        });
    }

    /** One organism's part of all biomass. The parts add up to 1, but fade to 0 as the last of it goes. */
    private Value share(SpeciesSpec one, Function<SpeciesSpec, Value> amount, double typical) {
        Value own = amount.apply(one);
        Value all = loads.keySet().stream()
                .map(species -> Value.apply(Operator.ABS, amount.apply(species)))
                .reduce(Value::plus)
                .orElseThrow();
        return own.over(all.plus(Value.of(all.dimension(), equations.tolerance() * typical / 10)));
    }

    /** Replaces a fraction of the carrier with clean carrier, which dilutes the mean load. */
    void replaceAtIntervals() {
        double interval = equations.inputs().constant("replacementInterval");
        Trigger replacement = equations.at(interval, interval);
        attached.values()
                .forEach(load ->
                        replacement.set(load, load.value().times(equations.formula("1 - replacementFraction"))));
    }
}
