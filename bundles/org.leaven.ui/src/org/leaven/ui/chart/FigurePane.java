package org.leaven.ui.chart;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.HeatMap;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.render.FigurePainter;
import org.leaven.data.render.Surface;
import org.leaven.formula.units.Numbers;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** Shows any figure, with a legend, a read-out line and a menu that exports it. */
public final class FigurePane {
    private static final int SWATCH = 22;

    private final Composite pane;
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final LineChart lines;
    private final Canvas painted;
    private final Label empty;
    private final Canvas legend;
    private final Label readOut;
    private @Nullable Figure figure;
    private @Nullable FigurePainter painter;
    private String hint = "";

    public FigurePane(Composite parent) {
        pane = Widgets.grid(parent, 1, true);
        stack = Widgets.grid(pane, 1, true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stack);
        stack.setLayout(layout);
        legend = Widgets.plain(new Canvas(pane, SWT.NONE));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 0).applyTo(legend);
        legend.addListener(SWT.Paint, event -> layOutLegend(event.gc, true));
        legend.addListener(SWT.Resize, event -> Leaven.later(legend, this::sizeLegend));
        readOut = Widgets.label(pane, "");
        readOut.setForeground(Theme.muted());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(readOut);
        lines = new LineChart(stack, this::tell);
        painted = Widgets.plain(new Canvas(stack, SWT.DOUBLE_BUFFERED));
        painted.addListener(SWT.Paint, event -> paint(event.gc));
        painted.addListener(SWT.MouseMove, event -> hover(event.x, event.y));
        empty = Widgets.plain(new Label(stack, SWT.WRAP | SWT.CENTER));
        empty.setForeground(Theme.muted());
        MenuManager menu = new MenuManager();
        FigureExport.actions(() -> Optional.ofNullable(figure)).forEach(menu::add);
        menu.add(Leaven.action("Zoom Out", lines::resetZoom));
        Menu shown = menu.createContextMenu(pane);
        List.of(lines.area(), painted).forEach(control -> control.setMenu(shown));
    }

    public Composite control() {
        return pane;
    }

    public Optional<Figure> figure() {
        return Optional.ofNullable(figure);
    }

    public void show(Figure next) {
        figure = next;
        hint = next instanceof LinePlot
                ? "Drag to zoom, double-click to reset, right-click to export."
                : "Right-click to export.";
        if (next instanceof LinePlot plot) {
            lines.show(plot);
        }
        painted.redraw();
        front(next instanceof LinePlot ? lines.control() : painted);
    }

    /** Shows why there is nothing, and what to do about it. */
    public void showNothing(String why) {
        figure = null;
        hint = "";
        empty.setText("\n\n" + Widgets.literal(why));
        front(empty);
    }

    private void front(Control control) {
        layout.topControl = control;
        stack.layout();
        tell("");
        sizeLegend();
        legend.redraw();
    }

    private void tell(String text) {
        readOut.setText(Widgets.literal(text.isEmpty() ? hint : text));
    }

    private void sizeLegend() {
        GC gc = new GC(legend);
        int height = layOutLegend(gc, false);
        gc.dispose();
        GridData data = (GridData) legend.getLayoutData();
        if (data.heightHint != height) {
            data.heightHint = height;
            pane.layout();
        }
    }

    /** Flows the entries over as many rows as they need, and returns the height. */
    private int layOutLegend(GC gc, boolean paints) {
        List<Curve> named = figure instanceof LinePlot plot
                ? plot.all().stream().filter(curve -> !curve.label().isEmpty()).toList()
                : List.of();
        GcSurface surface = new GcSurface(gc);
        int line = gc.getFontMetrics().getHeight() + 2;
        double x = Widgets.GAP;
        int y = line / 2;
        for (Curve curve : named) {
            double width = SWATCH + surface.widthOf(curve.label()) + 2 * Widgets.GAP;
            if (x > Widgets.GAP && x + width - Widgets.GAP > legend.getSize().x) {
                x = Widgets.GAP;
                y += line;
            }
            if (paints) {
                double[] ends =
                        curve.style() == Curve.Style.MARKERS ? new double[] {x + 8} : new double[] {x, x + SWATCH - 6};
                surface.trace(ends, new double[] {y, y}, curve.style(), curve.rgb());
                surface.text(x + SWATCH, y, Surface.Anchor.START, curve.label());
            }
            x += width;
        }
        return named.size() < 2 ? 0 : y + line / 2;
    }

    private void paint(GC gc) {
        Figure shown = figure;
        if (shown != null) {
            FigurePainter laidOut =
                    new FigurePainter(shown, new GcSurface(gc), painted.getSize().x, painted.getSize().y);
            laidOut.paint();
            painter = laidOut;
        }
    }

    private void hover(int x, int y) {
        FigurePainter laidOut = painter;
        if (laidOut != null && figure instanceof HeatMap map) {
            tell(laidOut.valuesAt(x, y)
                    .map(at -> map.valueLabel() + " " + Numbers.format(map.at(at[0], at[1]), 4) + " at "
                            + Numbers.format(at[0], 3) + ", " + Numbers.format(at[1], 3))
                    .orElse(""));
        }
    }
}
