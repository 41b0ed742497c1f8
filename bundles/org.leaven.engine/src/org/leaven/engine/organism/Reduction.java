package org.leaven.engine.organism;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.Process;
import org.leaven.model.names.Parts;

/** The part of a network that makes the organism: the processes of the liquid, and all that they need. */
final class Reduction {
    private static final List<Dimension> AMOUNTS = List.of(Dimension.MASS, Dimension.AMOUNT, Dimension.NONE);

    final Network network;
    final OrganismChoices choices;
    final ReducedFormulas formulas;

    /** The concentrations per volume of the liquid: biomass, exchanged species, and those that stay with the cells. */
    final Set<String> liquid = new LinkedHashSet<>();

    /** The variables that describe the cells, such as shares of them or concentrations in them. A flow does not dilute these. */
    final Set<String> perCell = new LinkedHashSet<>();

    final Set<Process> processes = new HashSet<>();

    /** The names that the organism's formulas read. */
    final Set<String> needed = new HashSet<>();

    /** A state without the flows that are left out. */
    final NetworkState state;

    /** @throws InputException if that part cannot stand alone */
    Reduction(Network network, OrganismChoices choices) {
        this.network = network;
        this.choices = choices;
        List<String> zero = choices.leftOut().stream()
                .filter(name -> !network.processes.containsKey(name))
                .toList();
        formulas = new ReducedFormulas(network, choices.compartment(), zero);
        state = NetworkState.sample(network, 1).with(zero, name -> 0);
        liquid.addAll(choices.biomass());
        liquid.addAll(choices.exchanged());
        List<String> retained = network.variablesIn(choices.compartment()).stream()
                .filter(name -> !choices.compartment().isEmpty() && !liquid.contains(name))
                .toList();
        if (choices.biomass().isEmpty()
                || retained.stream().flatMap(this::remaining).anyMatch(this::involvesBiomass)) {
            liquid.addAll(retained);
        }
        gather();
        if (processes.isEmpty()) {
            throw new InputException(
                    "No process is left that changes the biomass or an exchanged species.",
                    "Choose other species, or leave out less.");
        }
        liquid.forEach(this::checkUnit);
        processes().forEach(this::check);
        perCell.forEach(this::checkPerCell);
        addOutputs();
    }

    /** In the order of the model. */
    List<Process> processes() {
        return network.processes.values().stream().filter(processes::contains).toList();
    }

    /** In the order of the model. */
    List<String> perCell() {
        return network.species.keySet().stream().filter(perCell::contains).toList();
    }

    boolean isKept(String species) {
        return liquid.contains(species) || perCell.contains(species);
    }

    List<String> changedBy(Process process) {
        return Network.changedBy(process).stream().filter(this::isKept).toList();
    }

    /** Those of the liquid that are neither biomass nor dissolved. */
    List<String> retained() {
        return liquid.stream()
                .filter(name -> !choices.biomass().contains(name)
                        && !choices.exchanged().contains(name))
                .toList();
    }

    private Stream<Process> remaining(String species) {
        return network.changing(species).stream()
                .filter(process ->
                        !choices.leftOut().contains(Parts.name(process)) && !formulas.isZero(process.getRate()));
    }

    private boolean involvesBiomass(Process process) {
        return Stream.concat(formulas.namesIn(process.getRate()).stream(), Network.changedBy(process).stream())
                .anyMatch(name -> choices.biomass().contains(name)
                        || choices.exchanged().contains(name)
                                && Network.changedBy(process).contains(name));
    }

    private void gather() {
        Deque<String> open = new ArrayDeque<>(liquid);
        while (!open.isEmpty()) {
            String species = open.pop();
            remaining(species).forEach(process -> {
                processes.add(process);
                for (String formula : List.of(process.getRate(), Network.coefficient(process, species))) {
                    needed.addAll(formulas.namesIn(formula));
                    formulas.variablesIn(formula).stream()
                            .filter(name -> !liquid.contains(name) && perCell.add(name))
                            .forEach(open::add);
                }
            });
        }
    }

    /** Definitions that no process reads stay as series, if all their variables do. */
    private void addOutputs() {
        network.definitions.keySet().stream()
                .filter(name -> !network.processes.containsKey(name)
                        && !formulas.variablesIn(name).isEmpty())
                .filter(name -> formulas.variablesIn(name).stream().allMatch(this::isKept))
                .filter(name -> Collections.disjoint(formulas.namesIn(name), choices.leftOut()))
                .forEach(name -> needed.addAll(formulas.namesIn(name)));
    }

