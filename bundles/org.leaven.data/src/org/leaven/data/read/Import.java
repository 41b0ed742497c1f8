package org.leaven.data.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Design;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Point;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;
import org.leaven.model.io.Edits;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Puts columns of a table into a design: beside a series as measurements, or on a parameter as its schedule. */
public final class Import {
    /** The most points that a design takes from one column; a longer one is averaged down. */
    public static final int MOST_POINTS = 2000;

    /** The times of a schedule must rise, so a step is a ramp over this share of its time. */
    private static final double STEP_WIDTH = 1e-8;

    private static final String REPLICATE = "(rep|replicate|r|run)?([0-9]{1,2}|[a-f])?";

    /** A column of means counts only where those that it is the mean of are not there. */
    private static final String MEAN = "(mean|avg|average)";

    private Import() {}

    /** The series that a column holds: as mapped, or by its name, which may end in the number of a replicate. */
    public static Optional<Output> seriesOf(LabTable table, LabColumn column, List<Output> series) {
        Optional<String> mapped = table.use(column);
        if (mapped.isPresent() || column.isTime()) {
            return series.stream()
                    .filter(one -> mapped.equals(Optional.of(one.id())))
                    .findFirst();
        }
        String name = LabTable.key(column.name());
        boolean replicated = table.columns().stream()
                .anyMatch(other -> other != column
                        && table.use(other).isEmpty()
                        && other.group().equals(column.group())
                        && LabTable.key(other.name())
                                .matches(Pattern.quote(name.replaceFirst(MEAN + "$", "")) + REPLICATE));
        return Stream.of("", REPLICATE, replicated ? "" : MEAN)
                .flatMap(suffix -> series.stream()
                        .filter(one -> Stream.of(one.id(), one.label())
                                .anyMatch(form -> name.matches(Pattern.quote(LabTable.key(form)) + suffix))))
                .findFirst();
    }

    /**
     * As {@link #seriesOf(LabTable, LabColumn, List)}, among all that a design can give. An optional series must have the very
     * name, since those of definitions are short. Dissolved oxygen in % is the air saturation.
     */
    public static Optional<Output> seriesOf(LabTable table, LabColumn column, Snapshot design, Outline outline) {
        Function<String, Optional<Output>> withId = id ->
                outline.allSeries().stream().filter(one -> one.id().equals(id)).findFirst();
        Optional<Output> found = seriesOf(table, column, outline.series())
                .or(() -> table.use(column)
                        .or(() -> Optional.of(column.name()).filter(name -> !column.isTime()))
                        .flatMap(withId));
        boolean percent = column.unit().startsWith("%")
                && found.flatMap(one -> design.speciesOf(one.id()))
                        .filter(species -> species.chemistry().isOxygen())
                        .isPresent();
        return !percent
                ? found
                : found.map(Output::id)
                        .flatMap(id -> withId.apply(id.substring(0, id.lastIndexOf('.') + 1) + "airSaturation"))
                        .or(() -> found);
    }

    /** For a name that lacks the part of a plant, the remedy that lists the series which it could mean. */
    static Optional<String> withParts(LabColumn column, String name, Snapshot design, Outline outline) {
        List<String> ids = outline.allSeries().stream()
                .map(Output::id)
                .filter(id -> design.plant()
                        .localId(id)
                        .filter(local -> LabTable.key(local).equals(LabTable.key(name)))
                        .isPresent())
                .filter(id -> design.plant()
                        .findNode(id.substring(0, id.indexOf('.')))
                        .isPresent())
                .toList();
        return ids.stream()
                .filter(id -> design.plant()
                                .findNode(id.substring(0, id.indexOf('.')))
                                .orElseThrow()
                        instanceof NodeSpec.Outlet)
                .findFirst()
                .or(() -> ids.stream().findFirst())
                .map(example ->
                        "In a plant, " + Spelling.quote(name) + " needs the part where it was measured, as in --map \""
                                + column.name() + "=" + example + "\". " + Spelling.remedy("", ids));
    }

    /** A sentence for each column that is left out only because it names no part of the plant. */
    public static List<String> withoutPart(LabTable table, Snapshot design, Outline outline) {
        return table.columns().stream()
                .filter(column -> table.use(column).isEmpty()
                        && column.type() == LabColumn.Type.NUMBER
                        && !column.isTime()
                        && seriesOf(table, column, design, outline).isEmpty())
                .flatMap(column -> withParts(column, column.name(), design, outline).stream())
                .toList();
    }

