package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.leaven.data.Findings;
import org.leaven.data.plot.AxisScale;
import org.leaven.engine.Engine;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.model.Fit;
import org.leaven.model.Variation;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyKind;
import org.leaven.study.StudyPlan;
import org.leaven.study.Trial;
import org.leaven.study.TrialRunner;
import org.leaven.study.variation.VariedParameter;

/** Fits parameters of a design to one or more experiments. */
public final class FitPlan implements StudyPlan {
    private static final Pattern OWN_EXPERIMENT = Pattern.compile("(.+)@(\\d{1,3})");
    private static final int MOST_PARAMETERS = 50;
    private static final double TOLERANCE = 1e-9;

    /** Looser, since a run costs far more, yet tight enough for differences. */
    private static final double SPATIAL_TOLERANCE = 1e-6;

    private final StudyContext context;
    private final Fit study;
    private final List<Free> free = new ArrayList<>();
    private final List<Free> whole = new ArrayList<>();
    private final double tolerance;

    /** @param experiment the only one that it applies to, counted from 0; negative for all */
    record Free(String id, Setting setting, int experiment, double low, double high, Place place) {}

    /** What the extension point makes. */
    public static final class Kind implements StudyKind {
        @Override
        public StudyPlan plan(StudyContext context) {
            return new FitPlan(context, (Fit) context.study());
        }
    }

    private FitPlan(StudyContext context, Fit study) {
        this.context = context;
        this.study = study;
        if (study.getVariations().isEmpty() || study.getVariations().size() > MOST_PARAMETERS || context.isSteady()) {
            throw context.refuse(
                    study,
                    "",
                    "A fit takes 1 to " + MOST_PARAMETERS + " parameters, and works on runs, not steady states.",
                    "Name them; on the command line, with --free id,id.");
        }
        VariedParameter.requireDistinct(context, study, study.getVariations());
        study.getVariations().stream()
                .map(this::free)
                .forEach(one -> (one.setting.declaration().kind() == Declaration.Kind.COUNT ? whole : free).add(one));
        Setting given = context.design().settings().get("solver.tolerance");
        tolerance = given.isSet()
                ? given.si()
                : context.outline().used().contains("solver.refinement") ? SPATIAL_TOLERANCE : TOLERANCE;
    }

    private Free free(Variation variation) {
        String id = context.required(variation, "parameter");
        Matcher own = OWN_EXPERIMENT.matcher(id);
        int experiment = own.matches() ? Integer.parseInt(own.group(2)) - 1 : -1;
        VariedParameter factor = new VariedParameter(context, variation, own.matches() ? own.group(1) : id);
        if (own.matches() && (experiment < 0 || experiment >= study.getData().size())) {
            throw context.refuse(
                    variation,
                    "parameter",
                    "There is no experiment " + own.group(2) + ".",
                    "They count from 1, in the order of the data files.");
        } else if (!factor.setting.isSet()
                || context.design().driveOf(factor.setting.key()).isPresent()) {
            throw context.refuse(
                    variation,
                    "parameter",
                    "'" + id + "' has no single value to start from.",
                    "Give it one with --set.");
        }
        Range range = factor.setting.measure().range();
        double margin = 1e-9 * Math.abs(factor.setting.si());
        AxisScale bounds = context.text(variation, "values").isEmpty()
                ? new AxisScale(
                        range.low() + (range.includesLow() ? 0 : margin),
                        range.high() - (range.includesHigh() ? 0 : margin),
                        false)
                : factor.bounds();
        return new Free(
                id, factor.setting, experiment, bounds.low(), bounds.high(), context.place(variation, "parameter"));
    }

    private Snapshot designAt(Experiment experiment, int index, double[] point) {
        Snapshot design = experiment.design.with("solver.tolerance", tolerance, experiment.design.reactorPlace());
        for (int i = 0; i < point.length; i++) {
            Free one = free.get(i);
            boolean hasOwn = free.stream().anyMatch(other -> other.setting == one.setting && other.experiment == index)
                    || design.settings().get(one.setting.key())
                            != context.design().settings().get(one.setting.key());
            design = one.experiment == index || one.experiment < 0 && !hasOwn
                    ? design.with(one.setting.key(), point[i], one.place)
                    : design;
        }
        return design;
    }

    private double[] residuals(
            List<Experiment> experiments, double[] point, UnaryOperator<Snapshot> change, TrialRunner runner) {
        return IntStream.range(0, experiments.size())
                .boxed()
                .flatMapToDouble(i -> experiments
                        .get(i)
                        .residuals(context.engine(), change.apply(designAt(experiments.get(i), i, point)), runner))
                .toArray();
    }

