package org.leaven.ui.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.formula.units.Numbers;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** A line plot in SWTChart. Dragging zooms in on a box, a double click zooms out, and hovering reads values off. */
final class LineChart {
    private static final int SMALLEST_DRAG = 6;
    private static final int LONGEST_LEGEND = 8;
    private static final int LONGEST_TITLE = 24;

    private final Chart chart;
    private final Control area;
    private final IAxis second;
    private final Consumer<String> readOut;
    private LinePlot plot = new LinePlot("", "", "", List.of());
    private @Nullable Point dragStart;
    private Point pointer = new Point(0, 0);
    private boolean zoomed;

    LineChart(Composite parent, Consumer<String> readOut) {
        this.readOut = readOut;
        chart = Widgets.plain(new Chart(parent, SWT.NONE));
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        area = Widgets.plain(chart.getPlotArea().getControl());
        second = chart.getAxisSet().getYAxis(chart.getAxisSet().createYAxis());
        second.setPosition(IAxis.Position.Secondary);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setForeground(Theme.ink());
            axis.getTitle().setFont(JFaceResources.getDialogFont());
            axis.getTick().setForeground(Theme.ink());
            axis.getTick().setFont(JFaceResources.getDialogFont());
            axis.getTick().setFormat(new TickFormat());
            axis.getGrid().setForeground(Theme.faint());
            axis.getGrid().setStyle(axis == second ? LineStyle.NONE : LineStyle.SOLID);
        }
        area.addListener(SWT.MouseDown, event -> dragStart = event.button == 1 ? new Point(event.x, event.y) : null);
        area.addListener(SWT.MouseMove, event -> move(new Point(event.x, event.y)));
        area.addListener(SWT.MouseUp, event -> zoom(new Point(event.x, event.y)));
        area.addListener(SWT.MouseDoubleClick, event -> resetZoom());
        area.addListener(SWT.MouseExit, event -> readOut.accept(""));
        // The axes keep the size that the area had when the chart last laid itself out, which a deferred layout
        // outdates.
        area.addListener(
                SWT.Resize,
                event -> Leaven.later(area, () -> {
                    chart.updateLayout();
                    chart.redraw();
                }));
        area.addListener(SWT.Paint, event -> paintDrag(event.gc));
    }

    Chart control() {
        return chart;
    }

    Control area() {
        return area;
    }

    void show(LinePlot next) {
        zoomed &= next.xLabel().equals(plot.xLabel())
                && next.yLabel().equals(plot.yLabel())
                && next.logY() == plot.logY()
                && next.secondLabel().equals(plot.secondLabel());
        plot = next;
        chart.suspendUpdate(true);
        for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
            chart.getSeriesSet().deleteSeries(old.getId());
        }
        boolean two = !plot.second().isEmpty();
        Arrays.stream(chart.getAxisSet().getAxes()).filter(axis -> !zoomed).forEach(axis -> axis.enableLogScale(false));
        plot.curves().forEach(curve -> add(curve, 0));
        plot.second().forEach(curve -> add(curve, second.getId()));
        chart.getAxisSet().getXAxis(0).getTitle().setText(plot.xLabel());
        chart.getAxisSet().getYAxis(0).getTitle().setText(folded(plot.yLabel()));
        second.getTitle().setText(folded(plot.secondLabel()));
        second.getTitle().setVisible(two);
        second.getTick().setVisible(two);
        if (!zoomed) {
            fit();
        }
        chart.suspendUpdate(false);
        chart.redraw();
    }

    /** An upright title may be longer than a short chart is high. */
    private static String folded(String title) {
        int middle = title.indexOf(' ', title.length() * 2 / 5);
        return title.length() <= LONGEST_TITLE || middle < 0
                ? title
                : title.substring(0, middle) + "\n" + title.substring(middle + 1);
    }

    private void add(Curve curve, int axis) {
        int[] drawable = IntStream.range(0, curve.x().length)
                .filter(i -> Double.isFinite(curve.x()[i] + curve.y()[i])
                        && (!plot.logX() || curve.x()[i] > 0)
                        && (!plot.logY() || curve.y()[i] > 0))
                .toArray();
        if (drawable.length == 0) {
            return;
        }
        String id = Integer.toString(chart.getSeriesSet().getSeries().length);
        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        series.setDescription(curve.label());
        series.setYAxisId(axis);
        series.setXSeries(Arrays.stream(drawable).mapToDouble(i -> curve.x()[i]).toArray());
        series.setYSeries(Arrays.stream(drawable).mapToDouble(i -> curve.y()[i]).toArray());
        boolean markers = curve.style() == Curve.Style.MARKERS;
        series.setAntialias(SWT.ON);
        series.setLineWidth(2);
        series.setLineColor(Theme.colour(curve.rgb()));
        series.setLineStyle(
                markers ? LineStyle.NONE : curve.style() == Curve.Style.DASHED ? LineStyle.DASH : LineStyle.SOLID);
        series.setSymbolType(markers ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        series.setSymbolColor(Theme.colour(curve.rgb()));
    }

    private void fit() {
        fit(chart.getAxisSet().getXAxis(0), plot.xScale(), 0.01);
        fit(chart.getAxisSet().getYAxis(0), plot.yScale(false), 0.02);
        fit(second, plot.yScale(true), 0.02);
    }

    /** The margin keeps a curve at the end of the range from being cut in half. */
    private static void fit(IAxis axis, AxisScale scale, double margin) {
        axis.enableLogScale(scale.log());
        axis.setRange(new Range(scale.at(-margin), scale.at(1 + margin)));
    }

    void resetZoom() {
        zoomed = false;
        dragStart = null;
        fit();
        chart.redraw();
    }

    private void zoom(Point end) {
        Point start = dragStart;
        dragStart = null;
        if (start != null && Math.abs(end.x - start.x) > SMALLEST_DRAG && Math.abs(end.y - start.y) > SMALLEST_DRAG) {
            for (IAxis axis : chart.getAxisSet().getAxes()) {
                boolean across = axis.getDirection() == IAxis.Direction.X;
                double from = axis.getDataCoordinate(across ? start.x : start.y);
                double to = axis.getDataCoordinate(across ? end.x : end.y);
                if (Math.abs(to - from) > 1e-10 * Math.abs(to)) {
                    axis.setRange(new Range(from, to));
                }
            }
            zoomed = true;
        }
        chart.redraw();
    }

    private void paintDrag(GC gc) {
        Point start = dragStart;
        if (start != null) {
            gc.setForeground(Theme.accent());
            gc.drawRectangle(start.x, start.y, pointer.x - start.x, pointer.y - start.y);
        }
    }

    private void move(Point to) {
        pointer = to;
        if (dragStart != null) {
            area.redraw();
        }
        double x = chart.getAxisSet().getXAxis(0).getDataCoordinate(to.x);
        readOut.accept(plot.xLabel() + " " + Numbers.format(x, 4) + ":  "
                + plot.all().stream()
                        .filter(curve -> curve.style() == Curve.Style.LINE && curve.x().length > 0)
                        .limit(LONGEST_LEGEND)
                        .map(curve -> curve.label() + " " + Numbers.format(curve.at(x), 4))
                        .collect(Collectors.joining(",  ")));
    }

    /** Ticks as everywhere else in Leaven, whatever the locale. */
    @NonNullByDefault({})
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1L;

        @Override
        public StringBuffer format(double number, StringBuffer out, FieldPosition position) {
            return out.append(AxisScale.label(number));
        }

        @Override
        public StringBuffer format(long number, StringBuffer out, FieldPosition position) {
            return out.append(number);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            position.setIndex(text.length());
            return Double.valueOf(text);
        }
    }
}
