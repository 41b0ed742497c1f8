package org.leaven.engine.organism;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.leaven.model.Process;
import org.leaven.model.names.Parts;

/**
 * Finds what a model's own vessel does. Washout is a loss D S, with one D for every dissolved species. Decay spares some of
 * them, and maintenance follows the biomass, so neither has that form.
 */
final class FlowDetection {
    private final Network network;
    private final OrganismChoices choices;
    private final List<String> dissolved;
    private final List<String> liquid;
    private final ReducedFormulas formulas;
    private final NetworkState first;
    private final NetworkState second;

    FlowDetection(Network network, OrganismChoices choices) {
        this.network = network;
        this.choices = choices;
        dissolved = choices.exchanged().stream().filter(network::isVariable).toList();
        liquid = Stream.of(network.variablesIn(choices.compartment()), choices.biomass(), dissolved)
                .flatMap(List::stream)
                .distinct()
                .toList();
        formulas = new ReducedFormulas(network, choices.compartment(), List.of());
        first = NetworkState.sample(network, 1);
        second = NetworkState.sample(network, 2);
    }

    /** A change of D (feed - S), in SI units. */
    record Dilution(double rate, double feed) {}

    /** The names to leave out. */
    List<String> flows() {
        List<String> flow = ChoiceProposal.removable(network).stream()
                .filter(name -> !network.processes.containsKey(name) && isFlow(name))
                .limit(1)
                .toList();
        List<String> found = new ArrayList<>(flow.isEmpty() ? washouts() : flow);
        boolean open = !found.isEmpty() || !choices.biomass().isEmpty();
        ReducedFormulas rest = new ReducedFormulas(network, choices.compartment(), flow);
        network.processes.forEach((name, process) -> {
            boolean remains = !found.contains(name) && !rest.isZero(process.getRate());
            if (remains && (open && isInflow(process, rest) || isAeration(process, rest))) {
                found.add(name);
            }
        });
        return found;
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
            dilution(
                            species,
                            state -> state.with(List.of(name), any -> on).change(species)
                                    - state.with(List.of(name), any -> 0).change(species))
                    .ifPresent(effect -> effects.put(species, effect));
        }
        return isWashout(effects);
    }

    /** The processes that each take one species away, if they do so at a common rate. */
    private List<String> washouts() {
        Map<Process, Dilution> linear = new LinkedHashMap<>();
        for (String species : liquid) {
            network.changing(species).stream()
                    .filter(process -> process.getCoefficients().size() == 1)
                    .forEach(process -> dilution(species, state -> state.change(process, species))
                            .ifPresent(effect -> linear.put(process, effect)));
        }
        for (Process candidate : dissolved.isEmpty() ? List.<Process>of() : network.changing(dissolved.getFirst())) {
            Map<String, Dilution> effects = new HashMap<>();
            List<String> names = new ArrayList<>();
            linear.forEach((process, effect) -> {
                if (linear.get(candidate) instanceof Dilution common
                        && NetworkState.agree(effect.rate, common.rate)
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
                .filter(name -> NetworkState.agree(Objects.requireNonNull(effects.get(name)).rate, common.rate))
                .toList();
        return alike.containsAll(dissolved) && (alike.size() > 1 || common.feed > 0);
    }

    /** What the names that are left out did to a species, if that was a dilution. */
    Optional<Dilution> leftOut(String species) {
        List<String> zero = choices.leftOut().stream()
                .filter(name -> !network.processes.containsKey(name))
                .toList();
        return dilution(species, state -> {
            NetworkState without = state.with(zero, name -> 0);
            return network.changing(species).stream()
                    .mapToDouble(process -> state.change(process, species)
                            - (choices.leftOut().contains(Parts.name(process)) ? 0 : without.change(process, species)))
                    .sum();
        });
    }

    /** Empty unless a change falls in a straight line with the species, and depends on no other. */
    private Optional<Dilution> dilution(String species, ToDoubleFunction<NetworkState> change) {
        double own = first.value(species);
        double here = change.applyAsDouble(first);
        double rate = (here - change.applyAsDouble(first.scaled(List.of(species), 3))) / (2 * own);
        double feed = own + here / rate;
        double elsewhere = second.value(species) + change.applyAsDouble(second) / rate;
        boolean fits = rate > 0 && feed > -1e-6 * own && NetworkState.agree(feed + own, elsewhere + own);
        return fits ? Optional.of(new Dilution(rate, feed > 1e-6 * own ? feed : 0)) : Optional.empty();
    }

    /** Whether it only makes dissolved species, whatever the liquid holds. */
    private boolean isInflow(Process process, ReducedFormulas rest) {
        List<String> changed = Network.changedBy(process).stream()
                .filter(name -> !name.equals(choices.compartment()))
                .toList();
        return !changed.isEmpty()
                && dissolved.containsAll(changed)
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
