package org.leaven.sbml.design;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.formula.FormulaParser;
import org.leaven.sbml.design.Term.Basis;
import org.leaven.sbml.design.Term.Binding;

/**
 * Joins terms as SBML does, which never converts a unit. Where units do not fit, a factor such as 1 [mol/mmol] makes the
 * formula sound, and leaves each number as it is in its own unit.
 */
final class TermAlgebra {
    /** A longer or deeper operand becomes a definition, so that no formula passes the parser's limits. */
    private static final int LONGEST = FormulaParser.LONGEST / 4;

    private static final int DEEPEST = FormulaParser.DEEPEST / 2;

    /** More operands than this are joined in halves, which keeps a long sum shallow. */
    private static final int MOST_IN_A_ROW = 16;

    /** Whether a unit has not fitted where a bare number or an undeclared unit may be the cause. */
    boolean hasGuessed;

    private final Function<Term, String> define;
    private final BiConsumer<UnitProduct, UnitProduct> misfit;

    /**
     * @param define makes a definition of a term, and returns its name
     * @param misfit is told a declared unit that stands where another is needed, and that other
     */
    TermAlgebra(Function<Term, String> define, BiConsumer<UnitProduct, UnitProduct> misfit) {
        this.define = define;
        this.misfit = misfit;
    }

    /** The term with the same number in another unit. */
    Term in(Term term, UnitProduct unit, Basis wanted) {
        if (term.unit().isSameAs(unit)) {
            return term;
        } else if (term.basis() == Basis.DECLARED && wanted == Basis.DECLARED) {
            misfit.accept(term.unit(), unit);
        } else {
            hasGuessed |= term.basis() != Basis.NUMBERS;
        }
        return relabelled(term, unit).on(wanted);
    }

    /** As {@link #in}, where SBML has no rule about the unit. */
    Term relabelled(Term term, UnitProduct unit) {
        if (term.unit().isSameAs(unit)) {
            return term;
        } else if (!Double.isNaN(term.number())) {
            return Term.of(term.number(), unit);
        }
        boolean plain = unit.exponents().isEmpty();
        return infix(
                term,
                plain ? "/" : "*",
                Term.of(1, plain ? term.unit() : unit.over(term.unit())),
                Binding.PRODUCT,
                unit,
                term.basis());
    }

    Term plain(Term term) {
        return in(term, UnitProduct.NONE, Basis.DECLARED);
    }

    /** The terms in the unit of the one whose unit is known best. */
    List<Term> alike(List<Term> terms) {
        Term leader = Stream.of(Basis.DECLARED, Basis.PARTIAL)
                .flatMap(basis -> terms.stream().filter(term -> term.basis() == basis))
                .findFirst()
                .orElse(Term.ONE);
        return terms.stream()
                .map(term -> in(term, leader.unit(), leader.basis()).on(leader.basis()))
                .toList();
    }

    /** In 1 - S / K, the number is more likely to be plain than K is. */
    private List<Term> summands(List<Term> terms) {
        boolean plain = terms.stream().anyMatch(term -> term.number() == 1)
                && terms.stream().noneMatch(term -> term.basis() == Basis.DECLARED);
        return alike(
                plain
                        ? terms.stream()
                                .map(term -> in(term, UnitProduct.NONE, term.basis()))
                                .toList()
                        : terms);
    }

    Term sum(List<Term> terms) {
        return terms.isEmpty()
                ? Term.ZERO
                : joined(summands(terms), (a, b) -> infix(a, "+", b, Binding.SUM, a.unit(), a.basis()));
    }

    Term difference(Term a, Term b) {
        List<Term> both = summands(List.of(a, b));
        return infix(
                both.getFirst(),
                "-",
                both.getLast(),
                Binding.SUM,
                both.getFirst().unit(),
                both.getFirst().basis());
    }

    Term negated(Term term) {
        if (!Double.isNaN(term.number())) {
            return Term.of(-term.number()).on(term.basis());
        }
        Term operand = operand(term);
        return new Term(
                "-" + operand.within(Binding.POWER),
                Binding.SIGN,
                operand.depth() + 1,
                term.unit(),
                term.basis(),
                Double.NaN);
    }

    Term product(List<Term> terms) {
        return terms.isEmpty() ? Term.ONE : joined(terms, this::times);
    }

    Term times(Term a, Term b) {
        return a.number() == 1
                ? besideOne(b, a)
                : b.number() == 1
                        ? besideOne(a, b)
                        : multiplied(a, "*", b, a.unit().times(b.unit()));
    }

    Term over(Term a, Term b) {
        return b.number() == 1
                ? besideOne(a, b)
                : multiplied(a, "/", b, a.unit().over(b.unit()));
    }

    /** A factor of 1 is left out, but may have had a unit that is not known. */
    private static Term besideOne(Term term, Term one) {
        return one.basis() == Basis.PARTIAL ? term.on(Basis.PARTIAL) : term;
    }

