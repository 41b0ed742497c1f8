package org.leaven.engine.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.reactor.Variable;
import org.leaven.formula.Algebra;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.PortionSpec;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.StreamSpec;
import org.leaven.model.snapshot.UnitSpec;

/**
 * The liquid that events add and remove at once. A dose of the volume v turns each concentration into
 * (V c + v c_feed) / (V + v), and a draw takes v (1 - retention) c of each species.
 *
 * <p>A reactor of fixed volume has its volume back at the end of the event: an excess spills, and a shortfall is made up
 * with liquid like that in it. With many cells, each takes its share of a portion.
 */
final class Portions {
    /** What a vessel keeps of its first volume when all is transferred. */
    private static final double FILM = 2 * StreamEquations.DRY;

    private final EquationBuilder builder;
    private final StreamEquations streams;

    /** In a reactor of fixed volume: what the portions of the present event have added so far. */
    private final Lazy<Variable> excess;

    Portions(EquationBuilder builder) {
        this.builder = builder;
        streams = builder.streams;
        excess = new Lazy<>(() -> builder.variable(Value.of(Dimension.VOLUME, 0)));
    }

    private Liquid liquid() {
        return streams.liquid("doses and samples", builder.design.reactorPlace());
    }

    private Value volume() {
        return streams.volume instanceof Field state
                ? state.value()
                : liquid().volume().sum().plus(excess.get().value());
    }

    /** Gives an event a further stage, for a dose, a top-up or a draw. */
    void add(EventDefinition event, PortionSpec portion) {
        streams.liquid("doses and samples", portion.formula().place());
        EventDefinition stage = event.then();
        switch (portion) {
            case PortionSpec.Dose dose -> dose(stage, dose.feed(), bind(dose.formula(), Dimension.VOLUME));
            case PortionSpec.TopUp topUp -> dose(stage, topUp.feed(), needed(stage, topUp));
            case PortionSpec.Draw draw -> draw(stage, draw.through(), bind(draw.formula(), Dimension.VOLUME));
            default -> throw new IllegalArgumentException("A portion of a plant is given to one vessel");
        }
    }

    /**
     * Gives an event the stages for a transfer to another unit. A vessel whose volume varies can give all that it has. It then keeps a
     * film of pure water, since a concentration needs a volume.
     */
    void transfer(EventDefinition event, Portions target, PortionSpec.Move move) {
        Stream.of(this, target)
                .forEach(vessel ->
                        vessel.streams.liquid("a transfer", move.formula().place()));
        Scope level = builder.with("V", volume())
                .with("v", move.isAll() ? volume() : bind(move.formula(), Dimension.VOLUME))
                .with(
                        "film",
                        Value.of(Dimension.VOLUME, streams.volume == null ? 0 : FILM * streams.firstVolume(liquid())))
                .with("slack", Value.of(1 + StreamEquations.SLACK));
        Value moved = level.formula("if(v > V and v < slack * V, V, v)");
        Map<SpeciesSpec, Value> amounts = new LinkedHashMap<>();
        streams.moving().forEach((species, field) -> amounts.put(species, moved.times(field.mean())));
        // The jumps are booked as removed and supplied, but within a plant they are neither.
        EventDefinition booking = event.then();
        amounts.forEach((species, amount) -> {
            builder.balance(species.id(), amount.dimension())
                    .rebook(booking, Balance.Heading.REMOVED, Balance.Heading.OUTFLOW, amount);
            target.builder
                    .balance(species.id(), amount.dimension())
                    .rebook(booking, Balance.Heading.SUPPLIED, Balance.Heading.INFLOW, amount);
        });
        EventDefinition stage = event.then();
        requireVolume(stage, moved);
        move(
                stage,
                level.with("left", volume().minus(moved)).formula("if(left >= 0 and left < film, film, left)"),
                (species, field) -> moved.times(field.value()).negated());
        target.move(
                stage,
                target.volume().plus(moved),
                (species, field) -> species.map(one -> amounts.getOrDefault(one, Value.ZERO))
                        .orElse(Value.ZERO));
    }

    void sample(EventDefinition event, Value taken) {
        draw(event, null, taken);
        restore(event);
    }

    private Value bind(Formula formula, Dimension dimension) {
        return builder.root.names.bind(formula, dimension, name -> builder.root.names.value(name, ""));
    }

    /** v = V (target - c) / (c_feed - target), or nothing if there is enough. */
    private Value needed(EventDefinition stage, PortionSpec.TopUp topUp) {
        SpeciesSpec species = builder.design.findSpecies(topUp.species()).orElseThrow();
        if (!liquid().species().contains(species)) {
            throw new ProblemException(
                    topUp.formula().place(),
                    "'" + species.id() + "' is not in the liquid of this reactor.",
                    "Top up a dissolved species.");
        }
        Scope scope = builder.with("V", volume())
                .with("c", liquid().field(species).mean())
                .with("target", bind(topUp.formula(), species.unit().dimension()))
                .with("stock", streams.concentration(topUp.feed(), species));
        stage.check(
                scope.formula("c < target and stock <= target"),
                List.of(scope.formula("target"), scope.formula("stock")),
                shown -> new EventDefinition.Fault(
                        stage.name + " is to bring '" + species.id() + "' up to "
                                + new Quantity(shown[0], species.unit()) + ", but the feed '"
                                + topUp.feed().name() + "' has only " + new Quantity(shown[1], species.unit()) + ".",
                        "Use a stronger feed, or a lower target."));
        return scope.formula("if(c < target, V * (target - c) / (stock - target), 0)");
    }

