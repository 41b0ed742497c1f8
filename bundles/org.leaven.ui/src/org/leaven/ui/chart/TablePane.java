package org.leaven.ui.chart;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.leaven.data.Table;
import org.leaven.data.report.Csv;
import org.leaven.model.io.UserFiles;
import org.leaven.ui.Leaven;
import org.leaven.ui.Widgets;
import org.leaven.ui.workspace.WorkspaceFiles;

/** A table to read, copy and export. Rows are made as they come into view, so it may be long. */
public final class TablePane {
    private static final int ROWS_MEASURED = 60;
    private static final int WIDEST = 320;

    private final org.eclipse.swt.widgets.Table widget;
    private Table table = new Table("", List.of(), List.of());

    public TablePane(Composite parent) {
        widget = Widgets.plain(new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI));
        widget.setHeaderVisible(true);
        if (parent.getLayout() instanceof GridLayout) {
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(widget);
        }
        widget.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(table.rows().get(event.index).stream()
                                .map(Table::shown)
                                .toArray(String[]::new)));
        MenuManager menu = new MenuManager();
        menu.add(Leaven.action("Copy Table", () -> Widgets.copy(Csv.of(table).tabbed(), TextTransfer.getInstance())));
        menu.add(Leaven.action(
                "Export as CSV...",
                () -> WorkspaceFiles.askWhere(WorkspaceFiles.folder().resolve("table.csv"))
                        .ifPresent(path -> Leaven.attempt(
                                "Export",
                                () -> UserFiles.write(path, Csv.of(table).toString())))));
        widget.setMenu(menu.createContextMenu(widget));
    }

    /** Some platforms set column headings in bold. */
    public static int headingWidth(GC gc, String heading) {
        return gc.stringExtent(heading).x * 8 / 7;
    }

    public Control control() {
        return widget;
    }

    public void show(Table next) {
        boolean sameColumns = next.headings().equals(table.headings());
        table = next;
        if (!sameColumns) {
            widget.removeAll();
            Arrays.stream(widget.getColumns()).forEach(TableColumn::dispose);
            table.headings().forEach(heading -> new TableColumn(widget, SWT.LEFT).setText(Widgets.literal(heading)));
        }
        widget.setItemCount(table.rows().size());
        widget.clearAll();
        GC gc = new GC(widget);
        for (int i = 0; i < widget.getColumnCount(); i++) {
            int widest = headingWidth(gc, table.headings().get(i));
            for (List<Object> row :
                    table.rows().subList(0, Math.min(table.rows().size(), ROWS_MEASURED))) {
                widest = Math.max(widest, gc.stringExtent(Table.shown(row.get(i))).x);
            }
            widget.getColumn(i).setWidth(Math.min(WIDEST, widest + 2 * Widgets.GAP + 4));
        }
        gc.dispose();
    }
}
