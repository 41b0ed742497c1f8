package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Data;
import org.leaven.model.Influent;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.TableSource;

/** Makes schedules of the columns of an influent's table. */
final class InfluentTableReading {
    private static final String FLOW = "flow";

    /** The share of a period by which the last row may miss its end, since tables round their times. */
    private static final double ROUNDING = 1e-7;

    private final Reading reading;
    private final OperationReading operation;
    private final Influent influent;
    private final String name;
    private final List<Problem> notes = new ArrayList<>();

    InfluentTableReading(Reading reading, OperationReading operation, Influent influent, String name) {
        this.reading = reading;
        this.operation = operation;
        this.influent = influent;
        this.name = name;
    }

    /** @param replaced the keys of the settings that an experiment schedules */
    NodeSpec read(List<SpeciesSpec> species, List<ConnectionSpec> streams, Set<String> replaced) {
        Data data = influent.getData();
        if (data == null) {
            List.of("repeat", "shape")
                    .forEach(attribute ->
                            reading.addIgnored(PlantSpec.OWNER, name, influent, attribute, "the influent has a table"));
            return new NodeSpec.Inlet(name, reading.file.place(influent), null);
        }
        String file = reading.text(data, "file").orElse("");
        Map<String, String> targets = new LinkedHashMap<>();
        for (TableSource.Column column : columns(data, file, species)) {
            targets.put(column.heading(), column.target());
            Setting setting = setting(column.target());
            if (!replaced.contains(setting.key()) && fitsPeriod(column, file)) {
                refuseRivals(column, setting);
                if (column.target().equals(FLOW)) {
                    refuseGivenStreams(column, streams);
                }
                schedule(column, setting).ifPresent(operation.drives::add);
            }
        }
        return new NodeSpec.Inlet(
                name,
                reading.file.place(influent),
                new TableSpec(
                        file,
                        place(),
                        Collections.unmodifiableMap(targets),
                        notes.stream().distinct().toList()));
    }

    private Place place() {
        return reading.file.place(influent.getData(), "file");
    }

    private Setting setting(String id) {
        return reading.settings.get(PlantSpec.key(name + "." + id));
    }

    private List<TableSource.Column> columns(Data data, String file, List<SpeciesSpec> species) {
        Place element = reading.file.place(data);
        if (reading.problems.stream().anyMatch(problem -> problem.place().path().startsWith(element.path()))) {
            return List.of();
        } else if (file.isEmpty()) {
            reading.report(
                    place(),
                    "The table of '" + name + "' has no file.",
                    "Give its path, from the folder of the design.");
            return List.of();
        } else if (data.getEvery() != null) {
            reading.report(
                    reading.file.place(data, "every"),
                    "Leaving out rows of an influent's table would change its loads.",
                    "Remove every, or average the table first.");
        } else if (data.getSampleVolume() != null || !data.getConditions().isEmpty()) {
            reading.report(
                    element,
                    "Only the table of an experiment or a fit has conditions or a sampleVolume.",
                    "Remove them.");
        }
        List<TableSource.Target> targets = Stream.concat(
                        species.stream().map(one -> target(one.id(), one.label())),
                        Stream.of(target(FLOW, "Q", "Qin", "inflow", "flow rate")))
                .toList();
        try {
            TableSource.Table table = reading.file
                    .tables()
                    .orElseThrow(() -> new ProblemException(
                            Place.of(file),
                            "Nothing is installed that reads tables.",
                            "Install the bundle org.leaven.data."))
                    .read(file, reading.file.folder().read(file), data, targets);
            table.notes().forEach(note -> notes.add(inDesign(note, file)));
            return table.columns();
        } catch (ProblemException e) {
            e.problems().forEach(problem -> reading.problems.add(inDesign(problem, file)));
            return List.of();
        }
    }

    private TableSource.Target target(String id, String... headings) {
        Setting setting = setting(id);
        return new TableSource.Target(
                id,
                Stream.concat(Stream.of(setting.id()), Stream.of(headings)).toList(),
                new Measure(
                        setting.unit(),
                        setting.measure().range(),
                        setting.measure().molarMass()));
    }

    /** An editor can mark only places in the design, so the row of the table goes into the words. */
    private Problem inDesign(Problem problem, String file) {
        int row = problem.place().line();
        return new Problem(place(), file + (row > 0 ? ", row " + row : "") + ": " + problem.cause(), problem.remedy());
    }

