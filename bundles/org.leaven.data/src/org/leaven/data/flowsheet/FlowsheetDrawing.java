package org.leaven.data.flowsheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.leaven.data.flowsheet.Mark.Ink;
import org.leaven.data.flowsheet.PlantGraph.Edge;
import org.leaven.data.flowsheet.PlantGraph.Vertex;

/** The marks that show a flowsheet, from the back to the front. */
public final class FlowsheetDrawing {
    private static final int MARGIN = 12;
    private static final int ARROW = 8;

    private final Flowsheet sheet;
    private final LabelPlacement placement;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    /** The room of a label, with the path of the part or stream that it is about. */
    public record Label(String path, Bounds box) {}

    /**
     * @param values the lines that a stream shows below its name
     * @param fontSize of labels, which is larger in a drawing that is shown small
     * @param inks for the part or stream at a path
     */
    public FlowsheetDrawing(
            Flowsheet sheet, Function<Edge, List<String>> values, int fontSize, Function<String, Ink> inks) {
        this.sheet = sheet;
        placement = new LabelPlacement(sheet);
        List<Edge> edges = sheet.graph().edges();
        for (int i = 0; i < sheet.boxes().size(); i++) {
            Vertex vertex = sheet.graph().vertices().get(i);
            marks.addAll(vertex.symbol()
                    .marks(
                            sheet.boxes().get(i),
                            vertex.caption(),
                            fontSize,
                            vertex.symbol() == Symbol.MISSING ? Ink.FAULTY : inks.apply(vertex.path())));
        }
        IntStream.range(0, edges.size())
                .boxed()
                .sorted(Comparator.comparing(i -> inks.apply(edges.get(i).path())))
                .forEach(i -> addArrow(
                        sheet.routes().get(i),
                        edges.get(i).isTransfer()
                                ? Ink.MUTED
                                : inks.apply(edges.get(i).path())));
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            int room = sheet.segments(i).stream().mapToInt(Bounds::width).max().orElse(0) - ARROW;
            List<String> lines = Stream.concat(Stream.of(edge.name()), values.apply(edge).stream())
                    .filter(line -> !line.isEmpty())
                    .map(PlantGraph::shortened)
                    .flatMap(line -> Mark.widthOf(line, fontSize) > room && room > 0
                            ? Stream.of(line.split(" ", 2))
                            : Stream.of(line))
                    .toList();
            if (!lines.isEmpty()) {
                addLabel(edge.path(), lines, fontSize, LabelPlacement.anchors(sheet, i), inks.apply(edge.path()));
            }
        }
        sheet.outlets().stream()
                .filter(outlet -> !outlet.name().isEmpty())
                .forEach(outlet -> addName(outlet, (fontSize + Mark.FONT_SIZE) / 2));
    }

    private void addName(Flowsheet.Outlet outlet, int size) {
        String name = PlantGraph.shortened(outlet.name());
        Direction side = StreamRouter.side(outlet.vertex().outlets().indexOf(outlet.name()));
        int length = side.isHorizontal() ? Mark.widthOf(name, size) : size;
        addLabel(
                outlet.vertex().path(),
                List.of(name),
                size,
                List.of(side.from(outlet.at(), length / 2 + 4)),
                Ink.MUTED);
    }

    private void addArrow(List<Position> route, Ink ink) {
        marks.add(new Mark.Line(route, ink));
        Position tip = route.getLast();
        Position before = route.get(Math.max(0, route.size() - 2));
        int right = Integer.signum(tip.x() - before.x());
        int down = Integer.signum(tip.y() - before.y());
        Position base = tip.plus(-ARROW * right, -ARROW * down);
        marks.add(new Mark.Area(
                List.of(tip, base.plus(3 * down, 3 * right), base.plus(-3 * down, -3 * right)), ink, ink));
    }

    private void addLabel(String path, List<String> lines, int size, List<Position> anchors, Ink ink) {
        int height = size + 2;
        LabelPlacement.Placed placed = placement.place(
                lines.stream().mapToInt(line -> Mark.widthOf(line, size)).max().orElse(0),
                lines.size() * height,
                anchors);
        Bounds box = placed.box();
        labels.add(new Label(path, box));
        if (placed.isRemote()) {
            Position nearest = new Position(
                    Math.clamp(placed.anchor().x(), box.x(), box.x() + box.width()),
                    Math.clamp(placed.anchor().y(), box.y(), box.y() + box.height()));
            marks.addFirst(new Mark.Line(List.of(placed.anchor(), nearest), Ink.MUTED));
        }
        for (int i = 0; i < lines.size(); i++) {
            marks.add(new Mark.Text(
                    new Position(box.centre().x(), box.y() + i * height + height / 2), lines.get(i), size, ink));
        }
    }

    public List<Mark> marks() {
        return Collections.unmodifiableList(marks);
    }

    public List<Label> labels() {
        return Collections.unmodifiableList(labels);
    }

    /** What holds all marks, with a margin. */
    public Bounds bounds() {
        return Stream.of(
                        sheet.boxes().stream(),
                        labels.stream().map(Label::box),
                        IntStream.range(0, sheet.routes().size())
                                .boxed()
                                .flatMap(edge -> sheet.segments(edge).stream()))
                .flatMap(boxes -> boxes)
                .reduce(Bounds::union)
                .orElse(new Bounds(0, 0, 0, 0))
                .grown(MARGIN);
    }

    /** The path of the part or stream that is drawn at a point. */
    public Optional<String> pathAt(Position point) {
        return sheet.vertexAt(point)
                .map(i -> sheet.graph().vertices().get(i).path())
                .or(() -> labels.stream()
                        .filter(label -> label.box.contains(point))
                        .map(Label::path)
                        .findFirst())
                .or(() -> IntStream.range(0, sheet.routes().size())
                        .boxed()
                        .filter(edge -> sheet.segments(edge).stream()
                                .anyMatch(
                                        piece -> piece.grown(Position.GRID / 2).contains(point)))
                        .map(edge -> sheet.graph().edges().get(edge).path())
                        .findFirst());
    }
}
