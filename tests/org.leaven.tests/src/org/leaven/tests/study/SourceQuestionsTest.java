package org.leaven.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertNear;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** The studies that ship with the examples, against the sources and closed forms. */
class SourceQuestionsTest {
    private static Outcome study(String command, String example, String name) {
        return Outcome.leaven(command, Designs.path(example), "--study", name, "--json");
    }

    private static void assertFalls(double... values) {
        assertTrue(IntStream.range(1, values.length).allMatch(i -> values[i] < values[i - 1]), Arrays.toString(values));
    }

    @Test
    void theZymotisHasABestSpacingWhileItsBedOnlyLoses() {
        Outcome best = study("optimize", "zymotis", "Best spacing");
        assertEquals(2.42, best.number("parameters", "halfSpacing"), 0.1);
        assertEquals(1.144, best.number("metrics", "reactorProductivity"), 0.001);
        assertFalls(study("sweep", "zymotis", "Figure 3").swept("bedProductivity"));
    }

    @Test
    void theShortestRetentionOfTheBeadPlant() {
        Outcome sized = Outcome.leaven(
                "optimize",
                Designs.path("beads-plant"),
                "--vary",
                "retentionTime=0.3 h..2 h",
                "--minimize",
                "retentionTime",
                "--require",
                "final.ammonium<=0.5 mol/m3",
                "--starts",
                "2",
                "--json");
        assertNear(0.632, sized.number("parameters", "retentionTime"), 0.01);
        assertTrue(sized.number("metrics", "final.ammonium") <= 0.5);
    }

    /** The sludge's volume is the load over its fixed rate. The thesis finds beads 56 to 390 times smaller. */
    @ParameterizedTest
    @CsvSource({
        "Size at 30 degC, 34884",
        "Size at 7 degC, 293023",
        "Size at peak flow, 104651",
        "Size at peak ammonium, 63953"
    })
    void theTextBoxBesideActivatedSludge(String name, double volume) {
        assertNear(volume, study("optimize", "sludge-plant", name).number("metrics", "volume"), 1e-3);
        Outcome beads = study("optimize", "beads-plant", name);
        assertNear(0.5, beads.number("metrics", "final.ammonium"), 2e-3);
        assertTrue(beads.number("metrics", "volume") < volume / 50);
    }

    @Test
    void dailyPeaksAreMetBetterThanRareOnes() {
        double[] times = IntStream.range(0, 240)
                .mapToDouble(hour -> (110 + hour / 24.0) * Designs.DAY)
                .toArray();
        ToDoubleFunction<String> worst =
                example -> Arrays.stream(Designs.sample(Designs.example(example), "ammonium", times))
                        .max()
                        .orElseThrow();
        assertTrue(worst.applyAsDouble("beads-daily-swings") < worst.applyAsDouble("beads-rare-swings"));
    }

    @Test
    void coolingCostsEntrappedNitrobacterLessThanSuspended() {
        double[] entrapped = study("sweep", "beads-cooling", "Temperature").swept("final.oxygenUptake");
        double[] suspended =
                study("sweep", "nitrobacter-activity", "Temperature").swept("final.our");
        assertEquals(0.24, 1 - entrapped[6] / entrapped[10], 0.01);
        assertEquals(0.45, 1 - entrapped[2] / entrapped[10], 0.01);
        assertEquals(0.77, 1 - suspended[2] / suspended[10], 0.01);
    }

    @Test
    void growthRulesTheColdStartAndTransportTheSteadyState() {
        double[] early =
                study("sweep", "beads-cooling", "One dependence off, day 15").swept("final.oxygenUptake");
        double[] late = study("sweep", "beads-cooling", "One dependence off, steady state")
                .swept("final.oxygenUptake");
        assertTrue(early[1] > 10 * early[0]);
        assertNear(early[0], early[5], 0.01);
        assertTrue(
                late[1] < 1.5 * late[0] && late[4] > 1.02 * late[0] && late[5] > 1.1 * late[0], Arrays.toString(late));
    }

    /** Once there is no deposition left to add, the load is the root of 0.29 * 0.12 X = 0.04 (0.12 + X)^2, whatever f. */
    @Test
    void theCarrierFillsOnceTheFeedCanMaintainIt() {
        double[] load =
                study("sweep", "yeast-carrier", "Load against dilution rate").swept("final.load");
        assertNear(0.06 * 10 / 0.15 / (6 / 0.44), load[0], 0.01);
        assertNear(0.60625, load[10], 0.003);
    }

    @Test
    void theDamkohlerNumberFallsThroughOneWithTheStirrer() {
        double[] damkohler = study("sweep", "putida-stirred", "Damköhler number against speed")
                .swept("max.damkohler");
        assertFalls(damkohler);
        assertTrue(damkohler[4] > 1 && damkohler[5] < 1);
    }

    @Test
    void sobolIndicesOfTheIshigamiFunction() {
        Outcome sobol = study("sensitivity", "ishigami", "Sobol indices");
        double first = 0.5 * Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2);
        double joint = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
        double variance = first + 49.0 / 8 + joint;
        Map<String, double[]> exact = Map.of(
                "x1", new double[] {first, first + joint}, "x2", new double[] {49.0 / 8, 49.0 / 8}, "x3", new double[] {
                    0, joint
                });
        exact.forEach((id, parts) -> {
            for (int i = 0; i < 2; i++) {
                String kind = i == 0 ? "first" : "total";
                double index = parts[i] / variance;
                assertEquals(index, sobol.number("indices", "final.y", id, kind, "value"), 0.005);
                assertTrue(sobol.number("indices", "final.y", id, kind, "low") < index
                        && index < sobol.number("indices", "final.y", id, kind, "high"));
            }
        });
    }

    @Test
    void theBestDilutionRateOfAMonodChemostat() {
        assertNear(
                0.5 * (1 - Math.sqrt(0.2 / 10.2)),
                study("optimize", "monod-chemostat", "Best dilution rate").number("parameters", "dilutionRate"),
                1e-4);
    }

    @Test
    void scaleUpFollowsTheSimilarityLaws() {
        Outcome scaled = study("scale-up", "putida-stirred", "To 2 m3");
        double length = Math.cbrt(100);
        assertNear(400 * Math.pow(length, -2.0 / 3), scaled.number("cases", "powerPerVolume", "stirrerSpeed"), 1e-8);
        assertNear(400 / length, scaled.number("cases", "tipSpeed", "stirrerSpeed"), 1e-8);
        assertNear(400, scaled.number("cases", "mixingTime", "stirrerSpeed"), 1e-8);
        assertTrue(scaled.number("cases", "tipSpeed", "min.oxygen") < scaled.number("cases", "original", "min.oxygen"));
        Outcome gassier = Outcome.leaven("scale-up", Designs.path("putida-stirred"), "--gas", "vvm", "--json");
        assertNear(0.0633525 * 3600, gassier.number("cases", "kLa", "kLa"), 1e-4);
        assertTrue(gassier.number("cases", "kLa", "stirrerSpeed")
                < gassier.number("cases", "powerPerVolume", "stirrerSpeed"));
    }
}
