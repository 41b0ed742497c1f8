package org.leaven.engine.steady;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.RunException;
import org.leaven.engine.compile.EquationSystem;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.EventDefinition;
import org.leaven.engine.run.RunState;
import org.leaven.engine.run.TimeIntegration;
import org.leaven.formula.Name;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;
import org.leaven.numerics.Integration;
import org.leaven.numerics.OdeSystem;

/**
 * Finds the steady state that a run approaches. It integrates, and tries Newton's method from there. It accepts the root
 * only if that is close by, has no negative concentration, is stable, and no switch or event lies on the way to it.
 * Otherwise it integrates further, until the state has stayed at rest for thousands of years.
 */
public final class SteadyStateSolver {
    /** How far a root may lie from the run, as a share of each state's magnitude; less if something can still switch. */
    private static final double NEAR = 0.02;

    private static final double NEAR_SWITCHES = 1e-4;

    /** In s: until when a state must rest to show that it does not creep, and how long a run is followed at most. */
    private static final double REST = 1e11;

    private static final double LONGEST = 1e17;

    /** So long that any downtime is nothing beside it, in s. */
    private static final double FOR_EVER = 1e18;

    /** A run is given up once it has lasted this many times its duration and has also taken this many steps. */
    private static final int PATIENCE = 4096;

    private static final int MANY_STEPS = 20_000;

    /** The most steps that are spent on a state at rest, and the most switches in time after the last schedule. */
    private static final int MOST_AT_REST = 5000;

    private static final int MOST_SWITCHES = 1000;

    private final RunState run;
    private final EquationSystem equations;
    private final EquationBuilder builder;
    private final TimeIntegration timeIntegration;
    private final OdeSystem system;
    private final SteadyStateEquations steady;

    /** Where, when and after how many steps the run was first seen in the state in which it now is. */
    private double[] resting;

    private double restingSince;
    private int restingSteps;

    public SteadyStateSolver(RunState run) {
        this.run = run;
        equations = run.equations;
        builder = equations.builder;
        timeIntegration = new TimeIntegration(run, Double.POSITIVE_INFINITY);
        system = timeIntegration.system();
        steady = new SteadyStateEquations(run, system, timeIntegration.tolerance, FOR_EVER);
        resting = builder.stateLayout.initial();
    }

    public Equilibrium find(Progress progress) {
        TimeIntegration.Observer observer = (step, until) -> progress.checkCancelled();
        double first = Math.max(equations.duration, lastChange() * 1.5);
        double[] earlier = builder.stateLayout.initial();
        for (double end = first; ; end *= end < 16 * first && restingSince == 0 ? 2 : 4) {
            Integration integration = timeIntegration.run(end, observer);
            if (integration.time() < end) {
                throw refuse(
                        "An event ends this design's run, so it has no steady state.",
                        "Remove the stop, or run it instead.");
            }
            double[] state = integration.state().clone();
            double lastSwitch = lastSwitch(end);
            Optional<Equilibrium> found =
                    lastSwitch > end ? Optional.empty() : judge(state, earlier, integration, end > first);
            if (found.isPresent()) {
                return found.get();
            } else if (end > LONGEST
                    || end >= PATIENCE * first && integration.steps() > MANY_STEPS && restingSince == 0) {
                throw new RunException(
                        "The design still changes after " + new Quantity(end, Unit.parse("d"))
                                + ", so no steady state was found.",
                        "It oscillates, or something keeps piling up; a run shows which. "
                                + builder.stateLayout.label(steady.mostChanged(state, earlier)) + " changes most.");
            }
            earlier = state;
            end = Math.max(end, lastSwitch);
        }
    }

    private Optional<Equilibrium> judge(double[] state, double[] earlier, Integration integration, boolean again) {
        double end = integration.time();
        if (!steady.ceasesToDependOnTime(state)) {
            throw neverEnds();
        } else if (again && steady.distance(state, resting) < 3 * equations.tolerance) {
            restingSince = restingSince > 0 ? restingSince : end;
            boolean shown = end >= REST || integration.steps() > restingSteps + MOST_AT_REST;
            return shown ? Optional.of(atRest(state)) : Optional.empty();
        }
        resting = state;
        restingSince = 0;
        restingSteps = integration.steps();
        double[] root = steady.root(state, end);
        if (root != null && isApproached(root, state, timeIntegration.stateSwitches.anyHeld() ? NEAR_SWITCHES : NEAR)) {
            double rate = steady.slowestRate(root);
            if (Double.isNaN(rate) || stability(rate, end) == Equilibrium.Stability.STABLE) {
                return Optional.of(equilibrium(root, rate, end, true));
            }
        } else if (again && onlyCreepsInside(earlier, state)) {
            run.warnings.add(
                    "Every flow is steady and nothing piles up, but the profiles inside still creep, as biomass in"
                            + " a starved core does. Figures that depend on them are those after "
                            + new Quantity(end, Unit.parse("d")) + ".");
            return Optional.of(equilibrium(state, Double.NaN, end, false));
        }
        return Optional.empty();
    }

