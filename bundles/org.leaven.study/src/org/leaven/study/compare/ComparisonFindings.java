package org.leaven.study.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.AxisUnit;
import org.leaven.data.report.PlantParts;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.OrganismSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** The metrics, curves and differing inputs of several runs. What they all have comes first. */
final class ComparisonFindings {
    /** The share of a number that rounding can add up to over a run. */
    private static final double ROUNDING = 1e-12;

    private final List<ComparedDesign> members;
    private final int baseline;

    ComparisonFindings(List<ComparedDesign> members, int baseline) {
        this.members = members;
        this.baseline = baseline;
    }

    Findings findings(String title) {
        List<String> notes = new ArrayList<>();
        members.forEach(one -> one.result().warnings().forEach(warning -> notes.add(one.label() + ": " + warning)));
        Table inputs = inputs();
        List<Figure> curves = curves(notes);
        if (curves.isEmpty()) {
            notes.add("The designs have no series in common, so there are no curves to overlay.");
        }
        return new Findings(
                title + ", against " + members.get(baseline).label(),
                notes,
                List.of(metrics(), inputs),
                curves,
                Findings.map(
                        "baseline", members.get(baseline).label(),
                        "designs",
                                members.stream()
                                        .map(one -> Findings.map(
                                                "label",
                                                one.label(),
                                                "metrics",
                                                one.result().metrics(),
                                                "warnings",
                                                one.result().warnings()))
                                        .toList(),
                        "inputs",
                                inputs.rows().stream()
                                        .map(row -> Findings.map(
                                                "id", row.getFirst(), "values", row.subList(1, row.size())))
                                        .toList()));
    }

    /** The keys of all designs, those that more of them have first. */
    private <T> List<String> keys(List<Map<String, T>> all) {
        return all.stream()
                .flatMap(one -> one.keySet().stream())
                .distinct()
                .sorted(Comparator.comparingLong(
                        key -> -all.stream().filter(one -> one.containsKey(key)).count()))
                .toList();
    }

    private Table metrics() {
        List<String> headings = new ArrayList<>(List.of("metric", "unit"));
        for (int i = 0; i < members.size(); i++) {
            headings.addAll(
                    i == baseline
                            ? List.of(members.get(i).label())
                            : List.of(members.get(i).label(), "diff (%)"));
        }
        List<Map<String, Metric>> all =
                members.stream().map(one -> one.result().metrics()).toList();
        List<List<Object>> rows = new ArrayList<>();
        for (String id : keys(all)) {
            List<Metric> given = all.stream()
                    .map(one -> one.get(id))
                    .filter(Objects::nonNull)
                    .toList();
            // The same id can be by mass in one design and by moles in another; each dimension gets its row.
            Map<Dimension, Unit> units = new LinkedHashMap<>();
            given.forEach(metric -> units.putIfAbsent(
                    metric.quantity().dimension(), metric.quantity().unit()));
            // The extremes inside a plant would bury the rest, and have nothing to stand beside.
            boolean isLoneExtreme = given.size() == 1
                    && id.matches("(min|max)\\..*")
                    && members.stream()
                            .anyMatch(one -> one.design().isPlant()
                                    && one.result().metrics().containsKey(id));
            if (!given.getFirst().isTotal() && !isLoneExtreme) {
                units.values().forEach(unit -> rows.add(row(id, unit, all)));
            }
        }
        return new Table("Metrics", headings, rows);
    }

    private List<Object> row(String id, Unit unit, List<Map<String, Metric>> all) {
        double[] values = all.stream()
                .map(one -> one.get(id))
                .mapToDouble(metric ->
                        metric != null && metric.quantity().dimension().equals(unit.dimension())
                                ? metric.quantity().in(unit).value()
                                : Double.NaN)
                .toArray();
        boolean hasRatio = unit.offset().signum() == 0 && !id.equals("balanceError") && !isNoise(id, all.get(baseline));
        List<Object> row = new ArrayList<>(List.of(id, unit.symbol()));
        for (int i = 0; i < values.length; i++) {
            row.add(values[i]);
            if (i != baseline) {
                double change = 100 * (values[i] - values[baseline]) / Math.abs(values[baseline]);
                row.add(hasRatio ? Math.rint(change * 100) / 100 : Double.NaN);
            }
        }
        return row;
    }

    /**
     * Whether a metric is lost in the rounding of what it is computed from. That is taken to be its series, or for any other
     * metric those in the same unit.
     */
    private static boolean isNoise(String id, Map<String, Metric> metrics) {
        Metric metric = metrics.get(id);
        if (metric == null) {
            return false;
        }
        String series = id.substring(id.indexOf('.') + 1);
        double scale = metrics.values().stream()
                .filter(other -> metric.isOfSeries()
                        ? other.id().equals("min." + series) || other.id().equals("max." + series)
                        : other.quantity().unit().equals(metric.quantity().unit()))
                .mapToDouble(other -> Math.abs(other.quantity().si()))
                .max()
                .orElse(0);
        return Math.abs(metric.quantity().si()) <= ROUNDING * scale;
    }

