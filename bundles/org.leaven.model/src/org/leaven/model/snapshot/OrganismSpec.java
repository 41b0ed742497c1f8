package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.check.Place;

/**
 * The kinetics of one organism.
 *
 * @param definitions its named formulas
 * @param oxygenDemand its oxygen uptake rate if nothing limited it, if it declares one
 * @param activity how well fed it is, from 0 to 1, if it declares that
 */
public record OrganismSpec(
        String name,
        String label,
        Map<String, Formula> definitions,
        List<ProcessSpec> processes,
        @Nullable Formula oxygenDemand,
        @Nullable Formula activity,
        Place place) {
    /** The definitions, the rates and the net production of each species, one to a line. */
    public List<String> equations() {
        List<String> lines = new ArrayList<>();
        definitions.forEach((id, formula) -> lines.add(id + " = " + formula.text()));
        Map<String, StringJoiner> balances = new LinkedHashMap<>();
        for (ProcessSpec process : processes) {
            lines.add("rate of " + process.name() + " = " + process.rate().text());
            if (!process.balances().isEmpty()) {
                lines.add("balances checked in " + process.name() + " = "
                        + process.balances().stream()
                                .map(ConservationSpec::quantity)
                                .collect(Collectors.joining(", ")));
            }
            process.coefficients()
                    .forEach((species, coefficient) -> balances.computeIfAbsent(species, key -> new StringJoiner(" + "))
                            .add((coefficient.text().equals("1") ? "" : "(" + coefficient.text() + ") * ")
                                    + process.name()));
        }
        balances.forEach((species, sum) -> lines.add("production of " + species + " = " + sum));
        return lines;
    }
}
