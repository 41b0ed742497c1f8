package org.leaven.data.layout;

import java.util.List;
import java.util.stream.Collectors;
import org.leaven.formula.Spelling;

/**
 * One table of a sheet.
 *
 * @param grid the sheet or, if time runs along the row, this table's part of it transposed
 * @param title the line of text above it; empty if there is none
 * @param headings empty if it has none
 * @param headingRows like the data rows, these are indices in the grid
 * @param first the index in the sheet of its first row, headings included
 * @param isTimed whether it has a column of times
 */
public record Block(
        Grid grid,
        String title,
        List<Heading> headings,
        List<Integer> headingRows,
        int[] dataRows,
        int first,
        int last,
        boolean isTimed) {
    private static final int NAMES_SHOWN = 4;

    /** Its title, its place and its first headings. */
    public String inWords(Grid sheet) {
        List<String> names = headings.stream()
                .map(Heading::name)
                .filter(name -> !name.isEmpty())
                .toList();
        return (title.isEmpty() ? "" : Spelling.quote(title) + " in ") + "rows " + sheet.number(first) + " to "
                + sheet.number(last)
                + (names.isEmpty()
                        ? ""
                        : names.stream()
                                .limit(NAMES_SHOWN)
                                .collect(Collectors.joining(", ", " (", names.size() > NAMES_SHOWN ? ", ...)" : ")")));
    }
}
