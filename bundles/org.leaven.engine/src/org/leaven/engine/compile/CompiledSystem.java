package org.leaven.engine.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.StateLayout;
import org.leaven.engine.symbolic.RunNumbers;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Sparsity;

/** The compiled equations with the numbers of one run. */
public final class CompiledSystem implements OdeSystem {
    private final Plan plan;
    private final SystemKernels kernels;
    private final double[][] arrays;
    private final double[] unwanted;
    private final @Nullable UnaryOperator<double[]> solutions;

    /** What the runs of one system of equations share. */
    public static final class Plan {
        private final KernelLayout layout;
        private final SystemKernels kernels;
        private final @Nullable SolutionKernel solutions;
        private final int totals;
        private final int[] fields;
        private final BitSet concentrations;

        Plan(EquationBuilder builder, KernelCache cache) {
            StateLayout stateLayout = builder.stateLayout;
            layout = new KernelLayout(builder.terms, stateLayout.initial().length);
            kernels = cache.system(layout, stateLayout.initial().length);
            solutions = SolutionKernel.of(layout, cache);
            totals = stateLayout.totals();
            fields = stateLayout.fields();
            concentrations = builder.concentrations;
        }
    }

    public CompiledSystem(Plan plan, RunNumbers run) {
        kernels = plan.kernels;
        arrays = plan.layout.arrays(run);
        unwanted = new double[kernels.sparsity().size()];
        solutions = plan.solutions instanceof SolutionKernel own ? own.start(run) : null;
        this.plan = plan;
    }

    private void enter(double[] y) {
        arrays[KernelLayout.STATE] = y;
        UnaryOperator<double[]> solver = solutions;
        if (solver != null) {
            arrays[KernelLayout.SOLVED] = solver.apply(y);
        }
    }

    @Override
    public Sparsity sparsity() {
        return kernels.sparsity();
    }

    @Override
    public int totals() {
        return plan.totals;
    }

    @Override
    public boolean staysPositive(int state) {
        return plan.concentrations.get(state);
    }

    @Override
    public int[] fields() {
        return plan.fields.clone();
    }

    @Override
    public void rates(double[] y, double[] out) {
        enter(y);
        arrays[KernelLayout.OUT] = out;
        kernels.rates().run(arrays);
    }

    @Override
    public void jacobian(double[] y, double[] entries) {
        linearize(y, unwanted, entries);
    }

    @Override
    public void linearize(double[] y, double[] out, double[] entries) {
        enter(y);
        arrays[KernelLayout.OUT] = out;
        arrays[KernelLayout.SLOPES] = entries;
        kernels.linearization().run(arrays);
        // A root has no slope at zero. Leaving it out lets the first step move away; the error control guards it.
        if (!areFinite(entries)) {
            Arrays.setAll(entries, i -> Double.isFinite(entries[i]) ? entries[i] : 0);
        }
    }

    /** It has no branch, so that the JVM vectorizes it: only a finite number minus itself has no bit set. */
    private static boolean areFinite(double[] entries) {
        long bits = 0;
        for (double entry : entries) {
            bits |= Double.doubleToRawLongBits(entry - entry);
        }
        return bits == 0;
    }
}
