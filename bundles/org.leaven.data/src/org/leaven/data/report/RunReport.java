package org.leaven.data.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.data.Table;
import org.leaven.data.flowsheet.PlantGraph;
import org.leaven.data.flowsheet.StreamValues;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Engine;
import org.leaven.engine.Metric;
import org.leaven.engine.Outline;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Design;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.OrganismSpec;
import org.leaven.model.snapshot.Snapshot;

/** The report of one run: a summary, the reactor and the design's plots, and then everything else. */
public final class RunReport {
    private static final int MOST_DESCRIBED = 4;
    private static final int MOST_KEY_FIGURES = 12;

    private RunReport() {}

    /** Runs a design with the series that its plots name, and reports that. */
    public static HtmlReport of(Engine engine, EObject root, Snapshot design, Progress progress) {
        List<String> plotted = PlotLayout.saved(root).map(PlotLayout::series).orElse(List.of());
        return of(
                engine,
                root,
                design,
                engine.run(design.withSeries(plotted).withSeries(flows(design)), Engine.DEFAULT_POINTS, progress));
    }

    /**
     * @param root of the design's file, which has its description and its plots
     * @param run its optional series are left out, unless they are plotted; if it lacks one that is, it is repeated
     */
    public static HtmlReport of(Engine engine, EObject root, Snapshot design, Result run) {
        Outline outline = engine.outline(design);
        PlotLayout layout = PlotLayout.saved(root).orElseGet(() -> PlotLayout.standard(design, run, outline.series()));
        boolean lacking = outline.optional().stream()
                .anyMatch(one -> layout.panelOf(one.id()) >= 0
                        && run.findSeries(one.id()).isEmpty());
        Result result = (lacking
                        ? engine.run(design.withSeries(layout.series()), Engine.DEFAULT_POINTS, Progress.NONE)
                        : run)
                .withOnly(output -> outline.series().contains(output) || layout.panelOf(output.id()) >= 0);
        List<Series> plotted = layout.series().stream()
                .flatMap(id -> result.findSeries(id).stream())
                .toList();
        PlotLayout changing = layout;
        for (int i = layout.panels().size() - 1; i >= 0; i--) {
            boolean constant = new RunPlot(
                            design,
                            result,
                            new PlotLayout(List.of(layout.panels().get(i))))
                    .plot("")
                    .filter(LinePlot::isConstant)
                    .isPresent();
            changing = constant && i < changing.panels().size() ? changing.withoutPanel(i) : changing;
        }
        RunPlot plot = new RunPlot(design, result, changing);
        List<Figure> others = new ArrayList<>();
        result.profiles()
                .forEach(
                        profile -> others.add(new ResultFigures(profile.output().label(), result).overview(profile)));
        result.series()
                .forEach(series ->
                        others.add(new ResultFigures(series.output().label(), result).overTime(List.of(series))));
        HtmlReport report = new HtmlReport(design.name())
                .summary(
                        List.of(
                                description(root),
                                setup(engine, design) + " It ran for "
                                        + result.end().format(4) + ". " + courses(result, plotted),
                                events(result)),
                        result.warnings(),
                        keyFigures(result, plotted));
        if (design.isPlant() && root instanceof Design plant) {
            StreamValues end = StreamValues.atEnd(run);
            boolean labelled =
                    flows(design).stream().allMatch(id -> run.findSeries(id).isPresent());
            report.flowsheet(
                    labelled ? "The plant, with its flows at " + end.time() : "The plant",
                    PlantGraph.of(plant),
                    stream -> end.of(stream, ""));
        } else {
            report.drawing(engine, root, design, reactor(engine, design));
        }
        return report.mainFigures(plot.plot("Time course").stream().toList(), plot.notes())
                .details(others, List.of(ResultTables.summary(result.metrics())))
                .inputs(design, outline);
    }

    private static List<String> flows(Snapshot design) {
        return design.plant().streams().stream().map(ConnectionSpec::name).toList();
    }

    public static String description(EObject root) {
        return root instanceof Design design ? Objects.toString(design.getDescription(), "") : "";
    }

