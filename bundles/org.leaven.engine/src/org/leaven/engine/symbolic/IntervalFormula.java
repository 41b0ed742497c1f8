package org.leaven.engine.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.leaven.formula.Call;
import org.leaven.formula.Constant;
import org.leaven.formula.Expr;
import org.leaven.formula.compile.Interval;

/** A scalar formula of the time, of constants and of registers, which can be bounded over a stretch of time. */
public final class IntervalFormula {
    /** Each node comes after its arguments. */
    private final List<Expr> nodes = new ArrayList<>();

    private final List<int[]> arguments = new ArrayList<>();

    public IntervalFormula(Expr formula) {
        formula.<Integer>fold((node, parts) -> {
            nodes.add(node);
            arguments.add(parts.stream().mapToInt(Integer::intValue).toArray());
            return nodes.size() - 1;
        });
    }

    public double at(double time, RunNumbers run) {
        return over(time, time, run).low();
    }

    public Interval over(double from, double to, RunNumbers run) {
        Interval[] values = new Interval[nodes.size()];
        for (int i = 0; i < values.length; i++) {
            int[] of = arguments.get(i);
            values[i] = switch (nodes.get(i)) {
                case Call call ->
                    Interval.apply(
                            call.operator(),
                            values[of[0]],
                            values[of[Math.min(1, of.length - 1)]],
                            values[of[of.length - 1]]);
                case Constant constant -> Interval.of(constant.value());
                case Slot.Data data -> Interval.of(data.in(run)[0]);
                case Slot.Register register -> Interval.of(run.registers()[register.index()]);
                default -> new Interval(from, to);
            };
        }
        return values[values.length - 1];
    }
}
