package org.leaven.ui.form;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.Nulls;
import org.leaven.formula.Operator;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.PlantStream;
import org.leaven.model.PlantUnit;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Id;
import org.leaven.model.names.Parts;
import org.leaven.model.names.Referent;
import org.leaven.model.snapshot.Origin;
import org.leaven.ui.Leaven;
import org.leaven.ui.edit.Validator;

/** What may be typed into a field or, in a formula, used: each id with its label and unit. */
final class Choices {
    private final Field field;
    private final Validator validator;
    private final Map<String, String> found = new LinkedHashMap<>();

    /** @param about its label and unit; may be empty */
    record Choice(String text, String about) {}

    private Choices(Field field) {
        this.field = field;
        validator = field.editing().validator();
    }

    static List<Choice> of(Field field) {
        Choices choices = new Choices(field);
        choices.collect();
        return choices.found.entrySet().stream()
                .map(entry -> new Choice(entry.getKey(), entry.getValue()))
                .toList();
    }

    private void collect() {
        EAttribute attribute = field.column().attribute();
        field.declaration().choices().forEach(choice -> found.put(field.shown(choice), ""));
        if (attribute == LeavenPackage.Literals.SOLVER__INTEGRATOR) {
            Leaven.ENGINE.catalog().integrators().forEach(one -> found.put(one.id(), one.label()));
        }
        if (field.editing().document().root().isEmpty()) {
            return;
        }
        if (field.isFormula()
                && Nulls.of(Elements.part(field.row())) instanceof Organism organism
                && !isOfOperation()) {
            addLocal(organism);
        } else if (Referent.of(attribute).contains(Referent.LOCAL)
                && Nulls.of(Elements.part(field.row())) instanceof Organism organism) {
            addLocal(organism);
            found.keySet()
                    .removeIf(name -> validator.ids().findIn(organism, name).stream()
                            .flatMap(id -> id.parts().stream())
                            .noneMatch(part -> attribute == LeavenPackage.Literals.SPECIES__CARRIED_BY
                                    ? Parts.text(part, "role").equals("biomass")
                                    : part != field.row() && !(part instanceof Organism)));
        } else if (attribute == LeavenPackage.Literals.MAPPING__USE
                && Parts.node(field.row()).isPresent()) {
            found.put("flow", "Flow of the influent");
            add(Referent.SPECIES);
            found.keySet()
                    .removeIf(text -> validator
                            .ids()
                            .find(Referent.SPECIES, text)
                            .filter(id -> id.parts().size() > 1)
                            .isPresent());
            return;
        } else {
            // Metrics would swamp the names that a formula usually wants.
            Referent.of(attribute).stream()
                    .filter(sort -> !field.isFormula() || sort != Referent.METRIC)
                    .forEach(this::add);
        }
        if (Parts.isInPlant(field.editing().document().root().orElseThrow()) && !isOfOrganism()) {
            PlantChoices plant = new PlantChoices(attribute, validator.ids());
            found.keySet().removeIf(text -> !plant.suits(text));
        }
        if (field.isFormula()) {
            found.putIfAbsent("time", "");
            Operator.functionNames().forEach(name -> found.put(name + "(", ""));
        }
    }

    private boolean isOfOrganism() {
        return Nulls.of(Elements.part(field.row())) instanceof Organism && !isOfOperation();
    }

    private boolean isOfOperation() {
        return field.column().attribute().getEContainingClass() == LeavenPackage.Literals.CONCENTRATION;
    }

    private void addLocal(Organism organism) {
        validator.ids().all().stream()
                .filter(id -> id.role().isEmpty()
                        && validator.ids().findIn(organism, id.text()).equals(Optional.of(id)))
                .forEach(id -> found.put(id.text(), about(id)));
        Stream.of("temperature", "pH", "volume").forEach(name -> found.putIfAbsent(name, ""));
    }

