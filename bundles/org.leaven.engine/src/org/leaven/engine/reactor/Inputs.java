package org.leaven.engine.reactor;

import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;

/**
 * The settings of a design. An id is looked up among the reactor's own, then the support's, the operation's and the
 * solver's. Reading a setting that has no value refuses the design, with a message that asks for it.
 */
public interface Inputs {
    /** Whether a setting has a value, a schedule or a controller. */
    boolean has(String id);

    /** A number that schedules, controllers and events may vary. */
    Value value(String id);

    /** A number, in SI units, that must stay the same throughout the run. */
    double constant(String id);

    /** The lowest and the highest value that a setting takes, as far as is known before the run. */
    Range extent(String id);

    /** The text of a choice. */
    String choice(String id);

    default boolean flag(String id) {
        return choice(id).equals("true");
    }

    /**
     * Says why the reactor leaves a setting aside. The warning that a design gets for giving it then ends with this.
     *
     * @param reason a clause such as "dilutionRate takes precedence"
     */
    void ignore(String id, String reason);

    /** Refuses the design unless it has a support of the kind {@code gel}, {@code carrier} or {@code solid}. */
    void requireSupport(String kind);

    /**
     * The exception to throw for a design that makes no sense.
     *
     * @param id the setting to point at; the reactor itself if there is no such setting
     */
    ProblemException refuse(String id, String cause, String remedy);
}
