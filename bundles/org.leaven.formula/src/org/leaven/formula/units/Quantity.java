package org.leaven.formula.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;

/**
 * A value with the unit in which people see it.
 *
 * @param si the value in SI base units
 */
public record Quantity(double si, Unit unit) {
    private static final int LONGEST = 200;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?");

    /**
     * Reads a number with a decimal point and an optional unit, such as {@code 0.29 1/h}.
     *
     * @throws InputException if the text is no quantity
     */
    public static Quantity parse(String typed) {
        String text = typed.replaceAll("[\\h\\v]+", " ").replace('−', '-').strip();
        Matcher number = NUMBER.matcher(text);
        if (text.length() > LONGEST || !number.lookingAt()) {
            throw new InputException(
                    Spelling.quote(typed) + " is not a number with a unit.", "Write it like 0.29 1/h or 1.5e-3 m.");
        }
        String rest = text.substring(number.end());
        if (rest.matches("[,.'_]\\d.*| \\d{3}.*")) {
            throw new InputException(
                    "The number in " + Spelling.quote(typed)
                            + " has a separator that could mark decimals or thousands.",
                    "Use one decimal point and no thousands separator, as in 1234.5.");
        }
        Unit unit = Unit.parse(rest);
        double si = unit.toSi(new BigDecimal(number.group()));
        if (Double.isInfinite(si)) {
            throw new InputException(Spelling.quote(typed) + " is too large.", "Check its exponent.");
        }
        return new Quantity(si, unit);
    }

    public static Quantity of(double value, Unit unit) {
        return new Quantity(unit.toSi(value), unit);
    }

    /** The number in this quantity's unit, without the rounding noise of the conversion. */
    public double value() {
        double value = unit.fromSi(si);
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(14)).doubleValue()
                : value;
    }

    public Dimension dimension() {
        return unit.dimension();
    }

    /** The same number as a difference: 5 degC is then 5 K. The offset comes off in decimal arithmetic, as it went on. */
    public Quantity asDifference() {
        return unit.offset().signum() == 0 || !Double.isFinite(si)
                ? this
                : new Quantity(BigDecimal.valueOf(si).subtract(unit.offset()).doubleValue(), unit.asDifference());
    }

    /** The same quantity in another unit of the same dimension. */
    public Quantity in(Unit other) {
        if (!other.dimension().equals(dimension())) {
            throw new InputException(
                    "'" + this + "' cannot be converted to " + (other.symbol().isEmpty() ? "a pure number" : other)
                            + ".",
                    "Use a unit of the same kind.");
        }
        return new Quantity(si, other);
    }

    /** The number, to that many significant digits, and the unit. */
    public String format(int digits) {
        return (Numbers.format(value(), digits) + " " + unit).strip();
    }

    @Override
    public String toString() {
        return format(Numbers.SHOWN_DIGITS);
    }
}
