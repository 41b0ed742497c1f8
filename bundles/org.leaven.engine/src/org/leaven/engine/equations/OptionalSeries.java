package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.DefinitionSpec;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.MediumSpec;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * The series that a run has only if they are named or asked for: definitions, the rates of processes, the net production of
 * species, the forms of acids and the air saturation. In a reactor with many cells each is a mean.
 */
public final class OptionalSeries {
    private final EquationBuilder builder;
    private final Snapshot design;
    private final List<Site> sites = new ArrayList<>();
    private final Map<String, Offer> offers = new LinkedHashMap<>();
    private final Map<Dimension, Unit> usualUnits = new HashMap<>();

    /** Those that are there only because all are asked for. They give no input an effect, and no warning. */
    private final Map<String, Value> unasked = new LinkedHashMap<>();

    private record Site(LocalRates rates, Value size) {}

    /** @param usual whether it is among "all"; the others would be too many */
    private record Offer(Output output, Supplier<Value> value, boolean usual) {}

    OptionalSeries(EquationBuilder builder) {
        this.builder = builder;
        design = builder.design;
    }

    void addSite(LocalRates rates, Value size) {
        sites.add(new Site(rates, size));
    }

    /** The rates in each place where the reactor has reported them. */
    List<LocalRates> reported() {
        return sites.stream().map(Site::rates).toList();
    }

    public List<Output> offered() {
        return offers.values().stream().map(Offer::output).toList();
    }

    /** Lists what can be had, once the reactor has declared its own series. */
    void offer() {
        if (!sites.isEmpty()) {
            Set<String> definedTwice =
                    repeated(design.series().definitions().stream().map(DefinitionSpec::name));
            design.series().definitions().forEach(one -> offer(one, definedTwice.contains(one.name())));
            List<ProcessSpec> processes = design.organisms().stream()
                    .flatMap(one -> one.processes().stream())
                    .toList();
            Set<String> namedTwice = repeated(processes.stream().map(ProcessSpec::name));
            processes.forEach(one -> offer(one, namedTwice.contains(one.name())));
            for (SpeciesSpec species : design.species()) {
                offer(
                        "production." + species.id(),
                        "Net production of " + species.id(),
                        usualUnit(species.productionDimension()),
                        false,
                        () -> total(rates -> rates.of(species)));
            }
        }
        if (design.isNetwork()) {
            ReactionNetwork.results(design).forEach(this::provide);
        }
        builder.streams.findLiquid().ifPresent(this::offer);
        builder.findDefined("kLa")
                .filter(kLa -> kLa.cells() == 1)
                .ifPresent(kLa -> offer("predictedKLa", "Predicted kLa", Unit.parse("1/h"), false, () -> kLa));
    }

    private static Set<String> repeated(Stream<String> names) {
        Set<String> seen = new HashSet<>();
        return names.filter(name -> !seen.add(name)).collect(Collectors.toSet());
    }

    private void offer(DefinitionSpec definition, boolean shared) {
        String id = shared || isTaken(definition.name())
                ? definition.organism() + "." + definition.name()
                : definition.name();
        Site site = sites.getFirst();
        offer(
                id,
                definition.label().isEmpty() ? id : definition.label(),
                definition.unit() instanceof Unit given && given.offset().signum() == 0
                        ? given
                        : usualUnit(definition.dimension()),
                true,
                () -> site.rates
                        .bind(definition.formula(), definition.dimension())
                        .mean(site.size));
    }

    private void offer(ProcessSpec process, boolean shared) {
        String name = shared ? process.organism() + "." + process.name() : process.name();
        String label = "Rate of " + (process.label().isEmpty() ? name : process.label());
        Unit unit = process.unit() instanceof Unit given ? given : usualUnit(process.dimension());
        Supplier<Value> rate = () -> total(rates -> rates.of(process));
        offer("rate." + name, label, unit, !design.isNetwork(), rate);
        if (design.isNetwork()) {
            offer(name, label, unit, true, rate);
        }
    }

