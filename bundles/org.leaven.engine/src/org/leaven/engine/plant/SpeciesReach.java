package org.leaven.engine.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.leaven.engine.equations.EquationBuilder;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.PortionSpec;
import org.leaven.model.snapshot.SpeciesSpec;
import org.leaven.model.snapshot.UnitSpec;

/** Finds the species that can get into each part of a plant, with streams or with transfers. */
final class SpeciesReach {
    private SpeciesReach() {}

    private record Link(String from, String to) {}

    /** By the name of each part. */
    static Map<String, Set<SpeciesSpec>> find(EquationBuilder builder) {
        PlantSpec plant = builder.design.plant();
        Map<String, Set<SpeciesSpec>> present = new HashMap<>();
        for (NodeSpec node : plant.nodes()) {
            present.put(
                    node.name(),
                    new HashSet<>(
                            switch (node) {
                                case UnitSpec unit ->
                                    builder.units.get(unit.name()).ports.carried();
                                case NodeSpec.Inlet influent ->
                                    builder.design.species().stream()
                                            .filter(species -> brings(builder, influent.key(species)))
                                            .toList();
                                default -> List.<SpeciesSpec>of();
                            }));
        }
        List<Link> links = new ArrayList<>();
        plant.streams().forEach(stream -> links.add(new Link(stream.from(), stream.to())));
        builder.design.events().stream()
                .flatMap(event -> event.portions().stream())
                .filter(PortionSpec.Move.class::isInstance)
                .map(PortionSpec.Move.class::cast)
                .forEach(move -> links.add(new Link(move.from(), move.to())));
        boolean grows = true;
        while (grows) {
            grows = false;
            for (Link link : links) {
                grows |= present.get(link.to).addAll(present.get(link.from));
            }
        }
        return present;
    }

    private static boolean brings(EquationBuilder builder, String key) {
        return builder.inputs.has(key)
                && (!builder.inputs.value(key).isConstant() || builder.initialSign(builder.inputs.value(key)) != 0);
    }
}
