package org.leaven.study.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.BarPlot;
import org.leaven.data.plot.Figure;
import org.leaven.engine.Output;
import org.leaven.model.Sensitivity;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyPlan;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;
import org.leaven.study.sweep.SweepPlan;
import org.leaven.study.variation.QuasiRandomSamples;
import org.leaven.study.variation.VariedParameter;

/**
 * Sobol indices from two matrices of samples, A and B, and A with each column in turn taken from B. The first-order
 * index is Saltelli's estimator and the total one Jansen's; their 95 % intervals come from a bootstrap.
 */
final class SobolPlan implements StudyPlan {
    private static final int RESAMPLES = 200;

    private final StudyContext context;
    private final QuasiRandomSamples draws;
    private final List<Output> metrics;
    private final int width;

    SobolPlan(StudyContext context, Sensitivity study) {
        this.context = context;
        draws = new QuasiRandomSamples(context, study, study.getVariations());
        metrics = context.chosenMetrics(context.metrics(context.outline()));
        width = draws.factors.size() + 2;
        if ((long) width * draws.samples > SweepPlan.LARGEST) {
            throw context.refuse(
                    study,
                    "samples",
                    "The study needs " + (long) width * draws.samples + " runs; the limit is " + SweepPlan.LARGEST
                            + ".",
                    "Use fewer samples or parameters.");
        }
    }

    @Override
    public Findings run(TrialRunner runner) {
        int count = draws.factors.size();
        double[][] shares = draws.shares(2);
        List<Trial> trials = runner.run(draws.samples * width, item -> {
            int matrix = item % width;
            Snapshot design = draws.design(i -> shares[item / width][matrix == 1 || matrix == i + 2 ? count + i : i]);
            return StudyContext.values(context.evaluate(design, runner), metrics);
        });
        List<String> notes = new ArrayList<>(
                draws.factors.stream().flatMap(VariedParameter::notes).toList());
        Trial.failures(trials, "and their samples are left out, which biases the indices")
                .ifPresent(notes::add);
        List<List<Object>> rows = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        Map<String, Object> data = new LinkedHashMap<>();
        for (int m = 0; m < metrics.size(); m++) {
            String id = metrics.get(m).id();
            List<BarPlot.Bar> bars = bars(trials, m);
            if (bars.stream().anyMatch(bar -> !Double.isFinite(bar.value()))) {
                notes.add("'" + id + "' does not vary or has no value, so it has no indices.");
                continue;
            }
            Map<String, Object> byFactor = new LinkedHashMap<>();
            for (int i = 0; i < count; i++) {
                BarPlot.Bar first = bars.get(2 * i);
                BarPlot.Bar total = bars.get(2 * i + 1);
                rows.add(Stream.<Object>concat(
                                Stream.of(id, draws.factors.get(i).id),
                                DoubleStream.of(
                                                first.value(),
                                                first.low(),
                                                first.high(),
                                                total.value(),
                                                total.low(),
                                                total.high())
                                        .mapToObj(value -> Math.rint(1000 * value) / 1000))
                        .toList());
                byFactor.put(draws.factors.get(i).id, Findings.map("first", interval(first), "total", interval(total)));
            }
            data.put(id, byFactor);
            figures.add(new BarPlot(id, "Share of the variance", bars));
        }
        Table table = new Table(
                "Sobol indices",
                List.of("metric", "parameter", "first order", "2.5 %", "97.5 %", "total", "2.5 %", "97.5 %"),
                rows);
        return new Findings(
                context.title(), notes, List.of(table), figures, Findings.map("indices", data, "warnings", notes));
    }

    private static Map<String, Object> interval(BarPlot.Bar bar) {
        return Findings.map("value", bar.value(), "low", bar.low(), "high", bar.high());
    }

    /** For each factor, its first-order index and then its total one. */
    private List<BarPlot.Bar> bars(List<Trial> trials, int metric) {
        List<double[]> samples = IntStream.range(0, draws.samples)
                .mapToObj(sample -> trials.subList(sample * width, (sample + 1) * width).stream()
                        .mapToDouble(trial -> trial.value(metric))
                        .toArray())
                .filter(sample -> Arrays.stream(sample).allMatch(Double::isFinite))
                .toList();
        double[] estimate = indices(samples);
        SplittableRandom random = new SplittableRandom(draws.seed);
        List<double[]> resampled = Stream.generate(() -> indices(samples.stream()
                        .map(any -> samples.get(random.nextInt(samples.size())))
                        .toList()))
                .limit(RESAMPLES)
                .toList();
        return IntStream.range(0, estimate.length)
                .mapToObj(i -> {
                    double[] spread =
                            resampled.stream().mapToDouble(one -> one[i]).toArray();
                    return new BarPlot.Bar(
                            draws.factors.get(i / 2).id + (i % 2 == 0 ? ", first order" : ", total"),
                            estimate[i],
                            QuasiRandomSamples.percentile(spread, 2.5),
                            QuasiRandomSamples.percentile(spread, 97.5),
                            i % 2);
                })
                .toList();
    }

    private double[] indices(List<double[]> samples) {
        double mean =
                samples.stream().mapToDouble(f -> (f[0] + f[1]) / 2).average().orElse(Double.NaN);
        double variance = samples.stream()
                        .mapToDouble(f -> Math.pow(f[0] - mean, 2) + Math.pow(f[1] - mean, 2))
                        .sum()
                / 2;
        double[] indices = new double[2 * (width - 2)];
        for (double[] f : samples) {
            for (int i = 0; i < width - 2; i++) {
                indices[2 * i] += (f[1] - mean) * (f[i + 2] - f[0]);
                indices[2 * i + 1] += Math.pow(f[0] - f[i + 2], 2) / 2;
            }
        }
        boolean varies = variance > samples.size() * Math.pow(1e-12 * mean, 2);
        return Arrays.stream(indices)
                .map(sum -> varies ? sum / variance : Double.NaN)
                .toArray();
    }
}
