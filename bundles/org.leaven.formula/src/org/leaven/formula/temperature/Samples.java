package org.leaven.formula.temperature;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.leaven.formula.Operator;

/**
 * The values of a term at some fixed, scattered points. They show without any algebra that the shares of a weighted
 * mean add up to 1, as {@code f} and {@code 1 - f} do. At the first half of the points, parameters have their own values.
 */
final class Samples {
    private static final int COUNT = 24;

    private final double[] values = new double[COUNT];

    private Samples(IntToDoubleFunction value) {
        Arrays.setAll(values, value);
    }

    static Samples of(double constant) {
        return new Samples(point -> constant);
    }

    /** Of a parameter, which a study may move. */
    static Samples around(double value, Random random) {
        return new Samples(point -> point < COUNT / 2 ? value : (value == 0 ? 1 : value) * random.nextDouble(0.5, 1.5));
    }

    /** Of something that varies during a run, over the decades that times and concentrations span in SI units. */
    static Samples anywhere(Random random) {
        return new Samples(point -> Math.pow(10, random.nextDouble(-3, 7)));
    }

    static Samples apply(Operator operator, List<Samples> arguments) {
        return new Samples(point -> operator.apply(i -> arguments.get(i).values[point]));
    }

    Samples plus(Samples other) {
        return new Samples(point -> values[point] + other.values[point]);
    }

    Samples times(Samples other) {
        return new Samples(point -> values[point] * other.values[point]);
    }

    Samples power(double exponent) {
        return new Samples(point -> Math.pow(values[point], exponent));
    }

    double first() {
        return values[0];
    }

    /** Whether it has this value as long as the parameters have theirs. Points where it overflows say nothing. */
    boolean is(double value) {
        double[] finite =
                Arrays.stream(values, 0, COUNT / 2).filter(Double::isFinite).toArray();
        return finite.length > 0 && Arrays.stream(finite).allMatch(one -> Math.abs(one - value) < 1e-6);
    }

    /** Whether this sum vanishes everywhere although one of its parts vanishes nowhere. */
    boolean cancels(Samples part) {
        for (int point = 0; point < COUNT; point++) {
            if (Math.abs(values[point]) >= Weight.TOLERANCE * Math.abs(part.values[point])) {
                return false;
            }
        }
        return true;
    }
}
