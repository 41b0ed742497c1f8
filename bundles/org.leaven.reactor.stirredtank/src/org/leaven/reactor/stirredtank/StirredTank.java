package org.leaven.reactor.stirredtank;

import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.reactor.Variable;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.SpeciesSpec;

/** One well-mixed volume: d(V c)/dt = F c_feed - F_out c + V r. */
public final class StirredTank implements ReactorSolver {
    @Override
    public void build(Equations equations) {
        Inputs inputs = equations.inputs();
        Value start = Value.of(Dimension.VOLUME, inputs.constant("volume"));
        boolean predicted = inputs.choice("transfer").equals("predicted");
        boolean aerated = predicted || inputs.has("kLa");
        Liquid liquid = switch (inputs.choice("mode")) {
            case "fed-batch" -> fedBatch(equations, start, aerated);
            case "continuous" -> continuous(equations, batch(equations, start, aerated));
            default -> batch(equations, start, aerated);
        };
        Rates rates = liquid.react();
        equations.define("V", liquid.volume());
        if (predicted) {
            inputs.ignore("kLa", "transfer is predicted, so set that to given to use it");
            Agitation.predict(equations);
            if (liquid.species().stream().noneMatch(Aeration::isOxygen)) {
                equations
                        .outputs()
                        .warn(
                                "The predicted kLa aerates nothing: it applies to a species named oxygen, and there is none.");
            }
        }
        Aeration.of(equations, liquid).ifPresent(aeration -> {
            if (aerated) {
                aerate(equations, liquid, aeration, rates);
            } else {
                aeration.warnUnaerated();
            }
        });
        boolean filled = inputs.choice("mode").equals("fed-batch") && inputs.has("fullVolume");
        equations.outputs().totalVolume(equations.formula((filled ? "fullVolume" : "V") + " * (1 + headspace)"));
    }

    private static Liquid batch(Equations equations, Value volume, boolean aerated) {
        Liquid liquid = new Liquid(equations, volume, aerated);
        liquid.report();
        return liquid;
    }

    /** dV/dt = F, until the tank is full. */
    private static Liquid fedBatch(Equations equations, Value start, boolean aerated) {
        Inputs inputs = equations.inputs();
        Field volume = equations.state("volume", start, inputs.constant("volume"));
        Value flow = inputs.value("feedRate");
        if (inputs.has("fullVolume")) {
            if (inputs.constant("fullVolume") < inputs.constant("volume")) {
                throw inputs.refuse("fullVolume", "The full volume is less than the volume at the start.", "Raise it.");
            }
            Variable feeding = equations.variable(Value.ONE);
            equations
                    .when(equations.with("V", volume.value()).formula("V >= fullVolume"))
                    .set(feeding, Value.ZERO)
                    .metric("fillTime", "Time to fill", "h", equations.formula("time"), "");
            flow = flow.times(feeding.value());
        }
        volume.react(flow);
        Liquid liquid = batch(equations, volume.value(), aerated);
        liquid.feed(flow, 0);
        equations.outputs().series("volume", "Volume", "L", volume.value());
        equations.outputs().series("feedRate", "Feed rate", "L/h", flow);
        return liquid;
    }

    /** As much leaves as enters, but a share of the biomass in the outflow comes back. */
    private static Liquid continuous(Equations equations, Liquid liquid) {
        Inputs inputs = equations.inputs();
        if (!inputs.has("dilutionRate") && !inputs.has("feedRate")) {
            throw inputs.refuse("mode", "A continuous tank needs a flow.", "Give dilutionRate or feedRate.");
        }
        Value flow = equations.define("F", inputs.has("dilutionRate") ? "dilutionRate * volume" : "feedRate");
        if (inputs.has("dilutionRate")) {
            inputs.ignore("feedRate", "dilutionRate takes precedence, so remove that to set the flow");
            equations.define("feedRate", flow);
        } else {
            equations.define("dilutionRate", flow.over(liquid.volume()));
        }
        liquid.feed(flow, 0);
        for (SpeciesSpec species : liquid.species()) {
            Value leaving = species.isBiomass() ? equations.formula("F * (1 - biomassRecycle)") : flow;
            liquid.field(species).remove(leaving.times(liquid.concentration(species)));
        }
        equations.outputs().metric("volume", "Volume", "m3", liquid.volume());
        if (flow.isConstant() && equations.initially(flow)[0] > 0) {
            equations
                    .outputs()
                    .metric(
                            "retentionTime",
                            "Retention time",
                            "h",
                            liquid.volume().over(flow));
        }
        return liquid;
    }

    /** OTR = E kLa (C* - C). */
    private static void aerate(Equations equations, Liquid liquid, Aeration aeration, Rates rates) {
        Value kLa = equations.formula("kLa");
        Value force = aeration.deficit();
        Value coefficient = kLa;
        if (!equations.inputs().choice("enhancement").equals("off")) {
            force = Enhancement.drivingForce(equations, liquid, aeration, rates);
            coefficient = kLa.times(force).over(aeration.deficit());
            equations
                    .outputs()
                    .metric("enhancementFactor", "Enhancement factor at the end", "", force.over(aeration.deficit()));
        }
        aeration.transfer(kLa.times(force));
        aeration.diagnose(rates, coefficient);
    }
}
