package org.leaven.reactor.gelbead;

import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketch.Material;
import org.leaven.engine.sketch.Sketcher;

/** The reactor filled to its gel load, and one bead with its active layer of about 0.1 mm. */
public final class BeadSketch implements Sketcher {
    @Override
    public void draw(Sketch sketch) {
        double radius = sketch.number("beadRadius");
        double small = Math.clamp(4 * Math.sqrt(radius / 1e-3), 1.5, 10);
        sketch.box(45, 15, 85, 150, Material.LIQUID);
        sketch.scatter(
                46,
                16,
                83,
                148,
                (int) Math.clamp(sketch.number("gelLoad") * 85 * 150 / (Math.PI * small * small), 1, 400),
                small,
                Material.GEL);
        sketch.arrow(8, 152, 43, 152);
        sketch.arrow(132, 26, 165, 26);
        double large = Math.clamp(42 * Math.sqrt(radius / 1e-3), 12, 62);
        sketch.circle(210, 98, large + 5, Material.LIQUID);
        sketch.circle(210, 98, large, Material.BIOMASS);
        sketch.circle(210, 98, large * Math.max(0, 1 - 1e-4 / radius), Material.GEL);
        sketch.arrow(210, 98, 210 + large, 98);
        sketch.legend(295, "Radius", "beadRadius", "Gel load", "gelLoad", "Retention", "retentionTime", "Flow", "flow");
    }
}
