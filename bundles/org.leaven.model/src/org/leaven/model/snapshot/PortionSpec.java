package org.leaven.model.snapshot;

import org.eclipse.jdt.annotation.Nullable;

/** Liquid that an event adds or removes at once. Its formula holds plain names. */
public sealed interface PortionSpec {
    /** The volume, or the concentration that is aimed at. */
    Formula formula();

    /** As people would say it. */
    String inWords();

    /** A volume of a feed. */
    record Dose(StreamSpec feed, Formula formula) implements PortionSpec {
        @Override
        public String inWords() {
            return "dose " + formula.text() + " of " + feed.name();
        }
    }

    /** As much of a feed as brings a species up to a concentration. */
    record TopUp(StreamSpec feed, String species, Formula formula) implements PortionSpec {
        @Override
        public String inWords() {
            return "top " + species + " up to " + formula.text() + " with " + feed.name();
        }
    }

    /** @param through the withdrawal whose retention applies; null for a plain sample */
    record Draw(@Nullable StreamSpec through, Formula formula) implements PortionSpec {
        @Override
        public String inWords() {
            return "draw " + formula.text() + (through instanceof StreamSpec stream ? " through " + stream.name() : "");
        }
    }

    /** A dose, a top-up or a draw in one unit of a plant. Its formula has the names of the plant. */
    record InUnit(String unit, PortionSpec portion) implements PortionSpec {
        @Override
        public Formula formula() {
            return portion.formula();
        }

        @Override
        public String inWords() {
            return portion.inWords() + " in " + unit;
        }
    }

    /**
     * Liquid that goes from one unit of a plant to another.
     *
     * @param isAll whether all of it does; the formula then only tells the place
     */
    record Move(String from, String to, boolean isAll, Formula formula) implements PortionSpec {
        @Override
        public String inWords() {
            return "transfer " + formula.text() + " from " + from + " to " + to;
        }
    }

    /** Whether it acts on a unit of a plant. */
    default boolean actsOn(String unit) {
        return this instanceof InUnit own && own.unit().equals(unit)
                || this instanceof Move move
                        && (move.from().equals(unit) || move.to().equals(unit));
    }
}
