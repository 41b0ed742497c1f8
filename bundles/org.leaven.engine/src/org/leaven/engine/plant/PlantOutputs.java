package org.leaven.engine.plant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.leaven.engine.equations.Balance;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.engine.equations.StreamSeries;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Unit;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.UnitSpec;

/** What a plant reports beside its units: the series of its streams and other parts, and the balances of the whole. */
final class PlantOutputs {
    private PlantOutputs() {}

    static void declare(EquationBuilder builder, PlantFlows flows, StreamContents contents) {
        PlantSpec plant = builder.design.plant();
        StreamSeries series = new StreamSeries(builder);
        Unit unit = flows.unit();
        for (NodeSpec node : plant.nodes()) {
            Value flow = flows.of(node instanceof NodeSpec.Inlet ? plant.outOf(node) : plant.into(node));
            if (node instanceof UnitSpec) {
                series.add(node.name() + ".inflow", "Inflow (" + node.name() + ")", unit, false, () -> flow);
            } else {
                boolean isEffluent = node instanceof NodeSpec.Outlet;
                if (isEffluent && plant.into(node).size() > 1) {
                    builder.declared.warnWhen(
                            Value.apply(Operator.AT_MOST, flow, Value.ZERO),
                            "Nothing flows into '" + node.name()
                                    + "', so its concentrations are only the plain means of those that its streams would bring.");
                }
                series.add(node.name() + ".flow", "Flow (" + node.name() + ")", unit, isEffluent, () -> flow);
                series.addContents(
                        node.name(),
                        source(builder, plant.into(node)),
                        isEffluent,
                        species -> contents.entering(node, species));
            }
        }
        for (ConnectionSpec stream : plant.streams()) {
            Setting given = builder.design.settings().get(stream.flowKey());
            series.add(
                    stream.name(),
                    given.declaration().label(),
                    given.isSet() ? given.unit() : unit,
                    stream.isNamed(),
                    () -> flows.of(stream));
            series.addContents(
                    stream.name(),
                    source(builder, List.of(stream)),
                    false,
                    species -> contents.concentration(stream, species));
        }
        builder.design.species().forEach(species -> addBalance(builder, contents, species));
        List<Value> volumes = new ArrayList<>();
        for (EquationBuilder one : builder.units.values()) {
            if (one.declared.totalVolume instanceof Value volume) {
                volumes.add(volume);
            }
        }
        if (volumes.size() == builder.units.size()) {
            Value total = volumes.stream().reduce(Value.ZERO, Value::plus);
            builder.declared.totalVolume(total);
            builder.declared.metric("totalVolume", "Volume of all units", "m3", total);
        }
    }

    /** The one unit that all liquid in some streams has come from last; the whole plant if there is no such unit. */
    private static EquationBuilder source(EquationBuilder builder, List<ConnectionSpec> streams) {
        PlantSpec plant = builder.design.plant();
        Set<EquationBuilder> sources = new HashSet<>();
        Set<String> seen = new HashSet<>();
        Deque<ConnectionSpec> open = new ArrayDeque<>(streams);
        while (!open.isEmpty()) {
            NodeSpec node = plant.findNode(open.pop().from()).orElseThrow();
            if (node instanceof UnitSpec || node instanceof NodeSpec.Inlet) {
                sources.add(builder.units.getOrDefault(node.name(), builder));
            } else if (seen.add(node.name())) {
                open.addAll(plant.into(node));
            }
        }
        return sources.size() == 1 ? sources.iterator().next() : builder;
    }

    private static void addBalance(EquationBuilder builder, StreamContents contents, SpeciesSpec species) {
        PlantSpec plant = builder.design.plant();
        List<Balance> units = builder.units.keySet().stream()
                .flatMap(name -> Stream.ofNullable(builder.balances.get(name + "." + species.id())))
                .toList();
        if (units.isEmpty()) {
            return;
        }
        Balance whole = Balance.ofPlant(species.id(), units);
        for (NodeSpec node : plant.nodes()) {
            if (node instanceof NodeSpec.Inlet) {
                whole.addEnd(node.name(), Balance.Heading.SUPPLIED, contents.load(plant.outOf(node), species));
            } else if (node instanceof NodeSpec.Outlet) {
                whole.addEnd(node.name(), Balance.Heading.REMOVED, contents.load(plant.into(node), species));
            }
        }
        builder.balances.put(species.id(), whole);
    }
}
