package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.engine.Output;
import org.leaven.engine.RunException;
import org.leaven.model.check.ProblemException;

/**
 * How far a fit's correlated uncertainty reaches on its curves, to first order: a curve has the variance g' C g, with its
 * gradient g by the parameters and their covariance C. A new measurement has the variance of a residual on top of that.
 */
final class PredictionBands {
    /**
     * One series of one experiment, in SI units. The widths are those of 95 % intervals, to each side.
     *
     * @param measurementWidth empty for a series that is not measured
     */
    record Band(Output series, double[] positions, double[] fitted, double[] curveWidth, double[] measurementWidth) {}

    private PredictionBands() {}

    /**
     * One band for each measured series and then, if the data identify every parameter, for each other species.
     *
     * @param curves the dataset's at a point of the parameters
     */
    static List<Band> of(
            Dataset dataset,
            List<Output> species,
            Estimates estimates,
            Function<double[], Map<String, double[]>> curves) {
        Map<String, double[]> fitted = curves.apply(estimates.point());
        boolean identified = IntStream.range(0, estimates.point().length).allMatch(estimates::isIdentified);
        List<Output> all = Stream.concat(
                        dataset.observed().stream().map(Observed::series),
                        species.stream()
                                .filter(one -> identified
                                        && fitted.containsKey(one.id())
                                        && dataset.observed().stream()
                                                .noneMatch(seen -> seen.series().equals(one))))
                .toList();
        double[] grid = dataset.grid();
        double[] errors = estimates.standardErrors(point -> joined(all, grid.length, curves, point));
        List<Band> bands = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            double[] own = Arrays.copyOfRange(errors, i * grid.length, (i + 1) * grid.length);
            double[] measured = i < dataset.observed().size()
                    ? ofMeasurement(dataset, dataset.observed().get(i), own, estimates.variance())
                    : new double[0];
            bands.add(new Band(
                    all.get(i),
                    grid,
                    Objects.requireNonNull(fitted.get(all.get(i).id())),
                    times(own, estimates.reach()),
                    times(measured, estimates.reach())));
        }
        return bands;
    }

    /** Where an event has ended the run a curve has no value, and no slope. Where the run fails, none has any. */
    private static double[] joined(
            List<Output> all, int length, Function<double[], Map<String, double[]>> curves, double[] point) {
        try {
            Map<String, double[]> found = curves.apply(point);
            return all.stream()
                    .flatMapToDouble(one -> Arrays.stream(Objects.requireNonNull(found.get(one.id()))))
                    .toArray();
        } catch (ProblemException | RunException e) {
            return DoubleStream.generate(() -> Double.NaN)
                    .limit((long) all.size() * length)
                    .toArray();
        }
    }

    /** A new measurement is taken to scatter as the nearest one does. */
    private static double[] ofMeasurement(Dataset dataset, Observed observed, double[] errors, double variance) {
        double[] measured = dataset.positions(observed);
        double[] grid = dataset.grid();
        return IntStream.range(0, grid.length)
                .mapToDouble(k -> {
                    int nearest = 0;
                    for (int i = 1; i < measured.length; i++) {
                        nearest = Math.abs(measured[i] - grid[k]) < Math.abs(measured[nearest] - grid[k]) ? i : nearest;
                    }
                    return Math.hypot(errors[k], Math.sqrt(variance) * observed.scales()[nearest]);
                })
                .toArray();
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }
}
