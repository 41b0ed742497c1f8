package org.leaven.data.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.UnitSpec;

/** How the ids of a design fall into the parts of its plant. A design with one reactor has no parts. */
public final class PlantParts {
    private PlantParts() {}

    /** The part whose name stands in front of the id of a series, a metric or a setting. */
    public static Optional<NodeSpec> of(Snapshot design, String id) {
        int dot = id.indexOf('.');
        return dot < 0 ? Optional.empty() : design.plant().findNode(id.substring(0, dot));
    }

    /** The part that shows what a plant achieves: its first effluent, or else its last unit. */
    public static Optional<NodeSpec> last(Snapshot design) {
        return design.plant().nodes().stream()
                .filter(NodeSpec.Outlet.class::isInstance)
                .findFirst()
                .or(() -> design.plant().units().reversed().stream().findFirst());
    }

    /** Whether a series is the concentration of a species in the {@link #last} part, or in the one reactor. */
    public static boolean isLastSpecies(Snapshot design, String id) {
        return design.speciesOf(id).isPresent()
                && (!design.isPlant() || of(design, id).equals(last(design)));
    }

    /** The id of the reactor or, for a plant, such as: stirred-tank (tank1, tank2), settler (clarifier). */
    public static String reactors(Snapshot design) {
        Map<String, List<String>> units = design.plant().units().stream()
                .collect(Collectors.groupingBy(
                        unit -> unit.asRead().reactor(),
                        LinkedHashMap::new,
                        Collectors.mapping(UnitSpec::name, Collectors.toList())));
        return units.isEmpty()
                ? design.reactor()
                : units.entrySet().stream()
                        .map(one -> one.getKey() + " (" + String.join(", ", one.getValue()) + ")")
                        .collect(Collectors.joining(", "));
    }

    /** Such as: unit tank1 (stirred-tank). */
    public static String inWords(NodeSpec part) {
        return switch (part) {
            case UnitSpec unit -> "unit " + unit.name() + " (" + unit.asRead().reactor() + ")";
            case NodeSpec.Inlet inlet -> named("influent", part);
            case NodeSpec.Outlet outlet -> named("effluent", part);
            case NodeSpec.Separation separator -> named("separator", part);
            case NodeSpec.Junction junction -> named("junction", part);
        };
    }

    private static String named(String kind, NodeSpec part) {
        return part.name().equals(kind) ? kind : kind + " " + part.name();
    }
}
