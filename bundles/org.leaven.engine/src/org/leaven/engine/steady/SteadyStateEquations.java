package org.leaven.engine.steady;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.equations.Balance;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.run.RunState;
import org.leaven.engine.symbolic.Slot;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.SparseLu;
import org.leaven.numerics.Tolerance;

/** The equations f(y) = 0 of a run whose time is long past: their roots, and the eigenvalues there. */
final class SteadyStateEquations {
    private static final int MOST_ITERATIONS = 60;
    private static final int LARGEST_FOR_EIGENVALUES = 700;

    /** An eigenvalue below this share of the Jacobian's diagonal  is rounding noise. */
    private static final double NOISE = 1e-15;

    private static final double CONVERGED = 1e-9;

    /** What the Jacobian is scaled to for its eigenvalues. */
    private static final double NORM = 100;

    private final EquationBuilder builder;
    private final OdeSystem system;
    private final Tolerance tolerance;
    private final double forEver;

    /** The magnitude of each state, and those that must come to rest: all but the clock and the totals. */
    private final double[] scales;

    private final int[] active;

    SteadyStateEquations(RunState run, OdeSystem system, Tolerance tolerance, double forEver) {
        builder = run.equations.builder;
        this.system = system;
        this.tolerance = tolerance;
        this.forEver = forEver;
        scales = builder.stateLayout.typical().clone();
        // A network keeps its boundary species as states, whose eigenvalues of 0 would say nothing of its stability.
        BitSet moving = new BitSet();
        builder.terms.forEach(term -> Arrays.stream(term.targets()).forEach(moving::set));
        active = IntStream.range(0, scales.length)
                .filter(i ->
                        Double.isFinite(scales[i]) && !isOnlySum(i) && (moving.get(i) || !builder.design.isNetwork()))
                .toArray();
        Arrays.stream(active)
                .filter(i -> !builder.speciesScales.multiplies(i))
                .forEach(i -> scales[i] = tolerance.absolute()[i] / run.equations.absoluteShare);
    }

    /** Whether a state only adds something up, and no other rate and no condition reads it. */
    boolean isOnlySum(int state) {
        return builder.stateLayout.accumulators.get(state)
                && IntStream.range(0, scales.length)
                        .noneMatch(row -> row != state && system.sparsity().entry(row, state) >= 0)
                && builder.switches.ofState.stream().noneMatch(one -> Arrays.binarySearch(one.states(), state) >= 0)
                && !readsItself(state);
    }

    /** The pattern always has its diagonal, so it cannot tell. */
    private boolean readsItself(int state) {
        Slot.State own = new Slot.State(new int[] {state});
        return builder.terms.stream()
                .anyMatch(term -> term.targets()[0] == state
                        && term.expression().symbols().contains(own));
    }

    double distance(double[] a, double[] b) {
        return Arrays.stream(active).mapToDouble(i -> change(a, b, i)).max().orElse(0);
    }

    /** The state that sets the {@link #distance}. */
    int mostChanged(double[] a, double[] b) {
        return Arrays.stream(active)
                .boxed()
                .max(Comparator.comparingDouble(i -> change(a, b, i)))
                .orElse(0);
    }

    private double change(double[] a, double[] b, int state) {
        return Math.abs(a[state] - b[state]) / (Math.abs(a[state]) + 1e-2 * scales[state]);
    }

    private double[] rates(double[] state) {
        double[] rates = new double[state.length];
        system.rates(state, rates);
        return rates;
    }

    private double[] at(double time, double[] state) {
        double[] then = state.clone();
        then[0] = time;
        return then;
    }

    /** Whether the rates at a state tend to limits as time goes on. */
    boolean ceasesToDependOnTime(double[] state) {
        double[] now = rates(state);
        double[] late = rates(at(forEver, state));
        double[] later = rates(at(1.7 * forEver, state));
        return Arrays.stream(active)
                .allMatch(i -> Math.abs(later[i] - late[i]) <= 1e-6 * (Math.abs(late[i]) + Math.abs(now[i]))
                        && Double.isFinite(later[i]));
    }

