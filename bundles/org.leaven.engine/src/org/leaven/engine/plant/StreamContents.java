package org.leaven.engine.plant;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.UnitPorts;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.UnitSpec;

/** The concentrations in a plant's streams, once all units are stated. Parts that hold no liquid pass on at once what enters them. */
final class StreamContents {
    private final EquationBuilder builder;
    private final PlantSpec plant;
    private final PlantFlows flows;
    private final Map<List<Object>, Value> known = new HashMap<>();
    private final Set<List<Object>> resolving = new HashSet<>();

    StreamContents(EquationBuilder builder, PlantFlows flows) {
        this.builder = builder;
        this.flows = flows;
        plant = builder.design.plant();
    }

    /** The amount per time that some streams carry. */
    Value load(List<ConnectionSpec> streams, SpeciesSpec species) {
        return streams.stream()
                .map(stream -> remembered(
                        List.of("load", stream, species), () -> flows.of(stream).times(concentration(stream, species))))
                .reduce(Value.ZERO, Value::plus);
    }

    private Value remembered(List<Object> key, Supplier<Value> make) {
        if (!known.containsKey(key)) {
            known.put(key, make.get());
        }
        return Objects.requireNonNull(known.get(key));
    }

    Value concentration(ConnectionSpec stream, SpeciesSpec species) {
        return remembered(List.of(stream, species), () -> {
            Value value = switch (plant.findNode(stream.from()).orElseThrow()) {
                case UnitSpec unit -> leaving(unit, stream, species);
                case NodeSpec.Separation separator -> separated(separator, stream.outlet(), species);
                case NodeSpec other -> entering(other, species);
            };
            return new Value(value.expression(), species.unit().dimension(), 1);
        });
    }

    /** The concentration in an influent, or in the mixture of the streams into any other part. While none flows, each counts alike. */
    Value entering(NodeSpec node, SpeciesSpec species) {
        if (node instanceof NodeSpec.Inlet influent) {
            return builder.inputs.has(influent.key(species))
                    ? builder.inputs.value(influent.key(species))
                    : Value.of(species.unit().dimension(), 0);
        }
        List<Object> key = List.of(node.name(), species);
        return remembered(key, () -> {
            if (!resolving.add(key)) {
                throw new ProblemException(
                        node.place(),
                        "What leaves '" + node.name()
                                + "' comes back to it at once, since nothing in that loop holds it up.",
                        "Lead the loop through a tank.");
            }
            List<ConnectionSpec> streams = plant.into(node);
            Value sum = streams.stream()
                    .map(stream -> concentration(stream, species))
                    .reduce(Value::plus)
                    .orElse(Value.of(species.unit().dimension(), 0));
            return streams.size() < 2
                    ? sum
                    : builder.with("load", load(streams, species))
                            .with("flow", flows.of(streams))
                            .with("mean", sum.over(Value.of(streams.size())))
                            .formula("if(flow > 0, load / flow, mean)");
        });
    }

    private Value leaving(UnitSpec unit, ConnectionSpec stream, SpeciesSpec species) {
        UnitPorts ports = builder.units.get(unit.name()).ports;
        Value value = ports.concentration(stream.outlet(), !flows.isGiven(stream), species);
        // An outlet that follows the inlet at once can close a loop too.
        ports.inletsRead().stream()
                .filter(one ->
                        value.expression().symbols().contains(ports.inlet(one).expression()))
                .forEach(one -> entering(unit, one));
        return value;
    }

    /** c_clear = (1 - retention) c, and the concentrate has the rest: c (1 + retention Q_clear / Q_concentrate). */
    private Value separated(NodeSpec.Separation separator, String outlet, SpeciesSpec species) {
        String key = separator.retentions().get(species.id());
        Value inlet = entering(separator, species);
        if (key == null) {
            return inlet;
        }
        Scope scope = builder.with("c", inlet)
                .with("retention", builder.inputs.value(key))
                .with("clear", flowAt(separator, NodeSpec.Separation.CLEAR))
                .with("thick", flowAt(separator, NodeSpec.Separation.CONCENTRATE));
        if (outlet.equals(NodeSpec.Separation.CLEAR)) {
            return scope.formula("(1 - retention) * c");
        }
        builder.declared.failWhen(
                scope.formula("thick <= 1e-9 * clear and retention * clear > 0"),
                separator.place(),
                "'" + separator.name() + "' holds something back, but no concentrate flows to take that away.",
                "Give the concentrate a flow or a share, and keep that above zero.");
        return scope.formula("c * if(thick > 0, 1 + retention * clear / thick, 1)");
    }

    Value flowAt(NodeSpec node, String outlet) {
        return flows.of(at(node, outlet));
    }

    List<ConnectionSpec> at(NodeSpec node, String outlet) {
        return plant.outOf(node).stream()
                .filter(stream -> stream.outlet().equals(outlet))
                .toList();
    }
}
