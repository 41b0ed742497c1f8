package org.leaven.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.units.Numbers;

/** A CSV table with decimal points, whose text cells no spreadsheet will take for formulas. */
public final class Csv {
    private static final int DIGITS = 10;
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final StringBuilder text = new StringBuilder();

    /** Adds a row of numbers and texts. A number that is not finite leaves its cell empty. */
    public Csv row(List<?> cells) {
        try {
            FORMAT.printRecord(text, cells.stream().map(Csv::cell).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    /** One cell's text, before any quoting. */
    public static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Numbers.format(number.doubleValue(), DIGITS) : "";
        }
        String words = Objects.toString(value, "");
        return words.matches("(?s)\\s*[=+\\-@].*") ? "'" + words : words;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
