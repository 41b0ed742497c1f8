package org.leaven.data.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.cell.Cell;
import org.leaven.data.cell.Cell.Kind;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Data;

/** Takes a reader's rows, and makes a table of them. */
final class TableDraft implements TableReader.Rows {
    private static final int ROWS_FOR_LAYOUT = 250;
    private static final int ROWS_NAMED = 8;

    private final Data options;
    private final List<TableLayout.Row> start = new ArrayList<>();
    private final List<ColumnDraft> columns = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Integer> skipped = new ArrayList<>();
    private @Nullable TableLayout layout;
    private char delimiter;
    private int rows;

    TableDraft(Data options) {
        this.options = options;
    }

    @Override
    public void note(String sentence) {
        notes.add(sentence);
    }

    @Override
    public void delimitedBy(char character) {
        delimiter = character;
    }

    @Override
    public void add(int number, List<String> cells) {
        int width = cells.size();
        while (width > 0 && Cell.clean(cells.get(width - 1)).isEmpty()) {
            width--;
        }
        if (width > LabTable.MOST_COLUMNS
                || rows >= LabTable.MOST_ROWS
                || (long) rows * columns.size() > LabTable.MOST_CELLS) {
            throw new InputException(
                    "At row " + number + " the table passes a limit: " + LabTable.MOST_ROWS + " rows, "
                            + LabTable.MOST_COLUMNS + " columns or " + LabTable.MOST_CELLS + " cells.",
                    "Split it, or export fewer columns.");
        }
        TableLayout known = layout;
        if (width > 0 && known != null) {
            addData(known, number, cells.subList(0, width));
        } else if (width > 0) {
            start.add(new TableLayout.Row(number, List.copyOf(cells.subList(0, width))));
            if (start.size() == ROWS_FOR_LAYOUT) {
                settleLayout();
            }
        }
    }

    private TableLayout settleLayout() {
        TableLayout found = TableLayout.of(
                start,
                options.getHeader() == null
                        ? -1
                        : (int) Quantity.parse(options.getHeader()).si());
        layout = found;
        skipped.addAll(found.skipped());
        start.subList(found.first(), start.size()).forEach(row -> addData(found, row.number(), row.cells()));
        return found;
    }

    private void addData(TableLayout known, int number, List<String> texts) {
        Cell[] cells = new Cell[texts.size()];
        boolean anyValue = false;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Cell.of(texts.get(i));
            anyValue |= cells[i].isValue();
        }
        // A quantity alone on its line, such as "30 mg/L", is an operator's note.
        boolean aside = cells.length == 1
                && known.names().size() > 1
                && !cells[0].unit().isEmpty();
        if (!anyValue || aside || texts.getFirst().startsWith("#") && cells[0].kind() == Kind.TEXT) {
            skipped.add(number);
            return;
        } else if (delimiter == ','
                && known.names().size() > 0
                && cells.length > known.names().size()
                && cells[cells.length - 1].kind() == Kind.WHOLE) {
            throw new InputException(
                    "Row " + number + " has " + cells.length + " cells under "
                            + known.names().size() + " headings, so a comma in a number may have split it.",
                    "Give every column a heading; or, if the commas are decimal ones, name the --delimiter or save the file with semicolons.");
        }
        for (int i = 0; i < cells.length; i++) {
            if (i == columns.size()) {
                columns.add(new ColumnDraft());
            }
            columns.get(i).set(rows, number, texts.get(i), cells[i]);
        }
        rows++;
    }

    LabTable finish(String file) {
        TableLayout known = layout;
        known = known != null ? known : settleLayout();
        List<String> names = known.names();
        if (!names.isEmpty()
                && columns.size() > names.size()
                && columns.stream().filter(column -> !column.isEmpty()).count() == names.size()) {
            columns.removeIf(ColumnDraft::isEmpty);
            note(
                    "The rows have more cells than there are headings; the columns that are empty throughout were dropped.");
        }
        while (columns.size() < names.size()) {
            columns.add(new ColumnDraft());
        }
        if (!skipped.isEmpty()) {
            note("Skipped " + skipped.size() + " row(s) without data: "
                    + skipped.stream().limit(ROWS_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                    + (skipped.size() > ROWS_NAMED ? " and more." : "."));
        }
        List<LabColumn> finished = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            ColumnDraft column = columns.get(i);
            String name = i < names.size() && !names.get(i).isEmpty() ? names.get(i) : "#" + (i + 1);
            String dates = settle(options.getDates(), column, Kind.DAY_FIRST, "dmy", Kind.MONTH_FIRST, "mdy");
            finished.add(column.finish(
                    i, name, i < names.size() ? known.units().get(i) : "", rows, decimal(column), dates, this::note));
        }
        return new LabTable(file, options, finished, rows, notes);
    }

    /** With nothing to go by, a point is decimal, unless semicolons suggest a country where it need not be. */
    private String decimal(ColumnDraft column) {
        String mark = settle(options.getDecimal(), column, Kind.POINT, "point", Kind.COMMA, "comma");
        return mark.isEmpty() && delimiter != ';' && !column.has(Kind.COMMA_OR_THOUSANDS) ? "point" : mark;
    }

    /** A convention: as the option says, or as the column's unambiguous cells show, or else the whole table's. */
    private String settle(
            @Nullable String option, ColumnDraft column, Kind one, String oneName, Kind other, String otherName) {
        if (option != null && !option.equals("auto")) {
            return option;
        }
        List<ColumnDraft> witnesses = column.has(one) || column.has(other) ? List.of(column) : columns;
        boolean forOne = witnesses.stream().anyMatch(witness -> witness.has(one));
        return forOne == witnesses.stream().anyMatch(witness -> witness.has(other)) ? "" : forOne ? oneName : otherName;
    }
}
