package org.leaven.engine.equations;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.Operator;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.ControllerSpec;
import org.leaven.model.snapshot.Drive;

/**
 * A PI controller: u = clamp(u0 + gain (setPoint - sensor) + I), dI/dt = (u - u0 - I) / integralTime. Within the limits that
 * is the usual law, and at a limit the integral stops winding up. The sensor is a first-order lag, which also keeps the loop
 * from being algebraic.
 *
 * <p>With a tracking time, dI/dt = gain (setPoint - sensor) / integralTime + (u - unclamped u) / trackingTime.
 *
 * <p>In a cascade, u goes on past its highest value, and each further span of it takes one more stage through its range. An
 * opposing output is a second such law on the same sensor, with a gain of the other sign. With a dead band, each law aims
 * at the edge of the band on its own side, so that both come to rest inside it.
 */
final class PiController {
    final ControllerSpec spec;

    private final EquationBuilder builder;
    private final Drive.Control control;
    private final FieldCells sensor;
    private final Map<Drive.Control, Value> outputs = new LinkedHashMap<>();

    /** @param start the first output's own value */
    PiController(EquationBuilder builder, ControllerSpec spec, Value start) {
        this.builder = builder;
        this.spec = spec;
        control = spec.first();
        Value setPoint = own(control, "setPoint");
        double reading = Math.abs(builder.initially(setPoint)[0]);
        sensor = builder.state(control.name() + " sensor", setPoint, reading > 0 ? reading : 1);
        Value gain = own(control, "gain");
        Value sign = Value.of(Math.signum(builder.initialSign(gain)));
        Value band = has(control, "deadBand") ? own(control, "deadBand").times(sign) : Value.ZERO;
        Value demand =
                law(control, start, gain, setPoint.minus(band), spec.stages().size());
        if (spec.opposing() instanceof Drive.Control opposing) {
            Value against = has(opposing, "gain") ? own(opposing, "gain").times(sign) : gain;
            Value counter = law(opposing, own(opposing, "lowest"), against.negated(), setPoint.plus(band), 1);
            outputs.put(opposing, net(opposing, counter, against, demand.minus(own(control, "lowest")), gain));
            demand = net(control, demand, gain, counter.minus(own(opposing, "lowest")), against);
        }
        addStages(demand);
        if (has(control, "actuatorLag")) {
            outputs.replaceAll(
                    (output, value) -> lagging(output, value, output == control ? start : own(output, "lowest")));
        }
    }

    /** What a pump or a valve makes of an output: du/dt = (demand - u) / actuatorLag. */
    private Value lagging(Drive.Control output, Value demand, Value start) {
        double span = builder.initially(own(output, "highest").minus(own(output, "lowest")))[0];
        FieldCells actuator = builder.state(output.name() + " actuator", start, span > 0 ? span : 1);
        actuator.react(demand.minus(actuator.value()).over(own(control, "actuatorLag")));
        return actuator.value();
    }

    /** An output less what the other one would undo, so that only one of the two is ever above its lowest. */
    private Value net(Drive.Control output, Value demand, Value gain, Value other, Value otherGain) {
        if (builder.initialSign(otherGain) == 0) {
            return demand;
        }
        Value undone = other.times(Value.apply(Operator.ABS, gain.over(otherGain)));
        // A gain of the wrong dimension is reported in close().
        return Value.apply(
                Operator.MAX,
                own(output, "lowest"),
                demand.minus(new Value(undone.expression(), demand.dimension(), 1)));
    }

    /** @param spans how many times its own range the output may rise */
    private Value law(Drive.Control output, Value start, Value gain, Value aim, int spans) {
        Value lowest = own(output, "lowest");
        Value highest = own(output, "highest");
        double span = builder.initially(highest.minus(lowest))[0];
        if (span < 0 || span == 0 && spans > 1) {
            throw builder.inputs.refuse(
                    output.name() + ".highest", "The highest output is not above the lowest.", "Swap or widen them.");
        }
        double typical = span > 0
                ? span
                : builder.design
                        .settings()
                        .get(output.name() + ".highest")
                        .unit()
                        .factor()
                        .doubleValue();
        FieldCells integral = builder.state(output.name() + " integral", Value.of(start.dimension(), 0), typical);
        // A wrong gain is reported in close(), after a misspelt series that may be its cause.
        Value fitting = new Value(gain.expression(), start.dimension().over(aim.dimension()), 1);
        Value correction = fitting.times(aim.minus(sensor.value()));
        Value value = builder.with("start", start)
                .with("correction", correction)
                .with("integral", integral.value())
                .with("lowest", lowest)
                .with(
                        "highest",
                        spans == 1 ? highest : lowest.plus(highest.minus(lowest).times(Value.of(spans))))
                .formula("min(highest, max(lowest, start + correction + integral))");
        if (has(control, "integralTime") && has(control, "trackingTime")) {
            Value excess = start.plus(correction).plus(integral.value()).minus(value);
            integral.react(
                    correction.over(own(control, "integralTime")).minus(excess.over(own(control, "trackingTime"))));
        } else if (has(control, "integralTime")) {
            integral.react(value.minus(start).minus(integral.value()).over(own(control, "integralTime")));
        }
        return value;
    }

