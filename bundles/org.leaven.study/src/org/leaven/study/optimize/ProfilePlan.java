package org.leaven.study.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.plot.AxisScale;
import org.leaven.engine.Engine;
import org.leaven.engine.Metric;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Objective;
import org.leaven.model.Optimization;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyPlan;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;
import org.leaven.study.variation.MetricLimit;
import org.leaven.study.variation.VariedParameter;

/** The best course in time of some parameters, as equal steps over the run, within bounds and under requirements. */
final class ProfilePlan implements StudyPlan {
    /** Slopes come from differences of runs, which must be far more exact than a single one needs to be. */
    private static final double TOLERANCE = 1e-9;

    private static final double SPATIAL_TOLERANCE = 1e-6;

    /** The constant profiles that are tried first, as shares of the range. A feed often has far too wide a one. */
    private static final double[] LEVELS = {0, 0.01, 0.03, 0.1, 0.25, 0.5, 0.75, 1};

    private final StudyContext context;
    private final ProfileSpace space;
    private final Snapshot base;
    private final double tolerance;
    private final int sign;
    private final List<MetricLimit> limits;

    /** The objective, and then the metric of each limit. */
    private final List<Output> metrics = new ArrayList<>();

    private final int starts;

    ProfilePlan(StudyContext context, Optimization study) {
        this.context = context;
        if (study.getObjectives().size() != 1 || context.isSteady()) {
            throw context.refuse(
                    study,
                    "",
                    "A profile takes one objective, and works on runs, not steady states.",
                    "Add an objective; on the command line, with --maximize or --minimize.");
        }
        space = new ProfileSpace(context, study);
        Setting given = context.design().settings().get("solver.tolerance");
        tolerance = given.isSet()
                ? given.si()
                : context.outline().used().contains("solver.refinement") ? SPATIAL_TOLERANCE : TOLERANCE;
        base = context.design().with(given.key(), tolerance, given.place());
        Outline outline = context.engine().outline(space.design(base, space.level(0.5)));
        space.profiles.stream()
                .filter(one -> !outline.used().contains(one.parameter().setting.key()))
                .findFirst()
                .ifPresent(one -> {
                    throw new ProblemException(
                            one.place(),
                            "'" + one.parameter().id + "' has no effect in this design.",
                            "Choose a parameter that the run uses.");
                });
        List<Output> known = new ArrayList<>(outline.metrics());
        space.constants.forEach(
                one -> known.add(new Output(one.id, one.setting.declaration().label(), one.setting.unit())));
        Objective objective = study.getObjectives().getFirst();
        metrics.add(context.metric(known, context.required(objective, "metric"), objective, "metric"));
        sign = context.text(objective, "goal").equals("minimize") ? 1 : -1;
        limits = MetricLimit.all(context, study.getRequirements(), known);
        limits.forEach(limit -> metrics.add(limit.metric()));
        starts = context.count(study, "starts");
    }

    /** The {@link #metrics} at a point; NaN if the run fails. */
    private double[] valuesAt(double[] point, TrialRunner runner) {
        Map<String, Metric> found = new HashMap<>();
        try {
            found.putAll(context.evaluate(space.design(base, point), runner));
        } catch (ProblemException | RunException e) {
            return StudyContext.values(found, metrics);
        }
        for (int i = 0; i < space.constants.size(); i++) {
            String id = space.constants.get(i).id;
            found.putIfAbsent(id, new Metric(id, id, space.constant(point, i)));
        }
        return StudyContext.values(found, metrics);
    }

