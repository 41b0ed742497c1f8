package org.leaven.assay.mechanics;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leaven.assay.Assay;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.plot.Curve;
import org.leaven.data.plot.LinePlot;
import org.leaven.study.fit.Estimates;

/** Peak stress over repeated compressions, relative to the first. It is what predicts abrasion. */
public final class Fatigue extends Assay {
    public Fatigue() {
        super(
                "Force or stress over repeated compressions gives how much of the first peak is left. Without a column 'cycle', the peaks are found in the trace.",
                new Role("stress", "*", "(peak|max)?(stress|force|load)"),
                new Role("cycle", "", "cycles|compression|oscillation|n"));
    }

    @Override
    public void run(AssayContext context) {
        double[] stress = context.values("stress");
        int[] rows = Arrays.stream(context.table().rows())
                .filter(row -> !Double.isNaN(stress[row]))
                .toArray();
        SortedMap<Double, Double> peaks = new TreeMap<>();
        if (context.find("cycle").isPresent()) {
            double[] cycles = context.values("cycle");
            double first = Arrays.stream(cycles).filter(Double::isFinite).min().orElse(1);
            Arrays.stream(rows)
                    .filter(row -> Double.isFinite(cycles[row]))
                    .forEach(
                            row -> peaks.merge(cycles[row] + Math.max(0, 1 - first), Math.abs(stress[row]), Math::max));
        } else {
            findPeaks(
                    Arrays.stream(rows)
                            .mapToDouble(row -> Math.abs(stress[row]))
                            .toArray(),
                    peaks);
        }
        if (peaks.size() < 4 || peaks.firstEntry().getValue() == 0) {
            throw context.table()
                    .refuse("Fewer than 4 compressions were found.", "If each row is one peak, add a column 'cycle'.");
        }
        double[] cycles =
                peaks.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] left = peaks.values().stream()
                .mapToDouble(peak -> peak / peaks.firstEntry().getValue())
                .toArray();
        double[] decades = Arrays.stream(cycles).map(Math::log10).toArray();
        SimpleRegression line = CurveFit.line(decades, left, i -> true);
        context.report(
                "retained",
                "Last peak over the first",
                "%",
                left[left.length - 1],
                Estimates.reach(left.length - 2) * CurveFit.noise(left) * Math.hypot(1, left[left.length - 1]));
        context.report(
                "lossPerDecade",
                "Loss for each tenfold of compressions",
                "%",
                -line.getSlope(),
                CurveFit.slopeWidth(line));
        context.report("compressions", "Compressions", "", cycles[cycles.length - 1], Double.NaN);
        context.add(new LinePlot(
                        "Fatigue",
                        "Compression",
                        "Peak relative to the first",
                        List.of(
                                new Curve("measured", cycles, left, Curve.Style.MARKERS, 1).thinned(),
                                new Curve(
                                                "trend",
                                                cycles,
                                                Arrays.stream(decades)
                                                        .map(line::predict)
                                                        .toArray(),
                                                Curve.Style.LINE,
                                                0)
                                        .thinned()))
                .withLog(true, false));
    }

    /** A compression lasts from rising above a fifth of the highest stress to falling below a tenth. */
    private static void findPeaks(double[] stress, SortedMap<Double, Double> peaks) {
        double highest = Arrays.stream(stress).max().orElse(0);
        boolean loaded = false;
        for (double value : stress) {
            if (loaded || value > highest / 5) {
                peaks.merge((double) peaks.size() + (loaded ? 0 : 1), value, Math::max);
                loaded = value >= highest / 10;
            }
        }
    }
}