    private void checkUnit(String name) {
        Unit unit = network.unit(name);
        if (!AMOUNTS.contains(unit.dimension().times(Dimension.VOLUME).untagged())) {
            throw new InputException(
                    "'" + name + "' " + (unit.symbol().isEmpty() ? "has no unit" : "is in " + unit)
                            + ", but a reactor needs a concentration.",
                    "Give it a unit per volume, as with " + name + "=g/L.");
        }
    }

    /** Whether the rate per volume would be another in a compartment of another size. */
    boolean dependsOnSize(Process process) {
        NetworkState larger = state.scaled(choices.answer(OrganismChoices.Question.COMPARTMENT), 2);
        return changedBy(process).stream()
                .anyMatch(name -> Double.isFinite(state.change(process, name))
                        && !NetworkState.agree(state.change(process, name), larger.change(process, name)));
    }

    /** Whether it all but stops when these are all but gone. */
    boolean stopsWithout(Process process, Collection<String> names) {
        return !(Math.abs(state.scaled(names, 1e-30).of(process.getRate()))
                > 1e-6 * Math.abs(state.of(process.getRate())));
    }

    private void check(Process process) {
        String name = "The process '" + Parts.name(process) + "' ";
        formulas.namesIn(process.getRate()).stream()
                .filter(choices.leftOut()::contains)
                .findFirst()
                .ifPresent(gone -> {
                    throw new InputException(
                            name + "reads the rate of '" + gone + "', which is left out.",
                            "Leave out both or neither; or leave out the parameter of the flow.");
                });
        if (!choices.compartment().isEmpty() && network.varies(choices.compartment()) && dependsOnSize(process)) {
            throw new InputException(
                    name + "has a rate per volume that depends on the size of '" + choices.compartment()
                            + "', which changes.",
                    remedy(
                            process,
                            "Leave out the process or its parameter if that is a flow, or import the model as a design."));
        }
        if (changedBy(process).stream().noneMatch(liquid::contains)) {
            return;
        }
        changedBy(process).stream().filter(perCell::contains).findFirst().ifPresent(other -> {
            throw new InputException(
                    name + "moves matter between the liquid and " + described(other)
                            + ". A reactor cannot tell how that scales with the cells.",
                    remedy(process, "Leave the process out, or import the model as a design."));
        });
        Optional<String> inner = formulas.variablesIn(process.getRate()).stream()
                .filter(perCell::contains)
                .findFirst();
        List<String> cells = Stream.concat(choices.biomass().stream().limit(1), retained().stream())
                .toList();
        if (inner.isPresent() && (choices.biomass().isEmpty() || !stopsWithout(process, cells))) {
            throw new InputException(
                    name + "reads " + described(inner.get()) + ", and goes on without "
                            + (choices.biomass().isEmpty() ? "a biomass" : "'" + cells.getFirst() + "'")
                            + ". So that variable is neither in the liquid nor in the cells.",
                    remedy(process, "Leave the process out, choose other species, or import the model as a design."));
        }
    }

    /** Leaving out a whole balance for the sake of its flow would take the cells' work with it. */
    private String remedy(Process process, String otherwise) {
        return new FlowTerms(network, choices)
                .termOf(process, choices.leftOut())
                .map(term -> "If its term with '" + term.parameter() + "' is a flow, leave out '" + term.parameter()
                        + "', which keeps the other terms. Or import the model as a design.")
                .orElse(otherwise);
    }

    private void checkPerCell(String name) {
        String compartment = network.compartmentOf(name);
        NetworkState flowing = NetworkState.sample(network, 1);
        if (choices.biomass().isEmpty()) {
            throw new InputException(
                    "The liquid's processes read " + described(name) + ", and no biomass carries it.",
                    "Choose a biomass, or import the model as a design.");
        } else if (!compartment.isEmpty() && network.varies(compartment)) {
            throw new InputException(
                    "The liquid's processes read " + described(name) + ", and that compartment changes its size.",
                    "Import the model as a design.");
        } else if (network.changing(name).stream()
                .anyMatch(process -> Double.isFinite(state.change(process, name))
                        && !NetworkState.agree(state.change(process, name), flowing.change(process, name)))) {
            throw new InputException(
                    "A flow that is left out changes " + described(name) + ", so that is no property of the cells.",
                    "If it is a concentration in the liquid, make it exchanged or a biomass.");
        }
        needed.add(compartment);
        needed.addAll(compartment.isEmpty() ? Set.of() : formulas.namesIn(compartment));
    }

    private String described(String species) {
        String compartment = network.compartmentOf(species);
        return "'" + species + "'" + (compartment.isEmpty() ? "" : " in '" + compartment + "'");
    }
}
