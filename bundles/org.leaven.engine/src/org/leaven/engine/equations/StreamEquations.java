package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Streams;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.StreamSpec;

/**
 * The flows of a design's streams: d(V c)/dt gains F c_feed from each feed, and loses F (1 - retention) c to each
 * withdrawal. What they add up to changes the volume or, where that is fixed, the reactor's outflow.
 */
final class StreamEquations implements Streams {
    /** The share of its first volume at which a liquid counts as gone, since its concentrations then grow without limit. */
    static final double DRY = 1e-4;

    /** The share by which a volume may pass the capacity, and flows may differ, through rounding. */
    static final double SLACK = 1e-6;

    /** The state of the volume; null if that is fixed. */
    @Nullable
    Field volume;

    double capacity = Double.POSITIVE_INFINITY;
    Predicate<SpeciesSpec> carried = species -> true;

    private final EquationBuilder builder;
    private final List<StreamSpec> streams;
    private final Map<StreamSpec, Field> volumes = new HashMap<>();

    /** What is to be booked on the totals of the withdrawals, which get their states last. */
    private final List<BiConsumer<StreamSpec, Map<SpeciesSpec, Field>>> bookings = new ArrayList<>();

    private @Nullable Liquid liquid;
    int[] route = {};

    /** The fields of the species that a plant brings, although the reactor's liquid does not carry them. */
    final Map<SpeciesSpec, Field> passingThrough = new LinkedHashMap<>();

    Value outflow = Value.ZERO;
    Function<SpeciesSpec, Value> passing = species -> Value.ONE;

    StreamEquations(EquationBuilder builder) {
        this.builder = builder;
        streams = builder.design.operation().streams();
    }

    @Override
    public boolean changeVolume() {
        Snapshot design = builder.root.design;
        String volumeKey =
                builder.inputs.find("reactor.volume").map(Setting::key).orElse("");
        return !design.isPlant()
                        && (!streams.isEmpty()
                                || design.events().stream()
                                        .anyMatch(event -> !event.portions().isEmpty()))
                || builder.unit != null
                        && (!streams.isEmpty() || builder.ports.isJoined() || builder.ports.hasPortions())
                || !design.operation().samples().isEmpty()
                || design.events().stream().anyMatch(event -> event.changes().containsKey(volumeKey));
    }

    @Override
    public boolean overflows() {
        return builder.ports.keepsVolume;
    }

    /** What its own feeds bring, less what its withdrawals and evaporation take. */
    Value ownGain() {
        return total(kind -> kind == StreamSpec.Kind.FEED).minus(total(kind -> kind != StreamSpec.Kind.FEED));
    }

    /** The fields that move with the liquid, by species. */
    Map<SpeciesSpec, Field> moving() {
        Map<SpeciesSpec, Field> all = new LinkedHashMap<>();
        findLiquid()
                .ifPresent(of ->
                        of.species().stream().filter(carried).forEach(species -> all.put(species, of.field(species))));
        all.putAll(passingThrough);
        return all;
    }

    @Override
    public Value inflow() {
        Value feeds = total(kind -> kind == StreamSpec.Kind.FEED);
        return !builder.ports.joinsLiquid()
                ? feeds
                : streams.isEmpty() ? builder.ports.inflow() : feeds.plus(builder.ports.inflow());
    }

    @Override
    public Value inlet(SpeciesSpec species, Value ownFlow) {
        Value own = builder.kinetics.feed(species);
        List<StreamSpec> feeds = streams.stream()
                .filter(stream -> stream.kind() == StreamSpec.Kind.FEED)
                .toList();
        if (feeds.isEmpty() && !builder.ports.joinsLiquid()) {
            return own;
        }
        Value fromPlant =
                builder.ports.joinsLiquid() ? builder.ports.inflow().times(builder.ports.inlet(species)) : Value.ZERO;
        Value load = feeds.stream()
                .map(feed -> rate(feed).times(concentration(feed, species)))
                .reduce(ownFlow.times(own).plus(fromPlant), Value::plus);
        return builder.with("load", load)
                .with("flow", ownFlow.plus(inflow()))
                .with("own", own)
                .formula("if(flow > 0, load / flow, own)");
    }

    @Override
    public boolean holdBack(SpeciesSpec species) {
        return streams.stream()
                .filter(stream -> stream.kind() != StreamSpec.Kind.FEED && flows(stream))
                .anyMatch(stream -> stream.kind() != StreamSpec.Kind.WITHDRAWAL
                        || species.chemistry().isParticulate()
                        || stream.speciesKeys().containsKey(species.id()));
    }

