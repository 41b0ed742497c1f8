package org.leaven.engine.equations;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.model.snapshot.EventTimingSpec;
import org.leaven.model.snapshot.Formula;

/** What a run needs to know of an event that waits for its turn. Its {@link #values} are read when the event is triggered. */
public final class EventTiming {
    /** The positions in its values. The new values that are worked out at the trigger follow. */
    public static final int DELAY = 0;

    public static final int PRIORITY = 1;
    private static final int KEPT = 2;

    public final EventTimingSpec spec;
    public final List<Value> values = new ArrayList<>();

    /** The registers from which the event reads the values of its trigger, when it acts. */
    public final List<Slot.Register> registers = new ArrayList<>();

    private final EquationBuilder builder;

    EventTiming(EquationBuilder builder, EventTimingSpec spec) {
        this.builder = builder;
        this.spec = spec;
        values.add(bind(spec.delay(), Dimension.TIME));
        values.add(bind(spec.priority(), Dimension.NONE));
    }

    private Value bind(@Nullable Formula formula, Dimension dimension) {
        return formula == null
                ? Value.ZERO
                : builder.names.bind(formula, dimension, name -> builder.names.value(name, ""));
    }

    /** A new value as the event is to read it when it acts. */
    Value whenActing(Value value) {
        if (!spec.valuesFromTrigger() || value.isConstant()) {
            return value;
        } else if (value.cells() > 1) {
            throw new InputException(
                    "The values at the trigger cannot be kept for each of many cells.", "Remove valuesFrom.");
        }
        values.add(value);
        registers.add(builder.stateLayout.register(0));
        return new Value(registers.getLast(), value.dimension(), 1);
    }

    /** Puts back what was read at a trigger. */
    public void restore(double[] atTrigger, double[] runRegisters) {
        for (int i = 0; i < registers.size(); i++) {
            runRegisters[registers.get(i).index()] = atTrigger[KEPT + i];
        }
    }
}
