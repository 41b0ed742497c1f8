package org.leaven.engine.reactor;

import java.util.function.Function;
import java.util.function.Predicate;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * The feeds, withdrawals and portions of a design, and the streams of a plant. The engine applies them to the first {@link Liquid} that a reactor makes,
 * once the reactor is done. That liquid keeps its volume and overflows, unless the reactor lets it {@link #fill}.
 */
public interface Streams {
    /** Whether the design has anything that would change a volume which is free to vary. */
    boolean changeVolume();

    /** Whether a stream of a plant takes whatever flows in, so that the liquid must keep its volume. */
    boolean overflows();

    /** The flow of all its feeds together, and of the streams that a plant leads to it, without the reactor's own. */
    Value inflow();

    /**
     * A species' concentration in the mixture of all feeds; that in the reactor's own feed while nothing flows.
     *
     * @param ownFlow of the reactor's own feed
     */
    Value inlet(SpeciesSpec species, Value ownFlow);

    /** Whether evaporation or a retention holds a species back, so that less of it leaves than the inflow would carry out. */
    boolean holdBack(SpeciesSpec species);

    /** Makes a liquid the one that the streams enter and leave, and returns whether it is the first. Each liquid calls it. */
    boolean attach(Liquid liquid);

    /** A setting that is the volume at the start, in m3. Unlike a constant, events may change it, which adds water or draws liquid. */
    double startVolume(String id);

    /**
     * Lets the streams change the volume of a liquid of one cell.
     *
     * @param volume the state whose value the liquid has as its volume
     * @param capacity in m3, beyond which the run fails; it may be infinite
     */
    void fill(Field volume, double capacity);

    /**
     * Tells of a flow with which the reactor itself drains the liquid. The overflow leaves in the same way, and withdrawals
     * take from that flow. {@link Liquid#drain} calls it.
     *
     * @param passing the share of a species' concentration that the flow carries
     */
    void outlet(Value flow, Function<SpeciesSpec, Value> passing);

    /**
     * Gives the way through a liquid of many cells, which cannot take flows without one.
     *
     * @param cells from that which feeds enter to that which withdrawals and the overflow leave
     * @param carried the species that move with the liquid
     */
    void route(int[] cells, Predicate<SpeciesSpec> carried);
}
