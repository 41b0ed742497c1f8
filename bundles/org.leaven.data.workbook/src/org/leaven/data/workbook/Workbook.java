package org.leaven.data.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.leaven.data.read.TableReader;

/** An open file of one of the formats. */
interface Workbook extends Closeable {
    /** How far down a sheet a number is looked for. */
    int ROWS_SEARCHED = 5000;

    /** @param index counted from 0 */
    record Sheet(int index, String name, boolean isHidden) {}

    List<Sheet> sheets();

    boolean hasNumbers(Sheet sheet) throws IOException;

    void read(Sheet sheet, TableReader.Rows rows) throws IOException;
}
