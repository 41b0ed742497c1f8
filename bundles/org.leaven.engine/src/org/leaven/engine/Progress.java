package org.leaven.engine;

import java.util.concurrent.CancellationException;

/** Follows a calculation, and can cancel it; the calculation then throws {@link CancellationException}. */
public interface Progress {
    Progress NONE = () -> false;

    boolean isCancelled();

    /** @throws CancellationException if the calculation is to stop */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Is told often what share of the work is done, from 0 to 1, so it must be quick. */
    default void reached(double share) {}
}
