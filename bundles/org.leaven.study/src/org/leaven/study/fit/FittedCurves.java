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
import org.leaven.data.plot.Curve;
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

    /** One for each measured series. */
    List<Figure> ofMeasured() {
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < dataset.observed().size(); i++) {
            Observed one = dataset.observed().get(i);
            Trace trace = one.trace();
            List<Curve> curves = new ArrayList<>(List.of(
                    curve("measured", dataset.positions(one), trace.unit(), trace.values(), Curve.Style.MARKERS, 1)
                            .thinned()));
            curves.addAll(curves(bands.get(i), trace.unit()));
            figures.add(new LinePlot(
                    trace.name() + suffix,
                    axis.heading(),
                    Output.heading(one.series().label(), trace.unit()),
                    curves));
        }
        return figures;
    }

    /** One for each species that is only predicted. */
    List<Figure> ofPredicted() {
        return bands.stream()
                .skip(dataset.observed().size())
                .<Figure>map(band -> new LinePlot(
                        band.series().id() + ", predicted" + suffix,
                        axis.heading(),
                        band.series().heading(),
                        curves(band, band.series().unit())))
                .toList();
    }

    private List<Curve> curves(PredictionBands.Band band, Unit unit) {
        List<Curve> curves = new ArrayList<>(List.of(run.flatMap(result -> result.findSeries(
                                band.series().id())
                        .map(series -> curve("fitted", result.times(), unit, series.values(), Curve.Style.LINE, 0)))
                .orElseGet(() -> curve("fitted", band.positions(), unit, band.fitted(), Curve.Style.LINE, 0))));
        for (int side : new int[] {-1, 1}) {
            curves.add(curve(
                    side < 0 ? "95 % for the curve" : "",
                    band.positions(),
                    unit,
                    edge(band, band.curveWidth(), side),
                    Curve.Style.DASHED,
                    0));
            if (band.measurementWidth().length > 0) {
                curves.add(curve(
                        side < 0 ? "95 % for a measurement" : "",
                        band.positions(),
                        unit,
                        edge(band, band.measurementWidth(), side),
                        Curve.Style.DASHED,
                        6));
            }
        }
        return curves;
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
    List<Curve> residualCurves(Unit unit, int firstColour) {
        return IntStream.range(0, residuals.size())
                .mapToObj(i -> {
                    Observed one = dataset.observed().get(i);
                    return new Curve(
                                    one.trace().name() + suffix,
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
