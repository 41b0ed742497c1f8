package org.leaven.data.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.read.ColumnUse;
import org.leaven.data.read.Import;
import org.leaven.data.read.ImportPlan;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.Trace;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Measure;
import org.leaven.model.snapshot.Snapshot;

/** Plots what an import would give a design: one plot for each series or parameter. */
public final class ImportPlots {
    private final Snapshot design;
    private final Outline outline;
    private final Map<String, List<Named>> traces = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private boolean byRow;
    private boolean measures;

    private record Named(String label, Trace trace) {}

    public ImportPlots(Snapshot design, Outline outline) {
        this.design = design;
        this.outline = outline;
    }

    /**
     * Adds a table that an experiment or a fit would read.
     *
     * @param label of the experiment, where there are several; or empty
     * @throws ProblemException if a column that is used cannot be read
     */
    public void add(String label, LabTable table, ColumnUse.Purpose purpose) {
        Map<String, List<LabColumn>> pooled = new LinkedHashMap<>();
        List<LabColumn> unmatched = new ArrayList<>();
        byRow = purpose == ColumnUse.Purpose.STEADY_STATES;
        for (LabColumn column : table.columns().stream()
                .filter(one -> one.filled() > 0 || one.ambiguity().isPresent())
                .toList()) {
            ColumnUse use = ColumnUse.of(table, column, design, outline, purpose);
            if (use.isUsed()) {
                Measure measure = use.measure(design);
                keep(
                        label,
                        use,
                        byRow
                                ? table.byRow(column, measure)
                                : use.series().isPresent()
                                        ? table.trace(column, measure)
                                        : table.wholeTrace(column, measure));
                use.series()
                        .ifPresent(series -> pooled.computeIfAbsent(series.id(), id -> new ArrayList<>())
                                .add(column));
            } else if (use.kind() == ColumnUse.Kind.UNMATCHED) {
                unmatched.add(column);
            }
        }
        pooled.values().stream()
                .flatMap(List::stream)
                .forEach(column -> ColumnUse.deviationsOf(table, column).ifPresent(found -> {
                    unmatched.remove(found);
                    notes.add("'" + found.name() + "' gives the error bars of '" + column.name() + "'.");
                }));
        if (!unmatched.isEmpty()) {
            notes.add("Left out, since the design has nothing of such a name: "
                    + unmatched.stream().limit(8).map(LabColumn::name).collect(Collectors.joining(", "))
                    + (unmatched.size() > 8 ? " and more." : "."));
        }
        pooled.forEach((series, columns) -> notes.addAll(Import.pooling(table, series, columns)));
        notes.addAll(table.notes());
    }

    /** Adds a table whose values would be copied into the design. */
    public void add(ImportPlan plan, LabTable table) {
        plan.traces().forEach((use, trace) -> keep("", use, trace));
        notes.addAll(table.notes());
    }

    private void keep(String label, ColumnUse use, Trace trace) {
        String title = use.series()
                .map(Output::label)
                .or(() -> use.setting().map(one -> one.id() + ", an input"))
                .orElse("Sample volume");
        measures |= use.series().isPresent();
        traces.computeIfAbsent(title, any -> new ArrayList<>())
                .add(new Named((label + " " + use.column().name()).strip(), trace));
    }

    /** Whether any column has measurements of a series. */
    public boolean hasMeasurements() {
        return measures;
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
                    byRow ? "Row" : Output.heading("Time", time),
                    Output.heading(title, unit),
                    IntStream.range(0, all.size())
                            .mapToObj(i -> new Curve(
                                            all.get(i).label,
                                            byRow
                                                    ? Arrays.stream(all.get(i)
                                                                    .trace
                                                                    .rows())
                                                            .mapToDouble(row -> row + 1)
                                                            .toArray()
                                                    : ResultFigures.in(
                                                            time,
                                                            all.get(i).trace.times()),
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
