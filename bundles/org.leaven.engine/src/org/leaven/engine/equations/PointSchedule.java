package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Algebra;
import org.leaven.formula.Expr;
import org.leaven.model.snapshot.Drive;

/** A schedule of points, numbered on through its repeats. Each point is a restart, at which the registers take the next segment. */
public final class PointSchedule {

    private final List<Double> times = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final Drive.Points points;
    private final Slot.Register level;
    private final Slot.Register slope;
    private final Slot.Register since;

    /** @param own the setting's own value, which applies before the first point */
    PointSchedule(Drive.Points points, DoubleSupplier own, StateLayout stateLayout) {
        this.points = points;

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

    Expr expression() {
        return points.ramps()
                ? Algebra.add(level, Algebra.multiply(slope, Algebra.subtract(StateLayout.TIME.expression(), since)))
                : level;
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
