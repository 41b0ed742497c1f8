package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Nulls;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Change;
import org.leaven.model.Design;
import org.leaven.model.Event;
import org.leaven.model.Experiment;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Operation;
import org.leaven.model.Output;
import org.leaven.model.Point;
import org.leaven.model.Schedule;
import org.leaven.model.Transfer;
import org.leaven.model.check.Place;

/** Checks what the operation says about species, schedules, controllers and events. */
final class OperationReading {
    final List<Drive> drives = new ArrayList<>();
    final List<EventSpec> events = new ArrayList<>();

    final List<OutputSpec> outputs = new ArrayList<>();
    OperationSpec spec = OperationSpec.NONE;

    final PlantReading plant;
    private final StreamReading streams;
    private final ConcentrationReading concentrations;
    private final Reading reading;
    private final SpeciesTable table;

    /** The settings once controllers have added theirs, which never make the id of another target ambiguous. */
    private Optional<Settings> withControllers = Optional.empty();

    OperationReading(Reading reading, SpeciesTable table) {
        this.reading = reading;
        this.table = table;
        streams = new StreamReading(reading, table, "");
        concentrations = new ConcentrationReading(reading, table);
        plant = new PlantReading(reading, table);
    }

    /** @param experiment its schedules and events replace those of the same target or name, and join the rest */
    void read(Operation operation, Optional<Experiment> experiment) {
        concentrations.read(operation.getConcentrations(), operation);
        reading.text(operation, "product").ifPresent(id -> table.require(id, reading.file.place(operation, "product")));
        streams.read(operation.getFeeds(), operation.getWithdrawals(), operation.getEvaporation());
        PhaseReading phases = new PhaseReading(reading, table);
        GasSpec gas = phases.readGas(operation.getGasPhase());
        MediumSpec medium = phases.readMedium(operation.getMedium());
        plant.read((Design) operation.eContainer(), concentrations.initials, medium);
        Settings targets = new Settings(reading.settings.values(), reading.unlisted);
        List<ControllerSpec> controllers = new ArrayList<>();
        ControllerReading loops = new ControllerReading(reading, table, targets, element -> target(element, targets));
        operation.getControllers().forEach(controller -> loops.read(controller).ifPresent(controllers::add));
        withControllers = Optional.of(new Settings(reading.settings.values(), reading.unlisted));
        experiment.ifPresent(one -> one.getSchedules().forEach(schedule -> readSchedule(schedule, targets, Set.of())));
        Set<String> replaced = drives.stream().map(Drive::target).collect(Collectors.toSet());
        operation.getSchedules().forEach(schedule -> readSchedule(schedule, targets, replaced));
        loops.outputs.stream()
                .filter(output -> !replaced.contains(output.target()))
                .forEach(this::add);
        for (Event event : events(operation, experiment)) {
            reading.ownerName(event).ifPresent(name -> readEvent(name, event, targets));
        }
        plant.readTables(this, replaced);
        operation.getOutputs().forEach(output -> readOutput(output, targets));
        spec = new OperationSpec(
                streams.all(),
                Collections.emptySortedMap(),
                Collections.unmodifiableMap(concentrations.initials),
                List.copyOf(controllers),
                gas,
                plant.isPlant() ? null : medium,
                operation.getStatistics().stream()
                        .flatMap(one -> StatisticReading.read(reading, one).stream())
                        .toList(),
                reading.text(operation, "start")
                                .filter(start -> !start.equals("initial"))
                                .isPresent()
                        ? new StartSpec(null, reading.file.place(operation, "start"))
                        : null);
        plant.listVaried(Stream.concat(
                drives.stream().map(Drive::target),
                events.stream().flatMap(event -> event.changes().keySet().stream())));
    }

    private static List<Event> events(Operation operation, Optional<Experiment> experiment) {
        List<Event> all = new ArrayList<>(operation.getEvents());
        for (Event own : experiment.<List<Event>>map(Experiment::getEvents).orElse(List.of())) {
            OptionalInt same = IntStream.range(0, operation.getEvents().size())
                    .filter(i -> all.get(i).eContainer() == operation
                            && Objects.equals(all.get(i).getName(), own.getName()))
                    .findFirst();
            same.ifPresentOrElse(i -> all.set(i, own), () -> all.add(own));
        }
        return all;
    }

    private void readOutput(Output output, Settings settings) {
        String name = Nulls.of(reading.text(output, "name"));
        if (name == null) {
            return;
        }
        Place place = reading.file.place(output, "name");
        if (name.equals("time")
                || table.find(name).isPresent()
                || outputs.stream().anyMatch(other -> other.name().equals(name))
                || settings.all().stream().anyMatch(setting -> setting.id().equals(name) && setting.isSet())) {
            reading.report(place, "The name '" + name + "' is taken.", "Choose another.");
        }
        reading.formula(output, "formula")
                .ifPresent(formula -> outputs.add(new OutputSpec(
                        name,
                        reading.text(output, "label").orElse(name),
                        formula,
                        Nulls.of(reading.text(output, "unit").map(Unit::parse)),
                        reading.text(output, "integral").orElse("").equals("true"),
                        place)));
    }

