package org.leaven.engine.equations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.temperature.TemperatureAnalysis;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.OutputSpec;

/** The series that a design defines by formulas. They may read each other in any order, so each is made when it is first needed. */
final class UserOutputs {
    /** The share of an integral's expected size below which its error is controlled absolutely. */
    private static final double SMALL = 1e-3;

    private final EquationBuilder builder;
    private final Set<String> resolving = new HashSet<>();
    private final Map<String, Field> integrals = new HashMap<>();
    private final Set<String> made = new HashSet<>();
    private boolean open;

    UserOutputs(EquationBuilder builder) {
        this.builder = builder;
    }

    /** From now on formulas can read the outputs, since the reactor has declared all that those may read. */
    void open() {
        open = true;
    }

    Optional<OutputSpec> find(String id) {
        return builder.design.series().outputs().stream()
                .filter(output -> output.name().equals(id))
                .findFirst();
    }

    /** Declares the output of an id, if there is one. */
    void provide(String id) {
        find(id).filter(output -> open).ifPresent(this::declare);
    }

    /** Declares an output, and gives an integral its rate. */
    void complete(OutputSpec output) {
        declare(output);
        Field integral = integrals.get(output.name());
        if (integral != null) {
            Dimension rate = builder.declared
                    .unitOf(output.name())
                    .orElseThrow()
                    .dimension()
                    .over(Dimension.TIME);
            Value value = builder.names.bind(output.formula(), rate, name -> builder.schedules.asRate(name, ""));
            integral.react(value);
            double expected = Math.abs(builder.initially(value)[0]) * builder.duration();
            double[] typical = builder.stateLayout.typical();
            int state = Objects.requireNonNull(((FieldCells) integral).states())[0];
            typical[state] = expected > 0 ? Math.min(typical[state], SMALL * expected) : typical[state];
        }
    }

    private void declare(OutputSpec output) {
        if (made.contains(output.name())) {
            return;
        } else if (!resolving.add(output.name())) {
            throw new ProblemException(
                    output.formula().place(),
                    "The output '" + output.name() + "' depends on itself.",
                    output.isIntegral()
                            ? "Give it a unit, which an integral that reads itself needs."
                            : "Break the circle.");
        }
        try {
            if (output.isIntegral()) {
                declareIntegral(output);
            } else {
                declarePlain(output);
            }
            made.add(output.name());
        } finally {
            resolving.remove(output.name());
        }
    }

    private void declarePlain(OutputSpec output) {
        Dimension dimension =
                output.unit() instanceof Unit given ? given.dimension() : builder.names.dimension(output.formula());
        Value value = builder.names.bind(output.formula(), dimension, name -> builder.names.value(name, ""));
        Unit unit = output.unit() instanceof Unit given ? given : builder.optional.usualUnit(dimension);
        // A difference of temperatures would be shown 273 degrees too low.
        boolean difference =
                unit.offset().signum() != 0 && Math.abs(builder.initially(value)[0]) < TemperatureAnalysis.COLDEST;
        builder.declared.series(output.name(), output.label(), difference ? "K" : unit.symbol(), value);
    }

    private void declareIntegral(OutputSpec output) {
        Unit unit = output.unit() instanceof Unit given
                ? given
                : builder.optional.usualUnit(
                        builder.names.dimension(output.formula()).times(Dimension.TIME));
        Field integral = builder.accumulator(
                output.name(), unit.dimension(), SMALL * unit.factor().doubleValue());
        integrals.put(output.name(), integral);
        builder.declared.series(
                output.name(), output.label(), unit.offset().signum() != 0 ? "K" : unit.symbol(), integral.value());
    }
}
