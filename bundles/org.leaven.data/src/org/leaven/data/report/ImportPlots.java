package org.leaven.data.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.read.Import;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.Trace;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** Plots what an import would give a design: one plot for each series or parameter. */
public final class ImportPlots {
    private final Snapshot design;
    private final Outline outline;
    private final Map<String, List<Named>> traces = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private record Named(String label, Trace trace) {}

    public ImportPlots(Snapshot design, Outline outline) {
        this.design = design;
        this.outline = outline;
    }

    /**
     * @param label of the experiment, where there are several; or empty
     * @throws ProblemException if a column that is used cannot be read
     */
    public void add(String label, LabTable table) {
        Map<String, List<LabColumn>> pooled = new LinkedHashMap<>();
        for (LabColumn column : table.columns().stream()
                .filter(one -> one.filled() > 0 || one.ambiguity().isPresent())
                .toList()) {
            Optional<Setting> setting =
                    table.use(column).filter(design.settings()::knows).map(design.settings()::get);
            Optional<Output> series = Import.seriesOf(table, column, design, outline);
            String name = (label + " " + column.name()).strip();
            if (setting.isPresent()) {
                keep(
                        setting.get().id(),
                        new Named(name, table.trace(column, setting.get().measure())));
            } else if (series.isPresent()) {
                keep(
                        series.get().label(),
                        new Named(name, table.trace(column, Import.measureOf(design, series.get()))));
                pooled.computeIfAbsent(series.get().id(), id -> new ArrayList<>())
                        .add(column);
            }
        }
        pooled.forEach((series, columns) -> notes.addAll(Import.pooling(table, series, columns)));
        notes.addAll(table.notes());
    }

    private void keep(String title, Named one) {
        traces.computeIfAbsent(title, any -> new ArrayList<>()).add(one);
    }

    /** How the tables were read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<Figure> figures() {
        Unit time = design.settings().get("operation.duration").unit();
        List<Figure> figures = new ArrayList<>();
        traces.forEach((title, all) -> {
            Unit unit = all.getFirst().trace.unit();
            figures.add(new LinePlot(
                    title,
                    Output.heading("Time", time),
                    Output.heading(title, unit),
                    IntStream.range(0, all.size())
                            .mapToObj(i -> new Curve(
                                            all.get(i).label,
                                            ResultFigures.in(
                                                    time, all.get(i).trace.times()),
                                            ResultFigures.in(
                                                    unit, all.get(i).trace.values()),
                                            Curve.Style.MARKERS,
                                            i)
                                    .thinned())
                            .toList()));
        });
        return figures;
    }
}
