package org.leaven.model.snapshot;

import java.util.Locale;
import java.util.Optional;
import org.leaven.formula.Nulls;
import org.leaven.formula.units.Unit;
import org.leaven.model.Statistic;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;

/** Checks a statistic, and makes settings of its numbers. */
final class StatisticReading {
    private StatisticReading() {}

    static Optional<StatisticSpec> read(Reading reading, Statistic statistic) {
        String name = Nulls.of(reading.ownerName(statistic));
        String word = Nulls.of(reading.text(statistic, "kind"));
        Formula formula = Nulls.of(reading.formula(statistic, "formula"));
        if (name == null || word == null || formula == null) {
            return Optional.empty();
        }
        StatisticSpec.Kind kind =
                StatisticSpec.Kind.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        boolean percentile = kind == StatisticSpec.Kind.PERCENTILE;
        reading.addAs(name, "from", "Start of the window of " + name, statistic, "from");
        reading.addAs(name, "until", "End of the window of " + name, statistic, "until");
        if (fits(reading, statistic, "percent", percentile) && percentile) {
            reading.addAs(name, "percent", "Percentile of " + name, statistic, "percent");
        }
        if (fits(reading, statistic, "limit", kind.hasLimit())) {
            reading.quantity(statistic, "limit")
                    .ifPresent(typed -> reading.add(
                            name,
                            Declaration.quantity(
                                    "limit",
                                    "Limit of " + name,
                                    "What the formula is compared with.",
                                    Measure.of(typed.unit())),
                            statistic,
                            "limit"));
        }
        if (kind != StatisticSpec.Kind.MEAN && !percentile) {
            fits(reading, statistic, "weight", false);
        }
        return Optional.of(new StatisticSpec(
                name,
                reading.text(statistic, "label").orElse(name),
                kind,
                formula,
                Nulls.of(reading.formula(statistic, "weight")),
                Nulls.of(reading.text(statistic, "unit").map(Unit::parse)),
                reading.file.place(statistic, "name")));
    }

    /** Whether an attribute is given just if the kind needs it. */
    private static boolean fits(Reading reading, Statistic statistic, String attribute, boolean needed) {
        boolean given = statistic.eIsSet(statistic.eClass().getEStructuralFeature(attribute));
        if (given != needed) {
            reading.report(
                    reading.file.place(statistic, attribute),
                    "A statistic of the kind " + reading.text(statistic, "kind").orElse("")
                            + (needed ? " needs a " : " has no ") + attribute + ".",
                    (needed ? "Add it" : "Remove it") + ", or choose another kind.");
        }
        return given == needed;
    }
}
