package org.leaven.engine.run;

/** What a run records at the times that it is asked for. */
public enum Sampling {
    /** The series, after any event at such a time. */
    AFTER_EVENTS,

    /** The series twice, before and after. The run ends with the last time, and with what is timed for it. */
    AROUND_EVENTS,

    /** Series and profiles, and also both sides of each restart, to show a jump as one. */
    FOR_PLOTS
}
