package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.Output;
import org.leaven.engine.reactor.Axis;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.ConstantFolding;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.OutputSpec;
import org.leaven.model.snapshot.SpeciesSpec;

/** The outputs that a reactor declares, and the warnings that are known before a run. */
public final class DeclaredOutputs implements Outputs {
    public final Map<String, Item> series = new LinkedHashMap<>();
    public final Map<String, Item> metrics = new LinkedHashMap<>();
    public final List<Item> finals = new ArrayList<>();
    public final Map<Item, String> peaks = new LinkedHashMap<>();
    public final Map<Item, List<Axis>> profiles = new LinkedHashMap<>();
    public final Map<Value, String> alarms = new LinkedHashMap<>();
    final Map<String, Field> doses = new HashMap<>();

    public final Set<String> warnings = new LinkedHashSet<>();

    /** The remedy for each of the alarms that end a run. */
    public final Map<String, String> failures = new HashMap<>();

    @Nullable
    Value totalVolume;

    private final EquationBuilder builder;
    private final Map<String, SpeciesSpec> concentrations = new HashMap<>();
    private final Map<String, Value> exact = new LinkedHashMap<>();

    /** An output with its value. */
    public record Item(Output output, Value value) {}

    DeclaredOutputs(EquationBuilder builder) {
        this.builder = builder;
    }

    private static Item item(String id, String label, Unit unit, Value value) {
        Values.require(value, unit.dimension(), "The output " + id);
        return new Item(new Output(id, label, unit), value);
    }

    private Item declare(Map<String, Item> items, Item item) {
        String id = item.output.id();
        if (item.value.cells() > 1) {
            throw new IllegalArgumentException("The output " + id + " is not a scalar");
        } else if (items.putIfAbsent(id, item) != null) {
            throw new ProblemException(
                    builder.design
                            .findSpecies(id)
                            .map(SpeciesSpec::place)
                            .or(() -> builder.outputs.find(id).map(OutputSpec::place))
                            .orElse(builder.design.reactorPlace()),
                    "The reactor has a result of its own that is called '" + id + "'.",
                    "Rename the species, output or event of that name.");
        }
        return item;
    }

    @Override
    public void series(String id, String label, String unit, Value value) {
        declare(series, item(id, label, builder.texts.unit(unit), value));
        exact.put(id, value);
    }

    @Override
    public void concentration(String id, String label, SpeciesSpec species, Field field) {
        Value mean = field.mean();
        declare(series, item(id, label, species.unit(), builder.speciesScales.shown(species, mean)));
        exact.put(id, mean);
        concentrations.put(id, species);
        doses.put(species.id(), field);
    }

    /** A series as formulas and sensors see it. */
    Value exact(String id, Place place) {
        return find(id).orElseThrow(() -> new ProblemException(
                place, "The design has no series " + Spelling.quote(id) + ".", Spelling.remedy(id, seriesIds())));
    }

    Optional<Value> find(String id) {
        if (!exact.containsKey(id)) {
            builder.outputs.provide(id);
            builder.optional.provide(id);
        }
        return Optional.ofNullable(exact.get(id));
    }

    /** Those of the series that there are, and of those that can be had. */
    List<String> seriesIds() {
        return Stream.of(
                        series.keySet().stream(),
                        builder.design.series().outputs().stream().map(OutputSpec::name),
                        builder.optional.offered().stream().map(Output::id))
                .flatMap(ids -> ids)
                .distinct()
                .toList();
    }

    /** The unit of a series or a metric that has been declared. */
    Optional<Unit> unitOf(String id) {
        return Optional.ofNullable(series.getOrDefault(id, metrics.get(id))).map(item -> item.output.unit());
    }

    /** A series or a metric of the reactor, as a formula reads it during the run. */
    Optional<Value> findResult(String id) {
        return find(id).or(() ->
                Optional.ofNullable(metrics.get(id)).filter(finals::contains).map(Item::value));
    }

    /** The species whose concentration a name stands for. */
    Optional<SpeciesSpec> speciesOf(String name) {
        return builder.design.findSpecies(name).or(() -> Optional.ofNullable(concentrations.get(name)));
    }

    boolean hasProfile(String id) {
        return profiles.keySet().stream().anyMatch(item -> item.output.id().equals(id));
    }

    Item declareMetric(String id, String label, String unit, Value value) {
        return declare(metrics, item(id, label, builder.texts.unit(unit), value));
    }

    @Override
    public void metric(String id, String label, String unit, Value value) {
        finals.add(declareMetric(id, label, unit, value));
    }

    @Override
    public void peakTime(String id, String label, String of) {
        exact(of, builder.design.reactorPlace());
        peaks.put(declareMetric(id, label, builder.timeUnit().symbol(), StateLayout.TIME), of);
    }

    @Override
    public void profile(String id, String label, String unit, Value value, Axis... axes) {
        int cells =
                Arrays.stream(axes).mapToInt(axis -> axis.positions().length).reduce(1, (a, b) -> a * b);
        Value spread = value.cells() == 1 ? value.at(new int[cells]) : value;
        if (axes.length < 1 || axes.length > 2 || spread.cells() != cells) {
            throw new IllegalArgumentException("The axes of the profile " + id + " do not match its cells");
        }
        profiles.put(item(id, label, builder.texts.unit(unit), spread), List.of(axes));
    }

    @Override
    public void totalVolume(Value volume) {
        Values.require(volume, Dimension.VOLUME, "The total volume");
        totalVolume = volume;
    }

    @Override
    public void warnWhen(Value condition, String message) {
        if (!condition.isConstant()) {
            alarms.put(condition, message);
            return;
        }
        ConstantFolding.markUsed(condition.expression());
        if (builder.initialSign(condition) != 0) {
            warn(message);
        }
    }

    /** Ends a run with an error if the scalar condition ever holds, or refuses the design if it always does. */
    void failWhen(Value condition, Place place, String cause, String remedy) {
        if (!condition.isConstant()) {
            alarms.put(condition, cause);
            failures.put(cause, remedy);
        } else if (builder.initialSign(condition) != 0) {
            throw new ProblemException(place, cause, remedy);
        }
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
