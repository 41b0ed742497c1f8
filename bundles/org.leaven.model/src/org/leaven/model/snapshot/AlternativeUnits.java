package org.leaven.model.snapshot;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;

/**
 * Settings that may be typed in either of two kinds of unit, between which only a run can convert: a gas flow in normal
 * litres or in vvm, and dissolved oxygen as a concentration or in % of air saturation. A setting keeps the kind that it was
 * typed in.
 */
final class AlternativeUnits {
    private static final Range NOT_NEGATIVE = Range.closed(0, Double.POSITIVE_INFINITY);

    static final Measure AIR_SATURATION = Measure.of(Unit.parse("%sat")).within(NOT_NEGATIVE);
    private static final Measure NORMAL_FLOW = Measure.of(Unit.parse("NL/min")).within(NOT_NEGATIVE);
    private static final Measure VVM = Measure.of(Unit.parse("vvm")).within(NOT_NEGATIVE);

    private AlternativeUnits() {}

    static Measure gasFlow(Optional<Quantity> typed) {
        return typed.filter(one -> one.dimension().equals(VVM.unit().dimension()))
                        .isPresent()
                ? VVM
                : NORMAL_FLOW;
    }

    static Measure concentration(SpeciesSpec species, Optional<Quantity> typed) {
        boolean percent = species.chemistry().isOxygen()
                && !species.unit().dimension().equals(Dimension.NONE)
                && typed.filter(one -> one.dimension().equals(Dimension.NONE)
                                && one.unit().symbol().startsWith("%"))
                        .isPresent();
        return percent ? AIR_SATURATION : species.measure();
    }

    /** The declaration under which a setting takes a new text. */
    static Declaration declaration(Snapshot design, Setting setting, String text) {
        Declaration old = setting.declaration();
        if (setting.owner().equals(PlantSpec.OWNER)) {
            return inPlant(design, setting, text);
        }
        if (setting.key().equals(GasSpec.FLOW)) {
            return old.with(gasFlow(Optional.of(Quantity.parse(text))));
        }
        return design.species().stream()
                .filter(species -> species.chemistry().isOxygen() && isConcentration(design, setting.key(), species))
                .findFirst()
                .map(oxygen -> old.with(concentration(oxygen, Optional.of(Quantity.parse(text)))))
                .orElse(old);
    }

    private static Declaration inPlant(Snapshot plant, Setting setting, String text) {
        for (UnitSpec unit : plant.plant().units()) {
            for (Map.Entry<String, String> key : unit.keys().entrySet()) {
                if (key.getValue().equals(setting.key())
                        && setting.declaration().measure() != null) {
                    Snapshot own = unit.asRead();
                    return setting.declaration()
                            .with(Objects.requireNonNull(
                                    declaration(own, own.settings().get(key.getKey()), text)
                                            .measure()));
                }
            }
        }
        return setting.declaration();
    }

    private static boolean isConcentration(Snapshot design, String key, SpeciesSpec species) {
        return Stream.of("initial", "feed", "bulk").map(species::settingKey).anyMatch(key::equals)
                || design.operation().streams().stream()
                        .anyMatch(stream -> stream.kind() == StreamSpec.Kind.FEED
                                && key.equals(stream.speciesKeys().get(species.id())));
    }
}
