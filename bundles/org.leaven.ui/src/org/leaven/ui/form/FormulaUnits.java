package org.leaven.ui.form;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.engine.Output;
import org.leaven.formula.DimensionCheck;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Definition;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Parameter;
import org.leaven.model.Species;
import org.leaven.model.names.Id;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;
import org.leaven.model.names.Referent;
import org.leaven.model.snapshot.Setting;
import org.leaven.ui.edit.Validator;

/** The unit of a formula, from the units of its names as they are typed. It needs no valid design. */
final class FormulaUnits {
    private final Validator validator;
    private final EObject root;
    private final Set<EObject> resolving = new HashSet<>();
    private final Map<EObject, Dimension> definitions = new HashMap<>();

    private FormulaUnits(Field field) {
        validator = field.editing().validator();
        root = EcoreUtil.getRootContainer(field.row());
    }

    /** Empty where it cannot be told. For a coefficient, the unit that it must have. */
    static String of(Field field) {
        if (!field.isFormula() || field.isDetached()) {
            return "";
        }
        FormulaUnits units = new FormulaUnits(field);
        try {
            if (field.column().subject().isPresent()) {
                Dimension species = units.amount(field.column().subject().get());
                return "needs "
                        + units.symbol(species.over(Dimension.TIME)
                                .over(units.dimension(field.row(), LeavenPackage.Literals.PROCESS__RATE)));
            }
            return field.column()
                    .holder(field.row())
                    .map(holder ->
                            units.symbol(units.dimension(holder, field.column().attribute())))
                    .orElse("");
        } catch (InputException e) {
            return "";
        }
    }

    private Dimension dimension(EObject holder, EAttribute attribute) {
        return DimensionCheck.of(
                FormulaParser.parse(Editing.text(holder, attribute)),
                symbol -> dimension(new Mention(holder, attribute, 0, symbol.name(), Referent.of(attribute))));
    }

    private Dimension dimension(Mention mention) {
        Id id = validator.ids().resolve(mention).orElseThrow(FormulaUnits::unknown);
        EObject part = id.parts().isEmpty() ? root : id.parts().getFirst();
        if (id.role().equals(Id.AMOUNT)) {
            return amount(part);
        } else if (part instanceof Species && (id.role().isEmpty() || id.sort() == Referent.LOCAL)) {
            return Unit.parse(Parts.text(part, "unit")).dimension();
        } else if (part instanceof Parameter && id.role().isEmpty()) {
            return Quantity.parse(Parts.text(part, "value")).dimension();
        } else if (part instanceof Definition) {
            return ofDefinition(part);
        }
        return switch (id.text()) {
            case "time" -> Dimension.TIME;
            case "temperature" -> Dimension.TEMPERATURE;
            case "volume" -> Dimension.VOLUME;
            case "pH", "airSaturation" -> Dimension.NONE;
            default -> ofRun(id).orElseThrow(FormulaUnits::unknown).dimension();
        };
    }

    /** That of a species or a definition, times that of its compartment if it has one. */
    private Dimension amount(EObject part) {
        Dimension own = part instanceof Definition
                ? ofDefinition(part)
                : Unit.parse(Parts.text(part, "unit")).dimension();
        return Parts.text(part, "compartment").isEmpty()
                ? own
                : own.times(dimension(part, Editing.attribute(part.eClass(), "compartment")));
    }

    private Dimension ofDefinition(EObject definition) {
        if (!definitions.containsKey(definition)) {
            if (!resolving.add(definition) || resolving.size() - definitions.size() > FormulaParser.DEEPEST) {
                throw unknown();
            }
            definitions.put(definition, dimension(definition, LeavenPackage.Literals.DEFINITION__FORMULA));
        }
        return Objects.requireNonNull(definitions.get(definition));
    }

    private Optional<Unit> ofRun(Id id) {
        return validator
                .lastSnapshot()
                .flatMap(design -> design.settings().withKey(id.key()))
                .filter(setting -> setting.declaration().measure() != null)
                .map(Setting::unit)
                .or(() -> validator.lastOutline().stream()
                        .flatMap(outline -> Stream.concat(outline.allSeries().stream(), outline.metrics().stream()))
                        .filter(output -> output.id().equals(id.text()))
                        .map(Output::unit)
                        .findFirst());
    }

    private static InputException unknown() {
        return new InputException("The unit is not known.", "");
    }

    /** In the units that the design is written in, where those allow it. */
    private String symbol(Dimension dimension) {
        if (dimension.equals(Dimension.NONE)) {
            return "no unit";
        }
        List<String> species = Parts.within(root)
                .filter(Species.class::isInstance)
                .map(one -> Parts.text(one, "unit"))
                .distinct()
                .toList();
        Stream<String> parameters = Parts.within(root)
                .filter(Parameter.class::isInstance)
                .map(one -> Parts.text(one, "value").replaceFirst("^[-+.\\deE]+\\s*", ""));
        String time = root instanceof Design design
                        && design.getOperation() != null
                        && Parts.text(design.getOperation(), "duration").endsWith("d")
                ? "d"
                : "h";
        return Stream.of(
                        species.stream(),
                        species.stream().map(unit -> unit + "/" + time),
                        Stream.of("1/" + time, time, "L", "L/" + time, "mmol/g", "g/mmol"),
                        parameters)
                .flatMap(Function.identity())
                .filter(unit -> has(unit, dimension))
                .findFirst()
                .orElseGet(dimension::toString);
    }

    private static boolean has(String unit, Dimension dimension) {
        try {
            return Unit.parse(unit).dimension().equals(dimension);
        } catch (InputException e) {
            return false;
        }
    }
}
