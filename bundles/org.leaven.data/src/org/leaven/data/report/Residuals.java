package org.leaven.data.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.leaven.engine.Engine;
import org.leaven.engine.Measured;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.model.snapshot.Snapshot;

/** Measured less simulated, from a run that is sampled at the very times of the measurements. */
public final class Residuals {
    private Residuals() {}

    /**
     * One for each of a run's measurements. A sample at the time of a jump is compared with the value before it, and the
     * second of two with that after it. One outside the run has no residual.
     */
    public static List<Measured> of(Engine engine, Snapshot design, Result run, Progress progress) {
        double end = run.end().si() * (1 + 1e-9);
        double[] times = run.measurements().stream()
                .flatMapToDouble(one -> Arrays.stream(one.times()))
                .filter(time -> time >= 0 && time <= end)
                .sorted()
                .distinct()
                .toArray();
        if (times.length == 0) {
            return List.of();
        }
        Result sampled = engine.sampleAroundEvents(design, times, progress);
        return run.measurements().stream()
                .map(one -> {
                    double[] simulated =
                            sampled.findSeries(one.series()).map(Series::values).orElse(new double[0]);
                    double[] residuals = IntStream.range(0, one.times().length)
                            .mapToDouble(i -> {
                                int row = 2 * Arrays.binarySearch(times, one.times()[i])
                                        + (isSecondOfTwo(one.times(), i) ? 1 : 0);
                                return row >= 0 && row < simulated.length
                                        ? one.values()[i] - simulated[row]
                                        : Double.NaN;
                            })
                            .toArray();
                    return new Measured(one.series(), one.source(), one.times(), residuals, one.deviations());
                })
                .toList();
    }

    private static boolean isSecondOfTwo(double[] times, int i) {
        return i > 0
                && times[i - 1] == times[i]
                && (i < 2 || times[i - 2] != times[i])
                && (i + 1 == times.length || times[i + 1] != times[i]);
    }
}
