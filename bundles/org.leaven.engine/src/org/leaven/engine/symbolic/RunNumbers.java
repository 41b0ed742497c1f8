package org.leaven.engine.symbolic;

/**
 * The numbers in which the runs of one system of equations differ.
 *
 * @param derived those of each constant in its {@link ConstantDependencies}
 * @param registers those that schedules, events and switches overwrite
 */
public record RunNumbers(double[][] derived, double[] registers) {}
