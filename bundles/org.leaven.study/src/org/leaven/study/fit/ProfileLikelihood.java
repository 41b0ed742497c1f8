package org.leaven.study.fit;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;

/**
 * The least sum of squares along one parameter, with the others refitted. The 95 % interval is where it stays below
 * SS + t^2 s^2.
 *
 * @param low the lower end of that interval; NaN if the profile does not rise that far
 */
record ProfileLikelihood(double[] values, double[] sums, double threshold, double low, double high) {
    private static final int MOST_STEPS = 14;
    private static final double STRETCH = 1.4;

    static List<ProfileLikelihood> all(LeastSquares problem, Estimates estimates, TrialRunner runner) {
        double threshold = estimates.sumOfSquares() + Math.pow(estimates.reach(), 2) * estimates.variance();
        List<Trial> sides = runner.preliminary(
                2 * estimates.point().length,
                item -> walk(problem, estimates, item / 2, item % 2 == 0 ? -1 : 1, threshold));
        return IntStream.range(0, estimates.point().length)
                .mapToObj(i -> {
                    double[] down = sides.get(2 * i).values();
                    double[] up = sides.get(2 * i + 1).values();
                    SortedMap<Double, Double> curve = new TreeMap<>();
                    for (double[] side : List.of(down, up)) {
                        IntStream.range(0, side.length / 2).forEach(k -> curve.put(side[2 * k], side[2 * k + 1]));
                    }
                    return new ProfileLikelihood(
                            curve.keySet().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray(),
                            curve.values().stream()
                                    .mapToDouble(Double::doubleValue)
                                    .toArray(),
                            threshold,
                            crossing(down, threshold, problem.low()[i]),
                            crossing(up, threshold, problem.high()[i]));
                })
                .toList();
    }

    /** Values and sums in turn, from the minimum outwards, with ever longer steps. */
    private static double[] walk(LeastSquares problem, Estimates estimates, int parameter, int side, double threshold) {
        double[] point = estimates.point();
        double sum = estimates.sumOfSquares();
        double step = Math.min(
                0.3 * estimates.standardError(parameter),
                0.1 * Math.max(Math.abs(point[parameter]), problem.sizes()[parameter]));
        DoubleStream.Builder path = DoubleStream.builder().add(point[parameter]).add(sum);
        for (int k = 0; k < MOST_STEPS && sum <= threshold; k++, step *= STRETCH) {
            double value =
                    Math.clamp(point[parameter] + side * step, problem.low()[parameter], problem.high()[parameter]);
            if (value == point[parameter]) {
                break;
            }
            point = problem.holding(parameter, value).minimize(point);
            sum = problem.sumOfSquares(point);
            path.add(value).add(sum);
        }
        return path.build().toArray();
    }

    /** The root of the rise is nearly linear in the parameter, so that is what is interpolated. */
    private static double crossing(double[] path, double threshold, double bound) {
        int last = path.length - 2;
        if (path[last + 1] <= threshold) {
            return path[last] == bound ? bound : Double.NaN;
        }
        DoubleUnaryOperator rise = sum -> Math.sqrt(Math.max(0, sum - path[1]));
        double before = rise.applyAsDouble(path[last - 1]);
        return path[last - 2]
                + (path[last] - path[last - 2])
                        * (rise.applyAsDouble(threshold) - before)
                        / (rise.applyAsDouble(path[last + 1]) - before);
    }
}
