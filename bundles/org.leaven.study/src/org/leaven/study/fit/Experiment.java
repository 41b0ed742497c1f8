package org.leaven.study.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.leaven.data.read.Import;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.Trace;
import org.leaven.engine.Engine;
import org.leaven.engine.Measured;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Data;
import org.leaven.model.Fit;
import org.leaven.model.check.Measure;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.EventSpec;
import org.leaven.model.snapshot.Formula;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;

/** One run's measurements, with the design under the conditions of that run. */
final class Experiment {
    private static final Pattern DEVIATION = Pattern.compile("sd|std|stdev|stddev|sigma|se|sem|error");

    private static final int MOST_NAMED = 4;

    final String name;
    final Snapshot design;
    final List<Observed> observed = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    private final String samples;
    private double[] times = new double[0];
    private boolean roundedTimes;

    /** @param scales what each residual, in SI units, is divided by */
    record Observed(Output series, Trace trace, double[] scales) {}

    /** @param samples the side of a jump on which a sample lies */
    private Experiment(String name, Snapshot design, String samples) {
        this.samples = samples;
        this.name = name;
        this.design = design;
    }

    /** The measurements that the design itself carries. */
    static Experiment own(StudyContext context, Fit study, String weight) {
        Experiment experiment = new Experiment("", context.design(), context.text(study, "samples"));
        List<Measured> all = context.engine()
                .run(context.design()
                        .with("operation.duration", 1e-6, context.design().reactorPlace()))
                .measurements();
        if (all.isEmpty() || weight.equals("deviation")) {
            throw context.refuse(
                    study,
                    "",
                    all.isEmpty() ? "There is nothing to fit to." : "The design's measurements have no deviations.",
                    all.isEmpty()
                            ? "Name a data file, or import measurements into the design first."
                            : "Name the data file that has them, or use other weights.");
        }
        for (Measured measured : all) {
            Output series = context.outline().series().stream()
                    .filter(one -> one.id().equals(measured.series()))
                    .findFirst()
                    .orElseThrow();
            Unit unit = series.unit();
            experiment.add(
                    series,
                    new Trace(
                            series.id(),
                            measured.times(),
                            measured.values(),
                            new int[0],
                            unit,
                            unit.factor().doubleValue()),
                    weight,
                    Optional.empty());
        }
        return experiment;
    }

    static Experiment read(StudyContext context, Data data, String weight, String samples) {
        Path given = Path.of(context.required(data, "file"));
        Experiment experiment = new Experiment(
                String.valueOf(given.getFileName()), context.under(context.design(), data.getConditions()), samples);
        LabTable table = LabTable.read(context.folder(data).resolve(given), data);
        List<String> unused = new ArrayList<>();
        List<Output> all = context.outline().series();
        for (LabColumn column : table.columns()) {
            Optional<Output> series = Import.seriesOf(table, column, all);
            if (series.isPresent()) {
                Measure measure = Import.measureOf(context.design(), series.get());
                Trace trace = table.trace(column, measure);
                experiment.add(
                        series.get(),
                        trace,
                        weight,
                        weight.equals("deviation") ? Optional.of(deviations(table, column, trace)) : Optional.empty());
            } else if (table.use(column).filter(use -> !use.matches("time|-")).isPresent()) {
                String use = table.use(column).get();
                throw table.refuse(
                        "The design has no series " + Spelling.quote(use) + ".",
                        Spelling.remedy(use, all.stream().map(Output::id).toList()));
            } else if (!column.isTime()
                    && column.type() == LabColumn.Type.NUMBER
                    && column.filled() > 0
                    && table.use(column).isEmpty()) {
                unused.add(column.name());
            }
        }
        if (experiment.times.length == 0) {
            throw table.refuse(
                    "No column with values is named like a series of the design.",
                    "Say which is which with --map \"COLUMN=SERIES\". The series are "
                            + all.stream().map(Output::id).collect(Collectors.joining(", ")) + ".");
        }
        table.notes().forEach(note -> experiment.notes.add(experiment.name + ": " + note));
        if (!unused.isEmpty() && !weight.equals("deviation")) {
            experiment.notes.add(experiment.name + ": Not fitted, for want of a series of that name: "
                    + String.join(", ", unused) + ".");
        }
        return experiment;
    }

    /** The column named like "biomass sd", or else one named "sd" right after it. Without a unit it has the column's. */
    private static double[] deviations(LabTable table, LabColumn column, Trace trace) {
        String own = LabTable.key(column.name());
        LabColumn found = table.columns().stream()
                .filter(one -> DEVIATION
                                .matcher(LabTable.key(one.name()).replace(own, ""))
                                .matches()
                        && (LabTable.key(one.name()).contains(own) || one.index() == column.index() + 1))
                .findFirst()
                .orElseThrow(() -> table.refuse(
                        "There are no deviations for '" + column.name() + "'.",
                        "Add a column named '" + column.name() + " sd', or use another --weight."));
        double[] values =
                table.values(found, Measure.of(found.unit().isEmpty() ? Unit.NONE : Unit.parse(column.unit())));
        double scale = trace.perUnit()
                / (found.unit().isEmpty()
                        ? 1
                        : Unit.parse(column.unit()).factor().doubleValue());
        double[] deviations = Arrays.stream(trace.rows())
                .mapToDouble(row -> values[row] * scale)
                .toArray();
        if (!Arrays.stream(deviations).allMatch(value -> value > 0)) {
            throw table.refuse(
                    "'" + found.name() + "' has a deviation that is zero or missing.",
                    "Give every value one above zero.");
        }
        return deviations;
    }

