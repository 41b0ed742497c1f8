package org.leaven.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.leaven.engine.equations.EventDefinition;
import org.leaven.engine.equations.EventTiming;
import org.leaven.model.snapshot.EventTimingSpec;

/** The events that have been triggered, and wait for their delay or for their turn. */
final class EventQueue {
    private final RunState run;
    private final List<Entry> waiting = new ArrayList<>();

    /** Its seed is fixed, so that a run can be repeated. */
    private final Random ties = new Random(0);

    /**
     * @param number the event's among those with a condition
     * @param values those of its timing when it was triggered
     */
    private record Entry(int number, EventTimingSpec spec, double due, double[] values) {}

    EventQueue(RunState run) {
        this.run = run;
    }

    /** Whether the events of a design take turns. If none has a timing, all that are triggered together just act in order. */
    boolean isUsed() {
        return !run.equations.timings.isEmpty();
    }

    /**
     * @param first whether these are the conditions that hold from the start
     * @param timings reads the values of an event's timing now
     * @return false if its delay is no time
     */
    boolean add(int number, double now, boolean first, Function<EventDefinition, double[]> timings) {
        EventDefinition event = run.equations.watched.get(number);
        if (!(event.timing instanceof EventTiming timing)) {
            return waiting.add(new Entry(number, EventTimingSpec.AT_ONCE, now, new double[0]));
        } else if (first && !timing.spec.atStart()) {
            return true;
        }
        double[] values = timings.apply(event).clone();
        return values[EventTiming.DELAY] >= 0
                && waiting.add(new Entry(number, timing.spec, now + values[EventTiming.DELAY], values));
    }

    /** When the next one is due; infinite if none waits. */
    double next() {
        return waiting.stream().mapToDouble(Entry::due).min().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Takes out the event whose turn it is, and readies its values.
     *
     * @param conditions gives the values of all conditions now
     * @return its number; empty if none is due
     */
    OptionalInt take(double now, Supplier<double[]> conditions, Function<EventDefinition, double[]> timings) {
        if (waiting.stream().anyMatch(entry -> !entry.spec.persistent())) {
            double[] hold = conditions.get();
            waiting.removeIf(entry -> !entry.spec.persistent() && hold[entry.number] == 0);
        }
        List<Entry> due = waiting.stream()
                .filter(entry -> entry.due <= TimeSwitches.justAfter(now))
                .toList();
        if (due.isEmpty()) {
            return OptionalInt.empty();
        }
        List<Entry> ranked =
                due.stream().filter(entry -> entry.spec.priority() != null).toList();
        Entry chosen = ranked.isEmpty() ? due.getFirst() : highest(ranked, timings);
        waiting.remove(chosen);
        if (run.equations.watched.get(chosen.number).timing instanceof EventTiming timing) {
            timing.restore(chosen.values, run.registers);
        }
        return OptionalInt.of(chosen.number);
    }

    private Entry highest(List<Entry> ranked, Function<EventDefinition, double[]> timings) {
        TreeMap<Double, List<Entry>> byPriority = ranked.stream()
                .collect(Collectors.groupingBy(
                        entry -> timings.apply(run.equations.watched.get(entry.number))[EventTiming.PRIORITY] + 0.0,
                        TreeMap::new,
                        Collectors.toList()));
        List<Entry> highest = Objects.requireNonNull(byPriority.lastEntry()).getValue();
        if (highest.stream().anyMatch(entry -> entry.number != highest.getFirst().number)) {
            run.warnings.add(
                    "Events of equal priority are due together. Their order is drawn by lot, with the same seed in every run.");
        }
        return highest.get(ties.nextInt(highest.size()));
    }
}
