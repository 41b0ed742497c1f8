package org.leaven.engine.organism;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Expr;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.Concentration;
import org.leaven.model.Definition;
import org.leaven.model.Design;
import org.leaven.model.Organism;
import org.leaven.model.Parameter;
import org.leaven.model.Process;
import org.leaven.model.Species;
import org.leaven.model.names.Parts;

/** The parts of a valid design of the reactor {@code network}, by their names. */
final class Network {

    final Design design;
    final Organism organism;
    final Map<String, Species> species = new LinkedHashMap<>();
    final Map<String, Parameter> parameters = new LinkedHashMap<>();
    final Map<String, Definition> definitions = new LinkedHashMap<>();
    final Map<String, Process> processes = new LinkedHashMap<>();
    final Map<String, Concentration> starts = new HashMap<>();
    private final Map<String, List<Process>> changing = new HashMap<>();
    private final Map<String, String> homes = new HashMap<>();
    private final Map<String, Expr> parsed = new ConcurrentHashMap<>();

    Network(EObject root) {
        if (!(root instanceof Design whole)
                || !Parts.isInNetwork(whole)
                || whole.getOrganisms().size() != 1) {
            throw new InputException(
                    "Only a reaction network, such as a model in SBML, can be made into an organism.",
                    "Import this file as it is.");
        }
        design = whole;
        organism = whole.getOrganisms().getFirst();
        organism.getSpecies().forEach(one -> species.put(Parts.name(one), one));
        whole.getOperation().getParameters().forEach(one -> parameters.put(Parts.name(one), one));
        organism.getParameters().forEach(one -> parameters.put(Parts.name(one), one));
        organism.getDefinitions().forEach(one -> definitions.put(Parts.name(one), one));
        whole.getOperation().getConcentrations().forEach(one -> starts.put(Parts.text(one, "species"), one));
        findHomes();
        for (Process process : organism.getProcesses()) {
            processes.put(Parts.name(process), process);
            changedBy(process)
                    .forEach(name -> changing.computeIfAbsent(name, any -> new ArrayList<>())
                            .add(process));
        }
    }

    /** A state without a compartment may only give the concentration or the amount of a definition that has one. */
    private void findHomes() {
        definitions.forEach((name, definition) -> {
            String compartment = compartmentOf(name);
            String state = Parts.text(definition, "formula").replaceFirst(" / " + Pattern.quote(compartment) + "$", "");
            if (!compartment.isEmpty()
                    && species.containsKey(state)
                    && compartmentOf(state).isEmpty()
                    && !state.equals(compartment)) {
                homes.put(state, compartment);
            }
        });
    }

    /** The compartment that a species is in, whether or not processes change it by its amount; empty if there is none. */
    String homeOf(String name) {
        return homes.getOrDefault(name, compartmentOf(name));
    }

    /** The compartments that hold species. */
    List<String> compartments() {
        return species.keySet().stream()
                .map(this::homeOf)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** That of a species or a definition; empty if it has none. */
    String compartmentOf(String name) {
        EObject part = species.containsKey(name) ? species.get(name) : definitions.get(name);
        return part == null ? "" : Parts.text(part, "compartment");
    }

    /** The species of a compartment that processes change. */
    List<String> variablesIn(String compartment) {
        return species.keySet().stream()
                .filter(name -> isVariable(name) && homeOf(name).equals(compartment))
                .toList();
    }

    /** Whether it is a species that processes change, unlike a boundary species. */
    boolean isVariable(String name) {
        return changing.containsKey(name);
    }

    /** Whether a compartment's size follows the time or a variable. */
    boolean varies(String compartment) {
        Set<String> names = new ReducedFormulas(this, "", List.of()).namesIn(compartment);
        return names.contains("time") || names.stream().anyMatch(this::isVariable);
    }

    /** Whether a variable without a compartment is the volume of the model's vessel, by its unit or else by its name. */
    boolean isVolume(String name) {
        Unit unit = unit(name);
        return homeOf(name).isEmpty()
                && (unit.symbol().isEmpty()
                        ? name.matches("(?i)v|vol|volume")
                        : unit.dimension().equals(Dimension.VOLUME));
    }

    /** Whether the name or the label of a species matches. */
    boolean isCalled(String name, Pattern pattern) {
        return pattern.matcher(name.replaceFirst("_concentration$", "")).matches()
                || pattern.matcher(Parts.text(species(name), "label")).matches();
    }

    List<Process> changing(String name) {
        return changing.getOrDefault(name, List.of());
    }

    static List<String> changedBy(Process process) {
        return process.getCoefficients().stream()
                .map(one -> Parts.text(one, "species"))
                .toList();
    }

    /** The formula of a coefficient. */
    static String coefficient(Process process, String name) {
        return process.getCoefficients().stream()
                .filter(one -> Parts.text(one, "species").equals(name))
                .map(one -> Parts.text(one, "value"))
                .findFirst()
                .orElse("0");
    }

    Species species(String name) {
        return Objects.requireNonNull(species.get(name));
    }

    Unit unit(String name) {
        return Unit.parse(
                parameters.get(name) instanceof Parameter parameter
                        ? Quantity.parse(parameter.getValue()).unit().symbol()
                        : Parts.text(
                                species.containsKey(name)
                                        ? species(name)
                                        : Objects.requireNonNull(definitions.get(name)),
                                "unit"));
    }

    Expr expression(String formula) {
        return parsed.computeIfAbsent(formula, FormulaParser::parse);
    }

    /** The value of a name at the start, in its own unit. */
    Quantity atStart(String name) {
        return new Quantity(new NetworkState(this, Map.of()).value(name), unit(name));
    }
}
