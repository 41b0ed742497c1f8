package org.leaven.engine;

import org.leaven.formula.units.Unit;

/** A series, metric or profile that a design gives, with the unit in which it is shown. */
public record Output(String id, String label, Unit unit) {
    /** The label with the unit, for an axis or a column. */
    public String heading() {
        return heading(label, unit);
    }

    /** Any label with a unit, in the same form. */
    public static String heading(String label, Unit unit) {
        return unit.symbol().isEmpty() ? label : label + " (" + unit + ")";
    }
}
