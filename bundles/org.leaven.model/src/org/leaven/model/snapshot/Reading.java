package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.formula.Algebra;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.Nulls;
import org.leaven.formula.Operator;
import org.leaven.formula.temperature.TemperatureAnalysis;
import org.leaven.formula.temperature.TemperatureAnalysis.Solution;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Coefficient;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Parameter;
import org.leaven.model.PlantUnit;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.Range;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;

/**
 * One pass over a file's objects. It checks each attribute against its declaration and collects settings and
 * problems. A faulty value reads as absent, so that the pass goes on and one fault is reported once.
 */
final class Reading {
    /** The molar gas constant in J/mol/K. */
    private static final double GAS_CONSTANT = 8.314462618;

    private static final Set<String> SETTING_OWNERS = Set.of("reactor", "operation", "support", "solver");

    /** A temperature difference, whether it is typed in degC or in K. */
    static final Measure DIFFERENCE = Measure.of(Unit.parse("degC").asDifference());

    final ModelFile file;
    final List<Problem> problems;
    final Map<String, Setting> settings = new LinkedHashMap<>();
    /** The settings that are found by their ids, but not listed. */
    final List<Setting> unlisted = new ArrayList<>();

    final Map<String, Expr> laws = new HashMap<>();

    /** The values of the parameters as they are typed, by key. */
    final Map<String, Quantity> parameters = new LinkedHashMap<>();

    /** Whether a formula has a number with kelvin or degC in its unit. */
    boolean hasTemperatureInFormula;

    private final Solution<Place> temperatures;
    private final Map<EAttribute, Declaration> declarations;
    private final Set<Place> faulty;
    private final Set<String> owners = new HashSet<>(SETTING_OWNERS);

    /** @param temperatures which of the typed temperatures are differences */
    Reading(ModelFile file, Solution<Place> temperatures) {
        this.temperatures = temperatures;
        this.file = file;
        problems = new ArrayList<>(file.problems());
        declarations = new HashMap<>();
        faulty = new HashSet<>();
        checkDeclared(file.root());
        file.root().eAllContents().forEachRemaining(this::checkDeclared);
    }

    /** A pass over one unit of a plant, which has settings of its own. Its problems are the plant's. */
    Reading(Reading plant) {
        temperatures = plant.temperatures;
        file = plant.file;
        problems = plant.problems;
        declarations = plant.declarations;
        faulty = plant.faulty;
        plant.settings.values().stream()
                .map(Setting::owner)
                .filter(owner -> !owner.equals(MediumSpec.OWNER))
                .forEach(owners::add);
    }

