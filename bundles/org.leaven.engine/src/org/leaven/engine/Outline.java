package org.leaven.engine;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a valid design will give, known without running it.
 *
 * @param equations the reactor's named formulas
 * @param used the keys of the settings that affect the run
 * @param variable the keys of those that a schedule, controller or event may vary
 * @param optional the series that it gives only if they are named or asked for, as with {@code Snapshot.withSeries}
 */
public record Outline(
        List<Output> series,
        List<Output> metrics,
        List<Output> profiles,
        List<String> equations,
        Set<String> used,
        Set<String> variable,
        List<String> warnings,
        List<Output> optional) {

    /** The outline of a design that has no optional series. */
    public Outline(
            List<Output> series,
            List<Output> metrics,
            List<Output> profiles,
            List<String> equations,
            Set<String> used,
            Set<String> variable,
            List<String> warnings) {
        this(series, metrics, profiles, equations, used, variable, warnings, List.of());
    }

    /** The series that it has, and then the optional ones. */
    public List<Output> allSeries() {
        return Stream.concat(series.stream(), optional.stream()).distinct().toList();
    }
}
