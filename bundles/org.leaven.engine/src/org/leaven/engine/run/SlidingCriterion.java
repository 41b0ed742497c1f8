package org.leaven.engine.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.leaven.engine.equations.Switches;
import org.leaven.numerics.SparseLu;

/** Decides whether a run that has come to a switch in a rate goes through it, or rests on it. */
final class SlidingCriterion {
    /** The share of the duration that is looked ahead: short, but long beside the lag of a mean over cells. */
    private static final double LOOK_AHEAD = 1e-7;

    /** In errors of its gap: the band of a mode, and how near its threshold another switch must be to join it. */
    private static final double BAND = 10;

    private static final double SAME = 1e-3;

    /** A side that drives the run back at less than this share of the other's pace lets it stay there. */
    private static final double MARGINAL = 1e-6;

    private final RunState run;
    private final SlidingSystem system;
    private final List<Switches.OfState> switches;

    SlidingCriterion(RunState run, SlidingSystem system) {
        this.run = run;
        this.system = system;
        switches = run.equations.builder.switches.ofState;
    }

    /**
     * The mode that the run enters at a switch, if the side that it has come to drives it back.
     *
     * @param errors of the gaps
     * @param arrived whether it has moved there, however slowly, rather than starting there
     */
    Optional<SlidingModes.Mode> at(StateSwitch leader, double[] y, double[] errors, boolean arrived) {
        int number = leader.number;
        if (!(errors[number] > 0) || run.sliding.modes.size() >= SlidingModes.MOST) {
            return Optional.empty();
        }
        SlidingModes.Mode trial = withAlike(number, y, errors);
        double off = run.sliding.onSide(trial, false, y, () -> drift(number, y));
        double on = run.sliding.onSide(trial, true, y, () -> drift(number, y));
        double back = leader.holds() ? off : -on;
        double onwards = leader.holds() ? -on : off;
        double slight = MARGINAL * (off - on);
        if (off > on && back > slight && onwards > (arrived ? -slight : 0)) {
            return Optional.of(trial.through(run.sliding.gaps(y)[number], Math.clamp(off / (off - on), 0, 1)));
        }
        // A switch that acts through a lag has one drift on both sides, and shows only by coming back.
        return leader.chatters() ? Optional.of(trial) : Optional.empty();
    }

    /**
     * Reads values with the shares that keep the run on its switches in this very state. Just after a jump, those that
     * follow from the gaps are still the earlier ones.
     */
    double[] readAfterJump(ValueReader reader, double[] y) {
        List<SlidingModes.Mode> modes = run.sliding.modes;
        List<SlidingModes.Mode> held = List.copyOf(modes);
        for (int turn = 0; turn < held.size() * held.size(); turn++) {
            SlidingModes.Mode mode = modes.removeFirst();
            double off = run.sliding.onSide(mode, false, y, () -> drift(mode.leader(), y));
            double on = run.sliding.onSide(mode, true, y, () -> drift(mode.leader(), y));
            modes.add(
                    mode.direct() && off > on
                            ? mode.through(run.sliding.gaps(y)[mode.leader()], Math.clamp(off / (off - on), 0, 1))
                            : mode);
        }
        double[] values = reader.read(y);
        modes.clear();
        modes.addAll(held);
        return values;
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
            if (other.register() != Switches.NONE
                    && Math.abs(Math.abs(gaps[i] / errors[i]) - Math.abs(gaps[leader] / errors[leader])) <= SAME
                    && Arrays.equals(other.states(), states)
                    && agreement[i] != 0) {
                (agreement[i] > 0 ? alike : opposite).set(i);
            }
        }
        return new SlidingModes.Mode(leader, alike, opposite, 0.5, BAND * errors[leader], false);
    }

    /** How a gap changes in a short step of the linearly implicit Euler method; NaN if that cannot be taken. */
    private double drift(int leader, double[] y) {
        double[] next = new double[y.length];
        double[] jacobian = new double[system.sparsity().entries()];
        system.linearize(y, next, jacobian);
        SparseLu matrix = new SparseLu(system.sparsity());
        if (!matrix.factor(1 / (LOOK_AHEAD * run.equations.duration), jacobian)) {
            return Double.NaN;
        }
        matrix.solve(next);
        Arrays.setAll(next, i -> y[i] + next[i]);
        double before = run.sliding.gaps(y)[leader];
        return run.sliding.gaps(next)[leader] - before;
    }
}
