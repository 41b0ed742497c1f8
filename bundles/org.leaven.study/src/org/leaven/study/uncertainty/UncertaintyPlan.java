package org.leaven.study.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.Band;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Uncertainty;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyKind;
import org.leaven.study.StudyPlan;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;
import org.leaven.study.variation.MetricLimit;
import org.leaven.study.variation.QuasiRandomSamples;
import org.leaven.study.variation.VariedParameter;

/** Propagates distributions of parameters to metrics, to bands on curves, and to the chance of meeting limits. */
public final class UncertaintyPlan implements StudyPlan {
    private static final int TIMES = 61;
    private static final int MOST_BANDS = 3;
    private static final double[] PERCENTS = {2.5, 50, 97.5};

    private final StudyContext context;
    private final QuasiRandomSamples draws;
    private final List<MetricLimit> limits;
    private final List<Output> metrics;
    private final List<Output> banded;

    /** What the extension point makes. */
    public static final class Kind implements StudyKind {
        @Override
        public StudyPlan plan(StudyContext context) {
            return new UncertaintyPlan(context, (Uncertainty) context.study());
        }
    }

    private UncertaintyPlan(StudyContext context, Uncertainty study) {
        this.context = context;
        draws = new QuasiRandomSamples(context, study, study.getVariations());
        List<Output> known = context.metrics(context.outline());
        limits = MetricLimit.all(context, study.getRequirements(), known);
        metrics = Stream.concat(limits.stream().map(MetricLimit::metric), context.chosenMetrics(known).stream())
                .distinct()
                .toList();
        Predicate<Output> asked = series -> metrics.stream()
                .anyMatch(
                        metric -> Metric.isOfSeries(metric.id()) && metric.id().endsWith("." + series.id()));
        banded = context.outline().series().stream()
                .sorted(Comparator.comparing(series -> !asked.test(series)))
                .limit(context.isSteady() ? 0 : MOST_BANDS)
                .toList();
    }

    @Override
    public Findings run(TrialRunner runner) {
        Quantity end = banded.isEmpty()
                ? Quantity.parse("0 h")
                : context.engine()
                        .sample(context.design(), new double[0], runner)
                        .end();
        double[] times = IntStream.range(0, TIMES)
                .mapToDouble(i -> Math.min(end.si(), end.si() * i / (TIMES - 1)))
                .toArray();
        double[][] shares = draws.shares(1);
        List<Trial> trials =
                runner.run(draws.samples, sample -> outcome(draws.design(i -> shares[sample][i]), times, runner));
        IntFunction<double[]> column =
                i -> trials.stream().mapToDouble(trial -> trial.value(i)).toArray();
        List<String> notes = new ArrayList<>(
                draws.factors.stream().flatMap(VariedParameter::notes).toList());
        Trial.failures(trials, "and are left out of the percentiles; they count as not meeting a limit")
                .ifPresent(notes::add);
        List<List<Object>> rows = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        Map<String, Object> spread = new LinkedHashMap<>();
        List<LinePlot> courses = IntStream.range(0, banded.size())
                .mapToObj(s ->
                        band(banded.get(s), end.unit(), times, time -> column.apply(metrics.size() + s * TIMES + time)))
                .toList();
        figures.addAll(courses);
        for (int m = 0; m < metrics.size(); m++) {
            Output metric = metrics.get(m);
            Map<String, Quantity> summary = summary(column.apply(m), metric.unit());
            spread.put(metric.id(), summary);
            rows.add(Stream.<Object>concat(
                            Stream.of(metric.id(), metric.unit().symbol()),
                            summary.values().stream().map(Quantity::value))
                    .toList());
            figures.add(cumulative(metric, column.apply(m)));
        }
        List<LinePlot> changing = courses.stream()
                .filter(one -> !AxisScale.isConstant(DoubleStream.concat(
                        Arrays.stream(one.bands().getFirst().low()),
                        Arrays.stream(one.bands().getFirst().high()))))
                .toList();
        if (changing.size() > 1) {
            figures.add(LinePlot.stacked("Time courses", changing));
        }
        List<Map<String, Object>> chances = chances(trials, notes);
        Table table =
                new Table("Spread", List.of("metric", "unit", "mean", "deviation", "2.5 %", "median", "97.5 %"), rows);
        return new Findings(
                context.title(),
                notes,
                List.of(table),
                figures,
                Findings.map("metrics", spread, "requirements", chances, "warnings", notes));
    }

