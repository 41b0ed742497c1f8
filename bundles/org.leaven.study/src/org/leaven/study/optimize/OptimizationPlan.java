package org.leaven.study.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.RunException;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Objective;
import org.leaven.model.Optimization;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyKind;
import org.leaven.study.StudyPlan;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;
import org.leaven.study.variation.MetricLimit;
import org.leaven.study.variation.VariedParameter;

/** The best values within bounds and under requirements; for two objectives, the front between their two bests. */
public final class OptimizationPlan implements StudyPlan {
    private static final int MOST_PARAMETERS = 20;
    private static final int SLICE_POINTS = 17;
    private static final double AT_BOUND = 1e-4;

    /** Bounds this many times apart are searched on a logarithmic scale. */
    private static final double WIDE = 20;

    private final StudyContext context;
    private final List<VariedParameter> factors;
    private final List<AxisScale> bounds;
    private final List<Output> outputs = new ArrayList<>();
    private final List<Goal> goals = new ArrayList<>();
    private final List<MetricLimit> limits;
    private final int starts;

    /** @param sign 1 to minimize, -1 to maximize */
    private record Goal(Output metric, int sign) {}

    /** What the extension point makes. */
    public static final class Kind implements StudyKind {
        @Override
        public StudyPlan plan(StudyContext context) {
            Optimization study = (Optimization) context.study();
            return study.getSteps().isEmpty() ? new OptimizationPlan(context, study) : new ProfilePlan(context, study);
        }
    }

    private OptimizationPlan(StudyContext context, Optimization study) {
        this.context = context;
        factors = VariedParameter.all(context, study, study.getVariations());
        bounds = factors.stream()
                .map(VariedParameter::bounds)
                .map(given -> new AxisScale(
                        given.low(), given.high(), given.log() || given.low() > 0 && given.high() > WIDE * given.low()))
                .toList();
        if (factors.size() > MOST_PARAMETERS
                || study.getObjectives().isEmpty()
                || study.getObjectives().size() > 2) {
            throw context.refuse(
                    study,
                    "",
                    "An optimization takes one or two objectives, and up to " + MOST_PARAMETERS + " parameters.",
                    "Add an objective; on the command line, with --maximize or --minimize.");
        }
        factors.forEach(factor -> outputs.add(new Output(
                factor.id,
                factor.setting.declaration().label(),
                factor.quantity(0).unit())));
        outputs.addAll(context.metrics(context.outline()));
        for (Objective objective : study.getObjectives()) {
            Output metric = context.metric(outputs, context.required(objective, "metric"), objective, "metric");
            goals.add(new Goal(metric, context.text(objective, "goal").equals("minimize") ? 1 : -1));
        }
        limits = MetricLimit.all(context, study.getRequirements(), outputs);
        starts = context.count(study, "starts");
    }

    private Snapshot designAt(double[] point) {
        Snapshot design = context.design();
        for (int i = 0; i < point.length; i++) {
            design = factors.get(i).set(design, parameter(point, i));
        }
        return design;
    }

    private double parameter(double[] point, int i) {
        return factors.get(i)
                .quantity(Math.clamp(
                        bounds.get(i).at(point[i]),
                        bounds.get(i).low(),
                        bounds.get(i).high()))
                .si();
    }

    /** The parameters and the metrics at a point; the metrics are NaN if the run fails. */
    private double[] outputsAt(double[] point, TrialRunner runner) {
        Map<String, Metric> metrics;
        try {
            metrics = context.evaluate(designAt(point), runner);
        } catch (ProblemException | RunException e) {
            metrics = Map.of();
        }
        double[] values = StudyContext.values(metrics, outputs);
        for (int i = 0; i < point.length && !metrics.isEmpty(); i++) {
            values[i] = parameter(point, i);
        }
        return values;
    }

    private double of(double[] values, Output metric) {
        return values[outputs.indexOf(metric)];
    }

    /** How much each output varies over the bounds, by which scores are scaled. */
    private ToDoubleFunction<Output> scales(TrialRunner runner) {
        List<Trial> probes = runner.preliminary(
                5,
                i -> outputsAt(
                        DoubleStream.generate(() -> i / 4.0)
                                .limit(factors.size())
                                .toArray(),
                        runner));
        return output -> {
            AxisScale seen = AxisScale.tight(probes.stream().mapToDouble(probe -> of(probe.values(), output)), false);
            return seen.high() - seen.low();
        };
    }

