package org.leaven.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.numerics.Step;

/** Samples series and profiles at the output times. It only reads the dense output, so it cannot affect a run. */
final class SeriesRecorder {
    /** A sample along a pulse is worth adding if a series has moved by this share of its range since the last. */
    private static final double VISIBLE = 0.03;

    /** The most samples that are added at restarts, beyond those asked for. */
    private static final int MOST_EXTRAS = 2000;

    private final double[] wanted;
    private final Sampling sampling;
    private final ValueReader series;
    private final @Nullable ValueReader profiles;
    private final double[] state;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> seriesRows = new ArrayList<>();
    private final List<double[]> profileRows = new ArrayList<>();
    private double[] before = new double[0];
    private int next;

    private boolean followsPulses;

    /** How many samples have been added along pulses, and the range that each series has had in them. */
    private int alongPulses;

    private double[] lowest = new double[0];
    private double[] highest = new double[0];

    /** @param profiles null unless it is for plots */
    SeriesRecorder(double[] wanted, Sampling sampling, ValueReader series, @Nullable ValueReader profiles, int states) {
        this.wanted = wanted;
        this.sampling = sampling;
        this.series = series;
        this.profiles = profiles;
        state = new double[states];
    }

    void step(Step step, double until) {
        while (next < wanted.length && TimeSwitches.justAfter(wanted[next]) < until) {
            step.interpolateFields(Math.max(wanted[next], step.start()), state);
            if (sampling == Sampling.AROUND_EVENTS) {
                add(wanted[next], state);
            }
            add(wanted[next++], state);
        }
        if (followsPulses
                && alongPulses < MOST_EXTRAS
                && until > times.getLast()
                && 2 * (until - step.start()) < wanted[1] - wanted[0]) {
            step.interpolateFields(until, state);
            if (hasMoved(series.read(state))) {
                add(until, state);
                alongPulses++;
            }
        }
    }

    /** Also samples the ends of steps that are short beside the wanted times, so that a narrow pulse keeps its shape. */
    void followPulses() {
        followsPulses = true;
    }

    private boolean hasMoved(double[] now) {
        double[] last = seriesRows.getLast();
        if (lowest.length == 0) {
            lowest = last.clone();
            highest = last.clone();
        }
        boolean moved = false;
        for (int i = 0; i < now.length; i++) {
            lowest[i] = Math.min(lowest[i], Math.min(last[i], now[i]));
            highest[i] = Math.max(highest[i], Math.max(last[i], now[i]));
            moved |= Math.abs(now[i] - last[i]) > VISIBLE * (highest[i] - lowest[i]);
        }
        return moved;
    }

    /** Takes in the state at a restart, before its events or after them. A wanted time gets the state after. */
    void restart(double time, double[] y, boolean after) {
        boolean showsJumps = sampling == Sampling.FOR_PLOTS;
        if (!after && sampling == Sampling.AROUND_EVENTS) {
            before = row(series, y);
        }
        while (after && next < wanted.length && wanted[next] <= TimeSwitches.justAfter(time)) {
            if (sampling == Sampling.AROUND_EVENTS) {
                times.add(wanted[next]);
                seriesRows.add(before);
            }
            if (!showsJumps || !repeats(time, y)) {
                add(showsJumps ? time : wanted[next], y);
            }
            next++;
        }
        if (showsJumps && times.size() < next + alongPulses + MOST_EXTRAS && !repeats(time, y)) {
            add(time, y);
        }
    }

    private boolean repeats(double time, double[] y) {
        return !times.isEmpty() && times.getLast() == time && Arrays.equals(seriesRows.getLast(), row(series, y));
    }

    private void add(double time, double[] sampled) {
        // The interpolated clock can be a rounding past the end of a function's domain.
        double[] y = sampled == state ? state : sampled.clone();
        y[0] = time;
        times.add(time);
        seriesRows.add(row(series, y));
        if (profiles instanceof ValueReader reader) {
            profileRows.add(row(reader, y));
        }
    }

    /** Adding zero takes the sign off a negative zero. */
    private static double[] row(ValueReader reader, double[] y) {
        double[] row = reader.read(y).clone();
        for (int i = 0; i < row.length; i++) {
            row[i] += 0.0;
        }
        return row;
    }

    double[] times() {
        double[] all = new double[times.size()];
        Arrays.setAll(all, times::get);
        return all;
    }

    double[] series(int which) {
        double[] all = new double[times.size()];
        Arrays.setAll(all, i -> seriesRows.get(i)[which]);
        return all;
    }

    double[][] profile(int from, int cells) {
        return profileRows.stream()
                .map(row -> Arrays.copyOfRange(row, from, from + cells))
                .toArray(double[][]::new);
    }
}
