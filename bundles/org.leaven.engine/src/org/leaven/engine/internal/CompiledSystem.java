package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leaven.formula.Algebra;
import org.leaven.formula.Derivative;
import org.leaven.formula.Expr;
import org.leaven.formula.Symbol;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Sparsity;

/** The rate terms as a system of differential equations, with the exact Jacobian and its pattern. */
final class CompiledSystem implements OdeSystem {
    private final Program rates;
    private final Program jacobian;
    private final Sparsity sparsity;

    /** One derivative of a term, in the rows of its targets. */
    private record Partial(Expr expression, int[] rows, int[] columns) {
        int column(int cell) {
            return columns[columns.length == 1 ? 0 : cell];
        }
    }

    CompiledSystem(List<Term> terms, Memory memory, Caches caches) {
        List<Partial> partials = differentiate(terms);
        Sparsity.Builder pattern = new Sparsity.Builder(memory.initial().length);
        for (Partial partial : partials) {
            for (int cell = 0; cell < partial.rows.length; cell++) {
                pattern.add(partial.rows[cell], partial.column(cell));
            }
        }
        sparsity = caches.pattern(pattern.build());
        List<Term> entries = new ArrayList<>();
        for (Partial partial : partials) {
            int[] targets = new int[partial.rows.length];
            Arrays.setAll(targets, cell -> sparsity.entry(partial.rows[cell], partial.column(cell)));
            entries.add(new Term(partial.expression, targets));
        }
        rates = new Program(terms, memory, caches);
        jacobian = new Program(entries, memory, caches);
    }

    private static List<Partial> differentiate(List<Term> terms) {
        Map<Symbol, Derivative> derivatives = new HashMap<>();
        List<Partial> partials = new ArrayList<>();
        for (Term term : terms) {
            for (Symbol symbol : term.expression().symbols()) {
                if (symbol instanceof Slot.Reduction) {
                    throw new IllegalArgumentException("A rate depends on a sum, mean or maximum over cells");
                } else if (symbol instanceof Slot.State state) {
                    Expr derivative =
                            derivatives.computeIfAbsent(symbol, Derivative::new).of(term.expression());
                    if (!Algebra.is(derivative, 0)) {
                        partials.add(new Partial(derivative, term.targets(), state.index()));
                    }
                }
            }
        }
        return partials;
    }

    @Override
    public Sparsity sparsity() {
        return sparsity;
    }

    @Override
    public void rates(double[] y, double[] out) {
        rates.run(y, out);
    }

    @Override
    public void jacobian(double[] y, double[] entries) {
        jacobian.run(y, entries);
        // A root has no slope at zero. Leaving it out lets the first step move away; the error control guards it.
        for (int i = 0; i < entries.length; i++) {
            if (!Double.isFinite(entries[i])) {
                entries[i] = 0;
            }
        }
    }
}
