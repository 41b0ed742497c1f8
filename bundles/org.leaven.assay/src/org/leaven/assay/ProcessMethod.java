package org.leaven.assay;

import java.util.Arrays;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** OUR(t) = kLa (C* - C) - dC/dt, where a lagging probe reads y with C = y + tau dy/dt. */
final class ProcessMethod extends Described {
    ProcessMethod() {
        super(
                "process",
                "Process method",
                "Dissolved oxygen during a run, with a known kLa, gives the uptake rate over time. The intervals take kLa as exact.",
                OXYGEN);
        input("kLa", "the oxygen transfer coefficient", "1/h");
        input("saturation", "dissolved oxygen at saturation", "mol/m3");
        input("probeLag", "time constant of the probe", "0 s");
        input("biomass", "the biomass, for the specific rate", "kg/m3");
    }

    @Override
    public void run(Bench bench) {
        Trace trace = bench.trace("oxygen");
        double kLa = bench.number("kLa");
        double lag = bench.number("probeLag");
        double supply = kLa * bench.number("saturation");
        double[][] loss = Smoother.combine(trace.times(), trace.values(), kLa, 1 + kLa * lag, lag);
        double duration = trace.times()[trace.size() - 1] - trace.times()[0];
        double width = Estimates.reach(trace.size() - 2)
                * Curves.noise(trace.values())
                * Math.sqrt(kLa * kLa / trace.size() + 2 / (duration * duration));
        Smoother.reportUptake(
                bench,
                trace,
                Arrays.stream(loss[0]).map(value -> supply - value).toArray(),
                loss[1],
                width);
    }
}
