package org.leaven.sbml.design;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Unit;

/** A product of powers of units. It keeps their symbols, so that mmol/L times L is spelt mmol. */
public record UnitProduct(Map<Unit, Double> exponents) {
    public static final UnitProduct NONE = new UnitProduct(Map.of());

    private static final Pattern FACTOR = Pattern.compile("(/?)\\s*(1|\\p{L}+)(-?\\d)?\\s*");

    /** Beyond these, a unit could not be spelt, or numbers in SI could overflow. */
    private static final int HIGHEST_POWER = 9;

    private static final int MOST_DECADES = 60;

    /** @throws InputException if the text is no unit */
    public static UnitProduct of(String text) {
        Unit whole = Unit.parse(text);
        if (whole.offset().signum() != 0) {
            throw new InputException(
                    "The numbers of a model cannot be taken in " + whole + ", whose zero is shifted.",
                    "Use K, or no unit.");
        } else if (!FACTOR.matcher(whole.symbol()).replaceAll("").isEmpty()
                || whole.symbol().matches(".*(\\s|O2|Nm3).*")) {
            return new UnitProduct(
                    Map.of(new Unit("(" + whole + ")", whole.dimension(), whole.factor(), whole.offset()), 1.0));
        }
        return FACTOR.matcher(whole.symbol())
                .results()
                .filter(factor -> !factor.group(2).equals("1"))
                .map(factor -> new UnitProduct(Map.of(
                        Unit.parse(factor.group(2)),
                        (factor.group(1).isEmpty() ? 1.0 : -1.0)
                                * (factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3))))))
                .reduce(NONE, UnitProduct::times);
    }

    public UnitProduct times(UnitProduct other) {
        Map<Unit, Double> product = new LinkedHashMap<>(exponents);
        other.exponents.forEach((unit, exponent) -> product.merge(unit, exponent, (a, b) -> a + b));
        product.values().removeIf(exponent -> exponent == 0);
        return new UnitProduct(product);
    }

    public UnitProduct over(UnitProduct other) {
        return times(other.power(-1));
    }

    public UnitProduct power(double power) {
        Map<Unit, Double> raised = new LinkedHashMap<>();
        exponents.forEach((unit, exponent) -> raised.put(unit, exponent * power));
        return NONE.times(new UnitProduct(raised));
    }

    /** Whether its exponents are small multiples of a quarter, and it is of a moderate size. */
    boolean isUsable() {
        return Math.abs(decades()) <= MOST_DECADES
                && exponents.values().stream()
                        .allMatch(exponent ->
                                Math.abs(exponent) <= (exponent % 1 == 0 ? HIGHEST_POWER : 3) && exponent % 0.25 == 0);
    }

    /** The common logarithm of its size in SI units. */
    double decades() {
        return exponents.entrySet().stream()
                .mapToDouble(factor ->
                        factor.getValue() * Math.log10(factor.getKey().factor().doubleValue()))
                .sum();
    }

    Dimension dimension() {
        return exponents.entrySet().stream()
                .map(factor -> factor.getKey().dimension().power(factor.getValue()))
                .reduce(Dimension.NONE, Dimension::times);
    }

    /** Whether a number means the same in both. */
    boolean isSameAs(UnitProduct other) {
        UnitProduct ratio = over(other);
        return ratio.exponents.isEmpty()
                || Math.abs(ratio.decades()) < 1e-11 && ratio.dimension().equals(Dimension.NONE);
    }

    /** Empty for a plain number. */
    public String symbol() {
        StringJoiner above = new StringJoiner(" ").setEmptyValue(exponents.isEmpty() ? "" : "1");
        StringBuilder below = new StringBuilder();
        exponents.forEach((unit, exponent) -> {
            double size = Math.abs(exponent);
            String factor = unit.symbol()
                    + (size == 1 ? "" : (size % 1 == 0 && size <= HIGHEST_POWER ? "" : "^") + Numbers.format(size));
            if (exponent > 0) {
                above.add(factor);
            } else {
                below.append('/').append(factor);
            }
        });
        return above + below.toString();
    }

    /** A number with this unit, as an attribute has it. */
    String quantity(double number) {
        return (Term.digits(number) + " " + symbol()).strip();
    }
}
