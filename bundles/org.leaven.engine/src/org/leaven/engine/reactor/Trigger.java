package org.leaven.engine.reactor;

/** What happens at an event. All new values are worked out from the state just before it. */
public interface Trigger {
    Trigger set(Variable variable, Value value);

    /** Changes a field at once. The difference is booked as supplied or removed. */
    Trigger set(Field field, Value value);

    /** Ends the run. */
    Trigger stop();

    /**
     * Reports a value at the first occurrence as a metric. If there is none, the metric is absent.
     *
     * @param otherwise the warning in that case; empty for none
     */
    Trigger metric(String id, String label, String unit, Value value, String otherwise);
}
