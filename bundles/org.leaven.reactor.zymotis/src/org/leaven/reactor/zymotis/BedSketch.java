package org.leaven.reactor.zymotis;

import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketch.Material;
import org.leaven.engine.sketch.Sketcher;

/** A quarter of a metre of bed from the front, with its plates to scale. */
public final class BedSketch implements Sketcher {
    private static final double WIDTH = 240;
    private static final double SHOWN_METRES = 0.25;

    @Override
    public void draw(Sketch sketch) {
        double height = 140 / (1 + sketch.number("headspace"));
        sketch.box(20, 15, WIDTH, 140, Material.GAS);
        sketch.box(20, 155 - height, WIDTH, height, Material.SOLID);
        boolean plates = sketch.text("plates").equals("true");
        double pitch = 2 * sketch.number("halfSpacing") + sketch.number("plateWidth");
        double scale = WIDTH / Math.max(SHOWN_METRES, pitch + sketch.number("plateWidth"));
        double plate = sketch.number("plateWidth") * scale;
        for (double x = 0; plates && x + plate <= WIDTH + 0.01; x += pitch * scale) {
            double gap = Math.min(plate, sketch.number("plateGap") * scale);
            sketch.box(20 + x, 155 - height, plate, height, Material.METAL);
            sketch.box(20 + x + (plate - gap) / 2, 155 - height, gap, height, Material.LIQUID);
        }
        for (int x = 50; x < WIDTH; x += 60) {
            sketch.arrow(x, 177, x, 157);
        }
        sketch.legend(
                285,
                "Half spacing",
                plates ? "halfSpacing" : "",
                "Plates",
                plates ? "plateWidth" : "",
                "Height",
                "bedHeight",
                "Air",
                "airVelocity");
    }
}
