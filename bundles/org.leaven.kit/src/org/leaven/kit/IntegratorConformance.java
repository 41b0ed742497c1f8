package org.leaven.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Sparsity;
import org.leaven.numerics.Tolerance;

/** Tries an integrator on linear systems whose solutions are known. */
public final class IntegratorConformance {
    private static final double END = 10;

    private IntegratorConformance() {}

    /** The system y' = (y1, -spring y0 - damping y1). */
    private record Oscillator(double spring, double damping) implements OdeSystem {
        @Override
        public Sparsity sparsity() {
            return Sparsity.dense(2);
        }

        @Override
        public void rates(double[] y, double[] rates) {
            rates[0] = y[1];
            rates[1] = -spring * y[0] - damping * y[1];
        }

        @Override
        public void jacobian(double[] y, double[] entries) {
            System.arraycopy(new double[] {0, 1, -spring, -damping}, 0, entries, 0, 4);
        }
    }

    /** What is seen of one accepted step. */
    private record Seen(double start, double end, double middle) {}

    public static List<Check> check(Integrator integrator) {
        Oscillator free = new Oscillator(1, 0);
        Function<Double, List<Seen>> swing = tolerance -> solve(integrator, free, tolerance, END, 100_000);
        List<Check> checks = new ArrayList<>(List.of(
                Check.within(
                        "its dense output meets a tolerance of 1e-4", 1e-2, () -> error(swing.apply(1e-4), Math::cos)),
                Check.within(
                        "its dense output meets a tolerance of 1e-9", 1e-6, () -> error(swing.apply(1e-9), Math::cos)),
                Check.that("its steps join, and end exactly", () -> {
                    List<Seen> steps = swing.apply(1e-6);
                    return steps.getLast().end == END
                            && IntStream.range(0, steps.size())
                                    .allMatch(i -> steps.get(i).start == (i == 0 ? 0 : steps.get(i - 1).end));
                }),
                Check.within(
                        "it keeps to the longest step",
                        0.0100001,
                        () -> solve(integrator, free, 1e-3, 0.01, 100_000).stream()
                                .mapToDouble(step -> step.end - step.start)
                                .max()
                                .orElseThrow()),
                Check.that(
                        "it stops when told to",
                        () -> solve(integrator, free, 1e-6, END, 3).size() == 3),
                Check.that(
                        "runs side by side agree",
                        () -> IntStream.range(0, 4)
                                        .parallel()
                                        .mapToObj(i -> swing.apply(1e-8))
                                        .distinct()
                                        .count()
                                == 1),
                Check.that("it fails on rates that are NaN", () -> {
                    try {
                        solve(integrator, new Oscillator(Double.NaN, 0), 1e-6, END, 100_000);
                        return false;
                    } catch (IntegrationException e) {
                        return true;
                    }
                })));
        if (integrator.handlesStiffness()) {
            checks.add(Check.within("a stiff system takes under 2000 steps", 1e-4, () -> {
                List<Seen> steps = solve(integrator, new Oscillator(1e7, 1e7 + 1), 1e-6, END, 2000);
                return steps.getLast().end == END ? error(steps, time -> Math.exp(-time)) : Double.POSITIVE_INFINITY;
            }));
        }
        return checks;
    }

    private static List<Seen> solve(
            Integrator integrator, OdeSystem system, double tolerance, double longest, int most) {
        List<Seen> seen = new ArrayList<>();
        double[] y = new double[2];
        integrator
                .prepare(system, new Tolerance(tolerance, new double[] {tolerance, tolerance}, longest))
                .advance(0, new double[] {1, 0}, END, step -> {
                    step.interpolate((step.start() + step.end()) / 2, y);
                    seen.add(new Seen(step.start(), step.end(), y[0]));
                    return seen.size() < most;
                });
        return seen;
    }

    private static double error(List<Seen> steps, DoubleUnaryOperator exact) {
        return steps.stream()
                .mapToDouble(step -> Math.abs(step.middle - exact.applyAsDouble((step.start + step.end) / 2)))
                .max()
                .orElseThrow();
    }
}
