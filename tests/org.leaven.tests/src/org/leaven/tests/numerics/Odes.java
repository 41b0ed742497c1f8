package org.leaven.tests.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leaven.formula.Derivative;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.Name;
import org.leaven.formula.compile.Assignment;
import org.leaven.formula.compile.Element;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.compile.KernelCompiler;
import org.leaven.formula.compile.Loop;
import org.leaven.numerics.Integration;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Sparsity;
import org.leaven.numerics.Tolerance;
import org.leaven.numerics.Triggers;

/** Initial value problems written as formulas of y1, y2 and so on. */
final class Odes {
    static final Triggers NO_EVENTS = when();

    private Odes() {}

    static OdeSystem system(String... rates) {
        int size = rates.length;
        List<Expr> f = Arrays.stream(rates).map(FormulaParser::parse).toList();
        List<Expr> partials = IntStream.range(0, size * size)
                .mapToObj(k -> new Derivative(new Name("y" + (k % size + 1))).of(f.get(k / size)))
                .toList();
        Sparsity dense = Sparsity.dense(size);
        BiConsumer<double[], double[]> values = compile(f);
        BiConsumer<double[], double[]> slopes = compile(partials);
        return new OdeSystem() {
            @Override
            public Sparsity sparsity() {
                return dense;
            }

            @Override
            public void rates(double[] y, double[] out) {
                values.accept(y, out);
            }

            @Override
            public void jacobian(double[] y, double[] entries) {
                slopes.accept(y, entries);
            }
        };
    }

    static Triggers when(String... conditions) {
        BiConsumer<double[], double[]> tests =
                compile(Arrays.stream(conditions).map(FormulaParser::parse).toList());
        return new Triggers() {
            @Override
            public int count() {
                return conditions.length;
            }

            @Override
            public void test(double[] y, boolean[] holds) {
                double[] values = new double[holds.length];
                tests.accept(y, values);
                for (int i = 0; i < holds.length; i++) {
                    holds[i] = values[i] != 0;
                }
            }
        };
    }

    private static BiConsumer<double[], double[]> compile(List<Expr> formulas) {
        List<Assignment> body = new ArrayList<>();
        for (Expr formula : formulas) {
            body.add(new Assignment(
                    new Element(1, body.size()),
                    formula.substitute(symbol ->
                            new Element(0, Integer.parseInt(symbol.name().substring(1)) - 1))));
        }
        Kernel kernel = KernelCompiler.unrolled(List.of(new Loop(1, body)));
        return (y, out) -> kernel.run(new double[][] {y, out});
    }

    static Tolerance tolerance(int size, double relative, double absolute, double longestStep) {
        return new Tolerance(
                relative, DoubleStream.generate(() -> absolute).limit(size).toArray(), longestStep);
    }

    static Integration start(
            Integrator integrator, OdeSystem system, double relative, double absolute, Triggers events, double... y) {
        Integration integration = new Integration(
                integrator, system, tolerance(y.length, relative, absolute, Double.MAX_VALUE), events, y);
        integration.fired();
        return integration;
    }
}
