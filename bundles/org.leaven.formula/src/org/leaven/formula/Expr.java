package org.leaven.formula;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * An immutable expression. Subexpressions are shared freely, so an expression is a graph: walk it with {@link
 * #fold}, which visits each node once.
 */
public sealed interface Expr permits Constant, Symbol, Call {
    /** The longest path to a leaf. */
    default int depth() {
        return 0;
    }

    /** Combines results from the leaves up, once for each distinct node. */
    default <T> T fold(BiFunction<Expr, List<T>, T> visit) {
        return fold(visit, new IdentityHashMap<>());
    }

    /** As {@link #fold(BiFunction)}, sharing the results in {@code done} among several expressions. */
    default <T> T fold(BiFunction<Expr, List<T>, T> visit, IdentityHashMap<Expr, T> done) {
        T known = done.get(this);
        if (known != null) {
            return known;
        }
        List<T> results = List.of();
        if (this instanceof Call call) {
            int arity = call.operator().arity();
            results = new ArrayList<>(arity);
            for (int i = 0; i < arity; i++) {
                results.add(call.argument(i).fold(visit, done));
            }
        }
        T result = visit.apply(this, results);
        done.put(this, result);
        return result;
    }

    /** Replaces every symbol, and simplifies what that makes trivial. */
    default Expr substitute(Function<Symbol, Expr> replacement) {
        return this.<Expr>fold((node, arguments) -> switch (node) {
            case Constant constant -> constant;
            case Symbol symbol -> replacement.apply(symbol);
            case Call call -> Algebra.call(call.operator(), arguments);
        });
    }

    /** The symbols, in order of first appearance. */
    default Set<Symbol> symbols() {
        Set<Symbol> symbols = new LinkedHashSet<>();
        this.<Boolean>fold((node, arguments) -> node instanceof Symbol symbol && symbols.add(symbol));
        return symbols;
    }

    /** Interprets the expression, with all values in SI units. */
    default double evaluate(ToDoubleFunction<Symbol> values) {
        return this.<Double>fold((node, arguments) -> switch (node) {
            case Constant constant -> constant.value();
            case Symbol symbol -> values.applyAsDouble(symbol);
            case Call call -> call.operator().apply(i -> arguments.get(i));
        });
    }
}
