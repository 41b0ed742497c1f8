package org.leaven.engine.internal;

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
final class Completion {
    private final Assembly assembly;
    private final Snapshot design;
    private final Report report;
    private final List<Problem> problems = new ArrayList<>();

    private Completion(Assembly assembly) {
        this.assembly = assembly;
        design = assembly.design;
        report = assembly.report;
    }

    /** Completes the equations, and returns the design's measurements in SI units. */
    static List<Measured> complete(Assembly assembly) {
        return new Completion(assembly).complete();
    }

    private List<Measured> complete() {
        // Its schedule must be bound with the others, although the productivity reads it only later.
        if (design.driveOf("operation.downtime").isPresent()) {
            assembly.inputs.value("operation.downtime");
        }
        design.events().forEach(event -> attempt(event.place(), () -> addEvent(event)));
        // A schedule can name a setting that is controlled, and a controller's own settings can have schedules.
        attempt(design.reactorPlace(), assembly.schedules::finish);
        for (int i = 0; i < assembly.inputs.loops.size(); i++) {
            attempt(design.reactorPlace(), assembly.inputs.loops.get(i)::close);
            attempt(design.reactorPlace(), assembly.schedules::finish);
        }
        assembly.ledgers.values().forEach(ledger -> ledger.close(assembly.memory, assembly.terms));
        addProductivity();
        addTotals();
        List<Measured> measurements = new ArrayList<>();
        design.measurements().forEach(one -> attempt(one.place(), () -> measurements.add(measured(one))));
        ProblemException.throwIfAny(problems);
        assembly.tolerance();
        assembly.inputs.choice("solver.integrator");
        assembly.duration();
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
        Trigger trigger = assembly.add(happening(event));
        event.changes().forEach((target, formula) -> {
            Field field = report.doses.get(target);
            if (field != null) {
                trigger.set(field, assembly.names.bind(formula, field.value().dimension(), this::local));
            } else if (design.findSpecies(target).isPresent()) {
                throw new InputException(
                        "This reactor does not let events change '" + target + "'.", "Remove the change.");
            } else {
                Dimension dimension = assembly.inputs.value(target).dimension();
                Value value = assembly.names.bind(formula, dimension, name -> assembly.names.value(name, target));
                trigger.set(Objects.requireNonNull(assembly.inputs.variables.get(target)), value);
            }
        });
        if (event.stops()) {
            trigger.stop();
        }
        trigger.metric(
                "time." + event.name(),
                "First time of " + event.name(),
                assembly.timeUnit().symbol(),
                Memory.TIME,
                "");
    }

    private Happening happening(EventSpec event) {
        String name = "the event '" + event.name() + "'";
        Formula when = event.when();
        if (when != null) {
            warnOfZero(name, when);
            return new Happening(
                    assembly,
                    name,
                    assembly.names.bind(when, Dimension.NONE, id -> assembly.names.value(id, "")),
                    0,
                    0);
        }
        Inputs inputs = assembly.inputs;
        String every = event.name() + ".every";
        double interval = inputs.has(every) ? inputs.constant(every) : Double.POSITIVE_INFINITY;
        assembly.limitRestarts(interval, event.place());
        String at = event.name() + ".at";
        return new Happening(assembly, name, null, inputs.has(at) ? inputs.constant(at) : interval, interval);
    }

    /** Says so if a condition waits for a species to do what it cannot. */
    private void warnOfZero(String event, Formula condition) {
        if (condition.expression() instanceof Call call
                && Switches.isComparison(call)
                && Algebra.is(call.argument(1), 0)
                && call.argument(0) instanceof Name(String id)
                && Nulls.of(report.speciesOf(id)) instanceof SpeciesSpec species
                && !species.isSigned()) {
            Magnitudes.Scale scale = assembly.magnitudes.of(species);
            if (call.operator() == Operator.LESS) {
                report.warn("'" + id + "' does not fall below zero, so " + event
                        + " does not happen when it runs out. Write 0 >= " + id + " for that.");
            } else if (!scale.runsOut()) {
                report.warn(
                        "'" + id + "' only approaches zero, since all that uses it slows as it runs low. So " + event
                                + " waits until the run cannot tell it from zero, which depends on the tolerance. Compare it with a small concentration instead.");
            }
        }
    }

    /** In the new value of a species, species stand for their concentrations in each cell. */
    private Value local(String id) {
        Field field = report.doses.get(id);
        return field != null ? field.value() : assembly.names.value(id, "");
    }

    /** Net production of the product, over the whole volume and the whole cycle (Mitchell et al. 2002, eq. 23). */
    private void addProductivity() {
        Value volume = report.totalVolume;
        SpeciesSpec product = Nulls.of(product());
        Ledger ledger = product == null ? null : assembly.ledgers.get(product.id());
        if (volume == null || product == null || ledger == null) {
            return;
        }
        Value made = ledger.total(Ledger.Heading.PRODUCED);
        if (ledger.dimension.equals(Dimension.AMOUNT)
                && !Double.isNaN(product.measure().molarMass())) {
            made = made.times(Value.of(Dimension.MOLAR_MASS, product.measure().molarMass()));
        }
        Value cycle = Memory.TIME.plus(assembly.inputs.value("operation.downtime"));
        String unit = made.dimension() + "/m3/h";
        report.metric("reactorProductivity", "Productivity of " + product.id(), unit, made.over(volume.times(cycle)));
    }

    private Optional<SpeciesSpec> product() {
        if (assembly.inputs.has("operation.product")) {
            String id = assembly.inputs.choice("operation.product");
            return Optional.of(design.findSpecies(id)
                    .orElseThrow(() -> assembly.inputs.refuse(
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
                .or(() -> assembly.kinetics.biomass().stream().findFirst());
    }

    private void addTotals() {
        for (Ledger ledger : assembly.ledgers.values()) {
            for (Ledger.Heading heading : Ledger.Heading.values()) {
                String word = heading.name().toLowerCase(Locale.ROOT);
                String unit = ledger.dimension.equals(assembly.caches.unit("J").dimension())
                        ? "kJ"
                        : Unit.si(ledger.dimension).symbol();
                report.metric(word + "." + ledger.id, "Total " + ledger.id + " " + word, unit, ledger.total(heading));
            }
        }
    }

    private Measured measured(MeasuredSeries measurement) {
        report.exact(measurement.series(), measurement.place());
        Unit unit = Objects.requireNonNull(report.series.get(measurement.series()))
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
