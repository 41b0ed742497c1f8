package org.leaven.engine.compile;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.symbolic.RunNumbers;
import org.leaven.formula.compile.Kernel;

/** A {@link ValueKernel} with the numbers of one run. Its reductions and solutions are worked out first. */
public final class KernelRunner {
    private final Kernel kernel;
    private final double[][] arrays;
    private final double[] out;
    private final @Nullable KernelRunner inner;
    private final @Nullable UnaryOperator<double[]> solutions;
    private final ValueKernel.Reducer[] reducers;
    private final double[][] cells;

    public KernelRunner(ValueKernel plan, RunNumbers run) {
        kernel = plan.kernel;
        arrays = plan.layout.arrays(run);
        out = new double[plan.size];
        arrays[KernelLayout.OUT] = out;
        inner = plan.inner instanceof ValueKernel parts ? new KernelRunner(parts, run) : null;
        solutions = plan.solutions instanceof SolutionKernel own ? own.start(run) : null;
        reducers = plan.reducers.toArray(new ValueKernel.Reducer[0]);
        cells = new double[reducers.length][];
        Arrays.setAll(cells, i -> new double[reducers[i].cells()]);
    }

    public int size() {
        return out.length;
    }

    /** The returned array is overwritten by the next call. */
    public double[] read(double[] state) {
        KernelRunner parts = inner;
        if (parts != null) {
            double[] all = parts.read(state);
            for (int i = 0; i < reducers.length; i++) {
                System.arraycopy(all, reducers[i].from(), cells[i], 0, cells[i].length);
                all[reducers[i].to()] = reducers[i].function().applyAsDouble(cells[i]);
            }
            arrays[KernelLayout.REDUCED] = all;
        }
        UnaryOperator<double[]> solver = solutions;
        if (solver != null) {
            arrays[KernelLayout.SOLVED] = solver.apply(state);
        }
        arrays[KernelLayout.STATE] = state;
        kernel.run(arrays);
        return out;
    }
}
