package org.leaven.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.TrialReactor.profile;
import static org.leaven.tests.TrialReactor.refined;
import static org.leaven.tests.TrialReactor.tube;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.kit.Check;
import org.leaven.tests.Outcome;
import org.leaven.tests.TrialReactor;

/** Every check of a reactor fails on one that has the fault. */
class FaultyReactorTest {
    private static final String MESH = "a finer mesh changes little";
    private static final String DRAWING = "its drawing is finite";
    private static final ReactorSolver SOUND = equations -> profile(equations, sound(equations), "m");

    @TempDir
    private Path folder = Path.of("");

    private static Value sound(Equations equations) {
        return tube(equations, refined(equations, 40)).value();
    }

    private static Check find(TrialReactor trial, String name) {
        List<Check> all = trial.conformance();
        return all.stream()
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(all));
    }

    private static Arguments fault(String check, String detail, ReactorSolver solver) {
        return Arguments.of(check, detail, solver);
    }

    private static ReactorSolver reporting(String unit, BiFunction<Equations, Value, Value> series) {
        return equations -> equations.outputs().series("x", "x", unit, series.apply(equations, sound(equations)));
    }

    static Stream<Arguments> faults() {
        AtomicInteger calls = new AtomicInteger();
        Thread[] builder = new Thread[1];
        return Stream.of(
                fault("its template runs", "not written", equations -> {
                    throw new IllegalStateException("not written");
                }),
                fault("its template runs", "no series", equations -> {
                    equations.state("idle", Value.ONE, 1);
                    equations.outputs().totalVolume(Value.of(Dimension.VOLUME, 1));
                }),
                fault("every series is finite", "x is not", reporting("", (e, s) -> e.formula("1 [h] / time"))),
                fault(
                        "every series is finite",
                        "s is not",
                        e -> profile(e, sound(e).times(e.formula("sqrt(time / 1 [h] - 1)")), "m")),
                fault(
                        "no concentration is negative",
                        "allowed",
                        e -> profile(e, sound(e).minus(e.formula("0.5 [g/L]")), "m")),
                fault("its balances close", "s is in no balance", equations -> {
                    Field s = equations.state("s", equations.formula("1 [g/L]"), 1);
                    equations.outputs().series("s", "s", "g/L", s.value());
                    equations.outputs().totalVolume(Value.of(Dimension.VOLUME, 1));
                }),
                fault(
                        "the output grid changes nothing",
                        "allowed",
                        reporting("", (e, s) -> s.reduce(cells -> calls.incrementAndGet(), Dimension.NONE))),
                fault("runs side by side agree", "allowed", reporting("", (equations, s) -> {
                    builder[0] = builder[0] == null ? Thread.currentThread() : builder[0];
                    return s.reduce(cells -> Thread.currentThread() == builder[0] ? 1 : 2, Dimension.NONE);
                })),
                fault("saving changes nothing", "allowed", reporting("", (e, s) -> Value.of(calls.incrementAndGet()))),
                fault(MESH, "allowed", equations -> tube(equations, refined(equations, 2))),
                fault(
                        MESH,
                        "allowed",
                        reporting("degC", (e, s) -> Value.of(Dimension.TEMPERATURE, 300 + 40.0 / s.cells()))),
                fault(
                        MESH,
                        "allowed",
                        reporting(
                                "", (e, s) -> e.with("n", Value.of(s.cells())).formula("min(1, time * n / 1000 [h])"))),
                fault(MESH, "ignore refinement", e -> profile(e, tube(e, 3).value(), "m")),
                fault(MESH, "ignore refinement", e -> profile(e, tube(e, 3).value(), "")),
                fault(MESH, "ignore refinement", equations -> tube(equations, 20)),
                fault(MESH, "ignore refinement", e -> tube(e, Math.min(20, refined(e, 40)))),
                fault(MESH, "ignore refinement", e -> profile(e, stages(e), "m")));
    }

    private static Value stages(Equations equations) {
        return tube(equations, (int) equations.inputs().constant("stages")).value();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultFailsItsCheck(String name, String detail, ReactorSolver solver) throws IOException {
        Check check = find(TrialReactor.of(folder, solver), name);
        assertFalse(check.passed(), check::toString);
        assertContains(check.detail(), detail);
    }

    @Test
    void aSoundReactorPassesAll() throws IOException {
        TrialReactor trial = TrialReactor.of(folder, SOUND, sketch -> sketch.arrow(0, 0, 9, 9), "Unused.");
        // Its tube is no Liquid, so it has no ports.
        trial.conformance()
                .forEach(check -> assertTrue(
                        check.passed() && check.applies() != check.name().contains("plant"), check::toString));
    }

    @Test
    void missingHelpAndABrokenDrawingFail() throws IOException {
        TrialReactor trial =
                TrialReactor.of(folder, SOUND, sketch -> sketch.arrow(0, 0, sketch.number("none"), 9), " ");
        assertEquals(
                List.of("every parameter has help", DRAWING),
                trial.conformance().stream()
                        .filter(check -> !check.passed())
                        .map(Check::name)
                        .toList());
    }

    @Test
    void whatIsNotThereIsNotChecked() throws IOException {
        TrialReactor lumped = TrialReactor.of(folder, equations -> tube(equations, 1));
        assertFalse(find(lumped, DRAWING).applies());
        assertFalse(find(lumped, MESH).applies());
        Check staged = find(TrialReactor.of(folder, e -> profile(e, stages(e), "")), MESH);
        assertFalse(staged.applies());
        // (4/3)^-3 against (7/6)^-6.
        assertContains(staged.detail(), "'stages'", "by 0.06");
    }

    @Test
    void theCommandShowsWhatDoesNotApply() {
        assertContains(Outcome.leaven("conform", "airlift").out(), "skipped  " + MESH);
        assertEquals(
                2,
                Outcome.leaven("conform", "airlift", "--json").at("checks").getAsJsonArray().asList().stream()
                        .filter(check -> !check.getAsJsonObject().get("applies").getAsBoolean())
                        .count());
    }
}
