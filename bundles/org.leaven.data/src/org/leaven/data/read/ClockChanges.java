package org.leaven.data.read;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.leaven.formula.Spelling;

/** Allows for the zone of a column of dates, and for its changes to and from summer time. */
final class ClockChanges {
    /** Whose changes are pointed out while the zone is not known. */
    private static final List<String> USUAL_ZONES = List.of("Europe/Berlin", "America/New_York");

    private final ColumnOptions table;
    private final LabColumn column;

    ClockChanges(ColumnOptions table, LabColumn column) {
        this.table = table;
        this.column = column;
    }

    private Optional<ZoneRules> zone() {
        try {
            return Optional.ofNullable(table.options.getZone())
                    .map(id -> ZoneId.of(id.strip()).getRules());
        } catch (DateTimeException e) {
            String id = String.valueOf(table.options.getZone());
            throw table.refuse(
                    "The time zone " + Spelling.quote(id) + " is not known.",
                    "Use a name such as "
                            + Spelling.nearest(id, ZoneId.getAvailableZoneIds()).orElse("Europe/Berlin")
                            + ", or UTC for a clock that never changes.");
        }
    }

    private static LocalDateTime local(double seconds) {
        return LocalDateTime.ofEpochSecond((long) Math.floor(seconds), 0, ZoneOffset.UTC);
    }

    /** @param offset that the start itself names; NaN if it is in the table's local time */
    double start(double seconds, double offset) {
        double own = column.cells().offset();
        if (Double.isNaN(offset)) {
            return seconds
                    - zone().map(rules ->
                                    (double) rules.getOffset(local(seconds)).getTotalSeconds())
                            .orElse(Double.isNaN(own) ? 0 : own);
        }
        return zone().isEmpty() && Double.isNaN(own) ? seconds + offset : seconds;
    }

    /** Changes local times into instants. The hour that comes twice is told by the order of the rows. */
    double[] instants(double[] times, int[] rows, Consumer<String> note) {
        int[] timed =
                Arrays.stream(rows).filter(row -> !Double.isNaN(times[row])).toArray();
        Optional<ZoneRules> zone = zone();
        if (!Double.isNaN(column.cells().offset()) || timed.length == 0) {
            return times;
        } else if (zone.isEmpty()) {
            USUAL_ZONES.forEach(id -> pointOut(id, times, timed, note));
            return times;
        }
        boolean replicated = timed.length > 1 && times[timed[0]] == times[timed[1]];
        double last = Double.NEGATIVE_INFINITY;
        for (int row : timed) {
            List<ZoneOffset> offsets = zone.get().getValidOffsets(local(times[row]));
            if (offsets.isEmpty()) {
                throw table.refuse(
                        "In that zone the clock change leaves out "
                                + local(times[row]).toString().replace('T', ' ') + ", but '" + column.name()
                                + "' has it.",
                        "The logger's clock did not change, so give --zone UTC.");
            }
            double early = times[row] - offsets.getFirst().getTotalSeconds();
            boolean again = early < last || early == last && !replicated;
            times[row] = again ? times[row] - offsets.getLast().getTotalSeconds() : early;
            last = times[row];
        }
        return times;
    }

    private void pointOut(String id, double[] times, int[] timed, Consumer<String> note) {
        DoubleSummaryStatistics span =
                Arrays.stream(timed).mapToDouble(row -> times[row]).summaryStatistics();
        ZoneOffsetTransition change =
                ZoneId.of(id).getRules().nextTransition(Instant.ofEpochSecond((long) (span.getMin() - Moments.DAY)));
        if (change == null || Arrays.stream(timed).allMatch(row -> times[row] % Moments.DAY == 0)) {
            return;
        }
        double at = change.getDateTimeBefore().toEpochSecond(ZoneOffset.UTC);
        String night = "the clock change of " + change.getDateTimeBefore().toLocalDate();
        String remedy = "Give the logger's zone, such as --zone " + id + ", or --zone UTC if its clock never changes.";
        if (change.isOverlap()
                && IntStream.range(1, timed.length)
                        .anyMatch(i -> times[timed[i]] < times[timed[i - 1]]
                                && Math.abs(times[timed[i]] - at) <= 7200
                                && Math.abs(times[timed[i - 1]] - at) <= 7200)) {
            throw table.refuse("The times in '" + column.name() + "' go back at " + night + ".", remedy);
        } else if (span.getMin() <= at && span.getMax() >= at - 3600) {
            note.accept(
                    "'" + column.name() + "' runs through " + night + ", so later times may be an hour off. " + remedy);
        }
    }
}
