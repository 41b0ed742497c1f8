package org.leaven.engine.sketch;

import java.util.ArrayList;
import java.util.List;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Settings;

/** A drawing of 480 by 180 units, from the top left. Colours follow from materials, so they suit any theme. */
public final class Sketch {
    public static final int WIDTH = 480;
    public static final int HEIGHT = 180;

    private final Settings settings;
    private final List<Shape> shapes = new ArrayList<>();

    /** What a shape is made of. */
    public enum Material {
        LIQUID,
        GAS,
        GEL,
        BIOMASS,
        SOLID,
        METAL
    }

    /** How a shape's two points are read. */
    public enum Form {
        /** Opposite corners. */
        BOX,
        /** Opposite corners of its bounds. */
        OVAL,
        /** From the first point to the second. */
        ARROW,
        /** The left end of its middle line. */
        LABEL
    }

    /** One part of a drawing. Later ones cover earlier ones. */
    public record Shape(Form form, double x1, double y1, double x2, double y2, Material material, String text) {}

    public Sketch(Settings settings) {
        this.settings = settings;
    }

    /** A setting of the reactor in SI units; NaN if it has none. */
    public double number(String id) {
        return settings.withKey("reactor." + id).map(Setting::si).orElse(Double.NaN);
    }

    /** A setting of the reactor as it was typed; empty if it has none. */
    public String text(String id) {
        return settings.withKey("reactor." + id).map(Setting::text).orElse("");
    }

    public void box(double x, double y, double width, double height, Material material) {
        shapes.add(new Shape(Form.BOX, x, y, x + width, y + height, material, ""));
    }

    public void circle(double x, double y, double radius, Material material) {
        shapes.add(new Shape(Form.OVAL, x - radius, y - radius, x + radius, y + radius, material, ""));
    }

    /** Circles strewn evenly over a box, the same way each time. */
    public void scatter(double x, double y, double width, double height, int count, double radius, Material material) {
        for (int i = 1; i <= count; i++) {
            circle(
                    x + radius + (width - 2 * radius) * (i * 0.7548776662 % 1),
                    y + radius + (height - 2 * radius) * (i * 0.5698402910 % 1),
                    radius,
                    material);
        }
    }

    public void arrow(double x1, double y1, double x2, double y2) {
        shapes.add(new Shape(Form.ARROW, x1, y1, x2, y2, Material.METAL, ""));
    }

    public void label(double x, double y, String text) {
        shapes.add(new Shape(Form.LABEL, x, y, x, y, Material.METAL, text));
    }

    /** A column of labels, centred on the drawing's height. Each is a caption and a setting; those without a value are left out. */
    public void legend(double x, String... captionsAndIds) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < captionsAndIds.length; i += 2) {
            if (!text(captionsAndIds[i + 1]).isEmpty()) {
                lines.add(captionsAndIds[i] + " " + text(captionsAndIds[i + 1]));
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            label(x, HEIGHT / 2.0 + 24 * (i - (lines.size() - 1) / 2.0), lines.get(i));
        }
    }

    public List<Shape> shapes() {
        return List.copyOf(shapes);
    }
}
