package org.leaven.sbml.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.model.Coefficient;
import org.leaven.model.Concentration;
import org.leaven.model.Definition;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Operation;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.Process;
import org.leaven.model.Species;

/** The design while it is being filled, with the notes about it. */
final class DesignParts {
    private static final LeavenFactory FACTORY = LeavenFactory.eINSTANCE;

    final Organism organism = FACTORY.createOrganism();
    final Operation operation = FACTORY.createOperation();
    final List<String> notes = new ArrayList<>();

    /** @return it, so that more can be said of it */
    Parameter addParameter(String name, double value, UnitProduct unit, @Nullable String label) {
        Parameter parameter = FACTORY.createParameter();
        parameter.setName(name);
        parameter.setValue(unit.quantity(value));
        parameter.setLabel(label);
        organism.getParameters().add(parameter);
        return parameter;
    }

    Definition addDefinition(String name, Term formula, UnitProduct unit, @Nullable String label) {
        Definition definition = FACTORY.createDefinition();
        definition.setName(name);
        definition.setFormula(formula.text());
        definition.setUnit(shown(unit));
        definition.setLabel(label);
        organism.getDefinitions().add(definition);
        return definition;
    }

    /** Nothing in SBML keeps a value from going negative. */
    Species addSpecies(String name, UnitProduct unit, @Nullable String label) {
        Species species = FACTORY.createSpecies();
        species.setName(name);
        species.setLabel(label == null && Character.isLowerCase(name.charAt(0)) ? name : label);
        species.setUnit(unit.symbol());
        species.setSigned("true");
        organism.getSpecies().add(species);
        return species;
    }

    Concentration addStart(String species) {
        Concentration concentration = FACTORY.createConcentration();
        concentration.setSpecies(species);
        operation.getConcentrations().add(concentration);
        return concentration;
    }

    /** @param coefficients by species */
    void addProcess(
            String name, String rate, UnitProduct unit, @Nullable String label, Map<String, Term> coefficients) {
        Process process = FACTORY.createProcess();
        process.setName(name);
        process.setRate(rate);
        process.setUnit(shown(unit));
        process.setLabel(label);
        coefficients.forEach((species, value) -> {
            Coefficient coefficient = FACTORY.createCoefficient();
            coefficient.setSpecies(species);
            coefficient.setValue(value.text());
            process.getCoefficients().add(coefficient);
        });
        organism.getProcesses().add(process);
    }

    private static @Nullable String shown(UnitProduct unit) {
        return unit.symbol().isEmpty() ? null : unit.symbol();
    }

    /** A note about some parts, if there are any. Its text has %s for their list. */
    void note(String text, Collection<String> ids) {
        int most = 6;
        if (!ids.isEmpty()) {
            notes.add(text.formatted(ids.stream().limit(most).collect(Collectors.joining(", "))
                    + (ids.size() > most ? " and " + (ids.size() - most) + " more" : "")));
        }
    }
}
