package org.leaven.data.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Design;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Measurement;
import org.leaven.model.Point;
import org.leaven.model.Schedule;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;
import org.leaven.model.io.Edits;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/** Puts columns of a table into a design: beside a series as measurements, or on a parameter as its schedule. */
public final class Import {
    /** The most points that a design takes from one column; a longer one is averaged down. */
    public static final int MOST_POINTS = 2000;

    private static final String REPLICATE = "(rep|replicate|r|run)?([0-9]{1,2}|[a-f])?";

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
        return Stream.of("", REPLICATE)
                .flatMap(suffix -> series.stream()
                        .filter(one -> Stream.of(one.id(), one.label())
                                .anyMatch(form -> name.matches(Pattern.quote(LabTable.key(form)) + suffix))))
                .findFirst();
    }

    /** What a series' values must be like: a species also takes them by mass or by moles. */
    public static Measure measureOf(Snapshot design, Output series) {
        return design.findSpecies(series.id()).map(SpeciesSpec::measure).orElse(Measure.of(series.unit()));
    }

    /** Replaces the measurements or the schedule of each mapped column, and returns a sentence about each. */
    public static List<String> into(
            Design design, Snapshot snapshot, Outline outline, LabTable table, String source, Edits edits) {
        List<String> done = new ArrayList<>();
        Set<EObject> replaced = new LinkedHashSet<>();
        List<Runnable> additions = new ArrayList<>();
        for (LabColumn column : table.columns()) {
            Optional<String> parameter = table.use(column).filter(snapshot.settings()::knows);
            Optional<Output> series = seriesOf(table, column, outline.series());
            if (parameter.isPresent()) {
                Setting setting = snapshot.settings().get(parameter.get());
                Schedule schedule = LeavenFactory.eINSTANCE.createSchedule();
                schedule.setTarget(parameter.get());
                schedule.setShape("ramps");
                schedule.getPoints()
                        .addAll(points(
                                table.trace(column, setting.measure()),
                                setting.measure().range(),
                                true));
                design.getOperation().getSchedules().stream()
                        .filter(old -> snapshot.settings().get(old.getTarget()) == setting)
                        .forEach(replaced::add);
                additions.add(() -> edits.add(design.getOperation(), schedule));
                done.add("'" + column.name() + "' drives " + parameter.get() + ", through "
                        + schedule.getPoints().size() + " points.");
            } else if (series.isPresent()) {
                Measurement measurement = LeavenFactory.eINSTANCE.createMeasurement();
                measurement.setSeries(series.get().id());
                measurement.setSource(source + ", column " + column.name());
                measurement
                        .getPoints()
                        .addAll(points(table.trace(column, measureOf(snapshot, series.get())), Range.ANY, false));
                design.getMeasurements().stream()
                        .filter(old -> series.get().id().equals(old.getSeries()))
                        .forEach(replaced::add);
                additions.add(() -> edits.add(design, measurement));
                done.add("'" + column.name() + "' gives "
                        + measurement.getPoints().size() + " measurements of "
                        + series.get().id() + ".");
            } else if (table.use(column).filter(use -> !use.matches("time|-")).isPresent()) {
                throw table.refuse(
                        "The design has no series or parameter "
                                + Spelling.quote(table.use(column).get()) + ".",
                        "'leaven describe' lists them.");
            }
        }
        if (done.isEmpty()) {
            throw table.refuse(
                    "No column is named like a series of the design.",
                    "Say which is which with --map \"COLUMN=SERIES\" or --map \"COLUMN=PARAMETER\".");
        }
        replaced.forEach(edits::remove);
        additions.forEach(Runnable::run);
        return done;
    }

    /** @param distinct whether values at one time are averaged, as a schedule needs */
    private static List<Point> points(Trace trace, Range range, boolean distinct) {
        int block = Math.ceilDiv(trace.size(), MOST_POINTS);
        Unit time = Unit.parse(trace.size() > 0 && trace.times()[trace.size() - 1] > 7200 ? "h" : "s");
        List<Point> points = new ArrayList<>();
        for (int from = 0; from < trace.size(); ) {
            int to = Math.min(trace.size(), from + block);
            while (distinct && to < trace.size() && trace.times()[to] == trace.times()[to - 1]) {
                to++;
            }
            Point point = LeavenFactory.eINSTANCE.createPoint();
            point.setTime(new Quantity(
                            Arrays.stream(trace.times(), from, to).average().orElseThrow(), time)
                    .format(10));
            double value = Arrays.stream(trace.values(), from, to).average().orElseThrow();
            point.setValue(new Quantity(Math.clamp(value, range.low(), range.high()), trace.unit()).format(8));
            points.add(point);
            from = to;
        }
        return points;
    }
}
