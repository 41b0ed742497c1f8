package org.leaven.data.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Curves over a common horizontal axis, in one panel or in a stack of them.
 *
 * @param secondLabel of the axis on the right; empty if there is none
 * @param second the curves against that axis
 * @param bands against the axis on the left
 * @param below further panels on the same horizontal axis, from the top
 */
public record LinePlot(
        String title,
        String xLabel,
        String yLabel,
        List<Curve> curves,
        String secondLabel,
        List<Curve> second,
        boolean logX,
        boolean logY,
        List<Band> bands,
        List<EventMark> events,
        List<LinePlot> below)
        implements Figure {
    /** One panel, without bands or events. */
    public LinePlot(
            String title,
            String xLabel,
            String yLabel,
            List<Curve> curves,
            String secondLabel,
            List<Curve> second,
            boolean logX,
            boolean logY) {
        this(title, xLabel, yLabel, curves, secondLabel, second, logX, logY, List.of(), List.of(), List.of());
    }

    public LinePlot(String title, String xLabel, String yLabel, List<Curve> curves) {
        this(title, xLabel, yLabel, curves, "", List.of(), false, false);
    }

    /** One or more plots as the panels of one, on the horizontal axis of the first. */
    public static LinePlot stacked(String title, List<LinePlot> panels) {
        LinePlot top = panels.getFirst();
        return new LinePlot(
                title,
                top.xLabel,
                top.yLabel,
                top.curves,
                top.secondLabel,
                top.second,
                top.logX,
                top.logY,
                top.bands,
                top.events,
                List.copyOf(panels.subList(1, panels.size())));
    }

    public LinePlot withLog(boolean x, boolean y) {
        return new LinePlot(title, xLabel, yLabel, curves, secondLabel, second, x, y, bands, events, below);
    }

    public LinePlot withBands(List<Band> others) {
        return new LinePlot(title, xLabel, yLabel, curves, secondLabel, second, logX, logY, others, events, below);
    }

    /** This plot with events, which are marked in all its panels. */
    public LinePlot withEvents(List<EventMark> others) {
        return new LinePlot(title, xLabel, yLabel, curves, secondLabel, second, logX, logY, bands, others, below);
    }

    /** This plot, which is its own top panel, and those below it. */
    public List<LinePlot> panels() {
        return Stream.concat(Stream.of(this), below.stream()).toList();
    }

    /** The curves of both axes of the top panel. */
    public List<Curve> all() {
        return Stream.concat(curves.stream(), second.stream()).toList();
    }

    /** The scale that all panels share. */
    public AxisScale xScale() {
        return AxisScale.tight(
                panels().stream()
                        .flatMap(panel -> panel.all().stream())
                        .flatMapToDouble(curve -> Arrays.stream(curve.x())),
                logX);
    }

    /** The scale of the left axis or the right one. */
    public AxisScale yScale(boolean right) {
        return yScale(right, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** As {@link #yScale(boolean)}, for what lies between two places on the horizontal axis. */
    public AxisScale yScale(boolean right, double from, double to) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (Curve curve : right ? second : curves) {
            IntStream.range(0, curve.x().length)
                    .filter(i -> reaches(curve.x(), i, from, to))
                    .forEach(i -> {
                        double bar = i < curve.deviations().length ? curve.deviations()[i] : 0;
                        values.add(curve.y()[i]).add(curve.y()[i] - bar).add(curve.y()[i] + bar);
                    });
        }
        for (Band band : right ? List.<Band>of() : bands) {
            IntStream.range(0, band.x().length)
                    .filter(i -> reaches(band.x(), i, from, to))
                    .forEach(i -> values.add(band.low()[i]).add(band.high()[i]));
        }
        return AxisScale.tight(values.build(), logY).rounded();
    }

    /** Whether a point lies in a range, or is the end of a segment that enters it. */
    private static boolean reaches(double[] x, int i, double from, double to) {
        return !(Math.max(x[i], x[Math.min(i + 1, x.length - 1)]) < from || Math.min(x[i], x[Math.max(i - 1, 0)]) > to);
    }

    /** Whether nothing in it changes or differs, so that a number would say as much. */
    public boolean isConstant() {
        return bands.isEmpty()
                && below.isEmpty()
                && AxisScale.isConstant(all().stream().flatMapToDouble(curve -> Arrays.stream(curve.y())));
    }
}
