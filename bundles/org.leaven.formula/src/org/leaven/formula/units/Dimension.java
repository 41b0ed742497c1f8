package org.leaven.formula.units;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.InputException;

/**
 * A product of powers of mass, length, time, amount and temperature. Exponents may be fractions, because engineering
 * correlations raise quantities to powers such as 4/15 or 0.6.
 *
 * <p>It may also have tags, which say what is counted or weighed: cells, or grams as COD. A tag is worth 1 in SI units,
 * and only keeps unlike things from being added up.
 */
public final class Dimension {
    /** Exponents are whole multiples of 1/25200, which covers hundredths and every denominator up to 10. */
    private static final int STEPS = 25_200;

    private static final int LARGEST_EXPONENT = 100;
    private static final int PHYSICAL = 5;

    /** After the physical ones come the tags, each under a unit that has it. */
    private static final List<String> BASE_UNITS =
            List.of("kg", "mol", "m", "s", "K", "cells", "CFU", "U", "OD", "gCOD", "gN", "gP", "gC", "gDW", "eq", "NL");

    public static final Dimension NONE = base(-1);
    public static final Dimension MASS = base(0);
    public static final Dimension AMOUNT = base(1);
    public static final Dimension LENGTH = base(2);
    public static final Dimension TIME = base(3);
    public static final Dimension TEMPERATURE = base(4);
    public static final Dimension VOLUME = LENGTH.power(3);
    public static final Dimension MOLAR_MASS = MASS.over(AMOUNT);

    private final int[] exponents;

    private Dimension(int[] exponents) {
        this.exponents = exponents;
    }

    private static Dimension base(int index) {
        return of(i -> i == index ? STEPS : 0);
    }

    private static Dimension of(IntToDoubleFunction exponent) {
        int[] exponents = new int[BASE_UNITS.size()];
        for (int i = 0; i < exponents.length; i++) {
            double exact = exponent.applyAsDouble(i);
            exponents[i] = (int) Math.round(exact);
            if (!(Math.abs(exact - exponents[i]) < 1e-6) || Math.abs(exact) > LARGEST_EXPONENT * STEPS) {
                throw unusable();
            }
        }
        return new Dimension(exponents);
    }

    private static InputException unusable() {
        return new InputException(
                "A unit cannot be raised to this power.",
                "Divide the base by a reference value first, so that it has no unit.");
    }

    public Dimension times(Dimension other) {
        return joined(other, 1);
    }

    public Dimension over(Dimension other) {
        return joined(other, -1);
    }

    private Dimension joined(Dimension other, int sign) {
        int[] sums = new int[exponents.length];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = exponents[i] + sign * other.exponents[i];
            if (Math.abs(sums[i]) > LARGEST_EXPONENT * STEPS) {
                throw unusable();
            }
        }
        return new Dimension(sums);
    }

    /** @throws InputException if an exponent of the result is not a simple fraction */
    public Dimension power(double exponent) {
        return of(i -> exponents[i] == 0 ? 0 : exponents[i] * exponent);
    }

    /** The tag of a unit such as gCOD, without its physical dimension. */
    static Dimension tag(String unit) {
        return base(BASE_UNITS.indexOf(unit));
    }

    /** This dimension without its tags: a mass for gCOD, and a pure number for cells. */
    public Dimension untagged() {
        for (int i = PHYSICAL; i < exponents.length; i++) {
            if (exponents[i] != 0) {
                return new Dimension(Arrays.copyOf(Arrays.copyOf(exponents, PHYSICAL), exponents.length));
            }
        }
        return this;
    }

    public boolean isTagged() {
        return untagged() != this;
    }

    /** The exponent of mass, amount, length, time or temperature. */
    public double exponent(Dimension base) {
        return (double) IntStream.range(0, PHYSICAL)
                        .map(i -> base.exponents[i] == 0 ? 0 : exponents[i])
                        .sum()
                / STEPS;
    }

    /** The exponent of kelvin. */
    public double temperatureExponent() {
        return (double) exponents[BASE_UNITS.indexOf("K")] / STEPS;
    }

    /** The dimension in words for a message: its SI unit, or "no unit". */
    public String inWords() {
        return equals(NONE) ? "no unit" : toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that && Arrays.equals(exponents, that.exponents);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(exponents);
    }

    /** The SI unit in base units, such as {@code kg/m3/s} or {@code kgCOD/m3}; {@link Unit#parse} reads it back. */
    @Override
    public String toString() {
        int[] rest = exponents.clone();
        String[] symbols = BASE_UNITS.toArray(String[]::new);
        for (int i = PHYSICAL; i < rest.length; i++) {
            // The SI unit of a tag brings its physical part along.
            if (symbols[i].startsWith("g")) {
                symbols[i] = "k" + symbols[i];
                rest[BASE_UNITS.indexOf("kg")] -= rest[i];
            } else if (symbols[i].equals("eq")) {
                rest[BASE_UNITS.indexOf("mol")] -= rest[i];
            } else if (symbols[i].equals("OD")) {
                rest[BASE_UNITS.indexOf("m")] += 3 * rest[i];
            } else if (symbols[i].equals("NL")) {
                symbols[i] = Math.abs(rest[i]) == STEPS ? "Nm3" : "(Nm3)";
                rest[BASE_UNITS.indexOf("m")] -= 3 * rest[i];
            }
        }
        StringJoiner above = new StringJoiner(" ").setEmptyValue("1");
        StringBuilder below = new StringBuilder();
        for (int turn = 0; turn < rest.length; turn++) {
            int i = (turn + PHYSICAL) % rest.length;
            int steps = Math.abs(rest[i]);
            String power = steps % STEPS == 0 && steps < 10 * STEPS ? "" + steps / STEPS : "^" + (double) steps / STEPS;
            String factor = symbols[i] + (steps == STEPS ? "" : power);
            if (rest[i] > 0) {
                above.add(factor);
            } else if (rest[i] < 0) {
                below.append('/').append(factor);
            }
        }
        return above.toString() + below;
    }
}
