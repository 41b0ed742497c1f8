package org.leaven.engine.equations;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;

/**
 * A headspace whose pressure is held, so that as much leaves as enters and is released:
 * n dy/dt = inflow (y_inlet - y) + released - y (sum of all released).
 */
final class OpenGasBalance implements GasBalance {
    /** Analysers work with small changes of a fraction, so the state is that change. */
    private static final double TYPICAL_CHANGE = 1e-3;

    private final EquationBuilder builder;
    private final Value dryPressure;
    private final Map<String, Gas> gases = new LinkedHashMap<>();

    private record Gas(Field change, Value fraction, Value inlet) {}

    OpenGasBalance(EquationBuilder builder, Value dryPressure) {
        this.builder = builder;
        this.dryPressure = dryPressure;
    }

    @Override
    public Value add(String name, Value inlet, Value initialPressure) {
        Field change = builder.state(name + " in the gas", Value.of(0), TYPICAL_CHANGE);
        Value first = initialPressure.over(dryPressure);
        Value fraction = Values.startOf(first, builder.initially(first)[0]).plus(change.value());
        builder.stateLayout.offsets.put(
                Objects.requireNonNull(((FieldCells) change).states())[0], builder.initially(fraction)[0]);
        gases.put(name, new Gas(change, fraction, inlet));
        return fraction.times(dryPressure);
    }

    @Override
    public Value close(Value inflow, Map<String, Value> released) {
        Value held = dryPressure.over(GasEquations.pressurePerMole(builder));
        Value all = released.values().stream().reduce(GasEquations.NO_FLOW, Value::plus);
        gases.forEach((name, gas) -> {
            gas.change.react(inflow.times(gas.inlet.minus(gas.fraction)).over(held));
            gas.change.react(released.getOrDefault(name, Value.ZERO)
                    .minus(gas.fraction.times(all))
                    .over(held));
        });
        Value outflow = inflow.plus(all.sum());
        builder.declared.warnWhen(
                StreamEquations.less(
                        outflow,
                        held.over(Value.of(Dimension.TIME, builder.duration())).times(Value.of(-1e-3))),
                "More gas dissolves than flows in, so holding the pressure draws in gas like that in the headspace. Give a gasFlow, or a ventConductance to let the pressure fall.");
        return outflow;
    }

    @Override
    public Value dryPressure() {
        return dryPressure;
    }
}
