package org.leaven.study.sweep;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.report.PlotLayout;
import org.leaven.data.report.ResultFigures;
import org.leaven.engine.Engine;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;

/** The time courses of some runs of a sweep: a panel for each series, and a curve for each run. */
final class SweepCourses {
    private static final int MOST_RUNS = 7;
    private static final int MOST_PANELS = 3;

    private final StudyContext context;
    private final List<Output> metrics;
    private final int count;

    /** By the label of each case. */
    private final Map<String, Supplier<Snapshot>> cases = new LinkedHashMap<>();

    /**
     * @param metrics those that the sweep shows, whose series come first
     * @param points the numbers of the runs that succeeded
     */
    SweepCourses(
            StudyContext context,
            List<Output> metrics,
            int[] points,
            IntFunction<String> label,
            IntFunction<Snapshot> design) {
        this.context = context;
        this.metrics = metrics;
        count = points.length;
        int shown = Math.min(MOST_RUNS, count);
        IntStream.range(0, shown)
                .map(i -> points[(int) Math.round((double) i * (count - 1) / Math.max(1, shown - 1))])
                .forEach(point -> cases.put(label.apply(point), () -> design.apply(point)));
    }

    /** Other figures, and then this one. Its runs are only made once it is asked for, since a table needs none. */
    List<Figure> after(List<Figure> others, Progress progress) {
        return new AbstractList<>() {
            private @Nullable Figure made;

            @Override
            public synchronized Figure get(int index) {
                if (Objects.checkIndex(index, size()) < others.size()) {
                    return others.get(index);
                }
                Figure figure = Objects.requireNonNullElseGet(made, () -> figure(progress::isCancelled));
                made = figure;
                return figure;
            }

            @Override
            public int size() {
                return others.size() + 1;
            }
        };
    }

    private Figure figure(Progress progress) {
        List<String> laidOut =
                PlotLayout.saved(context.file().root()).map(PlotLayout::series).orElse(List.of());
        Map<String, Result> runs = new LinkedHashMap<>();
        cases.forEach((label, design) -> runs.put(
                label, context.engine().run(design.get().withSeries(laidOut), Engine.DEFAULT_POINTS, progress)));
        Unit time = runs.values().iterator().next().end().unit();
        List<Output> series = context.outline().allSeries();
        List<LinePlot> all = Stream.of(
                        series.stream()
                                .filter(one -> metrics.stream()
                                        .anyMatch(metric ->
                                                metric.id().matches("(final|min|max)\\." + Pattern.quote(one.id())))),
                        laidOut.stream()
                                .flatMap(id ->
                                        series.stream().filter(one -> one.id().equals(id))),
                        context.outline().series().stream())
                .flatMap(Function.identity())
                .distinct()
                .map(one -> panel(one, runs, time))
                .toList();
        List<LinePlot> changing = all.stream()
                .filter(panel -> !panel.isConstant())
                .limit(MOST_PANELS)
                .toList();
        String title = cases.size() < count
                ? "Time courses of " + cases.size() + " of the " + count + " runs"
                : "Time courses";
        return LinePlot.stacked(title, changing.isEmpty() ? all.subList(0, 1) : changing);
    }

    private static LinePlot panel(Output output, Map<String, Result> runs, Unit time) {
        List<Curve> curves = new ArrayList<>();
        List<String> labels = List.copyOf(runs.keySet());
        runs.forEach((label, run) -> run.findSeries(output.id())
                .filter(one ->
                        one.output().unit().dimension().equals(output.unit().dimension()))
                .ifPresent(one -> curves.add(new Curve(
                        label,
                        ResultFigures.in(time, run.times()),
                        ResultFigures.in(output.unit(), one.values()),
                        Curve.Style.LINE,
                        labels.indexOf(label)))));
        return new LinePlot(output.label(), Output.heading("Time", time), output.heading(), curves);
    }
}
