package org.leaven.assay.oxygen;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** A parabola through a moving window of a trace, which gives smoothed derivatives and their errors. */
final class ParabolicSmoother {
    private static final int WIDEST = 50;

    private ParabolicSmoother() {}

    /**
     * A combination a y + b y' + c y'' at each point.
     *
     * @return its values, then half their 95 % intervals
     */
    static double[][] combine(double[] times, double[] values, double a, double b, double c) {
        int reach = Math.clamp(times.length / 20, 2, WIDEST);
        double noise = Estimates.reach(times.length - 2) * CurveFit.noise(values);
        double[][] result = new double[2][times.length];
        for (int i = 0; i < times.length; i++) {
            int from = Math.max(0, Math.min(i - reach, times.length - 2 * reach - 1));
            int to = Math.min(times.length, from + 2 * reach + 1);
            double span = Math.max(times[to - 1] - times[from], Double.MIN_NORMAL);
            double[][] normal = new double[3][3];
            double[] moments = new double[3];
            for (int k = from; k < to; k++) {
                double x = (times[k] - times[i]) / span;
                double[] powers = {1, x, x * x};
                for (int row = 0; row < 9; row++) {
                    normal[row / 3][row % 3] += powers[row / 3] * powers[row % 3];
                    moments[row / 3] += row % 3 == 0 ? powers[row / 3] * values[k] : 0;
                }
            }
            RealMatrix matrix = new Array2DRowRealMatrix(normal, false);
            RealVector wanted = new ArrayRealVector(new double[] {a, b / span, 2 * c / (span * span)}, false);
            RealVector weights =
                    new SingularValueDecomposition(matrix).getSolver().solve(wanted);
            result[0][i] = weights.dotProduct(new ArrayRealVector(moments, false));
            result[1][i] = noise * Math.sqrt(Math.max(0, weights.dotProduct(wanted)));
        }
        return result;
    }

    /** Reports a course of the uptake rate: its plot, its mean and its peak. */
    static void reportUptake(AssayContext context, Trace trace, double[] uptake, double[] widths, double meanWidth) {
        int peak = CurveFit.extreme(uptake, 1);
        context.report(
                "our", "Mean oxygen uptake rate", "mol/m3/h", CurveFit.timeMean(trace.times(), uptake), meanWidth);
        context.report("peakOur", "Highest oxygen uptake rate", "mol/m3/h", uptake[peak], widths[peak]);
        context.plot("Oxygen uptake rate", "mol/m3/h", trace, uptake, widths);
        if (context.has("biomass")) {
            double biomass = context.positive("biomass");
            context.report(
                    "qO2",
                    "Mean specific uptake rate",
                    "mol/kg/h",
                    CurveFit.timeMean(trace.times(), uptake) / biomass,
                    meanWidth / biomass);
        }
    }
}
