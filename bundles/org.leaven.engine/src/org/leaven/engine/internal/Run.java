package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Measured;
import org.leaven.engine.Metric;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.Profile;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.engine.reactor.Axis;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.numerics.Integration;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.Step;

/** One simulation of one design: its equations are stated on construction, and can then be solved once. */
public final class Run {
    private static final double SUSPICIOUS_IMBALANCE = 1e-4;
    private static final double LOOK_AHEAD = 1.1;

    private final Assembly assembly;
    private final Report report;
    private final Integrator integrator;
    private final List<Measured> measurements;

    /** @throws ProblemException if the reactor or the operation refuses the design */
    public Run(Snapshot design, ReactorSolver reactor, Integrator integrator, Caches caches) {
        this.integrator = integrator;
        assembly = new Assembly(design, caches, integrator.handlesStiffness());
        report = assembly.report;
        reactor.build(assembly);
        measurements = Completion.complete(assembly);
    }

    public Outline outline() {
        List<Output> metrics = new ArrayList<>();
        report.metrics.values().forEach(item -> metrics.add(item.output()));
        metrics.add(balanceError());
        report.series.values().forEach(item -> metrics.addAll(summaries(item.output())));
        Set<String> variable = new HashSet<>(assembly.inputs.used);
        variable.removeAll(assembly.inputs.fixed);
        return new Outline(
                report.series.values().stream().map(Report.Item::output).toList(),
                List.copyOf(metrics),
                report.profiles.keySet().stream().map(Report.Item::output).toList(),
                List.copyOf(assembly.definitions),
                Set.copyOf(assembly.inputs.used),
                Set.copyOf(variable),
                List.copyOf(report.warnings));
    }

    private static Output balanceError() {
        return new Output("balanceError", "Largest relative imbalance", Unit.NONE);
    }

    private static List<Output> summaries(Output series) {
        return List.of(
                new Output("final." + series.id(), series.label() + ", final", series.unit()),
                new Output("min." + series.id(), series.label() + ", lowest", series.unit()),
                new Output("max." + series.id(), series.label() + ", highest", series.unit()));
    }

    /** How many numbers one output time takes. */
    public int sampleSize() {
        return 1
                + report.series.size()
                + report.profiles.keySet().stream()
                        .mapToInt(item -> item.value().cells())
                        .sum();
    }

    public double duration() {
        return assembly.duration();
    }

    /**
     * @param times at which to sample the series, ascending
     * @param forPlots whether to sample profiles too, and both sides of each jump
     */
    public Result solve(double[] times, boolean forPlots, Progress progress) {
        Memory memory = assembly.memory;
        int states = memory.initial().length;
        Probe series = probe(report.series.values());
        Recorder recorder =
                new Recorder(times, forPlots, series, probe(forPlots ? report.profiles.keySet() : List.of()), states);
        Extremes extremes = new Extremes(series, report.series.size(), states);
        Map<Ledger, Double> heldAtStart = new HashMap<>();
        assembly.ledgers.values().forEach(ledger -> heldAtStart.put(ledger, ledger.held(memory.initial())));
        double duration = duration();
        Timeline timeline = new Timeline(assembly, integrator);
        Integration done = timeline.run(duration, new Timeline.Observer() {
            @Override
            public void accept(Step step, double until) {
                progress.checkCancelled();
                progress.reached(until / duration);
                extremes.accept(step, until);
                recorder.step(step, until);
            }

            @Override
            public void restart(double time, double[] state, boolean after) {
                extremes.restart(time, state, after);
                recorder.restart(time, state, after);
            }
        });
        assembly.events.forEach(Happening::conclude);
        double imbalance = heldAtStart.entrySet().stream()
                .mapToDouble(entry -> entry.getKey().error(entry.getValue(), done.state()))
                .max()
                .orElse(0);
        Map<String, Metric> metrics = metrics(done, series.read(done.state()), extremes, imbalance);
        Quantity end = new Quantity(done.time(), assembly.timeUnit());
        List<String> warnings = List.copyOf(report.warnings);
        int steps = done.steps();
        report.peaks.forEach((item, of) -> peakTime(
                        timeline,
                        done,
                        extremes,
                        List.copyOf(report.series.keySet()).indexOf(of))
                .ifPresent(time -> add(metrics, item.output(), time)));
        return new Result(
                end,
                recorder.times(),
                series(recorder),
                forPlots ? profiles(recorder) : List.of(),
                measurements,
                Collections.unmodifiableMap(metrics),
                warnings,
                states,
                steps);
    }

