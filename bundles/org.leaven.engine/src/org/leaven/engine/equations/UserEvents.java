package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Turns the events of a design, and the samples of an experiment, into those of its equations. */
final class UserEvents {
    private final EquationBuilder builder;
    private final Snapshot design;
    private final DeclaredOutputs declared;
    private final Portions portions;

    UserEvents(EquationBuilder builder) {
        this.builder = builder;
        design = builder.design;
        declared = builder.declared;
        portions = new Portions(builder);
    }

    void addSamples() {
        design.operation().samples().forEach((time, volume) -> {
            EventDefinition sample =
                    new EventDefinition(builder, "a sample of the experiment", null, time, Double.POSITIVE_INFINITY);
            portions.sample(builder.add(sample), Value.of(Dimension.VOLUME, volume));
        });
    }

    void add(EventSpec event) {
        EventDefinition trigger = builder.add(definition(event));
        Map<Field, Value> concentrations = new LinkedHashMap<>();
        List<Value> volume = new ArrayList<>();
        event.changes().forEach((target, formula) -> {
            Field field = declared.doses.get(target);
            if (field != null) {
                concentrations.put(field, builder.names.bind(formula, concentration(target, field), this::local));
            } else if (design.findSpecies(target).isPresent()) {
                throw new InputException(
                        "This reactor does not let events change '" + target + "'.", "Remove the change.");
            } else if (builder.inputs.isStartValue(target)) {
                volume.add(builder.names.bind(formula, Dimension.VOLUME, name -> builder.names.value(name, target)));
            } else {
                Dimension dimension =
                        design.settings().get(target).measure().unit().dimension();
                builder.inputs.change(
                        target,
                        trigger,
                        builder.names.bind(formula, dimension, name -> builder.names.value(name, target)));
            }
        });
        if (volume.isEmpty()) {
            concentrations.forEach(trigger::set);
        } else {
            portions.setVolume(trigger, volume.getFirst(), concentrations);
        }
        portions.add(trigger, event.portions());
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

    private Dimension concentration(String species, Field field) {
        Dimension own = design.findSpecies(species).orElseThrow().unit().dimension();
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