    private Equilibrium atRest(double[] state) {
        double[] root = steady.root(state, restingSince);
        boolean byNewton = root != null && isApproached(root, state, 100 * equations.tolerance);
        double[] found = root != null && byNewton ? root : state;
        return equilibrium(found, steady.slowestRate(found), restingSince, byNewton);
    }

    private boolean isApproached(double[] root, double[] state, double near) {
        return steady.distance(root, state) < near
                && !steady.regrows(root, state)
                && !timeIntegration.stateSwitches.mayTurnOnTheWayTo(root);
    }

    /** Whether the flows of a reactor with a mesh are steady, and no root shows that they will yet be others. */
    private boolean onlyCreepsInside(double[] earlier, double[] state) {
        if (builder.declared.profiles.isEmpty() || !steady.flowsAreSteady(earlier, state)) {
            return false;
        }
        double[] root = steady.root(state, REST);
        return root == null || steady.flowsAreSteady(state, root);
    }

    /** The time of the last scheduled change. A design that is driven for ever is refused. */
    private double lastChange() {
        double last = 0;
        for (Drive drive : builder.design.drives()) {
            if (drive instanceof Drive.Points points) {
                if (Double.isFinite(points.period())) {
                    throw neverEnds(drive.place());
                }
                last = Math.max(last, points.times().getLast());
                builder.design
                        .plant()
                        .tableOf(points)
                        .filter(table -> points.times().size() > 1)
                        .ifPresent(table -> run.warnings.add("This is the steady state under the last row of "
                                + table.file() + ". For another, set the influent's values, as with --set."));
            }
        }
        for (EventDefinition event : builder.events) {
            if (event.repeats()) {
                throw refuse(
                        "There is no steady state, because " + event.name + " repeats for ever.",
                        "Remove its interval.");
            }
            last = Double.isFinite(event.next(0)) ? Math.max(last, event.next(0)) : last;
        }
        return last;
    }

    /** The last time from now on at which a formula of time switches or turns, or the next delayed event is due. */
    private double lastSwitch(double now) {
        double delayed = timeIntegration.nextDelayed();
        double last = Double.isFinite(delayed) ? Math.max(now, delayed) : now;
        for (int count = 0; count <= MOST_SWITCHES; count++) {
            double next = timeIntegration.timeSwitches.next(last, LONGEST / 4);
            if (next == LONGEST / 4) {
                return last;
            }
            last = next;
        }
        throw neverEnds();
    }

    private ProblemException neverEnds() {
        return builder.design.drives().stream()
                .filter(drive -> drive instanceof Drive.Rule rule
                        && rule.formula().expression().symbols().contains(new Name("time")))
                .findFirst()
                .map(drive -> neverEnds(drive.place()))
                .orElseGet(() -> refuse(
                        "A rate or a condition keeps changing with time, so there is no steady state.",
                        "Take the time out of it, or run the design instead."));
    }

    private static ProblemException neverEnds(Place schedule) {
        return new ProblemException(
                schedule,
                "This schedule never ends, so there is no steady state.",
                "Replace it with a constant, as --set does.");
    }

    private ProblemException refuse(String cause, String remedy) {
        return new ProblemException(builder.design.reactorPlace(), cause, remedy);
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
        double[] typical = builder.stateLayout.typical();
        double[] rates = new double[state.length];
        system.rates(state, rates);
        double[] lasting = new double[state.length];
        Arrays.setAll(lasting, i -> Double.isFinite(typical[i]) ? state[i] : rates[i] * FOR_EVER);
        run.observed.observe(lasting);
        run.observed.conclude(system, lasting);
        builder.stateLayout.accumulators.stream()
                .filter(i -> steady.isOnlySum(i) && rates[i] != 0)
                .forEach(i -> lasting[i] = Double.NaN);
        Map<String, Metric> metrics = new LinkedHashMap<>();
        ObjDoubleConsumer<Output> add = (output, value) -> {
            Metric metric = new Metric(output.id(), output.label(), new Quantity(value + 0.0, output.unit()));
            if (Double.isFinite(value) && !metric.isTotal()) {
                metrics.put(metric.id(), metric);
            }
        };
        double[] series = run.reader(equations.seriesValues).read(lasting);
        for (int i = 0; i < series.length; i++) {
            Output output = equations.series.get(i).output();
            add.accept(new Output("final." + output.id(), output.label(), output.unit()), series[i]);
        }
        double[] finals = run.reader(equations.finalValues).read(lasting);
        for (int i = 0; i < builder.declared.finals.size(); i++) {
            add.accept(builder.declared.finals.get(i).output(), finals[i]);
        }
        // A value at rest is its own mean, percentile and extreme.
        for (int i = 0; i < builder.statistics.size(); i++) {
            if (!builder.statistics.get(i).kind().hasLimit()) {
                add.accept(
                        builder.statistics.get(i).output(),
                        run.reader(equations.statisticValues).read(lasting)[2 * i]);
            }
        }
        run.end = state;
        run.warnings.removeAll(equations.lateInputs);
        return new Equilibrium(
                Collections.unmodifiableMap(metrics),
                stability(rate, timeScale),
                rate,
                byNewton,
                List.copyOf(run.warnings));
    }
}
