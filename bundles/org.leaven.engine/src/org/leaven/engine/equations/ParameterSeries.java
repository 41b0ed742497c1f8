package org.leaven.engine.equations;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.model.snapshot.CompartmentSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;
import org.leaven.model.snapshot.Snapshot;

/**
 * The series that only repeat a name's value: those of the settings that vary, and of the parameters of a reaction network
 * that are asked for.
 */
public final class ParameterSeries {
    private final EquationBuilder builder;
    private final Settings settings;
    private final Map<String, DeclaredOutputs.Item> series;

    public ParameterSeries(EquationBuilder builder) {
        this.builder = builder;
        settings = builder.design.settings();
        series = builder.declared.series;
    }

    /** Makes a series of each setting that varies. */
    public void declareVarying() {
        for (Setting setting : settings.all()) {
            if (builder.settings.varies(setting) && builder.settings.used.contains(setting.key())) {
                declare(settings.shortestId(setting), setting);
            }
        }
    }

    /** Call it last. It gives what {@link Snapshot#withSeriesOfAllNames} asks for, beyond the optional series. */
    public void declareRequested() {
        if (!builder.design.isNetwork()) {
            return;
        }
        for (String id : builder.design.series().requested()) {
            String escaped = id.replaceFirst("^[^.]*", "$0_");
            Stream.of(id, escaped, withoutAmount(id), withoutAmount(escaped)).forEach(name -> {
                parameter(name).ifPresent(setting -> declare(id, setting));
                if (!series.containsKey(id) && series.get(name) instanceof DeclaredOutputs.Item item) {
                    builder.declared.series(
                            id, item.output().label(), item.output().unit().symbol(), item.value());
                }
            });
        }
    }

    private static String withoutAmount(String id) {
        return id.replace(CompartmentSpec.AMOUNT, "");
    }

    private Optional<Setting> parameter(String id) {
        return builder.names
                .parameterKey(id)
                .map(settings::get)
                .filter(one -> !builder.settings.varies(one) || builder.settings.used.contains(one.key()));
    }

    private void declare(String id, Setting setting) {
        if (!series.containsKey(id)) {
            builder.declared.series(
                    id, setting.declaration().label(), setting.unit().symbol(), builder.names.shown(setting));
        }
    }
}
