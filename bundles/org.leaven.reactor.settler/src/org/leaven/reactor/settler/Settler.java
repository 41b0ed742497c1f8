package org.leaven.reactor.settler;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Kinetics;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.Ports;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * A stack of well-mixed layers. The inflow enters one of them, the overflow leaves the top and the underflow the bottom. Water carries every
 * species, and the particulate ones also settle, all at the velocity of the total solids X.
 */
public final class Settler implements ReactorSolver {
    static final String OVERFLOW = "overflow";
    static final String UNDERFLOW = "underflow";

    /** The kinks of the settling flux set the steps, so a tighter tolerance costs much and changes little. */
    private static final double TOLERANCE = 1e-4;

    private static final Dimension SOLIDS = Dimension.MASS.over(Dimension.VOLUME);

    /** Of the solids in a clear effluent, in kg/m3. */
    private static final double TYPICAL_SOLIDS = 0.01;

    private static final double TRACE_SOLIDS = 1e-15;

    @Override
    public void build(Equations equations) {
        Inputs inputs = equations.inputs();
        Ports ports = equations
                .ports()
                .orElseThrow(() -> inputs.refuse(
                        "",
                        "A settler needs streams to and from it, so it runs only as a unit of a plant.",
                        "Start from 'leaven new settler'."));
        Kinetics kinetics = equations.kinetics();
        kinetics.requirePerVolume();
        equations.suggestTolerance(TOLERANCE);
        if (kinetics.species().stream().noneMatch(Settler::settles)) {
            throw inputs.refuse(
                    "",
                    "Nothing can settle, since no species is particulate.",
                    "Give a species the role biomass, or particulate=\"true\".");
        }
        Layers layers = Layers.of(inputs);
        kinetics.species().stream()
                .filter(species -> !settles(species))
                .forEach(species -> addToLayers(equations, ports, layers, species, initial(kinetics, species)));
        Value inFeed = solids(equations, ports::inlet);
        Value solids = inputs.choice("composition").equals("conserved")
                ? settleEach(equations, ports, layers, inFeed)
                : settleTotal(equations, ports, layers, inFeed);
        report(equations, ports, layers, solids);
    }

    private static boolean settles(SpeciesSpec species) {
        return species.chemistry().isParticulate();
    }

    private static Value initial(Kinetics kinetics, SpeciesSpec species) {
        return kinetics.initial(species)
                .or(() -> kinetics.bulk(species))
                .orElse(Value.of(species.unit().dimension(), 0));
    }

    /** X, in kg/m3: each particulate species times the dry mass in one unit of it. */
    private static Value solids(Equations equations, Function<SpeciesSpec, Value> concentration) {
        Value sum = Value.ZERO;
        for (SpeciesSpec species :
                equations.kinetics().species().stream().filter(Settler::settles).toList()) {
            String key = species.settingKey("solids");
            if (!equations.inputs().has(key) && !species.chemistry().carrier().isEmpty()) {
                // It is weighed with its biomass.
                continue;
            }
            if (!equations.inputs().has(key) && !species.unit().dimension().equals(SOLIDS)) {
                throw new ProblemException(
                        species.place(),
                        "The settler cannot tell how much '" + species.id() + "' weighs, which is in " + species.unit()
                                + ".",
                        "Give the species its dry mass as solids, such as 0.75 g/gCOD, or 0 in such a unit if others include it.");
            }
            sum = sum.plus(concentration
                    .apply(species)
                    .times(equations.inputs().has(key) ? equations.inputs().value(key) : Value.ONE));
        }
        return sum;
    }

    /** The solids in each layer at the start, if the design gives a profile. */
    private static Optional<Value> initialProfile(Inputs inputs, Layers layers) {
        return inputs.has("initialTopSolids") || inputs.has("initialBottomSolids")
                ? Optional.of(Value.of(
                        SOLIDS,
                        layers.geometric(inputs.constant("initialTopSolids"), inputs.constant("initialBottomSolids"))))
                : Optional.empty();
    }

    private static Field addToLayers(
            Equations equations, Ports ports, Layers layers, SpeciesSpec species, Value start) {
        Field field = equations.field(species, species.id(), layers.volumes(), start);
        layers.carry(field, ports);
        connect(ports, layers, species, field);
        return field;
    }

    private static void connect(Ports ports, Layers layers, SpeciesSpec species, Field field) {
        ports.enter(species, field.at(layers.feed()));
        ports.leave(OVERFLOW, species, field.at(0), field.at(0).value());
        ports.leave(
                UNDERFLOW,
                species,
                field.at(layers.bottom()),
                field.at(layers.bottom()).value());
    }

