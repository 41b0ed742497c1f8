package org.leaven.engine.equations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Ports;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.UnitSpec;

/**
 * Where the streams of a plant enter and leave a unit. A reactor with named outlets says so itself. For any other they
 * enter the first cell on the route through its liquid, and leave the last.
 */
public final class UnitPorts implements Ports {
    public static final Value NO_FLOW = Value.of(Dimension.VOLUME.over(Dimension.TIME), 0);

    /** Below this share of its typical magnitude, a species that passes through is not worth a warning. */
    private static final double TRACE = 1e-6;

    /** Whether as much leaves as enters. */
    boolean keepsVolume;

    private final EquationBuilder builder;
    private final List<String> outlets;
    private final Map<SpeciesSpec, Value> inlets = new LinkedHashMap<>();
    private final Map<SpeciesSpec, Field> entries = new HashMap<>();
    private final Map<String, Map<SpeciesSpec, Exit>> exits = new HashMap<>();
    private Value inflow = NO_FLOW;
    private Map<String, Value> outflows = Map.of();
    private boolean isJoined;

    private record Exit(Field cell, Value concentration) {}

    UnitPorts(EquationBuilder builder) {
        this.builder = builder;
        outlets = builder.unit instanceof UnitSpec unit ? unit.outlets() : List.of();
    }

    /**
     * Tells it the flows of its streams, before the reactor is stated.
     *
     * @param leaving by outlet
     */
    public void join(Value entering, Map<String, Value> leaving, boolean asMuchLeaves) {
        inflow = entering;
        outflows = leaving;
        keepsVolume = asMuchLeaves;
        isJoined = true;
    }

    boolean isJoined() {
        return isJoined;
    }

    boolean hasOutlets() {
        return !outlets.isEmpty();
    }

    boolean joinsLiquid() {
        return isJoined && !hasOutlets();
    }

    /** Whether an event doses it, draws from it or transfers its liquid. */
    public boolean hasPortions() {
        return builder.unit instanceof UnitSpec unit
                && builder.root.design.events().stream()
                        .flatMap(event -> event.portions().stream())
                        .anyMatch(portion -> portion.actsOn(unit.name()));
    }

    /** What its own feeds bring, less what its withdrawals and evaporation take. */
    public Value ownGain() {
        return builder.streams.ownGain();
    }

    /** Whether the reactor lets its volume vary. */
    public boolean fills() {
        return builder.streams.volume != null;
    }

    @Override
    public Value inflow() {
        return inflow;
    }

    @Override
    public Value inlet(SpeciesSpec species) {
        return inlets.computeIfAbsent(
                species,
                any -> new Value(
                        new Slot.Driven(new Slot.Data(Double.NaN)),
                        species.unit().dimension(),
                        1));
    }

    @Override
    public Value outflow(String outlet) {
        if (hasOutlets() && !outlets.contains(outlet)) {
            throw new IllegalArgumentException("Its class declares no outlet " + outlet);
        }
        return outflows.getOrDefault(outlet, NO_FLOW);
    }

    @Override
    public void enter(SpeciesSpec species, Field cell) {
        entries.put(species, single(cell));
    }

    @Override
    public void leave(String outlet, SpeciesSpec species, Field cell, Value concentration) {
        outflow(outlet);
        Values.require(concentration, species.unit().dimension(), "The concentration of " + species.id());
        exits.computeIfAbsent(outlet, any -> new HashMap<>()).put(species, new Exit(single(cell), concentration));
    }

    private static Field single(Field cell) {
        if (cell.value().cells() != 1) {
            throw new IllegalArgumentException("A port must be at one cell");
        }
        return cell;
    }

    @Override
    public Field assumed(SpeciesSpec species, Value size, Value concentration) {
        Balance balance =
                builder.balance(species.id(), concentration.times(size).dimension());
        balance.isAssumed = true;
        balance.hold(concentration.times(size), 0);
        return new FieldCells(builder.terms, balance, null, concentration, size, size);
    }

