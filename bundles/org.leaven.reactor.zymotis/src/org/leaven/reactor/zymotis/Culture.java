package org.leaven.reactor.zymotis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Kinetics;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.Trigger;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.SpeciesSpec;

/** What grows on the solid. Its species are per mass of solid, and do not move. */
final class Culture {
    private static final double HARVEST = 0.9;
    private static final int CURVE_POINTS = 200;

    private final Equations equations;
    private final Kinetics kinetics;
    private final SpeciesSpec crop;
    private final Value maximum;

    Culture(Equations equations) {
        this.equations = equations;
        kinetics = equations.kinetics();
        for (SpeciesSpec species : kinetics.species()) {
            if (!species.unit().dimension().untagged().equals(Dimension.NONE)) {
                throw new ProblemException(
                        species.place(),
                        "A solid-state bed has no liquid, but '" + species.id() + "' is in " + species.unit() + ".",
                        "Describe the organism per mass of solid, in kg/kg, or use a reactor with a liquid.");
            }
        }
        crop = kinetics.biomass().stream()
                .filter(species -> species.maximum() != null)
                .findFirst()
                .orElseThrow(() -> equations
                        .inputs()
                        .refuse(
                                "",
                                "The bed needs a biomass with a maximum, to know when to harvest.",
                                "Give the species a maximum, such as maximum=\"Xm\"."));
        maximum = kinetics.maximum(crop).orElseThrow();
    }

    private Value start(SpeciesSpec species) {
        return kinetics.initial(species).orElse(Value.of(0));
    }

    /** The rates at the set point, for biomass from none to the maximum. */
    private Rates alongGrowthCurve() {
        Value curve = maximum.times(Value.of(IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> (double) i / CURVE_POINTS)
                .toArray()));
        return kinetics.at(species -> species.equals(crop) ? curve : start(species), equations.formula("setPoint"));
    }

    /** The time scale of growth, in s: 1 / mu for a logistic organism, whose fastest rate is mu Xm / 4. */
    double growthTime() {
        double fastest = equations.initially(alongGrowthCurve().of(crop).max())[0];
        return fastest > 0 ? equations.initially(maximum)[0] / (4 * fastest) : Double.POSITIVE_INFINITY;
    }

    /** The most heat that growth at the set point releases, in W per kg of solid. */
    Value peakHeat() {
        Value peak = heat(alongGrowthCurve()).max();
        return Value.of(peak.dimension(), equations.initially(peak));
    }

    private Value heat(Rates rates) {
        return rates.heat().orElseGet(() -> {
            equations.outputs().warn("No process of the organism releases heat, so growth does not warm the bed.");
            return Value.of(Unit.parse("W/kg").dimension(), 0);
        });
    }

    /** Lets the organisms grow in each cell, and returns the heat that they release, in W per kg of solid. */
    Value grow(Slab slab, Value temperature) {
        Value solid = slab.volumes().times(equations.formula("solidDensity"));
        Map<SpeciesSpec, Field> fields = new LinkedHashMap<>();
        kinetics.species()
                .forEach(species -> fields.put(species, equations.field(species, species.id(), solid, start(species))));
        Rates rates = kinetics.at(species -> fields.get(species).value(), temperature);
        rates.report(solid);
        fields.forEach((species, field) -> {
            field.react(rates.of(species));
            equations.outputs().concentration(species.id(), species.label(), species, field);
            equations
                    .outputs()
                    .profile(species.id(), species.label(), species.unit().symbol(), field.value(), slab.axes());
        });
        equations.define("X", fields.get(crop).mean());
        equations.define("X0", start(crop));
        return heat(rates);
    }

    /** Locates t90, and reports the productivities: of the bed, and if growth were at the set point throughout. */
    void harvest() {
        Outputs outputs = equations.outputs();
        Trigger t90 = equations
                .when(equations
                        .with("harvest", maximum.times(Value.of(HARVEST)))
                        .formula("X >= harvest"))
                .metric(
                        "t90",
                        "Time to 90 % of the maximum",
                        "h",
                        equations.formula("time"),
                        "The biomass does not reach 90 % of its maximum, so there is no t90. The bed overheats, or the duration is too short.");
        if (equations.inputs().flag("stopAtHarvest")) {
            t90.stop();
        }
        outputs.series(
                "substrateProductivity",
                "Productivity per mass of solid",
                "kg/kg/h",
                equations.define("substrateProductivity", "(X - X0) / (time + downtime)"));
        outputs.metric(
                "bedProductivity",
                "Productivity of the bed",
                "kg/m3/h",
                equations.define("bedProductivity", "substrateProductivity * solidDensity"));
        outputs.peakTime("bestHarvestTime", "Best harvest time", "substrateProductivity");
        equations.define("Xlimit", kineticLimit());
        outputs.series(
                "limitProductivity",
                "Productivity at the kinetic limit",
                "kg/kg/h",
                equations.define("limitProductivity", "(Xlimit - X0) / (time + downtime)"));
        outputs.peakTime("limitHarvestTime", "Best harvest time at the kinetic limit", "limitProductivity");
    }

    /** The biomass in a twin of the culture that stays at the set point. */
    private Value kineticLimit() {
        Map<SpeciesSpec, Field> twins = new LinkedHashMap<>();
        kinetics.species()
                .forEach(species -> twins.put(
                        species,
                        equations.state(
                                species.id() + " at the kinetic limit", start(species), kinetics.typical(species))));
        Rates rates = kinetics.at(species -> twins.get(species).value(), equations.formula("setPoint"));
        twins.forEach((species, twin) -> twin.react(rates.of(species)));
        return twins.get(crop).value();
    }
}
