package org.leaven.engine.reactor;

/** The class behind a reactor extension. One instance serves all runs and threads, so it keeps no state. */
public interface ReactorSolver {
    /**
     * States the equations of one design, from nothing but what {@code equations} tells it. It may choose a mesh from the
     * inputs. The engine calls it again whenever a number has changed that it has seen; a {@link Value} that it has only
     * passed on gets its new number without that, which makes studies faster.
     *
     * @throws ProblemException from {@link Inputs#refuse}, if the design makes no sense in this reactor
     */
    void build(Equations equations);
}
