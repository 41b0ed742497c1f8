package org.leaven.formula.temperature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.leaven.formula.InputException;
import org.leaven.formula.temperature.Evidence.Claim;
import org.leaven.formula.temperature.Evidence.Rank;

/** Weighs the evidence, from the strongest down, and decides each unknown. */
final class Verdict {
    final Set<Unknown> differences = new HashSet<>();

    /** Those that no use decides. */
    final Set<Unknown> open = new HashSet<>();

    /** Those of a sum of a level and a difference that could as well be the other way round. */
    final Set<Unknown> interchangeable = new HashSet<>();

    /** The first refusal of each formula, by its number. */
    final Map<Integer, InputException> refusals = new TreeMap<>();

    private final WeightSolver solver = new WeightSolver();
    private int formula;

    Verdict(List<Claim> claims, List<Unknown> unknowns) {
        try {
            claims.stream().sorted(Comparator.comparing(Claim::rank)).forEach(this::weigh);
            decide(unknowns);
        } catch (InputException tooMany) {
            refusals.putIfAbsent(formula, tooMany);
        }
    }

    private void weigh(Claim claim) {
        formula = claim.formula();
        // A use that is refused would have decided something, so what it leaves open is no second fault.
        boolean holds = claim.rank() == Rank.NEEDED
                ? !refusals.isEmpty() || !solver.isOpen(claim.weight())
                : solver.add(claim.weight(), claim.allowed());
        Objection objection = claim.objection();
        if (!holds && objection != null) {
            refusals.putIfAbsent(formula, objection.to(claim.written(), claim.weight()));
        }
    }

    /** No value depends on what is still open. As many as can be are levels, the warmest first. */
    private void decide(List<Unknown> unknowns) {
        unknowns.stream().filter(unknown -> solver.isOpen(Weight.of(unknown))).forEach(open::add);
        List<Unknown> warmestFirst = new ArrayList<>(unknowns);
        warmestFirst.sort(Comparator.comparingDouble(unknown -> -unknown.kelvin));
        for (Unknown unknown : warmestFirst) {
            if (!solver.add(Weight.of(unknown), List.of(1.0))) {
                solver.add(Weight.of(unknown), List.of(0.0));
                differences.add(unknown);
            }
        }
        for (Unknown unknown : open) {
            if (solver.neighbours(unknown).stream()
                    .anyMatch(other ->
                            open.contains(other) && differences.contains(other) != differences.contains(unknown))) {
                interchangeable.add(unknown);
            }
        }
    }
}
