package org.leaven.study.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.leaven.data.Findings;
import org.leaven.data.report.HtmlReport;
import org.leaven.engine.Engine;
import org.leaven.engine.RunException;
import org.leaven.formula.Spelling;
import org.leaven.model.Design;
import org.leaven.model.Fit;
import org.leaven.model.Optimization;
import org.leaven.model.ScaleUp;
import org.leaven.model.Sensitivity;
import org.leaven.model.Study;
import org.leaven.model.Sweep;
import org.leaven.model.Uncertainty;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyPlan;
import org.leaven.study.fit.FitPlan;
import org.leaven.study.optimize.OptimizationPlan;
import org.leaven.study.scaleup.ScaleUpPlan;
import org.leaven.study.sensitivity.ElasticityPlan;
import org.leaven.study.sensitivity.SobolPlan;
import org.leaven.study.steady.SteadyPlan;
import org.leaven.study.sweep.SweepPlan;
import org.leaven.study.uncertainty.UncertaintyPlan;

/** Checks and runs the studies of a design, whether they are saved in it or not. */
public final class Studies {
    private Studies() {}

    /**
     * @param overrides applied to the design first
     * @throws ProblemException if the study is wrong
     * @throws RunException if it finds no answer
     */
    public static Findings run(
            Engine engine, ModelFile file, Study study, UnaryOperator<Snapshot> overrides, ExecutionOptions options) {
        StudyContext context = new StudyContext(engine, file, study, overrides);
        StudyPlan plan = plan(context, study);
        try {
            TrialExecutor executor = new TrialExecutor(options, () -> JournalKey.of(context, study, plan));
            return executor.warnings.addTo(plan.run(executor));
        } catch (TrialExecutor.ShardDone done) {
            return new Findings(
                    context.title(),
                    List.of(String.valueOf(done.getMessage())),
                    List.of(),
                    List.of(),
                    Findings.map("shard", options.shard(), "shards", options.shards()));
        }
    }

    /** A study's findings as a report, with the inputs that it started from. */
    public static HtmlReport report(
            Engine engine, ModelFile file, Study study, UnaryOperator<Snapshot> overrides, Findings findings) {
        StudyContext context = new StudyContext(engine, file, study, overrides);
        return new HtmlReport(context.design.name()).findings(findings).inputs(context.design, context.outline);
    }

    /** @throws ProblemException if the design has no study of that name */
    public static Study named(ModelFile file, String name) {
        List<String> names = saved(file).stream().map(Studies::title).toList();
        if (!names.contains(name)) {
            throw new ProblemException(
                    Place.of(file.name()),
                    "The design has no study " + Spelling.quote(name) + ".",
                    names.isEmpty()
                            ? "It has none at all; save one with --save or in the workbench."
                            : Spelling.remedy(name, names));
        }
        return saved(file).get(names.indexOf(name));
    }

    /** The problems of the studies that are saved in a valid design. They do not keep the design from running. */
    public static List<Problem> check(Engine engine, ModelFile file) {
        List<Problem> problems = new ArrayList<>();
        for (Study study : saved(file)) {
            try {
                plan(new StudyContext(engine, file, study, design -> design), study);
            } catch (ProblemException e) {
                problems.addAll(e.problems());
            }
        }
        return problems;
    }

    public static List<Study> saved(ModelFile file) {
        return file.root() instanceof Design design ? List.copyOf(design.getStudies()) : List.of();
    }

    /** A study's name, or else its kind. */
    public static String title(Study study) {
        return Objects.requireNonNullElse(study.getName(), Declaration.detail(study.eClass(), "label"));
    }

    private static StudyPlan plan(StudyContext context, Study study) {
        return switch (study) {
            case Sweep sweep -> new SweepPlan(context, sweep);
            case Optimization optimization -> new OptimizationPlan(context, optimization);
            case Sensitivity local
            when context.text(local, "method").equals("local") -> new ElasticityPlan(context, local);
            case Sensitivity sobol -> new SobolPlan(context, sobol);
            case Uncertainty uncertainty -> new UncertaintyPlan(context, uncertainty);
            case Fit fit -> new FitPlan(context, fit);
            case ScaleUp scaleUp -> new ScaleUpPlan(context, scaleUp);
            default -> new SteadyPlan(context);
        };
    }
}
