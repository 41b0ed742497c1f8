package org.leaven.engine.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What one run of a statement has to itself, beside its states. */
final class RunState {
    final Statement statement;

    /** The numbers of each node of the statement's {@link Trace}. */
    final double[][] traced;

    final double[] registers;
    final Set<String> warnings;

    /** The metrics that events have reported, by id. */
    final Map<String, Double> noticed = new HashMap<>();

    final ObservedMagnitudes observed;
    final SlidingModes sliding;

    /** Whether it has rested on a switch. */
    boolean hasSlid;

    /** The steps that it may take, and those that it has taken. */
    int mostSteps = Integer.MAX_VALUE;

    int steps;

    /** The most steps that it has taken from one restart to the next. */
    int longestStretch;

    /** Its relative tolerance, which may be below that of the design. */
    double tolerance;

    /** Its last state. */
    double[] end = new double[0];

    RunState(Statement statement, double[][] traced) {
        this.statement = statement;
        this.traced = traced;
        tolerance = statement.tolerance;
        registers = statement.assembly.memory.registers().clone();
        warnings = new LinkedHashSet<>(statement.assembly.report.warnings);
        observed = new ObservedMagnitudes(statement, registers);
        sliding = new SlidingModes(this);
    }

    /** This run at its start again, with some species resolved down to new levels. */
    RunState again(Map<Magnitudes.Scale, Double> levels) {
        RunState next = new RunState(statement, traced);
        next.tolerance = tolerance;
        for (Magnitudes.Scale scale : statement.assembly.magnitudes.all()) {
            int factor = scale.factor().index();
            next.registers[factor] =
                    Math.min(registers[factor], levels.getOrDefault(scale, Double.POSITIVE_INFINITY) / scale.typical());
        }
        return next;
    }

    Probe probe(Lazy<Probe.Plan> plan) {
        return new Probe(plan.get(), this);
    }
}
