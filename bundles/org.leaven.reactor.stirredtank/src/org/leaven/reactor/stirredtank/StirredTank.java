package org.leaven.reactor.stirredtank;

import java.util.function.Function;
import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.reactor.Variable;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.SpeciesSpec;

/** One well-mixed volume: d(V c)/dt = F c_feed - F_out c + V r. */
public final class StirredTank implements ReactorSolver {
    @Override
    public void build(Equations equations) {
        Inputs inputs = equations.inputs();

        boolean predicted = inputs.choice("transfer").equals("predicted");
        boolean aerated = predicted || inputs.has("kLa");
        String mode = inputs.choice("mode");
        Liquid liquid = mode.equals("continuous")
                ? continuous(equations, fixed(equations, aerated))
                : mode.equals("fed-batch")
                                || equations.streams().changeVolume()
                                        && !equations.streams().overflows()
                        ? filling(equations, aerated, mode.equals("fed-batch"))
                        : fixed(equations, aerated);
        Rates rates = liquid.react();
        equations.define("V", liquid.volume());
        if (predicted) {
            inputs.ignore("kLa", "transfer is predicted, so set that to given to use it");
            Agitation.predict(equations);
            if (liquid.species().stream().noneMatch(Aeration::isOxygen)
                    && equations.headspace().isEmpty()) {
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
        boolean filled = mode.equals("fed-batch") && inputs.has("fullVolume");
        equations.outputs().totalVolume(equations.formula((filled ? "fullVolume" : "V") + " * (1 + headspace)"));
    }

    private static Liquid fixed(Equations equations, boolean aerated) {
        Liquid liquid = new Liquid(
                equations, Value.of(Dimension.VOLUME, equations.inputs().constant("volume")), aerated);
        liquid.report();
        return liquid;
    }

    /** dV/dt is the tank's own feed, if it is fed, and whatever the design's streams add and take. */
    private static Liquid filling(Equations equations, boolean aerated, boolean fed) {
        Inputs inputs = equations.inputs();
        double start = equations.streams().startVolume("volume");
        double full = inputs.has("fullVolume") ? inputs.constant("fullVolume") : Double.POSITIVE_INFINITY;
        if (full < start) {
            throw inputs.refuse("fullVolume", "The full volume is less than the volume at the start.", "Raise it.");
        }
        Field volume = equations.state("volume", Value.of(Dimension.VOLUME, start), start);
        equations.streams().fill(volume, full);
        boolean ownFeed = fed && (inputs.has("feedRate") || !equations.streams().changeVolume());
        if (ownFeed && !inputs.has("feedRate")) {
            throw inputs.refuse("feedRate", "A fed-batch tank needs a flow.", "Give feedRate, or add a feed.");
        }
        Value flow = ownFeed ? untilFull(equations, volume.value()) : Value.ZERO;
        volume.react(flow);
        Liquid liquid = new Liquid(equations, volume.value(), aerated);
        liquid.report();
        equations.outputs().series("volume", "Volume", "L", volume.value());
        if (ownFeed) {
            liquid.feed(flow, 0);
            equations.outputs().series("feedRate", "Feed rate", "L/h", flow);
        }
        return liquid;
    }

    /** The feed stops when the tank is full, and starts again once a hundredth of that has been taken out. */
    private static Value untilFull(Equations equations, Value volume) {
        Value flow = equations.inputs().value("feedRate");
        if (!equations.inputs().has("fullVolume")) {
            return flow;
        }
        Variable feeding = equations.variable(Value.ONE);
        Scope level = equations.with("V", volume);
        equations
                .when(level.formula("V >= fullVolume"))
                .set(feeding, Value.ZERO)
                .metric("fillTime", "Time to fill", "h", equations.formula("time"), "");
        if (equations.streams().changeVolume()) {
            equations.when(level.formula("V < 0.99 * fullVolume")).set(feeding, Value.ONE);
        }
        return flow.times(feeding.value());
    }

    /** As much leaves as enters, but a share of the biomass in the outflow comes back. */
    private static Liquid continuous(Equations equations, Liquid liquid) {
        Inputs inputs = equations.inputs();
        boolean ownFeed = inputs.has("dilutionRate") || inputs.has("feedRate");
        Value streams = equations.streams().inflow();
        if (!ownFeed && !equations.streams().changeVolume()) {
            throw inputs.refuse(
                    "mode", "A continuous tank needs a flow.", "Give dilutionRate or feedRate, or add a feed.");
        }
        Value flow = equations.define(
                "F", inputs.has("dilutionRate") ? "dilutionRate * volume" : ownFeed ? "feedRate" : "0 [m3/s]");
        if (inputs.has("dilutionRate")) {
            inputs.ignore("feedRate", "dilutionRate takes precedence, so remove that to set the flow");
            equations.define("feedRate", flow);
        } else {
            equations.define("dilutionRate", flow.plus(streams).over(liquid.volume()));
        }
        liquid.feed(flow, 0);
        Function<SpeciesSpec, Value> passing =
                species -> species.chemistry().isParticulate() ? equations.formula("1 - biomassRecycle") : Value.ONE;
        for (SpeciesSpec species : liquid.species()) {
            liquid.field(species).remove(flow.times(passing.apply(species)).times(liquid.concentration(species)));
        }
        equations.streams().outlet(flow, passing);
        Value total = flow.plus(streams);
        equations.outputs().metric("volume", "Volume", "m3", liquid.volume());
        if (total.isConstant() && equations.initially(total)[0] > 0) {
            equations
                    .outputs()
                    .metric(
                            "retentionTime",
                            "Retention time",
                            "h",
                            liquid.volume().over(total));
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