    private LocalSearch.Candidate search(
            Goal goal, List<MetricLimit> required, int start, ToDoubleFunction<Output> scale, TrialRunner runner) {
        return LocalSearch.run(
                point -> {
                    double[] values = outputsAt(point, runner);
                    return DoubleStream.concat(
                                    DoubleStream.of(
                                            goal.sign * of(values, goal.metric) / scale.applyAsDouble(goal.metric)),
                                    required.stream()
                                            .mapToDouble(limit -> limit.excess(of(values, limit.metric()))
                                                    / scale.applyAsDouble(limit.metric())))
                            .toArray();
                },
                factors.size(),
                start,
                starts);
    }

    private LocalSearch.Candidate best(List<Trial> searches) {
        return searches.stream()
                .map(trial -> LocalSearch.Candidate.unpacked(trial.values(), factors.size()))
                .min(LocalSearch.Candidate.BEST_FIRST)
                .orElseThrow();
    }

    /** The best point, which must meet the requirements. */
    private double[] feasible(List<Trial> searches, TrialRunner runner) {
        LocalSearch.Candidate best = best(searches);
        if (Double.isInfinite(best.violation())) {
            context.evaluate(designAt(best.point()), runner);
            throw new RunException(
                    "No run within the bounds gives the metrics that the study needs.",
                    "Run the design at such values to see why.");
        } else if (best.violation() > 0) {
            double[] values = outputsAt(best.point(), runner);
            throw new RunException(
                    "No values within the bounds were found that meet "
                            + limits.stream()
                                    .filter(limit -> limit.excess(of(values, limit.metric())) > 0)
                                    .map(limit -> limit + " (the closest is "
                                            + new Quantity(
                                                    of(values, limit.metric()),
                                                    limit.bound().unit()) + ")")
                                    .collect(Collectors.joining(" and "))
                            + ", at "
                            + parameters(best.point()).entrySet().stream()
                                    .map(entry -> entry.getKey() + " = " + entry.getValue())
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "The requirement is infeasible: relax it, or widen the bounds.");
        }
        return best.point();
    }

    private Map<String, Quantity> parameters(double[] point) {
        Map<String, Quantity> parameters = new LinkedHashMap<>();
        for (int i = 0; i < point.length; i++) {
            parameters.put(factors.get(i).id, factors.get(i).quantity(parameter(point, i)));
        }
        return parameters;
    }

    private Map<String, Object> data(double[] point, TrialRunner runner) {
        return Findings.map("parameters", parameters(point), "metrics", context.evaluate(designAt(point), runner));
    }

    @Override
    public Findings run(TrialRunner runner) {
        ToDoubleFunction<Output> scale = scales(runner);
        if (goals.size() == 2) {
            return front(scale, runner);
        }
        Goal goal = goals.getFirst();
        double[] point = feasible(
                runner.run(
                        starts,
                        start -> search(goal, limits, start, scale, runner).packed()),
                runner);
        double[] values = outputsAt(point, runner);
        List<String> notes =
                new ArrayList<>(factors.stream().flatMap(VariedParameter::notes).toList());
        VariedParameter.noteOnStart(context.design()).ifPresent(notes::add);
        for (int i = 0; i < point.length; i++) {
            if (point[i] < AT_BOUND || point[i] > 1 - AT_BOUND) {
                notes.add("'" + factors.get(i).id + "' is at its " + (point[i] < AT_BOUND ? "lower" : "upper")
                        + " bound; beyond it may be better still.");
            }
        }
        List<Output> plotted = Stream.concat(limits.stream().map(MetricLimit::metric), Stream.of(goal.metric))
                .distinct()
                .filter(metric -> outputs.indexOf(metric) >= factors.size())
                .toList();
        List<List<Object>> rows = Stream.concat(outputs.stream().limit(factors.size()), plotted.stream())
                .map(output -> List.<Object>of(
                        output.id(),
                        output.unit().fromSi(of(values, output)),
                        output.unit().symbol(),
                        role(output)))
                .toList();
        Map<String, Object> data = data(point, runner);
        data.put("warnings", notes);
        return new Findings(
                context.title(),
                notes,
                List.of(new Table("Optimum", List.of("id", "value", "unit", "role"), rows)),
                slices(point, values, plotted, runner),
                data);
    }

    private String role(Output output) {
        return Stream.of(
                        Stream.of("varied").filter(word -> outputs.indexOf(output) < factors.size()),
                        goals.stream()
                                .filter(goal -> goal.metric.equals(output))
                                .map(goal -> goal.sign > 0 ? "minimized" : "maximized"),
                        limits.stream()
                                .filter(limit -> limit.metric().equals(output))
                                .map(MetricLimit::toString))
                .flatMap(Function.identity())
                .collect(Collectors.joining(", "));
    }

