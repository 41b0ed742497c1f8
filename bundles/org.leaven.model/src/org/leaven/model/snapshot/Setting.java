package org.leaven.model.snapshot;

import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;

/**
 * One value of a design that can be read and overridden by its id.
 *
 * @param owner {@code reactor}, {@code operation}, {@code support}, {@code solver}, or the name of an organism,
 *     controller or event
 * @param text the value as typed; null if it has none
 * @param quantity the value, if it is a number
 * @param overridden whether it replaces the file's value
 */
public record Setting(
        String owner,
        Declaration declaration,
        @Nullable String text,
        @Nullable Quantity quantity,
        Place place,
        Origin origin,
        boolean overridden) {
    public String id() {
        return declaration.id();
    }

    /** The id with its owner, which is unique in a design. */
    public String key() {
        return owner + "." + id();
    }

    public boolean isSet() {
        return text != null;
    }

    /** The value in SI units; NaN if it is not a number. */
    public double si() {
        Quantity value = quantity;
        return value == null ? Double.NaN : value.si();
    }

    /** @throws InputException if this is not a number */
    public Measure measure() {
        Measure measure = declaration.measure();
        if (measure == null) {
            throw new InputException("'" + id() + "' is not a number.", "Choose a numeric parameter.");
        }
        return measure;
    }

    /**
     * The unit that it was typed in, or else the declared one. A temperature difference is in K, because the symbol
     * degC would be read back as that of a level.
     */
    public Unit unit() {
        Quantity value = quantity;
        Unit unit = value == null ? measure().unit() : value.unit();
        return unit.isTemperatureDifference() ? Unit.si(unit.dimension()) : unit;
    }
}
