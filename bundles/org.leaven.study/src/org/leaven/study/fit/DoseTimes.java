package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.EventSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** The times of a design's timed events and steps, which a table may give with fewer digits, as 0.1667 d for 4 h. */
final class DoseTimes {
    /** The units in which a table may have been rounded, in seconds, and the decimals. */
    private static final List<Double> UNITS = List.of(86400.0, 3600.0, 60.0);

    private static final int FEWEST_DECIMALS = 2;
    private static final int MOST_DECIMALS = 13;

    /** The most that a time is moved, as a share of it. */
    private static final double FURTHEST = 5e-3;

    private final List<Repeating> all = new ArrayList<>();

    /** @param interval infinite if it happens once */
    private record Repeating(double first, double interval) {
        double nearest(double time) {
            return Double.isInfinite(interval)
                    ? first
                    : first + Math.max(0, Math.rint((time - first) / interval)) * interval;
        }
    }

    DoseTimes(Snapshot design) {
        for (EventSpec event : design.events()) {
            Function<String, Optional<Double>> own = id -> design.settings()
                    .withKey(event.name() + id)
                    .filter(Setting::isSet)
                    .map(Setting::si);
            own.apply(".at")
                    .or(() -> own.apply(".every"))
                    .ifPresent(first ->
                            all.add(new Repeating(first, own.apply(".every").orElse(Double.POSITIVE_INFINITY))));
        }
        for (Drive drive : design.drives()) {
            if (drive instanceof Drive.Points points && !points.ramps()) {
                points.times().forEach(time -> all.add(new Repeating(time, points.period())));
            }
        }
    }

    /** The time of which this one is a rounded form, or else this one. One just after, as 4.01 h, is no such form. */
    double exact(double time) {
        return all.stream()
                .map(one -> one.nearest(time))
                .min(Comparator.comparingDouble(exact -> Math.abs(exact - time)))
                .filter(exact -> Math.abs(exact - time) <= FURTHEST * time)
                .filter(exact -> UNITS.stream().anyMatch(unit -> isRounded(time / unit, exact / unit)))
                .orElse(time);
    }

    private static boolean isRounded(double written, double exact) {
        return IntStream.rangeClosed(FEWEST_DECIMALS, MOST_DECIMALS).anyMatch(decimals -> {
            double scale = Math.pow(10, decimals);
            boolean hasMoreDigits = Math.abs(exact - Math.rint(exact * scale) / scale) > 1e-14 * exact;
            return hasMoreDigits
                    && DoubleStream.of(Math.rint(exact * scale), Math.floor(exact * scale))
                            .anyMatch(digits -> Math.abs(digits / scale - written) <= 1e-14 * written);
        });
    }
}
