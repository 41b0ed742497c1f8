package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leaven.data.Findings;
import org.leaven.data.report.PlantParts;
import org.leaven.engine.Engine;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.model.Fit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.ProblemException;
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

    private static final int MOST_PARAMETERS = 50;
    private static final double TOLERANCE = 1e-9;

    /** Looser, since a run costs far more, yet tight enough for differences. */
    private static final double SPATIAL_TOLERANCE = 1e-6;

    private final StudyContext context;
    private final Fit study;
    private final List<FreeParameter> free = new ArrayList<>();
    private final List<FreeParameter> whole = new ArrayList<>();
    private final double tolerance;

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
        if (study.getVariations().isEmpty() || study.getVariations().size() > MOST_PARAMETERS) {
            throw context.refuse(
                    study,
                    "",
                    "A fit takes 1 to " + MOST_PARAMETERS + " parameters.",
                    "Choose the parameters to fit; on the command line, with --free id,id.");
        }
        VariedParameter.requireDistinct(context, study, study.getVariations());
        study.getVariations().stream()
                .map(variation -> FreeParameter.of(context, study, variation))
                .forEach(one -> (one.setting().declaration().kind() == Declaration.Kind.COUNT ? whole : free).add(one));
        Setting given = context.design().settings().get("solver.tolerance");
        tolerance = given.isSet()
                ? given.si()
                : context.outline().used().contains("solver.refinement") ? SPATIAL_TOLERANCE : TOLERANCE;
    }

    private Snapshot designAt(Dataset experiment, int index, double[] point) {
        Snapshot design = experiment
                .design()
                .with("solver.tolerance", tolerance, experiment.design().reactorPlace());
        for (int i = 0; i < point.length; i++) {
            FreeParameter one = free.get(i);
            boolean hasOwn = free.stream()
                            .anyMatch(other ->
                                    other.setting().key().equals(one.setting().key()) && other.experiment() == index)
                    || isOwn(experiment, one.setting());
            design = one.experiment() == index || one.experiment() < 0 && !hasOwn
                    ? design.with(one.setting().key(), point[i], one.place())
                    : design;
        }
        return design;
    }

    /** Whether an experiment has a value, a schedule or an input of its own for a setting of the design. */
    private boolean isOwn(Dataset experiment, Setting shared) {
        Snapshot design = experiment.design();
        return design.settings()
                        .withKey(shared.key())
                        .filter(own -> own.place().equals(shared.place()))
                        .isEmpty()
                || design.drives().stream()
                        .anyMatch(drive -> (shared.key().equals(drive.target())
                                        || shared.key().startsWith(drive.target() + ".point"))
                                && context.design()
                                        .driveOf(drive.target())
                                        .filter(usual -> usual.place().equals(drive.place()))
                                        .isEmpty());
    }

    private double[] residuals(
            List<Dataset> experiments, double[] point, UnaryOperator<Snapshot> change, TrialRunner runner) {
        return IntStream.range(0, experiments.size())
                .boxed()
                .flatMapToDouble(i -> experiments
                        .get(i)
                        .residuals(context.engine(), change.apply(designAt(experiments.get(i), i, point)), runner))
                .toArray();
    }

    @Override
    public Findings run(TrialRunner runner) {
        List<Dataset> experiments = Experiments.datasets(context, study);
        double[] start = start(experiments);
        double[] first = residuals(experiments, start, design -> design, runner);
        if (Arrays.stream(first).anyMatch(Double::isNaN)) {
            throw context.refuse(
                    study,
                    "",
                    "At the first values, a measured series has no value where it was measured.",
                    "Run the design to see why, or leave those rows out.");
        } else if (first.length <= free.size()) {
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
        notes.addAll(remarks(experiments));
        for (int i = 0; i < experiments.size(); i++) {
            Dataset experiment = experiments.get(i);
            notes.addAll(experiment.remarks(context.engine(), designAt(experiment, i, estimates.point()), runner));
        }
        List<FittedCurves> curves = IntStream.range(0, experiments.size())
                .mapToObj(i -> curves(experiments, i, estimates, runner))
                .toList();
        List<ProfileLikelihood> profiles = context.text(study, "profile").equals("true")
                ? ProfileLikelihood.all(problem, estimates, runner)
                : List.of();
        return new FitFindings(
                        free, estimates, curves, profiles, ExperimentSetup.table(Experiments.chosen(context, study)))
                .findings(context.title(), problem.sumOfSquares(start), notes);
    }

    /** The first values: each as its experiment has it, within its bounds. */
    private double[] start(List<Dataset> experiments) {
        free.stream()
                .filter(one -> one.experiment() >= 0
                        && experiments
                                .get(one.experiment())
                                .design()
                                .driveOf(one.setting().key())
                                .isPresent())
                .findFirst()
                .ifPresent(one -> {
                    throw new ProblemException(
                            one.place(),
                            "'" + one.id() + "' follows a column of that experiment, so it cannot be fitted.",
                            "Leave either the column or the parameter out.");
                });
        return free.stream()
                .mapToDouble(one -> {
                    Snapshot design =
                            experiments.get(Math.max(0, one.experiment())).design();
                    Setting first = design.settings()
                            .withKey(one.setting().key())
                            .map(own -> VariedParameter.asItHolds(design, own))
                            .filter(Setting::isSet)
                            .orElse(one.setting());
                    return Math.clamp(first.si(), one.low(), one.high());
                })
                .toArray();
    }

    private List<String> remarks(List<Dataset> experiments) {
        List<String> remarks = new ArrayList<>();
        VariedParameter.noteOnStart(context.design()).ifPresent(remarks::add);
        free.stream()
                .filter(one -> one.experiment() < 0 && experiments.stream().allMatch(run -> isOwn(run, one.setting())))
                .forEach(one -> remarks.add("Every experiment has its own '" + one.id()
                        + "'. To fit that of one, write "
                        + one.id() + "@"
                        + (study.getData().isEmpty() ? experiments.getFirst().name() : "1") + "."));
        if (context.text(study, "weight").equals("none")
                && experiments.stream()
                                .flatMap(run -> run.observed().stream())
                                .map(one -> one.trace().unit().dimension())
                                .distinct()
                                .count()
                        > 1) {
            remarks.add(
                    "Columns in different kinds of unit are fitted without a weight, so the largest numbers count most.");
        }
        if (!Experiments.names(context, study).isEmpty()
                && study.getData().isEmpty()
                && !context.design().measurements().isEmpty()) {
            remarks.add(
                    "The fit takes the design's experiments, and not the measurements that stand in the design itself.");
        }
        return remarks;
    }

    private FittedCurves curves(List<Dataset> experiments, int index, Estimates estimates, TrialRunner runner) {
        Engine engine = context.engine();
        Dataset experiment = experiments.get(index);
        Snapshot best = designAt(experiment, index, estimates.point());
        Optional<Result> run = experiment instanceof TimeCourse course
                ? Optional.of(engine.run(course.timed(best), Engine.DEFAULT_POINTS, runner))
                : Optional.empty();
        Output axis = experiment
                .axis()
                .orElseGet(
                        () -> new Output("time", "Time", run.orElseThrow().end().unit()));
        // A plant has too many to show them all.
        List<Output> species = context.outline().series().stream()
                .filter(one -> best.speciesOf(one.id()).isPresent()
                        && experiment.observed().stream()
                                .anyMatch(seen ->
                                        PlantParts.of(best, seen.series().id()).equals(PlantParts.of(best, one.id()))))
                .toList();
        PrimitiveIterator.OfDouble all =
                experiment.residuals(engine, best, runner).iterator();
        return new FittedCurves(
                experiment,
                experiments.size() == 1
                        ? ""
                        : index < study.getData().size() ? ", experiment " + (index + 1) : ", " + experiment.name(),
                axis,
                run,
                PredictionBands.of(
                        experiment,
                        species,
                        estimates,
                        point -> experiment.curves(engine, designAt(experiment, index, point), runner)),
                experiment.observed().stream()
                        .map(one -> DoubleStream.generate(all::nextDouble)
                                .limit(one.trace().size())
                                .toArray())
                        .toList());
    }

    private LeastSquares problem(List<Dataset> experiments, double[] start, double[] first, TrialRunner runner) {
        return new LeastSquares(
                point -> {
                    try {
                        return residuals(experiments, point, design -> design, runner);
                    } catch (ProblemException | RunException e) {
                        return Arrays.stream(first).map(any -> Double.NaN).toArray();
                    }
                },
                free.stream().mapToDouble(FreeParameter::low).toArray(),
                free.stream().mapToDouble(FreeParameter::high).toArray(),
                IntStream.range(0, start.length)
                        .mapToDouble(i -> start[i] != 0
                                ? Math.abs(start[i])
                                : free.get(i).setting().unit().asDifference().toSi(1))
                        .toArray(),
                Math.min(0.02, Math.cbrt(tolerance)),
                tolerance
                        * Math.sqrt(experiments.stream()
                                        .flatMap(experiment -> experiment.observed().stream())
                                        .flatMapToDouble(Observed::weightedValues)
                                        .map(value -> value * value)
                                        .sum()
                                + Double.MIN_NORMAL));
    }

    /** A count cannot be fitted by slopes, but doubling it shows whether the data could tell at all. */
    private String wholeNumber(
            FreeParameter one, List<Dataset> experiments, double[] start, double[] first, TrialRunner runner) {
        double other = Math.min(2 * one.setting().si(), one.high());
        double[] moved = residuals(
                experiments, start, design -> design.with(one.setting().key(), other, one.place()), runner);
        double change = IntStream.range(0, first.length)
                .mapToDouble(i -> Math.pow(moved[i] - first[i], 2))
                .sum();
        boolean matters = change
                > 1e-10
                        * experiments.stream()
                                .flatMap(experiment -> experiment.observed().stream())
                                .flatMapToDouble(Observed::weightedValues)
                                .map(value -> value * value)
                                .sum();
        return "'" + one.id() + "' "
                + (matters
                        ? "is a whole number, and was held at its value. Repeat the fit with --set for others, and compare the sums of squares."
                        : "is not identifiable: doubling it does not change the fit, so these data cannot tell its value.");
    }
}
