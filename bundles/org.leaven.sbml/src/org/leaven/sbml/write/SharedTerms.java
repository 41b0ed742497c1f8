package org.leaven.sbml.write;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.leaven.engine.listing.ListedVariable;
import org.leaven.engine.listing.Operation;
import org.leaven.engine.listing.Product;
import org.leaven.engine.listing.Term;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;

/** Finds the terms that get an assignment rule although they have no name: those that are read often, or make a formula long. */
final class SharedTerms {
    /** In numbers, names and operators: the longest term that is repeated, and the longest formula that is not split. */
    private static final int SHORT = 8;

    private static final int LONG = 80;

    private final Map<Term, Integer> readers = new HashMap<>();
    private final Map<Term, Integer> lengths = new HashMap<>();
    private final Set<Term> shared = new LinkedHashSet<>();

    private final TermUnits units;

    private SharedTerms(TermUnits units) {
        this.units = units;
    }

    /** @param formulas all that are written, each as often as it is */
    static Set<Term> of(List<Term> formulas, TermUnits units) {
        SharedTerms search = new SharedTerms(units);
        formulas.forEach(search::count);
        formulas.forEach(search::length);
        return search.shared;
    }

    private static List<Term> written(Term term) {
        return term instanceof Product product
                ? Stream.concat(term.parts().stream(), product.overridingZeros.stream())
                        .toList()
                : term.parts();
    }

    private void count(Term term) {
        if (readers.merge(term, 1, Integer::sum) == 1) {
            written(term).forEach(this::count);
        }
    }

    /** As it is written where it is read. */
    private int length(Term term) {
        if (!lengths.containsKey(term)) {
            if (term instanceof Operation power
                    && power.operator == Operator.POWER
                    && mixesLengths(power.parts().getFirst())) {
                shared.add(power.parts().getFirst());
            }
            if (lengthOfParts(term) > LONG) {
                written(term).forEach(this::share);
            }
            lengths.put(term, 1 + lengthOfParts(term));
            if (readers.getOrDefault(term, 0) > 1) {
                share(term);
            }
        }
        return shared.contains(term) ? 1 : lengths.getOrDefault(term, 1);
    }

    /** Where litres cancel cubic metres under a fractional power, libSBML takes the rounding of the exponents for a unit. */
    private boolean mixesLengths(Term base) {
        length(base);
        List<SbmlUnit> all = leaves(base)
                .map(units::of)
                .filter(unit -> !unit.isSame(SbmlUnit.NONE))
                .distinct()
                .toList();
        return all.size() > 1 && all.stream().anyMatch(unit -> unit.dimension().exponent(Dimension.LENGTH) != 0);
    }

    private Stream<Term> leaves(Term term) {
        return term instanceof ListedVariable || shared.contains(term)
                ? Stream.of(term)
                : term.parts().stream().flatMap(this::leaves);
    }

    private int lengthOfParts(Term term) {
        int sum = 0;
        for (Term part : written(term)) {
            sum += length(part);
        }
        return sum;
    }

    private void share(Term term) {
        if (length(term) > (term instanceof Operation operation && operation.isLogical() ? LONG : SHORT)) {
            shared.add(term);
        }
    }
}