    private void addStages(Value demand) {
        Value lowest = own(control, "lowest");
        Value highest = own(control, "highest");
        outputs.put(control, spec.stages().size() == 1 ? demand : Value.apply(Operator.MIN, highest, demand));
        for (int i = 1; i < spec.stages().size(); i++) {
            Drive.Control stage = spec.stages().get(i);
            outputs.put(
                    stage,
                    builder.with(
                                    "turn",
                                    demand.minus(lowest)
                                            .over(highest.minus(lowest))
                                            .minus(Value.of(i)))
                            .with("lowest", own(stage, "lowest"))
                            .with("highest", own(stage, "highest"))
                            .formula("lowest + (highest - lowest) * min(1, max(0, turn))"));
        }
    }

    private boolean has(Drive.Control output, String id) {
        return builder.inputs.has(output.name() + "." + id);
    }

    private Value own(Drive.Control output, String id) {
        return builder.inputs.value(output.name() + "." + id);
    }

    Value output(Drive.Control which) {
        return Objects.requireNonNull(outputs.get(which));
    }

    /** Joins the sensor to its series, once the reactor has declared that. */
    void close() {
        Value measured = builder.declared.exact(control.measured(), control.place());
        Dimension shown =
                builder.declared.unitOf(control.measured()).orElseThrow().dimension();
        if (!builder.design
                .settings()
                .get(control.name() + ".setPoint")
                .measure()
                .unit()
                .dimension()
                .equals(shown)) {
            throw builder.inputs.refuse(
                    control.name() + ".setPoint",
                    "The set point does not have the dimension of '" + control.measured() + "'.",
                    "Give it a unit of the kind " + shown.inWords() + ".");
        }
        requireGain(control, control, measured);
        if (spec.opposing() instanceof Drive.Control opposing) {
            requireGain(opposing, has(opposing, "gain") ? opposing : control, measured);
        }
        int state = Objects.requireNonNull(sensor.states())[0];
        builder.stateLayout.initial()[state] = builder.initially(measured)[0];
        builder.fields.put(
                state, Objects.requireNonNull(builder.fields.get(state)).startingAt(measured));
        Value lag = own(control, "sensorLag");
        // A mean over cells enters as one term for each cell, which keeps the Jacobian exact.
        if (measured.expression() instanceof Slot.Reduction sum && sum.function() == Slot.Reduction.SUM) {
            measured = Values.of(sum.parts().getFirst());
        }
        if (measured.expression().symbols().stream().anyMatch(Slot.Reduction.class::isInstance)) {
            throw new ProblemException(
                    control.place(),
                    "A sensor cannot read '" + control.measured() + "', which is worked out over many cells.",
                    "Control a concentration or another plain mean.");
        }
        sensor.react(measured.over(lag));
        sensor.react(sensor.value().negated().over(lag));
    }

    /** @param owner of the gain that the output has */
    private void requireGain(Drive.Control output, Drive.Control owner, Value measured) {
        Dimension needed = output(output).dimension().over(measured.dimension());
        if (!own(owner, "gain").dimension().equals(needed)) {
            throw builder.inputs.refuse(
                    output.name() + (output == owner ? ".gain" : ".highest"),
                    "The gain must be the parameter's unit over "
                            + (control.measured().endsWith("airSaturation")
                                    ? "the saturation with air, which is 1 at 100 %sat."
                                    : "the series' unit."),
                    (output == owner ? "Give it a unit" : "Give this output a gain of its own, in a unit")
                            + " of the kind " + needed.inWords() + ".");
        }
    }
}
