package org.leaven.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Sparsity;
import org.leaven.numerics.Tolerance;

/** Tries an integrator on linear systems whose solutions are known. */
public final class IntegratorConformance {
    private static final double END = 10;
    private static final int MOST_STEPS = 100_000;
    private static final int MOST_EVALUATIONS = 10_000_000;

    /** Where each step is read. */
    private static final List<Double> SHARES = List.of(0.0, 0.2, 0.5, 1.0);

    private IntegratorConformance() {}

    /** The system y' = (y1, -spring y0 - damping y1). It ends an integrator that would try for ever. */
    private static final class Oscillator implements OdeSystem {
        private final double spring;
        private final double damping;
        private int evaluations;

        Oscillator(double spring, double damping) {
            this.spring = spring;
            this.damping = damping;
        }

        @Override
        public Sparsity sparsity() {
            return Sparsity.dense(2);
        }

        @Override
        public void rates(double[] y, double[] rates) {
            if (++evaluations > MOST_EVALUATIONS) {
                throw new IllegalStateException("it has not ended after " + MOST_EVALUATIONS + " evaluations");
            }
            rates[0] = y[1];
            rates[1] = -spring * y[0] - damping * y[1];
        }

        @Override
        public void jacobian(double[] y, double[] entries) {
            System.arraycopy(new double[] {0, 1, -spring, -damping}, 0, entries, 0, 4);
        }
    }

    /** What is seen of one accepted step: y at each of the {@link #SHARES} of it. */
    private record Seen(double start, double end, List<Double> positions, List<Double> velocities) {}

    public static List<Check> check(Integrator integrator) {
        Function<Double, List<Seen>> swing =
                tolerance -> solve(integrator, new Oscillator(1, 0), tolerance, END, count -> count < MOST_STEPS);
        return List.of(
                Check.within("its dense output meets a tolerance of 1e-4", 1e-2, () -> swingError(swing.apply(1e-4))),
                Check.within("its dense output meets a tolerance of 1e-9", 1e-6, () -> swingError(swing.apply(1e-9))),
                Check.that("its steps join, and end exactly", () -> {
                    List<Seen> steps = swing.apply(1e-6);
                    return steps.getLast().end == END
                            && IntStream.range(0, steps.size())
                                    .allMatch(i -> steps.get(i).start == (i == 0 ? 0 : steps.get(i - 1).end));
                }),
                // This system is so slow that nothing but the limit keeps a method of any order to short steps.
                Check.within(
                        "it keeps to the longest step",
                        0.0100001,
                        () ->
                                solve(integrator, new Oscillator(1e-6, 0), 1e-3, 0.01, count -> count < MOST_STEPS)
                                        .stream()
                                        .mapToDouble(step -> step.end - step.start)
                                        .max()
                                        .orElseThrow()),
                Check.that(
                        "it stops when told to",
                        () -> solve(integrator, new Oscillator(1, 0), 1e-6, END, count -> count < 3)
                                        .size()
                                == 3),
                Check.that("runs side by side agree", () -> {
                    List<Seen> alone = swing.apply(1e-8);
                    return alone.equals(interrupted(integrator, 1e-8))
                            && ConcurrentTasks.run(i -> swing.apply(1e-8)).stream()
                                    .allMatch(alone::equals);
                }),
                Check.that("it fails on rates that are NaN", () -> {
                    try {
                        solve(integrator, new Oscillator(Double.NaN, 0), 1e-6, END, count -> count < MOST_STEPS);
                        return false;
                    } catch (IntegrationException e) {
                        return true;
                    }
                }),
                stiffness(integrator));
    }

    private static Check stiffness(Integrator integrator) {
        String name = "a stiff system takes under 2000 steps";
        if (!integrator.handlesStiffness()) {
            return Check.notApplicable(name, "it does not claim to handle stiffness");
        }
        return Check.within(name, 1e-4, () -> {
            List<Seen> steps = solve(integrator, new Oscillator(1e7, 1e7 + 1), 1e-6, END, count -> count < 2000);
            return error(steps, Seen::positions, time -> Math.exp(-time));
        });
    }

    /** A swing in whose third step another thread solves another system, so that shared work space is sure to show. */
    private static List<Seen> interrupted(Integrator integrator, double tolerance) {
        return solve(integrator, new Oscillator(1, 0), tolerance, END, count -> {
            if (count == 3) {
                // An integrator may hold a lock, and then the other run cannot start before this one ends.
                CompletableFuture.supplyAsync(
                                () -> solve(integrator, new Oscillator(2, 1), 1e-3, END, other -> other < 5),
                                task -> Thread.ofPlatform().daemon().start(task))
                        .completeOnTimeout(List.of(), 2, TimeUnit.SECONDS)
                        .join();
            }
            return count < MOST_STEPS;
        });
    }

    /** @param goOn is told the number of each step, before that is read */
    private static List<Seen> solve(
            Integrator integrator, OdeSystem system, double tolerance, double longest, IntPredicate goOn) {
        List<Seen> seen = new ArrayList<>();
        double[] y = new double[2];
        integrator
                .prepare(system, new Tolerance(tolerance, new double[] {tolerance, tolerance}, longest))
                .advance(0, new double[] {1, 0}, END, step -> {
                    boolean more = goOn.test(seen.size() + 1);
                    Seen one = new Seen(step.start(), step.end(), new ArrayList<>(), new ArrayList<>());
                    for (double share : SHARES) {
                        step.interpolate(time(one, share), y);
                        one.positions.add(y[0]);
                        one.velocities.add(y[1]);
                    }
                    seen.add(one);
                    return more;
                });
        return seen;
    }

    private static double time(Seen step, double share) {
        return Math.min(step.end, step.start + share * (step.end - step.start));
    }

    private static double swingError(List<Seen> steps) {
        return Math.max(
                error(steps, Seen::positions, Math::cos), error(steps, Seen::velocities, time -> -Math.sin(time)));
    }

    /** Infinite if the steps stop short of the end. */
    private static double error(List<Seen> steps, Function<Seen, List<Double>> state, DoubleUnaryOperator exact) {
        double largest = steps.getLast().end < END ? Double.POSITIVE_INFINITY : 0;
        for (Seen step : steps) {
            for (int i = 0; i < SHARES.size(); i++) {
                double expected = exact.applyAsDouble(time(step, SHARES.get(i)));
                largest = Math.max(largest, Math.abs(state.apply(step).get(i) - expected));
            }
        }
        return largest;
    }
}
