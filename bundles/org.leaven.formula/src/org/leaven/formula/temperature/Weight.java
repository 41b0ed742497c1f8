package org.leaven.formula.temperature;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How far a term moves when the zero of the temperature scale moves by one: 1 for a level, 0 for a difference. It is
 * a known part plus multiples of unknowns, each of which is 0 or 1.
 *
 * @param values of the typed temperatures in the term, as levels in K
 */
record Weight(double known, Map<Unknown, Double> unknowns, Set<Double> values) {
    static final double TOLERANCE = 1e-9;
    static final Weight DIFFERENCE = new Weight(0, Map.of(), Set.of());
    static final Weight LEVEL = new Weight(1, Map.of(), Set.of());

    static Weight of(Unknown unknown) {
        return new Weight(0, Map.of(unknown, 1.0), Set.of(unknown.kelvin));
    }

    static boolean near(double a, double b) {
        return Math.abs(a - b) < TOLERANCE;
    }

    /** This weight plus a multiple of another. */
    Weight plus(double factor, Weight other) {
        Map<Unknown, Double> sum = new LinkedHashMap<>(unknowns);
        other.unknowns.forEach((unknown, multiple) -> sum.merge(unknown, factor * multiple, Double::sum));
        sum.values().removeIf(multiple -> near(multiple, 0));
        Set<Double> both = new HashSet<>(values);
        both.addAll(other.values);
        return new Weight(known + factor * other.known, sum, both);
    }

    Weight times(double factor) {
        return DIFFERENCE.plus(factor, this);
    }

    /** Its value if all unknowns are levels. */
    double ofLevels() {
        double sum = known;
        for (double multiple : unknowns.values()) {
            sum += multiple;
        }
        return sum;
    }

    boolean is(double value) {
        return unknowns.isEmpty() && near(known, value);
    }

    /** Whether one temperature is subtracted from another. */
    boolean subtracts() {
        // Known levels that cancel, as in temperature - 273.15 [K] + x, show only in the values.
        if (near(known, 0) && !unknowns.isEmpty() && values.size() > unknowns.size()) {
            return true;
        }
        return (known > TOLERANCE || unknowns.values().stream().anyMatch(multiple -> multiple > 0))
                && (known < -TOLERANCE || unknowns.values().stream().anyMatch(multiple -> multiple < 0));
    }

    /** Whether it is a difference as long as each of its parts is a level. */
    boolean isBalanced() {
        return near(ofLevels(), 0);
    }

    boolean hasCelsius() {
        return unknowns.keySet().stream().anyMatch(Unknown::isCelsius);
    }

    /** The unknown that is all of this weight. */
    Optional<Unknown> alone() {
        return unknowns.size() == 1 && near(known, 0) && near(ofLevels(), 1) && !subtracts()
                ? Optional.of(unknowns.keySet().iterator().next())
                : Optional.empty();
    }
}
