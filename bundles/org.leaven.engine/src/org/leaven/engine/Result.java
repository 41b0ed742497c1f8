package org.leaven.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;

/**
 * What a run gave. Callers must not change its arrays.
 *
 * @param end the time at which the run ended, in the unit that suits its times
 * @param times of the samples, in seconds; a time stands twice where an event makes a series jump
 * @param metrics by id; one that has no value in this run, such as the time of an event that never came, is absent
 * @param events those that happened, in order of time; only a run for plots lists them
 */
public record Result(
        Quantity end,
        double[] times,
        List<Series> series,
        List<Profile> profiles,
        List<Measured> measurements,
        Map<String, Metric> metrics,
        List<String> warnings,
        int states,
        int steps,
        List<Occurrence> events) {
    /** An event at a time in seconds. */
    public record Occurrence(String name, double time) {}

    /** A result that lists no events. */
    public Result(
            Quantity end,
            double[] times,
            List<Series> series,
            List<Profile> profiles,
            List<Measured> measurements,
            Map<String, Metric> metrics,
            List<String> warnings,
            int states,
            int steps) {
        this(end, times, series, profiles, measurements, metrics, warnings, states, steps, List.of());
    }

    /**
     * A metric in SI units.
     *
     * @throws InputException if the run has none of that id
     */
    public double metric(String id) {
        Metric metric = metrics.get(id);
        if (metric == null) {
            throw new InputException(
                    "The run has no metric " + Spelling.quote(id) + ".", Spelling.remedy(id, metrics.keySet()));
        }
        return metric.quantity().si();
    }

    public Optional<Series> findSeries(String id) {
        return series.stream().filter(one -> one.output().id().equals(id)).findFirst();
    }

    /** This result with some of its series, and without the metrics of the others. */
    public Result withOnly(Predicate<Output> kept) {
        Map<String, Metric> left = new LinkedHashMap<>(metrics);
        series.stream()
                .map(Series::output)
                .filter(kept.negate())
                .forEach(
                        output -> Stream.of("final.", "min.", "max.").forEach(kind -> left.remove(kind + output.id())));
        return new Result(
                end,
                times,
                series.stream().filter(one -> kept.test(one.output())).toList(),
                profiles,
                measurements,
                Collections.unmodifiableMap(left),
                warnings,
                states,
                steps,
                events);
    }
}
