package org.leaven.engine.reactor;

import org.leaven.model.snapshot.SpeciesSpec;

/** What a run reports. Ids are public: scripts and studies use them. A unit only says how a value is shown. */
public interface Outputs {
    /** A scalar over time. It also gives the metrics {@code final.id}, {@code min.id} and {@code max.id}. */
    void series(String id, String label, String unit, Value value);

    /** A series of the mean concentration in a field, in the species' unit. Users' events can dose that field. */
    void concentration(String id, String label, SpeciesSpec species, Field field);

    /** A scalar at the end of the run. */
    void metric(String id, String label, String unit, Value value);

    /**
     * The time at which a series peaks, as a metric. If an event stops the run while the series still rises, the peak
     * is sought beyond that. The metric is absent if there is none within the duration.
     */
    void peakTime(String id, String label, String series);

    /** A value over one or two axes and time. With two, the first axis runs fastest through the cells. */
    void profile(String id, String label, String unit, Value value, Axis... axes);

    /** The volume of the whole reactor, unproductive parts included, for {@code reactorProductivity}. */
    void totalVolume(Value volume);

    /** Warns once, with the time, if the scalar condition ever holds. */
    void warnWhen(Value condition, String message);

    void warn(String message);
}
