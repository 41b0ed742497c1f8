package org.leaven.engine.equations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.engine.Output;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Spelling;
import org.leaven.formula.temperature.TemperatureAnalysis;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;
import org.leaven.model.snapshot.StatisticSpec;

/**
 * A metric that sums up a value over a window of time.
 *
 * @param until in seconds, as {@code from} is; infinite for the end of the run
 * @param level the limit, or for a percentile its share
 */
public record WindowStatistic(
        Output output, StatisticSpec.Kind kind, Value value, Value weight, double from, double until, double level) {

    static WindowStatistic declare(EquationBuilder builder, StatisticSpec spec) {
        String name = spec.name();
        Inputs inputs = builder.inputs;
        Dimension dimension = builder.names.dimension(spec.formula());
        Unit usual = spec.kind() == StatisticSpec.Kind.EXCURSIONS
                ? Unit.NONE
                : spec.kind().hasLimit()
                        ? builder.timeUnit()
                        : builder.declared
                                .unitOf(spec.formula().text())
                                .or(() -> unitOfSetting(
                                        builder.design.settings(),
                                        spec.formula().text(),
                                        dimension))
                                .orElseGet(() -> builder.optional.usualUnit(dimension));
        Unit unit = spec.unit() instanceof Unit given ? given : usual;
        if (!unit.dimension().equals(usual.dimension())) {
            throw new ProblemException(
                    spec.place(),
                    "'" + name + "' has " + usual.dimension().inWords() + ", which cannot be shown in " + unit + ".",
                    "Correct the unit or the formula.");
        } else if (spec.kind().hasLimit()
                && !builder.design
                        .settings()
                        .get(name + ".limit")
                        .unit()
                        .dimension()
                        .equals(dimension)) {
            throw inputs.refuse(
                    name + ".limit",
                    "The limit does not have the dimension of "
                            + Spelling.quote(spec.formula().text()) + ".",
                    "Give it a unit of the kind " + dimension.inWords() + "."
                            + (builder.design
                                            .speciesOf(spec.formula().text())
                                            .filter(species ->
                                                    species.chemistry().isOxygen())
                                            .isPresent()
                                    ? " For a limit in %sat, read airSaturation."
                                    : ""));
        } else if (builder.declared.unitOf(name).isPresent()) {
            throw new ProblemException(
                    spec.place(), "The design has a result called '" + name + "' already.", "Choose another name.");
        }
        double from = inputs.constant(name + ".from");
        double until = inputs.has(name + ".until") ? inputs.constant(name + ".until") : Double.POSITIVE_INFINITY;
        if (until <= from) {
            throw inputs.refuse(
                    name + ".until",
                    "The window of '" + name + "' does not end after it starts.",
                    "Raise until, or lower from.");
        }
        Value value = bind(builder, spec.formula());
        // A difference of temperatures would be shown 273 degrees too low.
        boolean difference =
                unit.offset().signum() != 0 && Math.abs(builder.initially(value)[0]) < TemperatureAnalysis.COLDEST;
        return new WindowStatistic(
                builder.declared
                        .declareMetric(name, spec.label(), difference ? "K" : unit.symbol(), Value.ZERO)
                        .output(),
                spec.kind(),
                value,
                spec.weight() instanceof Formula weight ? bind(builder, weight) : Value.ONE,
                from,
                until,
                spec.kind().hasLimit()
                        ? inputs.constant(name + ".limit")
                        : spec.kind() == StatisticSpec.Kind.PERCENTILE ? inputs.constant(name + ".percent") : 0);
    }

    private static Optional<Unit> unitOfSetting(Settings settings, String id, Dimension dimension) {
        return Stream.concat(
                        settings.withKey(PlantSpec.key(id)).stream(),
                        settings.all().stream().filter(setting -> setting.id().equals(id)))
                .filter(setting -> setting.declaration().measure() != null)
                .map(Setting::unit)
                .filter(unit -> unit.dimension().equals(dimension))
                .findFirst();
    }

    private static Value bind(EquationBuilder builder, Formula formula) {
        return builder.names.bind(formula, builder.names.dimension(formula), name -> builder.names.value(name, ""));
    }

    /** What it reads at each time. */
    public List<Value> values() {
        return List.of(value, weight);
    }
}
