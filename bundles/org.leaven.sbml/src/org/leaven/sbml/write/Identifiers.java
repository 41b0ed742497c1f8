package org.leaven.sbml.write;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives out ids that SBML allows, each only once. */
final class Identifiers {
    private final Set<String> taken;

    /** By spelling, the last number that was put behind it. */
    private final Map<String, Integer> numbers = new HashMap<>();

    Identifiers(Collection<String> reserved) {
        taken = new HashSet<>(reserved);
    }

    /** A name with an underscore for each run of other characters than letters and digits. */
    static String spelling(String name) {
        String plain = name.replaceAll("^\\W+|\\W+$", "").replaceAll("\\W+", "_");
        return plain.isEmpty() || Character.isDigit(plain.charAt(0)) ? "_" + plain : plain;
    }

    boolean isFree(String name) {
        return !taken.contains(spelling(name));
    }

    /** The spelling of a name, with a number behind it if it is taken. */
    String claim(String name) {
        String plain = spelling(name);
        String id = plain;
        while (!taken.add(id)) {
            id = plain + "_" + (1 + numbers.merge(plain, 1, Integer::sum));
        }
        return id;
    }
}
