package org.leaven.data.flowsheet;

/** A point of a flowsheet, to the right and downwards. */
public record Position(int x, int y) {
    /** Parts and streams lie on a grid of this width. */
    public static final int GRID = 10;

    /** The nearest point of the grid. */
    public static Position snapped(double x, double y) {
        return new Position((int) Math.round(x / GRID) * GRID, (int) Math.round(y / GRID) * GRID);
    }

    public Position plus(int right, int down) {
        return new Position(x + right, y + down);
    }

    /** Along the axes. */
    public int distance(Position other) {
        return Math.abs(x - other.x) + Math.abs(y - other.y);
    }
}
