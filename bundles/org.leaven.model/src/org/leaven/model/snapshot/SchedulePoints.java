package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.leaven.formula.InputException;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Point;
import org.leaven.model.Schedule;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;

/** The times and values of a schedule's points as settings, so that they can be overridden, varied and fitted. */
final class SchedulePoints {
    /** Longer schedules are records of what happened, and their points have no ids. */
    private static final int MOST = 200;

    private static final Pattern KEY = Pattern.compile("(.+)\\.point(\\d+)\\.(time|value)");

    private SchedulePoints() {}

    static void addSettings(Reading reading, Schedule schedule, Setting target) {
        List<Point> points = schedule.getPoints();
        Measure time = Objects.requireNonNull(
                reading.declaration(LeavenPackage.Literals.POINT__TIME).measure());
        for (int i = 0; i < points.size() && points.size() <= MOST; i++) {
            add(reading, target, points.get(i), i + 1, "time", time);
            add(reading, target, points.get(i), i + 1, "value", target.measure());
        }
    }

    private static void add(
            Reading reading, Setting target, Point point, int number, String attribute, Measure measure) {
        Declaration declaration = Declaration.quantity(
                target.id() + ".point" + number + "." + attribute,
                target.declaration().label() + ", " + attribute + " of point " + number,
                "A point of its schedule.",
                measure);
        reading.quantity(point, attribute, target.id(), measure)
                .ifPresent(value -> reading.unlisted.add(new Setting(
                        target.owner(),
                        declaration,
                        reading.text(point, attribute).orElseThrow(),
                        value,
                        reading.file.place(point, attribute),
                        Origin.of(point, declaration.id()),
                        false)));
    }

    /**
     * The drives once a setting has a new value: with that point moved, or else without the setting's own drive.
     *
     * @throws InputException if it is a point of a schedule that has been replaced
     */
    static List<Drive> after(List<Drive> drives, Setting changed) {
        Matcher key = KEY.matcher(changed.key());
        if (!changed.id().contains(".point") || !key.matches()) {
            return drives.stream()
                    .filter(drive -> !drive.target().equals(changed.key()))
                    .toList();
        }
        int index = Integer.parseInt(key.group(2)) - 1;
        for (Drive drive : drives) {
            if (drive instanceof Drive.Points old
                    && old.target().equals(key.group(1))
                    && index < old.times().size()) {
                List<Double> times = new ArrayList<>(old.times());
                List<Double> values = new ArrayList<>(old.values());
                (key.group(3).equals("time") ? times : values).set(index, changed.si());
                Drive moved = new Drive.Points(
                        old.target(), List.copyOf(times), List.copyOf(values), old.ramps(), old.period(), old.place());
                return drives.stream().map(one -> one == old ? moved : one).toList();
            }
        }
        throw new InputException(
                "The schedule that has '" + changed.id() + "' is replaced here.",
                "Change either the schedule or its point.");
    }
}
