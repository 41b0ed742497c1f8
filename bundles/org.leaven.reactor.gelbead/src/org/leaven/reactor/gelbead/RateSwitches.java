package org.leaven.reactor.gelbead;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Algebra;
import org.leaven.formula.Call;
import org.leaven.formula.Expr;
import org.leaven.formula.Operator;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;

/** Finds where a rate can jump from place to place: at its comparisons of concentrations. */
final class RateSwitches {
    private RateSwitches() {}

    /**
     * For each distinct comparison, the difference of its sides. That is smooth, and changes its sign at the jump.
     *
     * @param concentrations the leaves that differ from cell to cell
     */
    static List<Value> margins(Value rate, Set<Symbol> concentrations) {
        Map<Object, Integer> forms = new HashMap<>();
        Map<Integer, Value> margins = new LinkedHashMap<>();
        rate.expression().<Integer>fold((node, arguments) -> {
            Object form = node instanceof Call call ? List.of(call.operator(), arguments) : node;
            int number = forms.computeIfAbsent(form, unseen -> forms.size());
            if (node instanceof Call call
                    && isThreshold(call)
                    && !Collections.disjoint(call.symbols(), concentrations)) {
                Expr margin = Algebra.call(Operator.SUBTRACT, call.arguments());
                margins.putIfAbsent(number, new Value(margin, Dimension.NONE, rate.cells()));
            }
            return number;
        });
        return List.copyOf(margins.values());
    }

    /** A concentration never passes zero, so a test of its sign is no threshold. */
    private static boolean isThreshold(Call call) {
        if (call.operator() != Operator.LESS && call.operator() != Operator.AT_MOST) {
            return false;
        }
        List<Expr> sides = call.arguments();
        return sides.stream().anyMatch(Call.class::isInstance) || sides.stream().noneMatch(side -> Algebra.is(side, 0));
    }
}
