package org.leaven.data.flowsheet;

import java.util.List;

/** One stroke of a flowsheet. Whoever paints it chooses the colours. */
public sealed interface Mark {
    /** The usual size of letters. */
    int FONT_SIZE = 11;

    /** What a colour stands for. */
    enum Ink {
        PLAIN,
        MUTED,
        SELECTED,
        FAULTY,
        PAPER,
        LIQUID,
        SOLID
    }

    /** A closed figure. */
    record Area(List<Position> corners, Ink fill, Ink edge) implements Mark {}

    /** An open line. */
    record Line(List<Position> points, Ink ink) implements Mark {}

    /** A circle. */
    record Dot(Position centre, int radius, Ink fill, Ink edge) implements Mark {}

    /** One line of text around a point. */
    record Text(Position centre, String text, int size, Ink ink) implements Mark {}

    /** The room that a text gets, since the viewer's font is not known. */
    static int widthOf(String text, int size) {
        return (int) Math.ceil(text.codePoints()
                        .mapToDouble(letter -> letter > 0x2E7F || "mwMW@%".indexOf(letter) >= 0
                                ? 11
                                : " .,:/()iljtfrI".indexOf(letter) >= 0 ? 4 : Character.isUpperCase(letter) ? 8 : 7)
                        .sum()
                * size
                / FONT_SIZE);
    }
}
