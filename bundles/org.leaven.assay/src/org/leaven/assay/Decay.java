package org.leaven.assay;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** First-order loss of activity, A = A0 exp(-kd t), fitted to the activities themselves rather than their logarithms. */
final class Decay extends Described {
    Decay() {
        super(
                "decay",
                "Decay",
                "Activity against time, in any unit, gives a first-order decay rate.",
                new Role("activity", "*", "(relative|respiration)activity|viable|viability"));
    }

    @Override
    public void run(Bench bench) {
        Trace trace = bench.trace("activity");
        SimpleRegression line = Curves.line(
                trace.times(), Arrays.stream(trace.values()).map(Math::log).toArray(), i -> trace.values()[i] > 0);
        if (Double.isNaN(line.getSlope())) {
            throw bench.table().refuse("Fewer than two activities are above zero.", "Measure earlier in the decay.");
        }
        double duration = trace.times()[trace.size() - 1];
        Curves.Model model = (p, time) -> p[1] * Math.exp(-p[0] * time / duration);
        Estimates fit = Curves.fit(trace, i -> true, model, -line.getSlope() * duration, Math.exp(line.getIntercept()));
        bench.report("kd", "Decay rate", "1/d", fit, p -> p[0] / duration);
        bench.report("halfLife", "Half-life", "d", fit, p -> Math.log(2) * duration / p[0]);
        bench.plot("Activity", trace, time -> model.at(fit.point(), time));
    }
}
