package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.run.RunFactory;
import org.leaven.formula.Operator;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.numerics.Integrator;
import org.leaven.tests.Designs;

/** A run from equations that were stated for other values must be the very run that new equations give. */
class ReuseTest {
    private static final Place PLACE = Place.of("test");
    private static final double[] FACTORS = {1.01, 0.9, 0, 1.02, -1};

    /** Everything that a run gives, or why it gives nothing. */
    private static Object outcome(Snapshot design) {
        try {
            Result result = Designs.ENGINE.run(design, 3, Progress.NONE);
            return List.of(
                    result.metrics(),
                    result.warnings(),
                    result.steps(),
                    result.series().stream()
                            .map(series -> Arrays.toString(series.values()))
                            .toList(),
                    result.profiles().stream()
                            .map(profile -> Arrays.deepToString(profile.values()))
                            .toList());
        } catch (ProblemException | RunException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** A copy that the engine cannot tell to be related. */
    private static Snapshot stranger(Snapshot design) {
        return new Snapshot(
                design.name(),
                design.reactor(),
                design.reactorPlace(),
                design.settings(),
                design.laws(),
                new ArrayList<>(design.species()),
                design.organisms(),
                design.drives(),
                design.events(),
                design.measurements());
    }

    @ParameterizedTest
    @CsvSource({
        "yeast-carrier, 400 h",
        "whey-airlift, 24 h",
        "putida-controlled, 10 h",
        "putida-stirred, 10 h",
        "monod-fed-batch, 20 h",
        "beads-cooling, 1 h",
        "zymotis, 2 h"
    })
    void everySettingCanChangeAloneAndWithOthers(String example, String duration) {
        Snapshot base = Designs.example(example, "duration=" + duration);
        Snapshot drifting = base;
        int compared = 0;
        for (Setting setting : base.settings().all()) {
            if (setting.quantity() == null) {
                continue;
            }
            List<Snapshot> designs = new ArrayList<>();
            for (double factor : FACTORS) {
                double value = setting.si() == 0 ? 1e-9 * factor : setting.si() * factor;
                if (setting.measure().range().contains(value)) {
                    designs.add(base.with(setting.key(), value, PLACE));
                }
            }
            drifting = drifting.with(setting.key(), setting.si(), PLACE);
            if (setting.measure().range().contains(0.999 * setting.si())) {
                drifting = drifting.with(setting.key(), 0.999 * setting.si(), PLACE);
            }
            designs.add(drifting);
            assertEquals(
                    designs.stream()
                            .map(ReuseTest::stranger)
                            .map(ReuseTest::outcome)
                            .toList(),
                    designs.stream().map(ReuseTest::outcome).toList(),
                    setting.key());
            compared += designs.size();
        }
        assertTrue(compared > 50);
    }

    /** How often the reactor states its equations while a setting takes twenty values. */
    private static int statements(String id) {
        Snapshot design = Designs.example("yeast-carrier");
        ReactorSolver reactor =
                Designs.ENGINE.catalog().reactor(design.reactor(), PLACE).solver();
        Integrator integrator =
                Designs.ENGINE.catalog().integrator("rodas", PLACE).create();
        RunFactory factory = new RunFactory();
        AtomicInteger calls = new AtomicInteger();
        for (int i = 0; i < 20; i++) {
            factory.prepare(
                    design.with(id, design.settings().get(id).si() * (1 + 0.01 * i), PLACE),
                    equations -> {
                        calls.incrementAndGet();
                        reactor.build(equations);
                    },
                    integrator);
        }
        return calls.get();
    }

    @ParameterizedTest
    @ValueSource(strings = {"muMax", "Ks", "Y", "m", "kdet", "dilutionRate"})
    void aSettingThatIsOnlyPassedOnIsLearntAfterTwoRuns(String id) {
        assertEquals(2, statements(id));
    }

    @Test
    void aTermThatAZeroSettingRemovesKeepsItsDimension() {
        Snapshot design = Designs.example("yeast-carrier", "kdet=0 1/h");
        Outline outline = new RunFactory()
                .prepare(
                        design,
                        equations -> {
                            Value decay = equations
                                    .state("x", Value.ONE, 1)
                                    .value()
                                    .times(equations.inputs().value("kdet"));
                            Value rate = equations
                                    .with("decay", Value.apply(Operator.MAX, decay, Value.ZERO))
                                    .formula("decay + kdet");
                            equations.outputs().series("rate", "Rate", "1/h", rate);
                            equations
                                    .kinetics()
                                    .at(
                                            species -> Value.ZERO,
                                            equations.inputs().value("temperature"));
                        },
                        Designs.ENGINE.catalog().integrator("rodas", PLACE).create())
                .outline();
        assertEquals(List.of("rate"), outline.series().stream().map(Output::id).toList());
    }

    @Test
    void aSettingThatTheReactorReadsIsStatedEachTime() {
        assertEquals(20, statements("volume"));
    }
}
