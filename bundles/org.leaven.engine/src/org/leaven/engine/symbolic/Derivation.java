package org.leaven.engine.symbolic;

import java.util.List;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.Setting;

/** Where the numbers of a constant come from, so that an export can write the formula in their place. */
public sealed interface Derivation {
    Derivation UNKNOWN = new Given(Dimension.NONE);

    /** Code has worked them out. */
    record Given(Dimension dimension) implements Derivation {}

    /** The value of a setting. */
    record Read(Setting setting) implements Derivation {}

    /** An operator on other constants, cell by cell. */
    record Applied(Operator operator, List<Expr> arguments) implements Derivation {}

    /** Some cells of another constant. */
    record Selected(Expr source, int[] cells) implements Derivation {}

    /** What an expression is at time 0. */
    record StartOf(Expr source, Dimension dimension) implements Derivation {}
}
