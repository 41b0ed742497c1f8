package org.leaven.engine;

/** Follows a calculation, and can cancel it; the calculation then throws {@link CancellationException}. */
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /** Is told often what share of the work is done, from 0 to 1, so it must be quick. */
    default void reached(double share) {}
}