    public Equilibrium settle(Progress progress) {
        return new Settling(assembly, new Timeline(assembly, integrator)).find(progress);
    }

    /** Goes on past an early end for as long as the series keeps rising. */
    private OptionalDouble peakTime(Timeline timeline, Integration integration, Extremes extremes, int series) {
        while (extremes.peakTime[series] >= integration.time() && integration.time() < duration()) {
            timeline.run(Math.min(duration(), LOOK_AHEAD * Math.max(integration.time(), duration() / 1000)), extremes);
        }
        return extremes.peakTime[series] < integration.time()
                ? OptionalDouble.of(extremes.peakTime[series])
                : OptionalDouble.empty();
    }

    private Probe probe(Collection<Report.Item> items) {
        return new Probe(items.stream().map(Report.Item::value).toList(), assembly.memory, assembly.caches);
    }

    private Map<String, Metric> metrics(Integration done, double[] finals, Extremes extremes, double imbalance) {
        List<String> ids = List.copyOf(report.series.keySet());
        report.finals.forEach(item -> report.record(item, assembly.memory.evaluate(item.value(), done.state())[0]));
        Map<String, Metric> metrics = new LinkedHashMap<>();
        report.metrics.forEach((id, item) -> {
            if (report.recorded.containsKey(id)) {
                add(metrics, item.output(), report.recorded.get(id));
            }
        });
        add(metrics, balanceError(), imbalance);
        if (imbalance > SUSPICIOUS_IMBALANCE) {
            report.warn("The balances close only to " + Numbers.format(imbalance, 2) + ". Tighten the tolerance.");
        }
        for (int i = 0; i < ids.size(); i++) {
            List<Output> summaries = summaries(report.series.get(ids.get(i)).output());
            add(metrics, summaries.get(0), finals[i]);
            add(metrics, summaries.get(1), extremes.lowest[i]);
            add(metrics, summaries.get(2), extremes.highest[i]);
            if (extremes.lowest[i] < 0
                    && assembly.design.findSpecies(ids.get(i)).isPresent()) {
                report.warn("'" + ids.get(i)
                        + "' falls below zero. Check the events that change it, or tighten the tolerance.");
            }
        }
        return metrics;
    }

    private void add(Map<String, Metric> metrics, Output output, double si) {
        if (Double.isFinite(si)) {
            metrics.put(output.id(), new Metric(output.id(), output.label(), new Quantity(si + 0.0, output.unit())));
        } else {
            report.warn("The metric '" + output.id() + "' has no finite value, and is left out.");
        }
    }

    private List<Series> series(Recorder recorder) {
        List<Series> all = new ArrayList<>();
        report.series.values().forEach(item -> all.add(new Series(item.output(), recorder.series(all.size()))));
        return List.copyOf(all);
    }

    private List<Profile> profiles(Recorder recorder) {
        List<Profile> all = new ArrayList<>();
        int from = 0;
        for (Map.Entry<Report.Item, List<Axis>> profile : report.profiles.entrySet()) {
            int cells = profile.getKey().value().cells();
            all.add(new Profile(profile.getKey().output(), profile.getValue(), recorder.profile(from, cells)));
            from += cells;
        }
        return List.copyOf(all);
    }
}
