package org.leaven.study.optimize;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * One local search in the unit cube, by Brent's method in one dimension, and by BOBYQA or a quasi-Newton method on an augmented
 * Lagrangian in more. It answers with the best point that it actually evaluated, so a requirement that it calls met is
 * met exactly.
 */
final class LocalSearch {
    private static final int MOST_ROUNDS = 10;
    private static final double RESOLUTION = 1e-6;

    /** Requirements are aimed at with this margin, so that the search ends on their right side. */
    private static final double MARGIN = 1e-6;

    private final Function<double[], double[]> problem;
    private Candidate best;

    /**
     * A point and what it gave.
     *
     * @param scores the objective, then each requirement's excess, all scaled to about 1; NaN where the run failed
     */
    record Candidate(double[] point, double[] scores) {
        static final Comparator<Candidate> BEST_FIRST =
                Comparator.comparingDouble(Candidate::violation).thenComparingDouble(one -> one.scores[0]);

        /** As the values of a trial. */
        double[] packed() {
            return DoubleStream.concat(Arrays.stream(point), Arrays.stream(scores))
                    .toArray();
        }

        static Candidate unpacked(double[] values, int dimensions) {
            return new Candidate(
                    Arrays.copyOf(values, dimensions), Arrays.copyOfRange(values, dimensions, values.length));
        }

        double violation() {
            return Arrays.stream(scores).anyMatch(Double::isNaN)
                    ? Double.POSITIVE_INFINITY
                    : Arrays.stream(scores)
                            .skip(1)
                            .map(excess -> Math.max(0, excess))
                            .sum();
        }
    }

    private LocalSearch(Function<double[], double[]> problem, double[] start) {
        this.problem = problem;
        best = new Candidate(start, problem.apply(start));
    }

    /** Search number {@code start} of {@code starts}: in its own part of the line, or from its own point of the cube. */
    static Candidate run(Function<double[], double[]> problem, int dimensions, int start, int starts) {
        if (dimensions == 1) {
            LocalSearch search = new LocalSearch(problem, new double[] {(double) start / starts});
            search.alongLine((double) start / starts, (start + 1.0) / starts);
            return search.best;
        }
        LocalSearch search = new LocalSearch(problem, new SobolSequenceGenerator(dimensions).skipTo(start + 1));
        search.inCube(search::descend);
        return search.best;
    }

    /**
     * A search along slopes, which suits many smooth dimensions.
     *
     * @param noise of the scores
     */
    static Candidate bySlopes(Function<double[], double[]> problem, double[] start, double noise) {
        LocalSearch search = new LocalSearch(problem, start);
        search.inCube((merit, from, first) -> new BoundedQuasiNewton(merit, from, noise).minimize());
        return search.best;
    }

    /** Finds a local minimum in the cube. */
    private interface Descent {
        /** @param first whether the start is not yet near a minimum */
        double[] from(ToDoubleFunction<double[]> merit, double[] start, boolean first);
    }

    private Candidate visit(double... point) {
        Candidate candidate = new Candidate(point.clone(), problem.apply(point));
        best = Candidate.BEST_FIRST.compare(candidate, best) < 0 ? candidate : best;
        return candidate;
    }

    /** Any point that meets the requirements scores below any that does not. */
    private void alongLine(double from, double to) {
        visit(to);
        new BrentOptimizer(RESOLUTION, RESOLUTION / 10)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(x -> {
                            Candidate candidate = visit(x);
                            return candidate.violation() > 0
                                    ? 4 + Math.atan(candidate.violation())
                                    : Math.atan(candidate.scores[0]);
                        }),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to));
    }

    private void inCube(Descent descent) {
        double[] point = best.point;
        double[] multipliers = new double[best.scores.length];
        double weight = 10;
        for (int round = 0; round < MOST_ROUNDS; round++, weight *= 4) {
            double penalty = weight;
            Candidate reached =
                    visit(descent.from(trial -> merit(visit(trial).scores, multipliers, penalty), point, round == 0));
            double change = 0;
            for (int i = 1; i < multipliers.length; i++) {
                double next = Math.max(0, multipliers[i] + weight * (reached.scores[i] + MARGIN));
                change = Math.max(change, Math.abs(next - multipliers[i]) / weight);
                multipliers[i] = next;
            }
            if (!(change > MARGIN / 2)) {
                return;
            }
            point = reached.point;
        }
    }

    private double[] descend(ToDoubleFunction<double[]> function, double[] from, boolean first) {
        double[] lowest = {Double.POSITIVE_INFINITY};
        double[] where = from.clone();
        double[] ones = DoubleStream.generate(() -> 1).limit(from.length).toArray();
        try {
            new BOBYQAOptimizer(2 * from.length + 1, first ? 0.25 : 0.05, RESOLUTION)
                    .optimize(
                            new MaxEval(150 * from.length),
                            new ObjectiveFunction(point -> {
                                double merit = function.applyAsDouble(point);
                                if (merit < lowest[0]) {
                                    lowest[0] = merit;
                                    System.arraycopy(point, 0, where, 0, where.length);
                                }
                                return Double.isNaN(merit) ? Double.isFinite(lowest[0]) ? lowest[0] + 10 : 1e3 : merit;
                            }),
                            GoalType.MINIMIZE,
                            new InitialGuess(from),
                            new SimpleBounds(new double[from.length], ones));
        } catch (MathIllegalStateException e) {
            // Out of evaluations, or of progress: the lowest point so far stands.
            return where;
        }
        return where;
    }

    private static double merit(double[] scores, double[] multipliers, double weight) {
        double merit = scores[0];
        for (int i = 1; i < scores.length; i++) {
            merit += Math.pow(Math.max(0, multipliers[i] + weight * (scores[i] + MARGIN)), 2) / (2 * weight);
        }
        return merit;
    }
}
