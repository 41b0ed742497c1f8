package org.leaven.engine.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.leaven.engine.equations.Lazy;
import org.leaven.engine.equations.WindowStatistic;
import org.leaven.formula.units.Quantity;
import org.leaven.numerics.Integration;
import org.leaven.numerics.Step;

/**
 * Works out the statistics of a run from its dense output, so they do not depend on the output points. A step is halved until a
 * straight line fits each value. Means then follow by Simpson's rule.
 */
final class WindowStatistics implements Integration.Observer {
    /** How far a value may lie off the line, as a share of its magnitude: at the tightest tolerance, and at the loosest. */
    private static final double STRAIGHTEST = 1e-6;

    private static final double ROUGHEST = 1e-4;

    /** A swing that is odd about the middle of a step shows only in its halves. */
    private static final int FEWEST_HALVINGS = 1;

    private static final int MOST_HALVINGS = 20;

    /** A value that is only rounding noise would never be straight. */
    private static final int MOST_PIECES_IN_STEP = 2000;

    private final RunState run;
    private final List<WindowRecord> records;
    private final double[] state;
    private final double straightness;

    /** The readings in the present step, by time. The statistics ask for much the same ones. */
    private final Map<Double, double[]> readings = new HashMap<>();

    private final Lazy<ValueReader> reader;
    private int pieces;

    WindowStatistics(RunState run) {
        this.run = run;
        records =
                run.equations.builder.statistics.stream().map(WindowRecord::new).toList();
        state = new double[run.equations.states()];
        straightness = Math.clamp(run.tolerance, STRAIGHTEST, ROUGHEST);
        reader = new Lazy<>(() -> run.reader(run.equations.statisticValues));
    }

    @Override
    public void accept(Step step, double until) {
        for (int i = 0; i < records.size(); i++) {
            double from = Math.max(step.start(), records.get(i).statistic.from());
            double to = Math.min(until, records.get(i).statistic.until());
            if (from < to) {
                pieces = 0;
                divide(step, i, from, to, 0);
            }
        }
        readings.clear();
    }

    private void divide(Step step, int which, double from, double to, int halvings) {
        WindowRecord record = records.get(which);
        double halfway = (from + to) / 2;
        double[] start = read(step, which, from);
        double[] middle = read(step, which, halfway);
        double[] end = read(step, which, to);
        boolean bends =
                bends(start[0], middle[0], end[0], 1e-3 * record.magnitude()) || bends(start[1], middle[1], end[1], 0);
        if (halvings < FEWEST_HALVINGS || bends && halvings < MOST_HALVINGS && pieces < MOST_PIECES_IN_STEP) {
            divide(step, which, from, halfway, halvings + 1);
            divide(step, which, halfway, to, halvings + 1);
        } else {
            pieces++;
            record.add(to - from, start, middle, end);
        }
    }

    /** @param small a magnitude that counts where the value itself is lower */
    private boolean bends(double start, double middle, double end, double small) {
        return Math.abs(middle - (start + end) / 2)
                > straightness * Math.max(small, Math.max(Math.abs(start), Math.abs(end)));
    }

    private double[] read(Step step, int which, double time) {
        double[] all = readings.computeIfAbsent(time, any -> {
            step.interpolateFields(time, state);
            return reader.get().read(state).clone();
        });
        return Arrays.copyOfRange(all, 2 * which, 2 * which + 2);
    }

    /** Gives the run its metrics, and warns of each window that it has not filled. */
    void conclude(double end) {
        String ends = "The run ends at " + new Quantity(end, run.equations.timeUnit);
        for (WindowRecord record : records) {
            WindowStatistic statistic = record.statistic;
            String id = statistic.output().id();
            if (end <= statistic.from()) {
                run.warnings.add(ends + ", before the window of '" + id + "', so that metric is left out.");
                continue;
            } else if (Double.isFinite(statistic.until()) && end < (1 - 1e-9) * statistic.until()) {
                run.warnings.add(ends + ", so '" + id + "' covers only a part of its window.");
            }
            if (record.hasNegativeWeight()) {
                run.warnings.add("The weight of '" + id + "' is negative at times.");
            }
            run.noticed.put(id, record.result());
        }
    }
}
