package org.leaven.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.equations.Switches;

/**
 * The switches that a run rests on, because each side drives it back to the other. A real switch would flick to and fro
 * there, so every rate and output is the mean of its values on the two sides (Filippov). The share of the time spent on
 * one side rises with the gap across a narrow band, which lets the integrator find the share that keeps the run there.
 */
final class SlidingModes {
    /** The most at one time. Each doubles the work of a step. */
    static final int MOST = 6;

    final List<Mode> modes = new ArrayList<>();
    private final RunState run;
    private final List<Switches.OfState> switches;
    private @Nullable ValueReader gaps;

    /**
     * @param leader the number of the switch whose gap sets the share
     * @param alike those on the same threshold that hold when it holds, itself included; {@code opposite} hold when it does not
     * @param share of the time in which it holds, where its gap is zero
     * @param band the change of the gap that takes the share from 0 to 1
     * @param direct whether the sides drive the gap itself, rather than through a lag
     */
    record Mode(int leader, BitSet alike, BitSet opposite, double share, double band, boolean direct) {
        /** This mode, known to be direct, with a given share at a given gap. */
        Mode through(double gap, double wanted) {
            return new Mode(leader, alike, opposite, wanted - gap / band, band, true);
        }

        double share(double gap) {
            return share + gap / band;
        }

        boolean includes(int number) {
            return alike.get(number) || opposite.get(number);
        }
    }

    /** Works on one combination of sides, while the registers hold it. */
    interface Visitor {
        /**
         * @param sides a bit for each mode, set where its leader holds
         * @param shares of each mode
         */
        void visit(int sides, double[] shares);
    }

    SlidingModes(RunState run) {
        this.run = run;
        switches = run.equations.builder.switches.ofState;
    }

    /** The gaps with the registers as they are. */
    double[] gaps(double[] y) {
        ValueReader reader = gaps;
        if (reader == null) {
            reader = run.reader(run.equations.gaps);
            gaps = reader;
        }
        return reader.readOneSide(y);
    }

    /** The share of the time that a combination of sides has, without the factor of one mode, if that is not -1. */
    static double weight(int sides, double[] shares, int without) {
        double weight = 1;
        for (int mode = 0; mode < shares.length; mode++) {
            weight *= mode == without ? 1 : (sides >> mode & 1) == 1 ? shares[mode] : 1 - shares[mode];
        }
        return weight;
    }

    void forEachSide(double[] y, Visitor visitor) {
        double[] now = gaps(y);
        double[] shares =
                modes.stream().mapToDouble(mode -> mode.share(now[mode.leader])).toArray();
        double[] held = run.registers.clone();
        for (int sides = 0; sides < 1 << shares.length; sides++) {
            BitSet moved = new BitSet();
            for (int i = 0; i < shares.length; i++) {
                take(modes.get(i), (sides >> i & 1) == 1, moved);
            }
            follow(moved, y);
            visitor.visit(sides, shares);
        }
        System.arraycopy(held, 0, run.registers, 0, held.length);
    }

    /** Works something out on one side of a mode that the run is not in. */
    double onSide(Mode mode, boolean holds, double[] y, DoubleSupplier work) {
        double[] held = run.registers.clone();
        BitSet moved = new BitSet();
        take(mode, holds, moved);
        follow(moved, y);
        double result = work.getAsDouble();
        System.arraycopy(held, 0, run.registers, 0, held.length);
        return result;
    }

    private void take(Mode mode, boolean holds, BitSet moved) {
        mode.alike.stream().forEach(i -> take(switches.get(i), holds));
        mode.opposite.stream().forEach(i -> take(switches.get(i), !holds));
        moved.or(mode.alike);
        moved.or(mode.opposite);
    }

    /** The condition of an event does not flick. */
    private void take(Switches.OfState one, boolean holds) {
        if (one.isInRate()) {
            run.registers[one.register()] = holds ? 1 : 0;
        }
    }

    /** A comparison in a rate that reads a switched value flicks with it. It comes after those that it reads. */
    private void follow(BitSet moved, double[] y) {
        for (int i = 0; i < switches.size(); i++) {
            Switches.OfState one = switches.get(i);
            if (one.isInRate() && !moved.get(i) && one.reads().intersects(moved)) {
                run.registers[one.register()] = one.holdsAt(gaps(y)[i]) ? 1 : 0;
            }
        }
    }

    /**
     * Writes the mean over the sides of some values. One that is the same on all sides stays exactly as it is.
     *
     * @param bounded whether shares stay within 0 and 1; rates must go on smoothly to where the step is cut
     */
    void mean(double[] y, Supplier<double[]> values, double[] mean, boolean bounded) {
        double[] first = new double[mean.length];
        forEachSide(y, (sides, shares) -> {
            double[] own = values.get();
            if (bounded) {
                Arrays.setAll(shares, i -> Math.clamp(shares[i], 0, 1));
            }
            double weight = weight(sides, shares, -1);
            for (int i = 0; i < mean.length; i++) {
                first[i] = sides == 0 ? own[i] : first[i];
                mean[i] = sides == 0 ? own[i] : own[i] == first[i] ? mean[i] : mean[i] + weight * (own[i] - first[i]);
            }
        });
    }

    /** The slope of every gap along one state. */
    double[] slopes(double[] y, int state, double step) {
        double[] moved = y.clone();
        moved[state] = y[state] + step;
        double[] slopes = gaps(moved).clone();
        double width = moved[state];
        moved[state] = y[state] - step;
        width -= moved[state];
        double[] below = gaps(moved);
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = (slopes[i] - below[i]) / width;
        }
        return slopes;
    }
}
