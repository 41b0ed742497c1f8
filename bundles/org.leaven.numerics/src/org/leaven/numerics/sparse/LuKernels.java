package org.leaven.numerics.sparse;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.leaven.formula.Algebra;
import org.leaven.formula.Constant;
import org.leaven.formula.compile.Assignment;
import org.leaven.formula.compile.Element;
import org.leaven.formula.compile.Kernel;

/** The factorization and the solution for one pattern: compiled where that can be done, or else by {@link RowLoops}. */
public final class LuKernels {
    /** The arrays of both kernels. The solution replaces X by the solution for X + ADDED. */
    static final int FACTORS = 0;

    static final int JACOBIAN = 1;
    static final int SHIFT = 2;
    static final int X = 3;
    static final int ADDED = 4;
    static final int ROW = 5;

    private static final AssignmentList.Form COPY =
            (entry, source, none) -> new Assignment(factor(entry), new Element(JACOBIAN, source));
    private static final AssignmentList.Form CLEAR =
            (entry, none, unused) -> new Assignment(factor(entry), Constant.ZERO);
    private static final AssignmentList.Form UPDATE =
            (entry, lower, upper) -> Assignment.adding(factor(entry), Algebra.multiply(factor(lower), factor(upper)));
    private static final AssignmentList.Form INVERT = (pivot, none, unused) -> new Assignment(
            factor(pivot), Algebra.divide(Constant.ONE, Algebra.subtract(new Element(SHIFT, 0), factor(pivot))));
    private static final AssignmentList.Form SCALE =
            (entry, pivot, none) -> new Assignment(factor(entry), Algebra.multiply(factor(entry), factor(pivot)));
    private static final AssignmentList.Form BEGIN = (row, pivot, none) -> new Assignment(
            new Element(X, row),
            Algebra.multiply(Algebra.add(new Element(X, row), new Element(ADDED, row)), factor(pivot)));
    private static final AssignmentList.Form GATHER = (row, entry, column) ->
            Assignment.adding(new Element(X, row), Algebra.multiply(factor(entry), new Element(X, column)));

    final Elimination plan;
    final Kernel factorization;
    final Kernel solution;

    /** @param row gives the columns of a row's entries, ascending */
    public LuKernels(int size, IntFunction<int[]> row) {
        plan = new Elimination(IntStream.range(0, size).mapToObj(row).toArray(int[][]::new));
        factorization = listFactorization().compile().orElseGet(() -> new RowLoops.Factorization(plan));
        solution = listSolution().compile().orElseGet(() -> new RowLoops.Solution(plan));
    }

    private static Element factor(int[] entries) {
        return new Element(FACTORS, entries);
    }

    private AssignmentList listFactorization() {
        AssignmentList list = new AssignmentList();
        for (int i = 0; i < plan.order.length && !list.isFull(); i++) {
            for (int k = plan.rowStart[i]; k < plan.rowStart[i + 1]; k++) {
                list.add(plan.sources[k] < 0 ? CLEAR : COPY, k, Math.max(0, plan.sources[k]), 0);
            }
            for (int k = plan.lower[i]; k < plan.diagonal[i]; k++) {
                for (int m = plan.diagonal[plan.columns[k]] + 1; m < plan.rowStart[plan.columns[k] + 1]; m++) {
                    list.add(UPDATE, plan.entry(i, plan.columns[m]), k, m);
                }
            }
            list.add(INVERT, plan.diagonal[i], 0, 0);
            for (int k = plan.rowStart[i]; k < plan.rowStart[i + 1]; k++) {
                if (k != plan.diagonal[i]) {
                    list.add(SCALE, k, plan.diagonal[i], 0);
                }
            }
        }
        return list;
    }

    /** In each row the term that is known last comes last. */
    private AssignmentList listSolution() {
        AssignmentList list = new AssignmentList();
        for (int block = 1; block < plan.blocks.length && !list.isFull(); block++) {
            for (int i = plan.blocks[block - 1]; i < plan.blocks[block]; i++) {
                list.add(BEGIN, plan.order[i], plan.diagonal[i], 0);
                for (int k = plan.rowStart[i]; k < plan.diagonal[i]; k++) {
                    list.add(GATHER, plan.order[i], k, plan.order[plan.columns[k]]);
                }
            }
            for (int i = plan.blocks[block] - 1; i >= plan.blocks[block - 1]; i--) {
                for (int k = plan.rowStart[i + 1] - 1; k > plan.diagonal[i]; k--) {
                    list.add(GATHER, plan.order[i], k, plan.order[plan.columns[k]]);
                }
            }
        }
        return list;
    }
}
