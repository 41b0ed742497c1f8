package org.example.biofilm;

import org.leaven.engine.sketch.Sketch;
import org.leaven.engine.sketch.Sketcher;

/** The film on its wall, under the flowing liquid. */
public final class FilmSketch implements Sketcher {
    @Override
    public void draw(Sketch sketch) {
        double thickness = sketch.number("thickness");
        double height = Double.isNaN(thickness) ? 40 : 100 * thickness / (thickness + 500e-6);
        sketch.box(40, 20, 220, 130, Sketch.Material.LIQUID);
        sketch.box(40, 150 - height, 220, height, Sketch.Material.BIOMASS);
        sketch.box(40, 150, 220, 10, Sketch.Material.METAL);
        sketch.arrow(10, 35, 60, 35);
        sketch.arrow(240, 35, 290, 35);
        sketch.legend(305, "Thickness", "thickness", "Area", "area", "Flow", "flow");
    }
}