    private void dose(EventDefinition stage, StreamSpec feed, Value added) {
        requireVolume(stage, added);
        Value after = volume().plus(added);
        move(
                stage,
                after,
                (species, field) -> species.map(
                                one -> streams.concentration(feed, one).times(added))
                        .orElse(Value.ZERO));
        count(stage, feed, added);
    }

    private void draw(EventDefinition stage, @Nullable StreamSpec through, Value taken) {
        requireVolume(stage, taken);
        move(stage, volume().minus(taken), (species, field) -> {
            Value amount = taken.times(field.value());
            if (through == null || species.isEmpty()) {
                return amount.negated();
            }
            Value passed = amount.times(streams.passing(through, species.get()));
            streams.book(
                    through,
                    species.get(),
                    total -> stage.set(total, total.value().plus(passed.mean(field.size()))));
            return passed.negated();
        });
        if (through != null) {
            count(stage, through, taken);
        }
    }

    /**
     * A new volume adds water or draws liquid.
     *
     * @param concentrations those that the same event sets, which they then have in the new volume
     */
    void setVolume(EventDefinition event, Value after, Map<Field, Value> concentrations) {
        Value drawn = Value.apply(Operator.MIN, after.minus(volume()), Value.ZERO);
        move(
                event,
                after,
                (species, field) -> concentrations.get(field) instanceof Value set
                        ? set.times(after).minus(field.value().times(volume()))
                        : drawn.times(field.value()));
        concentrations.forEach((field, value) -> {
            if (((FieldCells) field).states() == null) {
                event.set(field, value);
            }
        });
    }

    private void count(EventDefinition stage, StreamSpec stream, Value moved) {
        Field passed = streams.volumeOf(stream);
        stage.set(passed, passed.value().plus(moved));
    }

    private void requireVolume(EventDefinition stage, Value moved) {
        stage.check(
                builder.with("v", moved).formula("not (v >= 0 and v < 1e30 [m3])"),
                List.of(moved),
                shown -> new EventDefinition.Fault(
                        stage.name + " is to move a volume of " + litres(shown[0]) + ".",
                        "Keep its formula at zero or above, as with max(0, ...)."));
    }

    /** @param gain the amount that the liquid gains of a species, or of a tracer, if all of it were like one cell */
    private void move(EventDefinition stage, Value after, BiFunction<Optional<SpeciesSpec>, Field, Value> gain) {
        Value before = volume();
        checkLevel(stage, before, after);
        Map<Field, Optional<SpeciesSpec>> fields = new LinkedHashMap<>();
        streams.moving().forEach((species, field) -> fields.put(field, Optional.of(species)));
        liquid().tracers().forEach(tracer -> fields.put(tracer, Optional.empty()));
        fields.forEach((field, species) -> {
            Value gained = gain.apply(species, field);
            // In a volume that varies, an event sets amounts, as concentrations in the volume before it.
            boolean varies = streams.volume != null;
            if (((FieldCells) field).states() != null && !(varies && Algebra.is(gained.expression(), 0))) {
                stage.set(field, field.value().times(before).plus(gained).over(varies ? before : after));
            }
        });
        if (streams.volume instanceof Field state) {
            stage.set(state, after);
        } else {
            stage.set(excess.get(), after.minus(liquid().volume().sum()));
        }
    }

    private void checkLevel(EventDefinition stage, Value before, Value after) {
        Value dry = Value.of(Dimension.VOLUME, StreamEquations.DRY * streams.firstVolume(liquid()));
        stage.check(
                StreamEquations.less(after, dry),
                List.of(before.minus(after), before),
                shown -> new EventDefinition.Fault(
                        stage.name + " is to take " + litres(shown[0]) + ", but "
                                + (builder.unit == null ? "the reactor" : vessel()) + " holds only " + litres(shown[1])
                                + ".",
                        "Take less, or less often. Some liquid must stay."));
        if (Double.isFinite(streams.capacity)) {
            Value full = Value.of(Dimension.VOLUME, (1 + StreamEquations.SLACK) * streams.capacity);
            stage.check(
                    StreamEquations.less(full, after),
                    List.of(after),
                    shown -> new EventDefinition.Fault(
                            stage.name + " makes " + (builder.unit == null ? "the tank" : vessel()) + " run over, with "
                                    + litres(shown[0]) + " where it holds " + litres(streams.capacity) + ".",
                            "Dose less, draw some liquid first, or raise fullVolume."));
        }
    }

    /** Ends an event that has moved portions. */
    void restore(EventDefinition event) {
        if (streams.volume == null) {
            EventDefinition last = event.then();
            Value shortfall = liquid().volume().sum().times(Value.of(-StreamEquations.SLACK));
            last.check(
                    StreamEquations.less(excess.get().value(), shortfall),
                    List.of(),
                    shown -> new EventDefinition.Fault(
                            vessel() + " keeps its volume, so what " + event.name
                                    + " takes is made up at once with liquid like that in it."
                                    + " To replace it with a feed, dose that in the same event.",
                            ""));
            if (builder.unit != null) {
                last.check(
                        StreamEquations.less(shortfall.negated(), excess.get().value()),
                        List.of(),
                        shown -> new EventDefinition.Fault(
                                vessel() + " keeps its volume, so as much as " + event.name
                                        + " adds spills at once. That is booked as removed, and reaches no other unit.",
                                ""));
            }
            last.set(excess.get(), Value.ZERO);
        }
    }

    private String vessel() {
        return builder.unit instanceof UnitSpec unit ? "'" + unit.name() + "'" : "This reactor";
    }

    private static String litres(double volume) {
        return new Quantity(volume, Unit.parse(Math.abs(volume) < 1e-3 ? "mL" : Math.abs(volume) < 10 ? "L" : "m3"))
                .toString();
    }
}
