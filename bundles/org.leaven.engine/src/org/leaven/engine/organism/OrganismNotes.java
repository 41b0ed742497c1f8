package org.leaven.engine.organism;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leaven.model.Event;
import org.leaven.model.Operation;
import org.leaven.model.Process;
import org.leaven.model.names.Parts;

/** Says how an organism differs from the model that it was made of. */
final class OrganismNotes {
    private static final int LONGEST_LIST = 60;

    private final List<String> notes = new ArrayList<>();
    private final Reduction reduction;
    private final Network network;
    private final OrganismChoices choices;

    private OrganismNotes(Reduction reduction) {
        this.reduction = reduction;
        network = reduction.network;
        choices = reduction.choices;
    }

    static List<String> of(Reduction reduction, OrganismWriting written) {
        OrganismNotes all = new OrganismNotes(reduction);
        all.addFlows();
        all.addLeftOut(written);
        all.addCells(written);
        all.addCautions();
        return all.notes;
    }

    static String list(Collection<String> names) {
        return names.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "))
                + (names.size() > LONGEST_LIST ? " and " + (names.size() - LONGEST_LIST) + " more" : "");
    }

    /** @param sentence with %s for the names */
    private void add(String sentence, Stream<String> names) {
        List<String> all = names.distinct().toList();
        if (!all.isEmpty()) {
            notes.add(sentence.replace("%s", list(all)));
        }
    }

    private Stream<String> processes(Predicate<Process> wanted) {
        return network.processes.values().stream().filter(wanted).map(Parts::name);
    }

    private boolean isFlow(Process process) {
        return choices.leftOut().contains(Parts.name(process)) || reduction.formulas.isZero(process.getRate());
    }

    private void addFlows() {
        add("Left out, since the reactor does that: the processes %s.", processes(this::isFlow));
        ReducedFormulas whole = new ReducedFormulas(network, choices.compartment(), List.of());
        add(
                "Left out of the rates of %s: the terms with "
                        + list(choices.leftOut().stream()
                                .filter(name -> !network.processes.containsKey(name))
                                .toList()) + ".",
                processes(process -> reduction.processes.contains(process)
                        && !Collections.disjoint(whole.namesIn(process.getRate()), choices.leftOut())));
    }

    private void addLeftOut(OrganismWriting written) {
        if (!choices.compartment().isEmpty() && network.varies(choices.compartment())) {
            notes.add("Left out, since the reactor has its own volume: the change in the size of "
                    + choices.compartment() + ".");
        }
        Operation operation = network.design.getOperation();
        add(
                "Left out: the events %s. What they change keeps its first value; a design can have events of its own.",
                operation.getEvents().stream().map(Event::getName));
        add(
                "Left out: the schedules and controllers of %s.",
                Stream.concat(operation.getSchedules().stream(), operation.getControllers().stream())
                        .map(one -> Parts.text(one, "target")));
        add(
                "Left out, since no rate of the organism reads them: the species and variables %s.",
                network.species.keySet().stream()
                        .filter(name -> !reduction.isKept(name)
                                && !written.constants.contains(name)
                                && !name.equals(choices.compartment())));
        add(
                "Left out, since they change nothing that the organism has: the processes %s.",
                processes(process -> !reduction.processes.contains(process) && !isFlow(process)));
        add("Now parameters with their first values, since no process changes them: %s.", written.constants.stream());
        add(
                "No process changes the exchanged %s, as none does in the model. So the cells neither use nor make it.",
                choices.exchanged().stream().filter(name -> !network.isVariable(name)));
    }

