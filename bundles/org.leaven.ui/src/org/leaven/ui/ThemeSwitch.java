package org.leaven.ui;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Gives Leaven's widgets the colours of a theme as soon as it is chosen. Eclipse's style sheets do that for the rest. */
@NonNullByDefault({})
public final class ThemeSwitch implements IStartup {
    @Override
    public void earlyStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench
                .getDisplay()
                .asyncExec(() -> workbench
                        .getService(IEventBroker.class)
                        .subscribe(
                                IThemeEngine.Events.THEME_CHANGED,
                                event -> Stream.of(workbench.getDisplay().getShells())
                                        .forEach(ThemeSwitch::visit)));
    }

    private static void visit(Control control) {
        if (Boolean.TRUE.equals(control.getData(Widgets.UNSTYLED))
                && !(control instanceof Button && (control.getStyle() & SWT.PUSH) != 0)) {
            recolour(control);
        }
        if (control instanceof Chart chart) {
            recolour(chart);
        }
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(ThemeSwitch::visit);
        }
        control.redraw();
    }

    private static void swap(Color colour, Consumer<Color> set) {
        if (colour != null && !Theme.counterpart(colour).equals(colour)) {
            set.accept(Theme.counterpart(colour));
        }
    }

    /** Cells go first: one without a colour of its own reports that of its table, and must keep following it. */
    private static void recolour(Control control) {
        if (control instanceof Table table && (table.getStyle() & SWT.VIRTUAL) != 0) {
            table.clearAll();
        } else if (control instanceof Table table) {
            Stream.of(table.getItems()).forEach(ThemeSwitch::recolour);
        } else if (control instanceof Tree tree) {
            Stream.of(tree.getItems()).forEach(ThemeSwitch::recolour);
        } else if (control instanceof Link link) {
            swap(link.getLinkForeground(), link::setLinkForeground);
        } else if (control instanceof StyledText text) {
            for (StyleRange range : text.getStyleRanges()) {
                swap(range.foreground, colour -> range.foreground = colour);
                swap(range.background, colour -> range.background = colour);
                text.setStyleRange(range);
            }
        }
        if (control instanceof Table || control instanceof Tree) {
            // Eclipse has taken their colours away, for the sake of their rows.
            Widgets.plain(control);
        } else {
            swap(control.getBackground(), control::setBackground);
            swap(control.getForeground(), control::setForeground);
        }
    }

    private static void recolour(TableItem row) {
        Table table = row.getParent();
        for (int i = 0; i < Math.max(1, table.getColumnCount()); i++) {
            int column = i;
            swap(own(row.getForeground(i), table.getForeground()), colour -> row.setForeground(column, colour));
            swap(own(row.getBackground(i), table.getBackground()), colour -> row.setBackground(column, colour));
        }
    }

    private static void recolour(TreeItem row) {
        swap(own(row.getForeground(), row.getParent().getForeground()), row::setForeground);
        Stream.of(row.getItems()).forEach(ThemeSwitch::recolour);
    }

    private static Color own(Color colour, Color inherited) {
        return colour.equals(inherited) ? null : colour;
    }

    private static void recolour(Chart chart) {
        swap(chart.getBackground(), chart::setBackground);
        swap(chart.getPlotArea().getBackground(), chart.getPlotArea()::setBackground);
        swap(chart.getTitle().getForeground(), chart.getTitle()::setForeground);
        swap(chart.getLegend().getForeground(), chart.getLegend()::setForeground);
        swap(chart.getLegend().getBackground(), chart.getLegend()::setBackground);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            swap(axis.getTitle().getForeground(), axis.getTitle()::setForeground);
            swap(axis.getTick().getForeground(), axis.getTick()::setForeground);
            swap(axis.getGrid().getForeground(), axis.getGrid()::setForeground);
        }
    }
}
