package org.leaven.study.sweep;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.BarPlot;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.HeatMap;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Output;
import org.leaven.formula.units.Quantity;
import org.leaven.study.Trial;
import org.leaven.study.variation.VariedParameter;

/** The table, figures and data of a sweep. Rows are made as they are read, so that a long one stays small. */
record SweepFindings(
        List<SweepAxis> axes,
        boolean grid,
        IntFunction<int[]> levels,
        List<Output> metrics,
        List<Output> shown,
        List<Trial> trials) {
    private static final int MOST_CURVES = 7;
    private static final int MOST_BARS = 40;
    private static final int MOST_POINTS = 2000;

    Findings findings(String title) {
        List<String> notes = new ArrayList<>(axes.stream()
                .flatMap(axis -> axis.factor().stream())
                .flatMap(VariedParameter::notes)
                .toList());
        Trial.failures(trials, "and are marked").ifPresent(notes::add);
        List<Figure> figures =
                shown.stream().flatMap(metric -> figure(metric).stream()).toList();
        if (figures.isEmpty()) {
            notes.add("This sweep has too many parameters or points for one plot; the table has them all.");
        }
        List<String> headings =
                new ArrayList<>(grid ? axes.stream().map(SweepAxis::heading).toList() : List.of("case"));
        shown.forEach(metric -> headings.add(Output.heading(metric.id(), metric.unit())));
        boolean failures = trials.stream().anyMatch(Trial::failed);
        if (failures) {
            headings.add("error");
        }
        return new Findings(
                title,
                notes,
                List.of(new Table("Sweep", headings, lazily(point -> row(point, failures)))),
                figures,
                Findings.map("points", lazily(this::data), "warnings", notes));
    }

    private <T> List<T> lazily(IntFunction<T> point) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return point.apply(index);
            }

            @Override
            public int size() {
                return trials.size();
            }
        };
    }

    private double value(int point, Output metric) {
        return metric.unit().fromSi(trials.get(point).value(metrics.indexOf(metric)));
    }

    private Map<String, Object> parameters(int point) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        int[] at = levels.apply(point);
        for (int i = 0; i < at.length; i++) {
            if (at[i] != SweepPlan.AS_IS) {
                parameters.put(axes.get(i).id(), axes.get(i).levels().get(at[i]));
            }
        }
        return parameters;
    }

    private List<Object> row(int point, boolean withError) {
        Map<String, Object> parameters = parameters(point);
        List<Object> row = new ArrayList<>();
        if (grid) {
            parameters
                    .values()
                    .forEach(level -> row.add(level instanceof Quantity quantity ? quantity.value() : level));
        } else {
            row.add(caseOf(point));
        }
        shown.forEach(metric -> row.add(value(point, metric)));
        if (withError) {
            row.add(trials.get(point).error());
        }
        return row;
    }

    private Map<String, Object> data(int point) {
        Trial trial = trials.get(point);
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < trial.values().length; i++) {
            if (Double.isFinite(trial.value(i))) {
                values.put(
                        metrics.get(i).id(),
                        new Quantity(trial.value(i), metrics.get(i).unit()));
            }
        }
        return Findings.map(
                "parameters",
                parameters(point),
                trial.failed() ? "error" : "metrics",
                trial.failed() ? trial.error() : values);
    }

    /** Curves along the longest numeric axis if they are few, a map for two long axes, and otherwise bars. */
    private Optional<Figure> figure(Output metric) {
        Optional<SweepAxis> along = axes.stream()
                .filter(axis -> grid && axis.factor().isPresent())
                .max(Comparator.comparingInt(axis -> axis.levels().size()));
        if (along.isPresent() && trials.size() / along.get().levels().size() <= MOST_CURVES) {
            return Optional.of(curves(metric, along.get()));
        } else if (grid
                && axes.size() == 2
                && axes.stream().allMatch(axis -> axis.factor().isPresent())) {
            return Optional.of(map(metric));
        }
        return trials.size() > MOST_BARS
                ? Optional.empty()
                : Optional.of(new BarPlot(
                        metric.id(),
                        metric.heading(),
                        IntStream.range(0, trials.size())
                                .mapToObj(point ->
                                        new BarPlot.Bar(caseOf(point), value(point, metric), Double.NaN, Double.NaN, 0))
                                .toList()));
    }

    String caseOf(int point) {
        return parameters(point).isEmpty() ? "as designed" : label(parameters(point));
    }

    private static String label(Map<String, Object> parameters) {
        return parameters.entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    private LinePlot curves(Output metric, SweepAxis along) {
        int axis = axes.indexOf(along);
        double[] positions = along.positions();
        Map<String, List<Integer>> groups = IntStream.range(0, trials.size())
                .boxed()
                .filter(point -> levels.apply(point)[axis] % Math.ceilDiv(positions.length, MOST_POINTS) == 0)
                .sorted(Comparator.comparingDouble(point -> positions[levels.apply(point)[axis]]))
                .collect(Collectors.groupingBy(
                        point -> {
                            Map<String, Object> others = parameters(point);
                            others.remove(along.id());
                            return label(others);
                        },
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Curve> curves = new ArrayList<>();
        groups.forEach((label, points) -> curves.add(new Curve(
                label.isEmpty() ? metric.id() : label,
                points.stream()
                        .mapToDouble(point -> positions[levels.apply(point)[axis]])
                        .toArray(),
                points.stream().mapToDouble(point -> value(point, metric)).toArray(),
                Curve.Style.LINE,
                curves.size())));
        return new LinePlot(metric.id(), along.heading(), metric.heading(), curves)
                .withLog(along.isLogarithmic(), false);
    }

    private HeatMap map(Output metric) {
        double[] x = axes.get(0).positions();
        double[] y = axes.get(1).positions();
        int[] columns = ascending(x);
        int[] rows = ascending(y);
        double[] values = IntStream.range(0, trials.size())
                .mapToDouble(cell -> value(columns[cell % x.length] * y.length + rows[cell / x.length], metric))
                .toArray();
        AxisScale range = AxisScale.tight(Arrays.stream(values), false);
        return new HeatMap(
                metric.id(),
                axes.get(0).heading(),
                axes.get(1).heading(),
                metric.heading(),
                Arrays.stream(x).sorted().toArray(),
                Arrays.stream(y).sorted().toArray(),
                values,
                range.low(),
                range.high(),
                axes.get(0).isLogarithmic(),
                axes.get(1).isLogarithmic());
    }

    private static int[] ascending(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
