package org.leaven.study.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leaven.data.read.Trace;
import org.leaven.engine.Output;

/**
 * The measurements of one series in one table.
 *
 * @param scales what each residual, in SI units, is divided by
 * @param deviations those that the table states, in SI units; empty if it states none
 */
record Observed(Output series, Trace trace, double[] scales, double[] deviations) {
    Observed(Output series, Trace trace, double[] scales) {
        this(series, trace, scales, new double[0]);
    }

    Observed withDeviations(double[] stated) {
        return new Observed(series, trace, scales, stated);
    }

    /** A relative weight has a floor of 1 % of the largest value, so that a zero does not take over the fit. */
    static Observed weighted(Output series, Trace trace, String weight) {
        double found = Arrays.stream(trace.values()).map(Math::abs).max().orElse(0);
        double largest = found > 0 ? found : trace.perUnit();
        return new Observed(
                series,
                trace,
                Arrays.stream(trace.values())
                        .map(value -> weight.equals("none")
                                ? trace.perUnit()
                                : weight.equals("scale") ? largest : Math.max(Math.abs(value), largest / 100))
                        .toArray());
    }

    /** The same values at other times. */
    Observed at(double[] times) {
        return new Observed(
                series,
                new Trace(trace.name(), times, trace.values(), trace.rows(), trace.unit(), trace.perUnit()),
                scales,
                deviations);
    }

    DoubleStream weightedValues() {
        return IntStream.range(0, trace.size()).mapToDouble(i -> trace.values()[i] / scales[i]);
    }

    /** Measured less simulated, weighted. */
    DoubleStream residuals(double[] simulated) {
        return IntStream.range(0, trace.size()).mapToDouble(i -> (trace.values()[i] - simulated[i]) / scales[i]);
    }
}
