package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.DefinitionSpec;
import org.leaven.model.snapshot.ProcessSpec;
import org.leaven.model.snapshot.Setting;

/** Finds the parts of finished equations that people know by a name: rates, definitions, series and settings that vary. */
public final class StatedNames {
    private final List<Name> names = new ArrayList<>();

    /**
     * @param process the one whose rate it is, if any
     * @param setting the one whose value it is, if any
     */
    public record Name(
            Expr expression,
            String id,
            String label,
            Dimension dimension,
            @Nullable Process process,
            @Nullable Setting setting) {}

    /** A process in one vessel. */
    public record Process(String id, String label) {}

    private StatedNames() {}

    /** Where a part has several names, the better one comes first. */
    public static List<Name> of(EquationBuilder builder) {
        StatedNames all = new StatedNames();
        builder.vessels().forEach(vessel -> vessel.optional.reported().forEach(rates -> all.addRates(vessel, rates)));
        for (Setting setting : builder.design.settings().all()) {
            builder.settings
                    .find(setting.key())
                    .filter(value -> builder.settings.varies(setting))
                    .ifPresent(value -> all.addSetting(builder, setting, value));
        }
        builder.vessels()
                .forEach(vessel -> vessel.optional.reported().forEach(rates -> all.addSite(vessel, rates.site)));
        builder.declared.series.forEach((id, item) -> {
            Value exact = builder.declared.exact(id, builder.design.reactorPlace());
            all.add(exact.expression(), id, item.output().label(), exact.dimension());
        });
        for (EquationBuilder vessel : builder.vessels()) {
            vessel.defined.forEach((id, value) ->
                    all.add(value.expression(), vessel.prefix + id, vessel.declared.fullLabel(id), value.dimension()));
        }
        return all.names;
    }

    /** A series of the same id may be what the reactor makes of the setting, as the feed rate is that stops when a tank is full. */
    private void addSetting(EquationBuilder builder, Setting setting, Value value) {
        String id = builder.design.settings().shortestId(setting);
        boolean taken = builder.declared.series.get(id) instanceof DeclaredOutputs.Item item
                && item.value().expression() != value.expression();
        names.add(new Name(
                value.expression(),
                id + (taken ? " setting" : ""),
                setting.declaration().label(),
                value.dimension(),
                null,
                setting));
    }

    private void addRates(EquationBuilder vessel, LocalRates rates) {
        List<ProcessSpec> processes = vessel.design.organisms().stream()
                .flatMap(organism -> organism.processes().stream())
                .toList();
        Map<String, Long> alike =
                processes.stream().collect(Collectors.groupingBy(ProcessSpec::name, Collectors.counting()));
        for (ProcessSpec process : processes) {
            String name = alike.getOrDefault(process.name(), 0L) > 1
                    ? process.organism() + "." + process.name()
                    : process.name();
            String label = vessel.declared.fullLabel(process.label().isEmpty() ? name : process.label());
            names.add(new Name(
                    rates.of(process).expression(),
                    vessel.prefix + (vessel.design.isNetwork() ? "" : "rate.") + name,
                    "Rate of " + label,
                    process.dimension(),
                    new Process(vessel.prefix + name, label),
                    null));
        }
    }

    private void addSite(EquationBuilder vessel, ReactionSite site) {
        for (DefinitionSpec definition : vessel.design.series().definitions()) {
            String label =
                    vessel.declared.fullLabel(definition.label().isEmpty() ? definition.name() : definition.label());
            site.binding
                    .find(definition.formula().expression())
                    .ifPresent(bound -> add(bound, vessel.prefix + definition.name(), label, definition.dimension()));
        }
        new TreeMap<>(vessel.design.laws())
                .forEach((key, law) -> site.binding.find(law).ifPresent(bound -> {
                    Setting setting = vessel.design.settings().get(key);
                    add(
                            bound,
                            vessel.prefix + setting.id() + " at temperature",
                            vessel.declared.fullLabel(setting.declaration().label() + ", at the present temperature"),
                            setting.unit().dimension());
                }));
        site.fades.forEach(fade -> add(
                fade.getValue().expression(),
                vessel.prefix + fade.getKey().id() + " fade",
                vessel.declared.fullLabel(
                        "Factor that stops a process as " + fade.getKey().id() + " runs out"),
                Dimension.NONE));
    }

    private void add(Expr expression, String id, String label, Dimension dimension) {
        names.add(new Name(expression, id, label, dimension, null, null));
    }
}