    private Optional<Setting> target(EObject object, Settings targets) {
        return reading.text(object, "target")
                .flatMap(id -> reading.attempt(reading.file.place(object, "target"), "target", () -> {
                    Setting setting = (targets.knows(id) ? targets : withControllers.orElse(targets)).get(id);
                    setting.measure();
                    return setting;
                }));
    }

    private void add(Drive drive) {
        if (isDriven(drive.target(), drive.place())) {
            return;
        }
        drives.add(drive);
    }

    private boolean hasPoints(String key) {
        return drives.stream()
                .anyMatch(
                        drive -> drive instanceof Drive.Points && drive.target().equals(key));
    }

    private boolean isDriven(String key, Place place) {
        Optional<Drive> earlier =
                drives.stream().filter(drive -> drive.target().equals(key)).findFirst();
        earlier.ifPresent(
                drive -> reading.report(
                        place,
                        "'" + key + "' is already driven from line "
                                + drive.place().line() + ".",
                        "Give a parameter one schedule or one controller. Events can change it too only if that is a schedule of points."));
        return earlier.isPresent();
    }

    /** @param replaced the keys of the settings whose schedules are left out */
    private void readSchedule(Schedule schedule, Settings targets, Set<String> replaced) {
        target(schedule, targets)
                .filter(target -> !replaced.contains(target.key()))
                .ifPresent(target -> readSchedule(schedule, target).ifPresent(drive -> {
                    if (!isDriven(drive.target(), drive.place())) {
                        drives.add(drive);
                        SchedulePoints.addSettings(reading, schedule, target);
                    }
                }));
    }

    private Optional<Drive> readSchedule(Schedule schedule, Setting target) {
        Place place = reading.file.place(schedule, "target");
        if ((schedule.getFormula() == null) == schedule.getPoints().isEmpty()) {
            reading.report(place, "A schedule needs points or a formula.", "Give it exactly one of the two.");
            return Optional.empty();
        } else if (schedule.getFormula() != null) {
            List.of("repeat", "shape")
                    .forEach(attribute -> reading.addIgnored(
                            target.owner(), target.id(), schedule, attribute, "the schedule has points"));
            return reading.formula(schedule, "formula").map(formula -> new Drive.Rule(target.key(), formula, place));
        }
        double period = reading.quantity(schedule, "repeat").map(Quantity::si).orElse(Double.POSITIVE_INFINITY);
        List<Double> times = new ArrayList<>();
        List<Double> values = new ArrayList<>();
        for (Point point : schedule.getPoints()) {
            Optional<Quantity> time = reading.quantity(point, "time");
            Optional<Quantity> value = reading.quantity(point, "value", target.id(), target.measure());
            if (time.isEmpty() || value.isEmpty()) {
                continue;
            }
            if (!times.isEmpty() && time.get().si() <= times.getLast()
                    || time.get().si() > period) {
                reading.report(
                        reading.file.place(point, "time"),
                        "The point at " + time.get() + " is out of order.",
                        "Let the times rise from point to point, and keep them within the period.");
            }
            times.add(time.get().si());
            values.add(value.get().si());
        }
        boolean ramps = reading.text(schedule, "shape").orElse("").equals("ramps");
        return Optional.of(
                new Drive.Points(target.key(), List.copyOf(times), List.copyOf(values), ramps, period, place));
    }

    private void readEvent(String name, Event event, Settings targets) {
        Place place = reading.file.place(event);
        boolean timed = event.getAt() != null || event.getEvery() != null;
        if (event.getWhen() == null && !timed) {
            reading.report(
                    place,
                    "The event '" + name + "' needs a condition or a time.",
                    "Give it when, or at and every, or both.");
        }
        if (timed || event.getWhen() == null) {
            reading.add(name, reading.declaration(LeavenPackage.Literals.EVENT__AT), event, "at");
            reading.add(name, reading.declaration(LeavenPackage.Literals.EVENT__EVERY), event, "every");
        }
        Map<String, Formula> changes = new LinkedHashMap<>();
        for (Change change : event.getChanges()) {
            Place at = reading.file.place(change, "target");
            reading.text(change, "target")
                    .filter(id ->
                            plant.isSpecies(id, at) || table.all().stream().anyMatch(one -> one.isAmount(id)))
                    .or(() -> target(change, targets)
                            .map(Setting::key)
                            .filter(key -> hasPoints(key) || !isDriven(key, at)))
                    .ifPresent(key -> reading.formula(change, "to").ifPresent(formula -> {
                        if (changes.put(key, formula) != null) {
                            reading.report(at, "The event changes '" + key + "' twice.", "Keep one change.");
                        }
                    }));
        }
        boolean stops = reading.text(event, "stop").orElse("").equals("true");
        events.add(new EventSpec(
                name,
                Nulls.of(reading.formula(event, "when")),
                stops,
                Collections.unmodifiableMap(changes),
                place,
                event.getPortions().stream()
                        .flatMap(portion -> (plant.isPlant() || portion instanceof Transfer
                                        ? plant.read(portion)
                                        : streams.read(portion))
                                .stream())
                        .toList(),
                EventTimingSpec.read(reading, event, timed)));
    }
}