    private Term multiplied(Term a, String operator, Term b, UnitProduct unit) {
        if (!unit.isUsable()) {
            return infix(
                    relabelled(a, UnitProduct.NONE),
                    operator,
                    relabelled(b, UnitProduct.NONE),
                    Binding.PRODUCT,
                    UnitProduct.NONE,
                    Basis.PARTIAL);
        }
        // A bare factor may stand for a constant with a unit.
        return infix(a, operator, b, Binding.PRODUCT, unit, a.basis() == b.basis() ? a.basis() : Basis.PARTIAL);
    }

    Term power(Term base, Term exponent) {
        boolean keepsUnit = base.unit().exponents().isEmpty()
                || base.unit().power(exponent.number()).isUsable();
        Term kept = operand(keepsUnit ? base : relabelled(base, UnitProduct.NONE));
        UnitProduct unit = keepsUnit ? base.unit().power(exponent.number()) : UnitProduct.NONE;
        Basis basis = keepsUnit ? base.basis() : Basis.PARTIAL;
        if (exponent.number() == 0.5) {
            return call("sqrt", List.of(kept), unit, basis);
        }
        Term raised = operand(plain(exponent));
        return new Term(
                kept.within(Binding.OPERAND) + "^" + raised.within(Binding.OPERAND),
                Binding.POWER,
                Math.max(kept.depth(), raised.depth()) + 1,
                unit,
                basis,
                Double.NaN);
    }

    /** A function of a plain number. */
    Term function(String name, Term argument) {
        return call(
                name,
                List.of(plain(argument)),
                UnitProduct.NONE,
                argument.basis() == Basis.NUMBERS ? Basis.NUMBERS : Basis.DECLARED);
    }

    /** A function whose arguments and result have one unit, as min has. */
    Term ofAlike(String name, List<Term> arguments) {
        List<Term> all = alike(arguments);
        Term first = all.getFirst();
        return name.equals("abs")
                ? call(name, all, first.unit(), first.basis())
                : joined(all, (a, b) -> call(name, List.of(a, b), first.unit(), first.basis()));
    }

    /** The floor or the ceiling of a number in its own unit. */
    Term rounded(String name, Term term) {
        Term whole = function(name, relabelled(term, UnitProduct.NONE));
        return (term.basis() == Basis.DECLARED ? relabelled(whole, term.unit()) : whole).on(term.basis());
    }

    Term choice(Term condition, Term then, Term otherwise) {
        List<Term> both = alike(List.of(then, otherwise));
        return call(
                "if",
                List.of(plain(condition), both.getFirst(), both.getLast()),
                both.getFirst().unit(),
                both.getFirst().basis());
    }

    Term comparison(Term a, String operator, Term b) {
        List<Term> both = alike(List.of(a, b));
        return infix(both.getFirst(), operator, both.getLast(), Binding.COMPARISON, UnitProduct.NONE, Basis.NUMBERS);
    }

    Term and(List<Term> conditions) {
        return logical(conditions, "and", Binding.AND, Term.ONE);
    }

    Term or(List<Term> conditions) {
        return logical(conditions, "or", Binding.OR, Term.ZERO);
    }

    private Term logical(List<Term> conditions, String operator, Binding binding, Term ofNone) {
        if (conditions.size() == 1 && conditions.getFirst().binding().compareTo(Binding.COMPARISON) > 0) {
            return not(not(conditions.getFirst()));
        }
        return conditions.isEmpty()
                ? ofNone
                : joined(
                        conditions.stream().map(this::plain).toList(),
                        (a, b) -> infix(a, operator, b, binding, UnitProduct.NONE, Basis.NUMBERS));
    }

    Term not(Term condition) {
        Term operand = operand(plain(condition));
        return new Term(
                "not " + operand.within(Binding.OPERAND),
                Binding.NOT,
                operand.depth() + 1,
                UnitProduct.NONE,
                Basis.NUMBERS,
                Double.NaN);
    }

    private static Term joined(List<Term> terms, BinaryOperator<Term> join) {
        int half = terms.size() / 2;
        return terms.size() <= MOST_IN_A_ROW
                ? terms.stream().reduce(join).orElseThrow()
                : join.apply(joined(terms.subList(0, half), join), joined(terms.subList(half, terms.size()), join));
    }

    private Term infix(Term left, String operator, Term right, Binding binding, UnitProduct unit, Basis basis) {
        Term a = operand(left);
        Term b = operand(right);
        Binding tighter = Binding.values()[binding.ordinal() + 1];
        return new Term(
                a.within(binding == Binding.COMPARISON ? tighter : binding) + " " + operator + " " + b.within(tighter),
                binding,
                Math.max(a.depth(), b.depth()) + 1,
                unit,
                basis,
                Double.NaN);
    }

    private Term call(String name, List<Term> arguments, UnitProduct unit, Basis basis) {
        List<Term> operands = arguments.stream().map(this::operand).toList();
        return new Term(
                operands.stream().map(Term::text).collect(Collectors.joining(", ", name + "(", ")")),
                Binding.OPERAND,
                operands.stream().mapToInt(Term::depth).max().orElse(0) + 1,
                unit,
                basis,
                Double.NaN);
    }

    private Term operand(Term term) {
        return term.text().length() > LONGEST || term.depth() > DEEPEST
                ? Term.name(define.apply(term), term.unit(), term.basis())
                : term;
    }
}
