package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.leaven.formula.Algebra;
import org.leaven.formula.Expr;
import org.leaven.model.snapshot.Drive;

/** A schedule of points, numbered on through its repeats. Each point is a restart, at which the registers take the next segment. */
final class Timetable {

    private final List<Double> times = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final Drive.Points points;
    private final Slot.Register level;
    private final Slot.Register slope;
    private final Slot.Register since;

    /** @param own the setting's own value, which applies before the first point */
    Timetable(Drive.Points points, DoubleSupplier own, Memory memory) {
        this.points = points;

        if (points.times().getFirst() > 0) {
            times.add(0.0);
            values.add(own.getAsDouble());
        }
        times.addAll(points.times());
        values.addAll(points.values());
        level = memory.register(0);
        slope = memory.register(0);
        since = memory.register(0);
        enter(0, memory.registers());
    }

    Expr expression() {
        return points.ramps()
                ? Algebra.add(level, Algebra.multiply(slope, Algebra.subtract(Memory.TIME.expression(), since)))
                : level;
    }

    /** The time of a point; infinite if there is none. */
    double time(int point) {
        int cycle = point / times.size();
        return times.get(point % times.size()) + (cycle == 0 ? 0 : cycle * points.period());
    }

    /** Gives the registers the segment that starts at a point. */
    void enter(int point, double[] registers) {
        double value = values.get(point % times.size());
        double rise = values.get((point + 1) % times.size()) - value;
        double length = time(point + 1) - time(point);
        registers[level.index()] = value;
        registers[slope.index()] = length > 0 ? rise / length : 0;
        registers[since.index()] = time(point);
    }
}
