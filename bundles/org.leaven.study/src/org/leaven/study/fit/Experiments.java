package org.leaven.study.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.read.Trace;
import org.leaven.engine.Engine;
import org.leaven.engine.Measured;
import org.leaven.engine.Output;
import org.leaven.formula.Spelling;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.model.Fit;
import org.leaven.model.LeavenFactory;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.MeasuredSeries;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.StudyContext;

/** Reads the experiments of a design, and whatever else a fit takes its measurements from. */
public final class Experiments {
    private final StudyContext context;
    private final String weight;
    private final String samples;

    /**
     * A design as it was run in an experiment, with the measurements beside its series.
     *
     * @param notes how its tables were read
     */
    public record Run(Snapshot design, List<String> notes) {}

    private Experiments(StudyContext context) {
        this.context = context;
        weight = context.text(context.study(), "weight");
        samples = context.text(context.study(), "samples");
    }

    private static Experiments outsideAFit(Engine engine, ModelFile file, UnaryOperator<Snapshot> overrides) {
        return new Experiments(new StudyContext(engine, file, LeavenFactory.eINSTANCE.createFit(), overrides));
    }

    public static List<Experiment> of(ModelFile file) {
        return file.root() instanceof Design design ? List.copyOf(design.getExperiments()) : List.of();
    }

    private static String nameOf(Experiment experiment) {
        return Objects.toString(experiment.getName(), "").strip();
    }

    /** @throws ProblemException at the place, if the design has none of that name */
    private static Experiment named(ModelFile file, String name, Place place) {
        List<String> names = of(file).stream().map(Experiments::nameOf).toList();
        if (!names.contains(name)) {
            throw new ProblemException(
                    place,
                    "The design has no experiment " + Spelling.quote(name) + ".",
                    names.isEmpty() ? "It has none at all." : Spelling.remedy(name, names));
        }
        return of(file).get(names.indexOf(name));
    }

    /** The experiments that a fit takes: those that it names or, if it has no tables of its own, all that have some. */
    public static List<Experiment> chosen(StudyContext context, Fit fit) {
        String names = context.text(fit, "experiments");
        if (names.isEmpty()) {
            return of(context.file()).stream().filter(one -> takes(fit, one)).toList();
        }
        return Arrays.stream(names.split("\\s*,\\s*"))
                .distinct()
                .map(name -> named(context.file(), name, context.place(fit, "experiments")))
                .toList();
    }

    /** Whether an experiment is among those {@link #chosen} by a fit. */
    public static boolean takes(Fit fit, Experiment experiment) {
        String names = Objects.toString(fit.getExperiments(), "").strip();
        return names.isEmpty()
                ? fit.getData().isEmpty() && !experiment.getData().isEmpty()
                : List.of(names.split("\\s*,\\s*")).contains(nameOf(experiment));
    }

    /** The names of all that a fit takes: its own tables, and then the experiments. */
    static List<String> names(StudyContext context, Fit fit) {
        return Stream.concat(
                        fit.getData().stream().map(data -> fileName(context, data)),
                        chosen(context, fit).stream().map(Experiments::nameOf))
                .toList();
    }

    private static String fileName(StudyContext context, Data data) {
        return String.valueOf(Path.of(context.required(data, "file")).getFileName());
    }

    /** The design under an experiment's schedules, events and conditions, without what its tables add. */
    static Snapshot withoutTables(StudyContext context, Experiment experiment) {
        return new ExperimentSetup(context, experiment).design;
    }

    /** @param overrides they take precedence over the experiment's conditions and inputs */
    public static Run run(Engine engine, ModelFile file, String name, UnaryOperator<Snapshot> overrides) {
        Experiment experiment = named(file, name, Place.of(file.name()));
        Experiments reader = outsideAFit(engine, file, overrides);
        if (reader.isSteady(experiment)) {
            throw new ProblemException(
                    file.place(experiment, "steady"),
                    "The experiment '" + name + "' has steady states, and is no run.",
                    "Fit it, or run the design at one of its rows with --set.");
        }
        List<ExperimentTable> tables = new ArrayList<>();
        ExperimentSetup setup = reader.read(experiment, tables);
        return run(setup, tables, overrides);
    }

