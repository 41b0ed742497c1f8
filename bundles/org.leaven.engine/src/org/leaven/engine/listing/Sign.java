package org.leaven.engine.listing;

/** What is known of the sign of a term, from most to least. */
enum Sign {
    POSITIVE,
    NOT_NEGATIVE,
    ANY;

    static Sign of(double value) {
        return value > 0 ? POSITIVE : value == 0 ? NOT_NEGATIVE : ANY;
    }
}