    @Override
    public Findings run(TrialRunner runner) {
        List<Experiment> experiments = experiments();
        double[] start = free.stream()
                .mapToDouble(one -> Math.clamp(
                        experiments
                                .get(Math.max(0, one.experiment))
                                .design
                                .settings()
                                .get(one.setting.key())
                                .si(),
                        one.low,
                        one.high))
                .toArray();
        double[] first = residuals(experiments, start, design -> design, runner);
        if (first.length <= free.size()) {
            throw context.refuse(
                    study,
                    "",
                    "There are " + first.length + " measurements for " + free.size() + " parameters.",
                    "Free fewer parameters, or add data.");
        }
        LeastSquares problem = problem(experiments, start, first, runner);
        List<String> notes = new ArrayList<>();
        whole.forEach(one -> notes.add(wholeNumber(one, experiments, start, first, runner)));
        if (free.isEmpty()) {
            return new Findings(
                    context.title(),
                    notes,
                    List.of(),
                    List.of(),
                    Findings.map(
                            "parameters", Map.of(), "sumOfSquares", problem.sumOfSquares(start), "warnings", notes));
        }
        List<double[]> minima = runner
                .run(context.count(study, "starts"), number -> problem.minimize(problem.scatter(start, number)))
                .stream()
                .map(Trial::values)
                .toList();
        double[] costs = minima.stream().mapToDouble(problem::sumOfSquares).toArray();
        double lowest = Arrays.stream(costs).min().orElseThrow();
        // The earliest of the equally good starts wins, so a parameter without effect keeps the design's value.
        IntPredicate isBest = i -> costs[i] <= lowest * (1 + 1e-6) + 100 * problem.noise() * problem.noise();
        Estimates estimates = new Estimates(
                problem,
                minima.get(IntStream.range(0, costs.length)
                        .filter(isBest)
                        .findFirst()
                        .orElseThrow()));
        if (IntStream.range(0, costs.length).filter(isBest).count() == 1 && costs.length > 1) {
            notes.add("Only one of the " + costs.length
                    + " starts reached this minimum; more --starts may find a lower one.");
        }
        for (int i = 0; i < experiments.size(); i++) {
            Experiment experiment = experiments.get(i);
            notes.addAll(experiment.notes);
            notes.addAll(experiment.remarks(context.engine(), designAt(experiment, i, estimates.point()), runner));
        }
        List<Result> runs = IntStream.range(0, experiments.size())
                .mapToObj(i -> context.engine()
                        .run(
                                experiments.get(i).timed(designAt(experiments.get(i), i, estimates.point())),
                                Engine.DEFAULT_POINTS,
                                runner))
                .toList();
        List<ProfileLikelihood> profiles = context.text(study, "profile").equals("true")
                ? ProfileLikelihood.all(problem, estimates, runner)
                : List.of();
        return new FitFindings(free, estimates, experiments, runs, profiles)
                .findings(context.title(), problem.sumOfSquares(start), notes);
    }

    private List<Experiment> experiments() {
        String weight = context.text(study, "weight");
        return study.getData().isEmpty()
                ? List.of(Experiment.own(context, study, weight))
                : study.getData().stream()
                        .map(data -> Experiment.read(context, data, weight, context.text(study, "samples")))
                        .toList();
    }

    private LeastSquares problem(List<Experiment> experiments, double[] start, double[] first, TrialRunner runner) {
        return new LeastSquares(
                point -> {
                    try {
                        return residuals(experiments, point, design -> design, runner);
                    } catch (ProblemException | RunException e) {
                        return Arrays.stream(first).map(any -> Double.NaN).toArray();
                    }
                },
                free.stream().mapToDouble(Free::low).toArray(),
                free.stream().mapToDouble(Free::high).toArray(),
                IntStream.range(0, start.length)
                        .mapToDouble(i -> start[i] != 0
                                ? Math.abs(start[i])
                                : free.get(i).setting.unit().asDifference().toSi(1))
                        .toArray(),
                Math.min(0.02, Math.cbrt(tolerance)),
                tolerance
                        * Math.sqrt(experiments.stream()
                                        .flatMapToDouble(Experiment::weighted)
                                        .map(value -> value * value)
                                        .sum()
                                + Double.MIN_NORMAL));
    }

    /** A count cannot be fitted by slopes, but doubling it shows whether the data could tell at all. */
    private String wholeNumber(
            Free one, List<Experiment> experiments, double[] start, double[] first, TrialRunner runner) {
        double other = Math.min(2 * one.setting.si(), one.high);
        double[] moved =
                residuals(experiments, start, design -> design.with(one.setting.key(), other, one.place), runner);
        double change = IntStream.range(0, first.length)
                .mapToDouble(i -> Math.pow(moved[i] - first[i], 2))
                .sum();
        boolean matters = change
                > 1e-10
                        * experiments.stream()
                                .flatMapToDouble(Experiment::weighted)
                                .map(value -> value * value)
                                .sum();
        return "'" + one.id + "' "
                + (matters
                        ? "is a whole number, and was held at its value. Repeat the fit with --set for others, and compare the sums of squares."
                        : "is not identifiable: doubling it does not change the fit, so these data cannot tell its value.");
    }
}
