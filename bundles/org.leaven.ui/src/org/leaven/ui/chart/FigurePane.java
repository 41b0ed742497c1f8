package org.leaven.ui.chart;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.HeatMap;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.render.FigurePainter;
import org.leaven.formula.units.Numbers;
import org.leaven.ui.Leaven;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;

/** Shows any figure, with a read-out line and a menu that exports it. */
public final class FigurePane {

    private final Composite pane;
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final LineChart lines;
    private final Canvas painted;
    private final Label empty;

    private final Label readOut;
    private @Nullable Figure figure;
    private @Nullable FigurePainter painter;
    private String hint = "";

    public FigurePane(Composite parent) {
        pane = Widgets.grid(parent, 1, true);
        stack = Widgets.grid(pane, 1, true);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stack);
        stack.setLayout(layout);

        readOut = Widgets.label(pane, "");
        readOut.setForeground(Theme.muted());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(readOut);
        MenuManager menu = new MenuManager();
        FigureExport.actions(() -> Optional.ofNullable(figure)).forEach(menu::add);
        Menu shown = menu.createContextMenu(pane);
        FontDescriptor usual = JFaceResources.getDialogFontDescriptor();
        Font small = new LocalResourceManager(JFaceResources.getResources(), pane)
                .create(usual.setHeight(Math.max(8, Math.round(0.85f * usual.getFontData()[0].getHeight()))));
        readOut.setFont(small);
        lines = new LineChart(stack, shown, small, this::tell);
        menu.add(Leaven.action("Zoom Out", lines::resetZoom));
        painted = Widgets.plain(new Canvas(stack, SWT.DOUBLE_BUFFERED));
        painted.addListener(SWT.Paint, event -> paint(event.gc));
        painted.addListener(SWT.MouseMove, event -> hover(event.x, event.y));
        empty = Widgets.plain(new Label(stack, SWT.WRAP | SWT.CENTER));
        empty.setForeground(Theme.muted());
        painted.setMenu(shown);
    }

    /** Gives each panel of a line plot a menu. */
    public void setPanelMenus(PanelMenus menus) {
        lines.setMenus(menus);
    }

    public void resetZoom() {
        lines.resetZoom();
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
    }

    private void tell(String text) {
        readOut.setText(Widgets.literal(text.isEmpty() ? hint : text));
    }

    private void paint(GC gc) {
        Figure shown = figure;
        if (shown != null && !(shown instanceof LinePlot)) {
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
