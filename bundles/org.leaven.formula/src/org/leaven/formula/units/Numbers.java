package org.leaven.formula.units;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    /** Significant digits in summaries and messages. */
    public static final int SHOWN_DIGITS = 5;

    private Numbers() {}

    /** Rounds to significant digits and drops trailing zeros; very large and small numbers get an exponent. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (value == 0 || exponent >= -4 && exponent < 7) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    public static String format(double value) {
        return format(value, SHOWN_DIGITS);
    }
}
