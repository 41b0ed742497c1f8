package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.engine.Engine;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.units.Quantity;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Snapshot;

/** The measurements of one run. */
final class TimeCourse implements Dataset {
    private static final int MOST_NAMED = 4;

    private final String name;
    private final Snapshot design;
    private final List<Observed> observed = new ArrayList<>();
    private final List<String> notes;
    private final String samples;
    private final double[] times;
    private boolean roundedTimes;

    /** @param samples the side of a jump on which a sample lies */
    TimeCourse(String name, Snapshot design, List<Observed> given, List<String> notes, String samples) {
        this.name = name;
        this.design =
                design.withSeries(given.stream().map(one -> one.series().id()).toList());
        this.notes = notes;
        this.samples = samples;
        DoseTimes doses = new DoseTimes(design);
        for (Observed one : given) {
            double[] written = one.trace().times();
            double[] exact = Arrays.stream(written).map(doses::exact).toArray();
            roundedTimes |=
                    IntStream.range(0, exact.length).anyMatch(i -> Math.abs(exact[i] - written[i]) > 1e-12 * exact[i]);
            observed.add(one.at(exact));
        }
        times = observed.stream()
                .flatMapToDouble(one -> Arrays.stream(one.trace().times()))
                .sorted()
                .distinct()
                .toArray();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Snapshot design() {
        return design;
    }

    @Override
    public List<Observed> observed() {
        return observed;
    }

    private double end() {
        return Math.max(1e-6, times[times.length - 1]);
    }

    /** A design that runs just as long as the measurements, unless its duration is a number in its formulas. */
    Snapshot timed(Snapshot changed) {
        return readsDuration(changed) ? changed : changed.with("operation.duration", end(), changed.reactorPlace());
    }

    static boolean readsDuration(Snapshot design) {
        List<Formula> formulas = new ArrayList<>(design.operation().initials().values());
        for (Drive drive : design.drives()) {
            if (drive instanceof Drive.Rule rule) {
                formulas.add(rule.formula());
            }
        }
        design.events().forEach(event -> formulas.addAll(event.formulas()));
        design.series().outputs().forEach(output -> formulas.add(output.formula()));
        return formulas.stream()
                .flatMap(formula -> formula.expression().symbols().stream())
                .anyMatch(symbol -> symbol.name().matches("(operation\\.)?duration"));
    }

    @Override
    public DoubleStream residuals(Engine engine, Snapshot changed, Progress progress) {
        Result result = engine.sampleAroundEvents(timed(changed), times, progress);
        return observed.stream().flatMapToDouble(one -> one.residuals(sides(one, result).simulated));
    }

    @Override
    public Optional<Output> axis() {
        return Optional.empty();
    }

    @Override
    public double[] positions(Observed series) {
        return series.trace().times();
    }

    @Override
    public double[] grid() {
        int last = Engine.DEFAULT_POINTS - 1;
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> i == last ? end() : end() * i / last)
                .toArray();
    }

    @Override
    public Map<String, double[]> curves(Engine engine, Snapshot changed, Progress progress) {
        double[] grid = grid();
        Map<String, double[]> curves = new HashMap<>();
        for (Series series :
                engine.sampleAroundEvents(timed(changed), grid, progress).series()) {
            double[] both = series.values();
            curves.put(
                    series.output().id(),
                    IntStream.range(0, grid.length)
                            .mapToDouble(i -> 2 * i < both.length ? both[2 * i] : Double.NaN)
                            .toArray());
        }
        return curves;
    }

    /** A run that an event has ended keeps its last values. */
    private SampleSides sides(Observed one, Result result) {
        double[] simulated =
                result.findSeries(one.series().id()).map(Series::values).orElse(new double[0]);
        Metric last = result.metrics().get("final." + one.series().id());
        IntToDoubleFunction row = i -> i < simulated.length
                ? simulated[i]
                : last == null ? Double.NaN : last.quantity().si();
        return new SampleSides(
                one.trace().times(),
                one.trace().values(),
                samples,
                time -> row.applyAsDouble(2 * Arrays.binarySearch(times, time)),
                time -> row.applyAsDouble(2 * Arrays.binarySearch(times, time) + 1));
    }

    @Override
    public List<String> remarks(Engine engine, Snapshot changed, Progress progress) {
        Result result = engine.sampleAroundEvents(timed(changed), times, progress);
        List<String> remarks = new ArrayList<>(result.warnings());
        // What is late only for the shortened run is not the user's doing.
        remarks.removeAll(engine.outline(timed(changed)).warnings());
        design.operation()
                .statistics()
                .forEach(statistic -> remarks.removeIf(remark ->
                        remark.startsWith("The run ends at") && remark.contains("'" + statistic.name() + "'")));
        remarks.addAll(0, engine.outline(changed).warnings());
        Function<List<Double>, String> at = moments -> moments.stream()
                .limit(MOST_NAMED)
                .map(time -> new Quantity(time, result.end().unit()).toString())
                .collect(Collectors.joining(", ", "at ", moments.size() > MOST_NAMED ? " and later" : ""));
        String side = samples.endsWith("after") ? "after" : "before";
        for (Observed one : observed) {
            SampleSides sides = sides(one, result);
            String series = "'" + one.series().id() + "' jumps with a dose or another event ";
            if (!sides.named.isEmpty()) {
                String other = samples.replace(side, side.equals("after") ? "before" : "after");
                remarks.add(series + at.apply(sides.named) + ". The samples there are taken as just " + side
                        + " it. If they are not, set 'Samples at an event' (--samples) to " + other + ".");
            }
            if (!sides.twoSided.isEmpty()) {
                remarks.add(series + at.apply(sides.twoSided) + ". The rows there are taken as before it and after it."
                        + " If they are replicates, set 'Samples at an event' (--samples) to all-before or all-after.");
            }
            if (!sides.nearer.isEmpty()) {
                remarks.add(series + at.apply(sides.nearer)
                        + ", where only one of the two sides has a value. It is taken for the nearer.");
            }
        }
        if (roundedTimes) {
            remarks.add("Times that are those of a dose or a step, but rounded, are taken as exactly those.");
        }
        if (result.times().length < 2 * times.length) {
            remarks.add("An event ends the run at " + result.end()
                    + ", so later samples are compared with its last values.");
        }
        return Stream.concat(
                        notes.stream(),
                        remarks.stream().distinct().map(remark -> name.isEmpty() ? remark : name + ": " + remark))
                .toList();
    }
}
