package org.leaven.data.render;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.Band;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.EventMark;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.plot.Palette;

/** Where a panel lies on a surface, and what is painted inside its axes. */
public record PanelFrame(LinePlot panel, PanelScales scales, double left, double top, double right, double bottom) {
    static final int EVENT_COLOUR = 0x8A8F96;

    /** An event that comes more often than this gets short ticks, since lines would hide the curves. */
    private static final int MOST_LINES = 4;

    private static final double CAP = 3;

    public double across(double value) {
        return left + scales.x().share(value) * (right - left);
    }

    public double down(AxisScale scale, double value) {
        return bottom - scale.share(value) * (bottom - top);
    }

    /** The value on the horizontal axis at a pixel. */
    public double xAt(double pixel) {
        return scales.x().at((pixel - left) / (right - left));
    }

    /** The value on a vertical axis at a pixel. */
    public double yAt(AxisScale scale, double pixel) {
        return scale.at((bottom - pixel) / (bottom - top));
    }

    /** This frame as it lies for a surface whose origin is at a point. */
    public PanelFrame from(double x, double y) {
        return new PanelFrame(panel, scales, left - x, top - y, right - x, bottom - y);
    }

    /** Paints all that lies behind the curves: grid, axes, bands, events and error bars. */
    public void paintBackground(Surface surface, List<EventMark> events) {
        Arrays.stream(scales.x().ticks()).map(this::across).forEach(x -> surface.rule(x, top, x, bottom + 4, false));
        Arrays.stream(scales.y().ticks())
                .map(tick -> down(scales.y(), tick))
                .forEach(y -> surface.rule(left - 4, y, right, y, false));
        panel.bands().forEach(band -> shade(surface, band));
        surface.rule(left, bottom, right, bottom, true);
        surface.rule(left, top, left, bottom, true);
        if (!panel.second().isEmpty()) {
            surface.rule(right, top, right, bottom, true);
        }
        visible(events).stream()
                .collect(Collectors.groupingBy(EventMark::label, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> alike.stream()
                        .map(event -> Math.round(across(event.x())))
                        .distinct()
                        .forEach(x -> surface.stroke(
                                x,
                                top,
                                x,
                                alike.size() > MOST_LINES ? top + 5 : bottom,
                                EVENT_COLOUR,
                                alike.size() <= MOST_LINES)));
        panel.curves().forEach(curve -> errorBars(surface, curve, scales.y()));
        panel.second().forEach(curve -> errorBars(surface, curve, scales.second()));
    }

    List<EventMark> visible(List<EventMark> events) {
        return events.stream()
                .filter(event -> across(event.x()) > left - 1 && across(event.x()) < right + 1)
                .toList();
    }

    /** What lies beyond an axis, as zero does on a logarithmic one, is drawn to its end. */
    private double within(AxisScale scale, double value) {
        return down(scale, Math.clamp(value, scale.low(), scale.high()));
    }

    private void shade(Surface surface, Band band) {
        int count = band.x().length;
        for (int from = 0; from < count; ) {
            int[] run = IntStream.range(from, count)
                    .takeWhile(i -> Double.isFinite(band.x()[i] + band.low()[i] + band.high()[i]))
                    .toArray();
            double[] x = new double[2 * run.length];
            double[] y = new double[x.length];
            for (int k = 0; k < run.length; k++) {
                x[k] = Math.clamp(across(band.x()[run[k]]), -1e5, 1e5);
                x[x.length - 1 - k] = x[k];
                y[k] = within(scales.y(), band.low()[run[k]]);
                y[x.length - 1 - k] = within(scales.y(), band.high()[run[k]]);
            }
            if (run.length > 1) {
                surface.shade(x, y, Palette.curve(band.colour()));
            }
            from += run.length + 1;
        }
    }

    private void errorBars(Surface surface, Curve curve, AxisScale scale) {
        for (int i = 0; i < curve.deviations().length; i++) {
            double x = across(curve.x()[i]);
            double low = within(scale, curve.y()[i] - curve.deviations()[i]);
            double high = within(scale, curve.y()[i] + curve.deviations()[i]);
            if (low > high && x > left - 1 && x < right + 1) {
                surface.stroke(x, low, x, high, curve.rgb(), false);
                surface.stroke(x - CAP, low, x + CAP, low, curve.rgb(), false);
                surface.stroke(x - CAP, high, x + CAP, high, curve.rgb(), false);
            }
        }
    }

    void paintCurves(Surface surface) {
        panel.curves().forEach(curve -> trace(surface, curve, scales.y()));
        panel.second().forEach(curve -> trace(surface, curve, scales.second()));
    }

    private void trace(Surface surface, Curve curve, AxisScale scale) {
        surface.trace(
                Arrays.stream(curve.x()).map(this::across).toArray(),
                Arrays.stream(curve.y()).map(value -> down(scale, value)).toArray(),
                curve.style(),
                curve.rgb());
    }
}
