package org.leaven.engine.listing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.leaven.engine.listing.Product.Factor;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;

/**
 * Makes terms, and each of them only once. It works out what is made of numbers alone, cancels factors that cannot be zero,
 * and leaves out the choices that a sign settles.
 */
public final class Terms {
    /** The most parts of a sum, a minimum or a maximum. More are grouped, so that a writer can keep formulas short. */
    private static final int MOST_PARTS = 16;

    /** Units have no higher powers. */
    private static final int HIGHEST_EXPONENT = 16;

    final TermSigns asGiven = new TermSigns(true);
    private final TermSigns always = new TermSigns(false);
    private final Map<List<Object>, Term> made = new HashMap<>();

    Terms() {}

    Term apply(Operator operator, Term... parts) {
        return apply(operator, List.of(parts));
    }

    Term apply(Operator operator, List<Term> parts) {
        Term a = parts.getFirst();
        Term b = parts.getLast();
        return switch (operator) {
            case ADD -> sum(parts);
            case SUBTRACT -> minus(a, b);
            case NEGATE -> negated(a);
            case DECIMAL -> a;
            case MULTIPLY -> a == b ? product(Literal.ONE, List.of(new Factor(a, 2))) : times(a, b);
            case DIVIDE -> over(a, b);
            case MIN, MAX -> extreme(operator, parts);
            case ABS -> always.of(a) == Sign.ANY ? operation(operator, parts) : a;
            case LESS -> isAtLeast(a, b) ? Literal.ZERO : operation(operator, parts);
            case IF ->
                a instanceof Literal
                        ? parts.get(a.start() != 0 ? 1 : 2)
                        : parts.get(1).equals(b) ? b : operation(operator, parts);
            case AND -> isZero(a) || isZero(b) ? Literal.ZERO : operation(operator, parts);
            case POWER -> operation(operator, List.of(notBelowZero(a), b));
            case SQRT, LN, LOG10 -> operation(operator, List.of(notBelowZero(a)));
            default -> operation(operator, parts);
        };
    }

    /** An integrator's error takes a concentration a little below zero, where it has no root. */
    private Term notBelowZero(Term term) {
        boolean guarded = term instanceof Operation operation
                && (operation.operator == Operator.ABS || operation.operator == Operator.MAX);
        return !guarded && !term.isConstant() && asGiven.of(term) == Sign.NOT_NEGATIVE
                ? operation(Operator.ABS, List.of(term))
                : term;
    }

    private boolean isAtLeast(Term a, Term b) {
        return b instanceof Literal && b.start() <= 0 && always.of(a) != Sign.ANY;
    }

    private Term extreme(Operator operator, List<Term> parts) {
        if (operator == Operator.MAX && parts.size() == 2) {
            for (int i = 0; i < 2; i++) {
                if (parts.get(1 - i).start() < 0 && isAtLeast(parts.get(i), parts.get(1 - i))) {
                    return parts.get(i);
                }
            }
        }
        return grouped(operator, parts.stream().distinct().toList());
    }

    static boolean isZero(Term term) {
        return term instanceof Literal && term.start() == 0;
    }

    Term sum(List<Term> parts) {
        List<Term> kept = parts.stream().filter(part -> !isZero(part)).toList();
        if (kept.isEmpty() || kept.size() == 2 && kept.getLast().equals(negated(kept.getFirst()))) {
            return Literal.ZERO;
        }
        boolean negative =
                kept.stream().allMatch(part -> part instanceof Product product && product.number.start() < 0);
        return negative
                ? negated(grouped(Operator.ADD, kept.stream().map(this::negated).toList()))
                : grouped(Operator.ADD, kept);
    }

    private Term grouped(Operator operator, List<Term> parts) {
        if (parts.size() <= MOST_PARTS) {
            return parts.size() == 1 ? parts.getFirst() : operation(operator, parts);
        }
        List<Term> groups = new ArrayList<>();
        for (int from = 0; from < parts.size(); from += MOST_PARTS) {
            groups.add(grouped(operator, parts.subList(from, Math.min(parts.size(), from + MOST_PARTS))));
        }
        return grouped(operator, groups);
    }

    private Term operation(Operator operator, List<Term> parts) {
        Operation operation = new Operation(operator, parts);
        if (parts.stream().allMatch(Literal.class::isInstance)) {
            boolean alike = operator == Operator.ADD
                    || operator == Operator.MIN
                    || operator == Operator.MAX
                    || operator == Operator.ABS;
            return new Literal(operation.start(), alike ? ((Literal) parts.getFirst()).dimension() : Dimension.NONE);
        }
        return made.computeIfAbsent(List.of(operator, operation.parts()), key -> operation);
    }

    Term plus(Term a, Term b) {
        return sum(List.of(a, b));
    }

    Term minus(Term a, Term b) {
        return plus(a, negated(b));
    }

