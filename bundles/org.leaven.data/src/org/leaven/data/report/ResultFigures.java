package org.leaven.data.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.EventMark;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.HeatMap;
import org.leaven.data.plot.LinePlot;
import org.leaven.engine.Measured;
import org.leaven.engine.Output;
import org.leaven.engine.Profile;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.engine.reactor.Axis;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;

/** The standard figures of a run. */
public final class ResultFigures {
    private static final int PROFILE_TIMES = 5;

    private final String name;
    private final Result result;

    /** @param name of the design, for titles */
    public ResultFigures(String name, Result result) {
        this.name = name;
        this.result = result;
    }

    public static double[] in(Unit unit, double[] si) {
        return Arrays.stream(si).map(unit::fromSi).toArray();
    }

    public String timeLabel() {
        return Output.heading("Time", result.end().unit());
    }

    /** The first series, and those that have its unit or are measured with it. */
    public List<Series> leading() {
        if (result.series().isEmpty()) {
            return List.of();
        }
        Unit unit = result.series().getFirst().output().unit();
        return result.series().stream()
                .takeWhile(series -> series.output().unit().equals(unit))
                .toList();
    }

    /** Series of one dimension over time, with their measurements. */
    public LinePlot overTime(List<Series> all) {
        Output first = all.getFirst().output();
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            curves.addAll(curves(all.get(i), first.unit(), i));
        }
        return new LinePlot(
                        name,
                        timeLabel(),
                        axisLabel(all.stream().map(Series::output).toList(), first.unit()),
                        curves)
                .withEvents(events(result, result.end().unit()));
    }

    /** What an axis that shows these outputs is called. */
    public static String axisLabel(List<Output> outputs, Unit unit) {
        String labels = outputs.stream().map(Output::label).distinct().collect(Collectors.joining(", "));
        Dimension amount = unit.dimension().times(Dimension.VOLUME).untagged();
        boolean concentration =
                amount.equals(Dimension.MASS) || amount.equals(Dimension.AMOUNT) || amount.equals(Dimension.NONE);
        return Output.heading(
                outputs.size() == 1 || !concentration && labels.length() <= 32
                        ? labels
                        : concentration ? "Concentration" : "Value",
                unit);
    }

    /** A series in a unit, followed by its measurements. */
    public List<Curve> curves(Series series, Unit unit, int colour) {
        Unit time = result.end().unit();
        String label = series.output().label();
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve(label, in(time, result.times()), in(unit, series.values()), Curve.Style.LINE, colour));
        for (Measured measured : result.measurements()) {
            if (measured.series().equals(series.output().id())) {
                curves.add(new Curve(
                        label + ", measured",
                        in(time, measured.times()),
                        in(unit, measured.values()),
                        Curve.Style.MARKERS,
                        colour,
                        in(unit.asDifference(), measured.deviations())));
            }
        }
        return curves;
    }

    /** A profile along one axis at several times, or one over two axes at the time of its highest value. */
    public Figure overview(Profile profile) {
        if (profile.axes().size() == 2) {
            return at(profile, sampleOfHighest(profile));
        }
        List<Curve> curves = new ArrayList<>();
        IntStream.rangeClosed(1, PROFILE_TIMES)
                .map(i -> nearest(result.end().si() * i / PROFILE_TIMES))
                .distinct()
                .forEach(sample -> curves.add(along(profile, sample, curves.size())));
        return new LinePlot(
                name, label(profile.axes().getFirst()), profile.output().heading(), curves);
    }

    /** The sample at which a profile has its highest value anywhere. */
    public static int sampleOfHighest(Profile profile) {
        return IntStream.range(0, profile.values().length)
                .boxed()
                .max(Comparator.comparingDouble(
                        sample -> Arrays.stream(profile.values()[sample]).max().orElseThrow()))
                .orElseThrow();
    }

    private int nearest(double time) {
        return IntStream.range(0, result.times().length)
                .boxed()
                .min(Comparator.comparingDouble(sample -> Math.abs(result.times()[sample] - time)))
                .orElseThrow();
    }

    /** A profile at one of the result's times. */
    public Figure at(Profile profile, int sample) {
        String title = name + ", at " + time(sample);
        Axis first = profile.axes().getFirst();
        if (profile.axes().size() == 1) {
            return new LinePlot(title, label(first), profile.output().heading(), List.of(along(profile, sample, 0)));
        }
        Axis second = profile.axes().getLast();
        // One colour scale for all times, so that a colour means the same as time goes by.
        DoubleSummaryStatistics ever = Arrays.stream(profile.values())
                .flatMapToDouble(Arrays::stream)
                .map(profile.output().unit()::fromSi)
                .summaryStatistics();
        return new HeatMap(
                title,
                label(first),
                label(second),
                profile.output().heading(),
                in(first.unit(), first.positions()),
                in(second.unit(), second.positions()),
                in(profile.output().unit(), profile.values()[sample]),
                ever.getMin(),
                ever.getMax(),
                false,
                false);
    }

    public String time(int sample) {
        return new Quantity(result.times()[sample], result.end().unit()).format(3);
    }

    private Curve along(Profile profile, int sample, int colour) {
        Axis axis = profile.axes().getFirst();
        return new Curve(
                time(sample),
                in(axis.unit(), axis.positions()),
                in(profile.output().unit(), profile.values()[sample]),
                Curve.Style.LINE,
                colour);
    }

    private static String label(Axis axis) {
        return Output.heading(axis.label(), axis.unit());
    }

    /** The events of a run, on a time axis in a unit. */
    public static List<EventMark> events(Result result, Unit time) {
        return result.events().stream()
                .map(event -> new EventMark(event.name(), time.fromSi(event.time())))
                .toList();
    }
}
