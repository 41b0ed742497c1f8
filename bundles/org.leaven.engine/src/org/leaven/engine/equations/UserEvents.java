package org.leaven.engine.equations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.InputException;
import org.leaven.formula.Name;
import org.leaven.formula.Nulls;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.EventSpec;
import org.leaven.model.snapshot.EventTimingSpec;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.PortionSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.UnitSpec;

/** Turns the events of a design, and the samples of an experiment, into those of its equations. */
final class UserEvents {
    private final EquationBuilder builder;
    private final Snapshot design;
    private final DeclaredOutputs declared;
    private final Map<EquationBuilder, Portions> portions = new HashMap<>();

    UserEvents(EquationBuilder builder) {
        this.builder = builder;
        design = builder.design;
        declared = builder.declared;
    }

    private Portions portions(EquationBuilder vessel) {
        return portions.computeIfAbsent(vessel, Portions::new);
    }

    private Portions portions(String unit) {
        return portions(Objects.requireNonNull(builder.units.get(unit)));
    }

    void addSamples() {
        if (!design.operation().samples().isEmpty() && builder.vessels().size() > 1) {
            throw new InputException(
                    "The samples of a table do not say which unit of the plant they are taken from.",
                    "Remove their volume from the table's settings, and take them with an event that draws from a unit.");
        }
        design.operation().samples().forEach((time, volume) -> {
            EventDefinition sample =
                    new EventDefinition(builder, "a sample of the experiment", null, time, Double.POSITIVE_INFINITY);
            portions(builder.vessels().iterator().next())
                    .sample(builder.add(sample), Value.of(Dimension.VOLUME, volume));
        });
    }

    void add(EventSpec event) {
        EventDefinition trigger = builder.add(definition(event));
        EventTiming timing = new EventTiming(builder, event.timing());
        trigger.timing = event.timing().equals(EventTimingSpec.AT_ONCE) ? null : timing;
        Map<EquationBuilder, Map<Field, Value>> concentrations = new LinkedHashMap<>();
        Map<EquationBuilder, Value> volumes = new LinkedHashMap<>();
        event.changes().forEach((target, formula) -> {
            Optional<SpeciesSpec> ofAmount = design.species().stream()
                    .filter(one -> one.isAmount(target))
                    .findFirst();
            Field field = declared.doses.get(ofAmount.map(SpeciesSpec::id).orElse(target));
            if (field != null) {
                Dimension dimension = ofAmount.map(
                                one -> one.productionDimension().times(Dimension.TIME))
                        .orElseGet(() -> concentration(target, field));
                Value value = timing.whenActing(builder.names.bind(formula, dimension, this::local));
                if (concentrations
                                .computeIfAbsent(builder.owner(target), any -> new LinkedHashMap<>())
                                .put(field, ofAmount.isPresent() ? value.over(field.size()) : value)
                        != null) {
                    throw new InputException(
                            "The event changes both a concentration and its amount.", "Keep one change.");
                }
            } else if (design.speciesOf(target).isPresent()) {
                throw new InputException(
                        "This reactor does not let events change '" + target + "'.", "Remove the change.");
            } else if (builder.settings.startValues.contains(target)) {
                volumes.put(
                        builder.owner(design.settings().get(target).id()),
                        timing.whenActing(builder.names.bind(
                                formula, Dimension.VOLUME, name -> builder.names.value(name, target))));
            } else {
                Dimension dimension =
                        design.settings().get(target).measure().unit().dimension();
                builder.settings.change(
                        target,
                        trigger,
                        timing.whenActing(
                                builder.names.bind(formula, dimension, name -> builder.names.value(name, target))));
            }
        });
        event.changes().keySet().forEach(target -> scaleCarried(target, concentrations));
        volumes.forEach((vessel, volume) ->
                portions(vessel).setVolume(trigger, volume, concentrations.getOrDefault(vessel, Map.of())));
        concentrations.keySet().removeAll(volumes.keySet());
        concentrations.values().forEach(values -> values.forEach(trigger::set));
        addPortions(trigger, event.portions());
        if (event.stops()) {
            trigger.stop();
        }
        trigger.metric(
                "time." + event.name(),
                "First time of " + event.name(),
                builder.timeUnit().symbol(),
                StateLayout.TIME,
                "");
    }

