package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Nulls;
import org.leaven.model.Event;

/**
 * When an event with a condition acts, and when it works out its new values.
 *
 * @param atStart whether a condition that holds from the start triggers it
 * @param persistent whether it still acts if its condition has ended while it waited
 * @param valuesFromTrigger whether its changes are worked out when it is triggered, rather than when it acts
 */
public record EventTimingSpec(
        boolean atStart,
        @Nullable Formula delay,
        boolean persistent,
        boolean valuesFromTrigger,
        @Nullable Formula priority) {
    /** It acts as soon as its condition holds. */
    public static final EventTimingSpec AT_ONCE = new EventTimingSpec(true, null, true, false, null);

    /** @param timed whether the event has times, which leave nothing to these attributes */
    static EventTimingSpec read(Reading reading, Event event, boolean timed) {
        EventTimingSpec timing = new EventTimingSpec(
                !reading.text(event, "atStart").orElse("").equals("false"),
                Nulls.of(reading.formula(event, "delay")),
                !reading.text(event, "persistent").orElse("").equals("false"),
                reading.text(event, "valuesFrom").orElse("").equals("trigger"),
                Nulls.of(reading.formula(event, "priority")));
        if (timed && !timing.equals(AT_ONCE)) {
            reading.report(
                    reading.file.place(event),
                    "An event with times acts at them, so it cannot have atStart, delay, persistent, valuesFrom or priority.",
                    "Remove those, or put the time into its condition, as in time >= 2 [h].");
        }
        return timing;
    }

    /** Its delay and its priority, where it has them. */
    public List<Formula> formulas() {
        List<Formula> all = new ArrayList<>();
        if (delay instanceof Formula wait) {
            all.add(wait);
        }
        if (priority instanceof Formula rank) {
            all.add(rank);
        }
        return all;
    }

    /** Clauses to follow the event's condition, each with a comma in front. */
    String inWords() {
        return (atStart ? "" : ", not at the start")
                + (delay instanceof Formula wait ? ", after " + wait.text() : "")
                + (persistent ? "" : ", if that still holds")
                + (valuesFromTrigger ? ", with the values at its trigger" : "")
                + (priority instanceof Formula rank ? ", with the priority " + rank.text() : "");
    }
}
