package org.leaven.data.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Measured;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Snapshot;

/** A run in the panels of a layout, with its events, measurements and residuals, and notes on what could not be shown. */
public final class RunPlot {
    private static final int COLOURS = 7;
    private static final int MOST_MARKERS = 3000;

    private final Snapshot design;
    private final Result result;
    private final Optional<Result> previous;
    private final List<Measured> residuals;
    private final Unit time;
    private final List<LinePlot> panels = new ArrayList<>();
    private final List<Integer> entries = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Integer> colours = new HashMap<>();

    /** The series that share a vertical axis. */
    private record Axis(Unit unit, List<Series> series) {}

    public RunPlot(Snapshot design, Result result, PlotLayout layout) {
        this(design, result, layout, Optional.empty(), List.of());
    }

    /**
     * @param previous an earlier run, which is drawn in grey
     * @param residuals measured less simulated; each panel that has some gets a panel of them below it
     */
    public RunPlot(
            Snapshot design, Result result, PlotLayout layout, Optional<Result> previous, List<Measured> residuals) {
        this.design = design;
        this.result = result;
        this.previous = previous;
        this.residuals = residuals;
        time = result.end().unit();
        layout.series().forEach(id -> colours.put(id, colours.size()));
        for (int i = 0; i < layout.panels().size(); i++) {
            add(layout.panels().get(i), i);
        }
        note(
                "The design has no series ",
                layout.series().stream()
                        .filter(id -> result.findSeries(id).isEmpty())
                        .map(Spelling::quote),
                ", which its plots name.");
        note(
                "Measured, but in no panel: ",
                result.measurements().stream().map(Measured::series).filter(id -> layout.panelOf(id) < 0),
                ".");
        note(
                "At most 1000 evenly picked points are plotted of: ",
                result.measurements().stream()
                        .filter(one -> one.times().length > MOST_MARKERS)
                        .map(Measured::series),
                ".");
        note(
                "No error bars, since no deviation is known: ",
                result.measurements().stream()
                        .filter(one -> one.deviations().length == 0)
                        .map(Measured::series)
                        .filter(id -> layout.panelOf(id) >= 0),
                ".");
    }

    private void note(String start, Stream<String> names, String end) {
        String all = names.distinct().collect(Collectors.joining(", "));
        if (!all.isEmpty()) {
            notes.add(start + all + end);
        }
    }

    /** Empty if the layout has no series of this run. */
    public Optional<LinePlot> plot(String title) {
        return panels.isEmpty()
                ? Optional.empty()
                : Optional.of(LinePlot.stacked(title, panels).withEvents(ResultFigures.events(result, time)));
    }

