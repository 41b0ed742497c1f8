package org.leaven.reactor.zymotis;

import java.util.List;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;

/**
 * One half-slab of bed, from the plane midway between two plates (x = 0) to a plate, and from the air inlet (z = 0) to
 * the top:
 *
 * <p>rhoB CpB dT/dt + rhoA (CpA + f lambda) Vz dT/dz = kB d2T/dx2 + rhoS (1 - eps) q
 *
 * <p>The state is T less the set point, so that the tolerance applies to the part of T that matters.
 */
public final class ZymotisBed implements ReactorSolver {
    private static final double TOLERANCE = 1e-4;

    /** With this typical magnitude, errors in temperature are judged against 1 K. */
    private static final double TEMPERATURE_SCALE = 1000;

    @Override
    public void build(Equations equations) {
        Inputs inputs = equations.inputs();
        inputs.requireSupport("solid");
        equations.suggestTolerance(TOLERANCE);
        Culture culture = new Culture(equations);
        properties(equations);
        boolean plates = inputs.flag("plates");
        Slab slab = Slab.forScales(equations, culture.growthTime(), plates);
        Value volume = slab.volumes();
        Field excess = equations.field(
                "heat",
                "temperature",
                equations.formula("bedHeatCapacity").times(volume),
                Value.of(Dimension.TEMPERATURE, inputs.constant("temperature") - inputs.constant("setPoint")),
                TEMPERATURE_SCALE);
        Value temperature = excess.value().plus(inputs.value("setPoint"));
        Outputs outputs = equations.outputs();
        outputs.series("peakTemperature", "Hottest point", "degC", temperature.max());
        outputs.series("meanTemperature", "Mean temperature", "degC", temperature.mean(volume));
        outputs.profile("temperature", "Temperature", "degC", temperature, slab.axes());
        excess.react(
                equations.with("q", culture.grow(slab, temperature)).formula("solidDensity * q / bedHeatCapacity"));
        slab.convect(
                excess,
                equations.formula("airHeatCapacityPerVolume * airVelocity"),
                equations.formula("inletTemperature - setPoint"));
        if (plates) {
            slab.conduct(excess, equations.formula("bedConductivity"));
            cool(equations, slab, excess);
            CoolingPlate.size(equations, culture.peakHeat());
        }
        culture.harvest();
        outputs.totalVolume(equations.formula(
                "(halfSpacing" + (plates ? " + plateWidth / 2" : "") + ") * bedHeight * depth * (1 + headspace)"));
    }

    /** The bed as a mixture of solid and saturated air, whose heat capacity includes the water that it takes up. */
    private static void properties(Equations equations) {
        List.of(
                        "density",
                        "voidFraction",
                        "heatCapacity",
                        "airDensity",
                        "airHeatCapacity",
                        "humiditySlope",
                        "latentHeat")
                .forEach(equations.inputs()::constant);
        equations.define("solidDensity", "density * (1 - voidFraction)");
        equations.define("airHeatCapacityPerVolume", "airDensity * (airHeatCapacity + humiditySlope * latentHeat)");
        equations.define("bedHeatCapacity", "voidFraction * airHeatCapacityPerVolume + solidDensity * heatCapacity");
        equations.define("bedConductivity", "voidFraction * airConductivity + (1 - voidFraction) * conductivity");
    }

    /** At the plate kB dT/dx = -h (T - Tw). The sensor is at the top of the bed, midway between two plates. */
    private static void cool(Equations equations, Slab slab, Field excess) {
        equations.define(
                "sensorTemperature", excess.value().at(slab.topCentre()).plus(equations.formula("setPoint")));
        Value water = equations.define(
                "waterTemperature",
                "min(hottestWater, max(coldestWater, setPoint - controlGain * (sensorTemperature - setPoint)))");
        Field edge = excess.at(slab.atPlate());
        edge.remove(equations
                .with("area", slab.plateAreas())
                .with("excess", edge.value())
                .formula("heatTransfer * area * (excess - (waterTemperature - setPoint))"));
        equations.outputs().series("waterTemperature", "Cooling water", "degC", water);
        equations
                .outputs()
                .warnWhen(
                        equations.formula("waterTemperature < 0 [degC]"),
                        "The controller asks for cooling water below 0 degC. Lower controlGain.");
    }
}
