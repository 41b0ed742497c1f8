package org.leaven.data.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.leaven.formula.Spelling;
import org.leaven.model.check.ProblemException;

/** Chooses the time axis of a column, by the headings and the contents of the columns that hold times. */
final class TimeAxes {
    /** Times of other things than the sample. */
    private static final Pattern OTHER_TIME = Pattern.compile(
            "(?i)(?!.*(since|after|post)).*(retention|ret\\.|\\brt\\b|ratio\\b|dilut|doubling|generation|residence|settl|exposure|integration"
                    + "|\\blag\\b|analys|analyz|hplc|inject|export|print|expir|calibrat|modif|mixing|response).*");

    /** The share of the run by which two axes may differ, as hand-kept hours do from the clock. */
    private static final double AGREEMENT = 0.05;

    private final ColumnOptions table;
    private final Moments moments;
    private final int[] rows;
    private final List<LabColumn> all;
    private final List<LabColumn> plausible;

    TimeAxes(ColumnOptions table, Moments moments, int[] rows) {
        this.table = table;
        this.moments = moments;
        this.rows = rows;
        List<LabColumn> times = table.columns.stream()
                .filter(one -> table.use(one).map("time"::equals).orElse(one.isTime()))
                .toList();
        all = times.stream()
                .filter(one -> times.stream()
                        .noneMatch(clock -> moments.dayOf(clock)
                                .filter(day -> day.index() == one.index())
                                .isPresent()))
                .toList();
        List<LabColumn> likely = narrowed(
                all, one -> isNamed(one) || !OTHER_TIME.matcher(one.name()).matches());
        likely = narrowed(likely, this::varies);
        plausible = narrowed(
                likely,
                one -> one.type() != LabColumn.Type.NUMBER
                        || !one.unit().isEmpty()
                        || one.heading().isDayFraction());
    }

    private static List<LabColumn> narrowed(List<LabColumn> columns, Predicate<LabColumn> test) {
        return columns.stream().anyMatch(test) ? columns.stream().filter(test).toList() : columns;
    }

    private boolean isNamed(LabColumn column) {
        return table.use(column).isPresent();
    }

    private boolean varies(LabColumn column) {
        return moments.dayOf(column).isPresent()
                || Arrays.stream(rows)
                                .mapToDouble(column::value)
                                .filter(value -> !Double.isNaN(value))
                                .distinct()
                                .limit(2)
                                .count()
                        == 2;
    }

    /** The given one, or else the best of the nearest on its left and its rivals. */
    Optional<LabColumn> of(LabColumn column) {
        if (table.options.getTime() != null) {
            return Optional.of(table.column(table.options.getTime()));
        }
        return rivals(column).stream()
                .max(Comparator.comparing(this::isNamed)
                        .thenComparing(one -> !moments.hasWholeDays(one))
                        .thenComparing(moments::isElapsed));
    }

    /**
     * From the nearest on: the axes that stand together, and those further left of another kind. An empty column parts two
     * tables that stand side by side.
     */
    private List<LabColumn> rivals(LabColumn column) {
        List<LabColumn> left = plausible.reversed().stream()
                .filter(one -> one.index() < column.index())
                .toList();
        List<LabColumn> right = plausible.stream()
                .filter(one -> one.index() > column.index() && !areParted(column, one))
                .toList();
        List<LabColumn> candidates = !right.isEmpty() && (left.isEmpty() || areParted(left.getFirst(), column))
                ? right
                : left.isEmpty() ? plausible : left;
        List<LabColumn> rivals = new ArrayList<>();
        for (LabColumn axis : candidates) {
            List<LabColumn> between = rivals.isEmpty() ? List.of() : between(axis, rivals.getLast());
            if (!rivals.isEmpty()
                    && (areParted(axis, rivals.getLast())
                            || !axis.group().equals(rivals.getFirst().group()))) {
                break;
            } else if (between.stream().allMatch(LabColumn::isTime)
                    || moments.isElapsed(axis) != moments.isElapsed(rivals.getFirst())
                    || moments.hasWholeDays(rivals.getFirst())) {
                rivals.add(axis);
            }
        }
        return rivals;
    }

    private boolean areParted(LabColumn one, LabColumn other) {
        return between(one, other).stream().anyMatch(column -> column.name().startsWith("#") && column.filled() == 0);
    }

    private ProblemException noAxis() {
        return table.columns.stream()
                .filter(one -> one.heading().namesTime() && one.type() == LabColumn.Type.TEXT && rows.length > 0)
                .findFirst()
                .map(one -> table.refuse(
                        "The times in '" + one.name() + "', such as " + Spelling.quote(one.text(rows[0]))
                                + ", cannot be read.",
                        "Write them like 2.5, 08:30 or 2024-05-22 08:30."))
                .orElseGet(() -> table.refuse("No column looks like a time.", "Name it with --time."));
    }

    private List<LabColumn> between(LabColumn one, LabColumn other) {
        return table.columns.subList(Math.min(one.index(), other.index()) + 1, Math.max(one.index(), other.index()));
    }

    /** As {@link #of}, for a column that is used. It refuses if two axes are plausible and differ, and notes a choice. */
    LabColumn require(LabColumn column) {
        LabColumn axis = of(column).orElseThrow(this::noAxis);
        if (table.options.getTime() != null || isNamed(axis)) {
            return axis;
        }
        for (LabColumn rival : rivals(column)) {
            if (rival != axis && !agree(axis, rival)) {
                throw table.refuse(
                        "Both '" + rival.name() + "' and '" + axis.name() + "' could be the time of '" + column.name()
                                + "', and they differ.",
                        "Choose one with --time, or leave the other out with --map \"COLUMN=-\".");
            }
        }
        String others = all.stream()
                .filter(one -> one != axis
                        && one.index() < column.index()
                        && (!plausible.contains(one) || rivals(column).contains(one)))
                .map(one -> "'" + one.name() + "'")
                .collect(Collectors.joining(" or "));
        if (!others.isEmpty() || OTHER_TIME.matcher(axis.name()).matches()) {
            table.notes.add("The time is taken from '" + axis.name()
                    + (others.isEmpty() ? "'" : "', and not from " + others) + "; --time chooses another column.");
        } else if (plausible.size() > 1) {
            table.notes.add("'" + column.name() + "' is read against '" + axis.name() + "' in column "
                    + (axis.index() + 1) + ".");
        }
        return axis;
    }

    /** Whether they differ by a constant. A clock without a date cannot tell whole days. */
    private boolean agree(LabColumn axis, LabColumn rival) {
        if (rival.ambiguity().isPresent()) {
            return true;
        }
        double[] own = moments.seconds(axis, note -> {});
        double[] other = moments.seconds(rival, note -> {});
        int[] both = Arrays.stream(rows)
                .filter(row -> !Double.isNaN(own[row] + other[row]))
                .toArray();
        DoubleSummaryStatistics span =
                Arrays.stream(both).mapToDouble(row -> own[row]).summaryStatistics();
        double allowed = AGREEMENT * (span.getMax() - span.getMin()) + (moments.hasWholeDays(rival) ? Moments.DAY : 60);
        boolean bare = moments.isBareClock(axis) || moments.isBareClock(rival);
        return Arrays.stream(both)
                .mapToDouble(row -> own[row] - other[row] - (own[both[0]] - other[both[0]]))
                .allMatch(gap -> Math.abs(bare ? Math.IEEEremainder(gap, Moments.DAY) : gap) <= allowed);
    }
}