    private Value total(Predicate<StreamSpec.Kind> kinds) {
        return streams.stream()
                .filter(stream -> kinds.test(stream.kind()))
                .map(this::rate)
                .reduce(Value.of(Dimension.VOLUME.over(Dimension.TIME), 0), Value::plus);
    }

    private Value rate(StreamSpec stream) {
        return builder.inputs.value(stream.rateKey());
    }

    @Override
    public boolean attach(Liquid first) {
        if (liquid != null) {
            if (changeVolume()) {
                builder.declared.warn(
                        "The reactor has several liquids. Feeds, withdrawals and portions act on its first alone.");
            }
            return false;
        }
        liquid = first;
        route = first.volume().cells() == 1 ? new int[1] : route;
        return true;
    }

    @Override
    public double startVolume(String id) {
        return builder.inputs.startValue(id);
    }

    @Override
    public void fill(Field state, double most) {
        volume = state;
        builder.stateLayout.volumes.set(Objects.requireNonNull(((FieldCells) state).states())[0]);
        capacity = most;
    }

    @Override
    public void outlet(Value flow, Function<SpeciesSpec, Value> share) {
        outflow = outflow.plus(flow);
        passing = share;
    }

    @Override
    public void route(int[] cells, Predicate<SpeciesSpec> moving) {
        route = cells.clone();
        carried = moving;
    }

    /**
     * @param part what needs the liquid, in words
     * @throws ProblemException at the place, if the reactor has none
     */
    Liquid liquid(String part, Place place) {
        Liquid found = liquid;
        if (found == null && builder.ports.hasOutlets()) {
            throw new ProblemException(
                    place,
                    "The reactor '" + builder.design.reactor()
                            + "' takes and gives liquid only by streams, so it cannot have " + part + ".",
                    "Use a stream with a schedule, or a tank beside it.");
        } else if (found == null) {
            throw new ProblemException(
                    place,
                    "The reactor '" + builder.design.reactor() + "' has no liquid for " + part + ".",
                    "Remove that, or use a reactor with a liquid.");
        }
        return found;
    }

    Optional<Liquid> findLiquid() {
        return Optional.ofNullable(liquid);
    }

    /** The volume of all its cells at time 0, in m3. */
    double firstVolume(Liquid of) {
        return builder.initially(of.volume().sum())[0];
    }

    /** A species' concentration in a feed. */
    Value concentration(StreamSpec feed, SpeciesSpec species) {
        String key = feed.speciesKeys().get(species.id());
        return key == null ? Value.ZERO : builder.kinetics.concentration(species, key);
    }

    /** The share of a species' concentration that a stream takes out. */
    Value passing(StreamSpec stream, SpeciesSpec species) {
        String usual = species.chemistry().isParticulate() ? stream.retentionKey() : "";
        Map<String, String> keys = stream.speciesKeys();
        String key = keys.getOrDefault(
                species.id(), keys.getOrDefault(species.chemistry().carrier(), usual));
        return key.isEmpty() ? Value.ONE : Value.ONE.minus(builder.inputs.value(key));
    }

    /** What has passed through a stream so far. */
    Field volumeOf(StreamSpec stream) {
        return Objects.requireNonNull(volumes.get(stream));
    }

    /** Adds the flows, once the reactor is done. */
    void close() {
        if (!changeVolume() || liquid == null && streams.isEmpty()) {
            return;
        }
        Place place = streams.isEmpty()
                ? builder.design.reactorPlace()
                : streams.getFirst().place();
        Liquid of = liquid("a feed or a withdrawal", place);
        double first = firstVolume(of);
        for (StreamSpec stream : streams) {
            Field passed = builder.accumulator("volume of " + stream.name(), Dimension.VOLUME, 1e-3 * first);
            passed.react(rate(stream));
            volumes.put(stream, passed);
            builder.declared.series(
                    stream.name() + ".volume",
                    "Volume of " + stream.name(),
                    first < 0.01 ? "mL" : first < 10 ? "L" : "m3",
                    Value.apply(Operator.MAX, passed.value(), Value.ZERO));
        }
        // In an export, a stream that stands still can be turned on later.
        boolean symbolic = builder.dependencies.isSymbolic() && !streams.isEmpty();
        if (builder.ports.joinsLiquid() || streams.stream().anyMatch(this::flows) || symbolic && route.length > 0) {
            addFlows(of, place);
        } else if (symbolic) {
            streams.forEach(stream -> builder.inputs.constant(stream.rateKey()));
        }
        if (volume instanceof Field state) {
            builder.declared.failWhen(
                    less(state.value(), Value.of(Dimension.VOLUME, DRY * first)),
                    place,
                    "The tank runs dry.",
                    "Withdraw less, feed more, or let an event stop the withdrawal or the run in time.");
            builder.declared.failWhen(
                    Double.isFinite(capacity)
                            ? less(Value.of(Dimension.VOLUME, (1 + SLACK) * capacity), state.value())
                            : Value.ZERO,
                    place,
                    "The tank runs over: its full volume stops only the reactor's own feed.",
                    "Raise fullVolume, or let an event stop the other feeds in time.");
        }
    }

