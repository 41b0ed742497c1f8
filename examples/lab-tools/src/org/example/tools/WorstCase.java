package org.example.tools;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.engine.Output;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Study;
import org.leaven.model.Variation;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyKind;
import org.leaven.study.StudyPlan;
import org.leaven.study.Trial;

/** Runs every corner of a box around some parameters. */
public final class WorstCase implements StudyKind {
    @Override
    public StudyPlan plan(StudyContext context) {
        Study study = context.study();
        Output metric =
                context.metric(context.metrics(context.outline()), context.required(study, "metric"), study, "metric");
        double deviation = context.quantity(study, "deviation").si();
        List<Setting> varied = study.eContents().stream()
                .filter(Variation.class::isInstance)
                .map(one -> context.at(
                        one, "parameter", () -> context.design().settings().get(context.required(one, "parameter"))))
                .toList();
        if (varied.isEmpty() || varied.size() > 16) {
            throw context.refuse(study, "", "The study varies " + varied.size() + " parameters.", "Vary 1 to 16.");
        }
        return runner -> {
            List<Trial> corners = runner.run(1 << varied.size(), corner -> {
                Snapshot design = context.design();
                for (int i = 0; i < varied.size(); i++) {
                    double factor = (corner >> i & 1) == 0 ? 1 - deviation : 1 + deviation;
                    design = design.with(
                            varied.get(i).key(),
                            factor * varied.get(i).si(),
                            varied.get(i).place());
                }
                return StudyContext.values(context.evaluate(design, runner), List.of(metric));
            });
            return findings(context.title(), metric, corners);
        };
    }

    private static Findings findings(String title, Output metric, List<Trial> corners) {
        DoubleSummaryStatistics values =
                corners.stream().mapToDouble(corner -> corner.value(0)).summaryStatistics();
        Quantity lowest = new Quantity(values.getMin(), metric.unit());
        Quantity highest = new Quantity(values.getMax(), metric.unit());
        Table table = new Table(
                "Extremes",
                List.of("metric", "lowest", "highest", "unit"),
                List.of(List.of(
                        metric.id(),
                        lowest.value(),
                        highest.value(),
                        metric.unit().symbol())));
        List<String> notes = Trial.failures(corners, "and leave the extremes unknown").stream()
                .toList();
        return new Findings(
                title,
                notes,
                List.of(table),
                List.of(),
                Findings.map("lowest", lowest, "highest", highest, "warnings", notes));
    }
}
