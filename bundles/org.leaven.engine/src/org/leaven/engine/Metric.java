package org.leaven.engine;

import org.leaven.formula.units.Quantity;

/** One number that sums up a run. It is always finite. */
public record Metric(String id, String label, Quantity quantity) {
    /** Whether it is the final, lowest or highest value of a series. */
    public boolean isOfSeries() {
        return isOfSeries(id);
    }

    /** As {@link #isOfSeries()}, for an id. */
    public static boolean isOfSeries(String id) {
        return id.startsWith("final.") || id.startsWith("min.") || id.startsWith("max.");
    }

    /** Whether it is a total from a balance. */
    public boolean isTotal() {
        return id.startsWith("supplied.") || id.startsWith("removed.") || id.startsWith("produced.");
    }
}
