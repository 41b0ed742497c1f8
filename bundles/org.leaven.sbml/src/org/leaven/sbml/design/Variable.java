package org.leaven.sbml.design;

import org.leaven.model.snapshot.CompartmentSpec;

/**
 * What an id of the model has become.
 *
 * @param value what the id stands for in a formula. For a species that is its amount or its concentration, as the model says.
 * @param target what an event changes to set it, and processes to move it; empty if it follows a formula
 * @param size that of its compartment if the target is an amount where the value is a concentration; else 1
 * @param balanced what processes change of the target: its amount, or the target itself if it has no compartment
 */
record Variable(Term value, String target, Term size, Term balanced) {
    /** One that is its own target. */
    static Variable plain(Term value) {
        return new Variable(value, value.text(), Term.ONE, value);
    }

    /** Whether processes change its very value, rather than that times a size. */
    boolean isBalanced() {
        return value.text().equals(balanced.text());
    }

    /** The species whose coefficients move it. */
    String species() {
        return target.replace(CompartmentSpec.AMOUNT, "");
    }
}
