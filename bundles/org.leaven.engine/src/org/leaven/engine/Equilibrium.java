package org.leaven.engine;

import java.util.List;
import java.util.Map;

/**
 * A steady state.
 *
 * @param metrics {@code final.s} for each series, and the reactor's own; the productivity is that of the steady state
 * @param slowestRate the largest real part of an eigenvalue, in 1/s; NaN if the stability is unknown
 * @param byNewton whether Newton's method converged; if not, the state is where the integration came to rest
 */
public record Equilibrium(
        Map<String, Metric> metrics, Stability stability, double slowestRate, boolean byNewton, List<String> warnings) {
    /** What happens after a small disturbance. */
    public enum Stability {
        STABLE,
        /** It neither grows nor dies away, as in a batch that has run out. */
        NEUTRAL,
        UNSTABLE,
        /** The run approaches the state, but there is no exact root, or the system is too large for its eigenvalues. */
        UNKNOWN
    }
}
