package org.leaven.model.snapshot;

import org.leaven.model.check.Place;

/**
 * How the liquid gets its pH. Its numbers and choices are the settings that {@link #OWNER} owns.
 *
 * @param titrant the species whose initial value gives the initial pH; empty if there is none
 */
public record MediumSpec(EquilibriumConstant water, String titrant, Place place) {
    public static final String OWNER = "medium";
    public static final String HELD_PH = OWNER + ".heldPH";
    public static final String INITIAL_PH = OWNER + ".initialPH";
}