    /** The design as a fit runs it for one of its own tables, before any parameter is fitted. */
    public static Run run(Engine engine, ModelFile file, Fit fit, Data data) {
        StudyContext context = new StudyContext(engine, file, fit, design -> design);
        if (context.isSteady()) {
            throw context.refuse(
                    fit, "steady", "This table has steady states, and is no run.", "Run the fit to see it.");
        }
        ExperimentSetup setup = new ExperimentSetup(context.under(context.design(), data.getConditions()));
        return run(
                setup,
                List.of(new ExperimentTable(
                        context, data, setup.design, new ExperimentTable.Options("none", false, false))),
                design -> design);
    }

    private static Run run(ExperimentSetup setup, List<ExperimentTable> tables, UnaryOperator<Snapshot> overrides) {
        setup.drive(tables);
        Snapshot design = setup.design;
        double last = tables.stream()
                .flatMap(table -> table.observed.stream())
                .flatMapToDouble(one -> Arrays.stream(one.trace().times()))
                .max()
                .orElse(0);
        Setting duration = design.settings().get("operation.duration");
        if (last > duration.si() && !duration.overridden() && !TimeCourse.readsDuration(design)) {
            design = design.with(duration.key(), last, duration.place());
            setup.notes.add(
                    "The run is extended to the last measurement, at " + new Quantity(last, duration.unit()) + "."
                            + (design.operation().statistics().isEmpty()
                                    ? ""
                                    : " So is each window of a statistic that has no end."));
        }
        List<MeasuredSeries> measured = tables.stream()
                .flatMap(table -> table.observed.stream().map(one -> measured(one, table.place)))
                .toList();
        return new Run(overrides.apply(design.withMeasurements(measured)), notes(setup, tables));
    }

    private static List<String> notes(ExperimentSetup setup, List<ExperimentTable> tables) {
        return Stream.concat(tables.stream().flatMap(table -> table.notes().stream()), setup.notes.stream())
                .toList();
    }

    /**
     * How the tables of an experiment are read.
     *
     * @throws ProblemException if they cannot be
     */
    public static List<String> notes(Engine engine, ModelFile file, String name) {
        Experiments reader = outsideAFit(engine, file, design -> design);
        Experiment experiment = named(file, name, Place.of(file.name()));
        List<ExperimentTable> tables = new ArrayList<>();
        ExperimentSetup setup = reader.read(experiment, tables);
        if (!reader.isSteady(experiment)) {
            setup.drive(tables);
        }
        engine.outline(setup.design);
        return notes(setup, tables);
    }

    private static MeasuredSeries measured(Observed one, Place place) {
        Trace trace = one.trace();
        return new MeasuredSeries(
                one.series().id(),
                place.file(),
                IntStream.range(0, trace.size())
                        .mapToObj(i -> new MeasuredSeries.Sample(
                                trace.times()[i],
                                new Quantity(trace.values()[i], trace.unit()).format(12),
                                place,
                                i < one.deviations().length ? one.deviations()[i] : Double.NaN))
                        .toList(),
                place);
    }

    /**
     * The problems of the experiments of a valid design. They do not keep the design from running.
     *
     * @param withTables whether their files are read too
     */
    public static List<Problem> check(Engine engine, ModelFile file, boolean withTables) {
        List<Problem> problems = new ArrayList<>();
        for (Experiment experiment : of(file)) {
            try {
                Experiments reader = outsideAFit(engine, file, design -> design);
                engine.outline(
                        withTables && !experiment.getData().isEmpty()
                                ? reader.dataset(experiment).design()
                                : withoutTables(reader.context, experiment));
            } catch (ProblemException e) {
                problems.addAll(e.problems());
            }
        }
        return problems;
    }