    /** An input as it is shown, and what decides whether two are the same. */
    private record Input(String shown, Object value) {}

    private Table inputs() {
        List<Map<String, Input>> all =
                members.stream().map(ComparisonFindings::inputsOf).toList();
        List<List<Object>> rows = new ArrayList<>();
        for (String id : keys(all)) {
            List<Input> row = all.stream()
                    .map(one -> one.getOrDefault(id, new Input("", "")))
                    .toList();
            if (row.stream().map(Input::value).distinct().count() > 1) {
                rows.add(Stream.<Object>concat(Stream.of(id), row.stream().map(Input::shown))
                        .toList());
            }
        }
        return new Table(
                "Inputs that differ",
                Stream.concat(Stream.of("input"), members.stream().map(ComparedDesign::label))
                        .toList(),
                rows);
    }

    private static Map<String, Input> inputsOf(ComparedDesign compared) {
        Snapshot design = compared.design();
        Map<String, Input> inputs = new LinkedHashMap<>();
        BiConsumer<String, String> words = (id, text) -> inputs.put(id, new Input(text, text));
        words.accept("reactor", PlantParts.reactors(design));
        design.plant()
                .streams()
                .forEach(stream -> words.accept(
                        "stream " + stream.name(),
                        stream.from() + (stream.outlet().isEmpty() ? "" : "." + stream.outlet()) + " to "
                                + stream.to()));
        words.accept(
                "organisms",
                design.organisms().stream().map(OrganismSpec::label).collect(Collectors.joining(", ")));
        for (Setting setting : design.settings().all()) {
            String id = design.settings().shortestId(setting);
            Quantity quantity = setting.quantity();
            String text = setting.text();
            if (text != null && compared.outline().used().contains(setting.key())) {
                inputs.put(id, new Input(text, quantity == null ? text : List.of(quantity.si(), quantity.dimension())));
            }
            design.driveOf(setting.key())
                    .ifPresent(drive -> inputs.put(
                            id + " varies",
                            new Input(
                                    design.inWords(drive),
                                    drive instanceof Drive.Points points
                                            ? List.of(points.times(), points.values(), points.ramps(), points.period())
                                            : design.inWords(drive))));
        }
        design.formulasInWords().forEach(words);
        design.events().forEach(event -> words.accept("event " + event.name(), event.inWords()));
        design.organisms().stream()
                .flatMap(organism -> organism.equations().stream())
                .map(line -> line.split(" = ", 2))
                .forEach(sides -> words.accept(sides[0], sides[1]));
        return inputs;
    }

    private List<Figure> curves(List<String> notes) {
        Unit time = members.stream()
                .map(one -> one.result().end())
                .max(Comparator.comparingDouble(Quantity::si))
                .orElseThrow()
                .unit();
        Map<String, Output> outputs = new LinkedHashMap<>();
        members.forEach(one -> one.result()
                .series()
                .forEach(series -> outputs.putIfAbsent(series.output().id(), series.output())));
        List<Figure> figures = new ArrayList<>();
        for (Output output : outputs.values()) {
            List<Curve> curves = new ArrayList<>();
            for (int i = 0; i < members.size(); i++) {
                ComparedDesign one = members.get(i);
                int colour = i;
                one.result()
                        .findSeries(output.id())
                        .ifPresent(series -> unitFor(one, series.output(), output.unit())
                                .ifPresentOrElse(
                                        unit -> curves.add(new Curve(
                                                one.label(),
                                                ResultFigures.in(
                                                        time, one.result().times()),
                                                unit.values(series.values()),
                                                Curve.Style.LINE,
                                                colour)),
                                        () -> notes.add(one.label() + ": '" + output.id() + "' is in "
                                                + series.output().unit() + ", which cannot be plotted in "
                                                + output.unit() + ".")));
            }
            if (curves.size() > 1) {
                figures.add(new LinePlot(output.label(), Output.heading("Time", time), output.heading(), curves));
            }
        }
        return figures;
    }

    /** A species with a molar mass goes by mass or by moles. */
    private static Optional<AxisUnit> unitFor(ComparedDesign member, Output series, Unit unit) {
        return series.unit().dimension().equals(unit.dimension())
                ? Optional.of(new AxisUnit(unit, 1))
                : AxisUnit.of(member.design(), series, unit);
    }
}
