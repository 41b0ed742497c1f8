package org.leaven.numerics;

/**
 * The error that one step may add to state i: {@code absolute[i] + relative * |y[i]|}.
 *
 * @param absolute positive; infinite for a state that only keeps count and must not steer the step size
 * @param longestStep the largest step allowed
 */
public record Tolerance(double relative, double[] absolute, double longestStep) {
    /** The error allowed in a state that has the given value. */
    public double allowed(int state, double value) {
        return absolute[state] + relative * Math.abs(value);
    }
}
