package org.leaven.data.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Numbers;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Design;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Measurement;
import org.leaven.model.Point;
import org.leaven.model.Schedule;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;
import org.leaven.model.io.Comments;
import org.leaven.model.io.Edits;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** What importing a table would add to a design, replace in it and leave beside it. Only {@link #apply} changes it. */
public final class ImportPlan {
    /** Points that agree to this many digits are the same, whatever units they were written in. */
    private static final int DIGITS = 7;

    private final Design design;
    private final List<Measurement> measurements = new ArrayList<>();
    private final List<Schedule> schedules = new ArrayList<>();

    /** Each measurement or schedule that goes, and the one that takes its place. */
    private final Map<EObject, EObject> replaced = new LinkedHashMap<>();

    private final List<Measurement> otherMeasurements = new ArrayList<>();
    private final List<String> otherSchedules = new ArrayList<>();
    private final List<String> additions = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<ColumnUse, Trace> traces = new LinkedHashMap<>();
    private boolean contradicts;

    /**
     * @param source what the measurements name as their origin
     * @throws ProblemException if the table has nothing for the design, or a column does not fit its use
     */
    public ImportPlan(Design design, Snapshot snapshot, Outline outline, LabTable table, String source) {
        this.design = design;
        List<String> unused = new ArrayList<>();
        Map<String, List<LabColumn>> pooled = new LinkedHashMap<>();
        for (LabColumn column : table.columns()) {
            ColumnUse use = ColumnUse.of(table, column, snapshot, outline, ColumnUse.Purpose.COPY);
            if (use.kind() == ColumnUse.Kind.SAMPLES) {
                notes.add("'" + column.name()
                        + "' has the volumes of samples, which only an experiment takes. It is left out.");
            } else if (use.kind() == ColumnUse.Kind.UNMATCHED) {
                unused.add(Spelling.quote(column.name()));
            } else if (use.isUsed() && !hasValues(table, column)) {
                notes.add("'" + column.name() + "' has no value in the chosen rows.");
            } else if (use.isUsed()) {
                Trace trace = filled(table, column, use.measure(snapshot));
                traces.put(use, trace);
                use.setting()
                        .ifPresent(setting -> addSchedule(
                                column,
                                table.use(column).orElse(snapshot.settings().shortestId(setting)),
                                trace,
                                setting));
                use.series().ifPresent(series -> {
                    addMeasurement(column, series, trace, source);
                    pooled.computeIfAbsent(series.id(), id -> new ArrayList<>()).add(column);
                });
            }
        }
        if (additions.isEmpty()) {
            throw table.refuse(
                    "No column with values is named like a series of the design. The columns are "
                            + table.columns().stream()
                                    .limit(12)
                                    .map(one -> Spelling.quote(one.name()))
                                    .collect(Collectors.joining(", "))
                            + ".",
                    Import.withoutPart(table, snapshot, outline).stream()
                            .findFirst()
                            .orElse("Say which is which with --map \"COLUMN=SERIES\" or --map \"COLUMN=PARAMETER\"."));
        }
        pooled.forEach((series, columns) -> notes.addAll(Import.pooling(table, series, columns)));
        if (!unused.isEmpty()) {
            notes.add("The import leaves out " + String.join(", ", unused)
                    + ", since the design has no series of such a name.");
            notes.addAll(Import.withoutPart(table, snapshot, outline));
        }
        compareMeasurements();
        compareSchedules(snapshot);
    }

    private static boolean hasValues(LabTable table, LabColumn column) {
        return column.ambiguity().isPresent()
                || column.type() != LabColumn.Type.NUMBER && column.filled() > 0
                || Arrays.stream(table.rows()).anyMatch(row -> !Double.isNaN(column.value(row)));
    }

    private static Trace filled(LabTable table, LabColumn column, Measure measure) {
        Trace trace = table.trace(column, measure);
        if (trace.size() == 0) {
            throw table.refuse(
                    "'" + column.name() + "' has no value at any time of the run.",
                    "Check its time column and time zero, or leave it out.");
        }
        return trace;
    }

    /** By series, the points that the design gets, each as its time in s and its value in SI units. */
    public Map<String, List<List<Double>>> measuredPoints() {
        return measurements.stream()
                .collect(Collectors.groupingBy(
                        ImportPlan::seriesOf,
                        LinkedHashMap::new,
                        Collectors.flatMapping(one -> inSi(one.getPoints()), Collectors.toList())));
    }

    /** As {@link #measuredPoints}, by parameter. */
    public Map<String, List<List<Double>>> scheduledPoints() {
        return schedules.stream()
                .collect(Collectors.groupingBy(
                        Schedule::getTarget,
                        LinkedHashMap::new,
                        Collectors.flatMapping(one -> inSi(one.getPoints()), Collectors.toList())));
    }

    private static Stream<List<Double>> inSi(List<Point> points) {
        return points.stream()
                .map(point -> List.of(
                        Quantity.parse(point.getTime()).si(),
                        Quantity.parse(point.getValue()).si()));
    }

    private void addSchedule(LabColumn column, String parameter, Trace trace, Setting setting) {
        Range range = setting.measure().range();
        Schedule schedule = LeavenFactory.eINSTANCE.createSchedule();
        schedule.setTarget(parameter);
        schedule.setShape("ramps");
        schedule.getPoints().addAll(Import.schedulePoints(trace, range));
        noteAveraging(column, trace);
        long steps = IntStream.range(1, trace.size())
                .filter(i -> trace.times()[i] == trace.times()[i - 1] && trace.values()[i] != trace.values()[i - 1])
                .mapToDouble(i -> trace.times()[i])
                .distinct()
                .count();
        if (steps > 0 && trace.size() <= Import.MOST_POINTS) {
            notes.add("'" + column.name() + "' has several values at " + (steps == 1 ? "one time" : steps + " times")
                    + ". The schedule steps there from the first row to the last.");
        }
        long outside = Arrays.stream(trace.values())
                .filter(value -> value < range.low() || value > range.high())
                .count();
        if (outside > 0) {
            notes.add("'" + column.name() + "' is out of range in " + (outside == 1 ? "one row" : outside + " rows")
                    + ". The schedule stays " + range.inWords(trace.unit()) + ".");
        }
        schedules.add(schedule);
        additions.add("'" + column.name() + "' drives " + parameter + ", through "
                + schedule.getPoints().size() + " points.");
    }

    private void addMeasurement(LabColumn column, Output series, Trace trace, String source) {
        Measurement measurement = LeavenFactory.eINSTANCE.createMeasurement();
        measurement.setSeries(series.id());
        measurement.setSource(source + ", column " + column.name());
        measurement.getPoints().addAll(Import.measuredPoints(trace));
        noteAveraging(column, trace);
        measurements.add(measurement);
        additions.add("'" + column.name() + "' gives " + measurement.getPoints().size() + " measurements of "
                + series.id() + ".");
    }

    private void noteAveraging(LabColumn column, Trace trace) {
        if (trace.size() > Import.MOST_POINTS) {
            notes.add("'" + column.name() + "' has " + trace.size() + " rows, which are averaged in blocks of "
                    + Math.ceilDiv(trace.size(), Import.MOST_POINTS) + ". Shorter changes are smoothed out.");
        }
    }

    private void compareMeasurements() {
        Map<String, Map<String, Long>> fresh = measurements.stream()
                .collect(Collectors.groupingBy(
                        ImportPlan::seriesOf,
                        Collectors.flatMapping(
                                one -> values(one.getPoints()),
                                Collectors.groupingBy(value -> value, Collectors.counting()))));
        for (Measurement old : design.getMeasurements()) {
            Map<String, Long> unmatched = fresh.get(seriesOf(old));
            if (unmatched == null) {
                otherMeasurements.add(old);
                continue;
            }
            replaced.put(
                    old,
                    measurements.stream()
                            .filter(one -> seriesOf(one).equals(seriesOf(old)))
                            .findFirst()
                            .orElseThrow());
            // Replicates may share a value, so each new point stands for one old one only.
            if (!values(old.getPoints()).allMatch(value -> unmatched.merge(value, -1L, Long::sum) >= 0)) {
                losses.add(inWords(old));
                contradicts = true;
            }
        }
    }

    private void compareSchedules(Snapshot snapshot) {
        for (Schedule old : design.getOperation().getSchedules()) {
            Setting setting = snapshot.settings().get(old.getTarget());
            Optional<Schedule> fresh = schedules.stream()
                    .filter(one -> snapshot.settings().get(one.getTarget()) == setting)
                    .findFirst();
            if (fresh.isPresent()) {
                replaced.put(old, fresh.get());
                if (!repeats(fresh.get(), old)) {
                    losses.add("the schedule of " + old.getTarget());
                }
            } else if (!old.getPoints().isEmpty()) {
                otherSchedules.add(old.getTarget());
            }
        }
    }

    private static boolean repeats(Schedule fresh, Schedule old) {
        return old.getFormula() == null
                && old.getRepeat() == null
                && fresh.getShape().equals(old.getShape())
                && values(fresh.getPoints())
                        .collect(Collectors.toSet())
                        .containsAll(values(old.getPoints()).toList());
    }

    private static String seriesOf(Measurement measurement) {
        return String.valueOf(measurement.getSeries()).strip();
    }

    private static Stream<String> values(List<Point> points) {
        return points.stream().map(point -> rounded(point.getTime()) + " " + rounded(point.getValue()));
    }

    private static String rounded(String text) {
        Quantity quantity = Quantity.parse(text);
        return Numbers.format(quantity.si(), DIGITS) + " " + quantity.dimension();
    }

    private static String inWords(Measurement measurement) {
        int count = measurement.getPoints().size();
        String source = Objects.toString(measurement.getSource(), "");
        return count
                + (count == 1 ? " measurement of " : " measurements of ")
                + seriesOf(measurement)
                + (source.isEmpty() ? "" : " from " + Spelling.quote(source));
    }

    /** The values of each column that goes into the design. */
    public Map<ColumnUse, Trace> traces() {
        return Collections.unmodifiableMap(traces);
    }

    /** A sentence about each column that goes into the design. */
    public List<String> additions() {
        return List.copyOf(additions);
    }

    /** A phrase for each measurement or schedule that the table replaces and does not repeat. */
    public List<String> losses() {
        return List.copyOf(losses);
    }

    /** Whether it has other values for a series that is measured already, which is the sign of another experiment. */
    public boolean contradictsMeasurements() {
        return contradicts;
    }

    /** A phrase for each measurement of a series that the table lacks. */
    public List<String> others() {
        return otherMeasurements.stream().map(ImportPlan::inWords).toList();
    }

    /**
     * Sentences on what the table loses on its way in, on what {@link #apply} takes from the design, and on what it
     * leaves there that may be of another experiment.
     */
    public List<String> warnings(boolean removeOthers) {
        List<String> warnings = new ArrayList<>(notes);
        if (!losses.isEmpty()) {
            warnings.add("The import replaces " + String.join("; ", losses) + ".");
        }
        if (!otherMeasurements.isEmpty()) {
            String others = String.join("; ", others());
            warnings.add(
                    removeOthers
                            ? "The import removes " + others + "."
                            : "The design keeps " + others + ". Plots and fits take these and the new table for one"
                                    + " experiment; if they are two, replace all measurements.");
        }
        if (!otherSchedules.isEmpty() && (removeOthers || !losses.isEmpty())) {
            warnings.add("The design keeps its schedule of " + String.join(" and of ", otherSchedules)
                    + ". Check that it holds for this experiment.");
        }
        return warnings;
    }

    /** @param removeOthers whether the measurements of series that the table lacks go too */
    public void apply(Edits edits, boolean removeOthers) {
        replaced.forEach(Comments::copy);
        replaced.keySet().forEach(edits::remove);
        if (removeOthers) {
            otherMeasurements.forEach(edits::remove);
        }
        schedules.forEach(schedule -> edits.add(design.getOperation(), schedule));
        measurements.forEach(measurement -> edits.add(design, measurement));
    }
}
