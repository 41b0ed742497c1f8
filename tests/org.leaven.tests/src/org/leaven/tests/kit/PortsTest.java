package org.leaven.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.Liquid;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.formula.units.Dimension;
import org.leaven.kit.Check;
import org.leaven.tests.TrialReactor;

/** The checks of a reactor's ports fail on one that has the fault. */
class PortsTest {
    private static final String UNIT = "it can be a unit of a plant";
    private static final String CONSERVED = "species are conserved through it";
    private static final String ALONE = "as a unit it equals the reactor alone";
    private static final String OUTLETS = "its outlets are sound";

    @TempDir
    private Path folder = Path.of("");

    /** Three tanks in series, with the flow of the parameter throughput. */
    private static Liquid tanks(Equations equations) {
        Liquid liquid = new Liquid(equations, Value.of(Dimension.VOLUME, 1, 1, 1), false);
        Value flow = equations.formula("throughput");
        liquid.react();
        liquid.feed(flow, 0);
        liquid.flow(flow.at(new int[2]), new int[] {0, 1}, new int[] {1, 2});
        liquid.drain(flow, 2);
        liquid.report();
        equations.outputs().totalVolume(Value.of(Dimension.VOLUME, 3));
        return liquid;
    }

    private static ReactorSolver routed(int[] cells, BiConsumer<Equations, Field> more) {
        return equations -> {
            Liquid liquid = tanks(equations);
            equations.streams().route(cells, species -> true);
            more.accept(equations, liquid.field(equations.kinetics().species().getFirst()));
        };
    }

    static Stream<Arguments> faults() {
        int[] all = {0, 1, 2};
        return Stream.of(
                Arguments.of(UNIT, "Streams.route", (ReactorSolver) PortsTest::tanks),
                Arguments.of(ALONE, "allowed", routed(new int[] {0, 1}, (e, s) -> {})),
                Arguments.of(
                        CONSERVED,
                        "s leaves by a way that is no port",
                        routed(
                                all,
                                (e, s) -> s.at(1)
                                        .remove(e.formula("0.01 [m3/h]")
                                                .times(s.at(1).value())))),
                Arguments.of(
                        CONSERVED,
                        "s enters by a way that is no port",
                        routed(all, (e, s) -> s.at(1).supply(e.formula("1 [g/h]")))),
                Arguments.of(
                        OUTLETS, "s is negative", routed(all, (e, s) -> s.at(2).remove(e.formula("1 [kg/h]")))),
                Arguments.of(OUTLETS, "passes by its liquid", (ReactorSolver) equations -> {
                    tanks(equations);
                    equations.streams().route(all, species -> false);
                }));
    }

    private List<Check> ofPorts(ReactorSolver solver) throws IOException {
        return TrialReactor.of(folder, solver).conformance().stream()
                .filter(check -> List.of(UNIT, CONSERVED, ALONE, OUTLETS).contains(check.name()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultFailsItsCheck(String name, String detail, ReactorSolver solver) throws IOException {
        List<Check> checks = ofPorts(solver);
        Check check = checks.stream()
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(checks));
        assertFalse(check.passed(), checks::toString);
        assertContains(check.detail(), detail);
    }

    @Test
    void tanksWithTheirTrueRoutePassAll() throws IOException {
        List<Check> checks = ofPorts(routed(new int[] {0, 1, 2}, (e, s) -> {}));
        assertEquals(4, checks.size(), checks::toString);
        checks.forEach(check -> assertTrue(check.passed() && check.applies(), check::toString));
    }

    @Test
    void aReactorWithoutLiquidSaysSoAndDoesNotFail() throws IOException {
        Check only = ofPorts(equations -> TrialReactor.tube(equations, 1)).getFirst();
        assertTrue(only.passed() && !only.applies(), only::toString);
        assertContains(only.detail(), "no liquid");
    }
}
