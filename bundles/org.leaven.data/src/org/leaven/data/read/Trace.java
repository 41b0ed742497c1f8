package org.leaven.data.read;

import org.leaven.formula.units.Unit;

/**
 * The values of one column that have a time, in SI units and in order of time.
 *
 * @param rows of the table that they come from
 * @param unit of the column, or the measure's where it was converted through a molar mass
 * @param perUnit the size in SI units of one of the column's own units
 */
public record Trace(String name, double[] times, double[] values, int[] rows, Unit unit, double perUnit) {
    public int size() {
        return times.length;
    }
}
