package org.leaven.data.flowsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.flowsheet.PlantGraph.Edge;
import org.leaven.formula.Nulls;

/**
 * Finds orthogonal ways for streams around parts that are already placed, which ELK's layered algorithm cannot do. Each
 * is the cheapest on the grid, by an A* search in which a step costs 1.
 */
final class StreamRouter {
    private static final int GRID = Position.GRID;
    private static final int BEND = 6;
    private static final int CROSSING = 14;
    private static final int OVERLAP = 40;
    private static final int NEAR = 2;

    /** The most steps that are tried for a stream, and for all of them. Beyond that, streams go straight through what is in their way. */
    private static final int MOST_STEPS = 40_000;

    private static final int MOST_STEPS_IN_ALL = 1_000_000;

    private final PlantGraph graph;
    private final List<Bounds> boxes;
    private final Set<Position> blocked = new HashSet<>();
    private final Set<Position> nearParts = new HashSet<>();

    /** The outlet whose stream runs through a point. Streams from one named outlet may share their way. */
    private final Map<Lane, String> lanes = new HashMap<>();

    private int stepsInAll;

    private record Lane(Position at, boolean horizontal) {}

    /** A point on the box of a part, and the side that it is on. */
    private record Port(Position at, Direction side, int cost) {}

    private record Step(
            Position at,
            Direction heading,
            int cost,
            int estimate,
            boolean arrived,
            @Nullable Step before) {}

    private StreamRouter(PlantGraph graph, List<Bounds> boxes) {
        this.graph = graph;
        this.boxes = boxes;
        for (Bounds box : boxes) {
            Bounds around = box.grown(2 * GRID);
            for (int x = 0; x <= around.width(); x += GRID) {
                for (int y = 0; y <= around.height(); y += GRID) {
                    Position point = around.corner().plus(x, y);
                    (box.contains(point) ? blocked : nearParts).add(point);
                }
            }
        }
    }

    /** The corners of each stream, from outline to outline. Short ones that run forwards get their way first. */
    static List<List<Position>> routes(PlantGraph graph, List<Bounds> boxes) {
        StreamRouter router = new StreamRouter(graph, boxes);
        Map<Edge, List<Position>> routes = new HashMap<>();
        graph.edges().stream()
                .sorted(Comparator.comparing((Edge edge) -> boxes.get(edge.to()).x()
                                <= boxes.get(edge.from()).x())
                        .thenComparing(edge -> boxes.get(edge.from())
                                .centre()
                                .distance(boxes.get(edge.to()).centre())))
                .forEach(edge -> routes.put(edge, router.route(edge)));
        return graph.edges().stream()
                .map(edge -> Objects.requireNonNull(routes.get(edge)))
                .toList();
    }

    /** The first outlet is on the right, the second below, and any others are on top. */
    static Position outlet(Bounds box, int index) {
        return index < 2 ? port(box, side(index), 0, 0).at : port(box, Direction.NORTH, (index - 2) % 3 - 1, 0).at;
    }

    static Direction side(int outlet) {
        return outlet == 0 ? Direction.EAST : outlet == 1 ? Direction.SOUTH : Direction.NORTH;
    }

    private static Port port(Bounds box, Direction side, int shift, int cost) {
        Position middle = side.from(box.centre(), (side.isHorizontal() ? box.width() : box.height()) / 2);
        return new Port(side.turned(1).from(middle, 2 * GRID * shift), side, cost);
    }

    /** All but those on the side opposite to the usual one. */
    private static List<Port> ports(Bounds box, Direction usual) {
        List<Port> ports = new ArrayList<>();
        for (Direction side : List.of(usual, Direction.NORTH, Direction.SOUTH)) {
            for (int shift : side.isHorizontal() && box.height() < 6 * GRID ? List.of(0) : List.of(0, -1, 1)) {
                ports.add(port(
                        box, side, shift, (side == usual ? 0 : side == Direction.NORTH ? 8 : 9) + 5 * Math.abs(shift)));
            }
        }
        return ports;
    }

