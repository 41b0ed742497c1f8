package org.leaven.data.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leaven.data.layout.Block;
import org.leaven.model.Data;

/** Finds the rows of a table that are totals or means of the others, or an analyser's checks. */
final class SummaryRows {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)((sub|grand ?)?totals?|sum|mean|average|avg|median|st(d|and)?\\.? ?dev|s\\.d|standard (deviation|error)|summe|mittelwert|gesamt"
                    + "|moyenne|gemiddelde|totaal|(qc|calibrator)[ _\\d].*|qc|(standard|std) ?\\d+|blank)\\.?:?( ?\\(.*\\)| (of|value|day) ?.*)?");

    /** These are also units, initials and names, so they count only at the start of a row. */
    private static final Pattern SHORT_LABEL =
            Pattern.compile("(?i)(sd|std|se|sem|cv|rsd|n|min|max|minimum|maximum|count)\\.?:?( ?\\(?%\\)?)?");

    private SummaryRows() {}

    /** Their labels, by their indices in the grid. A label that the options ask for, or that half the rows have, is none. */
    static SortedMap<Integer, String> of(Block block, Data options) {
        SortedMap<Integer, String> labels = new TreeMap<>();
        int[] rows = block.dataRows();
        boolean atEnd = true;
        for (int i = rows.length - 1; i >= 0; i--) {
            List<String> cells = block.grid().cells(rows[i]);
            List<String> words = cells.stream()
                    .filter(cell -> !cell.isEmpty() && Character.isLetter(cell.charAt(0)))
                    .toList();
            boolean beside = atEnd || labels.containsKey(rows[i] + 1);
            Optional<String> label = words.stream()
                    .filter(word -> LABEL.matcher(word).matches()
                            || beside
                                    && word.equals(cells.getFirst())
                                    && SHORT_LABEL.matcher(word).matches())
                    .findFirst();
            int row = rows[i];
            label.ifPresent(found -> labels.put(row, found));
            atEnd &= label.isPresent();
        }
        for (int row : List.copyOf(labels.keySet())) {
            if (Arrays.binarySearch(rows, row + 1) >= 0) {
                block.grid().cells(row + 1).stream()
                        .filter(cell -> cell.matches("(?i)(sd|std|se|sem|cv|rsd)\\.?"))
                        .forEach(label -> labels.putIfAbsent(row + 1, label));
            }
        }
        Map<String, Long> counts =
                labels.values().stream().collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        String asked = Objects.toString(options.getWhere(), "").toLowerCase(Locale.ROOT);
        labels.values()
                .removeIf(label -> counts.getOrDefault(label, 0L) * 2 >= rows.length
                        || asked.contains("=" + label.toLowerCase(Locale.ROOT)));
        return labels;
    }
}
