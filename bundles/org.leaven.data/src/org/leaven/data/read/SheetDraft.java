package org.leaven.data.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.leaven.data.layout.Grid;
import org.leaven.formula.InputException;

/** Takes what a reader finds, within the limits. */
final class SheetDraft implements TableReader.Rows {
    /** Of a sheet, in which time may run along the rows. */
    private static final int WIDEST = 16_384;

    final Grid grid = new Grid();
    final List<String> notes = new ArrayList<>();
    final BitSet hidden = new BitSet();
    char delimiter;

    private long cellsRead;
    private long merged;
    private final Consumer<List<String>> sheets;

    SheetDraft(Consumer<List<String>> sheets) {
        this.sheets = sheets;
    }

    @Override
    public void sheets(List<String> names) {
        sheets.accept(names);
    }

    @Override
    public void add(int number, List<String> cells) {
        int width = grid.add(number, cells);
        cellsRead += width;
        if (width > WIDEST || grid.size() > LabTable.MOST_ROWS + 1 || cellsRead > LabTable.MOST_CELLS + WIDEST) {
            throw pastLimit("At row " + number + " the");
        }
    }

    static InputException pastLimit(String start) {
        return new InputException(
                start + " table passes a limit: " + LabTable.MOST_ROWS + " rows, " + LabTable.MOST_COLUMNS
                        + " columns or " + LabTable.MOST_CELLS + " cells.",
                "Split it, or export fewer columns.");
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
    public void mergedDown(int firstRow, int lastRow, int column) {
        merged += grid.rowFrom(lastRow) - grid.rowFrom(firstRow);
        if (merged > LabTable.MOST_CELLS) {
            throw pastLimit("With its merged cells, the");
        }
        grid.fillDown(firstRow, lastRow, column);
    }

    @Override
    public void hiddenRow(int number) {
        hidden.set(number);
    }
}
