package org.leaven.study.execution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.leaven.data.Findings;
import org.leaven.data.report.HtmlReport;
import org.leaven.engine.Contribution;
import org.leaven.engine.Engine;
import org.leaven.engine.RunException;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.ContributedStudy;
import org.leaven.model.Design;
import org.leaven.model.Study;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyKind;
import org.leaven.study.StudyPlan;
import org.leaven.study.fit.Experiments;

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
        Contribution kind = StudyKinds.of(context);
        StudyPlan plan = plan(kind, context);
        TrialExecutor executor = new TrialExecutor(options, () -> JournalKey.of(context, kind, plan));
        return kind.call(() -> {
            try {
                return executor.warnings.addTo(plan.run(executor));
            } catch (TrialExecutor.ShardDone done) {
                return new Findings(
                        context.title(),
                        List.of(String.valueOf(done.getMessage())),
                        List.of(),
                        List.of(),
                        Findings.map("shard", options.shard(), "shards", options.shards()));
            }
        });
    }

    private static StudyPlan plan(Contribution kind, StudyContext context) {
        if (context.study() instanceof ContributedStudy study) {
            study.eClass().getEAllAttributes().forEach(attribute -> {
                if (attribute.isRequired()) {
                    context.required(study, attribute.getName());
                } else {
                    context.text(study, attribute.getName());
                }
            });
        }
        return kind.call(() -> kind.create(StudyKind.class).plan(context));
    }

    /** A study's findings as a report, with the inputs that it started from. */
    public static HtmlReport report(
            Engine engine, ModelFile file, Study study, UnaryOperator<Snapshot> overrides, Findings findings) {
        return new StudyReport(new StudyContext(engine, file, study, overrides), findings).report();
    }

    /** @throws ProblemException if the design has no study of that name */
    public static Study named(ModelFile file, String name) {
        List<String> names = saved(file).stream().map(StudyContext::titleOf).toList();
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

    /** The problems of the studies and experiments that are saved in a valid design. They do not keep the design from running. */
    public static List<Problem> check(Engine engine, ModelFile file) {
        List<Problem> problems = new ArrayList<>(Experiments.check(engine, file, false));
        for (Study study : saved(file)) {
            try {
                StudyContext context = new StudyContext(engine, file, study, design -> design);
                plan(StudyKinds.of(context), context);
            } catch (ProblemException e) {
                problems.addAll(e.problems());
            } catch (InputException e) {
                problems.add(new Problem(file.place(study), e.reason(), e.remedy()));
            } catch (RunException e) {
                problems.add(new Problem(file.place(study), String.valueOf(e.getMessage()), ""));
            }
        }
        return problems;
    }

    public static List<Study> saved(ModelFile file) {
        return file.root() instanceof Design design ? List.copyOf(design.getStudies()) : List.of();
    }
}
