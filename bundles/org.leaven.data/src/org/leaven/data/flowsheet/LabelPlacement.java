package org.leaven.data.flowsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Puts labels one by one where they cover no part, no stream and no earlier label. */
final class LabelPlacement {
    private static final int GAP = 3;
    private static final int FARTHEST = 200;

    /** The least room that a label keeps from what it does not belong to. */
    private static final int MARGIN = 1;

    private final List<Bounds> taken = new ArrayList<>();

    /** A label's box, and the point that it is about. */
    record Placed(Bounds box, Position anchor, boolean isRemote) {}

    LabelPlacement(Flowsheet sheet) {
        taken.addAll(sheet.boxes());
        IntStream.range(0, sheet.routes().size()).forEach(edge -> taken.addAll(sheet.segments(edge)));
        sheet.routes()
                .forEach(route -> taken.add(
                        Bounds.between(route.getLast(), route.getLast()).grown(GAP)));
    }

    /** @param anchors the points that it may stand beside, the best first */
    Placed place(int width, int height, List<Position> anchors) {
        Bounds reach = anchors.stream()
                .map(one -> Bounds.between(one, one))
                .reduce(Bounds::union)
                .orElseThrow()
                .grown(FARTHEST + width + height);
        List<Bounds> around = taken.stream().filter(reach::intersects).toList();
        for (int gap = GAP + 2; gap <= FARTHEST; gap += Position.GRID) {
            for (Position anchor : anchors) {
                for (Position corner : List.of(
                        anchor.plus(-width / 2, -gap - height),
                        anchor.plus(-width / 2, gap),
                        anchor.plus(gap, -height / 2),
                        anchor.plus(-gap - width, -height / 2))) {
                    Bounds box = new Bounds(corner.x(), corner.y(), width, height);
                    if (around.stream().noneMatch(box.grown(MARGIN)::intersects)) {
                        taken.add(box);
                        return new Placed(box, anchor, gap > 2 * Position.GRID);
                    }
                }
            }
        }
        return new Placed(new Bounds(0, 0, width, height).at(anchors.getFirst()), anchors.getFirst(), false);
    }

    /** The points of a stream that no other shares, from the middle of its longest piece outwards. */
    static List<Position> anchors(Flowsheet sheet, int edge) {
        List<Bounds> own = sheet.segments(edge);
        List<Bounds> shared = IntStream.range(0, sheet.routes().size())
                .filter(other -> other != edge
                        && sheet.routes()
                                .get(other)
                                .getFirst()
                                .equals(sheet.routes().get(edge).getFirst()))
                .boxed()
                .flatMap(other -> sheet.segments(other).stream())
                .toList();
        List<Position> points = own.stream()
                .sorted(Comparator.comparingInt(piece -> -2 * piece.width() - piece.height()))
                .flatMap(piece -> IntStream.rangeClosed(0, 40)
                        .map(i -> (i + 1) / 2 * (i % 2 == 0 ? 1 : -1) * Position.GRID)
                        .mapToObj(shift -> piece.width() > 0
                                ? piece.centre().plus(shift, 0)
                                : piece.centre().plus(0, shift))
                        .filter(piece::contains))
                .filter(point -> shared.stream().noneMatch(piece -> piece.contains(point)))
                .toList();
        return points.isEmpty() ? List.of(sheet.routes().get(edge).getLast()) : points;
    }
}