    /** For each panel of the plot, the one of the layout that it shows; -1 for one of residuals. */
    public List<Integer> entries() {
        return List.copyOf(entries);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** A second kind of unit takes the axis on the right, and further ones go on in a panel below. */
    private void add(PlotLayout.Entry entry, int index) {
        List<Axis> axes = axes(entry);
        for (int i = 0; i < axes.size(); i += 2) {
            List<Axis> pair = axes.subList(i, Math.min(axes.size(), i + 2));
            LinePlot panel = panel(pair, this::curves, "").withLog(false, entry.log());
            panels.add(panel);
            entries.add(index);
            if (entry.log()) {
                note(
                        "A logarithmic axis leaves out zero and below: ",
                        panel.all().stream()
                                .filter(curve -> !curve.label().isEmpty()
                                        && Arrays.stream(curve.y()).anyMatch(y -> y <= 0))
                                .map(Curve::label),
                        ".");
            }
            List<Axis> measured =
                    pair.stream().filter(axis -> !residuals(axis).isEmpty()).toList();
            if (!measured.isEmpty()) {
                panels.add(panel(measured, this::residuals, "Measured less simulated"));
                entries.add(-1);
            }
        }
    }

    private List<Axis> axes(PlotLayout.Entry entry) {
        List<Series> all = entry.series().stream()
                .distinct()
                .flatMap(id -> result.findSeries(id).stream())
                .toList();
        List<Axis> axes = new ArrayList<>();
        chosenUnit(entry, all).ifPresent(unit -> axes.add(new Axis(unit, new ArrayList<>())));
        for (Series series : all) {
            axes.stream()
                    .filter(axis ->
                            AxisUnit.of(design, series.output(), axis.unit).isPresent())
                    .findFirst()
                    .ifPresentOrElse(
                            axis -> axis.series.add(series),
                            () -> axes.add(new Axis(series.output().unit(), new ArrayList<>(List.of(series)))));
        }
        return axes;
    }

    private Optional<Unit> chosenUnit(PlotLayout.Entry entry, List<Series> all) {
        if (entry.unit().isEmpty() || all.isEmpty()) {
            return Optional.empty();
        }
        String refusal = all.getFirst().output().label() + " cannot be shown in " + Spelling.quote(entry.unit())
                + ", and keeps its own unit.";
        try {
            Unit unit = Unit.parse(entry.unit());
            if (all.stream()
                    .anyMatch(
                            series -> AxisUnit.of(design, series.output(), unit).isPresent())) {
                return Optional.of(unit);
            }
            notes.add(refusal);
        } catch (InputException e) {
            notes.add(refusal + " " + e.reason());
        }
        return Optional.empty();
    }

    private LinePlot panel(List<Axis> axes, Function<Axis, List<Curve>> curves, String quantity) {
        Function<Axis, String> label = axis -> quantity.isEmpty()
                ? ResultFigures.axisLabel(
                        axis.series.stream().map(Series::output).toList(), axis.unit)
                : Output.heading(quantity, axis.unit);
        boolean two = axes.size() > 1;
        return new LinePlot(
                "",
                Output.heading("Time", time),
                label.apply(axes.getFirst()),
                curves.apply(axes.getFirst()),
                two ? label.apply(axes.getLast()) : "",
                two ? curves.apply(axes.getLast()) : List.of(),
                false,
                false);
    }

    private int colour(Series series) {
        return colours.getOrDefault(series.output().id(), 0);
    }

    private List<Curve> curves(Axis axis) {
        List<Curve> curves = new ArrayList<>();
        previous.ifPresent(before -> axis.series.stream()
                .flatMap(series -> before.findSeries(series.output().id()).stream()
                        .filter(old -> old.output()
                                .unit()
                                .dimension()
                                .equals(series.output().unit().dimension())))
                .forEach(old -> curves.add(new Curve(
                        "",
                        ResultFigures.in(time, before.times()),
                        unit(old, axis).values(old.values()),
                        Curve.Style.FADED,
                        0))));
        for (Series series : axis.series) {
            String label = series.output().label();
            curves.add(new Curve(
                    label,
                    ResultFigures.in(time, result.times()),
                    unit(series, axis).values(series.values()),
                    axis.series.indexOf(series) < COLOURS ? Curve.Style.LINE : Curve.Style.DASHED,
                    colour(series)));
            of(series, result.measurements())
                    .forEach(one -> curves.add(markers(
                            label + ", measured",
                            series,
                            axis,
                            one,
                            unit(series, axis).values(one.values()))));
        }
        return curves;
    }

    private List<Curve> residuals(Axis axis) {
        List<Curve> curves = new ArrayList<>();
        for (Series series : axis.series) {
            of(series, residuals)
                    .forEach(one -> curves.add(markers(
                            series.output().label() + ", residual",
                            series,
                            axis,
                            one,
                            unit(series, axis).differences(one.values()))));
        }
        if (!curves.isEmpty()) {
            curves.addFirst(new Curve("", new double[] {0, result.end().value()}, new double[2], Curve.Style.FADED, 0));
        }
        return curves;
    }

    private static Stream<Measured> of(Series series, List<Measured> all) {
        return all.stream().filter(one -> one.series().equals(series.output().id()));
    }

    private Curve markers(String label, Series series, Axis axis, Measured measured, double[] values) {
        Curve curve = new Curve(
                label,
                ResultFigures.in(time, measured.times()),
                values,
                Curve.Style.MARKERS,
                colour(series),
                unit(series, axis).differences(measured.deviations()));
        return values.length > MOST_MARKERS ? curve.thinned() : curve;
    }

    private AxisUnit unit(Series series, Axis axis) {
        return AxisUnit.of(design, series.output(), axis.unit).orElseThrow();
    }
}
