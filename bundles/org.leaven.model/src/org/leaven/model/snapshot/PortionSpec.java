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
}
