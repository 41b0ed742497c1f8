package org.leaven.engine.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.RunException;
import org.leaven.formula.Name;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;
import org.leaven.numerics.Integration;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.SparseLu;

/**
 * Finds the steady state that a run approaches. It integrates, tries Newton's method from there, and accepts the root
 * only if that is close by, has no negative concentration and is not one that the run will leave. Otherwise it
 * integrates twice as long, until the state itself, or at least every flow, has come to rest.
 */
final class Settling {
    private static final int MOST_DOUBLINGS = 12;
    private static final int MOST_ITERATIONS = 25;
    private static final int LARGEST_FOR_EIGENVALUES = 700;

    /** How far a root may lie from the run, as a share of each state's magnitude. */
    private static final double NEAR = 0.02;

    /** So long that any downtime is nothing beside it, in s. */
    private static final double FOR_EVER = 1e18;

    private final RunState run;
    private final Statement statement;
    private final Assembly assembly;
    private final Timeline timeline;
    private final OdeSystem system;
    private final double[] typical;

    /** The states that must come to rest: all but the clock and the totals. */
    private final int[] active;

    Settling(RunState run) {
        this.run = run;
        statement = run.statement;
        assembly = statement.assembly;
        timeline = new Timeline(run);
        system = timeline.system();
        typical = assembly.memory.typical();
        active = IntStream.range(0, typical.length)
                .filter(i -> Double.isFinite(typical[i]))
                .toArray();
    }

    Equilibrium find(Progress progress) {
        Timeline.Observer observer = (step, until) -> progress.checkCancelled();
        double end = Math.max(statement.duration, lastChange() * 1.5);
        double[] earlier = assembly.memory.initial();
        for (int round = 0; round <= MOST_DOUBLINGS; round++, end *= 2) {
            Integration integration = timeline.run(end, observer);
            if (integration.time() < end) {
                throw new ProblemException(
                        assembly.design.reactorPlace(),
                        "An event ends this design's run, so it has no steady state.",
                        "Remove the stop, or run it instead.");
            }
            double[] state = integration.state().clone();
            boolean atRest = round > 0 && distance(state, earlier) < 3 * statement.tolerance.relative();
            double[] root = newton(state, end);
            if (root != null && distance(root, state) < NEAR && isPhysical(root)) {
                double rate = slowestRate(root);
                if (atRest || stability(rate, end) == Equilibrium.Stability.STABLE || Double.isNaN(rate)) {
                    return equilibrium(root, rate, end, true);
                }
            } else if (atRest) {
                return equilibrium(state, slowestRate(state), end, false);
            } else if (round > 0 && flowsAreSteady(earlier, state)) {
                run.warnings.add(
                        "Every flow is steady and nothing piles up, but the profiles inside still creep, as biomass in"
                                + " a starved core does. Figures that depend on them are those after "
                                + new Quantity(end, Unit.parse("d")) + ".");
                return equilibrium(state, Double.NaN, end, false);
            }
            earlier = state;
        }
        throw new RunException(
                "The design still changes after " + new Quantity(end / 2, Unit.parse("d"))
                        + ", so no steady state was found.",
                "It oscillates, or something keeps piling up; a run shows which.");
    }

    /** The time of the last scheduled change. A design that is driven for ever is refused. */
    private double lastChange() {
        double last = 0;
        for (Drive drive : assembly.design.drives()) {
            if (drive instanceof Drive.Points points && Double.isInfinite(points.period())) {
                last = Math.max(last, points.times().getLast());
            } else if (drive instanceof Drive.Points
                    || drive instanceof Drive.Rule rule
                            && rule.formula().expression().symbols().contains(new Name("time"))) {
                throw new ProblemException(
                        drive.place(),
                        "This schedule never ends, so there is no steady state.",
                        "Replace it with a constant, as --set does.");
            }
        }
        for (Happening event : assembly.events) {
            if (event.repeats()) {
                throw new ProblemException(
                        assembly.design.reactorPlace(),
                        "There is no steady state, because " + event.name + " repeats for ever.",
                        "Remove its interval.");
            }
            last = Double.isFinite(event.next(0)) ? Math.max(last, event.next(0)) : last;
        }
        return last;
    }

    private double distance(double[] a, double[] b) {
        return Arrays.stream(active)
                .mapToDouble(i -> Math.abs(a[i] - b[i]) / (Math.abs(a[i]) + 1e-2 * typical[i]))
                .max()
                .orElse(0);
    }

