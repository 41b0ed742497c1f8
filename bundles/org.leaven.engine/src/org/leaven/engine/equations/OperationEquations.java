package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.InputException;
import org.leaven.formula.Nulls;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Adds to a reactor's equations what every design has: streams, chemistry, users' outputs, events and controllers, and totals. */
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

    public static void complete(EquationBuilder builder) {
        new OperationEquations(builder).complete();
    }

    /** Adds what one vessel has: its streams, its pH and its gas. For a unit of a plant, call it once its reactor is done. */
    public static void completeVessel(EquationBuilder vessel) {
        vessel.streams.close();
        // The medium that the units share says nothing about one without a liquid of its own, such as a settler.
        if (!vessel.ports.hasOutlets() || vessel.streams.findLiquid().isPresent()) {
            vessel.medium.report();
        }
        if (vessel.gas instanceof GasEquations gas) {
            gas.close();
        }
        vessel.optional.offer();
    }

    private void complete() {
        Place reactor = design.reactorPlace();
        // What follows reads the series of these, so a fault here would only bring on others.
        completeVessel(builder);
        ConservationCheck.warn(builder);
        builder.outputs.open();
        design.series().outputs().forEach(output -> attempt(output.place(), () -> builder.outputs.complete(output)));
        design.drives().stream().filter(builder.names::isRecord).forEach(drive -> builder.inputs.value(drive.target()));

        // Its schedule must be bound with the others, although the productivity reads it only later.
        if (design.driveOf("operation.downtime").isPresent()) {
            builder.inputs.value("operation.downtime");
        }
        UserEvents events = new UserEvents(builder);
        attempt(reactor, events::addSamples);
        design.events().forEach(event -> attempt(event.place(), () -> events.add(event)));
        design.operation()
                .statistics()
                .forEach(statistic -> attempt(
                        statistic.place(), () -> builder.statistics.add(WindowStatistic.declare(builder, statistic))));
        attempt(reactor, builder.optional::prepare);
        // A schedule can name a setting that is controlled, and a controller's own settings can have schedules.
        attempt(reactor, builder.schedules::finish);
        for (int i = 0; i < builder.settings.loops.size(); i++) {
            attempt(reactor, builder.settings.loops.get(i)::close);
            attempt(reactor, builder.schedules::finish);
        }
        builder.vessels().forEach(vessel -> vessel.streams.addTotals());
        builder.balances.values().forEach(balance -> balance.close(builder.stateLayout, builder.terms));
        addProductivity();
        addTotals();

        ProblemException.throwIfAny(problems);
        builder.tolerance();
        builder.inputs.choice("solver.integrator");
        builder.duration();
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
        String unit = tagged(product.id(), made.dimension()) + "/m3/h";
        declared.metric("reactorProductivity", "Productivity of " + product.id(), unit, made.over(volume.times(cycle)));
    }

    /** The dimension of an amount of a species, with the tag that the species has. */
    private Dimension tagged(String id, Dimension amount) {
        return design.speciesOf(id)
                .map(species -> species.unit().dimension().times(Dimension.VOLUME))
                .filter(own -> own.untagged().equals(amount))
                .orElse(amount);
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
                .filter(species -> species.role() == SpeciesSpec.Role.PRODUCT && !species.isExcess())
                .reduce((earlier, later) -> later)
                .or(() -> builder.kinetics.biomass().stream().findFirst());
    }

    private void addTotals() {
        for (Balance balance : builder.balances.values()) {
            Balance.SHOWN.forEach(heading -> addTotal(balance, heading));
            balance.ends.forEach(
                    end -> Balance.SHOWN.stream().filter(end::has).forEach(heading -> addTotal(end, heading)));
            if (balance.isAssumed) {
                declared.declareMetric(
                        "imbalance." + balance.id,
                        balance.id + " made by a rule that does not conserve it",
                        unit(balance),
                        Value.ZERO);
            }
        }
    }

    private void addTotal(Balance balance, Balance.Heading heading) {
        String word = heading.name().toLowerCase(Locale.ROOT);
        declared.metric(
                word + "." + balance.id, "Total " + balance.id + " " + word, unit(balance), balance.total(heading));
    }

    private String unit(Balance balance) {
        return balance.dimension.equals(builder.texts.unit("J").dimension())
                ? "kJ"
                : Unit.si(tagged(balance.id, balance.dimension)).symbol();
    }
}
