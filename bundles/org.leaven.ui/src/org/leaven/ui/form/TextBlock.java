package org.leaven.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leaven.formula.InputException;

/** Cells as spreadsheets put them on the clipboard: parted by tabs and line ends, and quoted where they hold those. */
final class TextBlock {
    private static final int MOST_CELLS = 50_000;
    private static final Pattern CELL = Pattern.compile("(?:\"((?:[^\"]|\"\")*+)\"|([^\\t\\r\\n]*))(\\t|\\R|\\z)");

    /** A spreadsheet would take these for formulas of its own. An apostrophe in front keeps them text. */
    private static final Pattern ACTIVE = Pattern.compile("(?![-+]?[\\d.]+(?:[eE][-+]?\\d+)?$)[-+=@].*");

    private TextBlock() {}

    /** Rows that are empty are left out at the ends only. */
    static List<List<String>> parse(String text) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        Matcher cell = CELL.matcher(text.replace("\uFEFF", ""));
        for (int count = 0; cell.find(); count++) {
            if (count > MOST_CELLS) {
                throw new InputException(
                        "The block has more than " + MOST_CELLS + " cells.",
                        "Paste it in parts, or import it as a table.");
            }
            String plain = cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2);
            row.add(plain.replaceAll("[\\s\\h\\p{Cc}]+", " ").strip().replaceFirst("^'(?=[-+=@])", ""));
            if (!cell.group(3).equals("\t")) {
                rows.add(row);
                row = new ArrayList<>();
            }
            if (cell.group(3).isEmpty()) {
                break;
            }
        }
        while (rows.size() > 1 && isBlank(rows.getLast())) {
            rows.removeLast();
        }
        return rows;
    }

    static boolean isBlank(List<String> row) {
        return row.stream().allMatch(String::isEmpty);
    }

    static String format(List<List<String>> rows) {
        boolean single = rows.size() == 1 && rows.getFirst().size() == 1;
        return rows.stream()
                .map(row ->
                        row.stream().map(cell -> single ? cell : format(cell)).collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private static String format(String cell) {
        String text = ACTIVE.matcher(cell).matches() ? "'" + cell : cell;
        return text.matches("(?s)\".*|.*[\\t\\r\\n].*") ? "\"" + text.replace("\"", "\"\"") + "\"" : text;
    }
}
