package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.leaven.numerics.Step;

/** Samples series and profiles at the output times. It only reads the dense output, so it cannot affect a run. */
final class Recorder {
    /** The most samples that are added at restarts, beyond those asked for. */
    private static final int MOST_EXTRAS = 2000;

    private final double[] wanted;
    private final boolean showsJumps;
    private final Probe series;
    private final Probe profiles;
    private final double[] state;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> seriesRows = new ArrayList<>();
    private final List<double[]> profileRows = new ArrayList<>();
    private int next;

    /** @param showsJumps whether to add samples on both sides of each restart, so that a plot shows a jump as one */
    Recorder(double[] wanted, boolean showsJumps, Probe series, Probe profiles, int states) {
        this.wanted = wanted;
        this.showsJumps = showsJumps;
        this.series = series;
        this.profiles = profiles;
        state = new double[states];
    }

    void step(Step step, double until) {
        while (next < wanted.length && wanted[next] < until) {
            step.interpolate(Math.max(wanted[next], step.start()), state);
            add(wanted[next++], state);
        }
    }

    /** Takes in the state at a restart, before its events or after them. A wanted time gets the state after. */
    void restart(double time, double[] y, boolean after) {
        while (after && next < wanted.length && wanted[next] <= time) {
            if (!showsJumps || !repeats(time, y)) {
                add(wanted[next], y);
            }
            next++;
        }
        if (showsJumps && times.size() < next + MOST_EXTRAS && !repeats(time, y)) {
            add(time, y);
        }
    }

    private boolean repeats(double time, double[] y) {
        return !times.isEmpty() && times.getLast() == time && Arrays.equals(seriesRows.getLast(), series.read(y));
    }

    private void add(double time, double[] y) {
        times.add(time);
        seriesRows.add(series.read(y).clone());
        profileRows.add(profiles.read(y).clone());
    }

    double[] times() {
        return times.stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] series(int which) {
        return seriesRows.stream().mapToDouble(row -> row[which]).toArray();
    }

    double[][] profile(int from, int cells) {
        return profileRows.stream()
                .map(row -> Arrays.copyOfRange(row, from, from + cells))
                .toArray(double[][]::new);
    }
}