    private void offer(Liquid liquid) {
        if (design.operation().medium() instanceof MediumSpec medium) {
            ReactionSite site = new ReactionSite(
                    builder,
                    one -> liquid.species().contains(one) ? liquid.concentration(one) : Value.ZERO,
                    builder.inputs.value("temperature"));
            design.series().forms().forEach((id, form) -> {
                SpeciesSpec acid =
                        design.findSpecies(id.substring(0, id.lastIndexOf('.'))).orElseThrow();
                offer(
                        id,
                        acid.label() + ", " + id.substring(id.lastIndexOf('.') + 1),
                        acid.unit(),
                        id.endsWith(".free"),
                        () -> site.bind(
                                        new Formula(id, form, medium.place()),
                                        acid.unit().dimension())
                                .mean(liquid.volume()));
            });
        }
        design.findOxygen()
                .filter(oxygen -> liquid.species().contains(oxygen) && builder.inputs.has("reactor.pressure"))
                .ifPresent(oxygen -> offer(
                        "airSaturation",
                        "Dissolved oxygen, of air saturation",
                        builder.texts.unit("%sat"),
                        builder.declared.unitOf("otr").isPresent(),
                        () -> liquid.concentration(oxygen)
                                .over(Aeration.underAir(builder, oxygen))
                                .mean(liquid.volume())));
    }

    private void offer(String id, String label, Unit unit, boolean usual, Supplier<Value> value) {
        if (!isTaken(id)) {
            builder.root.optional.offer(
                    new Output(builder.declared.fullId(id), builder.declared.fullLabel(label), unit), usual, value);
        }
    }

    void offer(Output output, boolean usual, Supplier<Value> value) {
        offers.putIfAbsent(output.id(), new Offer(output, value, usual));
    }

    private boolean isTaken(String id) {
        return builder.declared.unitOf(id).isPresent()
                || design.settings().knows(id)
                || design.findSpecies(id).isPresent()
                || builder.outputs.find(id).isPresent();
    }

    /** A rate in all sites together, on the size of the first. */
    private Value total(Function<LocalRates, Value> rate) {
        Site first = sites.getFirst();
        return sites.stream()
                .map(site -> {
                    Value mean = rate.apply(site.rates).mean(site.size);
                    return site == first ? mean : mean.times(site.size.sum().over(first.size.sum()));
                })
                .reduce(Value.ZERO, Value::plus);
    }

    /** Declares the series of an id, if it is on offer. */
    void provide(String id) {
        Offer offer = offers.get(id);
        if (offer != null && !builder.declared.series.containsKey(id)) {
            unasked.remove(id);
            builder.declared.series(
                    id, offer.output.label(), offer.output.unit().symbol(), offer.value.get());
        }
    }

    /** Declares those that are asked for or measured, and binds the rest if all are wanted, while schedules can still be added. */
    void prepare() {
        design.series().requested().forEach(this::provide);
        design.measurements().forEach(measurement -> provide(measurement.series()));
        if (design.series().showsAll()) {
            offers.forEach((id, offer) -> {
                if (offer.usual && !builder.declared.series.containsKey(id)) {
                    unasked.put(id, offer.value.get());
                }
            });
        }
    }

    /** Declares the rest, behind all other series. */
    public void declareRest() {
        unasked.forEach((id, value) -> {
            Output output = Objects.requireNonNull(offers.get(id)).output;
            builder.declared.series(id, output.label(), output.unit().symbol(), value);
        });
    }

    /** Whether a metric, such as max.mu, is that of a series which nobody has named. */
    public boolean isUnasked(String metric) {
        return Metric.isOfSeries(metric) && unasked.containsKey(metric.substring(metric.indexOf('.') + 1));
    }

    /** A unit for a dimension, made of those that the design is written in if they allow it. */
    Unit usualUnit(Dimension dimension) {
        return usualUnits.computeIfAbsent(dimension, this::findUsualUnit);
    }

    private Unit findUsualUnit(Dimension dimension) {
        if (dimension.equals(Dimension.NONE) || dimension.equals(Dimension.TEMPERATURE)) {
            return Unit.si(dimension);
        }
        Unit time = design.settings().get("operation.duration").unit();
        List<Unit> own = Stream.concat(
                        design.species().stream().map(SpeciesSpec::unit),
                        design.settings().all().stream()
                                .filter(setting -> setting.quantity() != null
                                        && !setting.origin().equals(Origin.DEFAULT))
                                .map(Setting::unit))
                .toList();
        Dimension amount = dimension.times(Dimension.TIME);
        Optional<Unit> perTime = design.species().stream()
                .map(SpeciesSpec::unit)
                .filter(unit -> unit.dimension().equals(amount))
                .findFirst();
        return perTime.map(unit -> builder.texts.unit((unit.symbol().isEmpty() ? "1" : unit.symbol()) + "/" + time))
                .or(() -> own.stream()
                        .filter(unit -> unit.dimension().equals(dimension)
                                && !unit.symbol().matches("rpm|vvm"))
                        .findFirst())
                .orElseGet(() -> amount.equals(Dimension.NONE) ? builder.texts.unit("1/" + time) : Unit.si(dimension));
    }
}
