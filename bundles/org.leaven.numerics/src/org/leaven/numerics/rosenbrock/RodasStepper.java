package org.leaven.numerics.rosenbrock;

import java.util.function.Predicate;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Step;
import org.leaven.numerics.Stepper;
import org.leaven.numerics.Tolerance;

/**
 * Chooses the step sizes for {@link Rodas}. The system is autonomous, so a step may be shorter than the time can show, as
 * it is where the last trace of a substrate goes. Such a step starts and ends at the same time.
 */
final class RodasStepper implements Stepper {
    private static final double SAFETY = 0.9;
    private static final double MOST_GROWTH = 6;
    private static final double MOST_SHRINKAGE = 0.2;
    private static final int MOST_REJECTIONS = 200;

    /** A step of fewer rounding units of the time than this is a short one. Too many in a row mean a singularity. */
    private static final int SHORT = 64;

    private static final int MOST_SHORT_STEPS = 5000;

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
        double h = Math.max(100 * step.timeToTolerance(), 100 * Math.ulp(end));
        double unshown = 0;
        int shortSteps = 0;
        int rejections = 0;
        while (time < end) {
            h = Math.min(h, tolerance.longestStep());
            if (!(h > Double.MIN_NORMAL) || rejections > MOST_REJECTIONS || shortSteps > MOST_SHORT_STEPS) {
                throw IntegrationException.diagnose(
                        IntegrationException.Reason.STEP_TOO_SMALL, system, tolerance, time, y);
            }
            boolean last = 1.0001 * h >= end - time;
            boolean isShort = !last && h < SHORT * Math.ulp(time);
            double until = last ? end : Math.min(end, time + (isShort ? unshown + h : h));
            double length = isShort ? h : until - time;
            double squaredError = step.attempt(length, until);
            // The fourth root of the error serves both orders, and costs far less than a power.
            double change = SAFETY / Math.sqrt(Math.sqrt(Math.sqrt(squaredError)));
            h = Math.min(h, length);
            if (squaredError <= 1) {
                step.accept(y);
                unshown = isShort ? Math.max(0, unshown + length - (until - time)) : 0;
                shortSteps = isShort ? shortSteps + 1 : 0;
                time = until;
                if (!listener.test(step)) {
                    return;
                }
                step.begin(time, y);
                h *= Math.min(change, rejections > 0 ? 1 : MOST_GROWTH);
                rejections = 0;
            } else {
                h *= change > MOST_SHRINKAGE ? change : MOST_SHRINKAGE;
                rejections++;
            }
        }
    }
}
