package org.leaven.reactor.carrier;

import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * A continuous, well-mixed column in which each biomass is both free and on the carrier. The load Xim changes by
 * deposition + growth - detachment. With several organisms, each takes its share of deposition and detachment.
 */
public final class CarrierColumn implements ReactorSolver {
    @Override
    public void build(Equations equations) {
        Inputs inputs = equations.inputs();
        inputs.requireSupport("carrier");
        Liquid liquid = new Liquid(equations, Value.of(Dimension.VOLUME, inputs.constant("volume")), inputs.has("kLa"));
        Biofilm biofilm = new Biofilm(equations, liquid);
        for (SpeciesSpec species : liquid.species()) {
            boolean free = species.isBiomass();
            String id = free ? Biofilm.qualified(species, species.settingId("free")) : species.id();
            equations
                    .outputs()
                    .concentration(id, species.label() + (free ? ", free" : ""), species, liquid.field(species));
        }
        liquid.react();
        Value flow = equations.formula("dilutionRate * volume");
        liquid.feed(flow, 0);
        liquid.drain(flow, 0);
        Aeration.byGivenCoefficient(equations, liquid);
        biofilm.deposit();
        Rates rates = biofilm.grow();
        Value detachment = biofilm.detach();
        if (inputs.has("replacementInterval")) {
            biofilm.replaceAtIntervals();
        }
        report(equations, liquid, biofilm, rates, detachment);
        equations.outputs().totalVolume(equations.formula("volume * (1 + headspace)"));
    }

    private static void report(Equations equations, Liquid liquid, Biofilm biofilm, Rates rates, Value detachment) {
        Outputs outputs = equations.outputs();
        outputs.series(
                "specificDetachment", "Specific detachment rate", "1/h", detachment.over(equations.formula("Xim")));
        boolean thicknessKnown = equations.inputs().has("specificArea");
        if (thicknessKnown) {
            outputs.series(
                    "thickness",
                    "Biofilm thickness",
                    "um",
                    equations.define(
                            "thickness", "Xim / ((1 - cellWater) * cellDensity * (1 - filmPorosity) * specificArea)"));
        }
        for (SpeciesSpec species : liquid.species()) {
            if (species.role() != SpeciesSpec.Role.SUBSTRATE) {
                continue;
            }
            Scope film = equations.with("uptake", rates.of(species).negated()).with("S", liquid.concentration(species));
            Value specific = biofilm.specificUptake(species);
            String unit = specific.dimension().times(Dimension.TIME).equals(Dimension.NONE) ? "g/g/h" : "mol/kg/h";
            outputs.series(
                    species.settingId("specific") + "Uptake",
                    species.label() + " uptake of the biofilm",
                    unit,
                    specific);
            if (thicknessKnown) {
                // A Weisz modulus of 0.3 is where a first-order film has lost a tenth of its effectiveness.
                outputs.warnWhen(
                        film.formula("uptake * thickness / (c * specificArea) > 0.3 * filmDiffusivity * abs(S)"),
                        "The biofilm is thick enough for diffusion of " + species.id()
                                + " to limit it, which this model leaves out.");
            }
        }
    }
}
