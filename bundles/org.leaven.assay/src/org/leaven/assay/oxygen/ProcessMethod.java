package org.leaven.assay.oxygen;

import java.util.Arrays;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** OUR(t) = kLa (C* - C) - dC/dt, where a lagging probe reads y with C = y + tau dy/dt. */
public final class ProcessMethod extends OxygenAssay {
    public ProcessMethod() {
        super(
                "Dissolved oxygen during a run, with a known kLa, gives the uptake rate over time. The intervals take kLa as exact.",
                OXYGEN);
        input("kLa", "the oxygen transfer coefficient", "1/h");
        input("saturation", "dissolved oxygen at saturation", "mol/m3");
        input("probeLag", "time constant of the probe", "0 s");
        input("biomass", "the biomass, for the specific rate", "kg/m3");
    }

    @Override
    public void run(AssayContext context) {
        Trace trace = context.trace("oxygen");
        double kLa = context.number("kLa");
        double lag = context.number("probeLag");
        double supply = kLa * context.number("saturation");
        double[][] loss = ParabolicSmoother.combine(trace.times(), trace.values(), kLa, 1 + kLa * lag, lag);
        double duration = trace.times()[trace.size() - 1] - trace.times()[0];
        double width = Estimates.reach(trace.size() - 2)
                * CurveFit.noise(trace.values())
                * Math.sqrt(kLa * kLa / trace.size() + 2 / (duration * duration));
        ParabolicSmoother.reportUptake(
                context,
                trace,
                Arrays.stream(loss[0]).map(value -> supply - value).toArray(),
                loss[1],
                width);
    }
}
