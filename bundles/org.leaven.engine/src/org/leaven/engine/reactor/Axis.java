package org.leaven.engine.reactor;

import org.leaven.formula.units.Unit;

/**
 * A direction in space.
 *
 * @param positions of the cells in SI units, ascending
 */
public record Axis(String label, Unit unit, double[] positions) {}
