package org.leaven.sbml.design;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.leaven.formula.FormulaParser;
import org.leaven.model.snapshot.SpeciesSpec;

/** The names in the design. An id keeps its spelling unless Leaven reserves it. */
final class Identifiers {
    static final String ORGANISM = "model";

    /** The words of formulas, and the ids of the settings that every such design has. */
    private static final Set<String> RESERVED = Set.of(
            "and",
            "or",
            "not",
            "pi",
            "time",
            "temperature",
            "duration",
            "downtime",
            "product",
            "start",
            "integrator",
            "tolerance",
            "refinement",
            "units");

    /** The names under which a design's parts own their settings, which an event's must differ from. */
    private static final Set<String> OWNERS = Set.of(ORGANISM, "reactor", "operation", "support", "solver", "plant");

    /** By id, the names that differ from it. */
    final Map<String, String> renamed = new LinkedHashMap<>();

    private final Set<String> taken = new HashSet<>(RESERVED);

    Identifiers(Collection<String> ids) {
        taken.addAll(ids);
        ids.stream()
                .filter(id -> RESERVED.contains(id) || !FormulaParser.isName(id))
                .forEach(id -> renamed.put(id, fresh(id + "_")));
    }

    String of(String id) {
        return renamed.getOrDefault(id, id);
    }

    /** A name like the wanted one that nothing else has. */
    String fresh(String wanted) {
        String stem = wanted.replaceAll("[^\\p{L}\\d_]", "_").replaceFirst("^(?=\\d)", "_");
        String name = stem;
        for (int count = 2; OWNERS.contains(name) || !taken.add(name); count++) {
            name = stem + "_" + count;
        }
        return name;
    }

    /** Takes the id of a species' initial value. It may be taken already, since both s and S give initialS. */
    boolean claimInitialValue(String species) {
        return taken.add(SpeciesSpec.settingId("initial", species));
    }

    /** A name for a new species. */
    String freshSpecies(String wanted) {
        String name = fresh(wanted);
        while (!claimInitialValue(name)) {
            name = fresh(wanted);
        }
        return name;
    }
}