    /** Whether each balance has the same flows in both states, and they cancel. */
    private boolean flowsAreSteady(double[] earlier, double[] state) {
        double[] before = new double[state.length];
        double[] now = new double[state.length];
        system.rates(earlier, before);
        system.rates(state, now);
        return !assembly.ledgers.isEmpty()
                && assembly.ledgers.values().stream().allMatch(ledger -> {
                    int[] flows = Arrays.stream(Ledger.Heading.values())
                            .mapToInt(ledger::state)
                            .toArray();
                    double allowed = 10
                            * statement.tolerance.relative()
                            * Arrays.stream(flows)
                                    .mapToDouble(i -> Math.abs(now[i]))
                                    .max()
                                    .orElseThrow();
                    double piling = now[ledger.state(Ledger.Heading.SUPPLIED)]
                            + now[ledger.state(Ledger.Heading.PRODUCED)]
                            - now[ledger.state(Ledger.Heading.REMOVED)];
                    return Math.abs(piling) <= allowed
                            && Arrays.stream(flows).allMatch(i -> Math.abs(now[i] - before[i]) <= allowed);
                });
    }

    private boolean isPhysical(double[] root) {
        return assembly.concentrations.stream()
                .allMatch(i -> root[i] >= -statement.tolerance.absolute()[i]);
    }

    /** A tiny shift keeps the matrix regular where something is conserved, and keeps that conserved. */
    private double @Nullable [] newton(double[] start, double timeScale) {
        double[] state = start.clone();
        double[] step = new double[state.length];
        double[] jacobian = new double[system.sparsity().entries()];
        SparseLu matrix = new SparseLu(system.sparsity());
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] before = state.clone();
            system.linearize(state, step, jacobian);
            if (!matrix.factor(1e-4 / timeScale, jacobian)) {
                return null;
            }
            matrix.solve(step);
            Arrays.stream(active).forEach(i -> state[i] += step[i]);
            if (distance(state, before) < 1e-9) {
                return state;
            }
        }
        return null;
    }

    /** The largest real part of an eigenvalue of the Jacobian; NaN if that cannot be had. */
    private double slowestRate(double[] state) {
        if (active.length > LARGEST_FOR_EIGENVALUES || active.length == 0) {
            return Double.NaN;
        }
        double[] entries = new double[system.sparsity().entries()];
        system.jacobian(state, entries);
        double time = statement.duration;
        RealMatrix scaled = new Array2DRowRealMatrix(active.length, active.length);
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
        }
        try {
            return scaled.getNorm() == 0
                    ? 0
                    : Arrays.stream(new EigenDecomposition(scaled).getRealEigenvalues())
                                    .max()
                                    .orElseThrow()
                            / time;
        } catch (MathIllegalStateException | MathArithmeticException e) {
            return Double.NaN;
        }
    }

    private static Equilibrium.Stability stability(double rate, double timeScale) {
        if (Double.isNaN(rate)) {
            return Equilibrium.Stability.UNKNOWN;
        }
        return Math.abs(rate) * timeScale < 1e-4
                ? Equilibrium.Stability.NEUTRAL
                : rate < 0 ? Equilibrium.Stability.STABLE : Equilibrium.Stability.UNSTABLE;
    }

    /** The clock and the totals are set as if the state had lasted for ever, which gives its own productivity. */
    private Equilibrium equilibrium(double[] state, double rate, double timeScale, boolean byNewton) {
        double[] rates = new double[state.length];
        system.rates(state, rates);
        double[] lasting = new double[state.length];
        Arrays.setAll(lasting, i -> Double.isFinite(typical[i]) ? state[i] : rates[i] * FOR_EVER);
        Map<String, Metric> metrics = new LinkedHashMap<>();
        ObjDoubleConsumer<Output> add = (output, value) -> {
            Metric metric = new Metric(output.id(), output.label(), new Quantity(value + 0.0, output.unit()));
            if (Double.isFinite(value) && !metric.isTotal()) {
                metrics.put(metric.id(), metric);
            }
        };
        double[] series = run.probe(statement.seriesValues).read(lasting);
        for (int i = 0; i < series.length; i++) {
            Output output = statement.series.get(i).output();
            add.accept(new Output("final." + output.id(), output.label(), output.unit()), series[i]);
        }
        double[] finals = run.probe(statement.finalValues).read(lasting);
        for (int i = 0; i < assembly.report.finals.size(); i++) {
            add.accept(assembly.report.finals.get(i).output(), finals[i]);
        }
        return new Equilibrium(
                Collections.unmodifiableMap(metrics),
                stability(rate, timeScale),
                rate,
                byNewton,
                List.copyOf(run.warnings));
    }
}
