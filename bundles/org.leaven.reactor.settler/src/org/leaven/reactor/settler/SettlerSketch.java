package org.leaven.reactor.settler;

import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketcher;

/** The basin with its layers, the sludge in the lower ones, and its three streams. */
public final class SettlerSketch implements Sketcher {
    private static final int MOST_DRAWN = 30;

    @Override
    public void draw(Sketch sketch) {
        double count = sketch.number("layers");
        int drawn = (int) Math.min(count, MOST_DRAWN);
        for (int i = 0; i < drawn; i++) {
            sketch.box(
                    60,
                    20 + 125.0 * i / drawn,
                    160,
                    125.0 / drawn,
                    i >= 0.8 * drawn - 0.5 ? Sketch.Material.BIOMASS : Sketch.Material.LIQUID);
        }
        double feed = Double.isNaN(sketch.number("feedLayer"))
                ? Math.ceil(count / 2)
                : Math.min(count, sketch.number("feedLayer"));
        double level = 20 + 125 * (feed - 0.5) / count;
        sketch.arrow(15, level, 58, level);
        sketch.arrow(222, 25, 265, 25);
        sketch.arrow(140, 147, 140, 177);
        sketch.legend(285, "Area", "area", "Height", "height", "Layers", "layers", "Composition", "composition");
    }
}
