package org.leaven.numerics;

/** A method for initial value problems. One instance serves all runs and threads, so it keeps no state. */
public interface Integrator {
    /** Sets up the work space for one system. */
    Stepper prepare(OdeSystem system, Tolerance tolerance);

    /** Whether the step size is free of the system's fastest decay rate, as in an A-stable method. */
    boolean handlesStiffness();
}