    private double[] scores(double[] values, double[] scales) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> (i == 0 ? sign * values[0] : limits.get(i - 1).excess(values[i])) / scales[i])
                .toArray();
    }

    @Override
    public Findings run(TrialRunner runner) {
        List<Trial> probes = runner.preliminary(LEVELS.length, i -> valuesAt(space.level(LEVELS[i]), runner));
        double[] scales = IntStream.range(0, metrics.size())
                .mapToObj(i -> AxisScale.tight(probes.stream().mapToDouble(probe -> probe.value(i)), false))
                .mapToDouble(seen -> seen.high() - seen.low())
                .toArray();
        Function<double[], double[]> problem = point -> scores(valuesAt(point, runner), scales);
        double level = LEVELS[
                IntStream.range(1, LEVELS.length)
                        .boxed()
                        .min(Comparator.comparing(
                                i -> new LocalSearch.Candidate(
                                        new double[0], scores(probes.get(i).values(), scales)),
                                LocalSearch.Candidate.BEST_FIRST))
                        .orElseThrow()];
        List<LocalSearch.Candidate> found = runner
                .run(
                        starts,
                        number -> LocalSearch.bySlopes(problem, space.start(number, level), tolerance)
                                .packed())
                .stream()
                .map(trial -> LocalSearch.Candidate.unpacked(trial.values(), space.dimensions))
                .sorted(LocalSearch.Candidate.BEST_FIRST)
                .toList();
        LocalSearch.Candidate best = found.getFirst();
        requireFeasible(best, runner);
        List<String> notes = new ArrayList<>(
                Stream.concat(space.profiles.stream().map(ProfileSpace.Stepped::parameter), space.constants.stream())
                        .flatMap(VariedParameter::notes)
                        .toList());
        VariedParameter.noteOnStart(context.design()).ifPresent(notes::add);
        if (starts > 1 && !(found.get(1).violation() == 0 && found.get(1).scores()[0] - best.scores()[0] < 1e-4)) {
            notes.add(
                    "Only one of the " + starts + " starts reached this optimum; more --starts may find a better one.");
        }
        if (!context.study().getConditions().isEmpty()) {
            notes.add(
                    "The optimum holds under the study's conditions, which applying it does not write into the design.");
        }
        if (metrics.stream().anyMatch(metric -> metric.id().matches("(min|max)\\..*"))) {
            notes.add("A least or greatest value over the run has corners, at which the search can stop a little short"
                    + " of the optimum. Compare with other numbers of steps or starts.");
        }
        IntStream.range(0, space.constants.size())
                .filter(i -> space.isAtBound(best.point(), i))
                .forEach(i ->
                        notes.add("'" + space.constants.get(i).id + "' is at a bound; beyond it may be better still."));
        Result run = context.engine().run(space.design(base, best.point()), Engine.DEFAULT_POINTS, runner);
        List<List<Object>> rows = new ArrayList<>();
        double[] values = valuesAt(best.point(), runner);
        for (int i = 0; i < metrics.size(); i++) {
            Output metric = metrics.get(i);
            rows.add(List.of(
                    metric.id(),
                    metric.unit().fromSi(values[i]),
                    metric.unit().symbol(),
                    i > 0 ? limits.get(i - 1).toString() : sign > 0 ? "minimized" : "maximized"));
        }
        return new ProfileFindings(space, best.point(), space.design(base, best.point()), run)
                .findings(context.title(), notes, rows);
    }

    private void requireFeasible(LocalSearch.Candidate best, TrialRunner runner) {
        if (Double.isInfinite(best.violation())) {
            context.evaluate(space.design(base, best.point()), runner);
            throw new RunException(
                    "No run within the bounds gives the metrics that the study needs.",
                    "Run the design at such values to see why.");
        }
        double[] values = valuesAt(best.point(), runner);
        List<String> missed = IntStream.range(0, limits.size())
                .filter(i -> limits.get(i).excess(values[i + 1]) > 0)
                .mapToObj(i -> limits.get(i) + " (the closest is "
                        + new Quantity(values[i + 1], limits.get(i).bound().unit()) + ")")
                .toList();
        if (!missed.isEmpty()) {
            throw new RunException(
                    "No profile within the bounds was found that meets " + String.join(" and ", missed) + ".",
                    "The requirement is infeasible: relax it, or widen the bounds.");
        }
    }
}
