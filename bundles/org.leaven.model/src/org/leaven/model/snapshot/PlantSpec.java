package org.leaven.model.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The parts of a plant and the streams between them. Their numbers are the settings that {@link #OWNER} owns, each with
 * the name of its part in front of its id, as in tank5.kLa.
 */
public record PlantSpec(List<NodeSpec> nodes, List<ConnectionSpec> streams) {
    public static final String OWNER = "plant";

    /** No part or stream can have one of these names, since ids that start with them are metrics or optional series. */
    public static final Set<String> RESERVED =
            Set.of("time", "final", "min", "max", "supplied", "removed", "produced", "imbalance", "rate", "production");

    /** That of a design with one reactor. */
    public static final PlantSpec NONE = new PlantSpec(List.of(), List.of());

    /** The key of the plant's setting with an id. */
    public static String key(String id) {
        return OWNER + "." + id;
    }

    public List<UnitSpec> units() {
        return nodes.stream()
                .filter(UnitSpec.class::isInstance)
                .map(UnitSpec.class::cast)
                .toList();
    }

    /** The tables of its influents. */
    public List<TableSpec> tables() {
        return nodes.stream()
                .flatMap(node -> node instanceof NodeSpec.Inlet inlet && inlet.table() instanceof TableSpec table
                        ? Stream.of(table)
                        : Stream.<TableSpec>empty())
                .toList();
    }

    /** The table of which a drive is a column. */
    public Optional<TableSpec> tableOf(Drive drive) {
        return tables().stream()
                .filter(table -> table.place().equals(drive.place()))
                .findFirst();
    }

    public Optional<NodeSpec> findNode(String name) {
        return nodes.stream().filter(node -> node.name().equals(name)).findFirst();
    }

    public List<ConnectionSpec> into(NodeSpec node) {
        return streams.stream()
                .filter(stream -> stream.to().equals(node.name()))
                .toList();
    }

    public List<ConnectionSpec> outOf(NodeSpec node) {
        return streams.stream()
                .filter(stream -> stream.from().equals(node.name()))
                .toList();
    }

    /** What follows the name of a part or a stream in an id, as SO does in tank5.SO. */
    public Optional<String> localId(String id) {
        String first = id.substring(0, Math.max(0, id.indexOf('.')));
        return findNode(first).isPresent()
                        || streams.stream().anyMatch(stream -> stream.name().equals(first))
                ? Optional.of(id.substring(first.length() + 1))
                : Optional.empty();
    }

    /** For the key of a unit's setting, the key that it has in the unit's own design; any other key as it is. */
    public String localKey(String key) {
        return ownerOf(key).stream()
                .flatMap(unit -> unit.keys().entrySet().stream())
                .filter(entry -> entry.getValue().equals(key))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(key);
    }

    /** For the key of a unit's override, that of the shared setting which holds while it has no value. */
    public Optional<String> sharedKey(String key) {
        return ownerOf(key).stream()
                .flatMap(unit -> unit.shared().stream()
                        .filter(local -> key.equals(unit.keys().get(local))))
                .findFirst();
    }

    private Optional<UnitSpec> ownerOf(String key) {
        String[] names = key.split("\\.", 3);
        return names.length == 3 && names[0].equals(OWNER)
                ? findNode(names[1]).filter(UnitSpec.class::isInstance).map(UnitSpec.class::cast)
                : Optional.empty();
    }
}