    public Term negated(Term term) {
        return times(Literal.of(-1), term);
    }

    public Term times(Term a, Term b) {
        return product(Literal.ONE, List.of(new Factor(a, 1), new Factor(b, 1)));
    }

    Term over(Term a, Term b) {
        return product(Literal.ONE, List.of(new Factor(a, 1), new Factor(b, -1)));
    }

    Term product(Literal number, List<Factor> given) {
        List<Factor> numbers = new ArrayList<>();
        List<Factor> factors = new ArrayList<>();
        given.forEach(factor -> gather(factor, numbers, factors));
        double value = number.start();
        Dimension dimension = number.dimension();
        for (Factor factor : numbers) {
            double power = Math.pow(factor.base().start(), Math.abs(factor.exponent()));
            value = value == 0 || power == 0 ? 0 : factor.exponent() < 0 ? value / power : value * power;
            dimension = dimension.times(((Literal) factor.base()).dimension().power(factor.exponent()));
        }
        // What a number and its inverse leave of each other.
        Literal all = new Literal(Math.abs(Math.abs(value) - 1) < 1e-15 ? Math.signum(value) : value, dimension);
        if (value == 0 || factors.isEmpty()) {
            return all;
        } else if (all.start() == 1 && factors.size() == 1 && factors.getFirst().exponent() == 1) {
            return factors.getFirst().base();
        }
        return made.computeIfAbsent(
                List.of(all, factors), key -> new Product(all, List.copyOf(factors), overridingZeros(factors)));
    }

    private void gather(Factor factor, List<Factor> numbers, List<Factor> factors) {
        Term base = factor.base();
        int exponent = factor.exponent();
        if (base instanceof Literal && (base.start() != 0 || exponent > 0)) {
            numbers.add(factor);
        } else if (base instanceof Product inner
                && (Math.abs(exponent) == 1
                        || inner.factors.size() == 1
                                && Math.abs(exponent * inner.factors.getFirst().exponent()) <= HIGHEST_EXPONENT)) {
            numbers.add(new Factor(inner.number, exponent));
            inner.factors.forEach(one -> gather(new Factor(one.base(), one.exponent() * exponent), numbers, factors));
        } else {
            merge(factor, factors);
        }
    }

    private void merge(Factor factor, List<Factor> factors) {
        for (int i = 0; i < factors.size(); i++) {
            Factor other = factors.get(i);
            if (other.base().equals(factor.base())
                    && (other.exponent() * factor.exponent() > 0 || !asGiven.canBeZero(factor.base()))) {
                factors.set(i, new Factor(factor.base(), other.exponent() + factor.exponent()));
                factors.removeIf(one -> one.exponent() == 0);
                return;
            }
        }
        factors.add(factor);
    }

    private List<Term> overridingZeros(List<Factor> factors) {
        List<Factor> vanishing = factors.stream()
                .filter(factor -> asGiven.canBeZero(factor.base()))
                .toList();
        return vanishing.stream().allMatch(factor -> factor.exponent() > 0)
                ? List.of()
                : vanishing.stream()
                        .filter(factor -> factor.exponent() > 0)
                        .map(Factor::base)
                        .toList();
    }

    /**
     * A term with others in the place of some variables, also within the formulas of those that it reads.
     *
     * @param replacements takes what has been replaced on the way
     */
    Term replace(Term term, Map<Term, Term> replacements) {
        Term known = replacements.get(term);
        if (known == null) {
            List<Term> before = inputs(term);
            List<Term> after =
                    before.stream().map(part -> replace(part, replacements)).toList();
            known = after.equals(before)
                    ? term
                    : switch (term) {
                        case Operation operation -> apply(operation.operator, after);
                        case Product product ->
                            product(
                                    product.number,
                                    IntStream.range(0, after.size())
                                            .mapToObj(i -> new Factor(
                                                    after.get(i),
                                                    product.factors.get(i).exponent()))
                                            .toList());
                        default -> after.getFirst();
                    };
            replacements.put(term, known);
        }
        return known;
    }

    /** What the value of a term is worked out from. */
    static List<Term> inputs(Term term) {
        return term instanceof ListedVariable variable && variable.definition() instanceof Term formula
                ? List.of(formula)
                : term.parts();
    }

    /** Some terms and all that they lead to, each behind what it leads to. */
    static Set<Term> reach(Collection<? extends Term> from, Function<Term, List<Term>> next) {
        Set<Term> reached = new LinkedHashSet<>();
        Set<Term> seen = new HashSet<>();
        from.forEach(term -> reach(term, next, seen, reached));
        return reached;
    }

    private static void reach(Term term, Function<Term, List<Term>> next, Set<Term> seen, Set<Term> reached) {
        if (seen.add(term)) {
            for (Term part : next.apply(term)) {
                reach(part, next, seen, reached);
            }
            reached.add(term);
        }
    }
}
