package org.leaven.model.snapshot;

import java.util.List;
import org.leaven.model.check.Place;

/** Something that makes a setting vary during a run. */
public sealed interface Drive {
    /** The key of the setting. */
    String target();

    Place place();

    /**
     * Values at times, in SI units. Before the first point the setting has its own value.
     *
     * @param times ascending, starting at 0 or later
     * @param ramps whether straight lines join the points, in place of steps
     * @param period after which the points repeat; infinite if they do not
     */
    record Points(String target, List<Double> times, List<Double> values, boolean ramps, double period, Place place)
            implements Drive {}

    /** A formula of the time, settings and series, with its names still to be resolved. */
    record Rule(String target, Formula formula, Place place) implements Drive {}

    /** A PI controller, whose numbers are the settings that {@code name} owns. */
    record Control(String target, String name, String measured, Place place) implements Drive {}
}
