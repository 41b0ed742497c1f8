package org.leaven.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.leaven.data.Findings;
import org.leaven.data.HtmlReport;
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

/** Checks and runs the studies of a design, whether they are saved in it or not. */
public final class Studies {
    private Studies() {}

    /**
     * @param overrides applied to the design first
     * @throws ProblemException if the study is wrong
     * @throws RunException if it finds no answer
     */
    public static Findings run(
            Engine engine, ModelFile file, Study study, UnaryOperator<Snapshot> overrides, Computing computing) {
        Subject subject = new Subject(engine, file, study, overrides);
        Plan plan = plan(subject, study);
        try {
            Batch batch = new Batch(computing, () -> JournalKey.of(subject, study, plan));
            return batch.warnings.addTo(plan.run(batch));
        } catch (Batch.ShardDone done) {
            return new Findings(
                    subject.title(),
                    List.of(String.valueOf(done.getMessage())),
                    List.of(),
                    List.of(),
                    Findings.map("shard", computing.shard(), "shards", computing.shards()));
        }
    }

    /** A study's findings as a report, with the inputs that it started from. */
    public static HtmlReport report(
            Engine engine, ModelFile file, Study study, UnaryOperator<Snapshot> overrides, Findings findings) {
        Subject subject = new Subject(engine, file, study, overrides);
        return new HtmlReport(subject.design.name()).findings(findings).inputs(subject.design, subject.outline);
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
                plan(new Subject(engine, file, study, design -> design), study);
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

    private static Plan plan(Subject subject, Study study) {
        return switch (study) {
            case Sweep sweep -> new SweepPlan(subject, sweep);
            case Optimization optimization -> new OptimizationPlan(subject, optimization);
            case Sensitivity local
            when subject.text(local, "method").equals("local") -> new ElasticityPlan(subject, local);
            case Sensitivity sobol -> new SobolPlan(subject, sobol);
            case Uncertainty uncertainty -> new UncertaintyPlan(subject, uncertainty);
            case Fit fit -> new FitPlan(subject, fit);
            case ScaleUp scaleUp -> new ScaleUpPlan(subject, scaleUp);
            default -> new SteadyPlan(subject);
        };
    }
}
