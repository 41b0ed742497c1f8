package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.leaven.engine.reactor.Trigger;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Algebra;
import org.leaven.formula.Expr;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;

/** A schedule of points, numbered on through its repeats. Each point is a restart, at which the registers take the next segment. */
public final class PointSchedule {

    private final List<Double> times = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    public final Drive.Points points;
    public final Slot.Register level;
    public final Slot.Register slope;
    public final Slot.Register since;

    /** @param own the setting's own value, which applies before the first point */
    PointSchedule(Drive.Points points, DoubleSupplier own, StateLayout stateLayout) {
        this.points = points;
        requireOrder(points);

        if (points.times().getFirst() > 0) {
            times.add(0.0);
            values.add(own.getAsDouble());
        }
        times.addAll(points.times());
        values.addAll(points.values());
        level = stateLayout.register(0);
        slope = stateLayout.register(0);
        since = stateLayout.register(0);
        enter(0, stateLayout.registers());
    }

    /** A study or an override may have moved a point. */
    private static void requireOrder(Drive.Points points) {
        List<Double> times = points.times();
        for (int i = 0; i < times.size(); i++) {
            if (i > 0 && times.get(i) < times.get(i - 1) || times.get(i) > points.period()) {
                throw new ProblemException(
                        points.place(),
                        "Point " + (i + 1) + " of this schedule is out of order.",
                        "Keep the time of each point between those of its neighbours, and within the period.");
            }
        }
    }

    /** Lets an event set a value, which holds until the next point. */
    void hold(Trigger event, Value value) {
        event.set(new EventDefinition.Level(level, new Value(level, value.dimension(), 1)), value);
        event.set(new EventDefinition.Level(slope, new Value(slope, Dimension.NONE, 1)), Value.ZERO);
    }

    Expr expression() {
        return points.ramps()
                ? Algebra.add(level, Algebra.multiply(slope, Algebra.subtract(StateLayout.TIME.expression(), since)))
                : level;
    }

    /** The number of points before they repeat. */
    public int size() {
        return times.size();
    }

    /** The time of a point; infinite if there is none. */
    public double time(int point) {
        int cycle = point / times.size();
        return times.get(point % times.size()) + (cycle == 0 ? 0 : cycle * points.period());
    }

    /** Gives the registers the segment that starts at a point. */
    public void enter(int point, double[] registers) {
        double value = values.get(point % times.size());
        double rise = values.get((point + 1) % times.size()) - value;
        double length = time(point + 1) - time(point);
        registers[level.index()] = value;
        registers[slope.index()] = length > 0 ? rise / length : 0;
        registers[since.index()] = time(point);
    }
}
