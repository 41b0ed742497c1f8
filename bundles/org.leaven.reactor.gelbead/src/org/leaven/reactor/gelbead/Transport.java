package org.leaven.reactor.gelbead;

import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;
import org.leaven.model.snapshot.SpeciesSpec;

/** Diffusivities and film coefficients at the temperature of the liquid. */
final class Transport {
    private final Equations equations;
    private final Inputs inputs;
    private boolean settled;

    Transport(Equations equations) {
        this.equations = equations;
        inputs = equations.inputs();
    }

    /** Dgel in m2/s: the support's, with its Arrhenius law, or else a share of the diffusivity in water. */
    Value inGel(SpeciesSpec species) {
        String id = species.settingId("gelDiffusivity");
        if (!inputs.has(id) && inputs.has(species.settingKey("waterDiffusivity"))) {
            equations
                    .outputs()
                    .warn("The support does not give " + id
                            + ", so diffusivityRatio times the value in water is used.");
            return inWater(species).times(inputs.value("diffusivityRatio"));
        }
        String energy = species.settingId("diffusionEnergy");
        return inputs.has(energy)
                ? inputs.value(id)
                        .times(arrhenius(inputs.value(energy), inputs.value(species.settingId("referenceTemperature"))))
                : inputs.value(id);
    }

    private Value arrhenius(Value energy, Value reference) {
        return equations
                .with("Ea", energy)
                .with("Tref", reference)
                .formula("exp(Ea / 8.314462618 [J/mol/K] * (1 / Tref - 1 / temperature))");
    }

    private Value viscosity() {
        return inputs.value("viscosity")
                .times(arrhenius(inputs.value("viscosityEnergy"), equations.formula("30 [degC]")));
    }

    /** Dwater in m2/s, scaled from 30 degC with temperature over viscosity. */
    private Value inWater(SpeciesSpec species) {
        Value atReference = inputs.value(species.settingKey("waterDiffusivity"));
        return inputs.flag("stokesEinstein")
                ? atReference.times(
                        equations.with("eta", viscosity()).formula("temperature / 30 [degC] * viscosity / eta"))
                : atReference;
    }

    /** kFilm in m/s: given, or from the Sherwood number of a freely settling bead. */
    Value film(SpeciesSpec species) {
        String id = species.settingId("filmCoefficient");
        if (inputs.has(id)) {
            return inputs.value(id);
        } else if (!inputs.has(species.settingKey("waterDiffusivity"))) {
            throw inputs.refuse(
                    id,
                    "The film coefficient of '" + species.id() + "' is not known.",
                    "Give the species a waterDiffusivity, or the support's <solute> a filmCoefficient.");
        }
        settle();
        Scope solute = equations.with("Dwater", inWater(species));
        Value film = solute.with("Sc", solute.formula("eta / (liquidDensity * Dwater)"))
                .formula(
                        "if(Re > 30, 2 + 0.6 * Sc^(1/3) * sqrt(Re), sqrt(4 + 1.21 * (Re * Sc)^0.67)) * Dwater / (2 * beadRadius)");
        equations.outputs().metric(id, "Film coefficient of " + species.id(), "m/s", film);
        return film;
    }

    /** Defines the Reynolds number of a settling bead. */
    private void settle() {
        if (settled) {
            return;
        }
        settled = true;
        equations.define("eta", viscosity());
        equations.define("rhoP", inputs.has("density") ? "density" : "beadDensity");
        equations.define("Ga", "9.81 [m/s2] * (2 * beadRadius)^3 * liquidDensity * abs(rhoP - liquidDensity) / eta^2");
        equations.define("Re", "if(Ga < 36, Ga / 18, 0.153 * Ga^0.71)");
        equations
                .outputs()
                .warnWhen(
                        equations.formula("Ga > 8e4"),
                        "The Galileo number is above 80000, beyond the settling law behind the film coefficient.");
    }
}
