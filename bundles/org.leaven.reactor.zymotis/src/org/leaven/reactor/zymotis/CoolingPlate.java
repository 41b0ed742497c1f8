package org.leaven.reactor.zymotis;

import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.Value;

/** Sizes a plate for the peak heat of the two half-slabs beside it, as in the paper's Table 4. */
final class CoolingPlate {
    private CoolingPlate() {}

    /** @param peakHeat in W per kg of solid */
    static void size(Equations equations, Value peakHeat) {
        Inputs inputs = equations.inputs();
        if (inputs.constant("plateGap") > inputs.constant("plateWidth")) {
            throw inputs.refuse(
                    "plateWidth",
                    "The plate is thinner than its water channel.",
                    "Make plateGap less than plateWidth.");
        }
        Outputs outputs = equations.outputs();
        equations.define("peakHeat", peakHeat);
        outputs.metric(
                "plateDuty",
                "Peak duty of a plate",
                "W",
                equations.define("plateDuty", "2 * halfSpacing * bedHeight * depth * solidDensity * peakHeat"));
        outputs.metric(
                "neededHeatTransfer",
                "Heat transfer coefficient needed",
                "W/m2/K",
                equations.define("neededHeatTransfer", "plateDuty / (bedHeight * depth * drivingForce)"));
        outputs.metric(
                "waterFlow",
                "Water flow through a plate",
                "kg/s",
                equations.define("waterFlow", "plateDuty / (4184 [J/kg/K] * waterWarming)"));
        equations.define("waterVelocity", "waterFlow / (depth * plateGap * 1000 [kg/m3])");
        equations.define("Lc", "plateGap * depth / (2 * (plateGap + depth))");
        outputs.metric(
                "reynolds",
                "Reynolds number in a plate",
                "",
                equations.define("Re", "4 * Lc * 1000 [kg/m3] * waterVelocity / 1 [mPa s]"));
        outputs.metric(
                "pressureDrop",
                "Pressure drop over a plate",
                "Pa",
                equations.define(
                        "pressureDrop", "0.5 * 1000 [kg/m3] * waterVelocity^2 * (bedHeight / Lc) * 0.0791 / Re^0.25"));
        outputs.warnWhen(
                equations.formula("Re < 4000 or Re > 1e5"),
                "The pressure drop uses the Blasius friction factor, which holds for Reynolds numbers from 4000 to 100000; the plate's is outside that.");
    }
}
