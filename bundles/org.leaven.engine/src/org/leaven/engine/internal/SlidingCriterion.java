package org.leaven.engine.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.leaven.numerics.SparseLu;

/** Decides whether a run that has come to a switch in a rate goes through it, or rests on it. */
final class SlidingCriterion {
    /** The share of the duration that is looked ahead: short, but long beside the lag of a mean over cells. */
    private static final double LOOK_AHEAD = 1e-7;

    /** In errors of its gap: the band of a mode, and how near its threshold another switch must be to join it. */
    private static final double BAND = 10;

    private static final double SAME = 1e-3;

    /** With a share this near to 0 or 1, one side would keep the run there by itself. */
    private static final double MARGINAL = 1e-6;

    private final RunState run;
    private final SlidingSystem system;
    private final List<Switches.OfState> switches;

    SlidingCriterion(RunState run, SlidingSystem system) {
        this.run = run;
        this.system = system;
        switches = run.statement.assembly.switches.ofState;
    }

    /**
     * The mode that the run enters at a switch, if any.
     *
     * @param errors of the gaps
     * @param chatters whether the run keeps coming back to it, as it does where the switch acts through a lag
     */
    Optional<SlidingModes.Mode> at(int leader, double[] y, double[] errors, boolean chatters) {
        if (!(errors[leader] > 0) || run.sliding.modes.size() >= SlidingModes.MOST) {
            return Optional.empty();
        }
        SlidingModes.Mode trial = withAlike(leader, y, errors);
        double off = run.sliding.onSide(trial, false, y, () -> drift(leader, y));
        double on = run.sliding.onSide(trial, true, y, () -> drift(leader, y));
        double share = off / (off - on);
        boolean rests = off > 0 && share > MARGINAL && share < 1 - MARGINAL;
        return rests || chatters
                ? Optional.of(new SlidingModes.Mode(
                        leader, trial.alike(), trial.opposite(), rests ? share : 0.5, trial.band()))
                : Optional.empty();
    }

    /** One threshold may stand in several formulas, and in several spellings. */
    private SlidingModes.Mode withAlike(int leader, double[] y, double[] errors) {
        int[] states = switches.get(leader).states();
        double[] gaps = run.sliding.gaps(y).clone();
        double[] agreement = new double[gaps.length];
        for (int state : states) {
            double[] slopes = system.slopes(y, state);
            Arrays.setAll(agreement, i -> agreement[i] + slopes[i] * slopes[leader]);
        }
        BitSet alike = new BitSet();
        BitSet opposite = new BitSet();
        alike.set(leader);
        for (int i = 0; i < gaps.length; i++) {
            Switches.OfState other = switches.get(i);
            if (other.isInRate()
                    && Math.abs(gaps[i]) <= SAME * errors[i]
                    && Arrays.equals(other.states(), states)
                    && agreement[i] != 0) {
                (agreement[i] > 0 ? alike : opposite).set(i);
            }
        }
        return new SlidingModes.Mode(leader, alike, opposite, 0.5, BAND * errors[leader]);
    }

    /** How a gap changes in a short step of the linearly implicit Euler method; NaN if that cannot be taken. */
    private double drift(int leader, double[] y) {
        double[] next = new double[y.length];
        double[] jacobian = new double[system.sparsity().entries()];
        system.linearize(y, next, jacobian);
        SparseLu matrix = new SparseLu(system.sparsity());
        if (!matrix.factor(1 / (LOOK_AHEAD * run.statement.duration), jacobian)) {
            return Double.NaN;
        }
        matrix.solve(next);
        Arrays.setAll(next, i -> y[i] + next[i]);
        double before = run.sliding.gaps(y)[leader];
        return run.sliding.gaps(next)[leader] - before;
    }
}
