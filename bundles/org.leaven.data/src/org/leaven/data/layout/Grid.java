package org.leaven.data.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.leaven.data.cell.Cell;

/** The rows of a file or a sheet that are not empty, as cleaned text. Each is one string, so that a million take little memory. */
public final class Grid {
    private static final String BETWEEN_CELLS = "\u001F";

    private final List<String> rows = new ArrayList<>();
    private final String word;
    private int[] numbers = new int[0];

    public Grid() {
        this("row");
    }

    private Grid(String word) {
        this.word = word;
    }

    /**
     * Returns how many cells the row has, without empty ones at its end.
     *
     * @param number as a user would count it; the numbers must rise
     */
    public int add(int number, List<String> cells) {
        List<String> cleaned = new ArrayList<>(cells.size());
        cells.forEach(cell -> cleaned.add(Cell.clean(cell).replace(BETWEEN_CELLS, " ")));
        while (!cleaned.isEmpty() && cleaned.getLast().isEmpty()) {
            cleaned.removeLast();
        }
        if (!cleaned.isEmpty()) {
            numbers = rows.size() < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * rows.size() + 16);
            numbers[rows.size()] = number;
            rows.add(String.join(BETWEEN_CELLS, cleaned));
        }
        return cleaned.size();
    }

    public int size() {
        return rows.size();
    }

    public List<String> cells(int row) {
        return Arrays.asList(rows.get(row).split(BETWEEN_CELLS));
    }

    public int number(int row) {
        return numbers[row];
    }

    /** What the user sees in place of its rows: "row", or "column" once it is transposed. */
    public String word() {
        return word;
    }

    /** The first row whose number is at least this. */
    public int rowFrom(int number) {
        int found = Arrays.binarySearch(numbers, 0, rows.size(), number);
        return found < 0 ? -found - 1 : found;
    }

    boolean followsGap(int row) {
        return row > 0 && numbers[row] > numbers[row - 1] + 1;
    }

    /** Repeats a merged cell in the rows that it covers. The rows are given by their numbers. */
    public void fillDown(int first, int last, int column) {
        int top = rowFrom(first);
        if (top == size() || numbers[top] != first || column >= cells(top).size()) {
            return;
        }
        String text = cells(top).get(column);
        for (int row = top + 1; row < size() && numbers[row] <= last && !text.isEmpty(); row++) {
            List<String> cells = new ArrayList<>(cells(row));
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, text);
            rows.set(row, String.join(BETWEEN_CELLS, cells));
        }
    }

    /** Some of its rows as columns. */
    Grid transposed(int first, int last) {
        List<List<String>> part =
                IntStream.rangeClosed(first, last).mapToObj(this::cells).toList();
        Grid turned = new Grid("column");
        int width = part.stream().mapToInt(List::size).max().orElse(0);
        for (int column = 0; column < width; column++) {
            int index = column;
            turned.add(
                    column + 1,
                    part.stream()
                            .map(row -> index < row.size() ? row.get(index) : "")
                            .toList());
        }
        return turned;
    }
}
