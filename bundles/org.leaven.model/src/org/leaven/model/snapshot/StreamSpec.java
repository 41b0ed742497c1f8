package org.leaven.model.snapshot;

import java.util.Map;
import org.leaven.model.check.Place;

/**
 * Liquid that enters or leaves, at a rate or in the portions of events. Its numbers are the settings that {@code name} owns.
 *
 * @param speciesKeys by species, the key of its concentration in a feed, or of its own retention in a withdrawal
 */
public record StreamSpec(String name, Kind kind, Map<String, String> speciesKeys, Place place) {
    /** Which way it goes, and what it carries. */
    public enum Kind {
        FEED,
        WITHDRAWAL,
        /** It leaves, and carries no species. */
        EVAPORATION
    }

    public String rateKey() {
        return name + "." + name + "Rate";
    }

    /** The key of the share of particles that a withdrawal holds back. */
    public String retentionKey() {
        return name + "." + name + "Retention";
    }
}
