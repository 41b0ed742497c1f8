package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.leaven.engine.Measured;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Trigger;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.InputException;
import org.leaven.formula.Name;
import org.leaven.formula.Nulls;
import org.leaven.formula.Operator;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.EventSpec;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.MeasuredSeries;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Adds to a reactor's equations what every design has: users' events and controllers, totals and productivity. */
public final class OperationEquations {
    private final EquationBuilder builder;
    private final Snapshot design;
    private final DeclaredOutputs declared;
    private final List<Problem> problems = new ArrayList<>();

    private OperationEquations(EquationBuilder builder) {
        this.builder = builder;
        design = builder.design;
        declared = builder.declared;
    }

    /** Completes the equations, and returns the design's measurements in SI units. */
    public static List<Measured> complete(EquationBuilder builder) {
        return new OperationEquations(builder).complete();
    }

    private List<Measured> complete() {
        // Its schedule must be bound with the others, although the productivity reads it only later.
        if (design.driveOf("operation.downtime").isPresent()) {
            builder.inputs.value("operation.downtime");
        }
        design.events().forEach(event -> attempt(event.place(), () -> addEvent(event)));
        // A schedule can name a setting that is controlled, and a controller's own settings can have schedules.
        attempt(design.reactorPlace(), builder.schedules::finish);
        for (int i = 0; i < builder.inputs.loops.size(); i++) {
            attempt(design.reactorPlace(), builder.inputs.loops.get(i)::close);
            attempt(design.reactorPlace(), builder.schedules::finish);
        }
        builder.balances.values().forEach(balance -> balance.close(builder.stateLayout, builder.terms));
        addProductivity();
        addTotals();
        List<Measured> measurements = new ArrayList<>();
        design.measurements().forEach(one -> attempt(one.place(), () -> measurements.add(measured(one))));
        ProblemException.throwIfAny(problems);
        builder.tolerance();
        builder.inputs.choice("solver.integrator");
        builder.duration();
        return List.copyOf(measurements);
    }

    private void attempt(Place place, Runnable part) {
        try {
            part.run();
        } catch (ProblemException e) {
            problems.addAll(e.problems());
        } catch (InputException e) {
            problems.add(new Problem(place, e.reason(), e.remedy()));
        }
    }

    private void addEvent(EventSpec event) {
        Trigger trigger = builder.add(definition(event));
        event.changes().forEach((target, formula) -> {
            Field field = declared.doses.get(target);
            if (field != null) {
                trigger.set(field, builder.names.bind(formula, field.value().dimension(), this::local));
            } else if (design.findSpecies(target).isPresent()) {
                throw new InputException(
                        "This reactor does not let events change '" + target + "'.", "Remove the change.");
            } else {
                Dimension dimension = builder.inputs.value(target).dimension();
                Value value = builder.names.bind(formula, dimension, name -> builder.names.value(name, target));
                trigger.set(Objects.requireNonNull(builder.inputs.variables.get(target)), value);
            }
        });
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

    private EventDefinition definition(EventSpec event) {
        String name = "the event '" + event.name() + "'";
        Formula when = event.when();
        if (when != null) {
            warnOfZero(name, when);
            return new EventDefinition(
                    builder, name, builder.names.bind(when, Dimension.NONE, id -> builder.names.value(id, "")), 0, 0);
        }
        Inputs inputs = builder.inputs;
        String every = event.name() + ".every";
        double interval = inputs.has(every) ? inputs.constant(every) : Double.POSITIVE_INFINITY;
        builder.limitRestarts(interval, event.place());
        String at = event.name() + ".at";
        return new EventDefinition(builder, name, null, inputs.has(at) ? inputs.constant(at) : interval, interval);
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

    /** Net production of the product, over the whole volume and the whole cycle (Mitchell et al. 2002, eq. 23). */
    private void addProductivity() {
        Value volume = declared.totalVolume;
        SpeciesSpec product = Nulls.of(product());
        Balance balance = product == null ? null : builder.balances.get(product.id());
        if (volume == null || product == null || balance == null) {
            return;
        }
        Value made = balance.total(Balance.Heading.PRODUCED);
        if (balance.dimension.equals(Dimension.AMOUNT)
                && !Double.isNaN(product.measure().molarMass())) {
            made = made.times(Value.of(Dimension.MOLAR_MASS, product.measure().molarMass()));
        }
        Value cycle = StateLayout.TIME.plus(builder.inputs.value("operation.downtime"));
        String unit = made.dimension() + "/m3/h";
        declared.metric("reactorProductivity", "Productivity of " + product.id(), unit, made.over(volume.times(cycle)));
    }

    private Optional<SpeciesSpec> product() {
        if (builder.inputs.has("operation.product")) {
            String id = builder.inputs.choice("operation.product");
            return Optional.of(design.findSpecies(id)
                    .orElseThrow(() -> builder.inputs.refuse(
                            "operation.product",
                            "The design has no species " + Spelling.quote(id) + ".",
                            Spelling.remedy(
                                    id,
                                    design.species().stream()
                                            .map(SpeciesSpec::id)
                                            .toList()))));
        }
        return design.species().stream()
                .filter(species -> species.role() == SpeciesSpec.Role.PRODUCT)
                .reduce((earlier, later) -> later)
                .or(() -> builder.kinetics.biomass().stream().findFirst());
    }

    private void addTotals() {
        for (Balance balance : builder.balances.values()) {
            for (Balance.Heading heading : Balance.Heading.values()) {
                String word = heading.name().toLowerCase(Locale.ROOT);
                String unit = balance.dimension.equals(builder.texts.unit("J").dimension())
                        ? "kJ"
                        : Unit.si(balance.dimension).symbol();
                declared.metric(
                        word + "." + balance.id, "Total " + balance.id + " " + word, unit, balance.total(heading));
            }
        }
    }

    private Measured measured(MeasuredSeries measurement) {
        declared.exact(measurement.series(), measurement.place());
        Unit unit = Objects.requireNonNull(declared.series.get(measurement.series()))
                .output()
                .unit();
        Measure measure = design.findSpecies(measurement.series())
                .map(species -> species.measure().within(Range.ANY))
                .orElse(Measure.of(unit));
        List<MeasuredSeries.Sample> samples = measurement.samples();
        double[] values = new double[samples.size()];
        for (int i = 0; i < values.length; i++) {
            int row = i;
            attempt(
                    samples.get(i).place(),
                    () -> values[row] = measure.read(samples.get(row).value()).si());
        }
        double[] times =
                samples.stream().mapToDouble(MeasuredSeries.Sample::time).toArray();
        return new Measured(measurement.series(), measurement.source(), times, values);
    }
}
