package org.leaven.model.check;

import java.util.StringJoiner;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;

/** An interval of SI values. Either end may be infinite. */
public record Range(double low, boolean includesLow, double high, boolean includesHigh) {
    public static final Range ANY = closed(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Range closed(double low, double high) {
        return new Range(low, true, high, true);
    }

    /** Reads interval notation in the given unit, such as {@code (0,1]}; an end left out is infinite. */
    static Range parse(String text, Unit unit) {
        String[] ends = text.substring(1, text.length() - 1).split(",", -1);
        return new Range(
                ends[0].isBlank() ? Double.NEGATIVE_INFINITY : unit.toSi(Double.parseDouble(ends[0])),
                text.startsWith("["),
                ends[1].isBlank() ? Double.POSITIVE_INFINITY : unit.toSi(Double.parseDouble(ends[1])),
                text.endsWith("]"));
    }

    public boolean contains(double si) {
        return (si > low || includesLow && si == low) && (si < high || includesHigh && si == high);
    }

    /** Such as "above 0 L" or "at least 0 and below 1"; empty if any value will do. */
    public String inWords(Unit unit) {
        StringJoiner words = new StringJoiner(" and ");
        if (Double.isFinite(low)) {
            words.add((includesLow ? "at least " : "above ") + new Quantity(low, unit));
        }
        if (Double.isFinite(high)) {
            words.add((includesHigh ? "at most " : "below ") + new Quantity(high, unit));
        }
        return words.toString();
    }
}