    private double period() {
        return reading.quantity(influent, "repeat").map(Quantity::si).orElse(Double.POSITIVE_INFINITY);
    }

    private boolean fitsPeriod(TableSource.Column column, String file) {
        Optional<Quantity> repeat = reading.quantity(influent, "repeat");
        if (repeat.isEmpty()) {
            return true;
        }
        List<Double> times = column.times();
        Place place = reading.file.place(influent, "repeat");
        Quantity last = new Quantity(times.getLast(), repeat.get().unit());
        if (last.si() > period() * (1 + ROUNDING)) {
            reading.report(
                    place,
                    "The rows of " + file + " go on until " + last + ", but it is to repeat after " + repeat.get()
                            + ".",
                    "Lengthen repeat, or give the <data> until=\"" + repeat.get() + "\".");
            return false;
        }
        double longest = IntStream.range(1, times.size())
                .mapToDouble(i -> times.get(i) - times.get(i - 1))
                .max()
                .orElse(period());
        if (period() - last.si() > 2 * longest && !isConstant(column) && ramps(column)) {
            notes.add(new Problem(
                    place,
                    file + ": Its values at " + last + " are held until it repeats, at " + repeat.get() + ".",
                    "Shorten repeat, or add a row at the end of the period."));
        }
        return true;
    }

    /** The next row would undo what an event does, so an event is refused as a schedule is. */
    private void refuseRivals(TableSource.Column column, Setting setting) {
        Stream.concat(
                        operation.drives.stream()
                                .filter(drive -> drive.target().equals(setting.key()))
                                .map(Drive::place),
                        operation.events.stream()
                                .flatMap(event ->
                                        Stream.ofNullable(event.changes().get(setting.key())))
                                .map(Formula::place))
                .forEach(place -> reading.report(
                        place,
                        "'" + setting.id() + "' follows the column '" + column.heading() + "' of the table on line "
                                + place().line() + ", so nothing else can change it.",
                        "Remove this, or " + leaveOut(column)));
    }

    private void refuseGivenStreams(TableSource.Column column, List<ConnectionSpec> streams) {
        List<ConnectionSpec> leaving =
                streams.stream().filter(stream -> stream.from().equals(name)).toList();
        if (!leaving.isEmpty() && leaving.stream().allMatch(this::hasFlow)) {
            reading.report(
                    leaving.getLast().place(),
                    "The flow of '" + name + "' follows the column '" + column.heading() + "' of its table, but "
                            + (leaving.size() == 1 ? "its stream" : "each of its streams") + " has a flow too.",
                    "Move this stream's flow to the influent, or " + leaveOut(column));
        }
    }

    private boolean hasFlow(ConnectionSpec stream) {
        return reading.settings.get(stream.flowKey()).isSet()
                || operation.drives.stream().anyMatch(drive -> drive.target().equals(stream.flowKey()));
    }

    private static String leaveOut(TableSource.Column column) {
        return "leave the column out with <mapping column=\"" + column.heading() + "\" use=\"-\"/> in the <data>.";
    }

    private static boolean isConstant(TableSource.Column column) {
        return column.values().stream().allMatch(column.values().getFirst()::equals);
    }

    private boolean ramps(TableSource.Column column) {
        return column.shape().or(() -> reading.text(influent, "shape")).equals(Optional.of("ramps"));
    }

    /** Empty if the column only repeats the influent's own value. A flow that is not given is not 0, but open. */
    private Optional<Drive> schedule(TableSource.Column column, Setting setting) {
        double first = column.values().getFirst();
        if (isConstant(column)) {
            double own = setting.isSet() || column.target().equals(FLOW) ? setting.si() : 0;
            return Math.abs(first - own) <= 4 * Math.ulp(first)
                    ? Optional.empty()
                    : Optional.of(new Drive.Points(
                            setting.key(), List.of(0.0), List.of(first), false, Double.POSITIVE_INFINITY, place()));
        }
        List<Double> times = new ArrayList<>(column.times());
        List<Double> values = new ArrayList<>(column.values());
        if (times.getFirst() > 0) {
            times.addFirst(0.0);
            values.addFirst(first);
        }
        if (Double.isFinite(period()) && times.getLast() >= period() * (1 - ROUNDING)) {
            times.set(times.size() - 1, period());
        } else if (Double.isFinite(period())) {
            times.add(period());
            values.add(values.getLast());
        }
        return Optional.of(new Drive.Points(
                setting.key(), List.copyOf(times), List.copyOf(values), ramps(column), period(), place()));
    }
}
