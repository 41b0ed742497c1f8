package org.leaven.tests.reactor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Profile;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.Series;
import org.leaven.formula.units.Numbers;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Seeded designs across each reactor's valid ranges, starvation, wash-out and zero feed included. */
class RandomDesignTest {
    private static final int DESIGNS = 200;

    /** For each reactor, examples with what to vary: {@code id low high unit}, or {@code id choice|choice}. A 0 in front lets it be zero. */
    private static final Map<String, Map<String, String>> FAMILIES = Map.of(
            "stirred-tank",
                    Map.of(
                            "whey-batch",
                                    "mode batch|fed-batch|continuous;0feedRate 1e-3 5 L/h;0feedLactose 0.1 300 g/L;0initialLactose 0.01 200 g/L;0initialBiomass 1e-5 10 g/L;0Ks 1e-3 100 g/g;0lambda 0.01 3 1/h;0biomassRecycle 1 100 %;duration 1 2000 h",
                            "putida-oxygen",
                                    "0kLa 0.1 3000 1/h;0KO2 1e-5 0.05 mM;muMax 0.02 1.5 1/h;Xmax 0.05 80 g/L;0initialOxygen 0.01 1 mM;duration 1 300 h",
                            "putida-controlled",
                                    "volume 1 5000 L;0gasVelocity 1e-4 0.05 m/s;viscosity 1 2000 mPa s;flowIndex 0.3 1;enhancement off|published|consistent;Xmax 0.5 30 g/L;duration 1 40 h"),
            "airlift",
                    Map.of(
                            "whey-airlift",
                                    "stages 6|8|16|40;circulation 1e-3 50 m3/h;0backFlow 0.01 20;0feedRate 0.01 30 L/h;0feedLactose 0.1 100 g/L;0initialLactose 0.01 100 g/L;0lambda 0.01 3 1/h;0riserHoldup 0.01 0.5;duration 0.1 500 h",
                            "haldane-airlift",
                                    "stages 6|12|30;circulation 1e-3 10 m3/h;0feedRate 0.01 10 L/h;0feedPhenol 0.01 5 g/L;tracerMass 0.1 10 g;duration 1 500 h"),
            "carrier-biofilm",
                    Map.of(
                            "yeast-carrier",
                                    "0dilutionRate 0.005 3 1/h;0feedGlucose 0.01 150 g/L;carrierMass 0.1 60 g;0initialLoad 1e-3 1;0initialBiomass 1e-3 5 g/L;0kdet 1e-3 0.5 1/h;0inductionLoad 1e-3 0.1;0Xdep 1e-4 0.05;replacementInterval 20 3000 h;duration 10 2000 h",
                            "haldane-carrier",
                                    "0dilutionRate 0.005 2 1/h;0feedPhenol 0.01 5 g/L;carrierMass 0.1 30 g;0initialLoad 1e-3 1;duration 10 2000 h"),
            "zymotis",
                    Map.of(
                            "zymotis",
                            "halfSpacing 0.3 30 cm;bedHeight 0.3 5 m;0airVelocity 1e-3 0.3 m/s;0controlGain 0.1 10;0heatTransfer 5 1000 W/m2/K;inletTemperature 20 50 degC;temperature 20 50 degC;plates true|true|false;Xm 0.02 0.3;0initialBiomass 1e-5 0.01;duration 10 300 h"),
            "gel-bead",
                    Map.of(
                            "beads-plant",
                                    "beadRadius 0.2 3 mm;retentionTime 0.1 30 h;gelLoad 1 50 %;0feedAmmonium 0.05 50 mM;0bulkOxygen 0.005 1 mM;temperature 5 35 degC;0decay 0.1 3;0initialBiomass 1e-4 5 g/L;duration 1 120 d",
                            "beads-wastewater",
                                    "beadRadius 0.2 3 mm;retentionTime 0.2 20 h;0feedAmmonium 0.1 20 mM;0bulkOxygen 0.01 0.5 mM;duration 1 60 d",
                            "yeast-beads",
                                    "beadRadius 0.2 3 mm;retentionTime 0.3 100 h;0feedGlucose 0.01 150 g/L;0m 0.01 1 1/h;duration 1 200 h"));

    @ParameterizedTest
    @ValueSource(strings = {"stirred-tank", "airlift", "carrier-biofilm", "zymotis", "gel-bead"})
    void everyRunEndsFiniteBalancedAndNotNegative(String reactor) {
        List<String> examples = FAMILIES.get(reactor).keySet().stream().sorted().toList();
        List<String> faults = IntStream.range(0, DESIGNS)
                .parallel()
                .mapToObj(seed -> {
                    String example = examples.get(seed % examples.size());
                    SplittableRandom random = new SplittableRandom(seed + Long.getLong("leaven.seed", 0));
                    String[] overrides = Arrays.stream(
                                    FAMILIES.get(reactor).get(example).split(";"))
                            .map(range -> draw(range, random))
                            .toArray(String[]::new);
                    try {
                        check(Designs.example(example, overrides));
                        return "";
                    } catch (AssertionError | RuntimeException e) {
                        return example + " " + String.join("|", overrides) + ": " + e.getMessage() + "\n";
                    }
                })
                .filter(fault -> !fault.isEmpty())
                .toList();
        assertEquals(List.of(), faults);
    }

    private static String draw(String range, SplittableRandom random) {
        String[] parts = range.split(" ", 4);
        String id = parts[0].replaceFirst("^0", "");
        if (parts.length == 2) {
            String[] choices = parts[1].split("\\|");
            return id + "=" + choices[random.nextInt(choices.length)];
        }
        double low = Double.parseDouble(parts[1]);
        double value = range.startsWith("0") && random.nextInt(8) == 0
                ? 0
                : low * Math.pow(Double.parseDouble(parts[2]) / low, random.nextDouble());
        return id + "=" + Numbers.format(value, 3) + (parts.length > 3 ? " " + parts[3] : "");
    }

    private static void check(Snapshot design) {
        Result result = Designs.ENGINE.run(design, 21, Progress.NONE);
        assertTrue(result.steps() < 20_000, result.steps() + " steps");
        assertEquals(0, result.metric("balanceError"), 1e-6, "balance");
        for (Series series : result.series()) {
            String id = series.output().id();
            boolean singular = id.equals("damkohler");
            assertTrue(
                    Arrays.stream(series.values())
                            .allMatch(value -> singular ? !Double.isNaN(value) : Double.isFinite(value)),
                    id);
            if (design.findSpecies(id).isPresent() || id.equals("freeBiomass") || id.equals("load")) {
                assertTrue(result.metric("min." + id) >= -1e-9, id + " is negative: " + result.metric("min." + id));
            }
        }
        for (Profile profile : result.profiles()) {
            DoubleSummaryStatistics values = Arrays.stream(profile.values())
                    .flatMapToDouble(Arrays::stream)
                    .summaryStatistics();
            assertTrue(
                    values.getMin() >= -1e-6 * values.getMax() - 1e-12,
                    profile.output().id() + " is " + values);
        }
    }
}
