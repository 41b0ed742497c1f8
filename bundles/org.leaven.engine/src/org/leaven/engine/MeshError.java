package org.leaven.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.leaven.formula.units.Quantity;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/**
 * How far the metrics of a result are from their values on an infinitely fine mesh. It comes from three meshes, each
 * twice as fine as the last, and the order of convergence that they show.
 *
 * @param errors by the id of a metric; zeros for a reactor without a mesh
 * @param orders the observed order, for the metrics that show one
 * @param warnings where an error could not be estimated
 */
public record MeshError(Map<String, Quantity> errors, Map<String, Double> orders, List<String> warnings) {
    /** The highest refinement that a design may have. */
    private static final double FINEST = 64;

    /** The tolerance of the three runs, unless the design's is tighter, so that they differ by their meshes alone. */
    private static final double TOLERANCE = 1e-6;

    /** The error of a run in time, in tolerances. */
    private static final double NOISE = 10;

    private static final int MOST_NAMED = 8;

    /**
     * @param result of the design
     * @throws RunException if the calculation fails on one of the meshes
     */
    public static MeshError estimate(Engine engine, Snapshot design, Result result, Progress progress) {
        Setting refinement = design.settings().get("solver.refinement");
        if (!engine.outline(design).used().contains(refinement.key())) {
            return withoutMesh(result);
        }
        Setting given = design.settings().get("solver.tolerance");
        double tolerance = given.isSet() ? Math.min(given.si(), TOLERANCE) : TOLERANCE;
        Snapshot tight = design.with(given.key(), tolerance, refinement.place());
        double finest = 4 * refinement.si();
        while (finest > FINEST) {
            finest /= 2;
        }
        List<Result> runs = DoubleStream.of(finest / 4, finest / 2, finest)
                .mapToObj(factor -> engine.run(tight.with(refinement.key(), factor, refinement.place()), 2, progress))
                .toList();
        return runs.getFirst().states() == runs.getLast().states()
                ? withoutMesh(result)
                : compare(result, runs, tolerance);
    }

    private static MeshError withoutMesh(Result result) {
        Map<String, Quantity> errors = new LinkedHashMap<>();
        compared(result).forEach(metric -> errors.put(metric.id(), error(metric, 0)));
        return new MeshError(
                Collections.unmodifiableMap(errors),
                Map.of(),
                List.of("The setting refinement does not change this reactor, so no mesh error can be estimated."
                        + " If it has stages or cells of its own, vary their number."));
    }

    private static MeshError compare(Result result, List<Result> runs, double tolerance) {
        double[] cells = cells(runs);
        Map<String, Quantity> errors = new LinkedHashMap<>();
        Map<String, Double> orders = new LinkedHashMap<>();
        List<String> erratic = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (Metric metric : compared(result)) {
            String id = metric.id();
            if (!runs.stream().allMatch(run -> run.metrics().containsKey(id))) {
                missing.add(id);
                continue;
            }
            double[] values = runs.stream().mapToDouble(run -> run.metric(id)).toArray();
            MeshConvergence convergence = MeshConvergence.of(cells, values, NOISE * tolerance * scale(result, id));
            double toFinest = Math.abs(metric.quantity().si() - values[2]);
            errors.put(id, error(metric, toFinest + convergence.remainder()));
            if (!convergence.reliable()) {
                erratic.add(id);
            } else if (Double.isFinite(convergence.order())) {
                orders.put(id, convergence.order());
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!erratic.isEmpty()) {
            warnings.add(
                    "The mesh error of " + named(erratic) + " cannot be estimated, since three meshes show no steady"
                            + " convergence. The figure is a guess from their spread; raise refinement for a better one.");
        }
        if (!missing.isEmpty()) {
            warnings.add("The mesh error of " + named(missing)
                    + " cannot be estimated, since another mesh gives no value. Raise refinement.");
        }
        return new MeshError(
                Collections.unmodifiableMap(errors), Collections.unmodifiableMap(orders), List.copyOf(warnings));
    }

    private static List<Metric> compared(Result result) {
        return result.metrics().values().stream()
                .filter(metric -> !metric.id().equals("balanceError"))
                .toList();
    }

    private static Quantity error(Metric metric, double si) {
        return new Quantity(si, metric.quantity().unit().asDifference());
    }

    /** The cells in one direction as the profiles show them, since reactors round their counts; else as was asked. */
    private static double[] cells(List<Result> runs) {
        double[] counted = runs.stream()
                .mapToDouble(run -> run.profiles().stream()
                        .mapToDouble(profile -> Math.pow(
                                profile.values()[0].length, 1.0 / profile.axes().size()))
                        .max()
                        .orElse(1))
                .toArray();
        return counted[2] > counted[0] ? counted : new double[] {1, 2, 4};
    }

    /** The size against which the integrator's error in a metric counts: for a series, that of its extremes. */
    private static double scale(Result result, String id) {
        String series = id.substring(id.indexOf('.') + 1);
        return (Metric.isOfSeries(id) ? Stream.of(id, "min." + series, "max." + series) : Stream.of(id))
                .filter(result.metrics()::containsKey)
                .mapToDouble(one -> Math.abs(result.metric(one)))
                .max()
                .orElseThrow();
    }

    private static String named(List<String> ids) {
        return String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_NAMED)))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
    }
}
