package org.leaven.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A list to tick things in, with a field that narrows it down. Rows that are out of sight keep their ticks. */
public final class SearchList {
    private final Composite body;
    private final Text search;
    private final Table table;
    private List<Row> rows = List.of();

    /** @param cells one for each column */
    public record Row(String id, boolean ticked, List<String> cells) {}

    /** @param columns the heading and the share of the width of each, in order */
    public SearchList(
            Composite parent,
            String prompt,
            List<Map.Entry<String, Integer>> columns,
            BiConsumer<String, Boolean> ticked) {
        body = Widgets.grid(parent, 1, true);
        search = Widgets.plain(new Text(body, SWT.SEARCH | SWT.ICON_CANCEL));
        search.setMessage(prompt);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        search.addListener(SWT.Modify, event -> show(rows));
        Composite holder = Widgets.plain(new Composite(body, SWT.NONE));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout(true);
        holder.setLayout(layout);
        table = Widgets.plain(new Table(holder, SWT.CHECK | SWT.FULL_SELECTION));
        table.setHeaderVisible(true);
        for (Map.Entry<String, Integer> heading : columns) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(heading.getKey());
            layout.setColumnData(column, new ColumnWeightData(heading.getValue()));
        }
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                ticked.accept((String) event.item.getData(), ((TableItem) event.item).getChecked());
            }
        });
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN && table.getItemCount() > 0) {
                table.setSelection(0);
                table.setFocus();
            }
        });
        // Enter ticks the first match, and leaves the field ready for the next search.
        search.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN && !search.getText().isBlank()) {
                event.doit = false;
                event.detail = SWT.TRAVERSE_NONE;
                Arrays.stream(table.getItems())
                        .findFirst()
                        .ifPresent(first -> ticked.accept((String) first.getData(), true));
                search.selectAll();
            }
        });
    }

    public Control control() {
        return body;
    }

    public Table table() {
        return table;
    }

    public void focus() {
        search.setFocus();
    }

    /** A row whose id is the very text that is searched for comes first. */
    public void show(List<Row> next) {
        rows = next;
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        List<Row> shown = rows.stream()
                .filter(row -> Arrays.stream(wanted.split("\\s+"))
                        .allMatch((row.id + " " + row.cells.getFirst()).toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparing(
                        row -> row.id.equals(search.getText().strip()) ? 0 : row.id.equalsIgnoreCase(wanted) ? 1 : 2))
                .toList();
        table.setItemCount(shown.size());
        for (int i = 0; i < shown.size(); i++) {
            TableItem item = table.getItem(i);
            item.setData(shown.get(i).id);
            item.setText(shown.get(i).cells.toArray(String[]::new));
            if (item.getChecked() != shown.get(i).ticked) {
                item.setChecked(shown.get(i).ticked);
            }
        }
    }
}
