package org.leaven.model.check;

import org.leaven.formula.InputException;

/** Something wrong in the input: where, why, and what to do. Cause and remedy are whole sentences. */
public record Problem(Place place, String cause, String remedy) {
    /** The problem of a text that could not be used as the value of {@code subject}. */
    public static Problem of(Place place, String subject, InputException failure) {
        return new Problem(place, subject + ": " + failure.reason(), failure.remedy());
    }

    /** Its cause and its remedy, without the place. */
    public String inWords() {
        return (cause + " " + remedy).strip();
    }

    @Override
    public String toString() {
        return place + ": " + cause + " " + remedy;
    }
}
