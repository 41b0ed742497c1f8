package org.leaven.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

class StudyTest {
    private static final Path CHEMOSTAT = Designs.path("monod-chemostat");

    @TempDir
    Path folder;

    /** A design in which y ends at 20 g/L plus a formula of x1, x2 and x3. */
    private Path function(String formula) throws IOException {
        return Files.writeString(
                folder.resolve("f.leaven"),
                Designs.edited("ishigami", "sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)", formula));
    }

    @Test
    void aSweepTakesLinearLogAndListedValuesAndMarksAFailedPoint() throws IOException {
        Outcome sweep = leaven(
                "sweep",
                function("x1 * x2 / x3"),
                "--vary",
                "x1=1..100:3:log",
                "--vary",
                "x2=1..2:2",
                "--vary",
                "x3=0, 4",
                "--json");
        assertEquals(12, sweep.at("points").getAsJsonArray().size());
        assertEquals(10, sweep.number("points", 7, "parameters", "x1"));
        assertNear(25, sweep.number("points", 7, "metrics", "final.y"), 1e-9);
        assertContains(sweep.at("points", 6, "error").getAsString(), "'y'");
        assertFalse(sweep.at("points", 6).getAsJsonObject().has("metrics"));
    }

    @Test
    void aSweepChoosesAmongOrganismsAndSupports() {
        Outcome organisms = leaven(
                "sweep",
                Designs.path("whey-batch"),
                "--vary",
                "organism=trichosporon, aspergillus-niger, monod",
                "--json");
        assertNear(2.36256, organisms.number("points", 0, "metrics", "final.biomass"), 1e-4);
        assertContains(organisms.at("points", 1, "error").getAsString(), "liquid");
        assertNear(5.1, organisms.number("points", 2, "metrics", "final.biomass"), 1e-5);
        double[] effluent = leaven("sweep", Designs.path("beads-plant"), "--study", "Supports", "--json")
                .swept("final.ammonium");
        assertTrue(effluent[3] > 2 * effluent[0], "polyurethane hinders oxygen ten times more");
    }

    @Test
    void twoParametersUnderARequirementReachTheLagrangePoint() throws IOException {
        Path bowl = Files.writeString(
                function("0"),
                Files.readString(function("(x1 - 2)^2 + (x2 - 2)^2"))
                        .replace(
                                "<parameter name=\"x1\"",
                                "<species name='z' unit='g/L'/><process name='p' rate='(x1 + x2) * 1 [g/L/h]'><coefficient species='z' value='1'/></process><parameter name=\"x1\""));
        Outcome best = leaven(
                "optimize",
                bowl,
                "--vary",
                "x1=0..3",
                "--vary",
                "x2=0..5",
                "--minimize",
                "final.y",
                "--require",
                "final.z<=2 g/L",
                "--json");
        assertEquals(1, best.number("parameters", "x1"), 2e-3);
        assertEquals(22, best.number("metrics", "final.y"), 1e-3);
        assertTrue(best.number("metrics", "final.z") <= 2);
    }

    @Test
    void severalStartsFindTheHigherOfTwoPeaksAndABoundIsNamed() throws IOException {
        assertEquals(
                7.9787,
                leaven("optimize", function("x1 * sin(x1)"), "--vary", "x1=0..10", "--maximize", "final.y", "--json")
                        .number("parameters", "x1"),
                1e-3);
        assertContains(
                leaven("optimize", function("x1"), "--vary", "x1=0..10", "--maximize", "final.y")
                        .out(),
                "upper bound");
    }

