package org.leaven.reactor.airlift;

import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketch.Material;
import org.leaven.engine.sketch.Sketcher;

/** The loop with its stages. The widths of riser and downcomer follow their volumes. */
public final class LoopSketch implements Sketcher {
    private static final int MOST_DRAWN = 40;

    @Override
    public void draw(Sketch sketch) {
        int half = (int) sketch.number("stages") / 2;
        double riser = Math.sqrt(sketch.number("riserVolume"));
        double downcomer = Math.sqrt(sketch.number("downcomerVolume"));
        double wide = Math.max(8, 100 * riser / (riser + downcomer));
        double narrow = Math.max(8, 100 - wide);
        sketch.box(60, 10, 160, 22, Material.LIQUID);
        sketch.box(60, 142, 160, 22, Material.LIQUID);
        column(sketch, 60, wide, half - 2);
        column(sketch, 220 - narrow, narrow, half);
        sketch.scatter(
                62, 14, wide - 4, 146, (int) Math.min(120, 10 + 300 * sketch.number("riserHoldup")), 2, Material.GAS);
        sketch.arrow(45, 125, 45, 50);
        sketch.arrow(235, 50, 235, 125);
        sketch.arrow(60 + wide / 2, 179, 60 + wide / 2, 165);
        if (sketch.number("backFlow") > 0) {
            sketch.arrow(72 + wide, 75, 72 + wide, 100);
        }
        sketch.legend(
                270,
                "Stages",
                "stages",
                "Circulation",
                "circulation",
                "Riser",
                "riserVolume",
                "Downcomer",
                "downcomerVolume");
    }

    private static void column(Sketch sketch, double x, double width, int stages) {
        int drawn = Math.min(stages, MOST_DRAWN);
        for (int i = 0; i < drawn; i++) {
            sketch.box(x, 32 + 110.0 * i / drawn, width, 110.0 / drawn, Material.LIQUID);
        }
    }
}
