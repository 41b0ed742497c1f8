package org.leaven.engine;

/** A value at each of a result's times, in SI units. */
public record Series(Output output, double[] values) {}
