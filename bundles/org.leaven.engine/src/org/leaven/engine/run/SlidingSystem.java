package org.leaven.engine.run;

import java.util.Arrays;
import java.util.List;
import org.leaven.engine.equations.Switches;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Sparsity;

/** The equations of a run, with the mean rates of any {@link SlidingModes} that it is in. */
final class SlidingSystem implements OdeSystem {
    /** The share of a state over which the slope of a gap is taken. */
    private static final double STEP = 1e-5;

    private final OdeSystem plain;
    private final SlidingModes sliding;
    private final List<Switches.OfState> switches;
    private final double[] smallest;

    /** @param smallest the least change of each state that is resolved */
    SlidingSystem(OdeSystem plain, RunState run, double[] smallest) {
        this.plain = plain;
        this.smallest = smallest;
        sliding = run.sliding;
        switches = run.equations.builder.switches.ofState;
    }

    @Override
    public Sparsity sparsity() {
        return plain.sparsity();
    }

    @Override
    public int totals() {
        return plain.totals();
    }

    @Override
    public boolean staysPositive(int state) {
        return plain.staysPositive(state);
    }

    @Override
    public int[] fields() {
        return plain.fields();
    }

    @Override
    public void rates(double[] y, double[] rates) {
        if (sliding.modes.isEmpty()) {
            plain.rates(y, rates);
            return;
        }
        double[] own = new double[rates.length];
        sliding.mean(
                y,
                () -> {
                    plain.rates(y, own);
                    return own;
                },
                rates,
                false);
    }

    @Override
    public void jacobian(double[] y, double[] entries) {
        linearize(y, new double[y.length], entries);
    }

    /** The mean of the Jacobians, and for each mode the difference of its sides times the gradient of its share. */
    @Override
    public void linearize(double[] y, double[] rates, double[] entries) {
        if (sliding.modes.isEmpty()) {
            plain.linearize(y, rates, entries);
            return;
        }
        double[] own = new double[rates.length];
        double[] slopes = new double[entries.length];
        double[][] differences = new double[sliding.modes.size()][rates.length];
        Arrays.fill(entries, 0);
        sliding.forEachSide(y, (sides, shares) -> {
            plain.linearize(y, own, slopes);
            add(entries, SlidingModes.weight(sides, shares, -1), slopes);
            for (int mode = 0; mode < shares.length; mode++) {
                add(
                        differences[mode],
                        ((sides >> mode & 1) == 1 ? 1 : -1) * SlidingModes.weight(sides, shares, mode),
                        own);
            }
        });
        for (int i = 0; i < differences.length; i++) {
            SlidingModes.Mode mode = sliding.modes.get(i);
            for (int column : switches.get(mode.leader()).states()) {
                double slope = slopes(y, column)[mode.leader()] / mode.band();
                for (int row = 0; row < rates.length; row++) {
                    int entry = sparsity().entry(row, column);
                    if (entry >= 0) {
                        entries[entry] += differences[i][row] * slope;
                    }
                }
            }
        }
        rates(y, rates);
    }

    /** The slope of every gap along one state. */
    double[] slopes(double[] y, int state) {
        return sliding.slopes(y, state, y[state] != 0 ? STEP * Math.abs(y[state]) : Math.min(1, smallest[state]));
    }

    private static void add(double[] sum, double factor, double[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }
}
