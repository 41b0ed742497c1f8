package org.leaven.reactor.airlift;

import java.util.Arrays;
import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Outputs;
import org.leaven.engine.reactor.Rates;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Numbers;
import org.leaven.model.snapshot.SpeciesSpec;

/** A closed loop of well-mixed stages: v_i dc_i/dt = circulation (c_(i-1) - c_i) + v_i r. */
public final class Airlift implements ReactorSolver {
    /** ed / er, after Chisti (1989). */
    private static final double DOWNCOMER_SHARE = 0.89;

    @Override
    public void build(Equations equations) {
        Inputs inputs = equations.inputs();
        Outputs outputs = equations.outputs();
        Stages stages = new Stages((int) inputs.constant("stages"));
        if (stages.count() % 2 != 0) {
            throw inputs.refuse(
                    "stages", "The number of stages is odd.", "Use an even number: half of them are the downcomer.");
        }
        boolean aerated = inputs.has("kLa")
                || Arrays.stream(Stages.Section.values()).anyMatch(section -> inputs.has(section.id() + "Kla"));
        Liquid liquid = new Liquid(equations, gasFreeVolumes(equations, stages), aerated);
        liquid.report();
        Rates rates = liquid.react();
        if (inputs.has("tracerMass")) {
            TracerPulse.add(equations, liquid, stages);
        }
        circulate(equations, liquid, stages);
        if (aerated) {
            equations.headspace().ifPresent(gas -> gas.useCoefficient(transferCoefficients(inputs, stages)));
        }
        Aeration.of(equations, liquid).ifPresent(aeration -> {
            if (aerated) {
                Value kLa = transferCoefficients(inputs, stages);
                aeration.transfer(kLa.times(aeration.deficit()));
                aeration.diagnose(rates, kLa);
            } else {
                aeration.warnUnaerated();
            }
        });
        for (SpeciesSpec species : liquid.species()) {
            outputs.profile(
                    species.id(),
                    species.label(),
                    species.unit().symbol(),
                    liquid.concentration(species),
                    stages.axis());
        }
        outputs.metric(
                "liquidVolume",
                "Gas-free volume",
                "L",
                equations.define("liquidVolume", liquid.volume().sum()));
        outputs.metric(
                "circulationTime",
                "Circulation time",
                "s",
                equations.define("circulationTime", "liquidVolume / circulation"));
        outputs.totalVolume(
                equations.formula("(bottomVolume + riserVolume + topVolume + downcomerVolume) * (1 + headspace)"));
    }

    /** v = V (1 - hold-up) / stages in the section, in m3. */
    private static Value gasFreeVolumes(Equations equations, Stages stages) {
        Inputs inputs = equations.inputs();
        boolean given = inputs.choice("holdupFrom").equals("sections");
        double riser = given ? inputs.constant("riserHoldup") : riserHoldup(inputs);
        double downcomer = given ? inputs.constant("downcomerHoldup") : DOWNCOMER_SHARE * riser;
        equations.outputs().metric("riserHoldup", "Riser hold-up", "", Value.of(riser));
        equations.outputs().metric("downcomerHoldup", "Downcomer hold-up", "", Value.of(downcomer));
        return stages.bySection(section -> {
            double holdup = section == Stages.Section.DOWNCOMER ? downcomer : riser;
            return Value.of(
                    Dimension.VOLUME,
                    inputs.constant(section.id() + "Volume") * (1 - holdup) / stages.stagesIn(section));
        });
    }

    /** er from the overall hold-up e = (Ar er + Ad ed) / (Ar + Ad). */
    private static double riserHoldup(Inputs inputs) {
        double overall = 1 - inputs.constant("liquidHeight") / inputs.constant("aeratedHeight");
        double riserArea = inputs.constant("riserArea");
        double downcomerArea = inputs.constant("downcomerArea");
        double holdup = overall * (riserArea + downcomerArea) / (riserArea + DOWNCOMER_SHARE * downcomerArea);
        if (holdup < 0 || holdup >= 1) {
            throw inputs.refuse(
                    "aeratedHeight",
                    "The two heights give a riser hold-up of " + Numbers.format(holdup) + ".",
                    "The aerated height must be at least the gas-free height, and not many times more.");
        }
        return holdup;
    }

    /** Back-flow and feed add to the flow up the riser; the downcomer carries the circulation alone. */
    private static void circulate(Equations equations, Liquid liquid, Stages stages) {
        int[] rising = stages.between(Stages.BOTTOM, stages.top());
        int[] falling = stages.between(stages.top(), stages.count());
        liquid.flow(
                equations.define("upFlow", "circulation * (1 + backFlow) + feedRate"), rising, stages.after(rising));
        liquid.flow(equations.define("returnFlow", "circulation * backFlow"), stages.after(rising), rising);
        liquid.flow(equations.formula("circulation"), falling, stages.after(falling));
        liquid.feed(equations.formula("feedRate"), Stages.BOTTOM);
        liquid.drain(equations.formula("feedRate"), stages.top());
        equations.streams().route(stages.between(Stages.BOTTOM, stages.top() + 1), species -> true);
    }

    /** A section without its own kLa takes the reactor's, or has none. */
    private static Value transferCoefficients(Inputs inputs, Stages stages) {
        return stages.bySection(section -> {
            String id = inputs.has(section.id() + "Kla") ? section.id() + "Kla" : "kLa";
            return inputs.has(id) ? inputs.value(id) : Value.of(Dimension.NONE.over(Dimension.TIME), 0);
        });
    }
}
