package org.leaven.ui.lab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.leaven.data.read.LabSheet;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.chart.TablePane;
import org.leaven.ui.form.Refreshable;

/** A sheet as it is in the file, with each row marked as a heading, as data, or as left out. */
final class SheetGrid {
    private static final int MOST_COLUMNS = 40;
    private static final int ROWS_MEASURED = 30;
    private static final int WIDEST = 160;

    private final Table widget;
    private List<LabSheet.Row> rows = List.of();

    SheetGrid(Composite parent) {
        widget = Widgets.plain(new Table(parent, SWT.VIRTUAL | SWT.BORDER));
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        widget.setData(Refreshable.PATH, "data@grid");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(widget);
        widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
    }

    private static List<String> texts(LabSheet.Row row) {
        String part = switch (row.part()) {
            case HEADING -> "heading";
            case DATA -> "data";
            case OTHER -> "other table";
            case SKIPPED -> "skipped";
        };
        return Stream.concat(
                        Stream.of(String.valueOf(row.number()), part),
                        row.cells().stream().limit(MOST_COLUMNS))
                .toList();
    }

    private static void fill(TableItem item, LabSheet.Row row) {
        item.setText(texts(row).toArray(String[]::new));
        item.setForeground(
                row.part() == LabSheet.Part.SKIPPED || row.part() == LabSheet.Part.OTHER ? Theme.muted() : Theme.ink());
        item.setBackground(
                switch (row.part()) {
                    case HEADING -> Theme.colour(0xD6E8F5, 0x24455E);
                    case DATA -> Theme.paper();
                    case OTHER, SKIPPED -> Theme.faint();
                });
    }

    /** Scrolls to the start of the chosen table. */
    void show(List<LabSheet.Row> next) {
        rows = next;
        int start = IntStream.range(0, rows.size())
                .limit(100_000)
                .filter(i -> rows.get(i).part() == LabSheet.Part.HEADING
                        || rows.get(i).part() == LabSheet.Part.DATA)
                .findFirst()
                .orElse(0);
        List<List<String>> measured = rows.subList(start, Math.min(rows.size(), start + ROWS_MEASURED)).stream()
                .map(SheetGrid::texts)
                .toList();
        widget.removeAll();
        Arrays.stream(widget.getColumns()).forEach(TableColumn::dispose);
        GC gc = new GC(widget);
        for (int i = 0; i < measured.stream().mapToInt(List::size).max().orElse(0); i++) {
            int index = i;
            TableColumn column = new TableColumn(widget, SWT.LEFT);
            column.setText(i == 0 ? "Row" : i == 1 ? "Taken as" : "#" + (i - 1));
            int widest = measured.stream()
                    .filter(row -> index < row.size())
                    .mapToInt(row -> gc.stringExtent(row.get(index)).x)
                    .max()
                    .orElse(0);
            column.setWidth(2 * Widgets.GAP + Math.clamp(widest, TablePane.headingWidth(gc, column.getText()), WIDEST));
        }
        gc.dispose();
        widget.setItemCount(rows.size());
        widget.setTopIndex(Math.max(0, start - 2));
    }
}