    private List<Position> route(Edge edge) {
        Bounds source = boxes.get(edge.from());
        Bounds target = boxes.get(edge.to());
        int outlet = graph.vertices().get(edge.from()).outlets().indexOf(edge.outlet());
        List<Port> starts =
                outlet < 0 ? ports(source, Direction.EAST) : List.of(new Port(outlet(source, outlet), side(outlet), 0));
        List<Port> ends = ports(target, Direction.WEST).stream()
                .filter(port -> IntStream.range(
                                0, graph.vertices().get(edge.to()).outlets().size())
                        .noneMatch(i -> outlet(target, i).equals(port.at)))
                .filter(port -> edge.from() != edge.to() || port.side == Direction.WEST)
                .toList();
        String owner = outlet < 0 ? edge.path() : edge.from() + "." + outlet;
        Step last = Nulls.of(search(starts, ends, owner));
        if (last == null) {
            Position from = starts.getFirst().at;
            Position to = ends.getFirst().at;
            int middle = Position.snapped((from.x() + to.x()) / 2.0, 0).x();
            return Stream.of(from, new Position(middle, from.y()), new Position(middle, to.y()), to)
                    .distinct()
                    .toList();
        }
        List<Position> corners = new ArrayList<>();
        corners.add(graph.vertices().get(edge.to()).symbol().meet(target, last.at, last.heading.turned(2)));
        for (Step step = last; step != null; step = step.before) {
            lanes.put(new Lane(step.at, step.heading.isHorizontal()), owner);
            Step before = step.before;
            if (before == null) {
                corners.add(graph.vertices().get(edge.from()).symbol().meet(source, step.at, step.heading));
            } else if (before.heading != step.heading) {
                corners.add(before.at);
                lanes.put(new Lane(before.at, step.heading.isHorizontal()), owner);
            }
        }
        return List.copyOf(corners.reversed());
    }

    private Optional<Step> search(List<Port> starts, List<Port> ends, String owner) {
        PriorityQueue<Step> open =
                new PriorityQueue<>(Comparator.comparingInt(Step::estimate).thenComparingInt(step -> -step.cost));
        starts.forEach(port -> open.add(new Step(port.at, port.side, port.cost, port.cost, false, null)));
        Set<Port> done = new HashSet<>();
        while (!open.isEmpty() && done.size() < MOST_STEPS && stepsInAll < MOST_STEPS_IN_ALL) {
            Step step = open.remove();
            if (step.arrived) {
                return Optional.of(step);
            } else if (done.add(new Port(step.at, step.heading, 0))) {
                stepsInAll++;
                for (int turn : step.before == null ? List.of(0) : List.of(0, 1, 3)) {
                    advance(step, step.heading.turned(turn), ends, owner).ifPresent(open::add);
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Step> advance(Step step, Direction heading, List<Port> ends, String owner) {
        Position next = heading.from(step.at, GRID);
        boolean horizontal = heading.isHorizontal();
        int cost = step.cost
                + 1
                + (heading == step.heading ? 0 : BEND)
                + (nearParts.contains(next) ? NEAR : 0)
                + (isForeign(next, horizontal, owner) ? OVERLAP : 0)
                + (isForeign(next, !horizontal, owner) ? CROSSING : 0);
        for (int turn = 1; turn < 4; turn += 2) {
            cost += lanes.containsKey(new Lane(heading.turned(turn).from(next, GRID), horizontal)) ? NEAR : 0;
        }
        int left = Integer.MAX_VALUE;
        for (Port end : ends) {
            if (end.at.equals(next) && end.side == heading.turned(2)) {
                return Optional.of(new Step(next, heading, cost + end.cost, cost + end.cost, true, step));
            }
            left = Math.min(left, end.at.distance(next) / GRID + end.cost);
        }
        return blocked.contains(next)
                ? Optional.empty()
                : Optional.of(new Step(next, heading, cost, cost + left, false, step));
    }

    private boolean isForeign(Position at, boolean horizontal, String owner) {
        return !lanes.getOrDefault(new Lane(at, horizontal), owner).equals(owner);
    }
}