    /** A relative weight has a floor of 1 % of the largest value, so that a zero does not take over the fit. */
    private void add(Output series, Trace given, String weight, Optional<double[]> deviations) {
        double[] exact =
                Arrays.stream(given.times()).map(new DoseTimes(design)::exact).toArray();
        roundedTimes |= IntStream.range(0, exact.length)
                .anyMatch(i -> Math.abs(exact[i] - given.times()[i]) > 1e-12 * exact[i]);
        Trace trace = new Trace(given.name(), exact, given.values(), given.rows(), given.unit(), given.perUnit());
        double found = Arrays.stream(trace.values()).map(Math::abs).max().orElse(0);
        double largest = found > 0 ? found : trace.perUnit();
        observed.add(new Observed(
                series,
                trace,
                deviations.orElseGet(() -> Arrays.stream(trace.values())
                        .map(value -> weight.equals("none")
                                ? trace.perUnit()
                                : weight.equals("scale") ? largest : Math.max(Math.abs(value), largest / 100))
                        .toArray())));
        times = DoubleStream.concat(Arrays.stream(times), Arrays.stream(trace.times()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** A design that runs just as long as the measurements, unless its duration is a number in its formulas. */
    Snapshot timed(Snapshot changed) {
        return readsDuration(changed)
                ? changed
                : changed.with("operation.duration", Math.max(1e-6, times[times.length - 1]), changed.reactorPlace());
    }

    private static boolean readsDuration(Snapshot design) {
        List<Formula> formulas = new ArrayList<>();
        for (Drive drive : design.drives()) {
            if (drive instanceof Drive.Rule rule) {
                formulas.add(rule.formula());
            }
        }
        for (EventSpec event : design.events()) {
            formulas.addAll(event.changes().values());
            if (event.when() instanceof Formula condition) {
                formulas.add(condition);
            }
        }
        return formulas.stream()
                .flatMap(formula -> formula.expression().symbols().stream())
                .anyMatch(symbol -> symbol.name().matches("(operation\\.)?duration"));
    }

    /** Measured less simulated, weighted. */
    DoubleStream residuals(Engine engine, Snapshot changed, Progress progress) {
        Result result = engine.sampleAroundEvents(timed(changed), times, progress);
        return observed.stream().flatMapToDouble(one -> {
            double[] simulated = sides(one, result).simulated;
            return IntStream.range(0, simulated.length)
                    .mapToDouble(i -> (one.trace.values()[i] - simulated[i]) / one.scales[i]);
        });
    }

    /** A run that an event has ended keeps its last values. */
    private SampleSides sides(Observed one, Result result) {
        double[] simulated =
                result.findSeries(one.series.id()).map(Series::values).orElse(new double[0]);
        Metric last = result.metrics().get("final." + one.series.id());
        IntToDoubleFunction row = i -> i < simulated.length
                ? simulated[i]
                : last == null ? Double.NaN : last.quantity().si();
        return new SampleSides(
                one.trace.times(),
                one.trace.values(),
                samples,
                time -> row.applyAsDouble(2 * Arrays.binarySearch(times, time)),
                time -> row.applyAsDouble(2 * Arrays.binarySearch(times, time) + 1));
    }

    /** What the user should know of a design's run beside these measurements. */
    List<String> remarks(Engine engine, Snapshot changed, Progress progress) {
        Result result = engine.sampleAroundEvents(timed(changed), times, progress);
        List<String> remarks = new ArrayList<>(result.warnings());
        // What is late only for the shortened run is not the user's doing.
        remarks.removeAll(engine.outline(timed(changed)).warnings());
        remarks.addAll(0, engine.outline(changed).warnings());
        Function<List<Double>, String> at = moments -> moments.stream()
                .limit(MOST_NAMED)
                .map(time -> new Quantity(time, result.end().unit()).toString())
                .collect(Collectors.joining(", ", "at ", moments.size() > MOST_NAMED ? " and later" : ""));
        String side = samples.endsWith("after") ? "after" : "before";
        for (Observed one : observed) {
            SampleSides sides = sides(one, result);
            String series = "'" + one.series.id() + "' jumps with a dose or another event ";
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
        return remarks.stream()
                .distinct()
                .map(remark -> name.isEmpty() ? remark : name + ": " + remark)
                .toList();
    }

    /** The weighted measurements themselves. */
    DoubleStream weighted() {
        return observed.stream()
                .flatMapToDouble(one -> IntStream.range(0, one.trace.size())
                        .mapToDouble(i -> one.trace.values()[i] / one.scales[i]));
    }
}
