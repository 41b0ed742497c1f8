package org.leaven.data.flowsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.leaven.data.flowsheet.Mark.Ink;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Declaration;

/** How a part of a plant is drawn. The class of a reactor chooses with its annotation {@code drawnAs}. */
public enum Symbol {
    VESSEL(60, 0, 0, 100, 0, 100, 85, 85, 100, 15, 100, 0, 85),
    TANK(VESSEL),
    PARTICLES(VESSEL),
    LOOP(VESSEL),
    COLUMN(60, 0, 0, 100, 0, 100, 100, 0, 100),
    SETTLER(60, 0, 0, 100, 0, 100, 62, 56, 100, 44, 100, 0, 62),
    SEPARATOR(COLUMN),
    MIXER(60, 0, 0, 100, 32, 100, 68, 0, 100),
    SPLITTER(60, 0, 32, 100, 0, 100, 100, 0, 68),
    INFLUENT(20, 0, 0, 85, 0, 100, 50, 85, 100, 0, 100),
    EFFLUENT(INFLUENT),
    /** Stands for the end of a stream that names no part. */
    MISSING(20, 0, 0, 100, 0, 100, 100, 0, 100);

    private final int height;

    /** The corners of its outline, as x and y in turn, in percent of its size. */
    private final int[] corners;

    Symbol(int height, int... corners) {
        this.height = height;
        this.corners = corners;
    }

    Symbol(Symbol like) {
        this(like.height, like.corners);
    }

    /** For the class of a reactor or of another part. */
    public static Symbol of(EClass type) {
        String wanted =
                type.getEPackage() == LeavenPackage.eINSTANCE ? type.getName() : Declaration.detail(type, "drawnAs");
        return Stream.of(values())
                .filter(one -> one.name().equals(wanted.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse(VESSEL);
    }

    /** Wide enough for a name. Its middle lies on the grid. */
    public Bounds size(String name) {
        int step = 2 * Position.GRID;
        return new Bounds(
                0, 0, Math.max(60, Math.ceilDiv(Mark.widthOf(name, Mark.FONT_SIZE) + 10, step) * step), height);
    }

    private static List<Position> points(Bounds box, int... percents) {
        return IntStream.range(0, percents.length / 2)
                .mapToObj(i -> box.corner()
                        .plus(box.width() * percents[2 * i] / 100, box.height() * percents[2 * i + 1] / 100))
                .toList();
    }

    /** Where a line that enters the box by a side meets the outline, which is convex. */
    Position meet(Bounds box, Position start, Direction side) {
        List<Position> outline = points(box, corners);
        Predicate<Position> inside = point -> IntStream.range(0, outline.size()).allMatch(i -> {
            Position a = outline.get(i);
            Position b = outline.get((i + 1) % outline.size());
            return (b.x() - a.x()) * (point.y() - a.y()) >= (b.y() - a.y()) * (point.x() - a.x());
        });
        return Stream.iterate(start, box::contains, point -> side.from(point, -1))
                .filter(inside)
                .findFirst()
                .orElse(start);
    }

    /** @param fontSize of the name, as far as that fits */
    public List<Mark> marks(Bounds box, String name, int fontSize, Ink edge) {
        boolean holdsLiquid = ordinal() <= SEPARATOR.ordinal();
        List<Mark> marks = new ArrayList<>();
        marks.add(new Mark.Area(points(box, corners), holdsLiquid ? Ink.LIQUID : Ink.PAPER, edge));
        Consumer<int[]> line = percents -> marks.add(new Mark.Line(points(box, percents), Ink.MUTED));
        switch (this) {
            case TANK -> {
                line.accept(new int[] {50, 0, 50, 40});
                marks.add(new Mark.Area(points(box, 30, 32, 70, 48, 70, 32, 30, 48), Ink.MUTED, Ink.MUTED));
            }
            case PARTICLES ->
                points(box, 20, 20, 40, 16, 62, 22, 82, 17, 29, 40, 51, 38, 73, 42)
                        .forEach(centre -> marks.add(new Mark.Dot(centre, 4, Ink.SOLID, Ink.MUTED)));
            case LOOP -> {
                line.accept(new int[] {35, 12, 35, 50});
                line.accept(new int[] {65, 12, 65, 50});
                points(box, 47, 16, 54, 30, 47, 44)
                        .forEach(centre -> marks.add(new Mark.Dot(centre, 2, Ink.PAPER, Ink.MUTED)));
            }
            case COLUMN -> line.accept(new int[] {100, 50, 0, 10, 100, 10, 0, 50, 100, 50});
            case SETTLER -> marks.add(new Mark.Area(points(box, 0, 62, 100, 62, 56, 100, 44, 100), Ink.SOLID, edge));
            case SEPARATOR ->
                IntStream.range(0, 5)
                        .forEach(i -> line.accept(new int[] {4 + 20 * i, 8 + 9 * i, 16 + 20 * i, 13 + 9 * i}));
            default -> {}
        }
        Position middle = points(
                        box,
                        this == INFLUENT || this == EFFLUENT ? 46 : 50,
                        this == SETTLER ? 33 : holdsLiquid ? 72 : 50)
                .getFirst();
        int fitting = Mark.FONT_SIZE * (box.width() - 6) / Math.max(1, Mark.widthOf(name, Mark.FONT_SIZE));
        marks.add(new Mark.Text(middle, name, Math.min(fontSize, fitting), edge == Ink.FAULTY ? edge : Ink.PLAIN));
        return marks;
    }
}
