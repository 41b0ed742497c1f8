package org.leaven.model.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.Definition;
import org.leaven.model.Effluent;
import org.leaven.model.Influent;
import org.leaven.model.Node;
import org.leaven.model.PlantStream;
import org.leaven.model.PlantUnit;
import org.leaven.model.Separator;
import org.leaven.model.Species;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.PlantSpec;

/** Turns the ids that a design with one reactor would have into those of a plant, and adds those of its parts and streams. */
final class PlantIds {
    /** The role of the id of a stream's flow, which is the stream's name. */
    static final String FLOW = "flow";

    /** The first words of the metrics of balances, after which a part's name stands, as in supplied.tank.glucose. */
    static final List<String> BALANCES = List.of("supplied", "removed", "produced", "imbalance");

    private static final Pattern OF_WHOLE =
            Pattern.compile("time|solver\\..*|operation\\.(duration|downtime|product|start)");

    private final Names names;
    private final Ids ids;
    private final List<Id> shared = new ArrayList<>();
    private final Map<Node, List<Id>> own = new HashMap<>();
    private final Map<Species, String> species = new LinkedHashMap<>();

    /** The species and the definitions, by the words that follow the name of a stream in their ids. */
    private final Map<EObject, String> contents = new LinkedHashMap<>();

    PlantIds(Names names, Ids ids) {
        this.names = names;
        this.ids = ids;
        for (Id id : ids.all) {
            id.parts().stream()
                    .flatMap(part -> Parts.node(part).stream())
                    .findFirst()
                    .map(node -> own.computeIfAbsent(node, any -> new ArrayList<>()))
                    .orElse(shared)
                    .add(id);
            if (id.sort() == Referent.SPECIES) {
                species.put((Species) id.parts().getFirst(), id.text());
            }
        }
        contents.putAll(species);
        List<Definition> definitions = names.named(Definition.class);
        Set<String> taken = new HashSet<>(names.repeated(definitions));
        taken.addAll(species.values());
        taken.add(FLOW);
        definitions.forEach(one -> contents.put(
                one, (taken.contains(names.of(one)) ? names.of(one.eContainer()) + "." : "") + names.of(one)));
    }

    void addAll() {
        ids.all.clear();
        // A concentration or a rate is that of some unit or stream.
        shared.stream()
                .filter(id -> id.sort() != Referent.SERIES || id.parts().isEmpty())
                .forEach(ids.all::add);
        ids.add(Referent.OWNER, PlantSpec.OWNER, PlantSpec.OWNER);
        names.named(Node.class).forEach(this::addNode);
        names.all(PlantStream.class).forEach(this::addStream);
    }

    private void addNode(Node node) {
        String name = names.of(node);
        ids.add(Referent.NODE, "", name, node);
        ids.add(Referent.OWNER, "", name, node);
        NodeSpec.outletsOf(
                        node instanceof PlantUnit unit && unit.getReactor() != null
                                ? unit.getReactor().eClass()
                                : node.eClass())
                .forEach(outlet -> ids.add(Referent.OUTLET, outlet, name + "." + outlet, node));
        if (node instanceof PlantUnit unit) {
            addUnit(unit, name);
            return;
        }
        ids.add(Referent.SERIES, FLOW, name + ".flow", node);
        addContents(node, name);
        if (node instanceof Influent) {
            ids.addSetting(PlantSpec.OWNER, "inflow", name + ".flow", node);
            species.forEach((one, id) -> ids.addSetting(PlantSpec.OWNER, "content", name + "." + id, one, node));
            addBalance("supplied", node);
        } else if (node instanceof Effluent) {
            addBalance("removed", node);
        } else if (node instanceof Separator separator) {
            ids.addSetting(PlantSpec.OWNER, "retention", name + ".retention", node);
            separator.getRetained().stream()
                    .filter(names::remains)
                    .forEach(retained -> Parts.speciesOf(retained, List.copyOf(species.keySet()))
                            .forEach(one -> ids.addSetting(
                                    PlantSpec.OWNER,
                                    "retention",
                                    name + ".retention" + Names.capitalized(Objects.requireNonNull(species.get(one))),
                                    one,
                                    retained,
                                    node)));
        }
    }

    private void addContents(EObject part, String name) {
        contents.forEach((one, id) -> ids.add(Referent.SERIES, "content", name + "." + id, one, part));
    }

    private void addBalance(String word, Node node) {
        species.forEach((one, id) -> ids.add(Referent.METRIC, word, word + "." + names.of(node) + "." + id, one, node));
    }

    /** A unit has the ids of a design of its own, each with the unit's name in it. */
    private void addUnit(PlantUnit unit, String name) {
        List<Id> local = Stream.concat(
                        own.getOrDefault(unit, List.of()).stream(),
                        shared.stream().filter(id -> isInEachUnit(id)))
                .toList();
        Map<String, Set<String>> keys = local.stream()
                .filter(id -> id.sort() == Referent.PARAMETER)
                .collect(Collectors.groupingBy(Id::text, Collectors.mapping(Id::key, Collectors.toSet())));
        for (Id id : local) {
            EObject[] parts =
                    Stream.concat(id.parts().stream(), Stream.of(unit)).toArray(EObject[]::new);
            if (id.sort() == Referent.PARAMETER) {
                boolean ambiguous = keys.getOrDefault(id.text(), Set.of()).size() > 1;
                ids.addSetting(PlantSpec.OWNER, id.role(), name + "." + (ambiguous ? id.key() : id.text()), parts);
            } else {
                int at = id.sort() == Referent.METRIC ? id.text().indexOf('.') + 1 : 0;
                ids.add(
                        id.sort(),
                        id.role(),
                        id.text().substring(0, at) + name + "." + id.text().substring(at),
                        parts);
            }
        }
        ids.add(Referent.SERIES, "inflow", name + ".inflow", unit);
        addBalance("imbalance", unit);
    }

    private static boolean isInEachUnit(Id id) {
        return id.sort() != Referent.LOCAL
                && id.sort() != Referent.OWNER
                && !OF_WHOLE.matcher(id.key()).matches();
    }

    private void addStream(PlantStream stream) {
        String name = names.of(stream).isEmpty()
                ? ConnectionSpec.defaultName(end(stream, "from"), end(stream, "to"))
                : names.of(stream);
        ids.add(Referent.OWNER, "", name, stream);
        ids.addSetting(PlantSpec.OWNER, FLOW, name, stream);
        if (stream.getShare() != null) {
            ids.addSetting(PlantSpec.OWNER, "share", name + ".share", stream);
        }
        ids.add(Referent.SERIES, "", name, stream);
        addContents(stream, name);
    }

    /** An end as it will be written, since the part there may itself be changing. */
    private String end(PlantStream stream, String attribute) {
        String typed = Parts.text(stream, attribute);
        return Parts.end(stream, attribute)
                .map(node -> names.of(node) + typed.substring(Parts.name(node).length()))
                .orElse(typed);
    }
}
