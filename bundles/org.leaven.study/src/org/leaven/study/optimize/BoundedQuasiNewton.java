package org.leaven.study.optimize;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Minimizes a smooth function in the unit cube. Each step minimizes a quadratic model within the cube, with slopes from
 * forward differences and Powell's damped BFGS update for the curvature, and is then shortened until it gains enough.
 */
final class BoundedQuasiNewton {
    private static final int MOST_STEPS = 400;
    private static final int MOST_SWEEPS = 500;
    private static final int MOST_HALVINGS = 12;

    /** The first step goes this far along its steepest coordinate. */
    private static final double FIRST_STEP = 0.1;

    private final ToDoubleFunction<double[]> function;
    private final double difference;
    private final int size;
    private double[] point;
    private double value;
    private RealMatrix curvature;

    /**
     * @param function of about the size 1; NaN where it has no value
     * @param noise of its values
     */
    BoundedQuasiNewton(ToDoubleFunction<double[]> function, double[] start, double noise) {
        this.function = function;
        difference = Math.sqrt(noise) / 3;
        size = start.length;
        point = start.clone();
        value = function.applyAsDouble(point);
        curvature = MatrixUtils.createRealIdentityMatrix(size);
    }

    /** The local minimum that the start leads to. */
    double[] minimize() {
        if (Double.isNaN(value)) {
            return point;
        }
        RealVector slopes = slopes();
        forget(slopes);
        boolean fresh = true;
        for (int count = 0; count < MOST_STEPS; count++) {
            RealVector from = new ArrayRealVector(point);
            double before = value;
            advance(step(slopes), slopes);
            RealVector next = value < before ? slopes() : slopes;
            if (before - value > 10 * difference * difference) {
                learn(new ArrayRealVector(point).subtract(from), next.subtract(slopes));
                fresh = false;
            } else if (fresh) {
                break;
            } else {
                // A model that has stopped gaining may only have gone stale.
                forget(next);
                fresh = true;
            }
            slopes = next;
        }
        return point;
    }

    private void forget(RealVector slopes) {
        curvature = MatrixUtils.createRealIdentityMatrix(size)
                .scalarMultiply(Math.max(1e-12, slopes.getLInfNorm() / FIRST_STEP));
    }

    /** Backwards at the upper bound, and where the function has no value ahead. */
    private RealVector slopes() {
        double[] slopes = new double[size];
        for (int i = 0; i < size; i++) {
            for (double change : new double[] {difference, -difference}) {
                double[] moved = point.clone();
                moved[i] += change;
                double other = moved[i] >= 0 && moved[i] <= 1 ? function.applyAsDouble(moved) : Double.NaN;
                if (!Double.isNaN(other)) {
                    slopes[i] = (other - value) / change;
                    break;
                }
            }
        }
        return new ArrayRealVector(slopes, false);
    }

    /** The minimum of the model within the cube, one coordinate at a time. */
    private double[] step(RealVector slopes) {
        double[][] matrix = curvature.getData();
        double[] step = new double[size];
        double[] gradient = slopes.toArray();
        double largest = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && largest > 1e-9; sweep++) {
            largest = 0;
            for (int i = 0; i < size; i++) {
                double change = Math.clamp(step[i] - gradient[i] / matrix[i][i], -point[i], 1 - point[i]) - step[i];
                step[i] += change;
                for (int k = 0; k < size; k++) {
                    gradient[k] += matrix[i][k] * change;
                }
                largest = Math.max(largest, Math.abs(change));
            }
        }
        return step;
    }

    /** Takes the longest part of a step that gains a share of what its slope promises (Armijo), if any does. */
    private void advance(double[] step, RealVector slopes) {
        double promised = slopes.dotProduct(new ArrayRealVector(step, false));
        for (int halvings = 0; halvings < MOST_HALVINGS && promised < 0; halvings++) {
            double share = Math.scalb(1.0, -halvings);
            double[] trial = IntStream.range(0, size)
                    .mapToDouble(i -> Math.clamp(point[i] + share * step[i], 0, 1))
                    .toArray();
            double reached = function.applyAsDouble(trial);
            if (reached <= value + 0.1 * share * promised) {
                point = trial;
                value = reached;
                return;
            }
        }
    }

    private void learn(RealVector step, RealVector slopeChange) {
        RealVector expected = curvature.operate(step);
        double modelled = step.dotProduct(expected);
        double found = step.dotProduct(slopeChange);
        double share = found < 0.2 * modelled ? 0.8 * modelled / (modelled - found) : 1;
        RealVector damped = slopeChange.combine(share, 1 - share, expected);
        curvature = curvature
                .add(damped.outerProduct(damped.mapDivide(step.dotProduct(damped))))
                .subtract(expected.outerProduct(expected.mapDivide(modelled)));
    }
}