    @Test
    void twoObjectivesGiveTheFrontBetweenTheirBests() throws IOException {
        Outcome pareto = leaven(
                "optimize",
                function("(x1 - 2)^2"),
                "--vary",
                "x1=0..5",
                "--minimize",
                "final.y",
                "--minimize",
                "x1",
                "--json");
        assertEquals(12, pareto.at("front").getAsJsonArray().size());
        for (int i = 0; i < 12; i++) {
            assertEquals(2 - 2.0 * i / 11, pareto.number("front", i, "parameters", "x1"), 1e-3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.25, 0.1, 4.9, stable, -0.25",
        "0.6, 0.1, 0, stable, -0.109804",
        "0.25, 0, 0, unstable, 0.240196",
        "0.489, 0.1, 0.554545, stable, -0.0011926"
    })
    void theSteadyStateAndItsSlowestEigenvalue(
            double dilution, double inoculum, double biomass, String stability, double rate) {
        Outcome steady = leaven(
                "steady",
                CHEMOSTAT,
                "--set",
                "dilutionRate=" + dilution + " 1/h",
                "--set",
                "initialBiomass=" + inoculum + " g/L",
                "--json");
        assertEquals(biomass, steady.number("metrics", "final.biomass"), 1e-6);
        assertEquals(dilution * biomass, steady.number("metrics", "reactorProductivity"), 1e-6);
        assertEquals(stability, steady.at("stability").getAsString());
        assertNear(rate, steady.number("slowestEigenvalue"), 0.15);
    }

    @Test
    void ofTwoStableStatesTheOneThatTheRunReachesIsGiven() {
        Function<String, Outcome> from = phenol -> leaven(
                "steady",
                Designs.path("haldane-tank"),
                "--set",
                "mode=continuous",
                "--set",
                "dilutionRate=0.2 1/h",
                "--set",
                "kd=0 1/h",
                "--set",
                "feedPhenol=1 g/L",
                "--set",
                "initialBiomass=0.4 g/L",
                "--set",
                "initialPhenol=" + phenol,
                "--set",
                "duration=1 h",
                "--json");
        assertNear((1 - Math.sqrt(1 - 0.16)) / 8, from.apply("0 g/L").number("metrics", "final.phenol"), 1e-6);
        assertNear(1, from.apply("5 g/L").number("metrics", "final.phenol"), 1e-6);
    }

    @Test
    void whereNewtonFailsTheIntegrationGivesTheSteadyState() {
        Outcome beads = leaven("steady", Designs.path("beads-plant"), "--json");
        assertEquals("integration", beads.at("method").getAsString());
        assertNear(
                Designs.run("beads-plant", "duration=2000 d").metric("final.ammonium"),
                beads.number("metrics", "final.ammonium"),
                5e-3);
        leaven("steady", Designs.path("beads-daily-swings")).assertRefused("never ends");
    }

    @Test
    void elasticitiesOfTheChemostatsGlucose() {
        Outcome local = leaven("sensitivity", CHEMOSTAT, "--metric", "final.glucose", "--steady", "--json");
        Map.of("Ks", 1.0, "muMax", -2.0, "dilutionRate", 2.0, "feedGlucose", 0.0)
                .forEach((id, exact) -> assertEquals(exact, local.number("elasticities", "final.glucose", id), 2e-3));
    }

    @Test
    void uncertaintyOfASumOfNormalsIsTheSameForAnyJobs() throws IOException {
        Path sum = function("x1 + x2");
        BiFunction<Integer, Integer, Outcome> run = (jobs, seed) -> leaven(
                "uncertainty",
                sum,
                "--vary",
                "x1=normal(0, 0.3)",
                "--vary",
                "x2=normal(1, 40 %)",
                "--require",
                "final.y<=21.5 g/L",
                "--samples",
                "999",
                "--seed",
                seed,
                "--jobs",
                jobs,
                "--json");
        Outcome spread = run.apply(1, 5);
        assertEquals(0.5, spread.number("metrics", "final.y", "deviation"), 0.01);
        assertEquals(21.98, spread.number("metrics", "final.y", "high"), 0.04);
        assertEquals(0.8413, spread.number("requirements", 0, "probability"), 0.01);
        assertEquals(spread.out(), run.apply(5, 5).out());
        assertNotEquals(spread.out(), run.apply(1, 6).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0..4                 | 2      | 3.9
            lognormal(2, 1.5)    | 2      | 4.4275
            triangular(0, 0, 4)  | 1.1716 | 3.3675
            """)
    void distributionsHaveTheirQuantiles(String distribution, double median, double high) throws IOException {
        Outcome spread =
                leaven("uncertainty", function("x1"), "--vary", "x1=" + distribution, "--samples", "512", "--json");
        assertEquals(20 + median, spread.number("metrics", "final.y", "median"), 0.02);
        assertEquals(20 + high, spread.number("metrics", "final.y", "high"), 0.08);
    }

    private Outcome sweep(Object... more) {
        return leaven(Stream.concat(
                        Stream.of("sweep", CHEMOSTAT, "--vary", "dilutionRate=-0.1..0.6 1/h:15", "--json"),
                        Arrays.stream(more))
                .toArray());
    }

    @Test
    void shardsMergeToWhatOneMachineGives() {
        List<Path> journals = IntStream.rangeClosed(1, 3)
                .mapToObj(i -> folder.resolve("shard" + i))
                .toList();
        IntStream.rangeClosed(1, 3)
                .forEach(i -> assertEquals(
                        0,
                        sweep("--shard", i + "/3", "--journal", journals.get(i - 1))
                                .status()));
        assertEquals(
                sweep().out(),
                sweep("--merge", journals.get(2), journals.get(0), journals.get(1))
                        .out());
        sweep("--merge", journals.get(0), journals.get(1)).assertRefused("lack 5 of the 15");
        sweep("--set", "Ks=1 g/L", "--merge", journals.get(0)).assertRefused("not a journal of this study");
    }

    @Test
    void aJournalCutOffAnywhereResumesWithoutRepeatingItsRuns() throws IOException {
        Path journal = folder.resolve("journal");
        String whole = sweep("--journal", journal, "--jobs", 1).out();
        String lines = Files.readString(journal);
        Files.writeString(journal, lines.substring(0, lines.length() / 2));
        assertEquals(whole, sweep("--journal", journal, "--jobs", 1).out());
        assertEquals(lines, Files.readString(journal));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            optimize;--vary;dilutionRate=0.5 1/h..0.1 1/h;--maximize;final.biomass       | reversed
            optimize;--vary;dilutionRate=0.1 1/h..0.5 1/h;--maximize;final.biomas        | Did you mean 'final.biomass'?
            optimize;--vary;dilutionRate=0.1 1/h..0.5 1/h                                | --maximize
            optimize;--vary;Ks=0.1..0.5;--maximize;final.biomass                         | has no unit
            sweep;--vary;Ks=1..2 g/L:1000;--vary;muMax=1..2 1/h:1000                     | the limit is 250000
            sweep;--vary;Ks=1..2 g/L:999999999                                           | the limit is 250000
            sweep;--vary;Ks=1..2 g/L                                                     | needs a count
            sweep;--vary;Ks=1 g/L;--vary;microbe.Ks=2 g/L                                | twice
            sweep;--vary;support=jelly                                                   | not installed
            sweep;--study;Operating mop                                                  | 'Operating map'
            sweep;--shard;3/2                                                            | from 1 to N
            uncertainty;--vary;Ks=gauss(1 g/L, 1 g/L)                                    | not a distribution
            uncertainty;--vary;Ks=1..2 g/L;--require;final.glucose<=1 h                  | wrong dimension
            scale-up;--volume;2 m3                                                       | predicted
            """)
    void aWrongStudyIsRefusedWithARemedy(String call, String words) {
        List<Object> arguments = new ArrayList<>(List.of(call.split(";")));
        arguments.add(1, CHEMOSTAT);
        leaven(arguments.toArray()).assertRefused(words);
    }

    @Test
    void anInfeasibleRequirementSaysHowCloseItCame() {
        Outcome outcome = leaven(
                "optimize",
                CHEMOSTAT,
                "--steady",
                "--vary",
                "dilutionRate=0.25..0.4 1/h",
                "--maximize",
                "dilutionRate",
                "--require",
                "final.glucose<=0.1 g/L");
        assertEquals(1, outcome.status());
        assertContains(outcome.err(), "infeasible", "the closest is 0.2 g/L");
    }

    @Test
    void aStudyIsSavedWithItsOverridesAndCheckedWithItsLine() throws IOException {
        Path design = Files.copy(Designs.path("whey-batch"), folder.resolve("mine.leaven"));
        Outcome first = leaven(
                "sweep",
                design,
                "--vary",
                "muMax=0.4..0.6 1/h:3",
                "--set",
                "duration=12 h",
                "--save",
                "Growth",
                "--json");
        assertEquals(first.out(), leaven("sweep", design, "--json").out());
        Files.writeString(design, Files.readString(design).replace("parameter=\"muMax\"", "parameter=\"muMix\""));
        leaven("check", design)
                .assertRefused("mine.leaven:" + (Files.readAllLines(design).size() - 2), "Did you mean 'muMax'?");
        assertEquals(0, leaven("run", design).status());
    }

    @Test
    void reportsAreSelfContainedAndKeepNamesAsText() throws IOException {
        Path design = Files.writeString(
                folder.resolve("=1+1.leaven"),
                Designs.edited("monod-chemostat", "Monod chemostat", "&lt;script>alert(1)&lt;/script>"));
        Path comparison = folder.resolve("both.comparison");
        assertEquals(
                0,
                leaven("compare", design, Designs.path("yeast-carrier"), "--save", comparison, "--out", folder)
                        .status());
        assertTrue(Files.readString(folder.resolve("metrics.csv")).startsWith("metric,unit,'=1+1,"));
        Path report = folder.resolve("report.html");
        for (List<Object> subject : List.<List<Object>>of(
                List.of(design), List.of(design, "--study", "Operating map"), List.of(comparison))) {
            assertEquals(
                    0,
                    leaven(Stream.concat(Stream.of("report", "--out", report), subject.stream())
                                    .toArray())
                            .status());
            String html = Files.readString(report);
            assertContains(html, "&lt;script&gt;", "<svg", "muMax * f * biomass", "assumed", "Made with Leaven");
            assertFalse(html.matches("(?s).*(<script|src=|href=).*"));
        }
    }

    @Test
    void aComparisonPutsSharedMetricsFirstAndListsOnlyWhatDiffers() throws IOException {
        Path other = Files.writeString(
                folder.resolve("faster.leaven"),
                Designs.edited(
                        "monod-chemostat",
                        "dilutionRate=\"0.25 1/h\"",
                        "dilutionRate=\"9.6 1/d\"",
                        "\"2 L\"",
                        "\"2000 mL\""));
        Outcome compared = leaven("compare", CHEMOSTAT, other, "--json");
        assertEquals(
                "[{\"id\":\"dilutionRate\",\"values\":[\"0.25 1/h\",\"9.6 1/d\"]}]",
                compared.at("inputs").toString());
        assertTrue(leaven("compare", CHEMOSTAT, other).out().matches("(?s).*final.glucose +g/L +0.2 +0.8 +300\n.*"));
        leaven("compare", CHEMOSTAT).assertRefused("2 to 24 designs");
    }
}
