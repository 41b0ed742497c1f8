package org.leaven.data.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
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
import org.leaven.model.check.Range;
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
    private final List<EObject> replaced = new ArrayList<>();
    private final List<Measurement> otherMeasurements = new ArrayList<>();
    private final List<String> otherSchedules = new ArrayList<>();
    private final List<String> additions = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();
    private boolean contradicts;

    /**
     * @param source what the measurements name as their origin
     * @throws ProblemException if the table has nothing for the design, or a column does not fit its use
     */
    public ImportPlan(Design design, Snapshot snapshot, Outline outline, LabTable table, String source) {
        this.design = design;
        for (LabColumn column : table.columns()) {
            Optional<String> parameter = table.use(column).filter(snapshot.settings()::knows);
            Optional<Output> series = Import.seriesOf(table, column, outline.series());
            if (parameter.isPresent()) {
                Setting setting = snapshot.settings().get(parameter.get());
                addSchedule(column, parameter.get(), table.trace(column, setting.measure()), setting);
            } else if (series.isPresent()) {
                addMeasurement(
                        column, series.get(), table.trace(column, Import.measureOf(snapshot, series.get())), source);
            } else if (table.use(column).filter(use -> !use.matches("time|-")).isPresent()) {
                throw table.refuse(
                        "The design has no series or parameter "
                                + Spelling.quote(table.use(column).get()) + ".",
                        "'leaven describe' lists them.");
            }
        }
        if (additions.isEmpty()) {
            throw table.refuse(
                    "No column is named like a series of the design.",
                    "Say which is which with --map \"COLUMN=SERIES\" or --map \"COLUMN=PARAMETER\".");
        }
        compareMeasurements();
        compareSchedules(snapshot);
    }

    private void addSchedule(LabColumn column, String parameter, Trace trace, Setting setting) {
        Schedule schedule = LeavenFactory.eINSTANCE.createSchedule();
        schedule.setTarget(parameter);
        schedule.setShape("ramps");
        schedule.getPoints().addAll(Import.points(trace, setting.measure().range(), true));
        schedules.add(schedule);
        additions.add("'" + column.name() + "' drives " + parameter + ", through "
                + schedule.getPoints().size() + " points.");
    }

    private void addMeasurement(LabColumn column, Output series, Trace trace, String source) {
        Measurement measurement = LeavenFactory.eINSTANCE.createMeasurement();
        measurement.setSeries(series.id());
        measurement.setSource(source + ", column " + column.name());
        measurement.getPoints().addAll(Import.points(trace, Range.ANY, false));
        measurements.add(measurement);
        additions.add("'" + column.name() + "' gives " + measurement.getPoints().size() + " measurements of "
                + series.id() + ".");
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
            replaced.add(old);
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
                replaced.add(old);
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

    /** Sentences on what {@link #apply} takes from the design, and on what it leaves that may be of another experiment. */
    public List<String> warnings(boolean removeOthers) {
        List<String> warnings = new ArrayList<>();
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
        replaced.forEach(edits::remove);
        if (removeOthers) {
            otherMeasurements.forEach(edits::remove);
        }
        schedules.forEach(schedule -> edits.add(design.getOperation(), schedule));
        measurements.forEach(measurement -> edits.add(design, measurement));
    }
}
