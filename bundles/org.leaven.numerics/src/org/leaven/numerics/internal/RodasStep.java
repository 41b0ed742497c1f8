package org.leaven.numerics.internal;

import org.leaven.formula.Arithmetic;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Step;
import org.leaven.numerics.Tolerance;

/** One step of a {@link Tableau}. */
final class RodasStep implements Step {
    private static final int DIP_SAMPLES = 8;

    private final OdeSystem system;
    private final Tolerance tolerance;
    private final StepKernels kernels;
    private final Factors matrix;
    private final int[] fields;
    private final boolean[] positive;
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
        matrix = new Factors(kernels.matrix);
        fields = system.fields();
        positive = new boolean[fields.length];
        for (int field = 0; field < fields.length; field++) {
            positive[field] = system.staysPositive(fields[field] - 1);
        }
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

    /** Tries a step, and returns the square of its error in units of the tolerance; infinite or NaN if it broke down. */
    double attempt(double until) {
        end = until;
        scalars[StepKernels.LENGTH] = end - start;
        scalars[StepKernels.INVERSE] = 1 / (end - start);
        if (!matrix.factor(1 / (kernels.tableau.gamma * (end - start)), jacobian)) {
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
        double error = correct(stage);
        if (!(error <= 1)) {
            return error;
        }
        kernels.denseOutput.run(arrays);
        double dip = dip();
        return dip > 1 ? dip : error;
    }

    /** Adds the last stage to the state, and returns the largest mean square that it has in a field. */
    private double correct(double[] last) {
        double worst = 0;
        int first = 0;
        for (int next : fields) {
            double sum = 0;
            for (int i = first; i < next; i++) {
                to[i] += last[i];
                double error = last[i] / tolerance.allowed(i, Math.abs(from[i]) > Math.abs(to[i]) ? from[i] : to[i]);

                sum += error * error;
            }
            worst = Arithmetic.max(worst, next - first > 1 ? sum / (next - first) : sum);
            first = next;
        }
        return worst;
    }

    /**
     * The estimate can miss that a step has strode over the place where a rate fades out, or sets in again. A dip below
     * zero gives that away. Returns the largest mean square of the dips in a field, in units of the tolerance.
     */
    private double dip() {
        double[] d0 = arrays[StepKernels.DENSE];
        double[] d1 = arrays[StepKernels.DENSE + 1];
        double[] d2 = arrays[StepKernels.DENSE + 2];
        double worst = 0;
        for (int field = 0; field < fields.length; field++) {
            int first = field == 0 ? 0 : fields[field - 1];
            double sum = 0;
            for (int i = first; i < fields[field] && positive[field]; i++) {
                double mostBend = (Math.abs(d0[i]) + Math.abs(d1[i]) + Math.abs(d2[i])) / 4;
                if ((to[i] < mostBend || from[i] < mostBend)
                        && from[i] > -tolerance.absolute()[i]) {
                    double lowest = 0;
                    for (double s = 1.0 / DIP_SAMPLES; s <= 1; s += 1.0 / DIP_SAMPLES) {
                        lowest = Arithmetic.min(
                                lowest,
                                Math.abs(from[i])
                                        + s * (to[i] - from[i] + (1 - s) * (d0[i] + s * (d1[i] + s * d2[i]))));
                    }
                    sum += lowest
                            * lowest
                            / (tolerance.absolute()[i] * tolerance.absolute()[i]);
                }
            }
            worst = sum > worst * (fields[field] - first) ? sum / (fields[field] - first) : worst;
        }
        return worst;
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
            scalars[StepKernels.SHARE] = (time - start) * scalars[StepKernels.INVERSE];
            arrays[StepKernels.OUT] = y;
            kernels.interpolation.run(arrays);
        }
    }
}
