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

    RunState(Statement statement, double[][] traced) {
        this.statement = statement;
        this.traced = traced;
        registers = statement.assembly.memory.registers().clone();
        warnings = new LinkedHashSet<>(statement.assembly.report.warnings);
    }

    Probe probe(Lazy<Probe.Plan> plan) {
        return new Probe(plan.get(), this);
    }
}
