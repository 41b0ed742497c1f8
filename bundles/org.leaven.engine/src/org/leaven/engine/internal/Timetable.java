package org.leaven.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.leaven.formula.Algebra;
import org.leaven.formula.Expr;
import org.leaven.model.snapshot.Drive;

/** A schedule of points during one run. Each point is a restart, at which the registers take the next segment. */
final class Timetable {
    private final Memory memory;
    private final List<Double> times = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final Drive.Points points;
    private final Slot.Register level;
    private final Slot.Register slope;
    private final Slot.Register since;
    private long passed;

    /** @param own the setting's own value, which applies before the first point */
    Timetable(Drive.Points points, DoubleSupplier own, Memory memory) {
        this.points = points;
        this.memory = memory;
        if (points.times().getFirst() > 0) {
            times.add(0.0);
            values.add(own.getAsDouble());
        }
        times.addAll(points.times());
        values.addAll(points.values());
        level = memory.register(0);
        slope = memory.register(0);
        since = memory.register(0);
        advance();
    }

    Expr expression() {
        return points.ramps()
                ? Algebra.add(level, Algebra.multiply(slope, Algebra.subtract(Memory.TIME.expression(), since)))
                : level;
    }

    /** The time of the next point; infinite if there is none. */
    double next() {
        long cycle = passed / times.size();
        return times.get((int) (passed % times.size())) + (cycle == 0 ? 0 : cycle * points.period());
    }

    /** Passes the next point. */
    void advance() {
        double start = next();
        double value = values.get((int) (passed++ % times.size()));
        double rise = values.get((int) (passed % times.size())) - value;
        double[] parameters = memory.parameters();
        parameters[level.index()] = value;
        parameters[slope.index()] = next() > start ? rise / (next() - start) : 0;
        parameters[since.index()] = start;
    }
}
