package org.leaven.formula;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Builds expressions, folding constants and dropping neutral terms. It does not keep track of dimensions: check
 * them before simplifying.
 */
public final class Algebra {
    private static final int LARGEST_UNROLLED_POWER = 1024;

    private Algebra() {}

    public static Expr call(Operator operator, Expr... arguments) {
        return call(operator, List.of(arguments));
    }

    public static Expr call(Operator operator, List<Expr> arguments) {
        boolean constant = true;
        for (Expr argument : arguments) {
            constant &= argument instanceof Constant;
        }
        if (constant) {
            return Constant.of(operator.apply(i -> ((Constant) arguments.get(i)).value()));
        }
        Expr simpler = simplify(operator, arguments.get(0), arguments.get(arguments.size() > 1 ? 1 : 0), arguments);
        return simpler != null ? simpler : new Call(operator, arguments);
    }

    private static @Nullable Expr simplify(Operator operator, Expr a, Expr b, List<Expr> arguments) {
        return switch (operator) {
            case ADD -> is(a, 0) ? b : is(b, 0) ? a : null;
            case SUBTRACT -> is(b, 0) ? a : is(a, 0) ? negate(b) : null;
            case MULTIPLY -> a instanceof Constant c ? scale(c, b) : b instanceof Constant c ? scale(c, a) : null;
            case DIVIDE -> is(a, 0) || is(b, 1) ? a : null;
            case NEGATE -> a instanceof Call inner && inner.operator() == Operator.NEGATE ? inner.argument(0) : null;
            case POWER -> b instanceof Constant exponent ? wholePower(a, exponent.value()) : null;
            case IF -> choice(a, b, arguments.get(2));
            default -> null;
        };
    }

    private static @Nullable Expr scale(Constant factor, Expr other) {
        return is(factor, 0) ? Constant.ZERO : is(factor, 1) ? other : is(factor, -1) ? negate(other) : null;
    }

    private static @Nullable Expr choice(Expr condition, Expr then, Expr otherwise) {
        if (condition instanceof Constant) {
            return is(condition, 0) ? otherwise : then;
        }
        return then.equals(otherwise) ? then : null;
    }

    /** Repeated squaring, which is many times faster than {@link Math#pow}. */
    private static @Nullable Expr wholePower(Expr base, double exponent) {
        if (exponent != Math.rint(exponent) || exponent < 0 || exponent > LARGEST_UNROLLED_POWER) {
            return null;
        }
        Expr result = Constant.ONE;
        Expr square = base;
        for (int rest = (int) exponent; rest > 0; rest /= 2) {
            result = rest % 2 == 1 ? multiply(result, square) : result;
            square = multiply(square, square);
        }
        return result;
    }

    /** Whether the expression is that constant. */
    public static boolean is(Expr expression, double value) {
        return expression instanceof Constant constant && constant.value() == value;
    }

    public static Expr add(Expr a, Expr b) {
        return call(Operator.ADD, a, b);
    }

    public static Expr subtract(Expr a, Expr b) {
        return call(Operator.SUBTRACT, a, b);
    }

    public static Expr multiply(Expr a, Expr b) {
        return call(Operator.MULTIPLY, a, b);
    }

    public static Expr divide(Expr a, Expr b) {
        return call(Operator.DIVIDE, a, b);
    }

    public static Expr negate(Expr a) {
        return call(Operator.NEGATE, a);
    }
}
