package org.leaven.engine;

import java.util.List;
import org.leaven.engine.reactor.Axis;

/**
 * A value over space and time, in SI units.
 *
 * @param values by time, then by cell; with two axes, the first runs fastest
 */
public record Profile(Output output, List<Axis> axes, double[][] values) {}