    /**
     * A root without a negative concentration, by Newton's method. A tiny shift keeps the matrix regular where something
     * is conserved, and keeps that conserved.
     */
    double @Nullable [] root(double[] start, double timeScale) {
        double[] state = at(forEver, start);
        double[] step = new double[state.length];
        double[] jacobian = new double[system.sparsity().entries()];
        SparseLu matrix = new SparseLu(system.sparsity());
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] before = state.clone();
            system.linearize(state, step, jacobian);
            if (!matrix.factor(1e-4 / timeScale, jacobian)) {
                return null;
            }
            step[0] = 0;
            matrix.solve(step);
            Arrays.stream(active).forEach(i -> state[i] += step[i]);
            if (distance(state, before) < CONVERGED) {
                return physical(state, start);
            }
        }
        return null;
    }

    /** What has washed out is exactly zero, so that the Jacobian there is that of a trace of it. */
    private double @Nullable [] physical(double[] root, double[] start) {
        for (int i = builder.concentrations.nextSetBit(0); i >= 0; i = builder.concentrations.nextSetBit(i + 1)) {
            if (root[i] < -1e-3 * tolerance.relative() * scales[i]) {
                return null;
            } else if (root[i] < 0 || root[i] < CONVERGED * 1e-2 * scales[i] && root[i] < 1e-2 * Math.abs(start[i])) {
                root[i] = 0;
            }
        }
        return root;
    }

    /** Whether something multiplies in the run that is gone in the root. */
    boolean regrows(double[] root, double[] state) {
        double[] rates = rates(state);
        return Arrays.stream(active)
                .anyMatch(i -> builder.speciesScales.multiplies(i) && root[i] == 0 && state[i] > 0 && rates[i] > 0);
    }

    /** Whether each balance has the same flows in both states and they cancel, or its species is all but gone for good. */
    boolean flowsAreSteady(double[] earlier, double[] state) {
        double[] before = rates(earlier);
        double[] now = rates(state);
        return !builder.balances.isEmpty()
                && builder.balances.values().stream().allMatch(balance -> {
                    double[] flows = Balance.SHOWN.stream()
                            .mapToDouble(heading -> balance.total(heading, now))
                            .toArray();
                    double[] former = Balance.SHOWN.stream()
                            .mapToDouble(heading -> balance.total(heading, before))
                            .toArray();
                    double largest = DoubleStream.concat(Arrays.stream(flows), Arrays.stream(former))
                            .map(Math::abs)
                            .max()
                            .orElseThrow();
                    double allowed = 10 * tolerance.relative() * largest;
                    double piling = -balance.imbalance(0, 0, now);
                    boolean multiplies = builder.design
                            .speciesOf(balance.id)
                            .filter(builder.analysis::canMultiply)
                            .isPresent();
                    if (balance.isNegligible(largest * builder.duration() / tolerance.relative())
                            && (piling <= 0 || !multiplies)) {
                        return true;
                    }
                    return Math.abs(piling) <= allowed
                            && IntStream.range(0, flows.length)
                                    .allMatch(i -> Math.abs(flows[i] - former[i]) <= allowed);
                });
    }

    /** The largest real part of an eigenvalue of the Jacobian; NaN if that cannot be had. */
    double slowestRate(double[] state) {
        if (active.length > LARGEST_FOR_EIGENVALUES || active.length == 0) {
            return Double.NaN;
        }
        double[] entries = new double[system.sparsity().entries()];
        system.jacobian(state, entries);
        double time = builder.duration();
        double[] typical = new double[scales.length];
        Arrays.setAll(typical, i -> Math.max(Math.abs(state[i]), scales[i]));
        RealMatrix scaled = new Array2DRowRealMatrix(active.length, active.length);
        double fastest = 0;
        for (int row = 0; row < active.length; row++) {
            for (int j : system.sparsity().row(active[row])) {
                int column = Arrays.binarySearch(active, j);
                if (column >= 0) {
                    scaled.setEntry(
                            row,
                            column,
                            entries[system.sparsity().entry(active[row], j)]
                                    * time
                                    * typical[j]
                                    / typical[active[row]]);
                }
            }
            fastest = Math.max(fastest, Math.abs(scaled.getEntry(row, row)));
        }
        try {
            // The decomposition takes any entry above 1e-12 below the diagonal for a complex pair, even a rounding
            // error.
            double size = scaled.getNorm() / NORM;
            double slowest = size == 0
                    ? 0
                    : size
                            * Arrays.stream(new EigenDecomposition(scaled.scalarMultiply(1 / size))
                                            .getRealEigenvalues())
                                    .max()
                                    .orElseThrow();
            return Math.abs(slowest) < NOISE * fastest ? 0 : slowest / time;
        } catch (MathIllegalStateException | MathArithmeticException e) {
            return Double.NaN;
        }
    }
}
