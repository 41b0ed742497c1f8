package org.leaven.data.flowsheet;

/** A side of a symbol, or the way that a stream runs. */
enum Direction {
    EAST(1, 0),
    SOUTH(0, 1),
    WEST(-1, 0),
    NORTH(0, -1);

    private final int right;
    private final int down;

    Direction(int right, int down) {
        this.right = right;
        this.down = down;
    }

    Position from(Position start, int length) {
        return start.plus(right * length, down * length);
    }

    /** After some quarter turns clockwise. */
    Direction turned(int quarters) {
        return values()[(ordinal() + quarters) % 4];
    }

    boolean isHorizontal() {
        return down == 0;
    }
}
