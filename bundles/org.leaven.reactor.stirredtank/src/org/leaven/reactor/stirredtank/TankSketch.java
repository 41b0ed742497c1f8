package org.leaven.reactor.stirredtank;

import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketch.Material;
import org.leaven.engine.sketch.Sketcher;

/** The tank with its level, its impeller to scale, its bubbles and the flows of its mode. */
public final class TankSketch implements Sketcher {
    @Override
    public void draw(Sketch sketch) {
        String mode = sketch.text("mode");
        boolean filling = mode.equals("fed-batch") && sketch.number("fullVolume") > 0;
        double depth = 125
                * (filling ? Math.min(1, sketch.number("volume") / sketch.number("fullVolume")) : 1)
                / (1 + sketch.number("headspace"));
        sketch.box(80, 25, 130, 140, Material.GAS);
        sketch.box(80, 165 - depth, 130, depth, Material.LIQUID);
        boolean predicted = sketch.text("transfer").equals("predicted");
        if (predicted || sketch.number("kLa") > 0) {
            sketch.scatter(84, 168 - depth, 122, depth - 6, (int) (depth / 5), 2.5, Material.GAS);
            sketch.arrow(145, 179, 145, 166);
        }
        double diameter = Math.cbrt(4 * sketch.number("volume") / Math.PI);
        double blade = 130 * (predicted ? Math.clamp(sketch.number("impellerDiameter") / diameter, 0.05, 0.95) : 0.35);
        sketch.box(143, 8, 4, 138, Material.METAL);
        sketch.box(145 - blade / 2, 141, blade, 10, Material.METAL);
        if (!mode.equals("batch")) {
            sketch.arrow(25, 45, 78, 45);
            sketch.label(28, 32, "feed");
        }
        if (mode.equals("continuous")) {
            sketch.arrow(212, 150, 262, 150);
        }
        sketch.legend(
                280,
                "Mode",
                "mode",
                "Volume",
                "volume",
                predicted ? "Stirrer" : "kLa",
                predicted ? "stirrerSpeed" : "kLa",
                "Dilution",
                mode.equals("continuous") ? "dilutionRate" : "");
    }
}
