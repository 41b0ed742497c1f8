package org.leaven.data.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Table;
import org.leaven.formula.units.Numbers;

/** A CSV table with decimal points, whose text cells no spreadsheet will take for formulas. */
public final class Csv {
    private static final int DIGITS = 10;
    private final List<Object[]> rows = new ArrayList<>();

    /** Adds a row of numbers and texts. A number that is not finite leaves its cell empty. */
    public Csv row(List<?> cells) {
        rows.add(cells.toArray());
        return this;
    }

    /** The table with tabs between its cells, as spreadsheets take it from the clipboard. */
    public String tabbed() {
        return text('\t');
    }

    private String text(char delimiter) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setRecordSeparator('\n')
                .setDelimiter(delimiter)
                .get();
        StringBuilder text = new StringBuilder();
        try {
            for (Object[] row : rows) {
                format.printRecord(text, Arrays.stream(row).map(Csv::cell).toArray());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Numbers.format(number.doubleValue(), DIGITS) : "";
        }
        String words = Objects.toString(value, "");
        return words.matches("(?s)\\s*[=+\\-@].*") ? "'" + words : words;
    }

    @Override
    public String toString() {
        return text(',');
    }

    public static Csv of(Table table) {
        Csv csv = new Csv().row(table.headings());
        table.rows().forEach(csv::row);
        return csv;
    }
}
