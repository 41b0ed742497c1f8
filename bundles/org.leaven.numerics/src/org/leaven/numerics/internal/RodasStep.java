package org.leaven.numerics.internal;

import java.util.Arrays;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.SparseLu;
import org.leaven.numerics.Step;
import org.leaven.numerics.Tolerance;

/**
 * One RODAS step. Stage i solves (I / (gamma h) - J) k_i = f(y + sum a_ij k_j) + sum c_ij k_j / h. The last stage
 * is both the final correction and the error estimate.
 */
final class RodasStep implements Step {
    private static final double GAMMA = 0.25;
    private static final double[][] A = {
        {},
        {1.544},
        {0.9466785280815826, 0.2557011698983284},
        {3.314825187068521, 2.896124015972201, 0.9986419139977817},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1}
    };
    private static final double[][] C = {
        {},
        {-5.6688},
        {-2.430093356833875, -0.2063599157091915},
        {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
        {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
        {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}
    };
    private static final double[] QUADRATIC = {
        10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662
    };
    private static final double[] CUBIC = {
        -0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872
    };

    private final OdeSystem system;
    private final Tolerance tolerance;
    private final SparseLu matrix;
    private final double[] jacobian;
    private final double[][] stages;
    private final double[] from;
    private final double[] to;
    private final double[] rates;
    private final double[] quadratic;
    private final double[] cubic;
    private double start;
    private double end;

    RodasStep(OdeSystem system, Tolerance tolerance) {
        this.system = system;
        this.tolerance = tolerance;
        int size = system.sparsity().size();
        matrix = new SparseLu(system.sparsity());
        jacobian = new double[system.sparsity().entries()];
        stages = new double[A.length][size];
        from = new double[size];
        to = new double[size];
        rates = new double[size];
        quadratic = new double[size];
        cubic = new double[size];
    }

    /** Linearizes the system where the next step starts. */
    void begin(double time, double[] y) {
        start = time;
        System.arraycopy(y, 0, from, 0, y.length);
        system.rates(from, rates);
        system.jacobian(from, jacobian);
    }

    /** The time in which some state would change by its tolerance at its present rate. */
    double timeToTolerance() {
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < from.length; i++) {
            shortest = Math.min(shortest, tolerance.allowed(i, from[i]) / Math.abs(rates[i]));
        }
        return shortest;
    }

    /** Tries a step, and returns its largest error in units of the tolerance; infinite or NaN if it broke down. */
    double attempt(double until) {
        end = until;
        double h = end - start;
        if (!matrix.factor(1 / (GAMMA * h), jacobian)) {
            return Double.POSITIVE_INFINITY;
        }
        System.arraycopy(rates, 0, stages[0], 0, rates.length);
        matrix.solve(stages[0]);
        for (int s = 1; s < stages.length; s++) {
            System.arraycopy(from, 0, to, 0, from.length);
            addStages(to, A[s], 1);
            system.rates(to, stages[s]);
            addStages(stages[s], C[s], 1 / h);
            matrix.solve(stages[s]);
        }
        double[] last = stages[stages.length - 1];
        double error = 0;
        for (int i = 0; i < to.length; i++) {
            to[i] += last[i];
            double size = Math.max(Math.abs(from[i]), Math.abs(to[i]));
            error = Math.max(error, Math.abs(last[i]) / tolerance.allowed(i, size));
        }
        return error;
    }

    /** Prepares the dense output of the step last tried, and writes its final state. */
    void accept(double[] y) {
        Arrays.fill(quadratic, 0);
        Arrays.fill(cubic, 0);
        addStages(quadratic, QUADRATIC, 1);
        addStages(cubic, CUBIC, 1);
        System.arraycopy(to, 0, y, 0, to.length);
    }

    private void addStages(double[] sum, double[] weights, double scale) {
        for (int s = 0; s < weights.length; s++) {
            double weight = weights[s] * scale;
            double[] stage = stages[s];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weight * stage[i];
            }
        }
    }

    @Override
    public double start() {
        return start;
    }

    @Override
    public double end() {
        return end;
    }

    @Override
    public void interpolate(double time, double[] y) {
        if (time == end) {
            System.arraycopy(to, 0, y, 0, to.length);
            return;
        }
        double s = (time - start) / (end - start);
        for (int i = 0; i < y.length; i++) {
            y[i] = from[i] + s * (to[i] - from[i] + (1 - s) * (quadratic[i] + s * cubic[i]));
        }
    }
}
