package org.leaven.data.flowsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.leaven.engine.Catalog;
import org.leaven.model.Design;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Node;
import org.leaven.model.Operation;
import org.leaven.model.PlantStream;
import org.leaven.model.PlantUnit;
import org.leaven.model.Transfer;
import org.leaven.model.io.Elements;
import org.leaven.model.names.Parts;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.NodeSpec;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.PortionSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.UnitSpec;

/** What a flowsheet shows of a plant, which need not be valid. Parts and streams are known by their paths in the file. */
public record PlantGraph(List<Vertex> vertices, List<Edge> edges) {
    private static final int LONGEST_NAME = 32;
    private static final int FARTHEST = 100_000;

    /**
     * A part, or what a stream names in vain; that has the path of the stream's attribute.
     *
     * @param position of its top left corner; empty if it is laid out automatically
     */
    public record Vertex(String path, String name, Symbol symbol, List<String> outlets, Optional<Position> position) {
        String caption() {
            return shortened(name);
        }

        Bounds size() {
            return symbol.size(caption());
        }
    }

    /**
     * A stream between the vertices with two indices.
     *
     * @param id of the series of its flow
     * @param name empty if it has none
     */
    public record Edge(String path, String id, String name, int from, String outlet, int to) {
        /** Whether it stands for the transfer of an event, which has no flow. */
        public boolean isTransfer() {
            return id.isEmpty();
        }
    }

    static String shortened(String name) {
        return name.codePointCount(0, name.length()) > LONGEST_NAME
                ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 3)) + "..."
                : name;
    }

    public static PlantGraph of(Design design) {
        List<Vertex> vertices = new ArrayList<>();
        design.getNodes().forEach(node -> vertices.add(vertex(node, design)));
        List<Edge> edges = new ArrayList<>();
        for (PlantStream stream : design.getStreams()) {
            String path = Elements.path(stream);
            String name = Parts.name(stream);
            String[] from = Parts.text(stream, "from").split("\\.", 2);
            String to = Parts.text(stream, "to");
            edges.add(new Edge(
                    path,
                    name.isEmpty() ? ConnectionSpec.defaultName(Parts.text(stream, "from"), to) : name,
                    name,
                    indexOf(from[0], path + "@from", vertices),
                    from.length > 1 ? from[1] : "",
                    indexOf(to, path + "@to", vertices)));
        }
        Parts.within(design)
                .filter(part -> part instanceof Transfer && part.eContainer().eContainer() instanceof Operation)
                .forEach(one -> transfer(
                                Elements.path(one),
                                Parts.name(one.eContainer()),
                                Parts.text(one, "from"),
                                Parts.text(one, "to"),
                                vertices)
                        .ifPresent(edges::add));
        return new PlantGraph(List.copyOf(vertices), List.copyOf(edges));
    }

    /** A snapshot keeps no positions, so all parts are laid out automatically. */
    public static PlantGraph of(Snapshot design, Catalog catalog) {
        PlantSpec plant = design.plant();
        List<Vertex> vertices = new ArrayList<>();
        for (NodeSpec node : plant.nodes()) {
            Symbol symbol = switch (node) {
                case UnitSpec unit ->
                    catalog.find(unit.asRead().reactor()).map(Symbol::of).orElse(Symbol.VESSEL);
                case NodeSpec.Inlet any -> Symbol.INFLUENT;
                case NodeSpec.Outlet any -> Symbol.EFFLUENT;
                case NodeSpec.Separation any -> Symbol.SEPARATOR;
                case NodeSpec.Junction any -> plant.outOf(node).size() > 1 ? Symbol.SPLITTER : Symbol.MIXER;
            };
            vertices.add(new Vertex(node.place().path(), node.name(), symbol, node.outlets(), Optional.empty()));
        }
        List<Edge> edges = plant.streams().stream()
                .map(one -> new Edge(
                        one.place().path(),
                        one.name(),
                        one.isNamed() ? one.name() : "",
                        indexOf(one.from(), "", vertices),
                        one.outlet(),
                        indexOf(one.to(), "", vertices)))
                .toList();
        Stream<Edge> transfers = design.events().stream()
                .flatMap(event -> event.portions().stream()
                        .filter(PortionSpec.Move.class::isInstance)
                        .map(PortionSpec.Move.class::cast)
                        .flatMap(move ->
                                transfer(move.formula().place().path(), event.name(), move.from(), move.to(), vertices)
                                        .stream()));
        return new PlantGraph(
                List.copyOf(vertices), Stream.concat(edges.stream(), transfers).toList());
    }

    /** Empty unless it joins two parts. */
    private static Optional<Edge> transfer(String path, String event, String from, String to, List<Vertex> vertices) {
        List<String> names = vertices.stream().map(Vertex::name).toList();
        return names.contains(from) && names.contains(to) && !from.equals(to)
                ? Optional.of(new Edge(path, "", "transfer " + event, names.indexOf(from), "", names.indexOf(to)))
                : Optional.empty();
    }

    private static Vertex vertex(Node node, Design design) {
        EClass type = node instanceof PlantUnit unit && unit.getReactor() != null
                ? unit.getReactor().eClass()
                : node.eClass();
        String name = Parts.name(node);
        // Without its bundle, only the streams tell which outlets a reactor has.
        List<String> outlets = type != LeavenPackage.Literals.REACTOR
                ? NodeSpec.outletsOf(type)
                : design.getStreams().stream()
                        .map(stream -> Parts.text(stream, "from"))
                        .filter(from -> from.startsWith(name + "."))
                        .map(from -> from.substring(name.length() + 1))
                        .distinct()
                        .toList();
        return new Vertex(
                Elements.path(node),
                name,
                Symbol.of(type),
                outlets,
                coordinate(node, "x").flatMap(x -> coordinate(node, "y").map(y -> Position.snapped(x, y))));
    }

    private static Optional<Integer> coordinate(Node node, String attribute) {
        return Optional.of(Parts.text(node, attribute))
                .filter(text -> text.matches("[-+]?[0-9]{1,6}"))
                .map(Integer::valueOf)
                .filter(value -> Math.abs(value) <= FARTHEST);
    }

    /** Adds a vertex for an end that names no part. */
    private static int indexOf(String name, String path, List<Vertex> vertices) {
        for (int i = 0; i < vertices.size(); i++) {
            if (vertices.get(i).name.equals(name)) {
                return i;
            }
        }
        vertices.add(new Vertex(path, name + "?", Symbol.MISSING, List.of(), Optional.empty()));
        return vertices.size() - 1;
    }

    /** This graph with its vertices at some corners. */
    public PlantGraph at(List<Position> corners) {
        return new PlantGraph(
                IntStream.range(0, vertices.size())
                        .mapToObj(i -> {
                            Vertex old = vertices.get(i);
                            return new Vertex(old.path, old.name, old.symbol, old.outlets, Optional.of(corners.get(i)));
                        })
                        .toList(),
                edges);
    }
}
