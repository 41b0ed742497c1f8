package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.leaven.engine.Measured;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.Tolerance;

/** The finished equations and outputs of a design. Nothing in it changes any more, so runs and threads share it. */
final class Statement {
    static final Output BALANCE_ERROR = new Output("balanceError", "Largest relative imbalance", Unit.NONE);

    /** No step is longer than this share of the duration, so that none strides over what a formula of time does. */
    private static final double LONGEST_STEP = 0.05;

    final Assembly assembly;
    final Integrator integrator;
    final List<Measured> measurements;
    final double duration;
    final Unit timeUnit;
    final Tolerance tolerance;
    final List<Report.Item> series;

    /** For each series: its final, lowest and highest value. */
    final List<Output> summaries = new ArrayList<>();

    /** The events that have a condition. In {@link #conditions} the alarms follow them. */
    final List<Happening> watched = new ArrayList<>();

    final List<String> alarms;
    final Lazy<CompiledSystem.Plan> system;
    final Lazy<Probe.Plan> seriesValues;
    final Lazy<Probe.Plan> profileValues;
    final Lazy<Probe.Plan> conditions;

    /** The metrics at the end of a run, then what each ledger holds. */
    final Lazy<Probe.Plan> finalValues;

    /** @throws ProblemException if the reactor or the operation refuses the design */
    Statement(Snapshot design, ReactorSolver reactor, Integrator integrator, Caches caches, Trace trace) {
        this.integrator = integrator;
        assembly = new Assembly(design, caches, integrator.handlesStiffness(), trace);
        reactor.build(assembly);
        measurements = Completion.complete(assembly);
        duration = assembly.duration();
        timeUnit = assembly.timeUnit();
        double[] absolute = assembly.memory.typical().clone();
        double share = assembly.absoluteTolerance(1);
        Arrays.setAll(absolute, i -> share * absolute[i]);
        tolerance = new Tolerance(assembly.tolerance(), absolute, LONGEST_STEP * duration);
        Report report = assembly.report;
        series = List.copyOf(report.series.values());
        for (Report.Item item : series) {
            Output output = item.output();
            summaries.add(new Output("final." + output.id(), output.label() + ", final", output.unit()));
            summaries.add(new Output("min." + output.id(), output.label() + ", lowest", output.unit()));
            summaries.add(new Output("max." + output.id(), output.label() + ", highest", output.unit()));
        }
        List<Value> tests = new ArrayList<>();
        for (Happening event : assembly.events) {
            if (event.condition instanceof Value condition) {
                watched.add(event);
                tests.add(condition);
            }
        }
        tests.addAll(report.alarms.keySet());
        alarms = List.copyOf(report.alarms.values());
        List<Value> finals = values(report.finals);
        assembly.ledgers.values().forEach(ledger -> finals.add(ledger.held()));
        system = new Lazy<>(() -> CompiledSystem.Plan.of(assembly));
        seriesValues = probe(values(series));
        profileValues = probe(values(report.profiles.keySet()));
        conditions = probe(tests);
        finalValues = probe(finals);
    }

    private static List<Value> values(Collection<Report.Item> items) {
        List<Value> values = new ArrayList<>();
        items.forEach(item -> values.add(item.value()));
        return values;
    }

    private Lazy<Probe.Plan> probe(List<Value> values) {
        return new Lazy<>(() -> Probe.Plan.of(values, assembly.caches));
    }

    int states() {
        return assembly.memory.initial().length;
    }

    Outline outline() {
        Report report = assembly.report;
        List<Output> metrics = new ArrayList<>();
        report.metrics.values().forEach(item -> metrics.add(item.output()));
        metrics.add(BALANCE_ERROR);
        metrics.addAll(summaries);
        Set<String> variable = new HashSet<>(assembly.inputs.used);
        variable.removeAll(assembly.inputs.fixed);
        return new Outline(
                series.stream().map(Report.Item::output).toList(),
                List.copyOf(metrics),
                report.profiles.keySet().stream().map(Report.Item::output).toList(),
                List.copyOf(assembly.definitions),
                Set.copyOf(assembly.inputs.used),
                Set.copyOf(variable),
                List.copyOf(report.warnings));
    }
}
