package org.leaven.data.flowsheet;

/** A rectangle of a flowsheet, edges included. */
public record Bounds(int x, int y, int width, int height) {
    public static Bounds between(Position a, Position b) {
        return new Bounds(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
    }

    public Position corner() {
        return new Position(x, y);
    }

    public Position centre() {
        return new Position(x + width / 2, y + height / 2);
    }

    public Bounds at(Position corner) {
        return new Bounds(corner.x(), corner.y(), width, height);
    }

    public Bounds grown(int margin) {
        return new Bounds(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Bounds union(Bounds other) {
        return between(
                new Position(Math.min(x, other.x), Math.min(y, other.y)),
                new Position(Math.max(x + width, other.x + other.width), Math.max(y + height, other.y + other.height)));
    }

    public boolean intersects(Bounds other) {
        return x <= other.x + other.width
                && other.x <= x + width
                && y <= other.y + other.height
                && other.y <= y + height;
    }

    public boolean contains(Position point) {
        return intersects(between(point, point));
    }
}