    /** What a fit is fitted to, in the order of its {@link #names}. */
    static List<Dataset> datasets(StudyContext context, Fit fit) {
        Experiments reader = new Experiments(context);
        List<Dataset> all = Stream.concat(
                        fit.getData().stream().map(reader::dataset),
                        chosen(context, fit).stream().map(reader::dataset))
                .toList();
        for (Dataset one : all) {
            if (one.observed().isEmpty()) {
                throw context.refuse(
                        fit,
                        "",
                        "The experiment '" + one.name() + "' has no measurements.",
                        "Give it a table with a column that is named like a series, or leave it out of the fit.");
            }
        }
        return all.isEmpty() ? List.of(reader.own(fit)) : all;
    }

    private boolean isSteady(Experiment experiment) {
        return context.text(experiment, "steady").equals("true");
    }

    /** Reads the tables of an experiment into a list, and returns the design under all its conditions. */
    private ExperimentSetup read(Experiment experiment, List<ExperimentTable> tables) {
        ExperimentSetup setup = new ExperimentSetup(context, experiment);
        for (Data data : experiment.getData()) {
            setup.design = context.under(setup.design, data.getConditions());
        }
        for (Data data : experiment.getData()) {
            tables.add(new ExperimentTable(
                    context, data, setup.design, new ExperimentTable.Options(weight, isSteady(experiment), true)));
        }
        return setup;
    }

    private Dataset dataset(Experiment experiment) {
        List<ExperimentTable> tables = new ArrayList<>();
        ExperimentSetup setup = read(experiment, tables);
        if (isSteady(experiment) && !tables.isEmpty()) {
            return new SteadyStates(nameOf(experiment), setup.design, tables, notes(setup, tables));
        }
        setup.drive(tables);
        Snapshot design = context.overridden(setup.design);
        tables.stream()
                .flatMap(table -> table.inputs.stream())
                .filter(input -> design.driveOf(input.setting().key()).isEmpty())
                .forEach(input -> setup.notes.add(
                        "--set replaces the column '" + input.trace().name() + "'."));
        return timeCourse(nameOf(experiment), design, tables, notes(setup, tables));
    }

    private Dataset dataset(Data data) {
        ExperimentSetup setup = new ExperimentSetup(context.under(context.design(), data.getConditions()));
        List<ExperimentTable> tables = List.of(new ExperimentTable(
                context,
                data,
                setup.design,
                new ExperimentTable.Options(weight, context.isSteady(), context.isSteady())));
        if (context.isSteady()) {
            return new SteadyStates(fileName(context, data), setup.design, tables, notes(setup, tables));
        }
        setup.drive(tables);
        return timeCourse(fileName(context, data), setup.design, tables, notes(setup, tables));
    }

    private Dataset timeCourse(String name, Snapshot design, List<ExperimentTable> tables, List<String> notes) {
        return new TimeCourse(
                name,
                design,
                tables.stream().flatMap(table -> table.observed.stream()).toList(),
                notes,
                samples);
    }

    /** The measurements that the design itself carries. */
    private Dataset own(Fit study) {
        Snapshot design = context.design();
        List<Measured> all = context.engine()
                .run(design.with("operation.duration", 1e-6, design.reactorPlace()))
                .measurements();
        if (all.isEmpty() || weight.equals("deviation") || context.isSteady()) {
            throw context.refuse(
                    study,
                    "",
                    all.isEmpty()
                            ? "There is nothing to fit to."
                            : "The design's measurements "
                                    + (context.isSteady()
                                            ? "are of a run, not of steady states."
                                            : "have no deviations."),
                    all.isEmpty()
                            ? "Name a data file, add an experiment, or import measurements into the design first."
                            : "Name the data file that has them, or leave that option out.");
        }
        List<Observed> observed = new ArrayList<>();
        for (Measured measured : all) {
            Output series = context.outline().series().stream()
                    .filter(one -> one.id().equals(measured.series()))
                    .findFirst()
                    .orElseThrow();
            Unit unit = series.unit();
            observed.add(Observed.weighted(
                    series,
                    new Trace(
                            series.id(),
                            measured.times(),
                            measured.values(),
                            new int[0],
                            unit,
                            unit.factor().doubleValue()),
                    weight));
        }
        return new TimeCourse("", design, observed, List.of(), samples);
    }
}
