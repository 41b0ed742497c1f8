package org.leaven.engine.organism;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.leaven.engine.organism.OrganismChoices.Question;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.Process;

/** Checks the answers that a user has given, and proposes the others. */
final class ChoiceProposal {
    private static final Pattern BIOMASS = Pattern.compile("(?i)x|x_?v|bm|(.*[ _])?biomass.*|(viable[ _])?cells");
    static final Pattern OXYGEN = Pattern.compile("(?i)(.*[ _])?(d?o2|oxygen)|do");

    /** A sentence for each guess. */
    final List<String> notes = new ArrayList<>();

    final OrganismChoices choices;
    private final Network network;
    private final Map<Question, List<String>> given;

    ChoiceProposal(Network network, Map<Question, List<String>> given) {
        this.network = network;
        this.given = given;
        String compartment =
                answer(Question.COMPARTMENT, network.compartments(), "compartment with species", this::compartment)
                        .stream()
                        .findFirst()
                        .orElse("");
        List<String> candidates = candidates(network, compartment);
        List<String> biomass = answer(
                Question.BIOMASS,
                candidates.stream().filter(network::isVariable).toList(),
                "species that processes change in '" + compartment + "'",
                () -> biomass(network.variablesIn(compartment).stream()
                        .filter(name -> !isGiven(Question.EXCHANGED, name) && !isGiven(Question.OXYGEN, name))
                        .toList()));
        List<String> others =
                candidates.stream().filter(name -> !biomass.contains(name)).toList();
        List<String> exchanged = answer(
                Question.EXCHANGED,
                others,
                "species in '" + compartment + "', besides the biomass,",
                () -> others.stream()
                        .filter(name -> isGiven(Question.OXYGEN, name)
                                || network.isVariable(name)
                                        && !network.isVolume(name)
                                        && network.homeOf(name).equals(compartment))
                        .toList());
        List<String> oxygen = answer(
                Question.OXYGEN,
                exchanged,
                "exchanged species",
                () -> exchanged.stream()
                        .filter(name -> network.isCalled(name, OXYGEN))
                        .limit(1)
                        .toList());
        List<String> leftOut = answer(
                Question.LEAVE_OUT,
                removable(network),
                "process or parameter",
                () -> new FlowDetection(
                                network, new OrganismChoices(compartment, biomass, exchanged, oxygen, List.of()))
                        .flows());
        choices = new OrganismChoices(compartment, biomass, exchanged, oxygen, leftOut);
        if (network.compartments().size() > 1) {
            note(Question.COMPARTMENT, "Taken for the liquid: the compartment ");
        }
        note(Question.BIOMASS, "Taken for the biomass, by name or because it is needed to make itself: ");
        note(Question.EXCHANGED, "Taken to be dissolved in the liquid: ");
        note(Question.OXYGEN, "Taken for the oxygen that reactors aerate: ");
        note(Question.LEAVE_OUT, "Taken by their form for the flows and the aeration of the model's own vessel: ");
    }

    /** The species of a compartment, and the variables of none, which may be concentrations in it all the same. */
    static List<String> candidates(Network network, String compartment) {
        return network.species.keySet().stream()
                .filter(name -> network.homeOf(name).isEmpty()
                        ? network.isVariable(name) && !network.compartments().contains(name)
                        : network.homeOf(name).equals(compartment))
                .toList();
    }

    /** The processes, and then the names that depend on no variable. */
    static List<String> removable(Network network) {
        ReducedFormulas formulas = new ReducedFormulas(network, "", List.of());
        List<String> compartments = network.compartments();
        return Stream.concat(
                        network.processes.keySet().stream(),
                        Stream.of(network.parameters, network.species, network.definitions)
                                .flatMap(parts -> parts.keySet().stream())
                                .filter(name -> !compartments.contains(name)
                                        && compartments.containsAll(formulas.variablesIn(name))))
                .distinct()
                .toList();
    }

    /** Those of them that matter to a process, unlike a parameter that only gives an initial value. */
    static List<String> worthRemoving(Network network, List<String> leftOut) {
        ReducedFormulas formulas = new ReducedFormulas(network, "", List.of());
        Set<String> used = new HashSet<>(leftOut);
        network.processes.forEach((name, process) -> {
            used.add(name);
            used.addAll(formulas.namesIn(process.getRate()));
            Network.changedBy(process)
                    .forEach(species -> used.addAll(formulas.namesIn(Network.coefficient(process, species))));
        });
        return removable(network).stream().filter(used::contains).toList();
    }

    private boolean isGiven(Question question, String name) {
        return given.getOrDefault(question, List.of()).contains(name);
    }

    private List<String> answer(Question question, List<String> allowed, String what, Supplier<List<String>> proposal) {
        List<String> names = given.get(question);
        if (names == null) {
            return proposal.get();
        }
        for (String name : names) {
            if (!allowed.contains(name)) {
                throw new InputException(
                        "The model has no " + what + " that is called " + Spelling.quote(name) + ".",
                        Spelling.remedy(name, allowed));
            }
        }
        if (names.size() > 1 && (question == Question.COMPARTMENT || question == Question.OXYGEN)) {
            throw new InputException(
                    "There can be only one " + question.name().toLowerCase(Locale.ROOT) + ".",
                    "Choose one of " + String.join(", ", names) + ".");
        }
        return names.stream().distinct().toList();
    }

    private void note(Question question, String words) {
        if (!given.containsKey(question) && !choices.answer(question).isEmpty()) {
            notes.add(words + OrganismNotes.list(choices.answer(question)) + ".");
        }
    }

    /** That of the biomass, or else the one with the most variables. */
    private List<String> compartment() {
        List<String> biomass = given.containsKey(Question.BIOMASS)
                ? given.getOrDefault(Question.BIOMASS, List.of())
                : biomass(network.species.keySet().stream()
                        .filter(network::isVariable)
                        .toList());
        return biomass.stream()
                .map(network::homeOf)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .or(() -> network.compartments().stream()
                        .max(Comparator.comparingInt(
                                name -> network.variablesIn(name).size())))
                .stream()
                .toList();
    }

    private List<String> biomass(List<String> variables) {
        NetworkState state = NetworkState.sample(network, 1);
        return Stream.concat(
                        variables.stream().filter(name -> network.isCalled(name, BIOMASS)),
                        variables.stream().filter(name -> multiplies(name, state)))
                .distinct()
                .toList();
    }

    /** Whether a process makes a species in proportion to it, while there is little of it. */
    private boolean multiplies(String name, NetworkState state) {
        NetworkState little = state.scaled(List.of(name), 1e-12);
        NetworkState twice = state.scaled(List.of(name), 2e-12);
        for (Process process : network.changing(name)) {
            double made = little.change(process, name);
            if (made > 0 && NetworkState.agree(2 * made, twice.change(process, name))) {
                return true;
            }
        }
        return false;
    }
}
