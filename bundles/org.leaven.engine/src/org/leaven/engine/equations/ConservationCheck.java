package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Numbers;
import org.leaven.model.snapshot.ConservationSpec;
import org.leaven.model.snapshot.Reference;

/** Warns of each process that makes or destroys an element, COD or charge. */
final class ConservationCheck {
    private ConservationCheck() {}

    static void warn(EquationBuilder builder) {
        builder.design.organisms().stream()
                .flatMap(organism -> organism.processes().stream())
                .forEach(process -> {
                    List<String> faults = new ArrayList<>();
                    for (ConservationSpec balance : process.balances()) {
                        double miss = miss(builder, balance);
                        if (miss != 0) {
                            faults.add(balance.quantity() + " (" + share(miss) + ")");
                        }
                    }
                    if (!faults.isEmpty()) {
                        builder.declared.warn(
                                "The process '" + process.name() + "' does not conserve " + String.join(" or ", faults)
                                        + ". Correct its coefficients, or write ? for those that are to follow from the balances.");
                    }
                });
    }

    /** @param miss what is made less what is used, over the mean of the two */
    private static String share(double miss) {
        double percent = 100 * Math.abs(miss) / (1 + Math.abs(miss) / 2);
        return Numbers.format(percent, 2)
                + (miss < 0 ? " % of what it uses is lost" : " % of what it makes comes from nowhere");
    }

    /** Rounded, and 0 within the tolerance. A coefficient that varies is taken at the start and at typical concentrations. */
    private static double miss(EquationBuilder builder, ConservationSpec balance) {
        List<Symbol> symbols = List.copyOf(balance.turnover().symbols());
        List<Expr> values = symbols.stream()
                .map(symbol -> atStart(builder, (Reference) symbol))
                .toList();
        return ConstantDependencies.decide(values, numbers -> {
            ToDoubleFunction<Symbol> value =
                    symbol -> symbols.contains(symbol) ? numbers[symbols.indexOf(symbol)][0] : 0;
            double miss = balance.net().evaluate(value) / balance.turnover().evaluate(value);
            return new double[] {Math.abs(miss) > ConservationSpec.TOLERANCE ? Math.rint(1e4 * miss) / 1e4 : 0};
        })[0];
    }

    private static Expr atStart(EquationBuilder builder, Reference reference) {
        return switch (reference.kind()) {
            case SETTING, TEMPERATURE -> builder.stateLayout.atStart(builder.inputs.value(reference.name()));
            case SPECIES ->
                Constant.of(builder.kinetics.typical(
                        builder.design.findSpecies(reference.name()).orElseThrow()));
            case TIME -> Constant.ZERO;
            case LIQUID -> Constant.of(reference.equals(Reference.PH) ? 7 : 0.5);
        };
    }
}
