package org.leaven.reactor.airlift;

import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;

/** An inert pulse into the bottom stage, and the time that the loop takes to even it out. */
final class TracerPulse {
    private TracerPulse() {}

    static void add(Equations equations, Liquid liquid, Stages stages) {
        Inputs inputs = equations.inputs();
        int probe = inputs.has("tracerStage") ? (int) inputs.constant("tracerStage") - 1 : stages.top();
        if (probe >= stages.count()) {
            throw inputs.refuse("tracerStage", "The loop has no such stage.", "Use 1 to " + stages.count() + ".");
        }
        Value mass = Value.of(Dimension.MASS, inputs.constant("tracerMass"));
        double mixed = equations.initially(mass.over(liquid.volume().sum()))[0];
        Field tracer = equations.field(
                "tracer", "tracer", liquid.volume(), Value.of(Dimension.MASS.over(Dimension.VOLUME), 0), mixed);
        liquid.carry(tracer);
        Field bottom = tracer.at(Stages.BOTTOM);
        equations.at(inputs.constant("tracerTime"), Double.POSITIVE_INFINITY).set(bottom, mass.over(bottom.size()));
        equations
                .outputs()
                .series(
                        "tracer",
                        "Tracer in stage " + (probe + 1),
                        "g/L",
                        tracer.at(probe).value());
        equations.outputs().profile("tracer", "Tracer", "g/L", tracer.value(), stages.axis());
        // Mixing can only narrow the spread over the stages, so the first time inside the band is also the last.
        Scope spread = equations.with("mean", tracer.mean()).with("c", tracer.value());
        equations
                .when(spread.with("spread", spread.formula("abs(c - mean)").max())
                        .formula("spread < mixingTolerance * mean"))
                .metric(
                        "mixingTime",
                        "Mixing time",
                        "s",
                        equations.formula("time - tracerTime"),
                        "The tracer is not mixed by the end of the run, so there is no mixingTime. Lengthen the duration.");
    }
}