    /** What a biomass carries changes in proportion to it, unless the event gives that a value too. */
    private void scaleCarried(String target, Map<EquationBuilder, Map<Field, Value>> concentrations) {
        Field cells = declared.doses.get(target);
        SpeciesSpec biomass = Nulls.of(design.speciesOf(target));
        if (cells == null || biomass == null || !biomass.isBiomass()) {
            return;
        }
        Map<Field, Value> values = Objects.requireNonNull(concentrations.get(builder.owner(target)));
        String unit = target.substring(0, target.length() - biomass.id().length());
        for (SpeciesSpec species : design.species()) {
            if (species.belongsTo(biomass) && declared.doses.get(unit + species.id()) instanceof Field carried) {
                values.putIfAbsent(
                        carried,
                        carried.value()
                                .times(Objects.requireNonNull(values.get(cells)))
                                .over(cells.value()));
            }
        }
    }

    private void addPortions(EventDefinition event, List<PortionSpec> all) {
        for (PortionSpec portion : all) {
            switch (portion) {
                case PortionSpec.InUnit own -> portions(own.unit()).add(event, own.portion());
                case PortionSpec.Move move -> portions(move.from()).transfer(event, portions(move.to()), move);
                default -> portions(builder).add(event, portion);
            }
        }
        builder.vessels().stream()
                .filter(vessel -> all.stream()
                        .anyMatch(portion -> !(vessel.unit instanceof UnitSpec unit) || portion.actsOn(unit.name())))
                .forEach(vessel -> portions(vessel).restore(event));
    }

    private Dimension concentration(String species, Field field) {
        Dimension own = design.speciesOf(species).orElseThrow().unit().dimension();
        return Values.fits(field.value(), own) ? own : field.value().dimension();
    }

    private EventDefinition definition(EventSpec event) {
        String name = "the event '" + event.name() + "'";
        Inputs inputs = builder.inputs;
        String at = event.name() + ".at";
        String every = event.name() + ".every";
        Value condition = null;
        if (event.when() instanceof Formula when) {
            warnOfZero(name, when);
            condition = builder.names.bind(when, Dimension.NONE, id -> builder.names.value(id, ""));
        }
        if (condition != null && !inputs.has(at) && !inputs.has(every)) {
            return new EventDefinition(builder, name, condition, 0, 0);
        }
        double interval = inputs.has(every) ? inputs.constant(every) : Double.POSITIVE_INFINITY;
        builder.limitRestarts(interval, event.place());
        EventDefinition timed =
                new EventDefinition(builder, name, null, inputs.has(at) ? inputs.constant(at) : interval, interval);
        timed.onlyIf(condition == null ? Value.ONE : condition);
        return timed;
    }

    /** Says so if a condition waits for a species to do what it cannot. */
    private void warnOfZero(String event, Formula condition) {
        if (condition.expression() instanceof Call call
                && Switches.isComparison(call)
                && Algebra.is(call.argument(1), 0)
                && call.argument(0) instanceof Name(String id)
                && Nulls.of(declared.speciesOf(id)) instanceof SpeciesSpec species
                && !species.isSigned()) {
            SpeciesScales.Scale scale = builder.speciesScales.of(species);
            if (call.operator() == Operator.LESS) {
                declared.warn("'" + id + "' does not fall below zero, so " + event
                        + " does not happen when it runs out. Write 0 >= " + id + " for that.");
            } else if (!scale.runsOut()) {
                declared.warn(
                        "'" + id + "' only approaches zero, since all that uses it slows as it runs low. So " + event
                                + " waits until the run cannot tell it from zero, which depends on the tolerance. Compare it with a small concentration instead.");
            }
        }
    }

    /** In the new value of a species, species stand for their concentrations in each cell. */
    private Value local(String id) {
        Field field = declared.doses.get(id);
        return field != null ? field.value() : builder.names.value(id, "");
    }
}
