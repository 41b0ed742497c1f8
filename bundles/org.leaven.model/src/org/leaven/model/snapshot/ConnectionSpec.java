package org.leaven.model.snapshot;

import org.leaven.model.check.Place;

/**
 * A stream of a plant.
 *
 * @param name the id of its flow
 * @param isNamed false if that is only made of its two ends
 * @param outlet of its source; empty unless that has several
 */
public record ConnectionSpec(String name, boolean isNamed, String from, String outlet, String to, Place place) {
    /** The name of a stream that is given none, from its two ends as they are written. */
    public static String defaultName(String from, String to) {
        return (from + "_" + to).replace('.', '_');
    }

    public String flowKey() {
        return PlantSpec.key(name);
    }

    public String shareKey() {
        return PlantSpec.key(name + ".share");
    }

    /** Such as: the stream 'return' from settler.underflow to tank1. */
    public String inWords() {
        return "the stream " + (isNamed ? "'" + name + "' " : "") + "from " + from
                + (outlet.isEmpty() ? "" : "." + outlet) + " to " + to;
    }
}
