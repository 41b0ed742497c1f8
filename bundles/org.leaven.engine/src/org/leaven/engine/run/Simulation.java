package org.leaven.engine.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Profile;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.engine.compile.EquationSystem;
import org.leaven.engine.equations.Balance;
import org.leaven.engine.equations.DeclaredOutputs;
import org.leaven.engine.reactor.Axis;
import org.leaven.formula.Arithmetic;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.numerics.Integration;
import org.leaven.numerics.Step;

/** One pass of a run from its start to its end, with its metrics. */
final class Simulation {
    /** No step is longer than this share of the run, so that several of them show even a slow change. */
    private static final double LONGEST_STEP = 0.05;

    private static final double SUSPICIOUS_IMBALANCE = 1e-4;
    private static final double ROUNDING = 1e-10;
    private static final double LOOK_AHEAD = 1.1;

    private final RunState run;
    private final EquationSystem equations;
    private final DeclaredOutputs declared;

    Simulation(RunState run) {
        this.run = run;
        equations = run.equations;
        declared = equations.builder.declared;
    }

    Result solve(double[] times, Sampling sampling, Progress progress) {
        boolean forPlots = sampling == Sampling.FOR_PLOTS;
        boolean pastEnd = sampling == Sampling.AROUND_EVENTS && times.length > 0;
        double last = pastEnd ? Math.max(times[times.length - 1], 1e-6) * (1 + 1e-11) + 1e-11 : equations.duration;
        TimeIntegration timeIntegration = new TimeIntegration(run, LONGEST_STEP * last);
        List<Result.Occurrence> happened = new ArrayList<>();
        if (forPlots) {
            timeIntegration.listEventsIn(happened);
        }
        int states = equations.states();
        ValueReader series = run.reader(equations.seriesValues);
        ValueReader finals = run.reader(equations.finalValues);
        double[] atStart = finals.read(run.initial).clone();
        SeriesRecorder recorder = new SeriesRecorder(
                times, sampling, series, forPlots ? run.reader(equations.profileValues) : null, states);
        if (forPlots && timeIntegration.timeSwitches.peaksBefore(last)) {
            recorder.followPulses();
        }
        SeriesExtremes extremes = new SeriesExtremes(series, declared.series.size(), states, equations.tolerance);
        WindowStatistics statistics = new WindowStatistics(run);
        Integration done = timeIntegration.run(last, new TimeIntegration.Observer() {
            @Override
            public void accept(Step step, double until) {
                progress.checkCancelled();
                progress.reached(until / last);
                extremes.accept(step, until);
                statistics.accept(step, until);
                recorder.step(step, until);
            }

            @Override
            public void restart(double time, double[] state, boolean after) {
                extremes.restart(time, state, after);
                recorder.restart(time, state, after);
            }

            @Override
            public void moment(double time, double[] state) {
                if (sampling == Sampling.AFTER_EVENTS && equations.builder.design.isNetwork()) {
                    recorder.restart(time, state, true);
                }
            }
        });
        timeIntegration.conclude();
        statistics.conclude(done.time());
        run.observed.conclude(timeIntegration.system(), done.state());
        run.end = done.state().clone();
        Map<String, Metric> metrics =
                LinkedHashMap.newLinkedHashMap(declared.metrics.size() + equations.summaries.size() + 1);
        addDeclared(metrics, atStart, finals.read(done.state()), done.state());
        addSummaries(metrics, series.read(done.state()), extremes);
        Quantity end = new Quantity(done.time(), equations.timeUnit);
        List<String> warnings = List.copyOf(run.warnings);
        int steps = done.steps();
        List<Result.Occurrence> events = List.copyOf(happened);
        addPeakTimes(metrics, timeIntegration, done, extremes);
        return new Result(
                end,
                recorder.times(),
                series(recorder),
                forPlots ? profiles(recorder) : List.of(),
                equations.measurements,
                Collections.unmodifiableMap(metrics),
                warnings,
                states,
                steps,
                events);
    }

