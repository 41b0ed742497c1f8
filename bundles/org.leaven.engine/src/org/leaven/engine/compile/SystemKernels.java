package org.leaven.engine.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leaven.engine.symbolic.SumTerm;
import org.leaven.formula.Algebra;
import org.leaven.formula.Derivative;
import org.leaven.formula.Expr;
import org.leaven.formula.Symbol;
import org.leaven.formula.compile.Element;
import org.leaven.formula.compile.Kernel;
import org.leaven.numerics.Sparsity;

/**
 * The compiled rates of some equations, and their exact Jacobian.
 *
 * @param linearization writes both the rates and the Jacobian
 */
record SystemKernels(Kernel rates, Kernel linearization, Sparsity sparsity) {
    /** One derivative of a term, in the rows of its targets. */
    private record Partial(Expr expression, int[] rows, int[] columns) {
        int column(int cell) {
            return columns[columns.length == 1 ? 0 : cell];
        }
    }

    static SystemKernels compile(KernelLayout layout, int size) {
        if (!layout.reductions.isEmpty()) {
            throw new IllegalArgumentException("A rate depends on a sum, mean or maximum over cells");
        }
        List<SumTerm> terms = layout.placed();
        List<Partial> partials = differentiate(terms);
        Sparsity.Builder pattern = new Sparsity.Builder(size);
        for (Partial partial : partials) {
            for (int cell = 0; cell < partial.rows.length; cell++) {
                pattern.add(partial.rows[cell], partial.column(cell));
            }
        }
        Sparsity sparsity = pattern.build();
        List<SumTerm> entries = new ArrayList<>();
        for (Partial partial : partials) {
            int[] targets = new int[partial.rows.length];
            Arrays.setAll(targets, cell -> sparsity.entry(partial.rows[cell], partial.column(cell)));
            entries.add(new SumTerm(partial.expression, targets));
        }
        return new SystemKernels(
                new SumCompiler().add(KernelLayout.OUT, size, terms).compile(),
                new SumCompiler()
                        .add(KernelLayout.OUT, size, terms)
                        .add(KernelLayout.SLOPES, sparsity.entries(), entries)
                        .compile(),
                sparsity);
    }

    private static List<Partial> differentiate(List<SumTerm> terms) {
        Map<Symbol, Derivative> derivatives = new HashMap<>();
        List<Partial> partials = new ArrayList<>();
        for (SumTerm term : terms) {
            for (Symbol symbol : term.expression().symbols()) {
                if (symbol instanceof Element state && state.array() == KernelLayout.STATE) {
                    Expr derivative =
                            derivatives.computeIfAbsent(symbol, Derivative::new).of(term.expression());
                    if (!Algebra.is(derivative, 0)) {
                        partials.add(new Partial(derivative, term.targets(), state.positions()));
                    }
                }
            }
        }
        return partials;
    }
}
