package org.leaven.engine.run;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.engine.compile.CompiledSystem;
import org.leaven.engine.compile.EquationSystem;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.EventDefinition;
import org.leaven.engine.equations.PointSchedule;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.numerics.Integration;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Tolerance;
import org.leaven.numerics.Triggers;

/** Takes one run from its start to its end, through the restarts that schedules, events and switches cause. */
public final class TimeIntegration implements Triggers {
    /** An event's time is called uncertain if the tolerance can move it by this share of it. */
    private static final double UNCERTAIN = 0.1;

    public final TimeSwitches timeSwitches;
    public final StateSwitches stateSwitches;
    public final Tolerance tolerance;
    private final RunState run;
    private final EquationSystem equations;
    private final List<PointSchedule> pointSchedules;
    private final List<EventDefinition> events;
    private final ValueReader conditions;
    private final SlidingSystem system;
    private final Integration integration;

    /** The last point that each timetable has passed, and how often each event has happened. */
    private final int[] points;

    private final int[] counts;
    private final Map<EventDefinition, ValueReader> effects = new HashMap<>();
    private final boolean[] spent;
    private final Map<EventDefinition, ValueReader> timings = new HashMap<>();
    private final EventQueue queue;
    private boolean hasTested;
    private @Nullable List<Result.Occurrence> happened;
    private int occurrences;
    private int restarts;
    private double entered = Double.NEGATIVE_INFINITY;

    /** Sees the solution. */
    public interface Observer extends Integration.Observer {
        /** The state at a restart, before its events or after them. */
        default void restart(double time, double[] state, boolean after) {}

        /** The state at the very moment of a switch in time, at which {@code time > t} does not hold yet. */
        default void moment(double time, double[] state) {}
    }

    public TimeIntegration(RunState run, double longestStep) {
        this.run = run;
        equations = run.equations;
        EquationBuilder builder = equations.builder;
        pointSchedules = builder.settings.pointSchedules;
        events = builder.events;
        points = new int[pointSchedules.size()];
        counts = new int[events.size()];
        spent = new boolean[count()];
        conditions = run.reader(equations.conditions);

        tolerance = new Tolerance(
                run.tolerance,
                builder.speciesScales.absoluteTolerances(equations.absoluteShare, run.registers),
                longestStep);
        system = new SlidingSystem(new CompiledSystem(equations.system.get(), run.numbers), run, tolerance.absolute());
        integration = new Integration(equations.integrator, system, tolerance, this, run.initial);
        timeSwitches = new TimeSwitches(run);
        queue = new EventQueue(run);
        stateSwitches = new StateSwitches(run, system, tolerance);
        timeSwitches.touch(0);
        stateSwitches.settle(integration.state(), false);
    }

    /** Has each event added to a list when it happens. */
    void listEventsIn(List<Result.Occurrence> list) {
        happened = list;
    }

    public OdeSystem system() {
        return system;
    }

    @Override
    public int count() {
        return equations.watched.size() + equations.alarms.size();
    }

    @Override
    public void test(double[] y, boolean[] holds) {
        double[] values = conditions.read(y);
        for (int i = 0; i < holds.length; i++) {
            holds[i] = values[i] != 0 && !spent[i];
        }
    }

    /** Runs to a time or to an event that stops it, and returns the integration. It can be called again to go on. */
    public Integration run(double end, Observer observer) {
        try {
            while (true) {
                double now = integration.time();
                boolean goesOn = TimeSwitches.justAfter(now) < end;
                integration.state()[0] = now;
                observer.restart(now, integration.state(), false);
                stateSwitches.turn(integration.state());
                boolean stops = restart(goesOn || now == 0 && end > 0, observer) || now >= end;
                run.observed.observe(integration.state());
                observer.restart(now, integration.state(), true);
                announceSliding();
                if (stops) {
                    run.steps = integration.steps();
                    return integration;
                }
                advance(nextRestart(end), observer);
            }
        } catch (IntegrationException e) {
            throw explain(e);
        }
    }

