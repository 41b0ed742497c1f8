package org.leaven.engine.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An event that acts when its condition turns true. All its new values are worked out before any is given.
 *
 * @param atStart whether a condition that holds from the start triggers it
 * @param persistent whether it still acts if its condition has ended while it waited
 * @param valuesFromTrigger whether the new values are worked out when it is triggered, rather than when it acts
 * @param priority the higher it is, the earlier it acts among those that are due together
 */
public record ListedEvent(
        String name,
        Term condition,
        Map<ListedVariable, Term> changes,
        boolean stops,
        boolean atStart,
        boolean persistent,
        boolean valuesFromTrigger,
        @Nullable Term delay,
        @Nullable Term priority) {
    ListedEvent(String name, Term condition, Map<ListedVariable, Term> changes, boolean stops, boolean persistent) {
        this(name, condition, changes, stops, true, persistent, false, null, null);
    }

    ListedEvent withPriority(double rank) {
        return new ListedEvent(
                name, condition, changes, stops, atStart, persistent, valuesFromTrigger, delay, Literal.of(rank));
    }

    /** All that it reads. */
    public List<Term> terms() {
        List<Term> all = new ArrayList<>(changes.values());
        all.add(condition);
        if (delay instanceof Term wait) {
            all.add(wait);
        }
        if (priority instanceof Term rank) {
            all.add(rank);
        }
        return all;
    }
}
