package org.leaven.formula.temperature;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leaven.formula.InputException;

/**
 * Keeps a set of conditions on weights that can all hold. It tests a new one by a search over the unknowns, which
 * splits into independent groups at each step and so stays small.
 */
final class WeightSolver {
    /** The most conditions that all searches together may look at. */
    private static final int MOST_STEPS = 5_000_000;

    private final Map<Unknown, List<Condition>> conditions = new HashMap<>();
    private final Map<Unknown, Integer> values = new HashMap<>();
    private int steps;

    /** Compared by identity, because it is looked up often. */
    private static final class Condition {
        final Weight weight;
        final List<Double> allowed;

        Condition(Weight weight, List<Double> allowed) {
            this.weight = weight;
            this.allowed = allowed;
        }
    }

    /** Whether a weight can have one of these values, beside all that has been added. */
    boolean allows(Weight weight, List<Double> allowed) {
        Condition asked = new Condition(weight, allowed);
        return canAllHold(group(asked, new HashSet<>()));
    }

    /** Adds a condition if it can hold, and says whether it can. */
    boolean add(Weight weight, List<Double> allowed) {
        if (!allows(weight, allowed)) {
            return false;
        }
        Condition added = new Condition(weight, allowed);
        List<Unknown> open = open(added);
        for (Unknown unknown : open) {
            conditions.computeIfAbsent(unknown, any -> new ArrayList<>()).add(added);
        }
        // Fixing what is plainly decided cuts the groups apart.
        if (open.size() == 1) {
            for (int value = 0; value <= 1; value++) {
                values.put(open.getFirst(), 1 - value);
                if (!canHold(added)) {
                    values.put(open.getFirst(), value);
                    return true;
                }
            }
            values.remove(open.getFirst());
        }
        return true;
    }

    /** Whether both 0 and 1 are still possible. */
    boolean isOpen(Weight weight) {
        return allows(weight, List.of(0.0)) && allows(weight, List.of(1.0));
    }

    /** The unknowns that share a condition with one. */
    Set<Unknown> neighbours(Unknown unknown) {
        Set<Unknown> neighbours = new HashSet<>();
        conditions
                .getOrDefault(unknown, List.of())
                .forEach(one -> neighbours.addAll(one.weight.unknowns().keySet()));
        return neighbours;
    }

    private List<Unknown> open(Condition condition) {
        return condition.weight.unknowns().keySet().stream()
                .filter(unknown -> !values.containsKey(unknown))
                .toList();
    }

    /** A condition, and all those that open unknowns tie to it. */
    private List<Condition> group(Condition first, Set<Condition> seen) {
        List<Condition> group = new ArrayList<>(List.of(first));
        Set<Unknown> followed = new HashSet<>();
        seen.add(first);
        for (int i = 0; i < group.size(); i++) {
            for (Unknown unknown : open(group.get(i))) {
                if (followed.add(unknown)) {
                    conditions.getOrDefault(unknown, List.of()).stream()
                            .filter(seen::add)
                            .forEach(group::add);
                }
            }
        }
        return group;
    }

    /** The first condition may be one that has not been added, so its group is formed first. */
    private boolean canAllHold(List<Condition> all) {
        if (!all.stream().allMatch(this::canHold)) {
            return false;
        }
        Set<Condition> seen = new HashSet<>();
        for (Condition condition : all) {
            if (!seen.contains(condition) && !open(condition).isEmpty() && !search(group(condition, seen))) {
                return false;
            }
        }
        return true;
    }

    private boolean search(List<Condition> group) {
        Map<Unknown, Integer> uses = new LinkedHashMap<>();
        group.forEach(condition -> open(condition).forEach(unknown -> uses.merge(unknown, 1, Integer::sum)));
        Unknown busiest =
                Collections.max(uses.entrySet(), Map.Entry.comparingByValue()).getKey();
        boolean found = false;
        for (int value = 0; value <= 1 && !found; value++) {
            values.put(busiest, value);
            found = canAllHold(group);
        }
        values.remove(busiest);
        return found;
    }

    /** Whether an allowed value lies between the least and the most that the open unknowns can make of the weight. */
    private boolean canHold(Condition condition) {
        steps += 1 + condition.weight.unknowns().size();
        if (steps > MOST_STEPS) {
            throw new InputException(
                    "The formulas tie too many values in degC together to tell temperatures from differences.",
                    "Give the values in kelvin.");
        }
        double least = condition.weight.known();
        double most = least;
        for (Map.Entry<Unknown, Double> part : condition.weight.unknowns().entrySet()) {
            Integer value = values.get(part.getKey());
            least += value == null ? Math.min(0, part.getValue()) : value * part.getValue();
            most += value == null ? Math.max(0, part.getValue()) : value * part.getValue();
        }
        for (double allowed : condition.allowed) {
            if (least - Weight.TOLERANCE < allowed && allowed < most + Weight.TOLERANCE) {
                return true;
            }
        }
        return false;
    }
}