    /** Goes on to a time, or to a switch before it. A step that is only taken again is no restart. */
    private void advance(double until, Observer observer) {
        int before = integration.steps();
        Integration.Observer checked = (step, reached) -> {
            run.observed.observe(integration.state());
            observer.accept(step, reached);
            if (integration.steps() > run.mostSteps) {
                throw new RunException("The run takes too many steps.", "Loosen the tolerance.");
            }
        };
        do {
            integration.state()[0] = integration.time();
            integration.advance(Math.min(until, stateSwitches.stop(integration.time())), stateSwitches, checked);
        } while (integration.time() < until && !stateSwitches.hasCut());
        restarts++;
        run.longestStretch = Math.max(run.longestStretch, integration.steps() - before);
    }

    private void announceSliding() {
        for (SlidingModes.Mode mode : run.sliding.modes) {
            String rests = "rests on a switch in "
                    + Spelling.quote(stateSwitches.all.get(mode.leader()).plan.formula())
                    + ": each side drives it back to the other.";
            if (!equations.builder.stiff) {
                throw new RunException(
                        "At " + shown(integration.time()) + " the run " + rests,
                        "That makes it stiff: use the integrator 'rodas'.");
            }
            run.hasSlid = true;
            run.warnings.add("The run " + rests
                    + " There rates, series and conditions are means over both sides, in the shares that keep it so.");
        }
    }

