package org.leaven.model.snapshot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.leaven.formula.Spelling;
import org.leaven.model.Effluent;
import org.leaven.model.Influent;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Node;
import org.leaven.model.PlantStream;
import org.leaven.model.PlantUnit;
import org.leaven.model.check.Place;
import org.leaven.model.io.Elements;

/** Checks the streams of a plant, and that no port is left open. */
final class ConnectionReading {
    private final Reading reading;
    private final Function<EObject, Optional<String>> names;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<String, ConnectionSpec> streams = new LinkedHashMap<>();

    /** @param names claims the name of a stream */
    ConnectionReading(Reading reading, List<Node> parts, Function<EObject, Optional<String>> names) {
        this.reading = reading;
        this.names = names;
        parts.forEach(
                node -> nodes.putIfAbsent(Objects.toString(node.getName(), "").strip(), node));
    }

    List<ConnectionSpec> read(List<PlantStream> elements) {
        elements.forEach(this::read);
        // A misspelt end leaves a port open too, which needs no second message.
        if (streams.size() == elements.size()) {
            nodes.forEach(this::checkPorts);
        }
        return List.copyOf(streams.values());
    }

    private void read(PlantStream stream) {
        String source = reading.text(stream, "from").orElse("");
        String[] from = source.split("\\.", 2);
        String to = reading.text(stream, "to").orElse("");
        Optional<String> outlet =
                node(stream, "from", from[0]).flatMap(node -> outlet(stream, node, from.length > 1 ? from[1] : ""));
        Optional<Node> target = node(stream, "to", to);
        Optional<String> name =
                stream.getName() != null ? names.apply(stream) : Optional.of(ConnectionSpec.defaultName(source, to));
        Place place = reading.file.place(stream);
        if (outlet.isEmpty() || target.isEmpty() || name.isEmpty()) {
            return;
        } else if (reading.settings.values().stream()
                .anyMatch(setting -> setting.id().equals(name.get()))) {
            reading.report(
                    place,
                    "The design has a parameter or a stream '" + name.get() + "' already.",
                    "Give this stream another name.");
            return;
        } else if (from[0].equals(to)) {
            reading.report(
                    place, "The stream goes from '" + to + "' to itself.", "Let it pass another unit, or remove it.");
        } else if (stream.getFlow() != null && stream.getShare() != null) {
            reading.report(place, "The stream has both a flow and a share.", "Keep one.");
        }
        streams.put(
                name.get(), new ConnectionSpec(name.get(), stream.getName() != null, from[0], outlet.get(), to, place));
        String ends = source + " to " + to;
        reading.add(
                PlantSpec.OWNER,
                reading.declaration(LeavenPackage.Literals.PLANT_STREAM__FLOW).inPart(name.get(), ends),
                stream,
                "flow");
        if (stream.getShare() != null) {
            reading.add(
                    PlantSpec.OWNER,
                    reading.declaration(LeavenPackage.Literals.PLANT_STREAM__SHARE)
                            .inPart(name.get() + ".share", ends),
                    stream,
                    "share");
        }
    }

    private Optional<Node> node(PlantStream stream, String end, String name) {
        Place place = reading.file.place(stream, end);
        Node node = nodes.get(name);
        if (node == null) {
            reading.report(
                    place,
                    "The plant has no unit or other part " + Spelling.quote(name) + ".",
                    nodes.isEmpty()
                            ? "Streams join the units of a plant. Put the reactor into a <unit>, or remove the stream."
                            : Spelling.remedy(name, nodes.keySet()));
        } else if (end.equals("from") ? node instanceof Effluent : node instanceof Influent) {
            reading.report(
                    place,
                    "A stream cannot go " + end + " the " + Elements.name(node.eClass()) + " '" + name + "'.",
                    "Swap its ends, or name a unit or a mixer.");
            return Optional.empty();
        }
        return Optional.ofNullable(node);
    }

    private static List<String> outlets(Node node) {
        return NodeSpec.outletsOf(
                node instanceof PlantUnit unit && unit.getReactor() != null
                        ? unit.getReactor().eClass()
                        : node.eClass());
    }

    private Optional<String> outlet(PlantStream stream, Node node, String typed) {
        List<String> outlets = outlets(node);
        boolean unknown = node instanceof PlantUnit unit
                && (unit.getReactor() == null || unit.getReactor().eClass() == LeavenPackage.Literals.REACTOR);
        if (unknown || (outlets.isEmpty() ? typed.isEmpty() : outlets.contains(typed))) {
            return Optional.of(typed);
        }
        String name = node.getName().strip();
        reading.report(
                reading.file.place(stream, "from"),
                typed.isEmpty()
                        ? "'" + name + "' has several outlets."
                        : "'" + name + "' has no outlet " + Spelling.quote(typed) + ".",
                outlets.isEmpty()
                        ? "Name it alone."
                        : Spelling.remedy(
                                "",
                                outlets.stream().map(one -> name + "." + one).toList()));
        return Optional.empty();
    }

    /** Whether a unit without named outlets needs streams depends on its reactor, so the engine checks those. */
    private void checkPorts(String name, Node node) {
        Place place = reading.file.place(node);
        List<String> outlets = outlets(node);
        if (node instanceof PlantUnit && outlets.isEmpty()) {
            return;
        } else if (!(node instanceof Influent)
                && streams.values().stream().noneMatch(stream -> stream.to().equals(name))) {
            reading.report(place, "The inlet of '" + name + "' is open.", "Lead a stream to it, or remove it.");
        }
        for (String outlet : node instanceof Effluent ? List.<String>of() : outlets.isEmpty() ? List.of("") : outlets) {
            if (streams.values().stream()
                    .noneMatch(stream ->
                            stream.from().equals(name) && stream.outlet().equals(outlet))) {
                reading.report(
                        place,
                        "The outlet " + (outlet.isEmpty() ? "of '" + name : "'" + name + "." + outlet) + "' is open.",
                        "Lead a stream from it to a unit or an effluent.");
            }
        }
    }
}
