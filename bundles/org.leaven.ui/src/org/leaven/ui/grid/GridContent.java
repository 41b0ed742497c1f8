package org.leaven.ui.grid;

/** What a {@link Grid} shows, and what its keys do. */
public interface GridContent {
    /** How a cell looks. */
    enum Tone {
        PLAIN,
        MUTED,
        CAUTION,
        FAULTY
    }

    /** @param listed whether there is a list to pick its value from */
    record Cell(String text, Tone tone, boolean listed) {}

    /** Without the last one, in which a new row is typed. */
    int rows();

    int columns();

    String heading(int column);

    /** Whether a column is one of many alike, whose headings may stand upright to save room. */
    boolean isNarrow(int column);

    Cell cell(int row, int column);

    /** What stands in the margin of a row. */
    Cell mark(int row);

    /** What the row for a new one says. */
    String invitation();

    /** Is told when the active cell may be another, or the grid has taken the focus. */
    void activated();

    /** @param typed what replaces the text of the active cell; empty to keep it */
    void edit(String typed);

    /** Edits the active cell, with its list open. */
    void pick();

    void copy();

    void paste();

    void clear();
}
