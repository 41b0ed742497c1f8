package org.leaven.model.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Call;
import org.leaven.formula.Name;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Unit;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.check.Place;

/** Finds the compartments of one organism's species and definitions, and gives each of those an amount. */
final class CompartmentReading {
    private final Reading reading;
    private final FormulaScope scope;
    private final Organism organism;

    /** By the name of each species and definition that has a compartment. */
    private final Map<String, EObject> contents = new LinkedHashMap<>();

    /** The unit that is declared for each name. */
    private final Map<String, Unit> units = new HashMap<>();

    CompartmentReading(Reading reading, FormulaScope scope, Organism organism) {
        this.reading = reading;
        this.scope = scope;
        this.organism = organism;
    }

    /** Lets formulas read the amounts. */
    void defineAmounts() {
        Stream.<EObject>concat(organism.getSpecies().stream(), organism.getDefinitions().stream())
                .forEach(part -> reading.text(part, "name").ifPresent(name -> {
                    reading.text(part, "unit").ifPresent(unit -> units.put(name, Unit.parse(unit)));
                    reading.text(part, "compartment").ifPresent(size -> {
                        contents.put(name, part);
                        scope.define(
                                name + CompartmentSpec.AMOUNT,
                                new Formula(
                                        name + " * " + size,
                                        new Call(Operator.MULTIPLY, List.of(new Name(name), new Name(size))),
                                        reading.file.place(part, "compartment")));
                    });
                }));
        for (Parameter parameter : contents.isEmpty() ? List.<Parameter>of() : organism.getParameters()) {
            reading.text(parameter, "name")
                    .ifPresent(name ->
                            reading.quantity(parameter, "value").ifPresent(value -> units.put(name, value.unit())));
        }
    }

    /** That of a species or a definition; empty if it has none, or that is faulty. */
    Optional<CompartmentSpec> of(String name) {
        if (!(contents.get(name) instanceof EObject part)) {
            return Optional.empty();
        }
        Place place = reading.file.place(part, "compartment");
        return reading.text(part, "compartment")
                .flatMap(size -> scope.resolve(new Formula(size, new Name(size), place), "compartment")
                        .map(term ->
                                new CompartmentSpec(new Formula(size, term.expression(), place), unit(size, term))));
    }

    private Unit unit(String name, Reading.Term term) {
        return units.get(name) instanceof Unit declared ? declared : Unit.si(term.dimension());
    }

    /** The amounts, as series. */
    List<DefinitionSpec> amounts(String owner) {
        List<DefinitionSpec> all = new ArrayList<>();
        contents.forEach((name, part) -> of(name).ifPresent(compartment -> scope.lookUp(name)
                .ifPresent(concentration -> scope.lookUp(name + CompartmentSpec.AMOUNT)
                        .ifPresent(amount -> all.add(new DefinitionSpec(
                                owner,
                                name + CompartmentSpec.AMOUNT,
                                new Formula(
                                        name + " * " + compartment.size().text(),
                                        amount.expression(),
                                        compartment.size().place()),
                                amount.dimension(),
                                compartment.unitOfAmount(unit(name, concentration)),
                                "Amount of " + reading.text(part, "label").orElse(name)))))));
        return all;
    }
}
