package org.leaven.data.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.leaven.model.Data;

/**
 * Turns a file format into rows of text. Headings, units, numbers and times are worked out afterwards, in the same
 * way for every format. One instance may serve several threads, so it keeps no state.
 */
public interface TableReader {
    /** Whether this is the reader's format, judged by up to 64 kB from the start of the file. */
    boolean recognises(byte[] start);

    /** @throws InputException if the file is damaged, or an option does not fit it */
    void read(Path file, Data options, Rows rows) throws IOException;

    /** Takes what a reader finds. */
    interface Rows {
        /**
         * A format that knows a cell to be a number writes it with an exponent, as in {@code 1.234E0}, and a date as
         * {@code 2024-01-02 13:45:00}, which nothing can mistake. An elapsed time is written like {@code PT2H30M}.
         *
         * @param number of the row as a user would count it, from 1
         */
        void add(int number, List<String> cells);

        /** Tells the user how the file was taken. */
        void note(String sentence);

        /** Says which character separates the cells, since that bears on what a comma in a number means. */
        void delimitedBy(char delimiter);

        /** Says that a cell is merged with those below it, once its rows are added. Columns count from 0. */
        default void mergedDown(int firstRow, int lastRow, int column) {}

        /** Names the sheets of a workbook before one is chosen, so that a form can offer them. */
        default void sheets(List<String> names) {}

        /** Says that the user has hidden a row. */
        default void hiddenRow(int number) {}
    }
}
