package org.leaven.engine.organism;

import java.util.List;

/**
 * How a reaction network becomes an organism.
 *
 * @param compartment the one that the reactor's liquid takes the place of
 * @param biomass the first carries whatever is in the cells; empty for reactions in the liquid itself
 * @param exchanged the species that are dissolved in the liquid
 * @param oxygen the one of those that reactors aerate, if any
 * @param leftOut processes, and parameters or definitions of flows, which are then taken for zero
 */
public record OrganismChoices(
        String compartment, List<String> biomass, List<String> exchanged, List<String> oxygen, List<String> leftOut) {

    /** What a user can answer. Each answer is a list of names. */
    public enum Question {
        COMPARTMENT,
        BIOMASS,
        EXCHANGED,
        OXYGEN,
        LEAVE_OUT
    }

    public List<String> answer(Question question) {
        return switch (question) {
            case COMPARTMENT -> compartment.isEmpty() ? List.of() : List.of(compartment);
            case BIOMASS -> biomass;
            case EXCHANGED -> exchanged;
            case OXYGEN -> oxygen;
            case LEAVE_OUT -> leftOut;
        };
    }
}
