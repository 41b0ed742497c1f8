package org.leaven.engine.organism;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.leaven.model.Process;
import org.leaven.model.names.Parts;

/** Measures the terms of a model that have the form of a flow, D (feed - S). An aeration and a decay have that form too. */
final class FlowTerms {
    /** The processes and the names that can be left out. */
    final Set<String> removable;

    final NetworkState first;
    private final NetworkState second;
    private final Network network;
    private final ReducedFormulas formulas;

    /** A change of D (feed - S), in SI units. */
    record Dilution(double rate, double feed) {}

    /** The part of a process that goes when a parameter is zero. A constant inflow has a rate of 0. */
    record Term(String parameter, double rate) {}

    FlowTerms(Network network, OrganismChoices choices) {
        this.network = network;
        removable = new LinkedHashSet<>(ChoiceProposal.removable(network));
        formulas = new ReducedFormulas(network, choices.compartment(), List.of());
        // A volume that is no compartment changes a dilution rate F / V, so both states have it as at the start.
        NetworkState start = new NetworkState(network, Map.of());
        List<String> held = network.variablesIn("").stream()
                .filter(name -> !choices.biomass().contains(name)
                        && !choices.exchanged().contains(name))
                .filter(name -> start.value(name) != 0 && (network.isVolume(name) || readsNoOther(name)))
                .toList();
        first = NetworkState.sample(network, 1).with(held, start::value);
        second = NetworkState.sample(network, 2).with(held, start::value);
    }

    private boolean readsNoOther(String variable) {
        return network.changing(variable).stream()
                .flatMap(process -> formulas.variablesIn(process.getRate()).stream())
                .allMatch(variable::equals);
    }

    /** Empty unless a change falls in a straight line with the species, and depends on no other. */
    Optional<Dilution> dilution(String species, ToDoubleFunction<NetworkState> change) {
        double own = first.value(species);
        double here = change.applyAsDouble(first);
        double rate = (here - change.applyAsDouble(first.scaled(List.of(species), 3))) / (2 * own);
        double feed = own + here / rate;
        double elsewhere = second.value(species) + change.applyAsDouble(second) / rate;
        boolean fits = rate > 0 && feed > -1e-6 * own && NetworkState.agree(feed + own, elsewhere + own);
        return fits ? Optional.of(new Dilution(rate, feed > 1e-6 * own ? feed : 0)) : Optional.empty();
    }

    /** What some processes and parameters do to a species once others are left out, if that is a dilution. */
    Optional<Dilution> of(Collection<String> names, String species, Collection<String> gone) {
        return dilution(species, effect(names, species, gone));
    }

    /** Whether some processes and parameters change a species at all, once others are left out. */
    boolean change(Collection<String> names, String species, Collection<String> gone) {
        return effect(names, species, gone).applyAsDouble(first) != 0;
    }

    private ToDoubleFunction<NetworkState> effect(Collection<String> names, String species, Collection<String> gone) {
        List<String> both = Stream.concat(gone.stream(), names.stream()).toList();
        return state -> {
            NetworkState before = without(state, gone);
            NetworkState after = without(state, both);
            return network.changing(species).stream()
                    .filter(process -> !gone.contains(Parts.name(process)))
                    .mapToDouble(process -> before.change(process, species)
                            - (names.contains(Parts.name(process)) ? 0 : after.change(process, species)))
                    .sum();
        };
    }

    /** What is left of a process for a species, if that is a dilution. */
    Optional<Dilution> remainder(Process process, String species, Collection<String> gone) {
        return dilution(species, state -> without(state, gone).change(process, species));
    }

    private NetworkState without(NetworkState state, Collection<String> gone) {
        return state.with(
                gone.stream()
                        .filter(name -> !network.processes.containsKey(name))
                        .toList(),
                name -> 0);
    }

    /** The fastest term with the form of a flow, in a process that changes one species and has other terms too. */
    Optional<Term> termOf(Process process, Collection<String> gone) {
        List<String> changed = Network.changedBy(process);
        if (changed.size() != 1) {
            return Optional.empty();
        }
        return fastest(formulas.namesIn(process.getRate()).stream()
                .filter(name ->
                        removable.contains(name) && !network.processes.containsKey(name) && !gone.contains(name))
                .flatMap(name -> term(process, changed.getFirst(), name, gone).stream()));
    }

    private Optional<Term> term(Process process, String species, String name, Collection<String> gone) {
        List<String> both = Stream.concat(gone.stream(), Stream.of(name)).toList();
        ToDoubleFunction<NetworkState> rest = state -> without(state, both).change(process, species);
        if (rest.applyAsDouble(first) == 0) {
            return Optional.empty();
        }
        ToDoubleFunction<NetworkState> part =
                state -> without(state, gone).change(process, species) - rest.applyAsDouble(state);
        double here = part.applyAsDouble(first);
        return here > 0 && NetworkState.agree(here, part.applyAsDouble(second))
                ? Optional.of(new Term(name, 0))
                : dilution(species, part).map(effect -> new Term(name, effect.rate));
    }

    /** The first of those that are equally fast. A slower one, such as an exponent in kLa, takes only a share of the flow. */
    static Optional<Term> fastest(Stream<Term> terms) {
        return terms.reduce((a, b) -> b.rate > a.rate && !NetworkState.agree(a.rate, b.rate) ? b : a);
    }
}
