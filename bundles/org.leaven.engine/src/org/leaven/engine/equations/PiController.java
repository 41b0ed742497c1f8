package org.leaven.engine.equations;

import java.util.Objects;
import org.leaven.engine.reactor.Scope;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.symbolic.Slot;
import org.leaven.formula.units.Dimension;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;

/**
 * A PI controller: u = clamp(u0 + gain (setPoint - sensor) + I), dI/dt = (u - u0 - I) / integralTime. Within the
 * limits that is the usual law, and at a limit the integral stops winding up. The sensor is a first-order lag, which
 * also keeps the loop from being algebraic.
 */
final class PiController {
    private final EquationBuilder builder;
    private final Drive.Control control;
    private final FieldCells sensor;
    private final Value output;

    PiController(EquationBuilder builder, Drive.Control control, Value start) {
        this.builder = builder;
        this.control = control;
        Value setPoint = own("setPoint");
        // A wrong gain is reported in close(), after a misspelt series that may be its cause.
        Value gain = new Value(own("gain").expression(), start.dimension().over(setPoint.dimension()), 1);
        double span = builder.initially(own("highest").minus(own("lowest")))[0];
        if (!(span > 0)) {
            throw builder.inputs.refuse(
                    control.name() + ".highest", "The highest output is not above the lowest.", "Swap or widen them.");
        }
        double reading = Math.abs(builder.initially(setPoint)[0]);
        sensor = builder.state(control.name() + " sensor", setPoint, reading > 0 ? reading : 1);
        FieldCells integral = builder.state(control.name() + " integral", Value.of(start.dimension(), 0), span);
        Scope loop = builder.with("start", start)
                .with("correction", gain.times(setPoint.minus(sensor.value())))
                .with("integral", integral.value())
                .with("lowest", own("lowest"))
                .with("highest", own("highest"));
        output = loop.formula("min(highest, max(lowest, start + correction + integral))");
        if (builder.inputs.has(control.name() + ".integralTime")) {
            integral.react(output.minus(start).minus(integral.value()).over(own("integralTime")));
        }
    }

    private Value own(String id) {
        return builder.inputs.value(control.name() + "." + id);
    }

    Value output() {
        return output;
    }

    /** Joins the sensor to its series, once the reactor has declared that. */
    void close() {
        Value measured = builder.declared.exact(control.measured(), control.place());
        if (!measured.dimension().equals(sensor.value().dimension())) {
            throw builder.inputs.refuse(
                    control.name() + ".setPoint",
                    "The set point does not have the dimension of '" + control.measured() + "'.",
                    "Give it a unit of the kind " + measured.dimension().inWords() + ".");
        }
        Dimension needed = output.dimension().over(measured.dimension());
        if (!own("gain").dimension().equals(needed)) {
            throw builder.inputs.refuse(
                    control.name() + ".gain",
                    "The gain must be the parameter's unit over the series' unit.",
                    "Give it a unit of the kind " + needed.inWords() + ".");
        }
        builder.stateLayout.initial()[Objects.requireNonNull(sensor.states())[0]] = builder.initially(measured)[0];
        Value lag = own("sensorLag");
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
}
