package org.leaven.reactor.carrier;

import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketch.Material;
import org.leaven.engine.sketch.Sketcher;

/** The column with as many particles as its carrier warrants, and one of them enlarged. */
public final class ColumnSketch implements Sketcher {
    @Override
    public void draw(Sketch sketch) {
        sketch.box(65, 10, 70, 155, Material.LIQUID);
        sketch.scatter(
                67,
                12,
                66,
                151,
                (int) Math.clamp(3 * sketch.number("carrierMass") / sketch.number("volume"), 1, 250),
                3,
                Material.SOLID);
        sketch.scatter(72, 20, 56, 140, 14, 2, Material.GAS);
        sketch.arrow(20, 152, 63, 152);
        sketch.label(20, 139, "feed");
        sketch.arrow(137, 22, 180, 22);
        sketch.arrow(100, 179, 100, 166);
        sketch.circle(200, 100, 42, Material.BIOMASS);
        sketch.circle(200, 100, 35, Material.SOLID);
        sketch.label(176, 155, "biofilm");
        sketch.legend(
                275,
                "Volume",
                "volume",
                "Carrier",
                "carrierMass",
                "Dilution",
                "dilutionRate",
                "Replaced every",
                "replacementInterval");
    }
}
