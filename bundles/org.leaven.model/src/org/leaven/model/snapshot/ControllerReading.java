package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Nulls;
import org.leaven.formula.units.Dimension;
import org.leaven.model.Controller;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Opposing;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.Range;

/** Checks controllers, and makes settings of their numbers. */
final class ControllerReading {
    /** What the controllers move. */
    final List<Drive.Control> outputs = new ArrayList<>();

    private final Reading reading;
    private final SpeciesTable table;
    private final Settings settings;
    private final Function<EObject, Optional<Setting>> targets;

    /** @param targets finds the setting that an element moves */
    ControllerReading(
            Reading reading, SpeciesTable table, Settings settings, Function<EObject, Optional<Setting>> targets) {
        this.reading = reading;
        this.table = table;
        this.settings = settings;
        this.targets = targets;
    }

    Optional<ControllerSpec> read(Controller controller) {
        Setting target = Nulls.of(targets.apply(controller));
        String name = target == null ? null : Nulls.of(reading.ownerName(controller));
        String series = Nulls.of(reading.text(controller, "measured"));
        if (target == null || name == null || series == null) {
            return Optional.empty();
        }
        boolean inPlant =
                !((Design) controller.eContainer().eContainer()).getNodes().isEmpty();
        // In a plant, the name of a unit stands in front.
        String part = table.find(series).isPresent() ? "" : series.substring(0, series.indexOf('.') + 1);
        Optional<Measure> sensed = table.find(series.substring(inPlant ? part.length() : 0))
                .map(species -> AlternativeUnits.concentration(species, reading.quantity(controller, "setPoint")))
                .or(() -> asTyped(controller, "setPoint")
                        .map(typed -> isDifference(series) ? asDifference(typed) : typed));
        String measured = sensed.equals(Optional.of(AlternativeUnits.AIR_SATURATION)) ? part + "airSaturation" : series;
        sensed.ifPresent(measure -> add(name, controller, "setPoint", measure));
        asTyped(controller, "gain").ifPresent(measure -> add(name, controller, "gain", asDifference(measure)));
        reading.add(
                name,
                reading.declaration(LeavenPackage.Literals.CONTROLLER__INTEGRAL_TIME),
                controller,
                "integralTime");
        reading.add(name, reading.declaration(LeavenPackage.Literals.CONTROLLER__SENSOR_LAG), controller, "sensorLag");
        // A design of format 1 may have a parameter by one of these ids too.
        for (EAttribute time : List.of(
                LeavenPackage.Literals.CONTROLLER__TRACKING_TIME, LeavenPackage.Literals.CONTROLLER__ACTUATOR_LAG)) {
            if (controller.eIsSet(time)) {
                reading.add(name, reading.declaration(time), controller, time.getName());
            }
        }
        Place place = reading.file.place(controller, "measured");
        List<Drive.Control> stages = new ArrayList<>(List.of(output(name, controller, target, measured, place)));
        // A design of format 1 may have a parameter by this id, which would become ambiguous.
        if (controller.getDeadBand() != null) {
            sensed.ifPresent(measure -> add(name, controller, "deadBand", notNegative(asDifference(measure))));
        }
        controller.getStages().forEach(stage -> further(name, stage, measured).ifPresent(stages::add));
        Opposing opposing = controller.getOpposing();
        Optional<Drive.Control> opposed = opposing == null ? Optional.empty() : further(name, opposing, measured);
        if (opposing != null && opposed.isPresent()) {
            asTyped(opposing, "gain")
                    .ifPresent(
                            measure -> add(opposed.get().name(), opposing, "gain", notNegative(asDifference(measure))));
        }
        return Optional.of(new ControllerSpec(List.copyOf(stages), Nulls.of(opposed)));
    }

    /** An output after the first. Its limits have keys such as do.gasFlow.highest. */
    private Optional<Drive.Control> further(String controller, EObject element, String measured) {
        return targets.apply(element)
                .map(target -> output(
                        controller + "." + target.id(),
                        element,
                        target,
                        measured,
                        reading.file.place(element, "target")));
    }

    private Drive.Control output(String owner, EObject element, Setting target, String measured, Place place) {
        add(owner, element, "lowest", target.measure());
        add(owner, element, "highest", target.measure());
        outputs.add(new Drive.Control(target.key(), owner, measured, place));
        return outputs.getLast();
    }

    private static Measure notNegative(Measure measure) {
        return measure.within(Range.closed(0, Double.POSITIVE_INFINITY));
    }

    private boolean isDifference(String id) {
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
}
