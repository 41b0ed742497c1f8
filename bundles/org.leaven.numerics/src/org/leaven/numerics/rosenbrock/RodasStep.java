package org.leaven.numerics.rosenbrock;

import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Step;
import org.leaven.numerics.Tolerance;
import org.leaven.numerics.sparse.LuFactors;

/** One step of a {@link Tableau}. */
final class RodasStep implements Step {

    private final OdeSystem system;
    private final Tolerance tolerance;
    private final StepKernels kernels;
    private final LuFactors matrix;
    private final StepError errors;
    private final double[][] arrays;
    private final double[] jacobian;
    private final double[] from;
    private final double[] to;
    private final double[] rates;
    private final double[] scalars = new double[StepKernels.SHARE + 1];
    private final double[] wholeStep;
    private final double[] partOfStep;
    private double start;
    private double end;

    RodasStep(OdeSystem system, Tolerance tolerance, StepKernels kernels) {
        this.system = system;
        this.tolerance = tolerance;
        this.kernels = kernels;
        matrix = new LuFactors(kernels.matrix);
        int size = system.sparsity().size();
        int stages = kernels.tableau.stages();
        arrays = new double[StepKernels.STAGE + stages][];
        for (int i = 0; i < arrays.length; i++) {
            arrays[i] = i == StepKernels.SCALARS
                    ? scalars
                    : new double[i == StepKernels.JACOBIAN ? system.sparsity().entries() : size];
        }
        jacobian = arrays[StepKernels.JACOBIAN];
        from = arrays[StepKernels.FROM];
        to = arrays[StepKernels.TO];
        rates = new double[size];
        errors = new StepError(system, tolerance, arrays, rates);
        wholeStep = new double[stages];
        partOfStep = new double[stages];
        kernels.tableau.quadrature(1, wholeStep);
    }

    /** Linearizes the system where the next step starts. */
    void begin(double time, double[] y) {
        start = time;
        System.arraycopy(y, 0, from, 0, y.length);
        system.linearize(from, rates, jacobian);
    }

    /** The time in which some state would change by its tolerance at its present rate. */
    double timeToTolerance() {
        double shortest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < kernels.size; i++) {
            shortest = Math.min(shortest, tolerance.allowed(i, from[i]) / Math.abs(rates[i]));
        }
        return shortest;
    }

    /**
     * Tries a step, and returns the square of its error in units of the tolerance; infinite or NaN if it broke down.
     *
     * @param until the start plus the length, as nearly as the time can show it
     */
    double attempt(double length, double until) {
        end = until;
        scalars[StepKernels.LENGTH] = length;
        scalars[StepKernels.INVERSE] = 1 / length;
        if (!matrix.factor(1 / (kernels.tableau.gamma * length), jacobian)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] stage = arrays[StepKernels.STAGE];
        System.arraycopy(rates, 0, stage, 0, rates.length);
        matrix.solve(stage);
        for (int before = 0; before < kernels.preparations.length; before++) {
            kernels.preparations[before].run(arrays);
            stage = arrays[StepKernels.STAGE + before + 1];
            system.rates(to, stage);
            matrix.solve(stage, arrays[StepKernels.ADDED]);
        }
        double error = errors.correct(stage, start, length);
        if (!(error <= 1)) {
            return error;
        }
        kernels.denseOutput.run(arrays);
        double dip = errors.dip();
        return dip > 1 ? dip : error;
    }

    /** Completes the step last tried, and writes its final state. */
    void accept(double[] y) {
        totals(wholeStep, to);
        System.arraycopy(to, 0, y, 0, to.length);
    }

    private void totals(double[] weights, double[] y) {
        arrays[StepKernels.WEIGHTS] = weights;
        arrays[StepKernels.OUT] = y;
        kernels.totalRates.run(arrays);
        kernels.totalSlopes.run(arrays);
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
        interpolateFields(time, y);
        if (time != end) {
            kernels.tableau.quadrature(scalars[StepKernels.SHARE], partOfStep);
            totals(partOfStep, y);
        }
    }

    @Override
    public void interpolateFields(double time, double[] y) {
        if (time == end) {
            System.arraycopy(to, 0, y, 0, to.length);
        } else {
            scalars[StepKernels.SHARE] = (time - start) / (end - start);
            arrays[StepKernels.OUT] = y;
            kernels.interpolation.run(arrays);
        }
    }
}
