package org.leaven.model.snapshot;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;

/**
 * A metric over a window of time. Its window, percentile and limit are the settings that {@code name} owns.
 *
 * @param formula of plain names
 * @param unit null if the design names none
 */
public record StatisticSpec(
        String name,
        String label,
        Kind kind,
        Formula formula,
        @Nullable Formula weight,
        @Nullable Unit unit,
        Place place) {
    /** What is worked out. */
    public enum Kind {
        MEAN,
        PERCENTILE,
        LOWEST,
        HIGHEST,
        TIME_ABOVE,
        TIME_BELOW,
        EXCURSIONS;

        /** Whether it compares the formula with a limit. */
        public boolean hasLimit() {
            return this == TIME_ABOVE || this == TIME_BELOW || this == EXCURSIONS;
        }
    }

    /** Such as: mean of effluent.SNH, weighted by effluent.flow. */
    public String inWords() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " of " + formula.text()
                + (weight instanceof Formula by ? ", weighted by " + by.text() : "");
    }
}
