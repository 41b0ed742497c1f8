package org.leaven.engine.equations;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.CellExpression;
import org.leaven.engine.symbolic.ConstantFolding;
import org.leaven.engine.symbolic.Derivation;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Algebra;
import org.leaven.formula.DimensionCheck;
import org.leaven.formula.Expr;
import org.leaven.formula.Symbol;
import org.leaven.formula.units.Dimension;

/** Makes values from formulas and from the parts of reductions, and checks their dimensions. */
final class Values {
    private Values() {}

    static Value of(CellExpression part) {
        return new Value(part.expression(), part.dimension(), part.cells());
    }

    /** The number that a value is at time 0, as a constant that remembers the value. */
    static Value startOf(Value value, double number) {
        return new Value(
                new Slot.Data(number).from(new Derivation.StartOf(value.expression(), value.dimension())),
                value.dimension(),
                1);
    }

    /** A formula of names as a value, with its dimensions checked. */
    static Value bind(Expr formula, Function<String, Value> names) {
        Map<Symbol, Value> values = new HashMap<>();
        for (Symbol symbol : formula.symbols()) {
            values.put(symbol, names.apply(symbol.name()));
        }
        Dimension dimension =
                DimensionCheck.of(formula, symbol -> values.get(symbol).dimension());
        Expr bound =
                ConstantFolding.substitute(formula, symbol -> values.get(symbol).expression(), new IdentityHashMap<>());
        return new Value(bound, dimension, Value.commonCells(values.values()));
    }

    /** Whether the value has the dimension, or is the zero that fits any. */
    static boolean fits(Value value, Dimension dimension) {
        return value.dimension().equals(dimension.untagged()) || Algebra.is(value.expression(), 0);
    }

    /** For mistakes in a reactor's own code. */
    static void require(Value value, Dimension dimension, String what) {
        if (!fits(value, dimension)) {
            throw new IllegalArgumentException(
                    what + " has " + value.dimension().inWords() + " in place of " + dimension.inWords());
        }
    }
}
