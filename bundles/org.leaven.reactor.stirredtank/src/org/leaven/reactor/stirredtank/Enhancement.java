package org.leaven.reactor.stirredtank;

import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;

/** The biological enhancement factor E: a surfactant layer (s), adsorbed cells (m) and a liquid film (L) in series. */
final class Enhancement {
    private Enhancement() {}

    /**
     * E (C* - C), which stays finite at saturation where E does not. Each Hatta number is carried times C* - C:
     * qO2 CX z^2 / (2 D).
     */
    static Value drivingForce(Equations equations, Liquid liquid, Aeration aeration, Rates rates) {
        Inputs inputs = equations.inputs();
        Value biomass = equations.kinetics().biomass().stream()
                .map(liquid::concentration)
                .reduce(Value::plus)
                .orElse(Value.ZERO);
        if (!biomass.dimension().equals(Dimension.MASS.over(Dimension.VOLUME))) {
            throw inputs.refuse(
                    "enhancement",
                    "The enhancement factor needs a biomass by mass.",
                    "Measure it in g/L, or switch enhancement off.");
        }
        equations.define("X", biomass);
        equations.define("OUR", rates.of(aeration.oxygen()).negated());
        equations.define("deficit", aeration.deficit());
        equations.define("DL", "oxygenDiffusivity");
        equations.define("Dm", "cellLayerDiffusivity * DL");
        equations.define("zm", "cellLayer");
        equations.define(
                "zL",
                !inputs.has("liquidFilm") && inputs.choice("transfer").equals("predicted") ? "DL / kL" : "liquidFilm");
        equations.define("w", inputs.choice("enhancement").equals("published") ? "1" : "Dm / DL");
        equations.define("cellHatta", "OUR / X * cellLayerBiomass * zm^2 / (2 * Dm)");
        equations.define("filmHatta", "OUR * zL^2 / (2 * DL)");
        equations.define("filmShare", "(zL / DL) / (surfactantLayer / surfactantDiffusivity + zm / Dm + zL / DL)");
        return equations.define(
                "enhancedDeficit",
                "(deficit + cellHatta * (1 + 2 * zL * Dm / (zm * DL) + w * 2 * zL^2 / (3 * zm^2)) + filmHatta / 3) * filmShare");
    }
}
