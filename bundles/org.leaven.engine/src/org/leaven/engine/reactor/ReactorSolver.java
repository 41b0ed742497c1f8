package org.leaven.engine.reactor;

/** The class behind a reactor extension. One instance serves all runs and threads, so it keeps no state. */
public interface ReactorSolver {
    /**
     * States the equations of one design. It is called for every run, so it may choose a mesh from the inputs.
     *
     * @throws ProblemException from {@link Inputs#refuse}, if the design makes no sense in this reactor
     */
    void build(Equations equations);
}
