package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.leaven.engine.Measured;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.numerics.Integrator;

/** The finished equations and outputs of a design. Nothing in it changes any more, so runs and threads share it. */
final class Statement {
    static final Output BALANCE_ERROR = new Output("balanceError", "Largest relative imbalance", Unit.NONE);

    /** How often the equations are stated at most, for the values at the start of schedules that read series. */
    private static final int MOST_ROUNDS = 40;

    final Assembly assembly;
    final Integrator integrator;
    final List<Measured> measurements;
    final double duration;
    final Unit timeUnit;
    final double tolerance;

    /** The absolute tolerance of a state, as a share of its scale. */
    final double absoluteShare;

    final List<Problem> unusedInputs = new ArrayList<>();

    /** The warnings of what begins only after the run. */
    final List<String> lateInputs;

    /** The keys of the settings that the run reads. */
    private final Set<String> used;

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

    /** Those of the {@link Switches#ofState}. */
    final Lazy<Probe.Plan> gaps;

    /** The metrics at the end of a run, then what each ledger holds. */
    final Lazy<Probe.Plan> finalValues;

    /** @throws ProblemException if the reactor or the operation refuses the design */
    Statement(Snapshot design, ReactorSolver reactor, Integrator integrator, Caches caches, Trace trace) {
        this.integrator = integrator;
        Assembly stated = null;
        List<Measured> measured = List.of();
        Optional<Map<String, Double>> starts = Optional.of(Map.of());
        for (int round = 1; starts.isPresent(); round++) {
            stated = new Assembly(design, caches, integrator.handlesStiffness(), trace, starts.get());
            build(reactor, stated);
            measured = Completion.complete(stated);
            starts = stated.schedules.restart(round == MOST_ROUNDS);
        }
        assembly = Objects.requireNonNull(stated);
        measurements = measured;
        duration = assembly.duration();
        timeUnit = assembly.timeUnit();
        tolerance = assembly.tolerance();
        absoluteShare = assembly.absoluteTolerance(1);
        Report report = assembly.report;
        UnusedInputs unused = new UnusedInputs(assembly);
        lateInputs = unused.findLate().stream().map(Problem::cause).toList();
        unusedInputs.addAll(unused.find());
        unusedInputs.addAll(unused.findLate());
        unusedInputs.forEach(problem -> report.warn(problem.cause()));
        used = new HashSet<>(assembly.inputs.used);
        // Every reactor hands the temperature to the organisms, whether they use it or not.
        design.settings()
                .withKey("operation.temperature")
                .filter(one -> !unused.hasEffect(one))
                .ifPresent(one -> used.remove(one.key()));
        reportVarying();
        assembly.inputs.guards.forEach(report::warnWhen);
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
        Switches switches = assembly.switches;
        switches.hold(assembly.terms);
        List<Value> held = new ArrayList<>();
        tests.forEach(
                test -> held.add(new Value(switches.condition(test.expression(), held.size()), Dimension.NONE, 1)));
        switches.closeRates();
        assembly.events.forEach(Happening::finish);
        List<Value> finals = values(report.finals);
        assembly.ledgers.values().forEach(ledger -> finals.add(switches.held(ledger.held())));
        system = new Lazy<>(() -> CompiledSystem.Plan.of(assembly));
        seriesValues = probe(values(series));
        profileValues = probe(values(report.profiles.keySet()));
        conditions = probe(held);
        gaps = probe(switches.ofState.stream()
                .map(one -> new Value(one.gap(), Dimension.NONE, 1))
                .toList());
        finalValues = probe(finals);
    }

    /** What a user can get wrong comes as a problem with its place, so any other faulty formula is the reactor's own. */
    private static void build(ReactorSolver reactor, Assembly assembly) {
        try {
            reactor.build(assembly);
        } catch (InputException e) {
            String where = Arrays.stream(e.getStackTrace())
                    .filter(frame ->
                            !frame.getClassName().matches("(java|jdk|org\\.leaven\\.(formula|engine|model))\\..*"))
                    .findFirst()
                    .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                    .orElse("");
            throw new IllegalArgumentException(e.reason().replaceFirst("\\.$", "") + where, e);
        }
    }

    /** Makes a series of each setting that varies. */
    private void reportVarying() {
        Settings settings = assembly.design.settings();
        for (Setting setting : settings.all()) {
            String id = settings.shortestId(setting);
            if (assembly.inputs.varies(setting)
                    && assembly.inputs.isRead(setting.key())
                    && !assembly.report.series.containsKey(id)) {
                assembly.report.series(
                        id, setting.declaration().label(), setting.unit().symbol(), assembly.names.shown(setting));
            }
        }
    }

    private List<Value> values(Collection<Report.Item> items) {
        List<Value> values = new ArrayList<>();
        items.forEach(item -> values.add(assembly.switches.held(item.value())));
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
                Set.copyOf(used),
                Set.copyOf(variable),
                List.copyOf(report.warnings));
    }
}
