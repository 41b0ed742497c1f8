package org.leaven.data.plot;

/**
 * A shaded range around a curve. It has a gap where an edge is not finite.
 *
 * @param colour an index into the {@link Palette}
 */
public record Band(String label, double[] x, double[] low, double[] high, int colour) {}
