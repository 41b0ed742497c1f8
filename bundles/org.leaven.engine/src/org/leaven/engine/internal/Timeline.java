package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.leaven.engine.RunException;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Quantity;
import org.leaven.numerics.Integration;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Tolerance;
import org.leaven.numerics.Triggers;

/** Takes one run from its start to its end, through the restarts that schedules and events cause. */
final class Timeline implements Triggers {
    /** No step is longer than this share of the duration, so that none strides over what a formula of time does. */
    private static final double LONGEST_STEP = 0.05;

    private final Assembly assembly;
    private final List<Happening> watched;
    private final List<String> alarms;
    private final Probe conditions;
    private final OdeSystem system;
    private final Integration integration;
    private final BitSet sounded = new BitSet();
    private int occurrences;

    /** Sees the solution. */
    interface Observer extends Integration.Observer {
        /** The state at a restart, before its events or after them. */
        default void restart(double time, double[] state, boolean after) {}
    }

    Timeline(Assembly assembly, Integrator integrator) {
        this.assembly = assembly;
        watched = assembly.events.stream()
                .filter(event -> event.condition != null)
                .toList();
        alarms = List.copyOf(assembly.report.alarms.values());
        List<Value> tests = new ArrayList<>();
        watched.forEach(event -> tests.add(Objects.requireNonNull(event.condition)));
        tests.addAll(assembly.report.alarms.keySet());
        conditions = new Probe(tests, assembly.memory, assembly.caches);
        Memory memory = assembly.memory;
        Tolerance tolerance = new Tolerance(
                assembly.tolerance(),
                Arrays.stream(memory.typical()).map(assembly::absoluteTolerance).toArray(),
                LONGEST_STEP * assembly.duration());
        system = new CompiledSystem(assembly.terms, memory, assembly.caches);
        integration = new Integration(integrator, system, tolerance, this, memory.initial());
    }

    OdeSystem system() {
        return system;
    }

    @Override
    public int count() {
        return watched.size() + alarms.size();
    }

    @Override
    public void test(double[] y, boolean[] holds) {
        double[] values = conditions.read(y);
        for (int i = 0; i < holds.length; i++) {
            holds[i] = values[i] != 0 && !sounded.get(i);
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

    private double nextRestart(double end) {
        double next = end;
        for (Timetable timetable : assembly.inputs.timetables) {
            next = Math.min(next, timetable.next());
        }
        for (Happening event : assembly.events) {
            next = Math.min(next, event.next());
        }
        return next;
    }

    /** Applies all that is due now, and what that sets off in turn. Returns whether the run ends. */
    private boolean restart(boolean timed) {
        double now = integration.time();
        boolean stops = false;
        if (timed) {
            for (Timetable timetable : assembly.inputs.timetables) {
                while (timetable.next() <= now) {
                    timetable.advance();
                }
            }
            for (Happening event : assembly.events) {
                stops |= event.next() <= now && occur(event);
            }
        }
        for (BitSet fired = integration.fired(); !fired.isEmpty(); fired = integration.fired()) {
            for (int i : fired.stream().toArray()) {
                if (i < watched.size()) {
                    stops |= occur(watched.get(i));
                } else {
                    sounded.set(i);
                    String message = alarms.get(i - watched.size());
                    assembly.report.warn(now == 0 ? message : "From " + shown(now) + ": " + message);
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
        return event.occur(integration.state());
    }

    private RunException explain(IntegrationException failure) {
        String where = "At " + shown(failure.time()) + " ";
        String variable = assembly.memory.label(failure.state());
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
                        assembly.stiff
                                ? "Smooth any if() that switches back and forth, or loosen the tolerance."
                                : "The design is stiff: use the integrator 'rodas'.");
        };
    }

    private String shown(double time) {
        return "t = " + new Quantity(time, assembly.timeUnit());
    }
}
