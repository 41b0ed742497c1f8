package org.leaven.engine.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.leaven.engine.Measured;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.equations.DeclaredOutputs;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.EventDefinition;
import org.leaven.engine.equations.EventTiming;
import org.leaven.engine.equations.Lazy;
import org.leaven.engine.equations.Measurements;
import org.leaven.engine.equations.OperationEquations;
import org.leaven.engine.equations.ParameterSeries;
import org.leaven.engine.equations.Switches;
import org.leaven.engine.equations.TextCache;
import org.leaven.engine.equations.UnusedInputs;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.ConstantDependencies;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.numerics.Integrator;

/** The finished equations and outputs of a design. Nothing in it changes any more, so runs and threads share it. */
public final class EquationSystem {
    public static final Output BALANCE_ERROR = new Output("balanceError", "Largest relative imbalance", Unit.NONE);

    /** How often the equations are stated at most, for the values at the start of schedules that read series. */
    private static final int MOST_ROUNDS = 40;

    public final EquationBuilder builder;
    public final Integrator integrator;

    /** The terms of the rates with their comparisons as they were written. The builder has them in registers. */
    public final List<SumTerm> statedTerms;

    public final List<Measured> measurements;
    public final double duration;
    public final Unit timeUnit;
    public final double tolerance;

    /** The absolute tolerance of a state, as a share of its scale. */
    public final double absoluteShare;

    public final List<Problem> unusedInputs = new ArrayList<>();

    /** By key, why the reactor leaves a setting aside. */
    public final Map<String, String> ignoredInputs;

    /** The warnings of what begins only after the run. */
    public final List<String> lateInputs;

    /** The keys of the settings that the run reads. */
    private final Set<String> used;

    public final List<DeclaredOutputs.Item> series;

    /** For each series: its final, lowest and highest value. */
    public final List<Output> summaries = new ArrayList<>();

    /** The events that have a condition. In {@link #conditions} the alarms follow them. */
    public final List<EventDefinition> watched = new ArrayList<>();

    public final List<String> alarms;
    public final Lazy<CompiledSystem.Plan> system;
    public final Lazy<ValueKernel> seriesValues;
    public final Lazy<ValueKernel> profileValues;
    public final Lazy<ValueKernel> conditions;

    /** Those of the {@link Switches#ofState}. */
    public final Lazy<ValueKernel> gaps;

    /** The value and the weight of each statistic. */
    public final Lazy<ValueKernel> statisticValues;

    private final Map<EventDefinition, Lazy<ValueKernel>> effects = new HashMap<>();

    /** The values of each event that has a timing. */
    public final Map<EventDefinition, Lazy<ValueKernel>> timings = new HashMap<>();

    private final KernelCache kernels;

    /** The metrics at the end of a run, then what each balance holds. */
    public final Lazy<ValueKernel> finalValues;

    /** @throws ProblemException if the reactor or the operation refuses the design */
    public EquationSystem(
            Snapshot design,
            ReactorSolver reactor,
            Integrator integrator,
            TextCache texts,
            KernelCache kernels,
            ConstantDependencies dependencies) {
        this.kernels = kernels;
        this.integrator = integrator;

        builder = state(design, reactor, texts, dependencies);
        duration = builder.duration();
        timeUnit = builder.timeUnit();
        tolerance = builder.tolerance();
        absoluteShare = builder.absoluteTolerance(1);
        DeclaredOutputs declared = builder.declared;
        UnusedInputs unused = new UnusedInputs(builder);
        lateInputs = unused.findLate().stream().map(Problem::inWords).toList();
        unusedInputs.addAll(unused.find());
        unusedInputs.addAll(unused.findLate());
        ignoredInputs = unused.ignored();
        unusedInputs.forEach(problem -> declared.warn(problem.inWords()));
        used = new HashSet<>(builder.settings.used);
        // Every reactor hands the temperature to the organisms, whether they use it or not.
        design.settings()
                .withKey("operation.temperature")
                .filter(one -> !unused.hasEffect(one))
                .ifPresent(one -> used.remove(one.key()));
        ParameterSeries parameters = new ParameterSeries(builder);
        parameters.declareVarying();
        measurements = Measurements.read(builder);
        builder.optional.declareRest();
        parameters.declareRequested();
        builder.settings.guards.forEach(declared::warnWhen);
        series = List.copyOf(declared.series.values());
        series.forEach(item -> addSummaries(item.output()));
        List<Value> tests = new ArrayList<>();
        for (EventDefinition event : builder.events) {
            if (event.condition instanceof Value condition) {
                watched.add(event);
                tests.add(condition);
            }
        }
        tests.addAll(declared.alarms.keySet());
        alarms = List.copyOf(declared.alarms.values());
        Switches switches = builder.switches;
        statedTerms = List.copyOf(builder.terms);
        switches.hold(builder.terms);
        List<Value> held = new ArrayList<>();
        tests.forEach(
                test -> held.add(new Value(switches.condition(test.expression(), held.size()), Dimension.NONE, 1)));
        switches.closeRates();
        builder.events.forEach(this::finish);
        List<Value> finals = values(declared.finals);
        builder.balances.values().forEach(balance -> finals.add(switches.held(balance.held())));
        system = new Lazy<>(() -> new CompiledSystem.Plan(builder, kernels));
        seriesValues = kernel(values(series));
        profileValues = kernel(values(declared.profiles.keySet()));
        conditions = kernel(held);
        gaps = kernel(switches.ofState.stream()
                .map(one -> new Value(one.gap(), Dimension.NONE, 1))
                .toList());
        finalValues = kernel(finals);
        statisticValues = kernel(builder.statistics.stream()
                .flatMap(one -> one.values().stream())
                .map(switches::held)
                .toList());
    }

