package org.leaven.engine.organism;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Concentration;
import org.leaven.model.Definition;
import org.leaven.model.Parameter;
import org.leaven.model.Process;
import org.leaven.model.snapshot.CompartmentSpec;

/**
 * The values of a network's names in one state, in SI units. What a rate depends on, and how, is found by comparing such
 * states, since one law can be written in many ways.
 */
final class NetworkState {
    private final Network network;
    private final Map<String, Double> given;
    private final Map<String, Double> known;

    /** @param given values in place of those at the start */
    NetworkState(Network network, Map<String, Double> given) {
        this.network = network;
        this.given = given;
        known = new HashMap<>(given);
    }

    /** A state near the start in which no variable is zero. Each seed gives another, with compartments of the same size. */
    static NetworkState sample(Network network, int seed) {
        NetworkState start = new NetworkState(network, Map.of());
        Random random = new Random(seed);
        Map<String, Double> values = new HashMap<>();
        for (String name : network.species.keySet()) {
            double value = start.value(name);
            double usual = value != 0 ? value : network.unit(name).toSi(0.1);
            values.put(name, network.isVariable(name) ? usual * (0.8 + 0.2 * random.nextDouble()) : value);
        }
        network.compartments().forEach(name -> values.put(name, start.value(name)));
        return new NetworkState(network, values);
    }

    NetworkState with(Collection<String> names, ToDoubleFunction<String> value) {
        Map<String, Double> values = new HashMap<>(given);
        names.forEach(name -> values.put(name, value.applyAsDouble(name)));
        return new NetworkState(network, values);
    }

    NetworkState scaled(Collection<String> names, double factor) {
        return with(names, name -> factor * value(name));
    }

    double value(String name) {
        Double value = known.get(name);
        if (value == null) {
            value = find(name);
            known.put(name, value);
        }
        return value;
    }

    private double find(String name) {
        if (name.endsWith(CompartmentSpec.AMOUNT)) {
            String species = name.substring(0, name.length() - CompartmentSpec.AMOUNT.length());
            return value(species) * size(species);
        } else if (network.parameters.get(name) instanceof Parameter parameter) {
            return Quantity.parse(parameter.getValue()).si();
        } else if (network.definitions.get(name) instanceof Definition definition) {
            return of(definition.getFormula());
        } else if (network.starts.get(name) instanceof Concentration start) {
            return start.getInitial() != null
                    ? Quantity.parse(start.getInitial()).si()
                    : of(Objects.requireNonNullElse(start.getInitialFormula(), "0"));
        }
        return name.equals("temperature") ? Quantity.parse("30 degC").si() : 0;
    }

    double of(String formula) {
        return network.expression(formula).evaluate(symbol -> value(symbol.name()));
    }

    private double size(String species) {
        String compartment = network.compartmentOf(species);
        return compartment.isEmpty() ? 1 : value(compartment);
    }

    /** How fast a process changes the concentration of a species. */
    double change(Process process, String species) {
        return of(Network.coefficient(process, species)) * of(process.getRate()) / size(species);
    }

    /** How fast all processes do. */
    double change(String species) {
        return network.changing(species).stream()
                .mapToDouble(process -> change(process, species))
                .sum();
    }

    /** Whether two numbers differ by no more than rounding. */
    static boolean agree(double a, double b) {
        return Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b)) && Double.isFinite(a - b);
    }
}
