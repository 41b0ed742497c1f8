package org.leaven.numerics.internal;

import java.util.function.Predicate;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Step;
import org.leaven.numerics.Stepper;
import org.leaven.numerics.Tolerance;

/** Chooses the step sizes for {@link Rodas}. */
final class RodasStepper implements Stepper {
    private static final double SAFETY = 0.9;
    private static final double MOST_GROWTH = 6;
    private static final double MOST_SHRINKAGE = 0.2;
    private static final int MOST_REJECTIONS = 200;

    private final OdeSystem system;
    private final Tolerance tolerance;
    private final RodasStep step;

    RodasStepper(OdeSystem system, Tolerance tolerance, StepKernels kernels) {
        this.system = system;
        this.tolerance = tolerance;
        step = new RodasStep(system, tolerance, kernels);
    }

    @Override
    public void advance(double start, double[] y, double end, Predicate<Step> listener) {
        double time = start;
        step.begin(time, y);
        double h = Math.max(100 * step.timeToTolerance(), 100 * Math.ulp(start));
        int rejections = 0;
        while (time < end) {
            h = Math.min(h, tolerance.longestStep());
            if (!(h > 2 * Math.ulp(time)) || rejections > MOST_REJECTIONS) {
                throw IntegrationException.diagnose(
                        IntegrationException.Reason.STEP_TOO_SMALL, system, tolerance, time, y);
            }
            double until = time + 1.0001 * h >= end ? end : time + h;
            double squaredError = step.attempt(until);
            // The fourth root of the error serves both orders, and costs far less than a power.
            double change = SAFETY / Math.sqrt(Math.sqrt(Math.sqrt(squaredError)));
            h = Math.min(h, until - time);
            if (squaredError <= 1) {
                step.accept(y);
                time = until;
                if (!listener.test(step)) {
                    return;
                }
                step.begin(time, y);
                h = Math.max(h * Math.min(change, rejections > 0 ? 1 : MOST_GROWTH), 4 * Math.ulp(time));
                rejections = 0;
            } else {
                h *= change > MOST_SHRINKAGE ? change : MOST_SHRINKAGE;
                rejections++;
            }
        }
    }
}