    private boolean flows(StreamSpec stream) {
        return !rate(stream).isConstant() || builder.initialSign(rate(stream)) != 0;
    }

    static Value less(Value small, Value large) {
        return Value.apply(Operator.LESS, small, large);
    }

    private void addFlows(Liquid of, Place place) {
        if (route.length == 0) {
            throw new ProblemException(
                    place,
                    "The reactor '" + builder.design.reactor()
                            + "' has many cells, and does not say which way a stream takes through them.",
                    "Use its own feed, or doses.");
        }
        Value leaving = total(kind -> kind != StreamSpec.Kind.FEED);
        // In a plant nothing overflows unseen: its streams take all that leaves, and it checks their flows.
        boolean joined = builder.ports.joinsLiquid();
        Value toPlant = joined ? builder.ports.outflow("") : Value.ZERO;
        Value net = inflow().minus(leaving).minus(toPlant);
        Value overflow = volume == null && !joined ? net : Value.ZERO;
        if (volume instanceof Field state) {
            state.react(net);
        } else if (!joined) {
            builder.declared.failWhen(
                    less(inflow().plus(outflow).times(Value.of(1 + SLACK)), leaving),
                    place,
                    "This reactor keeps its volume, but withdrawals and evaporation take more than flows in.",
                    "Withdraw less, feed more, or use a stirred tank in the mode fed-batch, whose volume varies.");
        }
        moving().forEach((species, field) -> {
            carry(field, overflow.times(passing.apply(species)));
            streams.forEach(stream -> exchange(stream, species, field));
        });
        of.tracers()
                .forEach(tracer ->
                        carry(tracer, overflow.plus(toPlant).plus(total(kind -> kind == StreamSpec.Kind.WITHDRAWAL))));
    }

    /** Moves a field along the route with the feeds, and lets a flow take it from the last cell. */
    private void carry(Field field, Value leaving) {
        if (route.length > 1) {
            Field from = field.at(Arrays.copyOf(route, route.length - 1));
            from.moveTo(field.at(Arrays.copyOfRange(route, 1, route.length)), inflow().times(from.value()));
        }
        Field last = field.at(route[route.length - 1]);
        last.remove(leaving.times(last.value()));
    }

    private void exchange(StreamSpec stream, SpeciesSpec species, Field field) {
        if (stream.kind() == StreamSpec.Kind.FEED) {
            field.at(route[0]).supply(rate(stream).times(concentration(stream, species)));
        } else if (stream.kind() == StreamSpec.Kind.WITHDRAWAL) {
            Field last = field.at(route[route.length - 1]);
            Value taken = rate(stream).times(passing(stream, species)).times(last.value());
            last.remove(taken);
            book(stream, species, total -> total.react(taken));
        }
    }

    /** Does something with the total of a species that a withdrawal has taken, once there is one. */
    void book(StreamSpec withdrawal, SpeciesSpec species, Consumer<Field> booking) {
        bookings.add((stream, totals) -> {
            if (stream == withdrawal) {
                booking.accept(Objects.requireNonNull(totals.get(species)));
            }
        });
    }

    /** Gives each withdrawal the metrics removed.NAME.SPECIES. */
    void addTotals() {
        for (StreamSpec stream : streams.stream()
                .filter(one -> one.kind() == StreamSpec.Kind.WITHDRAWAL)
                .toList()) {
            Map<SpeciesSpec, Field> totals = new HashMap<>();
            for (SpeciesSpec species : Stream.concat(
                            findLiquid().orElseThrow().species().stream(), passingThrough.keySet().stream())
                    .distinct()
                    .toList()) {
                String id = stream.name() + "." + species.id();
                Dimension amount = species.unit().dimension().times(Dimension.VOLUME);
                int[] state = builder.stateLayout.totals(id, 1);
                Value total = new Value(new Slot.State(state), amount, 1);
                totals.put(species, new FieldCells(builder.terms, null, state, total, Value.ONE, Value.ONE));
                builder.declared.metric(
                        "removed." + id,
                        "Total " + species.id() + " in " + stream.name(),
                        Unit.si(amount).symbol(),
                        total);
            }
            bookings.forEach(booking -> booking.accept(stream, totals));
        }
    }
}