    public static String reactor(Engine engine, Snapshot design) {
        int units = design.plant().units().size();
        return design.isPlant()
                ? "Plant of " + units + (units == 1 ? " unit" : " units")
                : engine.catalog()
                        .reactor(design.reactor(), design.reactorPlace())
                        .label();
    }

    /** What a design consists of, in words. */
    public static String setup(Engine engine, Snapshot design) {
        String organisms = design.organisms().stream().map(OrganismSpec::label).collect(Collectors.joining(" and "));
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        design.plant()
                .units()
                .forEach(unit -> kinds.computeIfAbsent(reactor(engine, unit.asRead()), any -> new ArrayList<>())
                        .add(unit.name()));
        String units = kinds.entrySet().stream()
                .map(kind -> String.join(", ", kind.getValue()) + " (" + kind.getKey() + ")")
                .collect(Collectors.joining("; "));
        return (design.isPlant()
                        ? "The plant has " + design.plant().streams().size()
                                + (design.plant().streams().size() == 1 ? " stream" : " streams")
                                + (design.plant().units().size() == 1 ? " and the unit " : " and the units ") + units
                        : "The reactor is of the kind '" + reactor(engine, design) + "'")
                + (organisms.isEmpty() ? "." : ", with " + organisms + ".");
    }

    private static String courses(Result result, List<Series> plotted) {
        return plotted.stream()
                .filter(series -> !AxisScale.isConstant(Arrays.stream(series.values())))
                .limit(MOST_DESCRIBED)
                .map(series -> course(result, series))
                .collect(Collectors.joining(" "));
    }

    private static String course(Result result, Series series) {
        DoubleFunction<String> shown = si -> new Quantity(si, series.output().unit()).format(3);
        double first = series.values()[0];
        double last = series.values()[series.values().length - 1];
        double margin = Math.max(
                0.1 * Math.abs(last - first),
                0.01
                        * Math.abs(series.output()
                                .unit()
                                .asDifference()
                                .toSi(series.output().unit().fromSi(last))));
        Function<String, Optional<Double>> metric = kind -> Optional.ofNullable(
                        result.metrics().get(kind + series.output().id()))
                .map(one -> one.quantity().si());
        String turn = metric.apply("max.")
                .filter(high -> high > Math.max(first, last) + margin)
                .map(high -> ", with a peak of " + shown.apply(high))
                .or(() -> metric.apply("min.")
                        .filter(low -> low < Math.min(first, last) - margin)
                        .map(low -> ", with a low of " + shown.apply(low)))
                .orElse("");
        boolean level = shown.apply(first).equals(shown.apply(last));
        return series.output().label()
                + (level
                        ? ": " + shown.apply(first) + " at the start and the end"
                        : ": from " + shown.apply(first) + " to " + shown.apply(last))
                + turn + ".";
    }

    private static String events(Result result) {
        List<String> phrases = new ArrayList<>();
        result.events().stream()
                .collect(Collectors.groupingBy(Result.Occurrence::name, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, all) -> phrases.add(name
                        + (all.size() == 1
                                ? " at "
                                : all.size() == 2 ? " twice, first at " : " " + all.size() + " times, first at ")
                        + new Quantity(all.getFirst().time(), result.end().unit()).format(3)));
        return phrases.isEmpty() ? "" : "Events: " + String.join("; ", phrases) + ".";
    }

    /** The final values of the first plotted series, and then the reactor's own metrics. */
    private static Table keyFigures(Result result, List<Series> plotted) {
        Stream<Metric> finals = plotted.stream()
                .flatMap(series -> Stream.ofNullable(
                        result.metrics().get("final." + series.output().id())));
        Stream<Metric> own = result.metrics().values().stream()
                .filter(metric -> !metric.isOfSeries()
                        && !metric.isTotal()
                        && !metric.id().equals("balanceError"));
        return new Table(
                "Key figures",
                List.of("Figure", "Value"),
                Stream.concat(finals.limit(MOST_KEY_FIGURES / 2), own)
                        .limit(MOST_KEY_FIGURES)
                        .map(metric -> List.<Object>of(
                                metric.label(), metric.quantity().format(4)))
                        .toList());
    }
}
