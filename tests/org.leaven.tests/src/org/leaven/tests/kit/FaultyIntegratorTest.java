package org.leaven.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.kit.Check;
import org.leaven.kit.IntegratorConformance;
import org.leaven.model.check.Place;
import org.leaven.numerics.IntegrationException;
import org.leaven.numerics.Integrator;
import org.leaven.numerics.OdeSystem;
import org.leaven.numerics.Step;
import org.leaven.numerics.Stepper;
import org.leaven.numerics.Tolerance;
import org.leaven.tests.Designs;

/** Every check of an integrator fails on one that has the fault. */
class FaultyIntegratorTest {
    private static final Integrator SOUND = installed("rodas");
    private static final Integrator EXPLICIT = installed("dormand-prince");

    private record Faulty(BiFunction<OdeSystem, Tolerance, Stepper> steppers) implements Integrator {
        @Override
        public Stepper prepare(OdeSystem system, Tolerance tolerance) {
            return steppers.apply(system, tolerance);
        }

        @Override
        public boolean handlesStiffness() {
            return true;
        }
    }

    private record AlteredStep(double start, double end, BiConsumer<Double, double[]> output) implements Step {
        @Override
        public void interpolate(double time, double[] y) {
            output.accept(time, y);
        }
    }

    private static Integrator installed(String id) {
        return Designs.ENGINE.catalog().integrator(id, Place.of(id)).create();
    }

    private static Faulty stepping(UnaryOperator<Stepper> change) {
        return new Faulty((system, tolerance) -> change.apply(SOUND.prepare(system, tolerance)));
    }

    private static Faulty listening(UnaryOperator<Predicate<Step>> change) {
        return stepping(sound -> (start, y, end, listener) -> sound.advance(start, y, end, change.apply(listener)));
    }

    private static Faulty showing(UnaryOperator<Step> change) {
        return listening(listener -> step -> listener.test(change.apply(step)));
    }

    static Stream<Arguments> faults() {
        AtomicReference<Step> shared = new AtomicReference<>();
        return Stream.of(
                Arguments.of(
                        "tolerance of 1e-4",
                        showing(step -> new AlteredStep(
                                step.start(),
                                step.end(),
                                (time, y) -> step.interpolate((step.start() + step.end()) / 2, y)))),
                Arguments.of(
                        "tolerance of 1e-9",
                        showing(step -> new AlteredStep(step.start(), step.end(), (time, y) -> {
                            step.interpolate(time, y);
                            y[1] += 1e-4;
                        }))),
                Arguments.of(
                        "end exactly",
                        stepping(sound -> (start, y, end, listener) -> sound.advance(start, y, end + 1e-9, listener))),
                Arguments.of(
                        "steps join",
                        showing(step -> new AlteredStep(step.start() * 1.0001, step.end(), step::interpolate))),
                Arguments.of(
                        "longest step",
                        new Faulty((system, tolerance) ->
                                SOUND.prepare(system, new Tolerance(tolerance.relative(), tolerance.absolute(), 10)))),
                Arguments.of("stops when told", listening(listener -> listener.or(step -> true))),
                Arguments.of("side by side", showing(step -> {
                    shared.set(step);
                    return new AlteredStep(
                            step.start(), step.end(), (time, y) -> shared.get().interpolate(time, y));
                })),
                Arguments.of("NaN", stepping(sound -> (start, y, end, listener) -> {
                    try {
                        sound.advance(start, y, end, listener);
                    } catch (IntegrationException e) {
                        y[0] = Double.NaN;
                    }
                })),
                Arguments.of("NaN", new Faulty((system, tolerance) -> (start, y, end, listener) -> {
                    double[] rates = new double[y.length];
                    do {
                        system.rates(y, rates);
                    } while (Double.isNaN(rates[1]));
                    SOUND.prepare(system, tolerance).advance(start, y, end, listener);
                })),
                Arguments.of("stiff system", new Faulty(EXPLICIT::prepare)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultFailsItsCheck(String name, Integrator integrator) {
        Check check = IntegratorConformance.check(integrator).stream()
                .filter(one -> one.name().contains(name))
                .findFirst()
                .orElseThrow();
        assertFalse(check.passed(), check::toString);
    }

    @Test
    void stiffnessIsNotCheckedWhereItIsNotClaimed() {
        assertEquals(
                List.of("a stiff system takes under 2000 steps"),
                IntegratorConformance.check(EXPLICIT).stream()
                        .filter(check -> !check.applies())
                        .map(Check::name)
                        .toList());
    }
}
