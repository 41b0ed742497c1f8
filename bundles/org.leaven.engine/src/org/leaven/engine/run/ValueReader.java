package org.leaven.engine.run;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.compile.KernelLayout;
import org.leaven.engine.compile.ValueKernel;
import org.leaven.formula.compile.Kernel;

/** Compiled values that are read off the state, side by side in one array. Their reductions are worked out first. */
public final class ValueReader {
    private final SlidingModes sliding;
    private final Kernel kernel;
    private final double[][] arrays;
    private final double[] out;
    private final @Nullable ValueReader inner;
    private final ValueKernel.Reducer[] reducers;
    private final double[][] cells;

    ValueReader(ValueKernel plan, RunState run) {
        sliding = run.sliding;
        kernel = plan.kernel;
        arrays = plan.layout.arrays(run.numbers);
        out = new double[plan.size];
        arrays[KernelLayout.OUT] = out;
        inner = plan.inner instanceof ValueKernel parts ? new ValueReader(parts, run) : null;
        reducers = plan.reducers.toArray(new ValueKernel.Reducer[0]);
        cells = new double[reducers.length][];
        Arrays.setAll(cells, i -> new double[reducers[i].cells()]);
    }

    /** The returned array is overwritten by the next call. */
    public double[] read(double[] state) {
        if (sliding.modes.isEmpty()) {
            return readOneSide(state);
        }
        double[] mean = new double[out.length];
        sliding.mean(state, () -> readOneSide(state), mean, true);
        return mean;
    }

    /** As {@link #read}, with each switch on the side that its register has. */
    double[] readOneSide(double[] state) {
        ValueReader parts = inner;
        if (parts != null) {
            double[] all = parts.readOneSide(state);
            for (int i = 0; i < reducers.length; i++) {
                System.arraycopy(all, reducers[i].from(), cells[i], 0, cells[i].length);
                all[reducers[i].to()] = reducers[i].function().applyAsDouble(cells[i]);
            }
            arrays[KernelLayout.REDUCED] = all;
        }
        arrays[KernelLayout.STATE] = state;
        kernel.run(arrays);
        return out;
    }
}
