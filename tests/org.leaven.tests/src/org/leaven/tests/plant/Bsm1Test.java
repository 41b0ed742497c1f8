package org.leaven.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.DAY;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.edited;
import static org.leaven.tests.Designs.example;
import static org.leaven.tests.Designs.parse;
import static org.leaven.tests.Designs.warns;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;

/** The figures are those of the benchmark (Alex et al. 2008), from a separate solution without the lag that its published runs have at the inlet. */
class Bsm1Test {
    private static final List<String> PLACES =
            List.of("tank1", "tank2", "tank3", "tank4", "tank5", "waste", "effluent");
    private static final String STEADY = """
        SI 30 30 30 30 30 30 30
        SS 2.808213 1.458794 1.149542 0.9953239 0.8894928 0.8894928 0.8894928
        XI 1149.125 1149.125 1149.125 1149.125 1149.125 2247.050 4.391827
        XS 82.13491 76.38619 64.85492 55.69398 49.30559 96.41433 0.1884404
        XBH 2551.766 2553.385 2557.131 2559.183 2559.344 5004.654 9.781524
        XBA 148.3894 148.3091 148.9413 149.5271 149.7971 292.9200 0.5725079
        XP 448.8519 449.5227 450.4184 451.3147 452.2111 884.2737 1.728300
        SO 0.004298443 6.313191e-5 1.718378 2.428884 0.4909435 0.4909435 0.4909435
        SNO 5.369940 3.661967 6.540882 9.298999 10.41522 10.41522 10.41522
        SNH 7.917884 8.344415 5.547945 2.967385 1.733331 1.733331 1.733331
        SND 1.216640 0.8820648 0.8288868 0.7667866 0.6882800 0.6882800 0.6882800
        XND 5.284889 5.029087 4.392428 3.879010 3.527175 6.897195 0.01348047
        SALK 4.927710 5.080175 4.674790 4.293456 4.125579 4.125579 4.125579
        TSS 3285.200 3282.546 3277.853 3273.633 3269.837 6393.984 12.49695
        """;

    @Test
    void theSteadyStateIsThatOfTheTableAndIsStable() {
        Equilibrium state = ENGINE.steadyState(example("bsm1").withAllSeries(), Progress.NONE);
        for (String line : STEADY.lines().toList()) {
            String[] row = line.split(" ");
            for (int i = 0; i < PLACES.size(); i++) {
                assertNear(
                        Double.parseDouble(row[i + 1]),
                        state.metrics()
                                .get("final." + PLACES.get(i) + "." + row[0])
                                .quantity()
                                .value(),
                        1e-6);
            }
        }
        assertEquals(Equilibrium.Stability.STABLE, state.stability());
        assertNear(-0.117 / DAY, state.slowestRate(), 5e-3);
    }

    @Test
    void withLittleWastedABlanketRisesPastTheThreshold() {
        Snapshot design = parse(
                edited("bsm1", "<operation ", "<operation start='steady' "), "wasteFlow=100 m3/d", "duration=1 d");
        Result result = ENGINE.run(design, 2, Progress.NONE);
        double[] expected = {
            70.595, 402.177, 6380.677, 6380.677, 6380.677, 7426.919, 8109.571, 8689.961, 9332.237, 10357.599
        };
        for (int layer = 0; layer < expected.length; layer++) {
            assertNear(expected[layer] / 1000, result.profiles().getFirst().values()[0][layer], 1e-5);
        }
        assertFalse(warns(result, "unstable"));
    }

    @Test
    void aTransientFromTheInitialValuesIsRight() {
        Result result = ENGINE.run(example("bsm1", "wasteFlow=300 m3/d", "tank5.kLa=120 1/d", "duration=10 d"));
        assertNear(0.627643e-3, result.metric("final.effluent.SNH"), 2e-4);
        assertNear(13.1761e-3, result.metric("final.effluent.TSS"), 2e-4);
    }

    private static void assertJudged(Result result, double qualityIndex, double ammonium) {
        assertNear(qualityIndex / DAY, result.metric("qualityIndex"), 1e-3);
        assertNear(ammonium / 1000, result.metric("meanAmmonium"), 1e-3);
        assertTrue(result.metric("balanceError") < 1e-9);
    }

    @Test
    void dryWeatherWithoutControl() {
        Result result = ENGINE.run(example("bsm1-dry"));
        assertJudged(result, 6691.35, 4.76137);
        assertNear(15.5704e-3, result.metric("meanNitrogen"), 1e-3);
        // The benchmark takes these two from samples every 15 min.
        assertNear(8.8870e-3, result.metric("highAmmonium"), 2e-3);
        assertEquals(4.375 * DAY, result.metric("ammoniumViolation"), 900);
        assertTrue(warns(result, "conserves the solids but not each species")
                && Math.abs(result.metric("imbalance.settler.XP")) > 1);
    }

    @Test
    void dryWeatherUnderControl() {
        Result result = ENGINE.run(example("bsm1-control"));
        assertJudged(result, 6115.84, 2.53379);
        assertNear(3696.69e3 / 24, result.metric("aerationPower"), 1e-3);
        assertNear(241.721e3 / 24, result.metric("pumpingPower"), 1e-3);
    }

    @Test
    void theSettlerConservesEachSpeciesByDefault() {
        Result result = ENGINE.run(example("bsm1-dry", "settler.composition=conserved"));
        assertJudged(result, 6549.8, 4.4521);
        assertTrue(result.metrics().keySet().stream().noneMatch(id -> id.startsWith("imbalance.")));
    }
}
