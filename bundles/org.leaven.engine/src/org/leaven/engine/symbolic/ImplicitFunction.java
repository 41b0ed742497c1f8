package org.leaven.engine.symbolic;

/** Results that follow from some inputs by solving equations, as a pH does. It keeps no state, so threads share it. */
public interface ImplicitFunction {
    int results();

    /**
     * @param results takes the results
     * @param slopes takes, for each result, its derivative by each input
     */
    void solve(double[] inputs, double[] results, double[][] slopes);
}