    /**
     * Sentences on the columns that go to one series together, and on others that might have been meant.
     *
     * @param columns those that give the series its values
     * @throws ProblemException if they stand under the names of different reactors
     */
    public static List<String> pooling(LabTable table, String series, List<LabColumn> columns) {
        List<String> groups = columns.stream()
                .filter(one -> table.use(one).isEmpty())
                .map(LabColumn::group)
                .distinct()
                .toList();
        if (groups.size() > 1
                && !groups.stream().allMatch(group -> LabTable.key(group).matches("(rep|replicate)\\w{1,2}"))) {
            throw table.refuse(
                    "The columns of " + series + " under "
                            + groups.stream().map(Spelling::quote).collect(Collectors.joining(" and "))
                            + " would be pooled.",
                    "Choose one with --where \"group=" + groups.getFirst()
                            + "\", or make an experiment of each with --split group. If they are replicates, --map each by its number.");
        }
        List<String> notes = new ArrayList<>();
        if (columns.size() > 1) {
            notes.add(columns.stream()
                            .limit(8)
                            .map(one -> "'" + one.name() + "' (#" + (one.index() + 1) + ")")
                            .collect(Collectors.joining(", "))
                    + (columns.size() > 8 ? " and more" : "") + " are pooled as replicates of " + series
                    + ". --map \"COLUMN=-\" leaves one out.");
        }
        String stem = LabTable.key(columns.getFirst().name());
        table.columns().stream()
                .filter(one ->
                        !columns.contains(one) && table.use(one).isEmpty() && one.type() == LabColumn.Type.NUMBER)
                .filter(one -> LabTable.key(one.name()).matches(".*(corr|final|undiluted|actual|calc|adjusted|net).*")
                        && LabTable.key(one.name()).contains(stem))
                .forEach(one -> notes.add("'" + one.name() + "' also fits " + series
                        + ", and is not used. To take it instead, give --map \"#" + (one.index() + 1) + "=" + series
                        + "\" --map \"#" + (columns.getFirst().index() + 1) + "=-\"."));
        return notes;
    }

    /** What a series' values must be like: a species also takes them by mass or by moles. */
    public static Measure measureOf(Snapshot design, Output series) {
        return design.speciesOf(series.id()).map(SpeciesSpec::measure).orElse(Measure.of(series.unit()));
    }

    /**
     * Replaces the measurements or the schedule of each mapped column, and returns a sentence about each, about what is
     * lost and about what stays. {@link ImportPlan} tells all that before it changes anything.
     */
    public static List<String> into(
            Design design, Snapshot snapshot, Outline outline, LabTable table, String source, Edits edits) {
        ImportPlan plan = new ImportPlan(design, snapshot, outline, table, source);
        List<String> sentences = Stream.concat(plan.additions().stream(), plan.warnings(false).stream())
                .toList();
        plan.apply(edits, false);
        return sentences;
    }

    /** The rows as points, or the means of blocks of rows if there are too many. */
    static List<Point> measuredPoints(Trace trace) {
        int block = Math.ceilDiv(trace.size(), MOST_POINTS);
        List<Point> points = new ArrayList<>();
        for (int from = 0; from < trace.size(); from += block) {
            points.add(mean(trace, from, Math.min(trace.size(), from + block), Range.ANY));
        }
        return points;
    }

    /** As {@link #measuredPoints}, at rising times and within a range. Rows at one time make a step. */
    static List<Point> schedulePoints(Trace trace, Range range) {
        int block = Math.ceilDiv(trace.size(), MOST_POINTS);
        double[] times = trace.times();
        double[] values = trace.values();
        List<Point> points = new ArrayList<>();
        for (int from = 0; from < trace.size(); ) {
            int to = Math.min(trace.size(), from + block);
            while (to < trace.size() && times[to] == times[to - 1]) {
                to++;
            }
            if (times[from] < times[to - 1]) {
                points.add(mean(trace, from, to, range));
            } else {
                double before = times[from] * (1 - STEP_WIDTH);
                if (values[from] != values[to - 1] && before > (from == 0 ? 0 : times[from - 1])) {
                    points.add(point(trace, before, values[from], range));
                }
                points.add(point(trace, times[from], values[to - 1], range));
            }
            from = to;
        }
        return points;
    }

    private static Point mean(Trace trace, int from, int to, Range range) {
        return point(
                trace,
                Arrays.stream(trace.times(), from, to).average().orElseThrow(),
                Arrays.stream(trace.values(), from, to).average().orElseThrow(),
                range);
    }

    private static Point point(Trace trace, double time, double value, Range range) {
        Unit unit = Unit.parse(trace.times()[trace.size() - 1] > 7200 ? "h" : "s");
        Point point = LeavenFactory.eINSTANCE.createPoint();
        point.setTime(new Quantity(time, unit).format(10));
        point.setValue(new Quantity(Math.clamp(value, range.low(), range.high()), trace.unit()).format(8));
        return point;
    }
}
