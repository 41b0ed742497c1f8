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
import org.leaven.model.snapshot.UnitSpec;

/** The outputs that a reactor declares, and the warnings that are known before a run. Those of a unit join the plant's, under its name. */
public final class DeclaredOutputs implements Outputs {
    public final Map<String, Item> series;
    public final Map<String, Item> metrics;
    public final List<Item> finals;
    public final Map<Item, String> peaks;
    public final Map<Item, List<Axis>> profiles;
    public final Map<Value, String> alarms;
    final Map<String, Field> doses;

    public final Set<String> warnings;

    /** The remedy for each of the alarms that end a run. */
    public final Map<String, String> failures;

    public @Nullable Value totalVolume;

    private final EquationBuilder builder;
    private final Map<String, SpeciesSpec> concentrations;
    private final Map<String, Value> exact;

    /** An output with its value. */
    public record Item(Output output, Value value) {}

    DeclaredOutputs(EquationBuilder builder, @Nullable DeclaredOutputs plant) {
        this.builder = builder;
        series = plant == null ? new LinkedHashMap<>() : plant.series;
        metrics = plant == null ? new LinkedHashMap<>() : plant.metrics;
        finals = plant == null ? new ArrayList<>() : plant.finals;
        peaks = plant == null ? new LinkedHashMap<>() : plant.peaks;
        profiles = plant == null ? new LinkedHashMap<>() : plant.profiles;
        alarms = plant == null ? new LinkedHashMap<>() : plant.alarms;
        doses = plant == null ? new HashMap<>() : plant.doses;
        warnings = plant == null ? new LinkedHashSet<>() : plant.warnings;
        failures = plant == null ? new HashMap<>() : plant.failures;
        concentrations = plant == null ? new HashMap<>() : plant.concentrations;
        exact = plant == null ? new LinkedHashMap<>() : plant.exact;
    }

    /** The id in the whole design. In that of a total, the unit's name comes second. */
    String fullId(String id) {
        return id.startsWith("removed.")
                ? "removed." + builder.prefix + id.substring("removed.".length())
                : builder.prefix.concat(id);
    }

    String fullLabel(String label) {
        return builder.unit instanceof UnitSpec unit ? label + " (" + unit.name() + ")" : label;
    }

    private String fullMessage(String message) {
        return builder.unit instanceof UnitSpec unit ? "In '" + unit.name() + "': " + message : message;
    }

    private Item item(String id, String label, Unit unit, Value value) {
        Values.require(value, unit.dimension(), "The output " + id);
        return new Item(new Output(fullId(id), fullLabel(label), unit), value);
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
        exact.put(fullId(id), value);
    }

    @Override
    public void concentration(String id, String label, SpeciesSpec species, Field field) {
        Value mean = field.mean();
        declare(series, item(id, label, species.unit(), builder.speciesScales.shown(species, mean)));
        exact.put(fullId(id), mean);
        concentrations.put(fullId(id), species);
        doses.put(fullId(species.id()), field);
    }

    /** A series as formulas and sensors see it. */
    public Value exact(String id, Place place) {
        return find(id).orElseThrow(() -> new ProblemException(
                place, "The design has no series " + Spelling.quote(id) + ".", Spelling.remedy(id, seriesIds())));
    }

    Optional<Value> find(String id) {
        if (builder.unit != null) {
            return builder.root.declared.find(fullId(id));
        } else if (!exact.containsKey(id)) {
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
        return Optional.ofNullable(series.getOrDefault(fullId(id), metrics.get(fullId(id))))
                .map(item -> item.output.unit());
    }

    /** A series or a metric of the reactor, as a formula reads it during the run. */
    Optional<Value> findResult(String id) {
        return find(id).or(() -> Optional.ofNullable(metrics.get(fullId(id)))
                .filter(finals::contains)
                .map(Item::value));
    }

    /** The species whose concentration a name stands for. */
    Optional<SpeciesSpec> speciesOf(String name) {
        return builder.design.speciesOf(name).or(() -> Optional.ofNullable(concentrations.get(fullId(name))));
    }

    boolean hasProfile(String id) {
        return profiles.keySet().stream().anyMatch(item -> item.output.id().equals(fullId(id)));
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
        peaks.put(declareMetric(id, label, builder.timeUnit().symbol(), StateLayout.TIME), fullId(of));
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
            alarms.put(condition, fullMessage(message));
            return;
        }
        ConstantFolding.markUsed(condition.expression());
        if (builder.initialSign(condition) != 0) {
            warn(message);
        }
    }

    /** Ends a run with an error if the scalar condition ever holds, or refuses the design if it always does. */
    public void failWhen(Value condition, Place place, String cause, String remedy) {
        if (!condition.isConstant()) {
            alarms.put(condition, fullMessage(cause));
            failures.put(fullMessage(cause), remedy);
        } else if (builder.initialSign(condition) != 0) {
            throw new ProblemException(place, cause, remedy);
        }
    }

    @Override
    public void warn(String message) {
        warnings.add(fullMessage(message));
    }
}
