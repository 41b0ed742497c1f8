package org.leaven.engine.equations;

import static org.leaven.formula.Algebra.add;
import static org.leaven.formula.Algebra.call;
import static org.leaven.formula.Algebra.multiply;
import static org.leaven.formula.Algebra.negate;
import static org.leaven.formula.Algebra.subtract;

import java.util.List;
import java.util.function.UnaryOperator;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;

/**
 * Writes the floor or the ceiling of a state in terms of one comparison, which a run can hold and locate like any other. The
 * comparison says whether the floor is even. The floor is then the nearest such number, which only jumps half a unit past the switch.
 */
final class HeldRounding {
    private static final Constant HALF = Constant.of(0.5);
    private static final Constant TWO = Constant.of(2);

    /** A whole number is moved up by this share, so that it lies on its own side of the switch. */
    private static final Constant NUDGE = Constant.of(1e-14);

    private HeldRounding() {}

    /** @param floor makes a floor that is not to be held in its turn */
    static Expr of(Call rounding, UnaryOperator<Expr> floor) {
        boolean down = rounding.operator() == Operator.FLOOR;
        Expr given = down ? rounding.argument(0) : negate(rounding.argument(0));
        Expr x = add(given, multiply(NUDGE, add(Constant.ONE, call(Operator.ABS, given))));
        Expr even = multiply(TWO, floor.apply(multiply(HALF, add(x, HALF))));
        Expr odd = add(multiply(TWO, floor.apply(multiply(HALF, subtract(x, HALF)))), Constant.ONE);
        Call isEven = new Call(Operator.LESS, List.of(call(Operator.ABS, subtract(subtract(x, HALF), even)), HALF));
        Expr result = call(
                Operator.IF, new Slot.Comparison(isEven, rounding.operator().symbol()), even, odd);
        return down ? result : negate(result);
    }
}
