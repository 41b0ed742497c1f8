package org.leaven.assay.oxygen;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** The modified dynamic method: after a step between air and oxygen, C relaxes to C* - OUR / kLa of the new gas. */
public final class ModifiedDynamicMethod extends OxygenAssay {
    public ModifiedDynamicMethod() {
        super(
                "Dissolved oxygen over a step between air and oxygen, either way and optionally back, gives kLa and OUR. It starts steady.",
                OXYGEN);
        input("saturation", "dissolved oxygen at saturation in air", "mol/m3");
        input("richOxygen", "oxygen in the rich gas", "100 %");
        input("probeLag", "time constant of the probe", "0 s");
    }

    /** Parameters: kLa, OUR, the time of the step, and that of the step back if there is one. */
    @Override
    public void run(AssayContext context) {
        Trace trace = context.trace("oxygen");
        double[] c = trace.values();
        double[] t = Arrays.stream(trace.times())
                .map(time -> time - trace.times()[0])
                .toArray();
        double air = context.positive("saturation");
        double rich = air * context.number("richOxygen") / 0.20946;
        int far = CurveFit.extreme(
                Arrays.stream(c).map(value -> Math.abs(value - c[0])).toArray(), 1);
        double from = c[far] > c[0] ? air : rich;
        double to = air + rich - from;
        IntToDoubleFunction progress = i -> (c[i] - c[0]) / (c[far] - c[0]);
        int begun = IntStream.range(0, c.length)
                .filter(i -> progress.applyAsDouble(i) > 0.1)
                .findFirst()
                .orElseThrow(() ->
                        context.table().refuse("The oxygen does not change.", "Use a trace over a change of gas."));
        int half = IntStream.range(0, c.length)
                .filter(i -> progress.applyAsDouble(i) > 0.55)
                .findFirst()
                .orElseThrow();
        double rate = Math.log(2) / Math.max(t[half] - t[begun], t[t.length - 1] / t.length);
        int leaving = IntStream.range(far, c.length)
                .filter(i -> progress.applyAsDouble(i) > 0.9)
                .max()
                .orElseThrow();
        double[] start = {rate, rate * Math.max(from - c[0], 0.01 * air), t[begun], t[leaving]};
        ProbeLag probe = new ProbeLag(context.number("probeLag"));
        CurveFit.Model model = (p, clock) -> {
            double time = clock - trace.times()[0];
            double before = from - p[1] / p[0];
            double after = to - p[1] / p[0];
            double back = p.length > 3 ? p[3] : Double.POSITIVE_INFINITY;
            double reading = probe.onApproach(before, before, after, p[0], Math.max(0, Math.min(time, back) - p[2]));
            return time <= back
                    ? reading
                    : probe.onApproach(
                            reading,
                            after + (before - after) * Math.exp(-p[0] * (back - p[2])),
                            before,
                            p[0],
                            time - back);
        };
        Estimates fit = CurveFit.fit(
                trace, i -> true, model, Arrays.copyOf(start, progress.applyAsDouble(c.length - 1) < 0.7 ? 4 : 3));
        CurveFit.report(context, "kLa", "Oxygen transfer coefficient", "1/h", fit, p -> p[0]);
        CurveFit.report(context, "our", "Oxygen uptake rate", "mol/m3/h", fit, p -> p[1]);
        context.plot("Dissolved oxygen", trace, time -> model.at(fit.point(), time));
    }
}