    private void addSummaries(Output output) {
        summaries.add(new Output("final." + output.id(), output.label() + ", final", output.unit()));
        summaries.add(new Output("min." + output.id(), output.label() + ", lowest", output.unit()));
        summaries.add(new Output("max." + output.id(), output.label() + ", highest", output.unit()));
    }

    /** Gives an event the kernels of its effects and its timing. */
    private void finish(EventDefinition event) {
        for (EventDefinition stage : event.stages()) {
            stage.finish();
            effects.put(stage, kernel(stage.values));
        }
        if (event.timing instanceof EventTiming timing) {
            timings.put(
                    event,
                    kernel(timing.values.stream().map(builder.switches::held).toList()));
        }
    }

    /** States the equations, and again while the starts of formula schedules still change. */
    private EquationBuilder state(
            Snapshot design, ReactorSolver reactor, TextCache texts, ConstantDependencies dependencies) {
        EquationBuilder stated = null;
        Optional<Map<String, Double>> starts = Optional.of(Map.of());
        OptionalDouble suggested = OptionalDouble.empty();
        for (int round = 1; starts.isPresent(); round++) {
            stated = new EquationBuilder(design, texts, integrator.handlesStiffness(), dependencies, starts.get());
            suggested.ifPresent(stated::suggestTolerance);
            double assumed = stated.tolerance();
            build(reactor, stated);
            // The units of a plant have used the tolerance before the last of them has suggested one.
            if (design.isPlant() && stated.tolerance() != assumed && round < MOST_ROUNDS) {
                suggested = stated.suggestedTolerance();
                continue;
            }
            OperationEquations.complete(stated);
            starts = stated.schedules.restart(round >= MOST_ROUNDS);
        }
        return Objects.requireNonNull(stated);
    }

    /** What a user can get wrong comes as a problem with its place, so any other faulty formula is the reactor's own. */
    private static void build(ReactorSolver reactor, EquationBuilder builder) {
        try {
            reactor.build(builder);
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

    private List<Value> values(Collection<DeclaredOutputs.Item> items) {
        List<Value> values = new ArrayList<>();
        items.forEach(item -> values.add(builder.switches.held(item.value())));
        return values;
    }

    private Lazy<ValueKernel> kernel(List<Value> values) {
        return new Lazy<>(() -> ValueKernel.of(values, kernels));
    }

    /** What an event reads when it happens. */
    public Lazy<ValueKernel> effects(EventDefinition event) {
        return Objects.requireNonNull(effects.get(event));
    }

    public int states() {
        return builder.stateLayout.initial().length;
    }

    public Outline outline() {
        DeclaredOutputs declared = builder.declared;
        List<Output> metrics = new ArrayList<>();
        declared.metrics.values().forEach(item -> metrics.add(item.output()));
        // A reaction network keeps no balances.
        if (!builder.design.isNetwork()) {
            metrics.add(BALANCE_ERROR);
        }
        metrics.addAll(summaries);
        Set<String> variable = new HashSet<>(builder.settings.used);
        variable.removeAll(builder.settings.fixed);
        return new Outline(
                series.stream().map(DeclaredOutputs.Item::output).toList(),
                List.copyOf(metrics),
                declared.profiles.keySet().stream()
                        .map(DeclaredOutputs.Item::output)
                        .toList(),
                List.copyOf(builder.definitions),
                Set.copyOf(used),
                Set.copyOf(variable),
                List.copyOf(declared.warnings),
                builder.optional.offered());
    }
}
