package org.leaven.data.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.leaven.data.Table;
import org.leaven.data.plot.Band;
import org.leaven.data.plot.BarPlot;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.HeatMap;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Profile;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.engine.reactor.Axis;
import org.leaven.formula.units.Unit;

/** A run as CSV tables. Each column heading ends in its unit. */
public final class ResultTables {
    private ResultTables() {}

    public static Csv series(Result result) {
        Unit time = result.end().unit();
        List<String> headings = new ArrayList<>(List.of(Output.heading("time", time)));
        result.series().forEach(series -> headings.add(heading(series.output())));
        Csv csv = new Csv().row(headings);
        for (int i = 0; i < result.times().length; i++) {
            List<Double> row = new ArrayList<>(List.of(time.fromSi(result.times()[i])));
            for (Series series : result.series()) {
                row.add(series.output().unit().fromSi(series.values()[i]));
            }
            csv.row(row);
        }
        return csv;
    }

    /** One row for each time and cell. */
    public static Csv profile(Result result, Profile profile) {
        Unit time = result.end().unit();
        List<String> headings = new ArrayList<>(List.of(Output.heading("time", time)));
        profile.axes()
                .forEach(axis -> headings.add(Output.heading(axis.label().toLowerCase(Locale.ROOT), axis.unit())));
        headings.add(heading(profile.output()));
        Csv csv = new Csv().row(headings);
        for (int i = 0; i < result.times().length; i++) {
            for (int cell = 0; cell < profile.values()[i].length; cell++) {
                List<Double> row = new ArrayList<>(List.of(time.fromSi(result.times()[i])));
                int rest = cell;
                for (Axis axis : profile.axes()) {
                    row.add(axis.unit().fromSi(axis.positions()[rest % axis.positions().length]));
                    rest /= axis.positions().length;
                }
                row.add(profile.output().unit().fromSi(profile.values()[i][cell]));
                csv.row(row);
            }
        }
        return csv;
    }

    public static Csv metrics(String design, Result result) {
        Csv csv = new Csv().row(List.of("design", "metric", "label", "value", "unit"));
        for (Metric metric : result.metrics().values()) {
            csv.row(List.of(
                    design,
                    metric.id(),
                    metric.label(),
                    metric.quantity().value(),
                    metric.quantity().unit().symbol()));
        }
        return csv;
    }

    /** Every metric for people to read, with the totals last. */
    public static Table summary(Map<String, Metric> metrics) {
        return new Table(
                "Metrics",
                List.of("Metric", "Value", "Unit", "Id"),
                metrics.values().stream()
                        .sorted(Comparator.comparing(Metric::isTotal))
                        .map(metric -> List.<Object>of(
                                metric.label(),
                                metric.quantity().value(),
                                metric.quantity().unit().symbol(),
                                metric.id()))
                        .toList());
    }

    /** The numbers behind a figure, one row for each point. */
    public static Csv of(Figure figure) {
        Csv csv = new Csv();
        switch (figure) {
            case LinePlot plot -> addPoints(csv, plot);
            case HeatMap map -> {
                csv.row(List.of(map.xLabel(), map.yLabel(), map.valueLabel()));
                for (int i = 0; i < map.values().length; i++) {
                    csv.row(List.of(map.x()[i % map.x().length], map.y()[i / map.x().length], map.values()[i]));
                }
            }
            case BarPlot plot -> {
                csv.row(List.of("bar", plot.xLabel(), "low", "high"));
                plot.bars().forEach(bar -> csv.row(List.of(bar.label(), bar.value(), bar.low(), bar.high())));
            }
        }
        return csv;
    }

    private static String heading(Output output) {
        return Output.heading(output.id(), output.unit());
    }

    private static void addPoints(Csv csv, LinePlot plot) {
        boolean bars = plot.panels().stream()
                .flatMap(panel -> panel.all().stream())
                .anyMatch(curve -> curve.deviations().length > 0);
        Consumer<List<Object>> row = cells -> csv.row(cells.subList(0, bars ? 5 : 4));
        row.accept(List.of("curve", plot.xLabel(), "value", "axis", "deviation"));
        for (LinePlot panel : plot.panels()) {
            for (Curve curve : panel.all()) {
                String axis = panel.second().contains(curve) ? panel.secondLabel() : panel.yLabel();
                for (int i = 0; i < curve.x().length && curve.style() != Curve.Style.FADED; i++) {
                    row.accept(List.of(
                            curve.label(),
                            curve.x()[i],
                            curve.y()[i],
                            axis,
                            i < curve.deviations().length ? curve.deviations()[i] : Double.NaN));
                }
            }
            for (Band band : panel.bands()) {
                IntStream.range(0, band.x().length)
                        .forEach(i -> row.accept(
                                List.of(band.label() + ", low", band.x()[i], band.low()[i], panel.yLabel(), "")));
                IntStream.range(0, band.x().length)
                        .forEach(i -> row.accept(
                                List.of(band.label() + ", high", band.x()[i], band.high()[i], panel.yLabel(), "")));
            }
        }
        plot.events().forEach(event -> row.accept(List.of(event.label(), event.x(), "", "Event", "")));
    }
}
