package org.leaven.ui.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.leaven.data.plot.AxisScale;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.render.LinePainter;
import org.leaven.data.render.PanelFrame;
import org.leaven.data.render.PanelScales;
import org.leaven.formula.units.Numbers;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/**
 * A line plot of one or more panels. Dragging zooms the horizontal axis of all panels, and dragging a box zooms the
 * vertical axis of one too. A double click zooms out, and hovering reads values off.
 */
final class LineChart {
    private static final int SMALLEST_DRAG = 6;
    private static final int LOWEST_BOX = 24;
    private static final int MOST_READ_OUT = 8;
    private static final int WHEEL_STEP = 16;

    private final ScrolledComposite scroller;
    private final Composite canvas;
    private final Consumer<String> readOut;
    private final MenuManager panelMenu = new MenuManager();
    private final List<PanelChart> charts = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private Optional<PanelMenus> menus = Optional.empty();
    private LinePlot plot = new LinePlot("", "", "", List.of());
    private List<PanelFrame> frames = List.of();
    private Optional<AxisScale> zoom = Optional.empty();

    /** The panels whose vertical axes are zoomed too. */
    private final Map<Integer, PanelScales> boxes = new HashMap<>();

    private @Nullable Point dragStart;
    private Point pointer = new Point(0, 0);

    LineChart(Composite parent, Menu contextMenu, Font font, Consumer<String> readOut) {
        this.readOut = readOut;
        scroller = Widgets.plain(new ScrolledComposite(parent, SWT.V_SCROLL));
        canvas = Widgets.plain(new Composite(scroller, SWT.DOUBLE_BUFFERED));
        canvas.setMenu(contextMenu);
        canvas.setFont(font);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(24);
        canvas.addListener(SWT.Resize, event -> arrange());
        canvas.addListener(SWT.Paint, event -> painter(event.gc).paintLabels());
        canvas.addListener(SWT.MouseVerticalWheel, this::scroll);
        canvas.addDisposeListener(event -> panelMenu.dispose());
    }

    Control control() {
        return scroller;
    }

    void setMenus(PanelMenus given) {
        menus = Optional.of(given);
    }

    /** The zoom stays for as long as its axis does, so that a slider can be watched in a detail. */
    void show(LinePlot next) {
        if (!next.xLabel().equals(plot.xLabel())
                || next.logX() != plot.logX()
                || !next.title().equals(plot.title())
                || zoom.filter(x -> x.low() >= next.xScale().high()).isPresent()) {
            zoom = Optional.empty();
        }
        if (zoom.isEmpty() || !axes(next).equals(axes(plot))) {
            boxes.clear();
        }
        plot = next;
        while (charts.size() > plot.panels().size()) {
            charts.removeLast().dispose();
            links.removeLast().dispose();
        }
        while (charts.size() < plot.panels().size()) {
            addPanel(charts.size());
        }
        for (int i = 0; i < links.size(); i++) {
            String caption = menus.isPresent() ? menus.get().caption(i) : "";
            links.get(i).setText("<a>" + Widgets.literal(caption) + "</a>");
            links.get(i).setVisible(!caption.isEmpty());
            links.get(i).pack();
        }
        arrange();
    }

    private static List<String> axes(LinePlot plot) {
        return plot.panels().stream()
                .map(panel -> panel.yLabel() + panel.secondLabel() + panel.logY())
                .toList();
    }

    private void addPanel(int index) {
        PanelChart chart = new PanelChart(canvas);
        Control area = chart.area();
        area.setMenu(canvas.getMenu());
        area.addListener(
                SWT.MouseDown, event -> dragStart = event.button == 1 ? chart.inFrame(event.x, event.y) : null);
        area.addListener(SWT.MouseMove, event -> move(index, chart.inFrame(event.x, event.y)));
        area.addListener(SWT.MouseUp, event -> zoomTo(index, chart.inFrame(event.x, event.y)));
        area.addListener(SWT.MouseVerticalWheel, this::scroll);
        area.addListener(SWT.MouseDoubleClick, event -> resetZoom());
        area.addListener(SWT.MouseExit, event -> readOut.accept(""));
        area.addListener(SWT.Paint, event -> paintDrag(chart, event.gc));
        // A control disposes of its menu, which the other panels still need.
        area.addListener(SWT.Dispose, event -> area.setMenu(null));
        charts.add(chart);
        links.add(Widgets.link(canvas, "", () -> openMenu(index)));
        links.getLast().setFont(canvas.getFont());
    }

    /** Passes the wheel to the nearest pane that has something to scroll, since one that has not would swallow it. */
    private void scroll(Event wheel) {
        for (Composite pane = scroller; pane != null && wheel.doit; pane = pane.getParent()) {
            if (pane instanceof ScrolledComposite outer && outer.getMinHeight() > outer.getClientArea().height) {
                outer.setOrigin(0, outer.getOrigin().y - WHEEL_STEP * wheel.count);
                wheel.doit = false;
            }
        }
    }

