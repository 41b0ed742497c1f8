package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.plot.Figure;
import org.leaven.data.report.PlotLayout;
import org.leaven.data.report.Residuals;
import org.leaven.data.report.ResultFigures;
import org.leaven.data.report.ResultTables;
import org.leaven.data.report.RunPlot;
import org.leaven.engine.Engine;
import org.leaven.engine.Measured;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;

/** The run of a design as in one of its experiments, beside what was measured there. */
public final class ExperimentFindings {
    private ExperimentFindings() {}

    /** @throws ProblemException if the design has no such experiment, or its tables cannot be read */
    public static Findings of(Engine engine, ModelFile file, String name, Progress progress) {
        Experiments.Run run = Experiments.run(engine, file, name, design -> design);
        Optional<PlotLayout> saved = PlotLayout.saved(file.root());
        Snapshot design = run.design().withSeries(saved.map(PlotLayout::series).orElse(List.of()));
        Result result = engine.run(design, Engine.DEFAULT_POINTS, progress);
        PlotLayout layout = saved.orElseGet(() ->
                PlotLayout.standard(design, result, engine.outline(run.design()).series()));
        for (Measured measured : result.measurements()) {
            layout = layout.panelOf(measured.series()) < 0 ? layout.with(measured.series(), result) : layout;
        }
        RunPlot plot =
                new RunPlot(design, result, layout, Optional.empty(), Residuals.of(engine, design, result, progress));
        List<Figure> figures =
                new ArrayList<>(plot.plot("Run and residuals").stream().toList());
        result.series()
                .forEach(series ->
                        figures.add(new ResultFigures(series.output().label(), result).overTime(List.of(series))));
        return new Findings(
                design.name() + ", as in " + name,
                Stream.of(result.warnings(), run.notes(), plot.notes())
                        .flatMap(List::stream)
                        .toList(),
                List.of(ResultTables.summary(result.metrics())),
                figures,
                Findings.map("warnings", result.warnings()));
    }
}
