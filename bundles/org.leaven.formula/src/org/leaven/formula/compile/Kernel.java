package org.leaven.formula.compile;

/**
 * A compiled loop that evaluates the same expressions for many cells and adds the results into an array.
 *
 * <p>{@code index} says where everything is. It starts with the position of each uniform input. One record a cell
 * follows: the position of each per-cell input, then the position in {@code out} of each output. Inputs are in the
 * order of {@link Tape#symbols()}. A kernel has no state, so threads may share it.
 */
public interface Kernel {
    void add(double[] state, double[] parameters, int[] index, int cells, double[] out);
}
