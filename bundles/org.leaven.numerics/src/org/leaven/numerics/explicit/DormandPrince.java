package org.leaven.numerics.explicit;

import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.commons.math3.exception.NumberIsTooSmallException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Step;
import org.leaven.numerics.Stepper;
import org.leaven.numerics.Tolerance;

/** The explicit Dormand-Prince 5(4) pair of commons-math3, for systems that are not stiff. */
public final class DormandPrince implements Integrator {
    @Override
    public Stepper prepare(OdeSystem system, Tolerance tolerance) {
        return (start, y, end, listener) -> new Leg(system, tolerance, listener, start, y).run(end);
    }

    @Override
    public boolean handlesStiffness() {
        return false;
    }

    /** Leaves the library's loop, which a step handler cannot otherwise stop. */
    private static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Declined() {
            super(null, null, false, false);
        }
    }

    /** One call of the stepper. The library keeps its own time, from 0, so that short late legs are not refused. */
    @NonNullByDefault({})
    private static final class Leg implements FirstOrderDifferentialEquations, StepHandler, Step {
        /** Stands for a rate that is not finite: the library would accept a step whose error is NaN. */
        private static final double HUGE = 1e150;

        private final OdeSystem system;
        private final Tolerance tolerance;
        private final Predicate<Step> listener;
        private final double origin;
        private final double[] state;
        private StepInterpolator interpolator;
        private double start;
        private double end;
        private double last;

        Leg(OdeSystem system, Tolerance tolerance, Predicate<Step> listener, double origin, double[] state) {
            this.system = system;
            this.tolerance = tolerance;
            this.listener = listener;
            this.origin = origin;
            this.state = state;
            end = origin;
        }

        void run(double until) {
            last = until;
            double[] relative = new double[state.length];
            Arrays.fill(relative, tolerance.relative());
            DormandPrince54Integrator library = new DormandPrince54Integrator(
                    Math.ulp(until - origin) / 1e3, tolerance.longestStep(), tolerance.absolute(), relative);
            library.addStepHandler(this);
            try {
                library.integrate(this, 0, state.clone(), until - origin, new double[state.length]);
            } catch (Declined stop) {
                return;
            } catch (NumberIsTooSmallException e) {
                throw failure();
            }
        }

        private IntegrationException failure() {
            return IntegrationException.diagnose(
                    IntegrationException.Reason.STEP_TOO_SMALL, system, tolerance, end, state);
        }

        @Override
        public int getDimension() {
            return state.length;
        }

        @Override
        public void computeDerivatives(double time, double[] y, double[] rates) {
            system.rates(y, rates);
            for (int i = 0; i < rates.length; i++) {
                if (!Double.isFinite(rates[i])) {
                    rates[i] = HUGE;
                }
            }
        }

        @Override
        public void init(double time, double[] y, double until) {
            double[] rates = new double[y.length];
            system.rates(y, rates);
            if (!Arrays.stream(rates).allMatch(Double::isFinite)) {
                throw failure();
            }
        }

        @Override
        public void handleStep(StepInterpolator step, boolean isLast) {
            double reached = isLast ? last : Math.min(last, origin + step.getCurrentTime());
            if (!isLast && step.getCurrentTime() == step.getPreviousTime()) {
                throw failure();
            }
            interpolator = step;
            start = end;
            end = reached;
            interpolate(end, state);
            if (!Arrays.stream(state).allMatch(value -> Math.abs(value) < HUGE / 1e30)) {
                throw failure();
            }
            if (!listener.test(this)) {
                throw new Declined();
            }
        }

        @Override
        public double start() {
            return start;
        }

        @Override
        public double end() {
            return end;
        }

        @Override
        public void interpolate(double time, double[] y) {
            interpolator.setInterpolatedTime(time == end ? interpolator.getCurrentTime() : time - origin);
            System.arraycopy(interpolator.getInterpolatedState(), 0, y, 0, y.length);
        }
    }
}
