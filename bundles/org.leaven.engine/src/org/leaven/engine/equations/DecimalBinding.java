package org.leaven.engine.equations;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.leaven.engine.symbolic.ConstantFolding;
import org.leaven.formula.Call;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.model.snapshot.Snapshot;

/**
 * Keeps the rounding of unit conversions out of decisions. A model counts on 300 mg being three times 100 mg, which in kg it is
 * not. So in a reaction network, whatever is compared, rounded, or summed on the way there is first read as a decimal.
 */
final class DecimalBinding {
    private static final Set<Operator> DECISIONS =
            EnumSet.of(Operator.LESS, Operator.AT_MOST, Operator.FLOOR, Operator.CEIL, Operator.FACTORIAL);

    private final boolean applies;
    private final Predicate<Symbol> hasUnit;
    private final UnaryOperator<Expr> bound;
    private final BiFunction<Call, List<Expr>, Expr> bindCall;
    private final IdentityHashMap<Expr, Expr> done = new IdentityHashMap<>();

    /**
     * @param hasUnit whether a unit may have entered the value of a symbol
     * @param bound gives what a part of a formula has become
     * @param bindCall binds a call again, with other arguments
     */
    DecimalBinding(
            Snapshot design,
            Predicate<Symbol> hasUnit,
            UnaryOperator<Expr> bound,
            BiFunction<Call, List<Expr>, Expr> bindCall) {
        applies = design.isNetwork();
        this.hasUnit = hasUnit;
        this.bound = bound;
        this.bindCall = bindCall;
    }

    /** The arguments that a call is to have in place of its plain ones. */
    List<Expr> arguments(Call written, List<Expr> plain) {
        return DECISIONS.contains(written.operator()) && isNeeded(written, plain)
                ? written.arguments().stream()
                        .map(argument -> decimal(withDecimalSums(argument)))
                        .toList()
                : plain;
    }

    /** A whole formula, such as an event's new value, so that no rounding piles up from one event to the next. */
    Expr formula(Expr written, Expr plain) {
        return isNeeded(written, List.of(plain)) ? withDecimalSums(written) : plain;
    }

    /** Plain numbers are as the model has them, and times have a resolution of their own. */
    private boolean isNeeded(Expr written, List<Expr> plain) {
        return applies
                && written.symbols().stream().anyMatch(hasUnit)
                && plain.stream().noneMatch(part -> part.symbols().contains(StateLayout.TIME.expression()));
    }

    /** Only a sum can make much of a rounding, where its terms cancel. */
    private Expr withDecimalSums(Expr written) {
        return written.<Expr>fold(
                (node, parts) -> {
                    if (!(node instanceof Call call) || DECISIONS.contains(call.operator())) {
                        return bound.apply(node);
                    } else if (call.operator() == Operator.ADD || call.operator() == Operator.SUBTRACT) {
                        return bindCall.apply(
                                call,
                                parts.stream().map(DecimalBinding::decimal).toList());
                    }
                    return parts.equals(call.arguments().stream().map(bound).toList())
                            ? bound.apply(node)
                            : bindCall.apply(call, parts);
                },
                done);
    }

    private static Expr decimal(Expr bound) {
        return ConstantFolding.call(Operator.DECIMAL, List.of(bound));
    }
}
