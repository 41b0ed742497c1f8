package org.leaven.numerics.rosenbrock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leaven.formula.Algebra;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.compile.Assignment;
import org.leaven.formula.compile.Element;
import org.leaven.formula.compile.Kernel;
import org.leaven.formula.compile.KernelCompiler;
import org.leaven.formula.compile.Loop;
import org.leaven.numerics.Sparsity;
import org.leaven.numerics.sparse.AssignmentList;
import org.leaven.numerics.sparse.LuKernels;

/** All the vector arithmetic of a step, compiled for one method and one pattern. */
final class StepKernels {
    /** The arrays of these kernels. TO holds the argument of each stage, and in the end the new state. */
    static final int FROM = 0;

    static final int TO = 1;
    static final int ADDED = 2;
    static final int OUT = 3;
    static final int JACOBIAN = 4;

    /** The scalars: the step's length, its inverse, and the share of it at which to interpolate. */
    static final int SCALARS = 5;

    static final int LENGTH = 0;
    static final int INVERSE = 1;
    static final int SHARE = 2;

    /** The weights of {@link Tableau#quadrature}. */
    static final int WEIGHTS = 6;

    /** The first coefficient of the dense output, and the first stage. Past the fields, a stage holds the totals' rates. */
    static final int DENSE = 7;

    static final int STAGE = 10;

    /** Up to this many states, written-out code beats a vectorized loop. */
    private static final int FEW = 12;

    final Tableau tableau;

    /** The number of states that are no totals. */
    final int size;

    final LuKernels matrix;

    /** For each stage but the first: writes its argument, and to ADDED what its right side has beside the rates. */
    final Kernel[] preparations;

    final Kernel denseOutput;

    /** Writes the fields at the SHARE to OUT. */
    final Kernel interpolation;

    /** These two write the totals for the WEIGHTS to OUT. They overwrite ADDED. */
    final Kernel totalRates;

    final Kernel totalSlopes;

    private final int[] fields;

    StepKernels(Tableau tableau, Sparsity pattern, int totals) {
        this.tableau = tableau;
        size = pattern.size() - totals;
        fields = IntStream.range(0, size).toArray();
        Sparsity.Builder leading = new Sparsity.Builder(size);
        for (int row : fields) {
            for (int column : pattern.row(row)) {
                leading.add(row, column);
            }
        }
        Sparsity block = leading.build();
        matrix = new LuKernels(block.size(), block::row);
        preparations = new Kernel[tableau.stages() - 1];
        Arrays.setAll(preparations, before -> preparation(before + 1));
        List<Assignment> dense = new ArrayList<>();
        for (double[] weights : tableau.d) {
            dense.add(new Assignment(each(DENSE + dense.size()), sum(Constant.ZERO, weights)));
        }
        denseOutput = compile(dense);
        interpolation = compile(List.of(new Assignment(each(OUT), interpolated())));
        totalRates = totalRates(IntStream.range(size, size + totals).toArray());
        totalSlopes = totalSlopes(pattern);
    }

    private Kernel preparation(int stage) {
        Expr argument = stage < tableau.a.length
                ? sum(each(FROM), tableau.a[stage])
                : Algebra.add(each(TO), each(STAGE + stage - 1));
        return compile(List.of(
                new Assignment(each(TO), argument),
                new Assignment(each(ADDED), Algebra.multiply(sum(Constant.ZERO, tableau.c[stage]), scalar(INVERSE)))));
    }

    private Expr interpolated() {
        Expr share = scalar(SHARE);
        Expr bend = Constant.ZERO;
        for (int r = tableau.d.length - 1; r >= 0; r--) {
            bend = Algebra.add(Algebra.multiply(bend, share), each(DENSE + r));
        }
        Expr change = Algebra.add(
                Algebra.subtract(each(TO), each(FROM)), Algebra.multiply(Algebra.subtract(Constant.ONE, share), bend));
        return Algebra.add(each(FROM), Algebra.multiply(share, change));
    }

    /** Also leaves h sum w_i k_i in ADDED. */
    private Kernel totalRates(int[] totals) {
        List<Loop> loops = new ArrayList<>();
        if (totals.length > 0) {
            loops.add(new Loop(size, List.of(new Assignment(each(ADDED), weighted(fields)))));
            loops.add(new Loop(
                    totals.length,
                    List.of(new Assignment(
                            new Element(OUT, totals), Algebra.add(new Element(FROM, totals), weighted(totals))))));
        }
        return kernel(loops);
    }

    private Expr weighted(int[] states) {
        Expr sum = Constant.ZERO;
        for (int stage = 0; stage < tableau.stages(); stage++) {
            sum = Algebra.add(sum, Algebra.multiply(new Element(WEIGHTS, stage), new Element(STAGE + stage, states)));
        }
        return Algebra.multiply(sum, scalar(LENGTH));
    }

    /** Column by column, so that the sums of several totals run side by side. */
    private Kernel totalSlopes(Sparsity pattern) {
        AssignmentList.Form product = (total, entry, state) -> Assignment.adding(
                new Element(OUT, total), Algebra.multiply(new Element(JACOBIAN, entry), new Element(ADDED, state)));
        AssignmentList list = new AssignmentList();
        for (int state : fields) {
            for (int total = size; total < pattern.size(); total++) {
                int entry = pattern.entry(total, state);
                if (entry >= 0) {
                    list.add(product, total, entry, state);
                }
            }
        }
        return list.compileAlike();
    }

    private Expr sum(Expr start, double[] weights) {
        Expr sum = start;
        for (int stage = 0; stage < weights.length; stage++) {
            sum = Algebra.add(sum, Algebra.multiply(Constant.of(weights[stage]), each(STAGE + stage)));
        }
        return sum;
    }

    private Element each(int array) {
        return new Element(array, fields);
    }

    private static Element scalar(int which) {
        return new Element(SCALARS, which);
    }

    /** Each assignment gets a loop of its own, since the JVM vectorizes only short ones. */
    private Kernel compile(List<Assignment> assignments) {
        List<Loop> loops = new ArrayList<>();
        assignments.forEach(assignment -> loops.add(new Loop(size, List.of(assignment))));
        return kernel(loops);
    }

    private Kernel kernel(List<Loop> loops) {
        return size <= FEW ? KernelCompiler.unrolled(loops) : KernelCompiler.looped(loops);
    }
}
