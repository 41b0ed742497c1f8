package org.leaven.engine.run;

import org.leaven.engine.compile.KernelRunner;
import org.leaven.engine.compile.ValueKernel;

/** Compiled values that are read off the state, side by side in one array. On a switch they are means over its sides. */
public final class ValueReader {
    private final SlidingModes sliding;
    private final KernelRunner runner;

    ValueReader(ValueKernel plan, RunState run) {
        sliding = run.sliding;
        runner = new KernelRunner(plan, run.numbers);
    }

    /** The returned array is overwritten by the next call. */
    public double[] read(double[] state) {
        if (sliding.modes.isEmpty()) {
            return readOneSide(state);
        }
        double[] mean = new double[runner.size()];
        sliding.mean(state, () -> readOneSide(state), mean, true);
        return mean;
    }

    /** As {@link #read}, with each switch on the side that its register has. */
    double[] readOneSide(double[] state) {
        return runner.read(state);
    }
}
