package org.leaven.engine.organism;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.leaven.engine.organism.FlowTerms.Dilution;
import org.leaven.model.Process;
import org.leaven.model.names.Parts;

/**
 * Finds what a model's own vessel does. Washout is a loss D S, with one D for every dissolved species. Decay spares some of
 * them, and maintenance follows the biomass, so neither has that form.
 */
final class FlowDetection {
    private final Network network;
    private final OrganismChoices choices;

    /** Without the oxygen, whose washout a model often neglects beside its aeration. */
    private final List<String> dissolved;

    private final List<String> liquid;
    private final ReducedFormulas formulas;
    private final FlowTerms terms;
    private final NetworkState first;

    FlowDetection(Network network, OrganismChoices choices) {
        this.network = network;
        this.choices = choices;
        dissolved = choices.exchanged().stream()
                .filter(name -> network.isVariable(name) && !choices.oxygen().contains(name))
                .toList();
        liquid = Stream.of(network.variablesIn(choices.compartment()), choices.biomass(), dissolved, choices.oxygen())
                .flatMap(List::stream)
                .distinct()
                .toList();
        formulas = new ReducedFormulas(network, choices.compartment(), List.of());
        terms = new FlowTerms(network, choices);
        first = terms.first;
    }

    /** The names to leave out. */
    List<String> flows() {
        List<String> flow = terms.removable.stream()
                .filter(name -> !network.processes.containsKey(name) && isFlow(name))
                .limit(1)
                .toList();
        List<String> found = new ArrayList<>(flow.isEmpty() ? washouts() : flow);
        boolean washed = !found.isEmpty();
        boolean open = washed || !choices.biomass().isEmpty();
        ReducedFormulas rest = new ReducedFormulas(network, choices.compartment(), flow);
        network.processes.forEach((name, process) -> {
            boolean remains = !found.contains(name) && !rest.isZero(process.getRate());
            if (remains && (open && isInflow(process, rest) || isAeration(process, rest))) {
                found.add(name);
            }
        });
        // A vessel that fills up has an inflow and no washout.
        if (!washed && (choices.compartment().isEmpty() || !network.varies(choices.compartment()))) {
            found.addAll(lossesOfFed(found));
        }
        choices.oxygen().forEach(oxygen -> aerationParameter(oxygen, found).ifPresent(found::add));
        return found;
    }

    /** The fastest linear loss of each species that an inflow brings, and a loss of each other species at such a rate. */
    private List<String> lossesOfFed(List<String> inflows) {
        Map<String, Double> fed = new HashMap<>();
        Map<Process, Dilution> linear = linearLosses();
        linear.forEach((process, effect) -> {
            String species = Network.changedBy(process).getFirst();
            if (dissolved.contains(species) && terms.change(inflows, species, List.of())) {
                fed.merge(species, effect.rate(), Math::max);
            }
        });
        Map<String, String> losses = new LinkedHashMap<>();
        linear.forEach((process, effect) -> {
            String species = Network.changedBy(process).getFirst();
            Collection<Double> rates = fed.get(species) instanceof Double own ? List.of(own) : fed.values();
            if (!inflows.contains(Parts.name(process))
                    && rates.stream().anyMatch(rate -> NetworkState.agree(rate, effect.rate()))) {
                losses.putIfAbsent(species, Parts.name(process));
            }
        });
        return List.copyOf(losses.values());
    }

    /** The kLa of an aeration that is one term of a balance. It may strip other gases, but does nothing else. */
    private Optional<String> aerationParameter(String oxygen, List<String> gone) {
        return FlowTerms.fastest(network.changing(oxygen).stream()
                        .flatMap(process -> formulas.namesIn(process.getRate()).stream())
                        .distinct()
                        .filter(name -> terms.removable.contains(name) && !network.processes.containsKey(name))
                        .flatMap(name -> terms
                                .of(List.of(name), oxygen, gone)
                                .filter(effect -> effect.feed() > 0 && onlyMovesGases(name, gone))
                                .map(effect -> new FlowTerms.Term(name, effect.rate()))
                                .stream()))
                .map(FlowTerms.Term::parameter);
    }

