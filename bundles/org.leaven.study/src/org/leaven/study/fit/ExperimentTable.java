package org.leaven.study.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.read.ColumnUse;
import org.leaven.data.read.Import;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.Trace;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Unit;
import org.leaven.model.Data;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.check.Range;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;

/** One table of an experiment, with its columns sorted into measurements, inputs and the volumes of samples. */
final class ExperimentTable {

    final List<Observed> observed = new ArrayList<>();
    final List<Input> inputs = new ArrayList<>();

    /** In m3, by the time in s. */
    final Map<Double, Double> samples = new TreeMap<>();

    final Place place;

    /** Whether its time zero is merely its first row. */
    boolean startsAtFirstRow;

    private final Map<String, List<LabColumn>> measured = new LinkedHashMap<>();
    private final List<LabColumn> deviationColumns = new ArrayList<>();
    private final double interval;

    private final LabTable table;
    private final Snapshot design;
    private final Outline outline;
    private final Options options;
    private final List<String> notes = new ArrayList<>();

    /**
     * A column that gives a parameter its values.
     *
     * @param interval in s, over which it is to be averaged; 0 for none
     */
    record Input(Setting setting, Trace trace, boolean ramps, double interval, Place place) {}

    /**
     * @param steady whether its rows are steady states, and so have no time
     * @param inputsFirst whether a column that names both a series and a parameter that may vary is an input
     */
    record Options(String weight, boolean steady, boolean inputsFirst) {
        ColumnUse.Purpose purpose() {
            return steady
                    ? ColumnUse.Purpose.STEADY_STATES
                    : inputsFirst ? ColumnUse.Purpose.EXPERIMENT : ColumnUse.Purpose.FIT;
        }
    }

    ExperimentTable(StudyContext context, Data data, Snapshot design, Options options) {
        this.design = design;
        this.options = options;
        outline = context.engine().outline(design);
        Path path = context.folder(data).resolve(context.required(data, "file"));
        place = Place.of(path.toString());
        table = LabTable.read(path, data);
        interval = data.getEvery() == null ? 0 : context.quantity(data, "every").si();
        List<String> unused = new ArrayList<>();
        for (LabColumn column : table.columns()) {
            ColumnUse use = ColumnUse.of(table, column, design, outline, options.purpose());
            if (use.isUsed()) {
                take(use);
                startsAtFirstRow |= !options.steady && table.startsAtFirstRow(column);
            } else if (use.kind() == ColumnUse.Kind.UNMATCHED) {
                unused.add(column.name());
            }
        }
        deviationColumns.forEach(column -> unused.remove(column.name()));
        measured.forEach((series, columns) -> notes.addAll(Import.pooling(table, series, columns)));
        if (observed.isEmpty() && (!options.inputsFirst || inputs.isEmpty() && samples.isEmpty())) {
            throw table.refuse(
                    "No column with values is named like a series of the design.",
                    Import.withoutPart(table, design, outline).stream()
                            .findFirst()
                            .orElse("Say which is which with --map \"COLUMN=SERIES\". The series are "
                                    + outline.allSeries().stream()
                                            .map(Output::id)
                                            .collect(Collectors.joining(", ")) + "."));
        } else if (!unused.isEmpty() && !options.weight.equals("deviation")) {
            notes.add("Not fitted, for want of a series of that name: " + String.join(", ", unused) + ".");
            notes.addAll(Import.withoutPart(table, design, outline));
        }
        if (data.getSampleVolume() != null) {
            double volume = context.quantity(data, "sampleVolume").si();
            measured.values().stream()
                    .flatMap(List::stream)
                    .flatMapToDouble(column -> options.steady ? DoubleStream.of(0) : table.measuredTimes(column))
                    .forEach(time -> samples.putIfAbsent(time, volume));
        }
    }

    /** What was skipped, guessed or taken for an input, each with the name of the file. */
    List<String> notes() {
        String name = String.valueOf(Path.of(place.file()).getFileName());
        return Stream.concat(table.notes().stream(), notes.stream())
                .map(note -> name + ": " + note)
                .toList();
    }

    private void take(ColumnUse use) {
        LabColumn column = use.column();
        use.setting()
                .ifPresent(setting ->
                        addInput(column, setting, !table.role(column).orElse("").equals("steps")));
        use.series().ifPresent(series -> addMeasurements(column, series));
        if (use.kind() == ColumnUse.Kind.SAMPLES) {
            Trace volumes = whole(column, use.measure(design));
            IntStream.range(0, volumes.size())
                    .filter(i -> volumes.times()[i] >= 0)
                    .forEach(i -> samples.merge(volumes.times()[i], volumes.values()[i], (a, b) -> a + b));
        }
    }