    /** A variable with the name of dissolved oxygen that has become a part of the cells. */
    static List<String> onMistakenOxygen(Reduction reduction) {
        return Stream.concat(reduction.perCell().stream(), reduction.retained().stream())
                .filter(name -> reduction.choices.oxygen().isEmpty()
                        && ChoiceProposal.candidates(reduction.network, reduction.choices.compartment())
                                .contains(name)
                        && (reduction.network.isCalled(name, ChoiceProposal.OXYGEN) || name.matches("(?i)p_?o2|dot")))
                .map(name -> name
                        + " looks like dissolved oxygen, but is taken for a part of the cells, which no reactor aerates."
                        + " To change that, make it exchanged and the oxygen. It needs a unit per volume, as with "
                        + name + "=mg/L, which keeps its numbers: a saturation of 100 % then counts as 100 mg/L.")
                .toList();
    }

    private void addCells(OrganismWriting written) {
        if (choices.biomass().isEmpty()) {
            notes.add(
                    "There is no biomass, so the processes go on in the liquid itself, and the concentrations of the model are those of the liquid.");
            add("Particulate, so that a filter holds them back: %s.", reduction.retained().stream());
        } else {
            String carrier = choices.biomass().getFirst();
            add(
                    "The model starts without %s, so a new design has none until you give it an initial value.",
                    choices.biomass().stream()
                            .filter(name -> network.atStart(name).si() == 0));
            add("Amounts per volume of liquid that stay with " + carrier + ": %s.", reduction.retained().stream());
            add("Properties of the cells " + carrier + ", which no flow dilutes: %s.", reduction.perCell().stream());
            written.excesses.keySet().stream()
                    .findFirst()
                    .ifPresent(name -> notes.add("Any " + carrier
                            + " that a design starts with or feeds is made up as at the model's start. A species such as "
                            + written.excesses.get(name)
                            + " carries the change from that, and needs no initial value."));
        }
        if (!choices.exchanged().isEmpty()) {
            notes.add("Assumed, for beads: a diffusivity in water of " + OrganismWriting.DIFFUSIVITY
                    + (choices.oxygen().isEmpty()
                            ? ""
                            : ", and of " + OrganismWriting.OXYGEN_DIFFUSIVITY + " for the oxygen")
                    + ".");
        }
    }

    private void addCautions() {
        List<String> cells = Stream.concat(choices.biomass().stream(), reduction.retained().stream())
                .toList();
        FlowTerms terms = new FlowTerms(network, choices);
        List<String> whole = new ArrayList<>();
        List<String> partly = new ArrayList<>();
        for (Process process : reduction.processes()) {
            if (!choices.biomass().isEmpty()
                    && reduction.changedBy(process).stream().anyMatch(reduction.liquid::contains)
                    && !reduction.stopsWithout(process, cells)) {
                terms.termOf(process, choices.leftOut())
                        .ifPresentOrElse(
                                term -> partly.add(term.parameter() + " in " + Parts.name(process)),
                                () -> whole.add(Parts.name(process)));
            }
        }
        add(
                "The processes %s go on without cells. Leave out any that is a flow or an aeration, or the reactor does it twice. If they are the work of other cells, make those a biomass too.",
                whole.stream());
        add(
                "The terms with %s go on without cells. Leave out the parameter of any that is a flow or an aeration, or the reactor does it twice. That keeps the other terms of its process.",
                partly.stream());
        add(
                "The rates per volume of %s depend on the size of " + choices.compartment()
                        + ". They hold for its size in the model, in any reactor.",
                processes(process -> reduction.processes.contains(process) && reduction.dependsOnSize(process)));
        if (reduction.needed.contains("time")) {
            notes.add("Some formulas read the time, which is now that of the reactor's run.");
        }
        add(
                "These processes stop when a species runs out, whereas in the whole model they take it below zero: %s.",
                reduction.processes().stream()
                        .flatMap(process -> reduction.changedBy(process).stream()
                                .filter(name -> choices.exchanged().contains(name)
                                        || choices.biomass().contains(name)
                                        || reduction.liquid.contains(name)
                                                && network.atStart(name).si() == 0)
                                .filter(name ->
                                        reduction.state.scaled(List.of(name), 0).change(process, name) < 0)
                                .map(name -> Parts.name(process) + " (" + name + ")")));
    }
}
