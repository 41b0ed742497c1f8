package org.leaven.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.Coefficient;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.Process;
import org.leaven.model.Species;

/** Templates for the usual rate laws. They only fill in formulas and parameters, which the user may then change. */
public enum RateLaw {
    MONOD("Monod growth", "muMax * {S} / (Ks + {S}) * {X}"),
    CONTOIS("Contois growth", "muMax * {S} / (Kc * {X} + {S}) * {X}"),
    HALDANE("Haldane growth", "muMax * {S} / (Ks + {S} + {S}^2 / Ki) * {X}"),
    LOGISTIC("Logistic growth", "muMax * {X} * (1 - {X} / Xmax)"),
    PIRT("Pirt maintenance", "m * {X}"),
    BEEFTINK("Beeftink decay", "kd * (1 - {S} / (Ks + {S})) * {X}"),
    LUEDEKING_PIRET("Luedeking-Piret production", "(alpha * muMax * {S} / (Ks + {S}) + beta) * {X}"),
    ARRHENIUS(
            "Monod growth with an Arrhenius law",
            "muMax * exp(Ea / 8.314462618 [J/mol/K] * (1 / Tref - 1 / temperature)) * {S} / (Ks + {S}) * {X}");

    private final String label;
    private final String rate;

    RateLaw(String label, String rate) {
        this.label = label;
        this.rate = rate;
    }

    public String label() {
        return label;
    }

    /**
     * The process, and whatever species and parameters the organism still lacks for it. They are not yet added.
     *
     * @param substrate the name of the limiting substrate; it is made, in g/L, if the organism has none of that name
     */
    public List<EObject> partsFor(Organism organism, String substrate) {
        List<EObject> parts = new ArrayList<>();
        Species cells = organism.getSpecies().stream()
                .filter(one -> "biomass".equals(one.getRole()))
                .findFirst()
                .orElseGet(() -> species(organism, "biomass", "biomass", "0.1 g/L", parts));
        Species food = rate.contains("{S}") || this == PIRT
                ? species(organism, substrate, "substrate", "10 g/L", parts)
                : cells;
        Process process = LeavenFactory.eINSTANCE.createProcess();
        process.setRole(
                this == PIRT
                        ? "maintenance"
                        : this == BEEFTINK ? "decay" : this == LUEDEKING_PIRET ? "production" : "growth");
        process.setName(unused(process.getRole(), organism));
        process.setRate(rate.replace("{S}", food.getName()).replace("{X}", cells.getName()));
        Species made = this == LUEDEKING_PIRET ? species(organism, "product", "product", "0 g/L", parts) : cells;
        if (this != PIRT) {
            change(process, made, this == BEEFTINK ? "-1" : "1");
        }
        if (this == PIRT || process.getRole().equals("growth") && food != cells) {
            change(process, food, this == PIRT ? "-1" : "-1 / Y");
        }
        Set<String> used = new HashSet<>();
        FormulaParser.parse(process.getRate()).symbols().forEach(symbol -> used.add(symbol.name()));
        process.getCoefficients()
                .forEach(one ->
                        FormulaParser.parse(one.getValue()).symbols().forEach(symbol -> used.add(symbol.name())));
        organism.getParameters().forEach(parameter -> used.remove(parameter.getName()));
        organism.getDefinitions().forEach(definition -> used.remove(definition.getName()));
        parameters(cells, food, made).stream()
                .filter(parameter -> used.contains(parameter.getName()))
                .forEach(parts::add);
        parts.add(process);
        return parts;
    }

    private static List<Parameter> parameters(Species cells, Species food, Species made) {
        return List.of(
                parameter("muMax", "0.5 1/h", "Maximum growth rate"),
                parameter("Ks", "0.1 " + food.getUnit(), "Affinity"),
                parameter("Kc", "1 " + ratio(food, cells), "Contois constant"),
                parameter("Ki", "10 " + food.getUnit(), "Inhibition constant"),
                parameter("Xmax", "10 " + cells.getUnit(), "Maximum biomass"),
                parameter("Y", "0.5 " + ratio(cells, food), "Yield"),
                parameter("m", "0.05 " + ratio(food, cells) + "/h", "Maintenance"),
                parameter("kd", "0.01 1/h", "Decay rate"),
                parameter("alpha", "0.5 " + ratio(made, cells), "Product with growth"),
                parameter("beta", "0.05 " + ratio(made, cells) + "/h", "Product without growth"),
                parameter("Ea", "50 kJ/mol", "Activation energy"),
                parameter("Tref", "30 degC", "Reference temperature"));
    }

    private static String ratio(Species above, Species below) {
        Dimension ratio = Unit.parse(Objects.toString(above.getUnit(), ""))
                .dimension()
                .over(Unit.parse(Objects.toString(below.getUnit(), "")).dimension());
        return ratio.equals(Dimension.NONE) ? "g/g" : ratio.toString();
    }

    private static String unused(String name, Organism organism) {
        Set<String> taken =
                organism.getProcesses().stream().map(Process::getName).collect(Collectors.toSet());
        return Stream.iterate(1, i -> i + 1)
                .map(i -> i == 1 ? name : name + i)
                .filter(one -> !taken.contains(one))
                .findFirst()
                .orElseThrow();
    }

    private static Species species(Organism organism, String name, String role, String typical, List<EObject> parts) {
        return organism.getSpecies().stream()
                .filter(one -> name.equals(one.getName()))
                .findFirst()
                .orElseGet(() -> {
                    Species species = LeavenFactory.eINSTANCE.createSpecies();
                    species.setName(name);
                    species.setUnit("g/L");
                    species.setRole(role);
                    species.setTypical(typical);
                    parts.add(species);
                    return species;
                });
    }

    private static Parameter parameter(String name, String value, String label) {
        Parameter parameter = LeavenFactory.eINSTANCE.createParameter();
        parameter.setName(name);
        parameter.setValue(value);
        parameter.setLabel(label);
        parameter.setOrigin("assumed");
        return parameter;
    }

    private static void change(Process process, Species species, String value) {
        Coefficient coefficient = LeavenFactory.eINSTANCE.createCoefficient();
        coefficient.setSpecies(species.getName());
        coefficient.setValue(value);
        process.getCoefficients().add(coefficient);
    }
}
