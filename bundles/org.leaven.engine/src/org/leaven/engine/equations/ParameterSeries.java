package org.leaven.engine.equations;

import java.util.Map;
import java.util.Optional;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;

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

    /** Call it last. A name that is reserved stands for the one with an underscore behind it, as pi does for pi_. */
    public void declareRequested() {
        if (!builder.design.isNetwork()) {
            return;
        }
        for (String id : builder.design.series().requested()) {
            String escaped = id.replaceFirst("^[^.]*", "$0_");
            Optional<Setting> parameter = parameter(id).or(() -> parameter(escaped));
            if (parameter.isPresent()) {
                declare(id, parameter.get());
            } else if (!series.containsKey(id) && series.get(escaped) instanceof DeclaredOutputs.Item item) {
                builder.declared.series(
                        id, item.output().label(), item.output().unit().symbol(), item.value());
            }
        }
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
