package org.leaven.study.fit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Minimizes a sum of squares within bounds, by Levenberg-Marquardt. A parameter that is pressed against a bound, or
 * that has no effect, is held while the others are fitted, and let go when that changes.
 *
 * @param residuals of a point; NaN where the model fails
 * @param sizes a magnitude for each parameter, which stands in where its value is near zero
 * @param step of the central differences, relative to a parameter
 * @param noise the length of the residual vector's own rounding or integration error
 */
public record LeastSquares(
        UnaryOperator<double[]> residuals, double[] low, double[] high, double[] sizes, double step, double noise) {
    private static final int MOST_ROUNDS = 25;
    private static final int MOST_EVALUATIONS = 2000;

    /** A model that is exact to rounding, without bounds. */
    public static LeastSquares of(UnaryOperator<double[]> residuals, double[] sizes) {
        IntFunction<double[]> all = sign ->
                Arrays.stream(sizes).map(any -> sign * Double.POSITIVE_INFINITY).toArray();
        return new LeastSquares(residuals, all.apply(-1), all.apply(1), sizes, 1e-6, 0);
    }

    public double sumOfSquares(double[] point) {
        double sum = Arrays.stream(residuals.apply(point)).map(r -> r * r).sum();
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** This problem with one parameter held at a value. */
    public LeastSquares holding(int parameter, double value) {
        double[] lower = low.clone();
        double[] upper = high.clone();
        lower[parameter] = value;
        upper[parameter] = value;
        return new LeastSquares(residuals, lower, upper, sizes, step, noise);
    }

    /** The start itself for number 0, and otherwise a seeded point within a factor of 10 of it. */
    public double[] scatter(double[] start, int number) {
        SplittableRandom random = new SplittableRandom(number);
        return IntStream.range(0, start.length)
                .mapToDouble(i -> {
                    double wide = (start[i] == 0 ? sizes[i] : start[i]) * Math.pow(10, random.nextDouble(-1, 1));
                    boolean fits = wide >= low[i] && wide <= high[i] || !Double.isFinite(high[i] - low[i]);
                    return number == 0 ? start[i] : fits ? wide : low[i] + random.nextDouble() * (high[i] - low[i]);
                })
                .toArray();
    }

    /** The local minimum that a start leads to. */
    public double[] minimize(double[] start) {
        double[] point = clamp(start);
        double cost = sumOfSquares(point);
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(cost); round++) {
            double[] from = point;
            double[] r = residuals.apply(from);
            int[] free = IntStream.range(0, from.length)
                    .filter(i -> low[i] < high[i] && isFree(from, i, r))
                    .toArray();
            point = free.length == 0 ? from : descend(from, free);
            double before = cost;
            cost = sumOfSquares(point);
            if (!(cost < before * (1 - 1e-9))) {
                break;
            }
        }
        return point;
    }

    private boolean isFree(double[] point, int i, double[] r) {
        double[] column = slope(point, i);
        double gradient = new ArrayRealVector(column, false).dotProduct(new ArrayRealVector(r, false));
        return hasEffect(column, point, i)
                && !(point[i] <= low[i] && gradient > 0)
                && !(point[i] >= high[i] && gradient < 0);
    }

    /** Whether a difference step changes the residuals by clearly more than their noise. */
    boolean hasEffect(double[] column, double[] point, int i) {
        return new ArrayRealVector(column, false).getNorm() * size(point, i) * step > 10 * noise;
    }

    double size(double[] point, int i) {
        return Math.max(
                Math.abs(point[i]),
                noise > 0 ? 0.1 * sizes[i] : point[i] == 0 ? sizes[i] : 1e-4 * Math.min(1, sizes[i]));
    }

    private double[] clamp(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> Math.clamp(point[i], low[i], high[i]))
                .toArray();
    }

    /** The derivative of the residuals by one parameter; one-sided at a bound or beside a failure. */
    double[] slope(double[] point, int i) {
        double h = step * size(point, i);
        for (double[] reach : new double[][] {{-h, h}, {0, h}, {-h, 0}}) {
            double[] a = point.clone();
            double[] b = point.clone();
            a[i] = Math.max(low[i], point[i] + reach[0]);
            b[i] = Math.min(high[i], point[i] + reach[1]);
            double[] from = residuals.apply(a);
            double[] slope = residuals.apply(b).clone();
            Arrays.setAll(slope, k -> (slope[k] - from[k]) / (b[i] - a[i]));
            if (Arrays.stream(slope).allMatch(Double::isFinite)) {
                return slope;
            }
        }
        return new double[residuals.apply(point).length];
    }

    private double[] descend(double[] from, int[] free) {
        Descent descent = new Descent(this, from, free);
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(Arrays.stream(free).mapToDouble(i -> from[i]).toArray())
                .model(descent)
                .target(new double[residuals.apply(from).length])
                .parameterValidator(descent::within)
                .lazyEvaluation(true)
                .maxEvaluations(noise > 0 ? MOST_EVALUATIONS / 20 : MOST_EVALUATIONS)
                .maxIterations(MOST_EVALUATIONS)
                .build();
        double tolerance = noise > 0 ? 1e-9 : 1e-14;
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(tolerance)
                    .withParameterRelativeTolerance(tolerance)
                    .withInitialStepBoundFactor(1)
                    .optimize(problem);
        } catch (MathIllegalStateException e) {
            // Out of evaluations, or at the rounding level: the best point so far stands.
            return descent.best;
        }
        return descent.best;
    }

    /** The problem in its free parameters alone. It remembers the best point that it is asked about. */
    @NonNullByDefault({})
    private static final class Descent implements ValueAndJacobianFunction {
        private static final double FAILED = 1e100;

        private final LeastSquares problem;
        private final int[] free;
        private double[] best;
        private double lowest = Double.POSITIVE_INFINITY;

        Descent(LeastSquares problem, double[] start, int[] free) {
            this.problem = problem;
            this.free = free;
            best = start;
        }

        private double[] whole(double[] values) {
            double[] point = best.clone();
            for (int k = 0; k < free.length; k++) {
                point[free[k]] = Double.isNaN(values[k]) ? point[free[k]] : values[k];
            }
            return problem.clamp(point);
        }

        RealVector within(RealVector values) {
            double[] point = whole(values.toArray());
            return new ArrayRealVector(
                    Arrays.stream(free).mapToDouble(i -> point[i]).toArray(), false);
        }

        @Override
        public RealVector computeValue(double[] values) {
            double[] point = whole(values);
            RealVector r = new ArrayRealVector(
                    Arrays.stream(problem.residuals.apply(point))
                            .map(one -> Math.abs(one) < FAILED ? one : FAILED)
                            .toArray(),
                    false);
            if (r.getNorm() < lowest) {
                lowest = r.getNorm();
                best = point;
            }
            return r;
        }

        @Override
        public RealMatrix computeJacobian(double[] values) {
            double[] point = whole(values);
            return new Array2DRowRealMatrix(
                            Arrays.stream(free)
                                    .mapToObj(i -> problem.slope(point, i))
                                    .toArray(double[][]::new),
                            false)
                    .transpose();
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector values) {
            return new Pair<>(computeValue(values.toArray()), computeJacobian(values.toArray()));
        }
    }
}
