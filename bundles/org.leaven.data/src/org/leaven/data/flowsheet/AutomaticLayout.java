package org.leaven.data.flowsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.leaven.data.flowsheet.PlantGraph.Edge;
import org.leaven.data.flowsheet.PlantGraph.Vertex;

/** Places parts from left to right, with ELK's layered algorithm. Recycles take no part in that: they go around afterwards. */
final class AutomaticLayout {
    /** Room for the label of a flow. */
    private static final double BETWEEN_LAYERS = 80;

    private static final double WITHIN_LAYER = 60;
    private static final int CLEARANCE = 30;

    private AutomaticLayout() {}

    /** The box of each vertex. One that has a position keeps it, and the others give way. */
    static List<Bounds> of(PlantGraph graph) {
        List<Vertex> vertices = graph.vertices();
        List<Bounds> taken = new ArrayList<>();
        vertices.forEach(vertex -> vertex.position().map(vertex.size()::at).ifPresent(taken::add));
        if (taken.size() == vertices.size()) {
            return taken;
        }
        List<ElkNode> nodes = layered(graph);
        List<Bounds> boxes = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Vertex vertex = vertices.get(i);
            Bounds box = vertex.size()
                    .at(vertex.position()
                            .orElse(Position.snapped(
                                    nodes.get(i).getX(), nodes.get(i).getY())));
            while (vertex.position().isEmpty() && taken.stream().anyMatch(box.grown(CLEARANCE)::intersects)) {
                box = box.at(box.corner().plus(0, CLEARANCE));
            }
            taken.add(box);
            boxes.add(box);
        }
        return boxes;
    }

    /** ELK sets up its global tables without a lock. */
    private static synchronized List<ElkNode> layered(PlantGraph graph) {
        // This teaches ELK to copy the defaults of its options.
        LayoutMetaDataService.getInstance();
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, org.eclipse.elk.core.options.Direction.RIGHT);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, BETWEEN_LAYERS);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, WITHIN_LAYER);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, WITHIN_LAYER / 2);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, WITHIN_LAYER);
        root.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.LEFTUP);
        root.setProperty(LayeredOptions.ASPECT_RATIO, 4.0);
        List<ElkNode> nodes =
                graph.vertices().stream().map(vertex -> node(root, vertex)).toList();
        Set<Edge> recycles = recycles(graph);
        for (Edge edge : graph.edges()) {
            if (!recycles.contains(edge)) {
                boolean below = graph.vertices().get(edge.from()).outlets().indexOf(edge.outlet()) == 1;
                ElkGraphUtil.createSimpleEdge(
                        nodes.get(edge.from()).getPorts().get(below ? 2 : 1),
                        nodes.get(edge.to()).getPorts().getFirst());
            }
        }
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
        return nodes;
    }

    /** Its ports are the inlet, the first outlet and the second. */
    private static ElkNode node(ElkNode root, Vertex vertex) {
        ElkNode node = ElkGraphUtil.createNode(root);
        Bounds size = vertex.size();
        node.setDimensions(size.width(), size.height());
        node.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        port(node, PortSide.WEST, 0, size.height() / 2);
        port(node, PortSide.EAST, size.width(), size.height() / 2);
        port(node, PortSide.SOUTH, size.width() / 2, size.height());
        return node;
    }

    private static void port(ElkNode node, PortSide side, int x, int y) {
        ElkPort port = ElkGraphUtil.createPort(node);
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        port.setLocation(x, y);
    }

    /** The streams that lead back to a part which the liquid has passed on its way from an influent. */
    static Set<Edge> recycles(PlantGraph graph) {
        Set<Edge> found = new HashSet<>();
        Set<Integer> seen = new HashSet<>();
        IntStream.range(0, graph.vertices().size())
                .boxed()
                .sorted(Comparator.comparing(i -> graph.vertices().get(i).symbol() != Symbol.INFLUENT))
                .forEach(start -> follow(graph, start, seen, new HashSet<>(), found));
        return found;
    }

    private static void follow(PlantGraph graph, int vertex, Set<Integer> seen, Set<Integer> passed, Set<Edge> found) {
        if (seen.add(vertex)) {
            passed.add(vertex);
            for (Edge edge : graph.edges()) {
                if (edge.from() == vertex && passed.contains(edge.to())) {
                    found.add(edge);
                } else if (edge.from() == vertex) {
                    follow(graph, edge.to(), seen, passed, found);
                }
            }
            passed.remove(vertex);
        }
    }
}
