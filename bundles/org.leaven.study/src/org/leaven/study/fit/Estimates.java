package org.leaven.study.fit;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The linearized statistics at a least-squares minimum. The covariance is s^2 (J'J)^-1, with s^2 from the residuals,
 * by a singular value decomposition. A parameter that the data cannot pin down has an infinite standard error.
 */
public final class Estimates {
    private final LeastSquares problem;
    private final double[] point;
    private final double[] residuals;
    private final double[][] covariance;
    private final boolean[] effective;
    private final boolean[] identified;
    private final int rank;

    public Estimates(LeastSquares problem, double[] point) {
        this.problem = problem;
        this.point = point.clone();
        residuals = problem.residuals().apply(point);
        int count = point.length;
        effective = new boolean[count];
        identified = new boolean[count];
        covariance = new double[count][count];
        double[] lengths = new double[count];
        RealMatrix scaled = new Array2DRowRealMatrix(Math.max(count, residuals.length), count);
        for (int i = 0; i < count; i++) {
            double[] column = problem.slope(point, i);
            lengths[i] =
                    Math.sqrt(Arrays.stream(column).map(value -> value * value).sum());
            effective[i] = problem.hasEffect(column, point, i);
            identified[i] = effective[i];
            for (int k = 0; k < column.length && effective[i]; k++) {
                scaled.setEntry(k, i, column[k] / lengths[i]);
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(scaled);
        double[] singular = svd.getSingularValues();
        rank = (int) Arrays.stream(singular)
                .filter(value -> value > (problem.noise() > 0 ? 1e-5 : 1e-8))
                .count();
        for (int k = 0; k < count; k++) {
            double[] direction = svd.getV().getColumn(k);
            for (int i = 0; i < count; i++) {
                identified[i] &= k < rank || Math.abs(direction[i]) < 1e-2;
                for (int j = 0; j < count && k < rank && effective[i]; j++) {
                    covariance[i][j] += effective[j]
                            ? direction[i] * direction[j] / (singular[k] * singular[k] * lengths[i] * lengths[j])
                            : 0;
                }
            }
        }
    }

    /** Fits from one start. */
    public static Estimates fit(LeastSquares problem, double... start) {
        return new Estimates(problem, problem.minimize(start));
    }

    public double[] point() {
        return point.clone();
    }

    public double value(int i) {
        return point[i];
    }

    public double[] residuals() {
        return residuals.clone();
    }

    public double sumOfSquares() {
        return Arrays.stream(residuals).map(r -> r * r).sum();
    }

    public int degreesOfFreedom() {
        return residuals.length - rank;
    }

    /** The variance of one residual. */
    public double variance() {
        return sumOfSquares() / degreesOfFreedom();
    }

    /** Whether the parameter changes the residuals at all. */
    public boolean hasEffect(int i) {
        return effective[i];
    }

    /** Whether it has an effect that no combination of the others can make up for. */
    public boolean isIdentified(int i) {
        return identified[i];
    }

    public boolean isAtBound(int i) {
        return point[i] <= problem.low()[i] || point[i] >= problem.high()[i];
    }

    public double standardError(int i) {
        return identified[i] ? Math.sqrt(variance() * covariance[i][i]) : Double.POSITIVE_INFINITY;
    }

    /** The standard error of a function of the parameters, by its gradient. */
    public double standardError(ToDoubleFunction<double[]> function) {
        double[] gradient = IntStream.range(0, point.length)
                .mapToDouble(i -> {
                    double[] moved = point.clone();
                    moved[i] += 1e-6 * problem.size(point, i);
                    return (function.applyAsDouble(moved) - function.applyAsDouble(point)) / (moved[i] - point[i]);
                })
                .toArray();
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            sum += identified[i] || gradient[i] == 0 ? 0 : Double.POSITIVE_INFINITY;
            for (int j = 0; j < point.length; j++) {
                sum += gradient[i] * gradient[j] * covariance[i][j];
            }
        }
        return Math.sqrt(variance() * Math.max(0, sum));
    }

    /**
     * The standard error of each of many results of the model, by central differences within the bounds. It is NaN for one
     * that has no value on either side. Directions that the data do not identify are left out.
     */
    double[] standardErrors(UnaryOperator<double[]> model) {
        double[] middle = model.apply(point);
        double[][] slopes = new double[point.length][];
        for (int i = 0; i < point.length; i++) {
            double[] below = point.clone();
            double[] above = point.clone();
            below[i] = Math.max(problem.low()[i], point[i] - problem.step() * problem.size(point, i));
            above[i] = Math.min(problem.high()[i], point[i] + problem.step() * problem.size(point, i));
            double[] from = model.apply(below);
            double[] to = model.apply(above);
            double width = above[i] - below[i];
            slopes[i] = IntStream.range(0, middle.length)
                    .mapToDouble(k -> width > 0 ? (to[k] - from[k]) / width : 0)
                    .toArray();
        }
        return IntStream.range(0, middle.length)
                .mapToDouble(k -> {
                    double sum = 0;
                    for (int i = 0; i < point.length; i++) {
                        for (int j = 0; j < point.length; j++) {
                            sum += slopes[i][k] * slopes[j][k] * covariance[i][j];
                        }
                    }
                    return Math.sqrt(variance() * Math.max(0, sum));
                })
                .toArray();
    }

    /** How many standard errors a 95 % interval reaches to each side. */
    public double reach() {
        return reach(degreesOfFreedom());
    }

    /** The 97.5th percentile of Student's t; NaN without a degree of freedom. */
    public static double reach(double degreesOfFreedom) {
        return degreesOfFreedom > 0
                ? new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(0.975)
                : Double.NaN;
    }

    /** One end of the 95 % interval, within the bounds: the lower for -1, the upper for 1. */
    public double limit(int i, int side) {
        double end = point[i] + side * reach() * standardError(i);
        return !Double.isFinite(end) ? end : Math.clamp(end, problem.low()[i], problem.high()[i]);
    }

    public double correlation(int i, int j) {
        return identified[i] && identified[j]
                ? covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j])
                : Double.NaN;
    }

    /** Akaike's criterion, n ln(SS / n) + 2 (k + 1), in which the variance counts as a parameter. */
    public double aic() {
        return residuals.length * Math.log(sumOfSquares() / residuals.length) + 2 * (point.length + 1);
    }
}
