package org.leaven.engine.equations;

import java.util.LinkedHashMap;
import java.util.Map;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.Operator;
import org.leaven.model.snapshot.GasSpec;

/**
 * A headspace whose pressure P drives the flow q = conductance max(0, P - P_outside) through a vent:
 * dn/dt = inflow y_inlet + released - q n / V_gas. What the listed gases leave of the inlet and of the first pressure is inert.
 */
final class VentedGasBalance implements GasBalance {
    /** The share of all gas below which a trace, such as hydrogen, is resolved absolutely. */
    private static final double TRACE = 1e-3;

    private final EquationBuilder builder;
    private final Value vapour;
    private final Value perMole;

    /** The pressure outside, less that of the vapour. */
    private final Value outside;

    private final Map<String, Gas> gases = new LinkedHashMap<>();

    private record Gas(Field amount, Value inlet) {}

    VentedGasBalance(EquationBuilder builder, Value outside, Value vapour) {
        this.builder = builder;
        this.outside = outside;
        this.vapour = vapour;
        perMole = GasEquations.pressurePerMole(builder);
    }

    @Override
    public Value add(String name, Value inlet, Value initialPressure) {
        Field amount = builder.state(
                name + " in the gas",
                initialPressure.over(perMole),
                TRACE * builder.initially(outside.over(perMole))[0]);
        gases.put(name, new Gas(amount, inlet));
        return amount.value().times(perMole);
    }

    @Override
    public Value close(Value inflow, Map<String, Value> released) {
        add(
                "inert gas",
                gases.values().stream().map(Gas::inlet).reduce(Value.ONE, Value::minus),
                Value.apply(Operator.MAX, outside.minus(dryPressure()), Value.ZERO));
        Value flow = builder.inputs
                .value(GasSpec.OWNER + ".ventConductance")
                .times(Value.apply(Operator.MAX, dryPressure().minus(outside), Value.ZERO));
        Value renewal = flow.over(builder.inputs.value(GasSpec.OWNER + ".gasVolume"));
        gases.forEach((name, gas) -> {
            gas.amount.react(inflow.times(gas.inlet).minus(renewal.times(gas.amount.value())));
            gas.amount.react(released.getOrDefault(name, Value.ZERO));
        });
        Value pressure = dryPressure().plus(vapour);
        builder.declared.series("gasPressure", "Pressure in the headspace", "kPa", pressure);
        builder.declared.series(
                "ventFlow",
                "Wet gas through the vent, at the pressure outside",
                "L/h",
                flow.times(pressure).over(outside.plus(vapour)));
        return renewal.times(dryPressure()).over(perMole);
    }

    @Override
    public Value dryPressure() {
        return gases.values().stream()
                .map(gas -> gas.amount.value())
                .reduce(Value.ZERO, Value::plus)
                .times(perMole);
    }
}
