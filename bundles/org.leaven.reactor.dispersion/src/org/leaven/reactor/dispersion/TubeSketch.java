package org.leaven.reactor.dispersion;

import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketch.Material;
import org.leaven.engine.sketch.Sketcher;

/** The tube, as slender as it is, with as much packing as its voidage leaves room for. */
public final class TubeSketch implements Sketcher {
    @Override
    public void draw(Sketch sketch) {
        double width = Math.clamp(180 * sketch.number("diameter") / sketch.number("length"), 16, 120);
        sketch.box(45, 90 - width / 2, 180, width, Material.LIQUID);
        sketch.scatter(
                48,
                93 - width / 2,
                174,
                width - 6,
                (int) (6 * width * (1 - sketch.number("voidage"))),
                3,
                Material.SOLID);
        sketch.arrow(8, 90, 43, 90);
        sketch.label(8, 75, "feed");
        sketch.arrow(227, 90, 262, 90);
        sketch.legend(275, "Length", "length", "Diameter", "diameter", "Feed", "feedRate", "Dispersion", "dispersion");
    }
}
