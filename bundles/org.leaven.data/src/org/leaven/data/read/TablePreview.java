package org.leaven.data.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.leaven.data.Findings;
import org.leaven.data.Table;

/** Shows how a table is read: the same on the command line and in the import wizard. */
public final class TablePreview {
    private static final int ROWS = 8;

    private TablePreview() {}

    public static Findings of(String title, LabTable table) {
        List<List<Object>> rows = new ArrayList<>();
        List<Map<String, Object>> data = new ArrayList<>();
        for (LabColumn column : table.columns()) {
            DoubleSummaryStatistics range = Arrays.stream(table.rows())
                    .mapToDouble(column::value)
                    .filter(value -> column.type() == LabColumn.Type.NUMBER && !Double.isNaN(value))
                    .summaryStatistics();
            String time = table.timeOf(column)
                    .filter(one -> !column.isTime() && column.type() == LabColumn.Type.NUMBER)
                    .map(LabColumn::name)
                    .orElse("");
            String type = column.type().name().toLowerCase(Locale.ROOT)
                    + (column.isTime() && column.type() == LabColumn.Type.NUMBER ? ", time" : "");
            rows.add(List.of(
                    column.index() + 1,
                    column.name(),
                    column.unit(),
                    type,
                    column.filled(),
                    range.getMin(),
                    range.getMax(),
                    time));
            data.add(Findings.map(
                    "name",
                    column.name(),
                    "unit",
                    column.unit(),
                    "type",
                    type,
                    "values",
                    column.filled(),
                    "min",
                    range.getMin(),
                    "max",
                    range.getMax(),
                    "time",
                    time));
        }
        return new Findings(
                title + ": " + table.rows().length + " rows",
                table.notes(),
                List.of(
                        new Table(
                                "Columns",
                                List.of("#", "name", "unit", "read as", "values", "min", "max", "against"),
                                rows),
                        firstRows(table)),
                List.of(),
                Findings.map("rows", table.rows().length, "columns", data, "notes", table.notes()));
    }

    public static Table firstRows(LabTable table) {
        List<LabColumn> columns =
                table.columns().subList(0, Math.min(table.columns().size(), ROWS));
        return new Table(
                "First rows",
                columns.stream().map(LabColumn::name).toList(),
                Arrays.stream(table.rows())
                        .limit(ROWS)
                        .mapToObj(row -> columns.stream()
                                .<Object>map(column -> column.text(row))
                                .toList())
                        .toList());
    }
}
