package org.leaven.engine.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leaven.engine.RunException;
import org.leaven.formula.units.Quantity;
import org.leaven.numerics.Integration;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Triggers;

/** Takes one run from its start to its end, through the restarts that schedules and events cause. */
final class Timeline implements Triggers {
    private final RunState run;
    private final Statement statement;
    private final List<Timetable> timetables;
    private final List<Happening> events;
    private final Probe conditions;
    private final OdeSystem system;
    private final Integration integration;

    /** The last point that each timetable has passed, and how often each event has happened. */
    private final int[] points;

    private final int[] counts;
    private final Map<Happening, Probe> effects = new HashMap<>();
    private final boolean[] spent;
    private int occurrences;

    /** Sees the solution. */
    interface Observer extends Integration.Observer {
        /** The state at a restart, before its events or after them. */
        default void restart(double time, double[] state, boolean after) {}
    }

    Timeline(RunState run) {
        this.run = run;
        statement = run.statement;
        timetables = statement.assembly.inputs.timetables;
        events = statement.assembly.events;
        points = new int[timetables.size()];
        counts = new int[events.size()];
        spent = new boolean[count()];
        conditions = run.probe(statement.conditions);
        system = new CompiledSystem(statement.system.get(), run);
        integration = new Integration(
                statement.integrator, system, statement.tolerance, this, statement.assembly.memory.initial());
    }

    OdeSystem system() {
        return system;
    }

    @Override
    public int count() {
        return statement.watched.size() + statement.alarms.size();
    }

    @Override
    public void test(double[] y, boolean[] holds) {
        double[] values = conditions.read(y);
        for (int i = 0; i < holds.length; i++) {
            holds[i] = values[i] != 0 && !spent[i];
        }
    }

    /** Runs to a time or to an event that stops it, and returns the integration. It can be called again to go on. */
    Integration run(double end, Observer observer) {
        try {
            while (true) {
                integration.state()[0] = integration.time();
                observer.restart(integration.time(), integration.state(), false);
                boolean stops = restart(integration.time() < end) || integration.time() >= end;
                observer.restart(integration.time(), integration.state(), true);
                if (stops) {
                    return integration;
                }
                integration.advance(nextRestart(end), observer);
            }
        } catch (IntegrationException e) {
            throw explain(e);
        }
    }

    /** Warns of the events that never happened. */
    void conclude() {
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] == 0) {
                events.get(i).missed(run);
            }
        }
    }

    private double nextRestart(double end) {
        double next = end;
        for (int i = 0; i < points.length; i++) {
            next = Math.min(next, timetables.get(i).time(points[i] + 1));
        }
        for (int i = 0; i < counts.length; i++) {
            next = Math.min(next, events.get(i).next(counts[i]));
        }
        return next;
    }

    /** Applies all that is due now, and what that sets off in turn. Returns whether the run ends. */
    private boolean restart(boolean timed) {
        double now = integration.time();
        boolean stops = false;
        if (timed) {
            for (int i = 0; i < points.length; i++) {
                while (timetables.get(i).time(points[i] + 1) <= now) {
                    timetables.get(i).enter(++points[i], run.registers);
                }
            }
            for (int i = 0; i < counts.length; i++) {
                stops |= events.get(i).next(counts[i]) <= now && occur(events.get(i));
            }
        }
        for (BitSet fired = integration.fired(); !fired.isEmpty(); fired = integration.fired()) {
            for (int i = fired.nextSetBit(0); i >= 0; i = fired.nextSetBit(i + 1)) {
                if (i < statement.watched.size()) {
                    stops |= occur(statement.watched.get(i));
                    spent[i] = statement.watched.get(i).onlyReports();
                } else {
                    spent[i] = true;
                    String message = statement.alarms.get(i - statement.watched.size());
                    run.warnings.add(now == 0 ? message : "From " + shown(now) + ": " + message);
                }
            }
        }
        return stops;
    }

    private boolean occur(Happening event) {
        if (++occurrences > 2 * Assembly.MOST_RESTARTS) {
            throw new RunException(
                    "At " + shown(integration.time()) + " " + event.name
                            + " keeps happening, and the run cannot go on.",
                    "Leave a gap between the condition that sets it off and the state that it leaves behind.");
        }
        counts[events.indexOf(event)]++;
        double[] before =
                effects.computeIfAbsent(event, key -> run.probe(event.values)).read(integration.state());
        return event.occur(before, integration.state(), run);
    }

    private RunException explain(IntegrationException failure) {
        String where = "At " + shown(failure.time()) + " ";
        String variable = statement.assembly.memory.label(failure.state());
        return switch (failure.reason()) {
            case NOT_FINITE ->
                new RunException(
                        where + "the rate of " + variable + " is infinite or not a number.",
                        "Look for a division by zero, a root or logarithm of a negative value, or growth without a limit.");
            case STEP_TOO_SMALL ->
                new RunException(
                        where + variable + " blows up, or changes too abruptly to follow.",
                        "Look for growth without a limit, or a rate that divides by zero there.");
            case TOO_MANY_STEPS ->
                new RunException(
                        where + "the run has taken " + Integration.MOST_STEPS + " steps, held back by " + variable
                                + ".",
                        statement.assembly.stiff
                                ? "Smooth any if() that switches back and forth, or loosen the tolerance."
                                : "The design is stiff: use the integrator 'rodas'.");
        };
    }

    private String shown(double time) {
        return "t = " + new Quantity(time, statement.timeUnit);
    }
}
