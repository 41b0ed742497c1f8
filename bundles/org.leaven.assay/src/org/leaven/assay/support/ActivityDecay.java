package org.leaven.assay.support;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leaven.assay.Assay;
import org.leaven.assay.AssayContext;
import org.leaven.assay.regression.CurveFit;
import org.leaven.data.read.Trace;
import org.leaven.study.fit.Estimates;

/** First-order loss of activity, A = A0 exp(-kd t), fitted to the activities themselves rather than their logarithms. */
public final class ActivityDecay extends Assay {
    public ActivityDecay() {
        super(
                "Activity against time, in any unit, gives a first-order decay rate.",
                new Role("activity", "*", "(relative|respiration)activity|viable|viability"));
    }

    @Override
    public void run(AssayContext context) {
        Trace trace = context.trace("activity");
        SimpleRegression line = CurveFit.line(
                trace.times(), Arrays.stream(trace.values()).map(Math::log).toArray(), i -> trace.values()[i] > 0);
        if (Double.isNaN(line.getSlope())) {
            throw context.table().refuse("Fewer than two activities are above zero.", "Measure earlier in the decay.");
        }
        double duration = trace.times()[trace.size() - 1];
        CurveFit.Model model = (p, time) -> p[1] * Math.exp(-p[0] * time / duration);
        Estimates fit =
                CurveFit.fit(trace, i -> true, model, -line.getSlope() * duration, Math.exp(line.getIntercept()));
        CurveFit.report(context, "kd", "Decay rate", "1/d", fit, p -> p[0] / duration);
        CurveFit.report(context, "halfLife", "Half-life", "d", fit, p -> Math.log(2) * duration / p[0]);
        context.plot("Activity", trace, time -> model.at(fit.point(), time));
    }
}
