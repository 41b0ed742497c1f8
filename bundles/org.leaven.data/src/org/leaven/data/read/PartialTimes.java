package org.leaven.data.read;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Completes times that need their neighbours: a clock as a number beside its day, AM and PM apart, and a time written once. */
final class PartialTimes {
    private final List<LabColumn> columns;
    private final Consumer<String> note;

    private PartialTimes(List<LabColumn> columns, Consumer<String> note) {
        this.columns = columns;
        this.note = note;
    }

    static void complete(List<LabColumn> columns, Consumer<String> note) {
        PartialTimes times = new PartialTimes(columns, note);
        for (int i = 0; i < columns.size(); i++) {
            LabColumn column = columns.get(i);
            if (column.isTime()) {
                times.fillReplicates(column);
            }
            if (column.type() == LabColumn.Type.CLOCK && i + 1 < columns.size()) {
                times.addHalfOfDay(column, columns.get(i + 1));
            } else if (column.type() == LabColumn.Type.NUMBER
                    && i > 0
                    && (column.isTime() || LabTable.key(column.name()).matches("klo|uhrzeit|heure|hora"))) {
                times.readAsClock(column, columns.get(i - 1));
            }
        }
    }

    /** Each time is followed by as many empty cells. */
    private void fillReplicates(LabColumn column) {
        double[] values = column.values();
        int each = values.length / Math.max(1, column.filled());
        if (each > 1
                && each < values.length
                && IntStream.range(0, values.length)
                        .allMatch(row -> Double.isNaN(values[row]) == (row % each > 0)
                                && (row % each == 0 || column.text(row).isEmpty()))
                && columns.stream().filter(LabColumn::isTime).count() == 1) {
            Arrays.setAll(values, row -> values[row - row % each]);
            note.accept("In '" + column.name() + "', each time holds for " + each + " rows.");
        }
    }

    private void addHalfOfDay(LabColumn clock, LabColumn half) {
        double[] values = clock.values();
        if (half.type() == LabColumn.Type.TEXT
                && IntStream.range(0, values.length)
                        .allMatch(row ->
                                Double.isNaN(values[row]) || half.text(row).matches("(?i)[ap]\\.?m\\.?"))) {
            Arrays.setAll(
                    values, row -> values[row] % (12 * 3600) + (half.text(row).matches("(?i)p.*") ? 12 * 3600 : 0));
            columns.set(half.index(), half.emptied());
        }
    }

    /** Numbers that start again on a later day are times of day: hours, 0830 or 8.30. */
    private void readAsClock(LabColumn column, LabColumn days) {
        double[] values = column.values();
        boolean daily = days.type() == LabColumn.Type.DATE
                ? Arrays.stream(days.values()).noneMatch(value -> value % Moments.DAY > 0)
                : days.type() == LabColumn.Type.NUMBER
                        && LabTable.key(days.name()).matches("days?|tag");
        boolean startsAgain = IntStream.range(1, values.length)
                .anyMatch(row -> values[row] < values[row - 1] && days.value(row) > days.value(row - 1));
        double largest = Arrays.stream(values).filter(value -> value >= 0).max().orElse(0);
        boolean hours = column.unit().matches("h|hours?");
        double scale = largest > 24 ? 1 : 100;
        boolean digits = column.unit().isEmpty()
                && largest <= 2400
                && Arrays.stream(values)
                        .map(value -> scale * value)
                        .noneMatch(value -> Math.abs(value - Math.rint(value)) > 1e-6 || Math.rint(value) % 100 >= 60);
        if (daily && startsAgain && (hours && largest <= 24 || digits)) {
            double[] seconds = Arrays.stream(values)
                    .map(value -> hours
                            ? 3600 * value
                            : 3600 * Math.floor(Math.rint(scale * value) / 100) + 60 * (Math.rint(scale * value) % 100))
                    .toArray();
            columns.set(
                    column.index(),
                    column.withUnit("")
                            .with(new LabColumn.Cells(
                                    LabColumn.Type.CLOCK,
                                    seconds,
                                    column.cells().texts(),
                                    Double.NaN)));
            note.accept("'" + column.name() + "' was read as the time of day, in "
                    + (hours ? "hours." : "hours and minutes."));
        }
    }
}
