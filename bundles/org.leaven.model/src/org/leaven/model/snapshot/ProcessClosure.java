package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.formula.Algebra;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.InputException;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Numbers;

/**
 * The balances of one process, and the coefficients that follow from them.
 *
 * <p>Water and protons need not be species, since they close the balances of oxygen, hydrogen and charge. What remains of
 * those three is the balance of COD. Oxygen is balanced too if water takes part, and charge if a bare charge does.
 */
final class ProcessClosure {
    /** A pivot below this share of its row has cancelled. */
    private static final double CANCELLED = 1e-9;

    /** By species; those that were open are added by {@link #fill}. */
    final Map<String, Expr> coefficients = new LinkedHashMap<>();

    /** The quantities whose content is known for every species in the process. */
    private final List<String> quantities = new ArrayList<>();

    private final Map<String, SpeciesContents> contents;
    private final ToDoubleFunction<Symbol> values;

    /**
     * @param contents of each species in the process
     * @param values of the symbols as the file has them, by which pivots are chosen
     */
    ProcessClosure(Map<String, SpeciesContents> contents, ToDoubleFunction<Symbol> values) {
        this.contents = contents;
        this.values = values;
        candidates().filter(quantity -> unknownFor(quantity).isEmpty()).forEach(quantities::add);
    }

    private Stream<String> candidates() {
        boolean water = contents.values().stream().anyMatch(SpeciesContents::isWater);
        boolean charge = contents.values().stream().anyMatch(SpeciesContents::carriesOnlyCharge);
        return contents.values().stream()
                .flatMap(one -> one.known().keySet().stream())
                .filter(one -> !one.equals("H")
                        && (water || !one.equals("O"))
                        && (charge || !one.equals(SpeciesContents.CHARGE)))
                .distinct()
                .sorted();
    }

    private List<String> unknownFor(String quantity) {
        return contents.keySet().stream()
                .filter(id -> contents.get(id).of(quantity).isEmpty())
                .toList();
    }

    private Expr content(String species, String quantity) {
        return Objects.requireNonNull(contents.get(species)).of(quantity).orElseThrow();
    }

    /** The balances that can be checked, once all coefficients are known. */
    List<ConservationSpec> balances() {
        return quantities.stream().map(this::balance).toList();
    }

    private ConservationSpec balance(String quantity) {
        Expr net = Constant.ZERO;
        Expr gross = Constant.ZERO;
        for (Map.Entry<String, Expr> coefficient : coefficients.entrySet()) {
            Expr made = Algebra.multiply(coefficient.getValue(), content(coefficient.getKey(), quantity));
            net = Algebra.add(net, made);
            gross = Algebra.add(gross, Algebra.call(Operator.ABS, made));
        }
        return new ConservationSpec(quantity, net, Algebra.multiply(Constant.of(0.5), gross));
    }

    /**
     * Finds the open coefficients by Gauss-Jordan elimination, as formulas of the others.
     *
     * @throws InputException if the balances leave one open, or contradict each other
     */
    void fill(List<String> open) {
        List<List<Expr>> rows = new ArrayList<>();
        for (String quantity : quantities) {
            List<Expr> row = new ArrayList<>(
                    open.stream().map(id -> content(id, quantity)).toList());
            row.add(Algebra.negate(balance(quantity).net()));
            rows.add(row);
        }
        for (int column = 0; column < open.size(); column++) {
            Collections.swap(rows, pivot(rows, column, open), column);
            eliminate(rows, column);
        }
        for (int i = 0; i < open.size(); i++) {
            coefficients.put(open.get(i), rows.get(i).getLast());
        }
        requireClosed(open);
    }

    private int pivot(List<List<Expr>> rows, int column, List<String> open) {
        double size = quantities.stream()
                .mapToDouble(one -> Math.abs(content(open.get(column), one).evaluate(values)))
                .max()
                .orElse(0);
        return IntStream.range(column, rows.size())
                .filter(row -> Math.abs(rows.get(row).get(column).evaluate(values)) > CANCELLED * size)
                .findFirst()
                .orElseThrow(() -> leftOpen(open.get(column), open));
    }

    private static void eliminate(List<List<Expr>> rows, int column) {
        List<Expr> pivotRow = rows.get(column);
        Expr pivot = pivotRow.get(column);
        pivotRow.replaceAll(entry -> Algebra.divide(entry, pivot));
        for (List<Expr> row : rows) {
            Expr factor = row.get(column);
            for (int k = 0; k < row.size() && row != pivotRow; k++) {
                row.set(k, Algebra.subtract(row.get(k), Algebra.multiply(factor, pivotRow.get(k))));
            }
        }
    }

    private InputException leftOpen(String species, List<String> open) {
        List<String> undescribed = candidates()
                .filter(quantity -> open.stream()
                        .anyMatch(id -> contents.get(id)
                                .of(quantity)
                                .filter(one -> Algebra.is(one, 0))
                                .isEmpty()))
                .flatMap(quantity -> unknownFor(quantity).stream().map(id -> quantity + " in '" + id + "'"))
                .toList();
        String cause = "No balance gives the coefficient of '" + species + "'";
        if (!undescribed.isEmpty() || quantities.isEmpty()) {
            return new InputException(
                    cause + ", since "
                            + (undescribed.isEmpty()
                                    ? "its species are not described"
                                    : "these are not known: " + String.join(", ", undescribed))
                            + ".",
                    "Give each species of the process a compound or a composition, or else its cod and its contents.");
        }
        return new InputException(
                cause + ": those of " + String.join(", ", quantities) + " cannot tell " + String.join(" from ", open)
                        + (open.size() > 1 ? "." : ", which has none of them."),
                "Give a value for " + (open.size() > 1 ? "one more of these." : "it."));
    }

    /** A balance that holds none of the open species cannot be helped by them, and only gets the usual warning. */
    private void requireClosed(List<String> open) {
        for (ConservationSpec balance : balances()) {
            double miss = balance.net().evaluate(values) / balance.turnover().evaluate(values);
            boolean touched =
                    open.stream().anyMatch(id -> content(id, balance.quantity()).evaluate(values) != 0);
            if (touched && Math.abs(miss) > ConservationSpec.TOLERANCE) {
                throw new InputException(
                        "No coefficients for " + String.join(", ", open) + " close the balances of "
                                + String.join(", ", quantities) + " together: that of " + balance.quantity() + " stays "
                                + Numbers.format(100 * Math.abs(miss), 2) + " % off.",
                        "Leave one more coefficient open, such as that of CO2, oxygen or ammonium, or correct the others.");
            }
        }
    }
}
