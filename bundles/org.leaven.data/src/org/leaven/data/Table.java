package org.leaven.data;

import java.util.List;
import java.util.stream.Stream;
import org.leaven.formula.units.Numbers;

/**
 * Rows under headings, for a terminal, a CSV file, a report or the workbench.
 *
 * @param rows of numbers and texts; a number that is not finite is shown as empty
 */
public record Table(String title, List<String> headings, List<List<Object>> rows) {
    /** A cell as people see it. */
    public static String shown(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? Numbers.format(number) : "";
        }
        return cell.toString();
    }

    /** The headings and then each row, as people see them. */
    public List<List<String>> shown() {
        return Stream.concat(
                        Stream.of(headings),
                        rows.stream().map(row -> row.stream().map(Table::shown).toList()))
                .toList();
    }

    /** At most so many rows from the top. */
    public Table head(int most) {
        return new Table(title, headings, rows.subList(0, Math.min(most, rows.size())));
    }
}
