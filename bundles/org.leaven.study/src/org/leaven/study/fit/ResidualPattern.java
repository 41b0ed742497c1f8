package org.leaven.study.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Tests the signs of a series' residuals for what chance would hardly give: one sign throughout, or long runs of each. */
final class ResidualPattern {
    /** The chance of a false alarm, in each of the two tests. */
    private static final double LEVEL = 0.005;

    private ResidualPattern() {}

    /**
     * @param residuals measured less fitted, in the order of time
     * @return what is wrong, in words; empty if they could be random
     */
    static Optional<String> of(double[] residuals) {
        double[] signs = Arrays.stream(residuals)
                .map(Math::signum)
                .filter(sign -> sign != 0)
                .toArray();
        int count = signs.length;
        int above = (int) Arrays.stream(signs).filter(sign -> sign > 0).count();
        int fewer = Math.min(above, count - above);
        if (2 * new BinomialDistribution(null, count, 0.5).cumulativeProbability(fewer) < LEVEL) {
            return Optional.of("the fit is too " + (above == fewer ? "high" : "low") + " at " + (count - fewer) + " of "
                    + count + " points");
        }
        int changes = (int)
                IntStream.range(1, count).filter(i -> signs[i] != signs[i - 1]).count();
        return fewer > 0 && chanceOfRuns(changes + 1, above, count - above) < LEVEL
                ? Optional.of("they change sign only " + (changes == 1 ? "once" : changes + " times") + " in " + count
                        + " points")
                : Optional.empty();
    }

    /** That of so few runs or fewer, among two kinds of sign in a random order (Wald and Wolfowitz). */
    private static double chanceOfRuns(int runs, int first, int second) {
        double all = CombinatoricsUtils.binomialCoefficientLog(first + second, first);
        double chance = 0;
        for (int r = 2; r <= runs && chance < LEVEL; r++) {
            chance += Math.exp(splits(first, r / 2) + splits(second, (r + 1) / 2) - all);
            chance += Math.exp(splits(first, (r + 1) / 2) + splits(second, r / 2) - all);
        }
        return chance;
    }

    /** The logarithm of the ways to split a row of items into some runs. */
    private static double splits(int items, int runs) {
        return runs > items ? Double.NEGATIVE_INFINITY : CombinatoricsUtils.binomialCoefficientLog(items - 1, runs - 1);
    }
}
