package org.leaven.reactor.stirredtank;

import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Headspace;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.Value;

/** kLa from the stirrer, the gas flow and the broth, by penetration theory and isotropic turbulence. */
final class Agitation {
    private Agitation() {}

    /** Defines {@code kL} and {@code kLa} for a tank of liquid volume {@code V}. */
    static void predict(Equations equations) {
        Outputs outputs = equations.outputs();
        outputs.metric("powerPerVolume", "Power per volume", "W/m3", powerPerVolume(equations));
        outputs.metric("tipSpeed", "Tip speed", "m/s", equations.formula("pi * stirrerSpeed * impellerDiameter"));
        outputs.metric("mixingTime", "Mixing time", "s", mixingTime(equations));
        if (!equations.inputs().has("gasVelocity")) {
            equations.headspace().flatMap(Headspace::normalFlow).ifPresent(flow -> gasVelocity(equations, flow));
        }
        outputs.metric("kL", "Liquid film coefficient", "m/s", filmCoefficient(equations));
        outputs.metric("holdup", "Gas hold-up", "", gasHoldup(equations));
        outputs.metric("bubbleDiameter", "Bubble diameter", "mm", bubbleDiameter(equations));
        outputs.metric(
                "kLa",
                "Oxygen transfer coefficient",
                "1/h",
                equations.define("kLa", "kL * 6 * holdup / bubbleDiameter"));
        outputs.metric(
                "reynolds",
                "Impeller Reynolds number",
                "",
                equations.define("Re", "liquidDensity * stirrerSpeed * impellerDiameter^2 / apparentViscosity"));
        outputs.warnWhen(
                equations.formula("Re < 1e4"),
                "The impeller Reynolds number is below 10000, but the predicted kLa assumes turbulent flow.");
        outputs.warnWhen(
                equations.formula("holdup > 0.3"),
                "The gas hold-up is above 0.3, but the predicted kLa assumes separate bubbles.");
    }

    /** In W/m3. */
    private static Value powerPerVolume(Equations equations) {
        return equations.define(
                "powerPerVolume",
                "gassedPowerRatio * powerNumber * liquidDensity * stirrerSpeed^3 * impellerDiameter^5 / V");
    }

    /** To 95 % uniformity, in s, by Grenville's correlation for a turbulent tank that is as high as it is wide. */
    private static Value mixingTime(Equations equations) {
        equations.define("tankDiameter", "(4 * V / pi)^(1/3)");
        return equations.define(
                "mixingTime", "5.2 * powerNumber^(-1/3) * (tankDiameter / impellerDiameter)^2 / stirrerSpeed");
    }

    /** Higbie's kL, in m/s, with Kolmogorov's contact time (K / (P/V))^(1 / (1 + n)). */
    private static Value filmCoefficient(Equations equations) {
        equations.define("contactTime", "1 [s] * (viscosity / powerPerVolume / 1 [s2])^(1 / (1 + flowIndex))");
        return equations.define("kL", "2 * sqrt(oxygenDiffusivity / (pi * contactTime))");
    }

    /** In m/s: the gas flow of the design, at the temperature and pressure in the tank, over its cross-section. */
    private static void gasVelocity(Equations equations, Value normalFlow) {
        equations.define("normalGasFlow", normalFlow);
        equations.define(
                "gasVelocity",
                "normalGasFlow * temperature / 273.15 [K] * 1 [atm] / pressure / (pi / 4 * tankDiameter^2)");
    }

    private static Value gasHoldup(Equations equations) {
        equations.define(
                "gasPerLiquid",
                "0.819 * gasVelocity^(2/3) * stirrerSpeed^(2/5) * impellerDiameter^(4/15) * 9.81 [m/s2]^(-1/3)"
                        + " * (liquidDensity / surfaceTension)^(1/5) * liquidDensity / (liquidDensity - gasDensity)"
                        + " * (liquidDensity / gasDensity)^(-1/15)");
        return equations.define("holdup", "gasPerLiquid / (1 + gasPerLiquid)");
    }

    /** In m. A power-law broth is taken at the Metzner-Otto shear rate, 11.5 N. */
    private static Value bubbleDiameter(Equations equations) {
        equations.define("apparentViscosity", "viscosity * (11.5 * stirrerSpeed * 1 [s])^(flowIndex - 1)");
        return equations.define(
                "bubbleDiameter",
                "0.7 * surfaceTension^0.6 / (powerPerVolume^0.4 * liquidDensity^0.2) * (apparentViscosity / gasViscosity)^0.1");
    }
}
