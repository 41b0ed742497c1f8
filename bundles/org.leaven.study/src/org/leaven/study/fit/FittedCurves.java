package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.leaven.data.Findings;
import org.leaven.data.plot.Band;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.EventMark;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.read.Trace;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Output;
import org.leaven.engine.Result;
import org.leaven.formula.units.Unit;

/**
 * One experiment at the estimates: its curves with their bands, and its residuals.
 *
 * @param suffix what tells it from other experiments in a title
 * @param run which shows both sides of each jump; empty for steady states
 * @param residuals of each of its observed series
 */
record FittedCurves(
        Dataset dataset,
        String suffix,
        Output axis,
        Optional<Result> run,
        List<PredictionBands.Band> bands,
        List<double[]> residuals) {
    /** Residuals below this share of the measurements are the solver's, and have no pattern worth a word. */
    private static final double EXACT = 1e-4;

    private static final int GREY = 6;

    /** The measured series and their residuals, one above the other. */
    LinePlot overview() {
        List<LinePlot> panels = new ArrayList<>(ofMeasured(true));
        List<Curve> scatter = new ArrayList<>(residualCurves(axis.unit(), 0, ", residual"));
        double[] grid = ResultFigures.in(axis.unit(), dataset.grid());
        scatter.addFirst(
                new Curve("", new double[] {grid[0], grid[grid.length - 1]}, new double[2], Curve.Style.FADED, 0));
        panels.add(new LinePlot("", "", "Measured less fitted (weighted)", scatter));
        return LinePlot.stacked("Fit and residuals" + suffix, panels);
    }

    /**
     * One for each measured series.
     *
     * @param stacked whether they are to be panels, each named in its legend and with the colour of its residuals
     */
    List<LinePlot> ofMeasured(boolean stacked) {
        List<LinePlot> figures = new ArrayList<>();
        for (int i = 0; i < dataset.observed().size(); i++) {
            Observed one = dataset.observed().get(i);
            Trace trace = one.trace();
            int colour = stacked ? i : 0;
            String label = one.series().label();
            Curve fitted = fitted(stacked ? label : "fitted", bands.get(i), trace.unit(), colour);
            Curve measured = curve(
                            stacked ? label + ", measured" : "measured",
                            dataset.positions(one),
                            trace.unit(),
                            trace.values(),
                            Curve.Style.MARKERS,
                            stacked ? i : 1)
                    .withDeviations(ResultFigures.in(trace.unit().asDifference(), one.deviations()))
                    .thinned();
            figures.add(new LinePlot(
                            trace.name() + suffix,
                            axis.heading(),
                            Output.heading(label, trace.unit()),
                            stacked ? List.of(fitted, measured) : List.of(measured, fitted))
                    .withBands(bands(bands.get(i), trace.unit(), colour, !stacked || i == 0))
                    .withEvents(events()));
        }
        return figures;
    }

    private List<EventMark> events() {
        return run.map(result -> ResultFigures.events(result, axis.unit())).orElse(List.of());
    }

    /** One for each species that is only predicted. */
    List<Figure> ofPredicted() {
        return bands.stream()
                .skip(dataset.observed().size())
                .<Figure>map(band -> new LinePlot(
                                band.series().id() + ", predicted" + suffix,
                                axis.heading(),
                                band.series().heading(),
                                List.of(fitted("fitted", band, band.series().unit(), 0)))
                        .withBands(bands(band, band.series().unit(), 0, true))
                        .withEvents(events()))
                .toList();
    }

    private Curve fitted(String label, PredictionBands.Band band, Unit unit, int colour) {
        return run.flatMap(result -> result.findSeries(band.series().id())
                        .map(series -> curve(label, result.times(), unit, series.values(), Curve.Style.LINE, colour)))
                .orElseGet(() -> curve(label, band.positions(), unit, band.fitted(), Curve.Style.LINE, colour));
    }

    private List<Band> bands(PredictionBands.Band band, Unit unit, int colour, boolean named) {
        List<Band> shaded = new ArrayList<>();
        if (band.measurementWidth().length > 0) {
            shaded.add(shaded(named ? "95 % for a measurement" : "", band, band.measurementWidth(), unit, GREY));
        }
        shaded.add(shaded(named ? "95 % for the curve" : "", band, band.curveWidth(), unit, colour));
        return shaded;
    }

    private Band shaded(String label, PredictionBands.Band band, double[] widths, Unit unit, int colour) {
        return new Band(
                label,
                ResultFigures.in(axis.unit(), band.positions()),
                ResultFigures.in(unit, edge(band, widths, -1)),
                ResultFigures.in(unit, edge(band, widths, 1)),
                colour);
    }

    private static double[] edge(PredictionBands.Band band, double[] widths, int side) {
        return IntStream.range(0, widths.length)
                .mapToDouble(i -> band.fitted()[i] + side * widths[i])
                .toArray();
    }

    private Curve curve(String label, double[] positions, Unit unit, double[] values, Curve.Style style, int colour) {
        return new Curve(
                label, ResultFigures.in(axis.unit(), positions), ResultFigures.in(unit, values), style, colour);
    }

    /** @param unit of the axis, which several experiments share */
    List<Curve> residualCurves(Unit unit, int firstColour, String afterName) {
        return IntStream.range(0, residuals.size())
                .mapToObj(i -> {
                    Observed one = dataset.observed().get(i);
                    return new Curve(
                                    one.trace().name() + afterName,
                                    ResultFigures.in(unit, dataset.positions(one)),
                                    residuals.get(i),
                                    Curve.Style.MARKERS,
                                    firstColour + i)
                            .thinned();
                })
                .toList();
    }

    /** For each series whose residuals are not random, what shows that. */
    List<String> patterns() {
        List<String> found = new ArrayList<>();
        for (int i = 0; i < residuals.size(); i++) {
            Observed one = dataset.observed().get(i);
            double[] own = residuals.get(i);
            double[] positions = dataset.positions(one);
            double noise = EXACT * one.weightedValues().map(Math::abs).max().orElse(0);
            double[] ordered = IntStream.range(0, own.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> positions[k]))
                    .mapToDouble(k -> own[k])
                    .filter(value -> Math.abs(value) > noise)
                    .toArray();
            ResidualPattern.of(ordered)
                    .ifPresent(pattern -> found.add("for '" + one.trace().name() + "'" + suffix + " " + pattern));
        }
        return found;
    }

    /** The bands for programs, in the units of the series. */
    List<Map<String, Object>> data() {
        return bands.stream()
                .map(band -> {
                    Unit unit = band.series().unit();
                    Function<double[], List<Double>> shown = values -> Arrays.stream(ResultFigures.in(unit, values))
                            .boxed()
                            .toList();
                    return Findings.map(
                            "experiment",
                            dataset.name(),
                            "series",
                            band.series().id(),
                            "unit",
                            unit.symbol(),
                            "against",
                            Findings.map(
                                    "id",
                                    axis.id(),
                                    "unit",
                                    axis.unit().symbol(),
                                    "values",
                                    Arrays.stream(ResultFigures.in(axis.unit(), band.positions()))
                                            .boxed()
                                            .toList()),
                            "fitted",
                            shown.apply(band.fitted()),
                            "low",
                            shown.apply(edge(band, band.curveWidth(), -1)),
                            "high",
                            shown.apply(edge(band, band.curveWidth(), 1)),
                            "measurementLow",
                            shown.apply(edge(band, band.measurementWidth(), -1)),
                            "measurementHigh",
                            shown.apply(edge(band, band.measurementWidth(), 1)));
                })
                .toList();
    }
}
