package org.leaven.engine.listing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.leaven.engine.equations.StatedNames;
import org.leaven.engine.listing.Product.Factor;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Operator;

/**
 * Splits the terms of the species' rates over the processes, and makes a reaction of each process in each place. Each term
 * that remains is a flow, which joins the species that have it in common.
 */
final class ReactionListing {
    private final Translation translation;
    private final Terms terms;
    private final Map<Term, Boolean> linear = new HashMap<>();

    /** By rate. */
    private final Map<Term, Map<ListedVariable, Term>> coefficients = new LinkedHashMap<>();

    private final Map<Term, StatedNames.Process> processes = new HashMap<>();

    private ReactionListing(Translation translation) {
        this.translation = translation;
        terms = translation.terms;
    }

    /** It also gives their rates to the states that are no species. */
    static List<Reaction> of(Translation translation, List<SumTerm> stated) {
        return new ReactionListing(translation).list(stated);
    }

    private List<Reaction> list(List<SumTerm> stated) {
        Map<ListedVariable, List<Term>> rates = new HashMap<>();
        for (SumTerm term : stated) {
            for (int cell = 0; cell < term.targets().length; cell++) {
                if (translation.states.listed().contains(term.targets()[cell])) {
                    StateVariables.Entry entry = translation.states.entry(term.targets()[cell]);
                    Term rate = terms.times(translation.of(term.expression(), cell), entry.reference());
                    if (entry.variable().compartment == null) {
                        rates.computeIfAbsent(entry.variable(), any -> new ArrayList<>())
                                .add(rate);
                    } else {
                        split(entry.variable(), rate);
                    }
                }
            }
        }
        rates.forEach((state, parts) -> state.formula = terms.sum(parts));
        return coefficients.keySet().stream()
                .sorted(Comparator.comparing(rate -> !processes.containsKey(rate)))
                .map(this::reaction)
                .toList();
    }

    /** Whether a process' rate is a factor of it, or of one of its summands. */
    private boolean hasProcess(Term term) {
        Boolean known = linear.get(term);
        if (known == null) {
            known = translation.processes.containsKey(term)
                    || term instanceof Operation sum
                            && sum.operator == Operator.ADD
                            && sum.parts().stream().anyMatch(this::hasProcess)
                    || term instanceof Product product
                            && product.factors.stream().anyMatch(this::hasProcess);
            linear.put(term, known);
        }
        return known;
    }

    private boolean hasProcess(Factor factor) {
        return factor.exponent() == 1 && hasProcess(factor.base());
    }

    private void split(ListedVariable species, Term rate) {
        if (Terms.isZero(rate)) {
            return;
        }
        Literal number = rate instanceof Product product ? product.number : Literal.ONE;
        List<Factor> factors =
                new ArrayList<>(rate instanceof Product product ? product.factors : List.of(new Factor(rate, 1)));
        Optional<Factor> carrier = factors.stream().filter(this::hasProcess).findFirst();
        if (carrier.isEmpty()) {
            Literal sign = Literal.of(number.start() < 0 ? -1 : 1);
            add(terms.times(sign, rate), species, sign);
        } else if (translation.processes.get(carrier.get().base()) instanceof StatedNames.Process process) {
            Map<Boolean, List<Factor>> inRate = factors.stream()
                    .collect(Collectors.partitioningBy(factor -> factor.equals(carrier.get())
                            || !factor.base().isConstant()
                            || factor.base() == species.compartment));
            Term extent = terms.product(Literal.ONE, Objects.requireNonNull(inRate.get(true)));
            processes.put(extent, process);
            add(extent, species, terms.product(number, Objects.requireNonNull(inRate.get(false))));
        } else {
            factors.remove(carrier.get());
            Term rest = terms.product(number, factors);
            carrier.get().base().parts().forEach(summand -> split(species, terms.times(summand, rest)));
        }
    }

    private void add(Term rate, ListedVariable species, Term coefficient) {
        coefficients.computeIfAbsent(rate, any -> new LinkedHashMap<>()).merge(species, coefficient, terms::plus);
    }

    private Reaction reaction(Term rate) {
        Map<ListedVariable, Term> own = Objects.requireNonNull(coefficients.get(rate));
        boolean reversible = terms.asGiven.of(rate) == Sign.ANY;
        if (processes.get(rate) instanceof StatedNames.Process process) {
            return new Reaction(process.id(), process.label(), rate, own, reversible);
        }
        return new Reaction(
                inWords(own, species -> species.name().replaceFirst("\\.amount$", "")),
                inWords(own, species -> species.label().replaceFirst(", amount$", "")),
                rate,
                own,
                reversible);
    }

    private static String inWords(Map<ListedVariable, Term> flow, Function<ListedVariable, String> name) {
        Optional<String> from = flow.keySet().stream()
                .filter(one -> flow.get(one).start() < 0)
                .map(name)
                .findFirst();
        Optional<String> to = flow.keySet().stream()
                .filter(one -> flow.get(one).start() >= 0)
                .map(name)
                .findFirst();
        return from.isEmpty()
                ? to.orElseThrow() + " in"
                : from.get() + to.map(target -> " to " + target).orElse(" out");
    }
}
