package org.leaven.ui.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.EventMark;
import org.leaven.data.render.PanelFrame;
import org.leaven.data.render.PanelScales;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/**
 * The curves of one panel, in SWTChart. Its own axes are hidden and its margins cut off, because the axes of separate
 * charts cannot be lined up.
 */
final class PanelChart {
    /** Pixels around the frame, which keep a curve at the end of its range from being cut in half. */
    private static final int MARGIN = 4;

    private final Composite window;
    private final Chart chart;
    private final Control area;
    private final IAxis second;
    private @Nullable PanelFrame frame;
    private List<EventMark> events = List.of();

    PanelChart(Composite parent) {
        window = Widgets.plain(new Composite(parent, SWT.NONE));
        chart = Widgets.plain(new Chart(window, SWT.NONE));
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        area = Widgets.plain(chart.getPlotArea().getControl());
        second = chart.getAxisSet().getYAxis(chart.getAxisSet().createYAxis());
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setVisible(false);
            axis.getTick().setVisible(false);
            axis.getGrid().setStyle(LineStyle.NONE);
        }
        chart.getPlotArea().addCustomPaintListener(new Background());
        // The axes keep the size that the area had when the chart last laid itself out, which a deferred layout
        // outdates.
        area.addListener(
                SWT.Resize,
                event -> Leaven.later(area, () -> {
                    fitWindow();
                    area.redraw();
                }));
    }

    Control area() {
        return area;
    }

    /** A point of the area, in the coordinates of the frame. */
    Point inFrame(int x, int y) {
        return new Point(x + window.getLocation().x, y + window.getLocation().y);
    }

    /** A point of the frame, in the coordinates of the area. */
    Point inArea(Point point) {
        return new Point(point.x - window.getLocation().x, point.y - window.getLocation().y);
    }

    void dispose() {
        window.dispose();
    }

    void show(PanelFrame next, List<EventMark> marks) {
        PanelFrame old = frame;
        frame = next;
        events = marks;
        chart.suspendUpdate(true);
        if (old == null || old.panel() != next.panel()) {
            Arrays.stream(chart.getSeriesSet().getSeries())
                    .forEach(one -> chart.getSeriesSet().deleteSeries(one.getId()));
            Arrays.stream(chart.getAxisSet().getAxes()).forEach(axis -> axis.enableLogScale(false));
            next.panel().curves().forEach(curve -> add(curve, 0, next.scales()));
            next.panel().second().forEach(curve -> add(curve, second.getId(), next.scales()));
        }
        int width = (int) (next.right() - next.left());
        int height = (int) (next.bottom() - next.top());
        fit(chart.getAxisSet().getXAxis(0), next.scales().x(), width);
        fit(chart.getAxisSet().getYAxis(0), next.scales().y(), height);
        fit(second, next.scales().second(), height);
        chart.suspendUpdate(false);
        window.setBounds(
                (int) next.left() - MARGIN, (int) next.top() - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN);
        fitWindow();
        area.redraw();
    }

    /** Sizes the chart so that its plot area is just what the window shows. */
    private void fitWindow() {
        Point wanted = window.getSize();
        if (chart.getSize().x == 0) {
            chart.setSize(200, 200);
        }
        chart.updateLayout();
        Rectangle inner = area.getBounds();
        if (inner.width != wanted.x || inner.height != wanted.y || chart.getLocation().x != -inner.x) {
            Point outer = chart.getSize();
            chart.setBounds(-inner.x, -inner.y, wanted.x + outer.x - inner.width, wanted.y + outer.y - inner.height);
            chart.updateLayout();
        }
    }

    private static void fit(IAxis axis, AxisScale scale, int pixels) {
        double margin = (double) MARGIN / pixels;
        if (axis.isLogScaleEnabled() != scale.log()) {
            axis.enableLogScale(scale.log());
        }
        axis.setRange(new Range(scale.at(-margin), scale.at(1 + margin)));
    }

    /** A line is a series for each stretch between its gaps. */
    private void add(Curve curve, int axis, PanelScales scales) {
        IntPredicate drawable = i -> Double.isFinite(curve.x()[i] + curve.y()[i])
                && (!scales.x().log() || curve.x()[i] > 0)
                && (!scales.y().log() || curve.y()[i] > 0);
        int count = curve.x().length;
        if (curve.style() == Curve.Style.MARKERS) {
            add(curve, axis, IntStream.range(0, count).filter(drawable).toArray());
            return;
        }
        for (int from = 0; from < count; ) {
            int[] stretch = IntStream.range(from, count).takeWhile(drawable).toArray();
            add(curve, axis, stretch);
            from += stretch.length + 1;
        }
    }

    private void add(Curve curve, int axis, int[] points) {
        if (points.length == 0) {
            return;
        }
        String id = Integer.toString(chart.getSeriesSet().getSeries().length);
        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        series.setDescription(curve.label());
        series.setYAxisId(axis);
        series.setXSeries(Arrays.stream(points).mapToDouble(i -> curve.x()[i]).toArray());
        series.setYSeries(Arrays.stream(points).mapToDouble(i -> curve.y()[i]).toArray());
        boolean markers = curve.style() == Curve.Style.MARKERS;
        series.setAntialias(SWT.ON);
        series.setLineWidth(curve.style() == Curve.Style.FADED ? 1 : 2);
        series.setLineColor(Theme.colour(curve.rgb()));
        series.setLineStyle(
                markers ? LineStyle.NONE : curve.style() == Curve.Style.DASHED ? LineStyle.DASH : LineStyle.SOLID);
        series.setSymbolType(
                markers || points.length == 1 ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        series.setSymbolSize(points.length > 200 ? 2 : 3);
        series.setSymbolColor(Theme.colour(curve.rgb()));
    }

    @NonNullByDefault({})
    private final class Background implements ICustomPaintListener {
        @Override
        public boolean drawBehindSeries() {
            return true;
        }

        @Override
        public void paintControl(PaintEvent event) {
            PanelFrame shown = frame;
            event.gc.setBackground(Theme.paper());
            event.gc.fillRectangle(0, 0, area.getSize().x, area.getSize().y);
            if (shown != null) {
                shown.from(shown.left() - MARGIN, shown.top() - MARGIN)
                        .paintBackground(new GcSurface(event.gc), events);
            }
        }
    }
}