    /** The metrics, then each banded series at each time. A run that has ended keeps its last value. */
    private double[] outcome(Snapshot design, double[] times, TrialRunner runner) {
        if (banded.isEmpty()) {
            return StudyContext.values(context.evaluate(design, runner), metrics);
        }
        Result result = context.engine().sample(design, times, runner);
        runner.addWarnings(result.warnings());
        return DoubleStream.concat(
                        Arrays.stream(StudyContext.values(result.metrics(), metrics)),
                        banded.stream().flatMapToDouble(output -> {
                            double[] values = result.findSeries(output.id())
                                    .map(Series::values)
                                    .orElse(new double[0]);
                            double last = StudyContext.values(
                                    result.metrics(), List.of(new Output("final." + output.id(), "", output.unit())))[
                                    0];
                            return IntStream.range(0, TIMES).mapToDouble(i -> i < values.length ? values[i] : last);
                        }))
                .toArray();
    }

    private static Map<String, Quantity> summary(double[] values, Unit unit) {
        SummaryStatistics moments = new SummaryStatistics();
        Arrays.stream(values).filter(Double::isFinite).forEach(moments::addValue);
        Map<String, Quantity> summary = new LinkedHashMap<>();
        summary.put("mean", new Quantity(moments.getMean(), unit));
        summary.put("deviation", new Quantity(moments.getStandardDeviation(), unit.asDifference()));
        for (int i = 0; i < PERCENTS.length; i++) {
            summary.put(
                    List.of("low", "median", "high").get(i),
                    new Quantity(QuasiRandomSamples.percentile(values, PERCENTS[i]), unit));
        }
        return summary;
    }

    private static LinePlot band(Output series, Unit time, double[] times, IntFunction<double[]> valuesAt) {
        double[] x = ResultFigures.in(time, times);
        List<double[]> levels = Arrays.stream(PERCENTS)
                .mapToObj(percent -> IntStream.range(0, TIMES)
                        .mapToDouble(
                                i -> series.unit().fromSi(QuasiRandomSamples.percentile(valuesAt.apply(i), percent)))
                        .toArray())
                .toList();
        return new LinePlot(
                        series.label(),
                        Output.heading("Time", time),
                        series.heading(),
                        List.of(new Curve(series.label() + ", median", x, levels.get(1), Curve.Style.LINE, 0)))
                .withBands(List.of(new Band("95 % band", x, levels.getFirst(), levels.getLast(), 0)));
    }

    private static LinePlot cumulative(Output metric, double[] values) {
        double[] percents =
                IntStream.rangeClosed(1, 199).mapToDouble(i -> i / 2.0).toArray();
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double[] x = Arrays.stream(percents)
                .map(percent -> sorted.length == 0 ? Double.NaN : sorted[(int) (percent / 100 * sorted.length)])
                .toArray();
        return new LinePlot(
                "Distribution of " + metric.id(),
                metric.heading(),
                "Runs below (%)",
                List.of(new Curve(metric.id(), ResultFigures.in(metric.unit(), x), percents, Curve.Style.LINE, 0)));
    }

    /** Each limit by itself and, if there are several, all together. */
    private List<Map<String, Object>> chances(List<Trial> trials, List<String> notes) {
        List<List<MetricLimit>> cases =
                new ArrayList<>(limits.stream().map(List::of).toList());
        if (limits.size() > 1) {
            cases.add(limits);
        }
        List<Map<String, Object>> chances = new ArrayList<>();
        for (List<MetricLimit> together : cases) {
            int met = (int) trials.stream()
                    .filter(trial -> together.stream()
                            .allMatch(limit -> limit.excess(trial.value(metrics.indexOf(limit.metric()))) <= 0))
                    .count();
            ConfidenceInterval interval = new WilsonScoreInterval().createInterval(trials.size(), met, 0.95);
            double low = Math.max(0, interval.getLowerBound());
            double high = Math.min(1, interval.getUpperBound());
            String text = together.stream().map(MetricLimit::toString).collect(Collectors.joining(" and "));
            double probability = (double) met / trials.size();
            chances.add(Findings.map("requirement", text, "probability", probability, "low", low, "high", high));
            notes.add(String.format(
                    Locale.ROOT,
                    "The probability of %s is %.1f %% (95 %% interval %.1f to %.1f %%).",
                    text,
                    100 * probability,
                    100 * low,
                    100 * high));
        }
        return chances;
    }
}
