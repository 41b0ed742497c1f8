package org.leaven.reactor.settler;

import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;

/** How fast solids pass from layer to layer. */
final class Settling {
    /** The threshold is smoothed over this many tolerances, so that a blanket can rest on it without chattering. */
    private static final double THRESHOLD_WIDTH = 10;

    /** Fluxes are tied while they differ by less than this many tolerances, and apart from twice that on. */
    private static final double TIE = 3;

    private Settling() {}

    /**
     * The flux F from each layer but the last into the next, over the solids X of that layer, in m/s. F is the lesser of the two layers' own
     * fluxes v X. Above the feed it is the upper one's, unless the lower has passed the threshold.
     *
     * <p>Below the feed, layers are equal at rest and their fluxes tie. The Jacobian is then right only with the layer from which a
     * disturbance comes: the upper where the flux rises with the solids, and the lower where it falls.
     */
    static Value velocities(Equations equations, Layers layers, Value solids, Value inFeed) {
        Scope each = equations
                .with("X", solids)
                .with("E", equations.with("X", solids).with("Xf", inFeed).formula("max(X - nonSettleable * Xf, 0)"));
        each = each.with("hindered", each.formula("exp(-hinderedSettling * E)"))
                .with("flocculent", each.formula("exp(-flocculentSettling * E)"));
        each = each.with("free", each.formula("settlingVelocity * (hindered - flocculent)"));
        Value own = each.formula("max(0, min(highestVelocity, free))");
        Value rises = each.formula(
                "hindered - flocculent + X * (flocculentSettling * flocculent - hinderedSettling * hindered) > 0");
        int last = layers.bottom();
        Scope pair = equations
                .with("v", own.slice(0, last))
                .with("X", solids.slice(0, last))
                .with("Xbelow", solids.slice(1, last + 1))
                .with("Jbelow", own.times(solids).slice(1, last + 1))
                .with("rises", rises.slice(0, last))
                .with("tie", Value.of(TIE * equations.tolerance()))
                .with("aboveFeed", layers.aboveFeed())
                .with("width", Value.of(THRESHOLD_WIDTH * equations.tolerance()));
        pair = pair.with("near", pair.formula("if(rises, v * X, Jbelow)"));
        pair = pair.with("gap", pair.formula("near - if(rises, Jbelow, v * X)"));
        pair = pair.with("limited", pair.formula("if(X > 0, (near - max(0, min(gap, 2 * (gap - tie * near)))) / X, v)"))
                .with("u", pair.formula("min(1, max(0, (Xbelow / threshold - 1) / width + 0.5))"));
        return pair.formula("limited + aboveFeed * (1 - u * u * (3 - 2 * u)) * (v - limited)");
    }
}