    private boolean onlyMovesGases(String name, List<String> gone) {
        return liquid.stream()
                .allMatch(species -> !terms.change(List.of(name), species, gone)
                        || choices.exchanged().contains(species)
                                && terms.of(List.of(name), species, gone).isPresent());
    }

    private boolean isFlow(String name) {
        boolean reachesAll = dissolved.stream()
                .allMatch(species -> network.changing(species).stream()
                        .anyMatch(process -> formulas.namesIn(process.getRate()).contains(name)));
        if (dissolved.isEmpty() || !reachesAll) {
            return false;
        }
        // A flow that is off at the start shows its form at any other value.
        double on = first.value(name) > 0 ? first.value(name) : 1e-6;
        Map<String, Dilution> effects = new HashMap<>();
        for (String species : liquid) {
            terms.dilution(
                            species,
                            state -> state.with(List.of(name), any -> on).change(species)
                                    - state.with(List.of(name), any -> 0).change(species))
                    .ifPresent(effect -> effects.put(species, effect));
        }
        return isWashout(effects);
    }

    /** The processes that each take one species away in proportion to it. */
    private Map<Process, Dilution> linearLosses() {
        Map<Process, Dilution> linear = new LinkedHashMap<>();
        for (String species : liquid) {
            network.changing(species).stream()
                    .filter(process -> process.getCoefficients().size() == 1)
                    .forEach(process -> terms.dilution(species, state -> state.change(process, species))
                            .ifPresent(effect -> linear.put(process, effect)));
        }
        return linear;
    }

    /** Those of them that have a common rate. */
    private List<String> washouts() {
        Map<Process, Dilution> linear = linearLosses();
        for (Process candidate : dissolved.isEmpty() ? List.<Process>of() : network.changing(dissolved.getFirst())) {
            Map<String, Dilution> effects = new HashMap<>();
            List<String> names = new ArrayList<>();
            linear.forEach((process, effect) -> {
                if (linear.get(candidate) instanceof Dilution common
                        && NetworkState.agree(effect.rate(), common.rate())
                        && effects.putIfAbsent(Network.changedBy(process).getFirst(), effect) == null) {
                    names.add(Parts.name(process));
                }
            });
            if (isWashout(effects)) {
                return names;
            }
        }
        return List.of();
    }

    /** The loss of one species alone, without a feed, is taken for its decay. */
    private boolean isWashout(Map<String, Dilution> effects) {
        Dilution common = effects.get(dissolved.getFirst());
        if (common == null) {
            return false;
        }
        List<String> alike = effects.keySet().stream()
                .filter(name -> NetworkState.agree(
                        Objects.requireNonNull(effects.get(name)).rate(), common.rate()))
                .toList();
        return alike.containsAll(dissolved) && (alike.size() > 1 || common.feed() > 0);
    }

    /** Whether it only makes dissolved species, whatever the liquid holds. */
    private boolean isInflow(Process process, ReducedFormulas rest) {
        List<String> changed = Network.changedBy(process).stream()
                .filter(name -> !name.equals(choices.compartment()))
                .toList();
        return !changed.isEmpty()
                && choices.exchanged().containsAll(changed)
                && rest.variablesIn(process.getRate()).isEmpty()
                && changed.stream()
                        .allMatch(name ->
                                first.change(process, name) >= 0 && first.of(Network.coefficient(process, name)) > 0);
    }

    /** Whether it changes the oxygen alone, and reads no other variable. */
    private boolean isAeration(Process process, ReducedFormulas rest) {
        return !choices.oxygen().isEmpty()
                && Network.changedBy(process).equals(choices.oxygen())
                && choices.oxygen().containsAll(rest.variablesIn(process.getRate()));
    }
}
