package org.leaven.data.flowsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the parts and streams of a plant are.
 *
 * @param boxes one for each vertex
 * @param routes the corners of each edge
 */
public record Flowsheet(PlantGraph graph, List<Bounds> boxes, List<List<Position>> routes) {
    /**
     * Where streams leave a part.
     *
     * @param name empty if it is the part's only one
     */
    public record Outlet(PlantGraph.Vertex vertex, String name, Position at) {
        /** As a stream names it. */
        public String id() {
            return vertex.name() + (name.isEmpty() ? "" : "." + name);
        }
    }

    public static Flowsheet of(PlantGraph graph) {
        List<Bounds> boxes = AutomaticLayout.of(graph);
        return new Flowsheet(graph, List.copyOf(boxes), StreamRouter.routes(graph, boxes));
    }

    /** This flowsheet with one vertex elsewhere, or as near to that as there is room. */
    public Flowsheet moved(int vertex, Position wanted) {
        Position corner = freeCorner(boxes.get(vertex).at(wanted), vertex);
        return of(graph.at(IntStream.range(0, boxes.size())
                .mapToObj(i -> i == vertex ? corner : boxes.get(i).corner())
                .toList()));
    }

    /**
     * The nearest corner at which a box leaves room for streams between it and the parts.
     *
     * @param vertex the index of the part that it is for, or -1
     */
    public Position freeCorner(Bounds wanted, int vertex) {
        return IntStream.iterate(0, length -> length + Position.GRID)
                .boxed()
                .flatMap(length -> Stream.of(Direction.values()).map(way -> way.from(wanted.corner(), length)))
                .filter(corner -> IntStream.range(0, boxes.size())
                        .noneMatch(i -> i != vertex
                                && boxes.get(i).intersects(wanted.at(corner).grown(2 * Position.GRID))))
                .findFirst()
                .orElseThrow();
    }

    public List<Outlet> outlets() {
        List<Outlet> outlets = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            PlantGraph.Vertex vertex = graph.vertices().get(i);
            boolean none = vertex.symbol() == Symbol.EFFLUENT || vertex.symbol() == Symbol.MISSING;
            List<String> names = none ? List.of() : vertex.outlets().isEmpty() ? List.of("") : vertex.outlets();
            for (int k = 0; k < names.size(); k++) {
                outlets.add(new Outlet(vertex, names.get(k), StreamRouter.outlet(boxes.get(i), k)));
            }
        }
        return outlets;
    }

    /** The straight pieces of an edge. */
    public List<Bounds> segments(int edge) {
        List<Position> route = routes.get(edge);
        return IntStream.range(1, route.size())
                .mapToObj(i -> Bounds.between(route.get(i - 1), route.get(i)))
                .toList();
    }

    /** The index of the topmost vertex at a point. */
    public Optional<Integer> vertexAt(Position point) {
        return IntStream.range(0, boxes.size())
                .boxed()
                .filter(i -> boxes.get(i).contains(point))
                .max(Comparator.naturalOrder());
    }
}