    /** Each metric of interest along each parameter, through the optimum. */
    private List<Figure> slices(double[] point, double[] optimum, List<Output> metrics, TrialRunner runner) {
        List<Trial> trials = runner.preliminary(factors.size() * SLICE_POINTS, item -> {
            double[] moved = point.clone();
            moved[item / SLICE_POINTS] = (double) (item % SLICE_POINTS) / (SLICE_POINTS - 1);
            return outputsAt(moved, runner);
        });
        List<Figure> figures = new ArrayList<>();
        for (Output metric : metrics) {
            for (int i = 0; i < factors.size(); i++) {
                Output along = outputs.get(i);
                List<double[]> line = Stream.concat(
                                trials.subList(i * SLICE_POINTS, (i + 1) * SLICE_POINTS).stream()
                                        .map(Trial::values),
                                Stream.<double[]>of(optimum))
                        .sorted(Comparator.comparingDouble(values -> of(values, along)))
                        .toList();
                List<Curve> curves = new ArrayList<>(List.of(
                        curve(metric.id(), line, along, metric, Curve.Style.LINE, 0),
                        curve("optimum", List.<double[]>of(optimum), along, metric, Curve.Style.MARKERS, 1)));
                double[] ends = ResultFigures.in(
                        along.unit(),
                        new double[] {bounds.get(i).low(), bounds.get(i).high()});
                limits.stream()
                        .filter(limit -> limit.metric().equals(metric))
                        .forEach(limit -> curves.add(new Curve(
                                limit.toString(),
                                ends,
                                ResultFigures.in(metric.unit(), new double[] {
                                    limit.bound().si(), limit.bound().si()
                                }),
                                Curve.Style.DASHED,
                                2)));
                figures.add(new LinePlot(
                                metric.id() + " against " + along.id(),
                                factors.get(i).heading(),
                                metric.heading(),
                                curves)
                        .withLog(bounds.get(i).log(), false));
            }
        }
        return figures;
    }

    private Curve curve(String label, List<double[]> points, Output x, Output y, Curve.Style style, int colour) {
        Function<Output, double[]> column = output -> points.stream()
                .mapToDouble(values -> output.unit().fromSi(of(values, output)))
                .toArray();
        return new Curve(label, column.apply(x), column.apply(y), style, colour);
    }

    /** The epsilon-constraint method: the first objective at its best, for each of some levels of the second. */
    private Findings front(ToDoubleFunction<Output> scale, TrialRunner runner) {
        Goal first = goals.get(0);
        Goal second = goals.get(1);
        List<double[]> points = new ArrayList<>(goals.stream()
                .map(goal -> feasible(
                        runner.preliminary(
                                starts,
                                start -> search(goal, limits, start, scale, runner)
                                        .packed()),
                        runner))
                .toList());
        AxisScale levels = new AxisScale(
                of(outputsAt(points.get(0), runner), second.metric),
                of(outputsAt(points.get(1), runner), second.metric),
                false);
        int steps = 3 * starts - 1;
        List<Trial> searches = runner.run((steps - 1) * starts, item -> {
            MetricLimit level = new MetricLimit(
                    second.metric,
                    second.sign,
                    new Quantity(levels.at((item / starts + 1.0) / steps), second.metric.unit()));
            return search(
                            first,
                            Stream.concat(limits.stream(), Stream.of(level)).toList(),
                            item % starts,
                            scale,
                            runner)
                    .packed();
        });
        IntStream.range(0, steps - 1)
                .mapToObj(i -> best(searches.subList(i * starts, (i + 1) * starts)))
                .filter(best -> best.violation() == 0)
                .forEach(best -> points.add(best.point()));
        Map<double[], double[]> values = new IdentityHashMap<>();
        points.forEach(point -> values.put(point, outputsAt(point, runner)));
        ToDoubleBiFunction<double[], Goal> cost = (point, goal) -> goal.sign * of(values.get(point), goal.metric);
        points.sort(Comparator.<double[]>comparingDouble(point -> cost.applyAsDouble(point, first))
                .thenComparingDouble(point -> cost.applyAsDouble(point, second)));
        List<double[]> front = new ArrayList<>();
        points.stream()
                .filter(point -> front.isEmpty()
                        || cost.applyAsDouble(point, second) < cost.applyAsDouble(front.getLast(), second))
                .forEachOrdered(front::add);
        return new ParetoFront(outputs, front.stream().map(values::get).toList(), first.metric, second.metric)
                .findings(
                        context.title(),
                        factors.size(),
                        front.stream().map(point -> data(point, runner)).toList());
    }
}
