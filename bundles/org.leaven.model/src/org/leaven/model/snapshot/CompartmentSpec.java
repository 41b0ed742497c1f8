package org.leaven.model.snapshot;

import org.leaven.formula.units.Unit;

/**
 * The compartment that a species is in.
 *
 * @param size a formula of {@link Reference}s, whose text is the compartment's name
 * @param unit of the size
 */
public record CompartmentSpec(Formula size, Unit unit) {
    /** What follows the name of a concentration in that of its amount. */
    public static final String AMOUNT = ".amount";

    /** The unit of a concentration times this size: mmol for mmol/L in L. */
    Unit unitOfAmount(Unit concentration) {
        String symbol = concentration.symbol();
        String per = "/" + unit.symbol();
        if (unit.symbol().isEmpty() || symbol.isEmpty()) {
            return symbol.isEmpty() ? unit : concentration;
        }
        return Unit.parse(
                symbol.equals("1" + per)
                        ? ""
                        : symbol.endsWith(per)
                                ? symbol.substring(0, symbol.length() - per.length())
                                : "(" + symbol + ") (" + unit + ")");
    }
}
