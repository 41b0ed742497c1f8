package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Profile;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.engine.reactor.Axis;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.numerics.Integration;
import org.leaven.numerics.Step;

/** One pass of a run from its start to its end, with its metrics. */
final class Simulation {
    /** No step is longer than this share of the run, so that several of them show even a slow change. */
    private static final double LONGEST_STEP = 0.05;

    private static final double SUSPICIOUS_IMBALANCE = 1e-4;
    private static final double LOOK_AHEAD = 1.1;

    private final RunState run;
    private final Statement statement;
    private final Report report;

    Simulation(RunState run) {
        this.run = run;
        statement = run.statement;
        report = statement.assembly.report;
    }

    Result solve(double[] times, Sampling sampling, Progress progress) {
        boolean forPlots = sampling == Sampling.FOR_PLOTS;
        boolean pastEnd = sampling == Sampling.AROUND_EVENTS && times.length > 0;
        double last = pastEnd ? Math.max(times[times.length - 1], 1e-6) * (1 + 1e-11) + 1e-11 : statement.duration;
        Timeline timeline = new Timeline(run, LONGEST_STEP * last);
        int states = statement.states();
        Probe series = run.probe(statement.seriesValues);
        Probe finals = run.probe(statement.finalValues);
        double[] atStart = finals.read(statement.assembly.memory.initial()).clone();
        Recorder recorder =
                new Recorder(times, sampling, series, forPlots ? run.probe(statement.profileValues) : null, states);
        if (forPlots && timeline.timeSwitches.peaksBefore(last)) {
            recorder.followPulses();
        }
        Extremes extremes = new Extremes(series, report.series.size(), states, statement.tolerance);
        Integration done = timeline.run(last, new Timeline.Observer() {
            @Override
            public void accept(Step step, double until) {
                progress.checkCancelled();
                progress.reached(until / last);
                extremes.accept(step, until);
                recorder.step(step, until);
            }

            @Override
            public void restart(double time, double[] state, boolean after) {
                extremes.restart(time, state, after);
                recorder.restart(time, state, after);
            }
        });
        timeline.conclude();
        run.observed.conclude(timeline.system(), done.state());
        run.end = done.state().clone();
        Map<String, Metric> metrics =
                LinkedHashMap.newLinkedHashMap(report.metrics.size() + statement.summaries.size() + 1);
        addDeclared(metrics, atStart, finals.read(done.state()), done.state());
        addSummaries(metrics, series.read(done.state()), extremes);
        Quantity end = new Quantity(done.time(), statement.timeUnit);
        List<String> warnings = List.copyOf(run.warnings);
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
                statement.measurements,
                Collections.unmodifiableMap(metrics),
                warnings,
                states,
                steps);
    }

    /** Goes on past an early end for as long as the series keeps rising. */
    private OptionalDouble peakTime(Timeline timeline, Integration integration, Extremes extremes, int series) {
        while (extremes.peakTime[series] >= integration.time() && integration.time() < statement.duration) {
            double further = LOOK_AHEAD * Math.max(integration.time(), statement.duration / 1000);
            timeline.run(Math.min(statement.duration, further), extremes);
        }
        return extremes.peakTime[series] < integration.time()
                ? OptionalDouble.of(extremes.peakTime[series])
                : OptionalDouble.empty();
    }

    /** The two arrays are the {@link Statement#finalValues} at the start and at the end. */
    private void addDeclared(Map<String, Metric> metrics, double[] atStart, double[] atEnd, double[] state) {
        int next = 0;
        for (Report.Item item : report.metrics.values()) {
            if (next < report.finals.size() && report.finals.get(next) == item) {
                add(metrics, item.output(), atEnd[next++]);
            } else if (run.noticed.containsKey(item.output().id())) {
                add(metrics, item.output(), run.noticed.get(item.output().id()));
            }
        }
        double imbalance = 0;
        for (Ledger ledger : statement.assembly.ledgers.values()) {
            imbalance = Math.max(imbalance, ledger.error(atStart[next], atEnd[next], state, run.observed.totals));
            next++;
        }
        add(metrics, Statement.BALANCE_ERROR, imbalance);
        if (imbalance > SUSPICIOUS_IMBALANCE) {
            run.warnings.add("The balances close only to " + Numbers.format(imbalance, 2) + ". Tighten the tolerance.");
        }
    }

    private void addSummaries(Map<String, Metric> metrics, double[] finals, Extremes extremes) {
        Iterator<Output> summaries = statement.summaries.iterator();
        for (int i = 0; i < finals.length; i++) {
            add(metrics, summaries.next(), finals[i]);
            add(metrics, summaries.next(), extremes.lowest[i]);
            add(metrics, summaries.next(), extremes.highest[i]);
            String id = statement.series.get(i).output().id();
            if (extremes.lowest[i] < 0
                    && statement
                            .assembly
                            .design
                            .findSpecies(id)
                            .filter(species -> !species.isSigned())
                            .isPresent()) {
                run.warnings.add(
                        "'" + id + "' falls below zero. Check the events that change it, or tighten the tolerance.");
            }
        }
    }

    private void add(Map<String, Metric> metrics, Output output, double si) {
        if (Double.isFinite(si)) {
            metrics.put(output.id(), new Metric(output.id(), output.label(), new Quantity(si + 0.0, output.unit())));
        } else {
            run.warnings.add("The metric '" + output.id() + "' has no finite value, and is left out.");
        }
    }

    private List<Series> series(Recorder recorder) {
        List<Series> all = new ArrayList<>();
        statement.series.forEach(item -> all.add(new Series(item.output(), recorder.series(all.size()))));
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
