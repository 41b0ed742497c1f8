package org.leaven.engine;

/** Measurements of a series that a design carries, in SI units. */
public record Measured(String series, String source, double[] times, double[] values) {}
