package org.leaven.engine.listing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.chemistry.ChargeBalance;
import org.leaven.engine.symbolic.Solution;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;

/**
 * Stands in for the {@link ChargeBalance}, which simulators cannot solve, with states that follow its solution closely:
 * lag dpH/dt = Q / beta, with the net charge Q and the buffer capacity beta = -dQ/dpH, and lag dL/dt = A davies(I) - L.
 */
final class AcidityStates {
    /** As a share of the duration. */
    static final double LAG = 1e-11;

    private static final Literal LN10 = Literal.of(Math.log(10));
    private static final Literal HALF = Literal.of(0.5);

    private final Translation translation;
    private final Terms terms;

    /** The results of each balance, by its inputs. */
    private final Map<List<Term>, List<Term>> solved = new HashMap<>();

    private @Nullable ListedVariable lag;

    AcidityStates(Translation translation) {
        this.translation = translation;
        terms = translation.terms;
    }

    boolean isUsed() {
        return lag != null;
    }

    /** Whether any of some terms reads a value that lags. */
    boolean isReadBy(Collection<Term> readers) {
        Set<Term> read = Terms.reach(readers, Terms::inputs);
        return solved.values().stream()
                .flatMap(List::stream)
                .anyMatch(result -> result instanceof ListedVariable variable
                        && variable.kind() == ListedVariable.Kind.STATE
                        && read.contains(result));
    }

    /** One of the numbers of a solution. Its slopes only serve the Jacobian, so they are zero. */
    Term term(Solution solution, int number, int cell) {
        if (!(solution.function instanceof ChargeBalance balance)) {
            throw new NoFormulaException();
        }
        int result = number - solution.inputs.size();
        if (result < 0 || result >= balance.results()) {
            return Literal.ZERO;
        }
        List<Term> inputs = solution.inputs.stream()
                .map(input -> translation.of(input.expression(), cell))
                .toList();
        if (!solved.containsKey(inputs)) {
            solved.put(inputs, follow(balance, inputs, cell, solution.cells));
        }
        return Objects.requireNonNull(solved.get(inputs)).get(result);
    }

    private List<Term> follow(ChargeBalance balance, List<Term> inputs, int cell, int cells) {
        double[] start = new double[balance.results()];
        balance.solve(
                inputs.stream().mapToDouble(Term::start).toArray(), start, new double[start.length][inputs.size()]);
        int water = inputs.size() - (balance.held ? 3 : 2);
        Term factor = inputs.get(water + 1);
        Term pH = balance.held
                ? inputs.getLast()
                : state(Translation.inCell("pH", cell, cells), "pH", start[ChargeBalance.PH]);
        Term activity = Terms.isZero(factor)
                ? Literal.ZERO
                : state(
                        Translation.inCell("activity exponent", cell, cells),
                        "L in the activity coefficient 10^(-L z^2)",
                        start[ChargeBalance.ACTIVITY]);
        Term protons = tenTo(terms.minus(activity, pH));
        Term hydroxide = tenTo(terms.plus(terms.minus(pH, inputs.get(water)), activity));
        List<Term> charges = new ArrayList<>(List.of(protons, terms.negated(hydroxide)));
        List<Term> squares = new ArrayList<>(List.of(protons, hydroxide));
        List<Term> variances = new ArrayList<>(squares);
        int first = balance.solutes.size();
        for (int i = 0; i < balance.solutes.size(); i++) {
            ChargeBalance.Solute solute = balance.solutes.get(i);
            List<Term> weights = weights(solute, inputs.subList(first, first + solute.dissociations()), pH, activity);
            first += solute.dissociations();
            Term each = terms.over(inputs.get(i), terms.sum(weights));
            charges.add(terms.times(each, weighted(weights, lost -> solute.charge() - lost)));
            squares.add(terms.times(each, weighted(weights, lost -> Math.pow(solute.charge() - lost, 2))));
            variances.add(terms.times(terms.over(each, terms.sum(weights)), spread(weights)));
        }
        Term strength = named(
                "molar ionic strength",
                "Ionic strength, as a number of mol/L",
                terms.times(HALF, terms.sum(squares)),
                cell,
                cells);
        if (!balance.held) {
            Term charge = named("net charge", "Net charge, as a number of mol/L", terms.sum(charges), cell, cells);
            Term capacity = named(
                    "buffer capacity",
                    "Buffer capacity, as a number of mol/L",
                    terms.times(LN10, terms.sum(variances)),
                    cell,
                    cells);
            ((ListedVariable) pH).formula = terms.over(terms.over(charge, capacity), lag());
        }
        if (activity instanceof ListedVariable state) {
            Term root = terms.apply(Operator.SQRT, strength);
            Term davies = terms.minus(
                    terms.over(root, terms.plus(Literal.ONE, root)), terms.times(Literal.of(0.3), strength));
            state.formula = terms.over(terms.minus(terms.times(factor, davies), state), lag());
        }
        return List.of(pH, activity, strength);
    }

    /** Of each form, beside that with all its protons. */
    private List<Term> weights(ChargeBalance.Solute solute, List<Term> pKs, Term pH, Term activity) {
        List<Term> weights = new ArrayList<>(List.of(Literal.ONE));
        for (Term pK : pKs) {
            Term shift = terms.times(Literal.of(2 * (weights.size() - solute.charge()) - 1), activity);
            weights.add(terms.times(weights.getLast(), tenTo(terms.plus(terms.minus(pH, pK), shift))));
        }
        return weights;
    }

    private Term weighted(List<Term> weights, IntToDoubleFunction value) {
        return terms.sum(Translation.cells(
                weights.size(), lost -> terms.times(Literal.of(value.applyAsDouble(lost)), weights.get(lost))));
    }

    /** The variance of the charge times the square of the weights' sum, in a form in which nothing cancels. */
    private Term spread(List<Term> weights) {
        return terms.sum(Translation.cells(
                weights.size(),
                i -> terms.times(weights.get(i), weighted(weights.subList(0, i), k -> (i - k) * (i - k)))));
    }

    private Term tenTo(Term exponent) {
        return terms.apply(Operator.POWER, Literal.of(10), exponent);
    }

    private static Term named(String name, String label, Term formula, int cell, int cells) {
        return ListedVariable.computed(Translation.inCell(name, cell, cells), label, Dimension.NONE, formula);
    }

    private static ListedVariable state(String name, String label, double start) {
        return new ListedVariable(ListedVariable.Kind.STATE, name, label, Dimension.NONE, start);
    }

    private ListedVariable lag() {
        ListedVariable known = lag;
        if (known == null) {
            known = new ListedVariable(
                    ListedVariable.Kind.PARAMETER,
                    "pH lag",
                    "Lag with which the pH follows the charge balance",
                    Dimension.TIME,
                    LAG * translation.builder.duration());
            lag = known;
        }
        return known;
    }
}