    private Trace trace(LabColumn column, Measure measure) {
        return options.steady ? table.byRow(column, measure) : table.trace(column, measure);
    }

    /** What was done to the reactor counts, whichever rows are fitted. */
    private Trace whole(LabColumn column, Measure measure) {
        return options.steady ? table.byRow(column, measure) : table.wholeTrace(column, measure);
    }

    private void addInput(LabColumn column, Setting setting, boolean ramps) {
        Trace trace = whole(column, setting.measure());
        if (trace.size() == 0) {
            throw table.refuse(
                    "The column '" + column.name() + "' has no value to give " + setting.id() + ".",
                    "Fill it in, or map it to - to leave it out.");
        }
        Range range = setting.measure().range();
        long outside = Arrays.stream(trace.values())
                .filter(value -> value < range.low() || value > range.high())
                .count();
        if (outside > 0 && !options.steady) {
            notes.add("'" + column.name() + "' is out of range in " + outside + " row(s), and is kept "
                    + range.inWords(trace.unit()) + ".");
            Arrays.setAll(trace.values(), i -> Math.clamp(trace.values()[i], range.low(), range.high()));
        }
        notes.add("'" + column.name() + "' is an input: it "
                + (options.steady
                        ? "sets " + setting.id() + " in each row."
                        : "drives " + setting.id()
                                + (interval > 0
                                        ? ", in steps that are its means over the chosen interval."
                                        : ramps ? ", with straight lines between the rows." : ", in steps.")));
        inputs.add(new Input(setting, trace, ramps, interval, place));
    }

    private void addMeasurements(LabColumn column, Output series) {
        Trace trace = trace(column, Import.measureOf(design, series));
        if (column.filled() > 0) {
            measured.computeIfAbsent(series.id(), id -> new ArrayList<>()).add(column);
        }
        if (trace.size() > 0) {
            double[] stated = statedDeviations(column, trace);
            observed.add((options.weight.equals("deviation")
                            ? new Observed(series, trace, weights(column, trace))
                            : Observed.weighted(series, trace, options.weight))
                    .withDeviations(stated));
        }
    }

    /** For error bars. They are no reason to refuse a table whose fit does not need them. */
    private double[] statedDeviations(LabColumn column, Trace trace) {
        try {
            Optional<LabColumn> found = ColumnUse.deviationsOf(table, column);
            double[] stated = found.map(one -> deviations(column, one, trace)).orElse(new double[0]);
            found.ifPresent(deviationColumns::add);
            if (Arrays.stream(stated).anyMatch(value -> value < 0)) {
                notes.add("'" + column.name() + "' has a negative deviation, which gets no error bar.");
            }
            return Arrays.stream(stated)
                    .map(value -> value >= 0 ? value : Double.NaN)
                    .toArray();
        } catch (ProblemException | InputException e) {
            notes.add("The deviations of '" + column.name() + "' cannot be read, so it has no error bars.");
            return new double[0];
        }
    }

    private double[] weights(LabColumn column, Trace trace) {
        LabColumn found = ColumnUse.deviationsOf(table, column)
                .orElseThrow(() -> table.refuse(
                        "There are no deviations for '" + column.name() + "'.",
                        "Add a column named '" + column.name() + " sd', or use another --weight."));
        double[] deviations = deviations(column, found, trace);
        if (!Arrays.stream(deviations).allMatch(value -> value > 0)) {
            throw table.refuse(
                    "'" + found.name() + "' has a deviation that is zero or missing.",
                    "Give every value one above zero.");
        }
        return deviations;
    }

    /** Without a unit they have that of their column. */
    private double[] deviations(LabColumn column, LabColumn found, Trace trace) {
        boolean alike = found.unit().isEmpty() || found.unit().equals(column.unit());
        double[] values = table.values(
                alike ? found.withUnit("") : found, Measure.of(alike ? Unit.NONE : Unit.parse(column.unit())));
        double scale = trace.perUnit()
                / (alike ? 1 : Unit.parse(column.unit()).factor().doubleValue());
        IntToDoubleFunction dilution = table.dilution(column);
        return Arrays.stream(trace.rows())
                .mapToDouble(row -> values[row] * scale * dilution.applyAsDouble(row))
                .toArray();
    }
}
