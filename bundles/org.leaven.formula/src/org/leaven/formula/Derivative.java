package org.leaven.formula;

import static org.leaven.formula.Algebra.add;
import static org.leaven.formula.Algebra.call;
import static org.leaven.formula.Algebra.divide;
import static org.leaven.formula.Algebra.multiply;
import static org.leaven.formula.Algebra.negate;
import static org.leaven.formula.Algebra.subtract;

import java.util.IdentityHashMap;
import java.util.List;

/**
 * Symbolic differentiation with respect to one symbol. At a kink ({@code min}, {@code max}, {@code abs}, {@code if})
 * the derivative is that of the branch taken. Expressions given to one instance share the derivatives of their common
 * parts.
 */
public final class Derivative {
    private final Symbol variable;
    private final IdentityHashMap<Expr, Expr> done = new IdentityHashMap<>();

    public Derivative(Symbol variable) {
        this.variable = variable;
    }

    public Expr of(Expr expression) {
        return expression.fold(this::differentiate, done);
    }

    private Expr differentiate(Expr node, List<Expr> inner) {
        if (!(node instanceof Call f)) {
            return node.equals(variable) ? Constant.ONE : Constant.ZERO;
        }
        if (inner.stream().allMatch(derivative -> Algebra.is(derivative, 0))) {
            return Constant.ZERO;
        }
        int second = inner.size() > 1 ? 1 : 0;
        Expr a = f.argument(0);
        Expr b = f.argument(second);
        Expr da = inner.get(0);
        Expr db = inner.get(second);
        return switch (f.operator()) {
            case ADD -> add(da, db);
            case SUBTRACT -> subtract(da, db);
            case MULTIPLY -> add(multiply(da, b), multiply(a, db));
            case DIVIDE -> divide(subtract(da, multiply(f, db)), b);
            case POWER -> power(f, da, db);
            case NEGATE -> negate(da);
            case DECIMAL -> da;
            case LESS, AT_MOST, AND, OR, NOT, FLOOR, CEIL, FACTORIAL -> Constant.ZERO;
            case IF -> call(Operator.IF, a, db, inner.get(2));
            case MIN -> call(Operator.IF, call(Operator.LESS, a, b), da, db);
            case MAX -> call(Operator.IF, call(Operator.LESS, a, b), db, da);
            case ABS -> call(Operator.IF, call(Operator.LESS, a, Constant.ZERO), negate(da), da);
            case SQRT -> divide(da, add(f, f));
            case EXP -> multiply(f, da);
            case LN -> divide(da, a);
            case LOG10 -> divide(da, multiply(a, Constant.of(Math.log(10))));
            case SIN -> multiply(call(Operator.COS, a), da);
            case COS -> negate(multiply(call(Operator.SIN, a), da));
            case TANH -> multiply(subtract(Constant.ONE, multiply(f, f)), da);
            case TAN -> multiply(add(Constant.ONE, multiply(f, f)), da);
            case ASIN -> divide(da, call(Operator.SQRT, subtract(Constant.ONE, multiply(a, a))));
            case ACOS -> negate(divide(da, call(Operator.SQRT, subtract(Constant.ONE, multiply(a, a)))));
            case ATAN -> divide(da, add(Constant.ONE, multiply(a, a)));
            case SINH -> multiply(call(Operator.COSH, a), da);
            case COSH -> multiply(call(Operator.SINH, a), da);
        };
    }

    /** d(a^b) = b a^(b-1) da + a^b ln(a) db. */
    private static Expr power(Call f, Expr da, Expr db) {
        Expr a = f.argument(0);
        Expr b = f.argument(1);
        return add(
                multiply(multiply(b, call(Operator.POWER, a, subtract(b, Constant.ONE))), da),
                multiply(multiply(f, call(Operator.LN, a)), db));
    }
}
