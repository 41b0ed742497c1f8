package org.leaven.engine;

/**
 * Measurements of a series that a design carries, in SI units.
 *
 * @param deviations the standard deviation of each value, or NaN; empty if none is known
 */
public record Measured(String series, String source, double[] times, double[] values, double[] deviations) {
    public Measured(String series, String source, double[] times, double[] values) {
        this(series, source, times, values, new double[0]);
    }
}