    private void addPeakTimes(
            Map<String, Metric> metrics, TimeIntegration timeIntegration, Integration done, SeriesExtremes extremes) {
        declared.peaks.forEach((item, of) -> peakTime(
                        timeIntegration,
                        done,
                        extremes,
                        List.copyOf(declared.series.keySet()).indexOf(of))
                .ifPresent(time -> add(metrics, item.output(), time)));
    }

    /** Goes on past an early end for as long as the series keeps rising. */
    private OptionalDouble peakTime(
            TimeIntegration timeIntegration, Integration integration, SeriesExtremes extremes, int series) {
        while (extremes.peakTime[series] >= integration.time() && integration.time() < equations.duration) {
            double further = LOOK_AHEAD * Math.max(integration.time(), equations.duration / 1000);
            timeIntegration.run(Math.min(equations.duration, further), extremes);
        }
        return extremes.peakTime[series] < integration.time()
                ? OptionalDouble.of(extremes.peakTime[series])
                : OptionalDouble.empty();
    }

    /** The two arrays are the {@link EquationSystem#finalValues} at the start and at the end. */
    private void addDeclared(Map<String, Metric> metrics, double[] atStart, double[] atEnd, double[] state) {
        int next = 0;
        for (DeclaredOutputs.Item item : declared.metrics.values()) {
            if (next < declared.finals.size() && declared.finals.get(next) == item) {
                add(metrics, item.output(), atEnd[next++]);
            } else if (run.noticed.containsKey(item.output().id())) {
                add(metrics, item.output(), run.noticed.get(item.output().id()));
            }
        }
        double imbalance = 0;
        Map<Balance, Double> booked = new HashMap<>();
        for (Balance balance : equations.builder.balances.values()) {
            double amount = balance.imbalance(atStart[next], atEnd[next], state)
                    - balance.units.stream()
                            .mapToDouble(unit -> booked.getOrDefault(unit, 0.0))
                            .sum();
            if (balance.isAssumed) {
                booked.put(balance, amount);
                add(
                        metrics,
                        Objects.requireNonNull(declared.metrics.get("imbalance." + balance.id))
                                .output(),
                        amount);
            } else {
                imbalance = Math.max(
                        imbalance,
                        Arithmetic.divide(
                                Math.abs(amount),
                                balance.largestItem(atStart[next], atEnd[next], state, run.observed.totals)));
            }
            next++;
        }
        if (!equations.builder.design.isNetwork()) {
            add(metrics, EquationSystem.BALANCE_ERROR, imbalance);
        }
        if (imbalance > SUSPICIOUS_IMBALANCE) {
            run.warnings.add("The balances close only to " + Numbers.format(imbalance, 2) + ". Tighten the tolerance.");
        }
    }

    private void addSummaries(Map<String, Metric> metrics, double[] finals, SeriesExtremes extremes) {
        Iterator<Output> summaries = equations.summaries.iterator();
        for (int i = 0; i < finals.length; i++) {
            add(metrics, summaries.next(), finals[i]);
            add(metrics, summaries.next(), extremes.lowest[i]);
            add(metrics, summaries.next(), extremes.highest[i]);
            String id = equations.series.get(i).output().id();
            // An influent that ramps down to zero misses it by the rounding of the time.
            if (extremes.lowest[i] < -ROUNDING * Math.abs(extremes.highest[i])
                    && equations
                            .builder
                            .design
                            .speciesOf(id)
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
        } else if (!equations.builder.optional.isUnasked(output.id())) {
            run.warnings.add("The metric '" + output.id() + "' has no finite value, and is left out.");
        }
    }

    private List<Series> series(SeriesRecorder recorder) {
        List<Series> all = new ArrayList<>();
        equations.series.forEach(item -> all.add(new Series(item.output(), recorder.series(all.size()))));
        return List.copyOf(all);
    }

    private List<Profile> profiles(SeriesRecorder recorder) {
        List<Profile> all = new ArrayList<>();
        int from = 0;
        for (Map.Entry<DeclaredOutputs.Item, List<Axis>> profile : declared.profiles.entrySet()) {
            int cells = profile.getKey().value().cells();
            all.add(new Profile(profile.getKey().output(), profile.getValue(), recorder.profile(from, cells)));
            from += cells;
        }
        return List.copyOf(all);
    }
}
