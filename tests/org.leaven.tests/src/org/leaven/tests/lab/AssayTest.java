package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** Each assay on a noisy trace that is made from known values. */
class AssayTest {
    private final Random random = new Random(6);

    @TempDir
    Path folder;

    private double noisy(double value, double deviation) {
        return value + deviation * random.nextGaussian();
    }

    private Outcome assay(String id, String headings, int count, IntFunction<String> row, String... inputs)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("trace.csv"),
                headings + "\n" + IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n")));
        Outcome outcome = leaven(Stream.concat(
                        Stream.of("assay", id, file, "--json", "--out", folder.resolve("out")),
                        Arrays.stream(inputs).flatMap(one -> Stream.of("--set", one)))
                .toArray());
        try (Stream<Path> written = Files.list(folder.resolve("out"))) {
            assertTrue(written.anyMatch(one -> one.toString().endsWith(".svg")), outcome.err());
        }
        return outcome;
    }

    /** Oxygen in mol/m3 as a probe with a lag of 8 s reads it each second, by small Euler steps. */
    private IntFunction<String> probe(double start, DoubleBinaryOperator slope) {
        double[] state = {start, start};
        return second -> {
            String row = second + "," + noisy(state[1], 0.001);
            for (int i = 0; i < 1000; i++) {
                state[1] += (state[0] - state[1]) / 8 / 1000;
                state[0] += slope.applyAsDouble(second, state[0]) / 1000;
            }
            return row;
        };
    }

    @Test
    void dynamicMethodSeesThroughALaggingProbe() throws IOException {
        Outcome found = assay(
                "dynamic",
                "time (s),DO (mol/m3)",
                300,
                probe(0.21, (t, c) -> (t >= 20 && t < 90 ? 0 : 0.05 * (0.25 - c)) - 0.002),
                "probeLag=8 s");
        assertNear(180, found.number("results", "kLa"), 0.02);
        assertNear(7.2, found.number("results", "our"), 0.02);
    }

    @Test
    void modifiedDynamicMethod() throws IOException {
        Outcome found = assay(
                "modified-dynamic",
                "time (s),DO (mol/m3)",
                300,
                probe(0.15, (t, c) -> 0.03 * ((t < 30 ? 0.25 : 0.25 / 0.20946) - c) - 0.003),
                "probeLag=8 s",
                "saturation=0.25 mol/m3");
        assertNear(108, found.number("results", "kLa"), 0.01);
        assertNear(10.8, found.number("results", "our"), 0.02);
    }

    @Test
    void processMethod() throws IOException {
        assertNear(
                7.2,
                assay(
                                "process",
                                "time (s),DO (mol/m3)",
                                600,
                                probe(0.25, (t, c) -> 0.02 * (0.25 - c) - 0.004 * t / 600),
                                "probeLag=8 s",
                                "saturation=0.25 mol/m3",
                                "kLa=72 1/h")
                        .number("results", "our"),
                0.02);
    }

    @Test
    void gasBalance() throws IOException {
        assertNear(
                60 / 22.414 * 0.01 / 0.002,
                assay(
                                "gas-balance",
                                "time (min),outlet (%)",
                                100,
                                t -> t + "," + noisy(19.946, 0.02),
                                "volume=2 L",
                                "gasFlow=1 L/min")
                        .number("results", "our"),
                0.01);
    }

    @Test
    void yieldMethod() throws IOException {
        Outcome found = assay("yield", "time (h),biomass (g/L),our (mol/m3/h)", 40, t -> {
            double x = 4 / (1 + 39 * Math.exp(-0.25 * t));
            return t + "," + noisy(x, 0.02) + "," + noisy(1.5 * x + 30 * 0.25 * x * (1 - x / 4), 0.1);
        });
        assertNear(0.25, found.number("results", "muMax"), 0.02);
        assertNear(1.5, found.number("results", "mO2"), 0.03);
        assertNear(30, found.number("results", "YOX"), 0.03);
    }

    @Test
    void compression() throws IOException {
        Outcome found = assay(
                "compression",
                "displacement (mm),force (N)",
                240,
                i -> {
                    double height = 20 - i * 0.05;
                    double strain = Math.log(20 / height);
                    return i * 0.05 + ","
                            + noisy((strain < 0.6 ? 80e3 * strain : 10e3) * Math.PI * 1e-4 * 20 / height, 0.005);
                },
                "diameter=20 mm",
                "height=20 mm");
        assertNear(80, found.number("results", "youngsModulus"), 0.02);
        assertNear(48, found.number("results", "fractureStress"), 0.01);
        assertNear(14.4, found.number("results", "fractureEnergy"), 0.02);
    }

    @Test
    void fatigue() throws IOException {
        assertNear(
                12,
                assay("fatigue", "cycle,force (N)", 500, i -> i + 1 + "," + noisy(5 - 0.6 * Math.log10(i + 1), 0.02))
                        .number("results", "lossPerDecade"),
                0.03);
    }

    @Test
    void creep() throws IOException {
        Outcome found = assay(
                "creep",
                "time (min),strain",
                121,
                t -> t + "," + noisy(t <= 60 ? 0.1 + t / 600.0 : 0.05 + 0.1 * Math.exp((60 - t) / 5.0), 0.001),
                "unloadTime=1 h");
        assertNear(0.2, found.number("results", "creepStrain"), 0.02);
        assertNear(75, found.number("results", "recovered"), 0.02);
    }

    @Test
    void abrasion() throws IOException {
        assertNear(
                4,
                assay(
                                "abrasion",
                                "time (d),sugar (g/L),blank (g/L)",
                                30,
                                t -> t + "," + noisy(0.1 + 4 * (1 - Math.pow(1 - 4.0 * t / 3000, 3)), 0.003) + ",0.1",
                                "liquidVolume=5 L",
                                "gelVolume=1 L",
                                "diameter=3 mm",
                                "sugarInGel=20 g/L")
                        .number("results", "abrasionRate"),
                0.02);
    }

    @Test
    void decay() throws IOException {
        assertNear(
                0.2,
                assay("decay", "time (d),activity (%)", 20, t -> t + "," + noisy(100 * Math.exp(-0.2 * t), 1))
                        .number("results", "kd"),
                0.03);
    }

    @Test
    void naturalGelsFailOnSolubilityInWastewater() {
        List<String> verdicts = leaven("supports", "--json").at("ranking").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(row -> row.get("support").getAsString().matches(".*(carrageenan|agar|alginate).*"))
                .map(row -> row.get("verdict").getAsString())
                .toList();
        assertEquals(7, verdicts.size());
        verdicts.forEach(verdict -> Designs.assertContains(verdict, "fails solubility"));
    }

    @Test
    void breaksEvenWhenTheGelCostsWhatTheSmallerReactorSaves() {
        // A filling costs 25 x 2000, and the smaller reactor saves 1e6 in 20 years.
        assertNear(
                365.25,
                leaven(
                                "assay",
                                "break-even",
                                "--set",
                                "volume=100 m3",
                                "--set",
                                "reactorPrice=1000 1/m3",
                                "--set",
                                "gelPrice=2000 1/m3",
                                "--set",
                                "rivalVolume=1100 m3",
                                "--set",
                                "rivalPrice=1000 1/m3",
                                "--json")
                        .number("results", "breakEvenLifetime"),
                1e-3);
    }
}
