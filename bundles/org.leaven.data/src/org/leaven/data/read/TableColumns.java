package org.leaven.data.read;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.cell.Cell;
import org.leaven.data.layout.Block;
import org.leaven.data.layout.Grid;
import org.leaven.data.layout.Heading;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.Data;

/** Makes the columns of a table from its cells. */
final class TableColumns {
    final List<LabColumn> all = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    int size;

    private final Data options;
    private final char delimiter;
    private final List<Heading> headings;
    private final List<ColumnDraft> drafts = new ArrayList<>();

    /** The latest date that stood alone in its row, which holds for the clock times below it. */
    private String day = "";

    TableColumns(Block block, Data options, char delimiter) {
        this.options = options;
        this.delimiter = delimiter;
        headings = new ArrayList<>(block.headings());
        Grid grid = block.grid();
        if ((delimiter == ' ' || delimiter == '\t') && hasRowNames(block)) {
            headings.addFirst(new Heading("", "", ""));
            notes.add("The first column numbers the rows and has no heading, as R writes it.");
        }
        SortedMap<Integer, String> summaries = SummaryRows.of(block, options);
        for (int row : block.dataRows()) {
            if (!summaries.containsKey(row)) {
                add(grid, row, block.dataRows().length);
            }
        }
        if (!summaries.isEmpty()) {
            notes.add("Left out, as no samples: "
                    + summaries.entrySet().stream()
                            .limit(6)
                            .map(one -> Spelling.quote(one.getValue()) + " in " + grid.word() + " "
                                    + grid.number(one.getKey()))
                            .collect(Collectors.joining(", "))
                    + (summaries.size() > 6 ? " and " + (summaries.size() - 6) + " more." : "."));
        }
        finish();
    }

    private static boolean hasRowNames(Block block) {
        int[] rows = block.dataRows();
        return !block.headings().isEmpty()
                && rows.length > 1
                && !block.headings().getFirst().name().isEmpty()
                && IntStream.range(0, rows.length).allMatch(i -> {
                    List<String> cells = block.grid().cells(rows[i]);
                    return cells.size() == block.headings().size() + 1
                            && cells.getFirst().equals(String.valueOf(i + 1))
                            && !cells.contains("");
                })
                && block.headingRows().size() == 1
                && Cell.of(block.grid().cells(rows[0]).getLast()).isValue();
    }

    private void add(Grid grid, int row, int rows) {
        List<String> texts = grid.cells(row);
        if (Math.max(texts.size(), headings.size()) > LabTable.MOST_COLUMNS
                || (long) rows * texts.size() > LabTable.MOST_CELLS) {
            throw SheetDraft.pastLimit("At " + grid.word() + " " + grid.number(row) + " the");
        } else if (texts.size() == 1
                && headings.size() > 1
                && !texts.getFirst().contains(":")
                && Cell.of(texts.getFirst()).kind().isDate()) {
            day = texts.getFirst();
            return;
        } else if (delimiter == ','
                && !headings.isEmpty()
                && texts.size() > headings.size()
                && maySplitANumber(texts)) {
            throw new InputException(
                    "Row " + grid.number(row) + " has " + texts.size() + " cells under " + headings.size()
                            + " headings, so a comma in a number may have split it.",
                    "Give every column a heading; or, if the commas are decimal ones, name the --delimiter or save the file with semicolons.");
        }
        for (int i = 0; i < texts.size(); i++) {
            if (i == drafts.size()) {
                drafts.add(new ColumnDraft(
                        grid.word(), i < headings.size() && headings.get(i).namesDilution()));
            }
            boolean clock = i == 0 && !day.isEmpty() && Cell.of(texts.get(i)).kind() == Cell.Kind.CLOCK;
            drafts.get(i).set(size, grid.number(row), clock ? day + " " + texts.get(i) : texts.get(i));
        }
        size++;
    }

    private static boolean maySplitANumber(List<String> texts) {
        return Cell.of(texts.getLast()).kind() == Cell.Kind.WHOLE
                || Cell.of(texts.getLast()).isValue()
                        && IntStream.range(1, texts.size())
                                .anyMatch(i -> (texts.get(i - 1) + "," + texts.get(i)).matches("-?\\d+,\\d+"));
    }

    private void finish() {
        if (!headings.isEmpty()
                && drafts.size() > headings.size()
                && drafts.stream().filter(column -> !column.isEmpty()).count() == headings.size()) {
            drafts.removeIf(ColumnDraft::isEmpty);
            notes.add(
                    "The rows have more cells than there are headings; the columns that are empty throughout were dropped.");
        }
        while (drafts.size() < headings.size()) {
            drafts.add(new ColumnDraft("", false));
        }
        for (int i = 0; i < drafts.size(); i++) {
            ColumnDraft draft = drafts.get(i);
            Heading given = i < headings.size() ? headings.get(i) : new Heading("", "", "");
            Heading heading = given.name().isEmpty() ? new Heading("#" + (i + 1), given.unit(), given.group()) : given;
            String dates = settle(options.getDates(), draft, Cell.Kind.DAY_FIRST, "dmy", Cell.Kind.MONTH_FIRST, "mdy");
            LabColumn column = draft.finish(i, heading, size, decimal(draft), dates, notes::add);
            all.add(NumberCodes.decode(column, notes::add));
        }
        PartialTimes.complete(all, notes::add);
        for (int i = 0; i < drafts.size(); i++) {
            drafts.get(i).deviations(all.get(i), all.size(), size).ifPresent(all::add);
        }
    }

    /** With nothing to go by, a point is decimal, unless semicolons suggest a country where it need not be. */
    private String decimal(ColumnDraft column) {
        String mark = settle(options.getDecimal(), column, Cell.Kind.POINT, "point", Cell.Kind.COMMA, "comma");
        return mark.isEmpty() && delimiter != ';' && !column.has(Cell.Kind.COMMA_OR_THOUSANDS) ? "point" : mark;
    }

    /** A convention: as the option says, or as the column's unambiguous cells show, or else the whole table's. */
    private String settle(
            @Nullable String option,
            ColumnDraft column,
            Cell.Kind one,
            String oneName,
            Cell.Kind other,
            String otherName) {
        if (option != null && !option.equals("auto")) {
            return option;
        }
        List<ColumnDraft> witnesses = column.has(one) || column.has(other) ? List.of(column) : drafts;
        boolean forOne = witnesses.stream().anyMatch(witness -> witness.has(one));
        return forOne == witnesses.stream().anyMatch(witness -> witness.has(other)) ? "" : forOne ? oneName : otherName;
    }
}