    private void openMenu(int index) {
        panelMenu.removeAll();
        menus.orElseThrow().fill(index, panelMenu);
        Menu menu = panelMenu.createContextMenu(canvas);
        panelMenu.updateAll(true);
        menu.setLocation(links.get(index).toDisplay(0, links.get(index).getSize().y));
        menu.setVisible(true);
    }

    private LinePainter painter(GC gc) {
        gc.setFont(canvas.getFont());
        List<PanelScales> scales = zoom.map(x -> IntStream.range(
                                0, plot.panels().size())
                        .mapToObj(i -> boxes.getOrDefault(
                                i, PanelScales.within(plot.panels().get(i), x)))
                        .toList())
                .orElseGet(() -> PanelScales.of(plot));
        int reserved = menus.isEmpty()
                ? 0
                : Widgets.GAP
                        + links.stream()
                                .mapToInt(link -> link.getSize().x)
                                .max()
                                .orElse(0);
        return new LinePainter(
                plot,
                scales,
                new GcSurface(gc),
                new LinePainter.Room(2, canvas.getSize().x, canvas.getSize().y, reserved));
    }

    private void arrange() {
        if (charts.isEmpty()) {
            return;
        }
        GC gc = new GC(canvas);
        LinePainter painter = painter(gc);
        gc.dispose();
        frames = painter.frames();
        for (int i = 0; i < charts.size(); i++) {
            charts.get(i).show(frames.get(i), plot.events());
            links.get(i).setLocation(canvas.getSize().x - links.get(i).getSize().x - Widgets.GAP / 2, (int)
                    painter.legendTop(i));
        }
        canvas.redraw();
        int least = charts.size() > 1 && canvas.getSize().x > 0 ? (int) painter.leastHeight() : 0;
        if (least != scroller.getMinHeight()) {
            Leaven.later(scroller, () -> scroller.setMinHeight(least));
        }
    }

    void resetZoom() {
        zoom = Optional.empty();
        boxes.clear();
        dragStart = null;
        arrange();
    }

    private void zoomTo(int index, Point end) {
        Point start = dragStart;
        dragStart = null;
        PanelFrame frame = frames.get(index);
        if (start != null && Math.abs(end.x - start.x) > SMALLEST_DRAG) {
            AxisScale x = between(frame.scales().x(), frame.xAt(start.x), frame.xAt(end.x));
            UnaryOperator<AxisScale> y = scale -> between(scale, frame.yAt(scale, start.y), frame.yAt(scale, end.y));
            zoom = Optional.of(x);
            boxes.clear();
            if (Math.abs(end.y - start.y) > LOWEST_BOX) {
                boxes.put(
                        index,
                        new PanelScales(
                                x,
                                y.apply(frame.scales().y()),
                                y.apply(frame.scales().second())));
            }
        }
        arrange();
    }

    /** A range that numbers could no longer resolve is refused. */
    private static AxisScale between(AxisScale old, double a, double b) {
        return Math.abs(a - b) > 1e-8 * Math.abs(b) ? new AxisScale(Math.min(a, b), Math.max(a, b), old.log()) : old;
    }

    private void paintDrag(PanelChart chart, GC gc) {
        Point start = dragStart;
        if (start != null) {
            Point from = chart.inArea(start);
            Point to = chart.inArea(pointer);
            int height = chart.area().getSize().y;
            boolean box = Math.abs(to.y - from.y) > LOWEST_BOX && from.y >= 0 && from.y <= height;
            gc.setBackground(Theme.accent());
            gc.setAlpha(50);
            gc.fillRectangle(from.x, box ? from.y : 0, to.x - from.x, box ? to.y - from.y : height);
            gc.setAlpha(255);
        }
    }

    private void move(int index, Point to) {
        pointer = to;
        if (dragStart != null) {
            charts.forEach(chart -> chart.area().redraw());
        }
        PanelFrame frame = frames.get(index);
        double x = frame.xAt(to.x);
        Stream<String> events = plot.events().stream()
                .filter(event -> Math.abs(frame.across(event.x()) - to.x) < 4)
                .limit(2)
                .map(event -> event.label() + " at " + Numbers.format(event.x(), 4));
        Stream<String> values = frame.panel().all().stream()
                .filter(curve ->
                        curve.style() != Curve.Style.FADED && !curve.label().isEmpty() && curve.x().length > 0)
                .flatMap(curve -> valueAt(curve, frame, to.x).stream()
                        .mapToObj(value -> curve.label() + " " + Numbers.format(value, 4)));
        readOut.accept(plot.xLabel() + " " + Numbers.format(x, 4) + ":  "
                + Stream.concat(events, values).limit(MOST_READ_OUT).collect(Collectors.joining(",  ")));
    }

    /** Markers have a value only where they stand. */
    private static OptionalDouble valueAt(Curve curve, PanelFrame frame, int pixel) {
        DoubleStream values = curve.style() != Curve.Style.MARKERS
                ? DoubleStream.of(curve.at(frame.xAt(pixel)))
                : IntStream.range(0, curve.x().length)
                        .filter(i -> Math.abs(frame.across(curve.x()[i]) - pixel) < 4)
                        .mapToDouble(i -> curve.y()[i]);
        return values.filter(Double::isFinite).findFirst();
    }
}
