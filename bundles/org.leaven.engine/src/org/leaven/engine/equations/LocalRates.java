package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Constant;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.OrganismSpec;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** The process matrix at one site. */
final class LocalRates implements Rates {
    private static final Dimension POWER = Unit.parse("W").dimension();

    private final EquationBuilder builder;
    private final Snapshot design;
    final ReactionSite site;
    private final List<Row> rows;
    private final Map<ProcessSpec, Value> byProcess = new IdentityHashMap<>();

    private record Row(ProcessSpec process, Value rate, Map<SpeciesSpec, Value> coefficients) {}

    private LocalRates(EquationBuilder builder, ReactionSite site, List<Row> rows) {
        this.builder = builder;
        design = builder.design;
        this.site = site;
        this.rows = rows;
        rows.forEach(row -> byProcess.put(row.process, row.rate));
    }

    static LocalRates at(EquationBuilder builder, Function<SpeciesSpec, Value> concentrations, Value temperature) {
        ReactionSite site = new ReactionSite(builder, concentrations, temperature);
        List<Row> rows = new ArrayList<>();
        for (OrganismSpec organism : builder.design.organisms()) {
            for (ProcessSpec process : organism.processes()) {
                Map<SpeciesSpec, Value> coefficients = new LinkedHashMap<>();
                process.coefficients().forEach((id, formula) -> {
                    SpeciesSpec species = builder.design.findSpecies(id).orElseThrow();
                    coefficients.put(species, site.bind(formula, rateOf(species).over(process.dimension())));
                });
                Value rate = site.bind(process.rate(), process.dimension());
                rows.add(new Row(
                        process, builder.kinetics.depletion(process).limit(site, rate, coefficients), coefficients));
            }
        }
        return new LocalRates(builder, site, rows);
    }

    private static Dimension rateOf(SpeciesSpec species) {
        return species.productionDimension();
    }

    @Override
    public Value of(SpeciesSpec species) {
        Value sum = new Value(Constant.ZERO, rateOf(species), 1);
        for (Row row : rows) {
            Value coefficient = row.coefficients.get(species);
            if (coefficient != null) {
                sum = sum.plus(coefficient.times(row.rate));
            }
        }
        return sum;
    }

    /** Gives each coefficient times its rate, with its species. */
    void forEachProduction(BiConsumer<SpeciesSpec, Value> action) {
        rows.forEach(row -> row.coefficients.forEach(
                (species, coefficient) -> action.accept(species, coefficient.times(row.rate))));
    }

    /** The rate of one process. */
    Value of(ProcessSpec process) {
        return Objects.requireNonNull(byProcess.get(process));
    }

    Value bind(Formula formula, Dimension dimension) {
        return site.bind(formula, dimension);
    }

    @Override
    public void report(Value size) {
        builder.optional.addSite(this, size);
    }

    @Override
    public Optional<Value> heat() {
        builder.root.kinetics.heatIsRead = true;
        List<Value> released = new ArrayList<>();
        for (Row row : rows) {
            Formula heat = row.process.heat();
            if (heat != null) {
                boolean perMass = row.coefficients.keySet().stream()
                        .anyMatch(
                                species -> species.unit().dimension().untagged().equals(Dimension.NONE));
                Dimension power = POWER.over(perMass ? Dimension.MASS : Dimension.VOLUME);
                released.add(
                        site.bind(heat, power.over(row.process.dimension())).times(row.rate));
            }
        }
        return released.stream().reduce(Value::plus);
    }

    @Override
    public Rates scaled(Function<ProcessSpec, Value> factor) {
        return new LocalRates(
                builder,
                site,
                rows.stream()
                        .map(row -> new Row(row.process, row.rate.times(factor.apply(row.process)), row.coefficients))
                        .toList());
    }

    @Override
    public Optional<Value> oxygenDemand(String organism) {
        return declared(organism, OrganismSpec::oxygenDemand)
                .map(formula -> site.bind(formula, rateOf(design.findOxygen().orElseThrow())));
    }

    @Override
    public Optional<Value> activity(String organism) {
        return declared(organism, OrganismSpec::activity).map(formula -> site.bind(formula, Dimension.NONE));
    }

    private Optional<Formula> declared(String organism, Function<OrganismSpec, @Nullable Formula> part) {
        return design.organisms().stream()
                .filter(one -> one.name().equals(organism))
                .findFirst()
                .map(part);
    }
}