    /** Each species leaves a layer at F c / X, and so is conserved. Returns X. */
    private static Value settleEach(Equations equations, Ports ports, Layers layers, Value inFeed) {
        Kinetics kinetics = equations.kinetics();
        Value given = solids(equations, species -> initial(kinetics, species));
        Optional<Value> profile = initialProfile(equations.inputs(), layers);
        if (profile.isPresent() && equations.initially(given)[0] == 0) {
            throw equations
                    .inputs()
                    .refuse(
                            "initialTopSolids",
                            "The initial solids have no composition.",
                            "Give a particulate species an initial concentration.");
        }
        Value factor = profile.map(solids -> solids.over(given)).orElse(Value.ONE);
        Map<SpeciesSpec, Field> fields = new LinkedHashMap<>();
        kinetics.species().stream()
                .filter(Settler::settles)
                .forEach(species -> fields.put(
                        species,
                        addToLayers(
                                equations,
                                ports,
                                layers,
                                species,
                                initial(kinetics, species).times(factor))));
        Value solids = solids(equations, species -> fields.get(species).value());
        Value velocities = Settling.velocities(equations, layers, solids, inFeed);
        fields.values().forEach(field -> layers.settle(field, velocities));
        return solids;
    }

    /** Only X is a state, and a species is its concentration in the inflow times X / X_inflow. Returns X. */
    private static Value settleTotal(Equations equations, Ports ports, Layers layers, Value inFeed) {
        Value start = initialProfile(equations.inputs(), layers)
                .orElseGet(() -> solids(equations, species -> initial(equations.kinetics(), species)));
        Field solids = equations.field("solids", "solids", layers.volumes(), start, TYPICAL_SOLIDS);
        solids.at(layers.feed()).supply(ports.inflow().times(inFeed));
        solids.at(0).remove(ports.outflow(OVERFLOW).times(solids.at(0).value()));
        solids.at(layers.bottom())
                .remove(ports.outflow(UNDERFLOW)
                        .times(solids.at(layers.bottom()).value()));
        layers.carry(solids, ports);
        layers.settle(solids, Settling.velocities(equations, layers, solids.value(), inFeed));
        // An inflow without solids has no composition to pass on. A trace of the typical one stands in, so that no
        // sludge is lost.
        Function<SpeciesSpec, Value> typical = species ->
                Value.of(species.unit().dimension(), equations.kinetics().typical(species));
        Value trace = Value.of(SOLIDS, TRACE_SOLIDS).over(solids(equations, typical));
        Function<SpeciesSpec, Value> entering =
                species -> Value.apply(Operator.ABS, ports.inlet(species)).plus(trace.times(typical.apply(species)));
        Value thickening = solids.value().over(solids(equations, entering));
        equations
                .outputs()
                .warnWhen(
                        equations
                                .with("Xf", inFeed)
                                .with("X", solids.at(layers.bottom()).value())
                                .formula("Xf < 1e-9 * X"),
                        "The inflow has no solids whose composition the sludge could take on, so that is a guess. Use the composition 'conserved'.");
        equations.kinetics().species().stream()
                .filter(Settler::settles)
                .forEach(species -> connect(
                        ports,
                        layers,
                        species,
                        ports.assumed(
                                species,
                                layers.volumes(),
                                entering.apply(species).times(thickening))));
        equations
                .outputs()
                .warn(
                        "The sludge takes on the composition of the inflow at once, which conserves the solids but not each species. The metrics that start with 'imbalance.' give what that makes.");
        return solids.value();
    }

    private static void report(Equations equations, Ports ports, Layers layers, Value solids) {
        Outputs outputs = equations.outputs();
        outputs.series("overflowSolids", "Solids in the overflow", "g/m3", solids.at(0));
        outputs.series("underflowSolids", "Solids in the underflow", "g/m3", solids.at(layers.bottom()));
        outputs.series(
                "sludgeMass",
                "Solids held",
                "kg",
                solids.times(layers.volumes()).sum());
        outputs.series(
                "surfaceLoading",
                "Overflow per area",
                "m/h",
                ports.outflow(OVERFLOW).over(layers.surface()));
        outputs.profile("solids", "Solids", "g/m3", solids, layers.axis());
        outputs.metric("volume", "Volume", "m3", layers.volumes().sum());
        outputs.totalVolume(layers.volumes().sum());
    }
}
