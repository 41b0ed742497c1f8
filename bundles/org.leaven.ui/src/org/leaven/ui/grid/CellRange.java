package org.leaven.ui.grid;

/** A block of cells, from the active one to the corner that the selection has been drawn to. */
public record CellRange(int row, int column, int farRow, int farColumn) {
    public static CellRange of(int row, int column) {
        return new CellRange(row, column, row, column);
    }

    public int top() {
        return Math.min(row, farRow);
    }

    public int bottom() {
        return Math.max(row, farRow);
    }

    public int left() {
        return Math.min(column, farColumn);
    }

    public int right() {
        return Math.max(column, farColumn);
    }

    public boolean contains(int someRow, int someColumn) {
        return someRow >= top() && someRow <= bottom() && someColumn >= left() && someColumn <= right();
    }

    CellRange to(int otherRow, int otherColumn) {
        return new CellRange(row, column, otherRow, otherColumn);
    }

    CellRange within(int lastRow, int lastColumn) {
        return new CellRange(
                Math.clamp(row, 0, lastRow),
                Math.clamp(column, 0, lastColumn),
                Math.clamp(farRow, 0, lastRow),
                Math.clamp(farColumn, 0, lastColumn));
    }
}
