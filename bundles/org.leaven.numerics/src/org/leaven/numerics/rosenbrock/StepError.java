package org.leaven.numerics.rosenbrock;

import java.util.function.DoubleUnaryOperator;
import org.leaven.formula.Arithmetic;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Sparsity;
import org.leaven.numerics.Tolerance;

/**
 * Measures the error of a step: the largest mean square over a field, in units of the tolerance.
 *
 * <p>A concentration may have next to no absolute tolerance, so that it keeps its relative accuracy at any size. That
 * cannot be had where something first flows into an empty cell, and it is not needed there, since what has come so far
 * is nothing beside what follows. Such a cell is judged against the fullest one of its field.
 */
final class StepError {
    private static final int DIP_SAMPLES = 8;

    /** The share of its field's largest value below which a filling cell needs no relative accuracy. */
    private static final double FRONT = 1e-6;

    /** A step of this share of the time is short enough to cross the onset of an inflow unchecked. */
    private static final double ONSET = 1e-10;

    /** In a step below this share of the time, an error of so many roundings of the states is let pass. */
    private static final double SHORT = 1e-8;

    private static final double ROUNDINGS = 100;

    /** Below this growth in a step, a state does not count as multiplying by itself. */
    private static final double SLOW_GROWTH = 1e-3;

    private final Tolerance tolerance;
    private final Sparsity pattern;
    private final int[] fields;
    private final boolean[] positive;
    private final double[][] arrays;
    private final double[] rates;
    private final double[] from;
    private final double[] to;
    private double length;
    private boolean brief;

    /** The largest value in the field at hand; NaN until it is needed. */
    private double fullest;

    /**
     * @param arrays those of the {@link StepKernels}
     * @param rates those at the start of the step
     */
    StepError(OdeSystem system, Tolerance tolerance, double[][] arrays, double[] rates) {
        this.rates = rates;
        this.tolerance = tolerance;
        this.arrays = arrays;
        pattern = system.sparsity();
        fields = system.fields();
        positive = new boolean[fields.length];
        for (int field = 0; field < fields.length; field++) {
            positive[field] = system.staysPositive(fields[field] - 1);
        }
        from = arrays[StepKernels.FROM];
        to = arrays[StepKernels.TO];
    }

    /** Adds the last stage to the state, and returns the error that it stands for. */
    double correct(double[] last, double start, double stepLength) {
        length = stepLength;
        brief = length < ONSET * start;
        double worst = 0;
        int first = 0;
        for (int field = 0; field < fields.length; field++) {
            int next = fields[field];
            double sum = 0;
            fullest = Double.NaN;
            for (int i = first; i < next; i++) {
                to[i] += last[i];
                double allowed = tolerance.allowed(i, Math.abs(from[i]) > Math.abs(to[i]) ? from[i] : to[i]);
                double error = last[i] / allowed;
                if (error * error > 1) {
                    double more = (positive[field] ? forInflow(i, first, next) : 0)
                            + (length < SHORT * start ? forRounding(i) : 0);
                    error = last[i] / (allowed + more);
                }
                sum += error * error;
            }
            worst = Arithmetic.max(worst, next - first > 1 ? sum / (next - first) : sum);
            first = next;
        }
        return worst;
    }

    /** What the rounding of the states, the clock above all, does to one of them in this step. No shorter step avoids it. */
    private double forRounding(int state) {
        double[] jacobian = arrays[StepKernels.JACOBIAN];
        double noise = 0;
        for (int column : pattern.row(state)) {
            noise += Math.abs(jacobian[pattern.entry(state, column)]) * Math.ulp(from[column]);
        }
        return ROUNDINGS * noise / (1 / length + Math.abs(jacobian[pattern.entry(state, state)]));
    }

    /** The further error that a cell is allowed if it is being filled from outside. */
    private double forInflow(int state, int first, int next) {
        boolean falls = from[state] > 0 && to[state] < from[state];
        if (falls || arrays[StepKernels.JACOBIAN][pattern.entry(state, state)] * length > SLOW_GROWTH) {
            return 0;
        } else if (brief && setsIn(state)) {
            return 100 * to[state];
        } else if (Double.isNaN(fullest)) {
            fullest = 0;
            for (int i = first; i < next; i++) {
                fullest = Math.max(fullest, Math.max(from[i], to[i]));
            }
        }
        return tolerance.relative() * FRONT * fullest;
    }

    /** Whether a state at least doubles, and nothing was taking it away. */
    private boolean setsIn(int state) {
        return to[state] > 2 * Math.abs(from[state])
                && rates[state] >= 0
                && arrays[StepKernels.JACOBIAN][pattern.entry(state, state)] * length > -1;
    }

    /**
     * The estimate can miss that a step has strode over the place where a rate fades out, or sets in again. A dip below
     * zero in the dense output gives that away. Returns the error that the dips stand for.
     */
    double dip() {
        double[] d0 = arrays[StepKernels.DENSE];
        double[] d1 = arrays[StepKernels.DENSE + 1];
        double[] d2 = arrays[StepKernels.DENSE + 2];
        double worst = 0;
        for (int field = 0; field < fields.length; field++) {
            int first = field == 0 ? 0 : fields[field - 1];
            double sum = 0;
            fullest = Double.NaN;
            for (int i = first; i < fields[field] && positive[field]; i++) {
                double mostBend = (Math.abs(d0[i]) + Math.abs(d1[i]) + Math.abs(d2[i])) / 4;
                if ((to[i] < mostBend || from[i] < mostBend)
                        && from[i] > -tolerance.absolute()[i]) {
                    double lowest = lowest(from[i], to[i], d0[i], d1[i], d2[i]);
                    double dip =
                            lowest < 0 ? lowest / (tolerance.absolute()[i] + forInflow(i, first, fields[field])) : 0;
                    sum += dip * dip;
                }
            }
            worst = sum > worst * (fields[field] - first) ? sum / (fields[field] - first) : worst;
        }
        return worst;
    }
    /** The lowest of the dense output and zero. A dip right at an end lies between the samples, but shows in the slope. */
    private static double lowest(double from, double to, double d0, double d1, double d2) {
        DoubleUnaryOperator at = s -> Math.abs(from) + s * (to - from + (1 - s) * (d0 + s * (d1 + s * d2)));
        double lowest = 0;
        for (int sample = 1; sample <= DIP_SAMPLES; sample++) {
            lowest = Arithmetic.min(lowest, at.applyAsDouble((double) sample / DIP_SAMPLES));
        }
        double afterStart = (from - to - d0) / (2 * (d1 - d0));
        double beforeEnd = (d0 + d1 + d2 + from - to) / (2 * (d0 + 2 * d1 + 3 * d2));
        if (afterStart > 0 && afterStart < 1) {
            lowest = Arithmetic.min(lowest, at.applyAsDouble(afterStart));
        }
        return beforeEnd > 0 && beforeEnd < 1 ? Arithmetic.min(lowest, at.applyAsDouble(1 - beforeEnd)) : lowest;
    }
}
