package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Nulls;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Change;
import org.leaven.model.Concentration;
import org.leaven.model.Controller;
import org.leaven.model.Event;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Operation;
import org.leaven.model.Point;
import org.leaven.model.Schedule;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;

/** Checks what the operation says about species, schedules, controllers and events. */
final class OperationReading {
    final List<Drive> drives = new ArrayList<>();
    final List<EventSpec> events = new ArrayList<>();

    private final Reading reading;
    private final SpeciesTable table;

    OperationReading(Reading reading, SpeciesTable table) {
        this.reading = reading;
        this.table = table;
    }

    void read(Operation operation) {
        readConcentrations(operation);
        reading.text(operation, "product").ifPresent(id -> table.require(id, reading.file.place(operation, "product")));
        Settings targets = new Settings(reading.settings.values());
        for (Schedule schedule : operation.getSchedules()) {
            target(schedule, targets)
                    .flatMap(target -> readSchedule(schedule, target))
                    .ifPresent(this::add);
        }
        for (Controller controller : operation.getControllers()) {
            target(controller, targets).ifPresent(target -> readController(controller, target, targets));
        }
        for (Event event : operation.getEvents()) {
            reading.ownerName(event).ifPresent(name -> readEvent(name, event, targets));
        }
    }

    private void readConcentrations(Operation operation) {
        Map<String, Concentration> given = new HashMap<>();
        for (Concentration concentration : operation.getConcentrations()) {
            Place place = reading.file.place(concentration, "species");
            reading.text(concentration, "species")
                    .flatMap(id -> table.require(id, place))
                    .ifPresent(species -> {
                        if (given.putIfAbsent(species.id(), concentration) != null) {
                            reading.report(
                                    place, "'" + species.id() + "' has two <concentration> elements.", "Merge them.");
                        }
                    });
        }
        for (SpeciesSpec species : table.all()) {
            for (EAttribute attribute : List.of(
                    LeavenPackage.Literals.CONCENTRATION__INITIAL,
                    LeavenPackage.Literals.CONCENTRATION__FEED,
                    LeavenPackage.Literals.CONCENTRATION__BULK)) {
                Declaration general = reading.declaration(attribute);
                String label = species.label() + ", " + general.label().toLowerCase(Locale.ROOT);
                Declaration own =
                        Declaration.quantity(species.settingId(general.id()), label, general.help(), species.measure());
                Concentration concentration = given.get(species.id());
                if (concentration == null) {
                    reading.addAbsent(species.settingOwner(), own, null, reading.file.place(operation));
                } else {
                    reading.add(species.settingOwner(), own, concentration, general.id());
                }
            }
        }
    }

    private Optional<Setting> target(EObject object, Settings targets) {
        return reading.text(object, "target")
                .flatMap(id -> reading.attempt(reading.file.place(object, "target"), "target", () -> {
                    Setting setting = targets.get(id);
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

    private boolean isDriven(String key, Place place) {
        Optional<Drive> earlier =
                drives.stream().filter(drive -> drive.target().equals(key)).findFirst();
        earlier.ifPresent(drive -> reading.report(
                place,
                "'" + key + "' is already driven from line " + drive.place().line() + ".",
                "Give a parameter one schedule, one controller, or events."));
        return earlier.isPresent();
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

    private void readController(Controller controller, Setting target, Settings targets) {
        String name = Nulls.of(reading.ownerName(controller));
        String measured = Nulls.of(reading.text(controller, "measured"));
        if (name == null || measured == null) {
            return;
        }
        Optional<Measure> sensed = table.find(measured)
                .map(SpeciesSpec::measure)
                .or(() -> asTyped(controller, "setPoint")
                        .map(typed -> isDifference(measured, targets) ? asDifference(typed) : typed));
        sensed.ifPresent(measure -> add(name, controller, "setPoint", measure));
        asTyped(controller, "gain").ifPresent(measure -> add(name, controller, "gain", asDifference(measure)));
        reading.add(
                name,
                reading.declaration(LeavenPackage.Literals.CONTROLLER__INTEGRAL_TIME),
                controller,
                "integralTime");
        reading.add(name, reading.declaration(LeavenPackage.Literals.CONTROLLER__SENSOR_LAG), controller, "sensorLag");
        add(name, controller, "lowest", target.measure());
        add(name, controller, "highest", target.measure());
        add(new Drive.Control(target.key(), name, measured, reading.file.place(controller, "measured")));
    }

    private static boolean isDifference(String id, Settings settings) {
        return settings.all().stream()
                .filter(setting -> setting.key().equals(id) || setting.id().equals(id))
                .anyMatch(setting -> setting.declaration().measure() != null
                        && setting.measure().unit().isTemperatureDifference());
    }

    private static Measure asDifference(Measure measure) {
        return measure.unit().dimension().equals(Dimension.TEMPERATURE) ? Reading.DIFFERENCE : measure;
    }

    private Optional<Measure> asTyped(EObject object, String attribute) {
        return reading.quantity(object, attribute).map(quantity -> Measure.of(quantity.unit()));
    }

    private void add(String owner, EObject object, String attribute, Measure measure) {
        Declaration general = reading.declaration((EAttribute) object.eClass().getEStructuralFeature(attribute));
        reading.add(
                owner, Declaration.quantity(attribute, general.label(), general.help(), measure), object, attribute);
    }

    private void readEvent(String name, Event event, Settings targets) {
        Place place = reading.file.place(event);
        if ((event.getWhen() == null) == (event.getAt() == null && event.getEvery() == null)) {
            reading.report(
                    place,
                    "The event '" + name + "' needs a condition or a time.",
                    "Give it either when, or at and every.");
        }
        if (event.getWhen() == null) {
            reading.add(name, reading.declaration(LeavenPackage.Literals.EVENT__AT), event, "at");
            reading.add(name, reading.declaration(LeavenPackage.Literals.EVENT__EVERY), event, "every");
        }
        Map<String, Formula> changes = new LinkedHashMap<>();
        for (Change change : event.getChanges()) {
            Place at = reading.file.place(change, "target");
            reading.text(change, "target")
                    .flatMap(table::find)
                    .map(SpeciesSpec::id)
                    .or(() -> target(change, targets).map(Setting::key).filter(key -> !isDriven(key, at)))
                    .ifPresent(key -> reading.formula(change, "to").ifPresent(formula -> {
                        if (changes.put(key, formula) != null) {
                            reading.report(at, "The event changes '" + key + "' twice.", "Keep one change.");
                        }
                    }));
        }
        boolean stops = reading.text(event, "stop").orElse("").equals("true");
        events.add(new EventSpec(
                name, Nulls.of(reading.formula(event, "when")), stops, Collections.unmodifiableMap(changes), place));
    }
}
