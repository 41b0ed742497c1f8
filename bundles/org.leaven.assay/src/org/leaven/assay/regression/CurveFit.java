package org.leaven.assay.regression;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leaven.assay.AssayContext;
import org.leaven.data.read.Trace;
import org.leaven.formula.InputException;
import org.leaven.study.fit.Estimates;
import org.leaven.study.fit.LeastSquares;

/** The fitting that assays share. */
public final class CurveFit {
    private CurveFit() {}

    /** A curve with parameters. */
    public interface Model {
        double at(double[] parameters, double time);
    }

    /** Fits a model to the chosen points of a trace. */
    public static Estimates fit(Trace trace, IntPredicate chosen, Model model, double... start) {
        int[] points = IntStream.range(0, trace.size()).filter(chosen).toArray();
        if (points.length <= start.length) {
            throw new InputException(
                    "Only " + points.length + " points are left to fit " + start.length + " parameters.",
                    "Widen the range that is used, or measure more.");
        }
        return Estimates.fit(
                problem(
                        p -> Arrays.stream(points)
                                .mapToDouble(i -> trace.values()[i] - model.at(p, trace.times()[i]))
                                .toArray(),
                        start),
                start);
    }

    public static LeastSquares problem(UnaryOperator<double[]> residuals, double[] start) {
        return LeastSquares.of(
                residuals,
                Arrays.stream(start)
                        .map(value -> value == 0 ? 1 : Math.abs(value))
                        .toArray());
    }

    public static SimpleRegression line(double[] x, double[] y, IntPredicate chosen) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, x.length).filter(chosen).forEach(i -> line.addData(x[i], y[i]));
        return line;
    }

    /** Half the 95 % interval of a line's slope. */
    public static double slopeWidth(SimpleRegression line) {
        return Estimates.reach(line.getN() - 2) * line.getSlopeStdErr();
    }

    public static SummaryStatistics summary(DoubleStream values) {
        SummaryStatistics summary = new SummaryStatistics();
        values.forEach(summary::addValue);
        return summary;
    }

    /** Half the 95 % interval of a mean. */
    public static double meanWidth(SummaryStatistics values) {
        return Estimates.reach(values.getN() - 1) * values.getStandardDeviation() / Math.sqrt(values.getN());
    }

    /** The deviation of the noise on a smooth curve, from its second differences. */
    public static double noise(double[] values) {
        return Math.sqrt(IntStream.range(2, values.length)
                        .mapToDouble(i -> Math.pow(values[i] - 2 * values[i - 1] + values[i - 2], 2))
                        .average()
                        .orElse(0)
                / 6);
    }

    /** The mean over time, by trapezoids. */
    public static double timeMean(double[] times, double[] values) {
        return IntStream.range(1, times.length)
                        .mapToDouble(i -> (values[i] + values[i - 1]) / 2 * (times[i] - times[i - 1]))
                        .sum()
                / (times[times.length - 1] - times[0]);
    }

    /** The index of the largest value, or for -1 of the smallest. */
    public static int extreme(double[] values, int sign) {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> sign * values[b] > sign * values[a] ? b : a)
                .orElseThrow();
    }

    /** Reports a function of a fit's parameters. */
    public static void report(
            AssayContext context,
            String id,
            String meaning,
            String unit,
            Estimates fit,
            ToDoubleFunction<double[]> function) {
        context.report(
                id, meaning, unit, function.applyAsDouble(fit.point()), fit.reach() * fit.standardError(function));
    }
}
