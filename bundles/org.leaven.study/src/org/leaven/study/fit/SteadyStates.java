package org.leaven.study.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.engine.Engine;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** Measurements of steady states: each row of a table is one, under the values in its input columns. */
final class SteadyStates implements Dataset {
    private final String name;
    private final Snapshot design;
    private final List<String> notes;
    private final List<Observed> observed = new ArrayList<>();

    /** The inputs of each distinct steady state, in the order of the first input. */
    private final List<Map<Setting, Double>> states;

    /** For each observed series, the steady state of each of its values. */
    private final Map<Observed, int[]> stateOfValue = new IdentityHashMap<>();

    private final ExperimentTable.Input first;
    private final Place place;

    SteadyStates(String name, Snapshot design, List<ExperimentTable> tables, List<String> read) {
        this.name = name;
        place = tables.getFirst().place;
        Map<Observed, List<Map<Setting, Double>>> rows = new IdentityHashMap<>();
        for (ExperimentTable table : tables) {
            if (table.inputs.isEmpty() || !table.samples.isEmpty()) {
                throw new ProblemException(
                        table.place,
                        table.inputs.isEmpty()
                                ? "No column says what differs from one steady state to the next."
                                : "Steady states have no samples that take liquid.",
                        table.inputs.isEmpty()
                                ? "Name a column like a parameter, such as dilutionRate, or map it to one."
                                : "Remove the volume of the samples.");
            }
            for (Observed one : table.observed) {
                observed.add(one);
                rows.put(
                        one,
                        Arrays.stream(one.trace().rows())
                                .mapToObj(row -> inputs(table, row))
                                .toList());
            }
        }
        first = tables.getFirst().inputs.getFirst();
        this.design = design.withSeries(
                observed.stream().map(one -> one.series().id()).toList());
        notes = new ArrayList<>(read);
        design.drives().stream()
                .filter(drive -> drive instanceof Drive.Points
                        && tables.stream()
                                .flatMap(table -> table.inputs.stream())
                                .noneMatch(input -> input.setting().key().equals(drive.target())))
                .forEach(
                        drive -> notes.add(
                                name + ": '"
                                        + design.settings().get(drive.target()).id()
                                        + "' follows a schedule, whose last value these steady states have. A condition gives it another."));
        states = observed.stream()
                .flatMap(one -> Objects.requireNonNull(rows.get(one)).stream())
                .distinct()
                .sorted(Comparator.comparingDouble(this::position))
                .toList();
        rows.forEach((one, own) ->
                stateOfValue.put(one, own.stream().mapToInt(states::indexOf).toArray()));
    }

    private static Map<Setting, Double> inputs(ExperimentTable table, int row) {
        Map<Setting, Double> values = new LinkedHashMap<>();
        for (ExperimentTable.Input input : table.inputs) {
            int index = Arrays.binarySearch(input.trace().rows(), row);
            if (index < 0) {
                throw new ProblemException(
                        table.place,
                        "Row " + (row + 1) + " of the data has measurements, but no value in '"
                                + input.trace().name() + "'.",
                        "Give every steady state all its inputs.");
            }
            values.put(input.setting(), input.trace().values()[index]);
        }
        return values;
    }

    private double position(Map<Setting, Double> state) {
        return state.getOrDefault(first.setting(), first.setting().si());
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

    private List<Equilibrium> solve(Engine engine, Snapshot changed, Progress progress) {
        List<Equilibrium> all = new ArrayList<>();
        for (Map<Setting, Double> state : states) {
            Snapshot row = changed;
            for (Map.Entry<Setting, Double> input : state.entrySet()) {
                row = row.with(input.getKey().key(), input.getValue(), place);
            }
            all.add(engine.steadyState(row, progress));
        }
        return all;
    }

    private static double value(Equilibrium state, String series) {
        Metric metric = state.metrics().get("final." + series);
        return metric == null ? Double.NaN : metric.quantity().si();
    }

    private IntStream statesOf(Observed one) {
        return Arrays.stream(Objects.requireNonNull(stateOfValue.get(one)));
    }

    @Override
    public DoubleStream residuals(Engine engine, Snapshot changed, Progress progress) {
        List<Equilibrium> solved = solve(engine, changed, progress);
        return observed.stream()
                .flatMapToDouble(one -> one.residuals(statesOf(one)
                        .mapToDouble(
                                state -> value(solved.get(state), one.series().id()))
                        .toArray()));
    }

    @Override
    public List<String> remarks(Engine engine, Snapshot changed, Progress progress) {
        return Stream.concat(
                        notes.stream(),
                        solve(engine, changed, progress).stream()
                                .flatMap(state -> state.warnings().stream())
                                .distinct()
                                .map(warning -> name + ": " + warning))
                .toList();
    }

    @Override
    public Optional<Output> axis() {
        return Optional.of(new Output(
                first.setting().id(),
                first.setting().declaration().label(),
                first.trace().unit()));
    }

    @Override
    public double[] positions(Observed series) {
        return statesOf(series)
                .mapToDouble(state -> position(states.get(state)))
                .toArray();
    }

    @Override
    public double[] grid() {
        return states.stream().mapToDouble(this::position).toArray();
    }

    @Override
    public Map<String, double[]> curves(Engine engine, Snapshot changed, Progress progress) {
        List<Equilibrium> solved = solve(engine, changed, progress);
        return Stream.concat(
                        observed.stream().map(one -> one.series().id()),
                        engine.outline(design).series().stream()
                                .map(Output::id)
                                .filter(id -> design.speciesOf(id).isPresent()))
                .distinct()
                .collect(Collectors.toMap(
                        id -> id,
                        id -> solved.stream()
                                .mapToDouble(state -> value(state, id))
                                .toArray()));
    }
}
