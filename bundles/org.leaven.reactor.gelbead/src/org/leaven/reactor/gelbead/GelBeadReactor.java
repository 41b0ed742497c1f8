package org.leaven.reactor.gelbead;

import java.util.Optional;
import org.leaven.engine.reactor.Aeration;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Inputs;
import org.leaven.engine.reactor.Kinetics;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;

/**
 * A well-mixed liquid with identical beads in it:
 *
 * <p>(1 - gelLoad) dSbulk/dt = (Sin - Sbulk) / retentionTime - gelLoad (3 / R) kFilm (Sbulk - S(R))
 */
public final class GelBeadReactor implements ReactorSolver {
    private static final double TOLERANCE = 1e-3;

    @Override
    public void build(Equations equations) {
        Inputs inputs = equations.inputs();
        Kinetics kinetics = equations.kinetics();
        inputs.requireSupport("gel");
        equations.suggestTolerance(TOLERANCE);
        Value volume = hydraulics(equations);
        Value gelLoad = Value.of(inputs.constant("gelLoad"));
        Value start = volume.times(Value.ONE.minus(gelLoad));
        Optional<Field> level = level(equations, start);
        Liquid bulk = new Liquid(
                equations,
                level.map(Field::value).orElse(start),
                kinetics.dissolved(),
                species -> Aeration.isOxygen(species) && inputs.has("kLa")
                        ? Aeration.saturation(equations, species)
                        : kinetics.feed(species));
        bulk.report();
        level.ifPresent(
                field -> equations.outputs().series("liquidVolume", "Volume of the liquid", "L", field.value()));
        bulk.feed(equations.formula("Q"), 0);
        bulk.drain(equations.formula("Q"), 0);
        Aeration.byGivenCoefficient(equations, bulk);
        Beads beads = new Beads(equations, bulk, volume.times(gelLoad));
        BeadOutputs.add(equations, bulk, beads);
        equations.outputs().metric("volume", "Volume", "m3", volume);
        equations.outputs().totalVolume(volume.times(equations.formula("1 + headspace")));
    }

    /** The volume of the liquid as a state, in a batch that the design's streams fill or drain. The beads stay. */
    private static Optional<Field> level(Equations equations, Value start) {
        Value flow = equations.formula("Q");
        if (!equations.streams().changeVolume()
                || equations.streams().overflows()
                || !flow.isConstant()
                || equations.initially(flow)[0] > 0) {
            return Optional.empty();
        }
        Field level = equations.state("liquid volume", start, equations.initially(start)[0]);
        equations.streams().fill(level, Double.POSITIVE_INFINITY);
        return Optional.of(level);
    }

    /** Defines the flow {@code Q} from two of retention time, flow and volume, and returns the volume. */
    private static Value hydraulics(Equations equations) {
        Inputs inputs = equations.inputs();
        if (!inputs.has("retentionTime") && !inputs.has("flow")) {
            throw inputs.refuse(
                    "retentionTime",
                    "The reactor needs a retentionTime or a flow.",
                    "Give one; a flow of 0 m3/d makes it a batch.");
        }
        boolean sized = inputs.has("retentionTime") && inputs.has("flow");
        double size = sized ? inputs.constant("flow") * inputs.constant("retentionTime") : inputs.constant("volume");
        if (size == 0) {
            throw inputs.refuse(
                    "flow",
                    "No flow with a retention time leaves no volume.",
                    "For a batch or a unit of a plant, remove retentionTime and give volume.");
        }
        Value volume = equations.define("V", Value.of(Dimension.VOLUME, size));
        equations.define("volume", volume);
        Value own = equations.define("Q", inputs.has("flow") ? "flow" : "V / retentionTime");
        Value flow = own.plus(equations.streams().inflow());
        if (flow.isConstant() && equations.initially(equations.streams().overflows() ? flow : own)[0] > 0) {
            equations.outputs().metric("retentionTime", "Retention time", "h", volume.over(flow));
        }
        return volume;
    }
}
