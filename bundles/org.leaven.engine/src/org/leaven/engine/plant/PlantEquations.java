package org.leaven.engine.plant;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.engine.Catalog;
import org.leaven.engine.RunException;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.OperationEquations;
import org.leaven.engine.equations.UnitPorts;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.StreamSpec;
import org.leaven.model.snapshot.UnitSpec;

/** States a plant as if it were one reactor. Each unit's reactor states its own equations, and the streams join them. */
public final class PlantEquations implements ReactorSolver {
    /** The loosest tolerance if one of the units suggests none, since a well-mixed unit has no error of a mesh to hide it. */
    private static final double WITH_MIXED_UNITS = 1e-4;

    private final Catalog catalog;

    public PlantEquations(Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void build(Equations equations) {
        EquationBuilder builder = (EquationBuilder) equations;
        PlantSpec plant = builder.design.plant();
        plant.units().forEach(builder::addUnit);
        plant.units().forEach(unit -> requireInlet(builder, unit));
        PlantFlows flows = new PlantFlows(builder);
        StreamContents contents = new StreamContents(builder, flows);
        for (UnitSpec unit : plant.units()) {
            EquationBuilder own = builder.units.get(unit.name());
            if (!plant.into(unit).isEmpty() || !plant.outOf(unit).isEmpty()) {
                own.ports.join(
                        flows.of(plant.into(unit)),
                        outlets(unit).stream()
                                .collect(Collectors.toMap(outlet -> outlet, outlet -> contents.flowAt(unit, outlet))),
                        flows.keepsVolume(unit));
            }
            inUnit(unit, () -> {
                catalog.reactor(own.design.reactor(), own.design.reactorPlace())
                        .solver()
                        .build(own);
                own.ports.check();
            });
            checkVolume(plant, unit, own.ports, flows);
        }
        Map<String, Set<SpeciesSpec>> reach = SpeciesReach.find(builder);
        for (UnitSpec unit : plant.units()) {
            EquationBuilder own = builder.units.get(unit.name());
            inUnit(unit, () -> {
                own.design.species().stream()
                        .filter(species -> reach.get(unit.name()).contains(species)
                                && !own.ports.carried().contains(species))
                        .forEach(own.ports::carryAlso);
                own.ports.placeOnRoute();
                OperationEquations.completeVessel(own);
            });
        }
        plant.units().forEach(unit -> join(builder, unit, contents));
        PlantOutputs.declare(builder, flows, contents);
        suggestTolerance(builder);
    }

    private static List<String> outlets(UnitSpec unit) {
        return unit.outlets().isEmpty() ? List.of("") : unit.outlets();
    }

    /** Lets the streams bring and take their loads. */
    private static void join(EquationBuilder builder, UnitSpec unit, StreamContents contents) {
        UnitPorts ports = builder.units.get(unit.name()).ports;
        ports.inletsRead().forEach(species -> ports.defineInlet(species, contents.entering(unit, species)));
        for (SpeciesSpec species : builder.design.species()) {
            ports.receive(species, contents.load(builder.design.plant().into(unit), species));
            outlets(unit)
                    .forEach(outlet ->
                            ports.release(outlet, species, contents.load(contents.at(unit, outlet), species)));
        }
    }

    private static void requireInlet(EquationBuilder builder, UnitSpec unit) {
        PlantSpec plant = builder.design.plant();
        if (!plant.into(unit).isEmpty()) {
            return;
        } else if (plant.outOf(unit).isEmpty()
                && plant.nodes().size() > 1
                && !builder.units.get(unit.name()).ports.hasPortions()) {
            throw new ProblemException(
                    unit.place(),
                    "The inlet and the outlet of '" + unit.name() + "' are open.",
                    "Join it to the plant with streams or a transfer, or remove it.");
        } else if (!plant.outOf(unit).stream().allMatch(stream -> builder.inputs.has(stream.flowKey()))
                && unit.asRead().operation().streams().stream().noneMatch(own -> own.kind() == StreamSpec.Kind.FEED)) {
            throw new ProblemException(
                    unit.place(),
                    "The inlet of '" + unit.name() + "' is open, so nothing can overflow from it.",
                    "Lead a stream to it. To drain it, give the stream out of it a flow.");
        }
    }

    /** Only now is it known whether the reactor lets its volume vary. */
    private static void checkVolume(PlantSpec plant, UnitSpec unit, UnitPorts ports, PlantFlows flows) {
        List<ConnectionSpec> entering = plant.into(unit);
        List<ConnectionSpec> leaving = plant.outOf(unit);
        if (ports.fills() && flows.keepsVolume(unit)) {
            ConnectionSpec open = Stream.concat(leaving.stream(), entering.stream())
                    .filter(stream -> !flows.isGiven(stream))
                    .findFirst()
                    .orElse(leaving.getFirst());
            throw new ProblemException(
                    open.place(),
                    "The flow of " + open.inWords() + " is not determined, since the volume of '" + unit.name()
                            + "' varies.",
                    "Give the stream a flow, or let the unit keep its volume, as a stirred tank does in the mode continuous.");
        } else if (ports.fills() || flows.keepsVolume(unit) || entering.isEmpty() && leaving.isEmpty()) {
            return;
        } else if (unit.asRead().operation().streams().isEmpty() && (entering.isEmpty() || leaving.isEmpty())) {
            throw new ProblemException(
                    unit.place(),
                    "The " + (entering.isEmpty() ? "inlet" : "outlet") + " of '" + unit.name()
                            + "' is open, but it keeps its volume.",
                    (entering.isEmpty()
                                    ? "Lead a stream to it"
                                    : "Lead a stream from it to another unit or an effluent")
                            + ", or use a stirred tank in the mode fed-batch.");
        }
        flows.requireBalance(unit);
    }

    /** The tightest that a unit suggests. */
    private static void suggestTolerance(EquationBuilder builder) {
        double[] suggested = builder.units.values().stream()
                .flatMapToDouble(unit -> unit.suggestedTolerance().stream())
                .sorted()
                .toArray();
        if (suggested.length > 0) {
            builder.suggestTolerance(
                    suggested.length < builder.units.size() ? Math.min(suggested[0], WITH_MIXED_UNITS) : suggested[0]);
        }
    }

    /** Names the unit in its problems, and the bundle in any other failure. */
    private void inUnit(UnitSpec unit, Runnable work) {
        try {
            work.run();
        } catch (ProblemException e) {
            throw new ProblemException(e.problems().stream()
                    .map(problem -> new Problem(
                            problem.place(), "In '" + unit.name() + "': " + problem.cause(), problem.remedy()))
                    .toList());
        } catch (RunException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            String reactor = unit.asRead().reactor();
            throw new RunException(
                    "In '" + unit.name() + "', the reactor '" + reactor + "' of the bundle "
                            + catalog.reactor(reactor, unit.place()).bundle() + " failed: " + e + ".",
                    "Report this to the bundle's authors, with the design.",
                    e);
        }
    }
}
