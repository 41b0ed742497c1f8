package org.example.tools;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.leaven.assay.Assay;
import org.leaven.assay.AssayContext;
import org.leaven.data.read.Trace;

/** The slope of ln X against time. */
public final class GrowthRate extends Assay {
    public GrowthRate() {
        super(
                "Biomass against time, in any unit, gives the rate of exponential growth.",
                new Role("biomass", "*", "od|od600|cells"));
    }

    @Override
    public void run(AssayContext context) {
        Trace trace = context.trace("biomass");
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < trace.size(); i++) {
            if (trace.values()[i] <= 0) {
                throw context.table().refuse("A biomass is not above zero.", "Leave that row out.");
            }
            line.addData(trace.times()[i], Math.log(trace.values()[i]));
        }
        context.report("muMax", "Growth rate", "1/h", line.getSlope(), line.getSlopeConfidenceInterval());
        context.plot("Biomass", trace, time -> Math.exp(line.predict(time)));
    }
}