    private void checkDeclared(EObject object) {
        String element = "<" + Elements.name(object.eClass()) + ">";
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            Declaration declaration = declaration(attribute);
            Place place = file.place(object, attribute.getName());
            if (attribute == LeavenPackage.Literals.COEFFICIENT__VALUE && isOpen(object)) {
                continue;
            } else if (object.eGet(attribute) instanceof String text) {
                attempt(place, subject(object, attribute.getName()), () -> {
                    declaration.read(text);
                    return text;
                });
            } else if (declaration.required() && fallback(object, attribute).isEmpty()) {
                report(place, element + " has no " + attribute.getName() + ".", "Add it. " + declaration.help());
            }
        }
        for (EReference containment : object.eClass().getEAllContainments()) {
            boolean needsReactor = containment == LeavenPackage.Literals.DESIGN__REACTOR
                    && ((Design) object).getNodes().isEmpty();
            if ((containment.isRequired() || needsReactor) && !object.eIsSet(containment)) {
                String child = Elements.name(containment.getEReferenceType());
                report(file.place(object), element + " has no <" + child + ">.", "Add one, as the examples do.");
            }
        }
    }

    /** Whether an object is a coefficient that is to be filled in from the balances. */
    static boolean isOpen(EObject object) {
        return object instanceof Coefficient coefficient
                && coefficient.getValue() != null
                && coefficient.getValue().strip().equals("?");
    }

    private static String subject(EObject object, String attribute) {
        return object instanceof Parameter parameter && parameter.getName() != null && attribute.equals("value")
                ? parameter.getName()
                : attribute;
    }

    Declaration declaration(EAttribute attribute) {
        return declarations.computeIfAbsent(attribute, Declaration::of);
    }

    void report(Place place, String cause, String remedy) {
        if (faulty.add(place) || !place.path().contains("@")) {
            problems.add(new Problem(place, cause, remedy));
        }
    }

    /** Runs a check, and reports its failure at the place. */
    <T> Optional<T> attempt(Place place, String subject, Supplier<T> check) {
        try {
            return Optional.of(check.get());
        } catch (InputException e) {
            report(place, subject + ": " + e.reason(), e.remedy());
            return Optional.empty();
        }
    }

    /** The text of an attribute or its default; empty if it has neither, or is faulty. */
    Optional<String> text(EObject object, String name) {
        EAttribute attribute = (EAttribute) object.eClass().getEStructuralFeature(name);
        if (faulty.contains(file.place(object, name))) {
            return Optional.empty();
        }
        return object.eGet(attribute) instanceof String text ? Optional.of(text.strip()) : fallback(object, attribute);
    }

    private Optional<String> fallback(EObject object, EAttribute attribute) {
        String inPlant = object.eContainer() instanceof PlantUnit ? Declaration.detail(attribute, "inPlant") : "";
        return inPlant.isEmpty() ? Optional.ofNullable(declaration(attribute).fallback()) : Optional.of(inPlant);
    }

    Optional<Quantity> quantity(EObject object, String name) {
        return text(object, name).map(Quantity::parse);
    }

    /** Reads an attribute whose dimension depends on where it stands. */
    Optional<Quantity> quantity(EObject object, String name, String subject, Measure measure) {
        return text(object, name).flatMap(text -> attempt(file.place(object, name), subject, () -> measure.read(text)));
    }

    Optional<Formula> formula(EObject object, String name) {
        Place place = file.place(object, name);
        return text(object, name).map(text -> {
            Expr corrected = temperatures.formulas().get(place);
            return new Formula(text, corrected != null ? corrected : FormulaParser.parse(text, this::number), place);
        });
    }

    private Expr number(Quantity quantity) {
        hasTemperatureInFormula |= quantity.dimension().temperatureExponent() != 0;
        return new Constant(quantity.si(), quantity.dimension());
    }

    /** The name of an organism, controller or event, if it is valid and no other part has it. */
    Optional<String> ownerName(EObject object) {
        return text(object, "name").filter(name -> {
            if (!owners.add(name)) {
                report(file.place(object, "name"), "The name '" + name + "' is taken.", "Choose another.");
                return false;
            }
            return true;
        });
    }

    /** Takes the name under which the one element of a kind owns its settings, unless another part has that name. */
    boolean claimOwner(String name, EObject object) {
        boolean free = owners.add(name);
        if (!free) {
            report(
                    file.place(object),
                    "Another part of the design is called '" + name + "', as this one must be.",
                    "Rename the other.");
        }
        return free;
    }

    /** Makes a setting of an attribute, under an id and a label of its own. */
    void addAs(String owner, String id, String label, EObject object, String attribute) {
        Declaration general = declaration((EAttribute) object.eClass().getEStructuralFeature(attribute));
        add(
                owner,
                new Declaration(
                        id,
                        general.kind(),
                        label,
                        "",
                        general.help(),
                        general.measure(),
                        general.fallback(),
                        List.of(),
                        false,
                        ""),
                object,
                attribute);
    }

    /** Makes the settings of a reactor, a support, an operation or a solver. */
    void addDeclared(String owner, EObject object) {
        for (EAttribute attribute : Elements.attributes(object.eClass())) {
            if (Declaration.isSetting(attribute)) {
                add(owner, declaration(attribute), object, attribute.getName());
            }
        }
    }

    /** Makes a setting of an attribute, under a declaration that may be more specific than the attribute's own. */
    void add(String owner, Declaration declaration, EObject object, String attribute) {
        Place place = file.place(object, attribute);
        String text = Nulls.of(text(object, attribute));
        Quantity quantity = null;
        if (text != null && declaration.measure() != null) {
            quantity = Nulls.of(attempt(place, declaration.id(), () -> Objects.requireNonNull(declaration.read(text))));
        }
        boolean typed = object.eIsSet(object.eClass().getEStructuralFeature(attribute));
        Origin origin = typed ? Origin.of(object, declaration.id()) : text == null ? Origin.UNSTATED : Origin.DEFAULT;
        put(new Setting(owner, declaration, text, quantity, place, origin, false));
    }

    /**
     * Makes a setting of an attribute that is given where it means nothing. Nothing reads it, so the run says so.
     *
     * @param when the case in which it would apply, in words
     */
    void addIgnored(String owner, String id, EObject object, String attribute, String when) {
        if (object.eGet(object.eClass().getEStructuralFeature(attribute)) instanceof String text) {
            Declaration declaration = new Declaration(
                    id + "." + attribute,
                    Declaration.Kind.TEXT,
                    attribute,
                    "",
                    when,
                    null,
                    null,
                    List.of(),
                    false,
                    when);
            settings.putIfAbsent(
                    owner + "." + declaration.id(),
                    new Setting(owner, declaration, text, null, file.place(object, attribute), Origin.UNSTATED, false));
        }
    }

    /** Makes a setting for which the file has no element. */
    void addAbsent(String owner, Declaration declaration, @Nullable String fallback, Place place) {
        put(
                fallback == null
                        ? new Setting(owner, declaration, null, null, place, Origin.UNSTATED, false)
                        : new Setting(
                                owner,
                                declaration,
                                fallback,
                                declaration.read(fallback),
                                place,
                                Origin.DEFAULT,
                                false));
    }

    void put(Setting setting) {
        if (settings.putIfAbsent(setting.key(), setting) != null) {
            report(setting.place(), "The id '" + setting.id() + "' is used twice.", "Rename or remove one.");
        }
    }

    /** Makes the settings of a parameter, and returns what formulas see of it; empty if it is faulty. */
    Optional<Term> addParameter(String owner, String id, Parameter parameter) {
        Optional<Quantity> value = quantity(parameter, "value");
        if (value.isEmpty()) {
            return Optional.empty();
        }
        // Limits fix the dimension, so that a slip in the value is reported there and not in every formula.
        Unit unit = quantity(parameter, "min")
                .or(() -> quantity(parameter, "max"))
                .orElse(value.get())
                .unit();
        if (quantity(parameter, "value", id, Measure.of(unit)).isEmpty()) {
            return Optional.empty();
        }
        String key = owner + "." + id;
        parameters.put(key, value.get());
        Measure any = temperatures.differences().contains(key)
                ? DIFFERENCE
                : Measure.of(value.get().unit());
        Range widest = temperatures.interchangeable().contains(key) ? plausible(any, value.get()) : Range.ANY;
        Range range = Range.closed(
                quantity(parameter, "min", "min", any).map(Quantity::si).orElse(widest.low()),
                quantity(parameter, "max", "max", any).map(Quantity::si).orElse(widest.high()));
        String label = text(parameter, "label").orElse(id);
        add(owner, Declaration.quantity(id, label, "", any.within(range)), parameter, "value");
        Expr expression = new Reference(Reference.Kind.SETTING, key);
        if (parameter.getActivationEnergy() != null) {
            expression = Algebra.multiply(expression, arrhenius(owner, id, label, parameter));
            laws.put(key, expression);
        } else {
            addIgnored(owner, id, parameter, "referenceTemperature", "the parameter has an activationEnergy");
        }
        return Optional.of(new Term(expression, value.get().dimension()));
    }

    /**
     * In T0 + dT the level and the difference may have been taken for each other. That shows only if one of them is
     * replaced by a value in kelvin, which this range then refuses.
     */
    private static Range plausible(Measure measure, Quantity typed) {
        boolean difference = measure.unit().isTemperatureDifference();
        Range range = difference
                ? Range.closed(Double.NEGATIVE_INFINITY, TemperatureAnalysis.COLDEST)
                : Range.closed(TemperatureAnalysis.COLDEST, Double.POSITIVE_INFINITY);
        return range.contains((difference ? typed.asDifference() : typed).si()) ? range : Range.ANY;
    }

    /** exp(Ea / R (1 / Tref - 1 / T)). */
    private Expr arrhenius(String owner, String id, String label, Parameter parameter) {
        Declaration energy = declaration(LeavenPackage.Literals.PARAMETER__ACTIVATION_ENERGY);
        String energyId = id + "." + energy.id();
        add(owner, energy.about(energyId, label), parameter, energy.id());
        if (parameter.getReferenceTemperature() == null) {
            report(
                    file.place(parameter, "referenceTemperature"),
                    "'" + id + "' has an activationEnergy but no referenceTemperature.",
                    "Add the temperature at which its value holds.");
        }
        double reference =
                quantity(parameter, "referenceTemperature").map(Quantity::si).orElse(1.0);
        Expr coldness =
                Algebra.subtract(Constant.of(1 / reference), Algebra.divide(Constant.ONE, Reference.TEMPERATURE));
        Expr slope = Algebra.divide(
                new Reference(Reference.Kind.SETTING, owner + "." + energyId), Constant.of(GAS_CONSTANT));
        return Algebra.call(Operator.EXP, Algebra.multiply(slope, coldness));
    }

    /** An expression of references, with the dimension that simplification may have hidden. */
    record Term(Expr expression, Dimension dimension) {}
}