    /** Refuses a reactor that cannot be this unit, once it is stated. */
    public void check() {
        String reactor = "The reactor '" + builder.design.reactor() + "' ";
        Place place = builder.design.reactorPlace();
        StreamEquations streams = builder.streams;
        if (hasOutlets()) {
            checkOutlets();
        } else if (streams.findLiquid().isEmpty()) {
            throw new ProblemException(
                    place,
                    reactor + "has no liquid that could flow in and out, so it cannot be a unit of a plant.",
                    "Run it as a design of its own, or use a reactor with a liquid.");
        } else if (isJoined && streams.route.length == 0) {
            throw new ProblemException(
                    place,
                    reactor + "has many cells, and does not say which way a stream takes through them.",
                    "Ask its authors to call Streams.route, or use another reactor.");
        } else if (isJoined && (!streams.outflow.isConstant() || builder.initialSign(streams.outflow) != 0)) {
            throw new ProblemException(
                    place,
                    reactor + "has a flow of its own, beside the streams of the plant.",
                    "Remove its feed rate, flow or dilution rate, or set that to 0. Bring the feed with an influent.");
        } else if (isJoined && !streams.findLiquid().orElseThrow().tracers().isEmpty()) {
            builder.declared.warn(
                    "Its tracer leaves with the streams, but is no species, so other units do not get it.");
        }
    }

    private void checkOutlets() {
        for (SpeciesSpec species : builder.design.species()) {
            if (!entries.containsKey(species)
                    || outlets.stream().anyMatch(outlet -> exit(outlet, species).isEmpty())) {
                throw new IllegalArgumentException(
                        "It does not say where " + species.id() + " enters, and what each outlet takes of it");
            }
        }
        if (!builder.design.operation().streams().isEmpty()) {
            throw new ProblemException(
                    builder.design.operation().streams().getFirst().place(),
                    "A unit with several outlets has no feeds, withdrawals or evaporation of its own.",
                    "Use an influent or an effluent.");
        }
    }

    /** The species that move with its liquid. */
    public Set<SpeciesSpec> carried() {
        return hasOutlets() ? entries.keySet() : builder.streams.moving().keySet();
    }

    /** Lets a species that the reactor keeps elsewhere, as beads keep their biomass, be in the liquid too. */
    public void carryAlso(SpeciesSpec species) {
        Value volume = builder.streams.findLiquid().orElseThrow().volume();
        Field field = builder.field(species, species.id() + " passing through", volume, Value.ZERO);
        builder.streams.passingThrough.put(species, field);
        Value trace = Value.of(species.unit().dimension(), TRACE * builder.kinetics.typical(species));
        builder.declared.warnWhen(
                StreamEquations.less(trace, field.mean()),
                "'" + species.id()
                        + "' can come in with the liquid, where this reactor has none. It passes through without reacting, and without joining what the reactor holds.");
    }

    /** Puts the ports at the ends of the route, once it is known which species move. */
    public void placeOnRoute() {
        int[] route = builder.streams.route;
        if (joinsLiquid()) {
            builder.streams.moving().forEach((species, field) -> {
                Field last = field.at(route[route.length - 1]);
                enter(species, field.at(route[0]));
                leave("", species, last, last.value());
            });
        }
    }

    private Optional<Exit> exit(String outlet, SpeciesSpec species) {
        return Optional.ofNullable(exits.getOrDefault(outlet, Map.of()).get(species));
    }

    /** @param isOverflow whether the stream takes the place of the reactor's own outflow, from which it may hold cells back */
    public Value concentration(String outlet, boolean isOverflow, SpeciesSpec species) {
        return exit(outlet, species)
                .map(exit -> isOverflow && !hasOutlets()
                        ? exit.concentration.times(builder.streams.passing.apply(species))
                        : exit.concentration)
                .orElse(Value.ZERO);
    }

    /** The species whose concentrations at the inlet the reactor has asked for. */
    public Set<SpeciesSpec> inletsRead() {
        return inlets.keySet();
    }

    /** Says what an {@link #inlet} stands for. */
    public void defineInlet(SpeciesSpec species, Value concentration) {
        Slot.Driven inlet = (Slot.Driven) inlet(species).expression();
        inlet.definition = concentration.expression();
        inlet.start = concentration.expression();
    }

    /** @param load an amount per time */
    public void receive(SpeciesSpec species, Value load) {
        if (entries.get(species) instanceof FieldCells cell) {
            cell.pass(Balance.Heading.INFLOW, load);
        }
    }

    public void release(String outlet, SpeciesSpec species, Value load) {
        exit(outlet, species).ifPresent(exit -> ((FieldCells) exit.cell).pass(Balance.Heading.OUTFLOW, load));
    }
}
