package org.leaven.formula.compile;

import org.leaven.formula.Algebra;
import org.leaven.formula.Expr;

/**
 * Overwrites an element.
 *
 * @param value an expression of {@link Element}s. A part that several assignments share may be worked out just once, so
 *     it must not read what is assigned between them.
 */
public record Assignment(Element target, Expr value) {
    /** Adds to an element. */
    public static Assignment adding(Element target, Expr value) {
        return new Assignment(target, Algebra.add(target, value));
    }
}
