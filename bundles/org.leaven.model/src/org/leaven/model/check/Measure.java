package org.leaven.model.check;

import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.temperature.TemperatureAnalysis;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;

/**
 * What a number must be like: its dimension and range, and the unit in which it is shown.
 *
 * @param molarMass in kg/mol, through which mass and moles convert; NaN if they do not
 */
public record Measure(Unit unit, Range range, double molarMass) {
    private static final Dimension OPTICAL_DENSITY = Unit.parse("OD").dimension();
    private static final Dimension NORMAL = Unit.parse("NL/L").dimension();

    public static Measure of(Unit unit) {
        return new Measure(unit, Range.ANY, Double.NaN);
    }

    public Measure within(Range other) {
        return new Measure(unit, other, molarMass);
    }

    /**
     * Reads a quantity in any compatible unit.
     *
     * @return the quantity in the typed unit, or in this measure's unit where it went through the molar mass
     * @throws InputException if the text is no quantity, has another dimension or is out of range
     */
    public Quantity read(String text) {
        Quantity quantity = convert(Quantity.parse(text), text);
        check(quantity);
        return quantity;
    }

    /** @throws InputException if the quantity is out of range */
    public void check(Quantity quantity) {
        if (!range.contains(quantity.si())) {
            boolean guessed = unit.dimension().equals(Dimension.TEMPERATURE)
                    && (range.low() == TemperatureAnalysis.COLDEST || range.high() == TemperatureAnalysis.COLDEST);
            String reason =
                    unit.symbol().equals("%") && quantity.unit().symbol().isEmpty()
                            ? " A plain number is a fraction, so add the % if you mean that."
                            : !guessed
                                    ? ""
                                    : " In a sum of two values in degC, the larger is taken for the temperature and the other for a difference. Type the difference in K in the design to settle which is which.";
            throw new InputException(
                    quantity.format(10) + " is out of range.",
                    "Use a value " + range.inWords(quantity.unit().symbol().isEmpty() ? unit : quantity.unit()) + "."
                            + reason);
        }
    }

    /** A plain number is an optical density, and plain litres are normal ones, where nothing else can be meant. */
    private boolean isImplied(Unit typed) {
        Dimension wanted = unit.dimension();
        if (!wanted.isTagged()) {
            return false;
        }
        return typed.symbol().isEmpty() && wanted.equals(OPTICAL_DENSITY)
                || typed.dimension().times(NORMAL).equals(wanted);
    }

    private Quantity convert(Quantity typed, String text) {
        Dimension ratio = typed.dimension().over(unit.dimension());
        if (ratio.equals(Dimension.NONE)) {
            return unit.isTemperatureDifference() ? typed.asDifference() : typed;
        }
        if (isImplied(typed.unit())) {
            return new Quantity(typed.si(), unit);
        } else if (unit.dimension().equals(Dimension.NONE)
                && !unit.symbol().equals("%sat")
                && typed.unit().symbol().matches("pp[mb]")) {
            return new Quantity(typed.si() / 1000, Unit.parse("ppmv"));
        }
        // The molar mass of a species that is weighed as COD or as an element is in those terms.
        boolean byMass = ratio.equals(Dimension.MOLAR_MASS);
        boolean byMoles =
                !typed.dimension().isTagged() && ratio.untagged().power(-1).equals(Dimension.MOLAR_MASS);
        if ((byMass || byMoles) && !Double.isNaN(molarMass)) {
            return new Quantity(byMass ? typed.si() / molarMass : typed.si() * molarMass, unit);
        }
        String quoted = Spelling.quote(text.strip());
        if (typed.unit().symbol().isEmpty()) {
            throw new InputException(quoted + " has no unit.", "Add one, as in '" + text.strip() + " " + unit + "'.");
        }
        String remedy = unit.symbol().isEmpty() ? "Use a pure number." : "Use a unit such as " + unit + ".";
        if (ratio.untagged().equals(Dimension.NONE)) {
            throw new InputException(
                    quoted + " counts or weighs something else than "
                            + (unit.symbol().isEmpty() ? "a pure number" : unit) + " does.",
                    remedy);
        }
        throw new InputException(
                quoted + " has the wrong dimension.",
                byMass || byMoles ? remedy + " Mass and moles convert only for a species with a molarMass." : remedy);
    }
}