    private static String about(Id id) {
        EObject part = id.parts().getFirst();
        String label = isUnitTemperature(id) ? "Temperature" : Parts.text(part, "label");
        String detail = part instanceof PlantStream
                ? Parts.ends(part)
                : Parts.text(part, part instanceof Parameter ? "value" : "unit");
        String unit =
                id.parts().size() > 1 && id.parts().getLast() instanceof PlantUnit one ? " in " + Parts.name(one) : "";
        return about(
                (label.isEmpty() ? Parts.noun(part.eClass()) : label) + unit,
                unit.isEmpty() || !(part instanceof Parameter) ? detail : "");
    }

    private static String about(String label, String detail) {
        return detail.isEmpty() ? label : label + " (" + detail + ")";
    }

    /** The last run knows labels and what is in use. What has been added since then is known by its name alone. */
    private void add(Referent sort) {
        switch (sort) {
            case PARAMETER -> addParameters();
            case SERIES -> addOutputs(Outline::allSeries, id -> id);
            case METRIC -> {
                addOutputs(Outline::metrics, id -> id.replaceFirst("^(final|min|max)\\.", ""));
                outputs(Outline::optional)
                        .forEach(one -> Stream.of("final.", "min.", "max.")
                                .forEach(kind -> found.putIfAbsent(
                                        kind + one.id(),
                                        about(one.label(), one.unit().symbol()))));
            }
            default -> {
                // The other sorts are all parts with names.
            }
        }
        validator.ids().all().stream()
                .filter(id -> id.sort() == sort
                        && (id.role().isEmpty()
                                || sort == Referent.OUTLET
                                || sort == Referent.PARAMETER && (isNew(id) || isUnitTemperature(id))))
                .forEach(id -> found.putIfAbsent(
                        validator.ids().find(sort, id.text()).isPresent() ? id.text() : id.key(), about(id)));
    }

    /** No run lists it until it has a value. */
    private static boolean isUnitTemperature(Id id) {
        return id.role().equals("temperature") && id.parts().getLast() instanceof PlantUnit;
    }

    private boolean isNew(Id id) {
        return id.role().matches("rate|ingredient|flow|share")
                && validator
                        .lastSnapshot()
                        .filter(design -> design.settings().knows(id.key()))
                        .isEmpty();
    }

    private List<Output> outputs(Function<Outline, List<Output>> kind) {
        return validator.lastOutline().map(kind).orElse(List.of());
    }

    private void addOutputs(Function<Outline, List<Output>> kind, UnaryOperator<String> core) {
        outputs(kind).stream()
                .filter(one -> validator.ids().knows(core.apply(one.id())))
                .forEach(one -> found.putIfAbsent(
                        one.id(), about(one.label(), one.unit().symbol())));
    }

    private void addParameters() {
        if (field.column().attribute() == LeavenPackage.Literals.PARAMETER_OVERRIDE__PARAMETER) {
            found.put("temperature", "Temperature");
        }
        String name = field.column().attribute().getName();
        boolean varies = name.equals("target") || field.column().attribute() == LeavenPackage.Literals.STEPS__PARAMETER;
        Set<String> keys = validator
                .lastOutline()
                .map(varies ? Outline::variable : Outline::used)
                .orElse(Set.of());
        validator
                .lastSnapshot()
                .ifPresent(design -> design.settings().all().stream()
                        .filter(one -> one.declaration().measure() != null
                                && validator.ids().knows(one.key()))
                        .filter(one -> keys.contains(one.key())
                                || one.quantity() != null
                                        && (!varies || !one.id().startsWith("initial"))
                                        && !one.origin().equals(Origin.DEFAULT)
                                        && validator.analysis().outline().isEmpty())
                        .sorted(Comparator.comparing(one -> varies
                                ? !one.id().endsWith("Rate")
                                : !one.place().path().contains("/parameter[")))
                        .forEach(one -> found.putIfAbsent(
                                design.settings().shortestId(one),
                                about(one.declaration().label(), Objects.toString(one.text(), "")))));
    }
}