    /** Warns of the events that never happened. */
    void conclude() {
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] == 0) {
                run.warnings.addAll(events.get(i).missed());
            }
        }
    }

    private double nextRestart(double end) {
        double next = Math.min(end, queue.next());
        for (int i = 0; i < points.length; i++) {
            next = Math.min(next, pointSchedules.get(i).time(points[i] + 1));
        }
        for (int i = 0; i < counts.length; i++) {
            next = Math.min(next, events.get(i).next(counts[i]));
        }
        next = timeSwitches.next(integration.time(), next);
        return TimeSwitches.justAfter(next) < end ? next : end;
    }

    /**
     * Applies all that is due now, and what that sets off in turn. Returns whether the run ends.
     *
     * @param timed whether the run goes on, so that what is timed for now happens
     */
    private boolean restart(boolean timed, Observer observer) {
        double now = integration.time();
        double due = TimeSwitches.justAfter(now);
        int before = occurrences;
        boolean stops = false;
        if (timed) {
            for (int i = 0; i < points.length; i++) {
                while (pointSchedules.get(i).time(points[i] + 1) <= due) {
                    pointSchedules.get(i).enter(++points[i], run.registers);
                }
            }
            timeSwitches.touch(now);
            for (int i = 0; i < counts.length; i++) {
                stops |= events.get(i).next(counts[i]) <= due && occur(events.get(i));
            }
        }
        if (now > entered && timeSwitches.any()) {
            stops |= fire(() -> timeSwitches.touch(now), before);
            observer.moment(now, integration.state());
        }
        if (timed || now <= entered) {
            entered = due;
            return fire(() -> timeSwitches.enter(now), before) || stops;
        }
        return fire(() -> timeSwitches.touch(now), before) || stops;
    }

    private boolean fire(Runnable setTimeSwitches, int occurrencesBefore) {
        boolean stops = false;
        boolean goesOn;
        do {
            setTimeSwitches.run();
            stateSwitches.settle(integration.state(), occurrences > occurrencesBefore);
            BitSet fired = integration.fired();
            for (int i = fired.nextSetBit(0); i >= 0; i = fired.nextSetBit(i + 1)) {
                if (i < equations.watched.size() && queue.isUsed()) {
                    enqueue(i);
                } else if (i < equations.watched.size()) {
                    stops |= occurOnCondition(i);
                } else if (!spent[i]) {
                    raise(equations.alarms.get(i - equations.watched.size()));
                }
            }
            hasTested = true;
            OptionalInt turn = queue.isUsed()
                    ? queue.take(integration.time(), () -> conditions.read(integration.state()), this::timing)
                    : OptionalInt.empty();
            stops |= turn.isPresent() && occurOnCondition(turn.getAsInt());
            goesOn = !fired.isEmpty() || turn.isPresent();
        } while (goesOn);
        return stops;
    }

    private void enqueue(int number) {
        if (!queue.add(number, integration.time(), !hasTested, this::timing)) {
            throw new RunException(
                    "At " + shown(integration.time()) + " the delay of " + equations.watched.get(number).name
                            + " is negative or not a number.",
                    "Keep its formula at zero or above.");
        }
    }

    private double[] timing(EventDefinition event) {
        return stateSwitches.readAtRestart(
                timings.computeIfAbsent(event, key -> run.reader(Objects.requireNonNull(equations.timings.get(key)))),
                integration.state());
    }

    /** When the next event that waits for its delay is due; infinite if none waits. */
    public double nextDelayed() {
        return queue.next();
    }

    private boolean occurOnCondition(int number) {
        EventDefinition event = equations.watched.get(number);
        double now = integration.time();
        for (StateSwitch one : stateSwitches.all) {
            if (one.plan.owner() == number && one.turnedAt == now && one.doubt > UNCERTAIN * now && event.isUsers()) {
                run.warnings.add("The condition of " + event.name + " is met only within the tolerance, so its time is"
                        + " uncertain. Move its threshold, or tighten the tolerance.");
            }
        }
        if (event.onlyReports()) {
            spend(number);
        }
        return occur(event);
    }

    private void raise(String message) {
        if (equations.builder.declared.failures.get(message) instanceof String remedy) {
            throw new RunException("At " + shown(integration.time()) + ": " + message, remedy);
        }
        run.warnings.add(integration.time() == 0 ? message : "From " + shown(integration.time()) + ": " + message);
        for (int i = 0; i < equations.alarms.size(); i++) {
            if (equations.alarms.get(i).equals(message)) {
                spend(equations.watched.size() + i);
            }
        }
    }

    private void spend(int condition) {
        spent[condition] = true;
        stateSwitches.all.forEach(one -> one.spent |= one.plan.owner() == condition);
    }

    private boolean occur(EventDefinition event) {
        if (++occurrences > 2 * EquationBuilder.MOST_RESTARTS) {
            throw new RunException(
                    "At " + shown(integration.time()) + " " + event.name
                            + " keeps happening, and the run cannot go on.",
                    "Leave a gap between the condition that sets it off and the state that it leaves behind.");
        }
        counts[events.indexOf(event)]++;
        List<Result.Occurrence> list = happened;
        if (list != null && event.isUsers()) {
            list.add(new Result.Occurrence(event.shortName(), integration.time()));
        }
        boolean stops = false;
        for (EventDefinition stage : event.stages()) {
            double[] before = stateSwitches.readAtRestart(
                    effects.computeIfAbsent(stage, key -> run.reader(equations.effects(stage))), integration.state());
            if (!stage.isWanted(before)) {
                break;
            }
            stage.faults(before).forEach(this::report);
            stops |= stage.occur(before, integration.state(), run.registers, run.noticed);
        }
        return stops;
    }

    private void report(EventDefinition.Fault fault) {
        if (!fault.remedy().isEmpty()) {
            throw new RunException("At " + shown(integration.time()) + " " + fault.cause(), fault.remedy());
        }
        run.warnings.add(fault.cause());
    }

    private RunException explain(IntegrationException failure) {
        String where = "At " + shown(failure.time()) + " ";
        String variable = equations.builder.stateLayout.label(failure.state());
        return switch (failure.reason()) {
            case NOT_FINITE ->
                new RunException(
                        where + "the rate of " + variable + " is infinite or not a number.",
                        "Look for a division by zero, a root or logarithm of a negative value, or growth without a limit.");
            case STEP_TOO_SMALL ->
                new RunException(
                        where + variable + " blows up, or changes too abruptly to follow.",
                        "Look for growth without a limit, or a rate that divides by zero there.");
            case TOO_MANY_STEPS -> {
                String taken = where + "the run has taken " + Integration.MOST_STEPS + " steps, ";
                yield restarts > Integration.MOST_STEPS / 30
                        ? new RunException(
                                taken + "since its formulas have switched or turned " + restarts + " times.",
                                "The design oscillates, or has a periodic formula: lengthen the period, or shorten the duration.")
                        : new RunException(
                                taken + "held back by " + variable + ".",
                                equations.builder.stiff
                                        ? "If it keeps oscillating, it has no steady state, and needs a shorter duration. Smooth any if() that switches back and forth, or loosen the tolerance."
                                        : "The design is stiff: use the integrator 'rodas'.");
            }
        };
    }

    private String shown(double time) {
        return "t = " + new Quantity(time, equations.timeUnit);
    }
}
