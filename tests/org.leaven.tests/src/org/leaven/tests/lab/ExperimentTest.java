package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** Experiments in a design, with data from closed forms. */
class ExperimentTest {
    /** S decays at first order, and is fed at 100 g/L. */
    private static final String DESIGN = """
            <design format='2' name='Decay'><reactor type='stirred-tank' mode='fed-batch' volume='1 L'/>
            <organism name='m'><species name='S' unit='g/L'/><species name='P' unit='g/L'/><parameter name='k' value='0.2 1/h' min='0 1/h'/>
            <process name='p' rate='k * S'><coefficient species='S' value='-1'/><coefficient species='P' value='1'/></process></organism>
            <operation duration='8 h'><concentration species='S' initial='10 g/L'/>
            <feed name='stock'><ingredient species='S' concentration='100 g/L'/></feed>
            <output name='mass' formula='S * volume' unit='g'/></operation>%s</design>""";

    @TempDir
    Path folder;

    private Path design(String experiments) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve("designs")).resolve("d.leaven"), DESIGN.formatted(experiments));
    }

    /** A table with a row for each hour from 1 to 8. */
    private Path table(String name, String heading, DoubleUnaryOperator value) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                IntStream.rangeClosed(1, 8)
                        .mapToObj(hour -> hour + "," + value.applyAsDouble(hour))
                        .collect(Collectors.joining("\n", "time (h)," + heading + "\n", "\n")));
    }

    @Test
    void aFitTakesEveryExperimentWithItsOwnConditionsAndEvents() throws IOException {
        table("a.csv", "S (g/L)", t -> 4 * Math.exp(-0.5 * t));
        table("b.csv", "mass (g)", t -> 7 * Math.exp(-0.5 * t) + (t > 2.5 ? 10 * Math.exp(-0.5 * (t - 2.5)) : 0));
        Path design = design("""
                <experiment name='a'><condition parameter='initialS' value='4 g/L'/><data file='../a.csv'/></experiment>
                <experiment name='b'><event name='pulse' at='2.2 h'><dose feed='stock' volume='0.1 [L]'/></event><data file='../b.csv'/></experiment>""");
        Outcome fit = leaven("fit", design, "--free", "k,initialS,pulse.at@b", "--starts", "1", "--json");
        assertNear(0.5, fit.number("parameters", "k"), 1e-6);
        assertNear(7, fit.number("parameters", "initialS"), 1e-6);
        assertNear(2.5, fit.number("parameters", "pulse.at@b"), 1e-6);
        assertEquals(
                8,
                leaven("fit", design, "--free", "k", "--experiment", "a", "--json")
                        .number("measurements"));
        leaven("fit", design, "--free", "k", "--experiment", "c").assertRefused("no experiment 'c'", "a, b");
    }

    @Test
    void inputColumnsDriveTheRunAndSamplesTakeLiquid() throws IOException {
        Files.writeString(folder.resolve("pump.csv"), "time (h),stockRate (mL/h)\n2,100\n4,300\n");
        table("s.csv", "S (g/L)", t -> 1);
        String experiment =
                "<experiment name='a'><data file='../pump.csv'>%s</data><data file='../s.csv' sampleVolume='50 mL' until='4 h'/></experiment>";
        Outcome ramps = leaven("run", design(experiment.formatted("")), "--experiment", "a", "--json");
        assertNear(1 + 0.2 + 0.4 + 1.2 - 7 * 0.05, ramps.number("metrics", "final.volume"), 1e-9);
        assertContains(ramps.at("warnings").toString(), "drives stockRate");
        Outcome steps = leaven(
                "run",
                design(experiment.formatted("<mapping column='stockRate' role='steps'/>")),
                "--experiment",
                "a",
                "--json");
        assertNear(1 + 0.2 + 1.2 - 7 * 0.05, steps.number("metrics", "final.volume"), 1e-9);
    }

    @Test
    void checkNamesAMissingTableAndAFaultyCondition() throws IOException {
        leaven("check", design("<experiment name='a'><data file='gone.csv'/></experiment>"))
                .assertRefused("gone.csv", "no such file");
        leaven("check", design("<experiment name='a'><condition parameter='kk' value='1'/></experiment>"))
                .assertRefused("d.leaven:6", "'k'");
    }

    @Test
    void aRateCanBeFitted() throws IOException {
        Path table = table("r.csv", "rate.p (g/L/h)", t -> 5 * Math.exp(-0.5 * t));
        assertNear(
                0.5, leaven("fit", design(""), table, "--free", "k", "--json").number("parameters", "k"), 1e-6);
    }

    @Test
    void steadyStatesGiveMonodsConstants() throws IOException {
        Path table = Files.writeString(
                folder.resolve("chemostat.csv"),
                DoubleStream.of(0.3, 0.05, 0.1, 0.2, 0.35)
                        .mapToObj(rate -> rate + "," + 0.6 * rate / (0.42 - rate) + ","
                                + 0.45 * (10 - 0.6 * rate / (0.42 - rate)))
                        .collect(Collectors.joining("\n", "dilutionRate (1/h),glucose (g/L),biomass (g/L)\n", "\n")));
        Outcome fit = leaven(
                "fit",
                Designs.path("monod-chemostat"),
                table,
                "--steady",
                "--free",
                "muMax,Ks,Y",
                "--starts",
                "1",
                "--json");
        assertNear(0.42, fit.number("parameters", "muMax"), 1e-5);
        assertNear(0.6, fit.number("parameters", "Ks"), 1e-5);
        assertNear(0.45, fit.number("parameters", "Y"), 1e-5);
        assertEquals("dilutionRate", fit.at("bands", 0, "against", "id").getAsString());
    }

    /** A constant source makes the curve a straight line, whose bands are in every textbook. */
    @Test
    void theBandsOfAStraightLineAreTheTextbooks() throws IOException {
        double[] noise = {0.1, -0.1, -0.1, 0.1, 0.1, -0.1, -0.1, 0.1};
        Path table = table("line.csv", "P (g/L)", t -> 2 + 0.5 * t + noise[(int) t - 1]);
        Path design = Files.writeString(
                folder.resolve("line.leaven"),
                DESIGN.formatted("")
                        .replace("k * S", "k * 1 [g/L]")
                        .replace("<feed", "<concentration species='P' initial='1 g/L'/><feed"));
        Outcome fit = leaven("fit", design, table, "--free", "k,initialP", "--starts", "1", "--json");
        double reach = 2.446912 * Math.sqrt(0.08 / 6);
        for (int index : new int[] {0, 100, 200}) {
            double time = 8.0 * index / 200;
            double leverage = 1 / 8.0 + Math.pow(time - 4.5, 2) / 42;
            assertNear(2 + 0.5 * time + reach * Math.sqrt(leverage), fit.number("bands", 0, "high", index), 1e-6);
            assertNear(
                    2 + 0.5 * time - reach * Math.sqrt(1 + leverage),
                    fit.number("bands", 0, "measurementLow", index),
                    1e-6);
        }
        assertEquals("S", fit.at("bands", 1, "series").getAsString());
        assertFalse(fit.out().contains("not random"));
    }

    @Test
    void aWrongModelLeavesResidualsThatAreNotRandom() throws IOException {
        Path table = Files.writeString(
                folder.resolve("second.csv"),
                IntStream.range(1, 30)
                        .mapToObj(i -> 0.25 * i + "," + 10 / (1 + 0.25 * i))
                        .collect(Collectors.joining("\n", "time (h),S (g/L)\n", "\n")));
        assertContains(
                leaven("fit", design(""), table, "--free", "k", "--json").out(),
                "residuals are not random",
                "only once in 29 points");
    }

    /** The figures are those of a separate fit of the same equations. */
    @Test
    void theRealYeastRunFitsFromItsUneditedFiles() throws IOException {
        Path data = Designs.publicData("lab-yeast-fedbatch");
        String experiment = """
                <experiment name='F7'><data file='%1$s/offline.csv' time='ts' start='2020-12-09 09:39' until='8.45 h' dates='dmy'>
                <mapping column='cX' use='biomass' unit='g/L'/><mapping column='cS' use='glucose' unit='g/L'/><mapping column='cE' use='ethanol' unit='g/L'/></data>
                <data file='%1$s/CO2.dat' time='Date' start='2020-12-09 09:39' from='5 min' until='8.45 h' every='15 min' dates='dmy'>
                <mapping column='Concentration' use='offgasCO2'/></data></experiment></design>""".formatted(data.toAbsolutePath());
        Path design = Files.writeString(
                folder.resolve("f7.leaven"), Designs.edited("yeast-fed-batch", "</design>", experiment));
        Outcome fit = leaven(
                "fit",
                design,
                "--free",
                "qSmax,qOmax,Yox,initialGlucose",
                "--weight",
                "scale",
                "--starts",
                "1",
                "--json",
                "--set",
                "qSmax=1.5 g/g/h",
                "--set",
                "qOmax=6 mmol/g/h",
                "--set",
                "Yox=0.49 g/g",
                "--set",
                "initialGlucose=2 g/L");
        assertEquals(93, fit.number("measurements"));
        assertNear(0.49431, fit.number("sumOfSquares"), 1e-3);
        Map.of(
                        "qSmax",
                        List.of(1.2698, 0.0207),
                        "qOmax",
                        List.of(4.3021, 0.118),
                        "Yox",
                        List.of(0.58298, 0.00551),
                        "initialGlucose",
                        List.of(1.5720, 0.0640))
                .forEach((id, expected) -> {
                    assertNear(expected.getFirst(), fit.number("parameters", id), 5e-3);
                    assertNear(expected.getLast(), fit.number("estimates", id, "standardError"), 0.05);
                });
        assertContains(fit.out(), "residuals are not random");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            start='3 h'              | steps | 0.1 + 2.1
            start='3 h'              | ramps | 0.25 + 2.1
            from='3 h' until='3.5 h' | ramps | 0.2 + 0.4 + 1.2
            every='8 h'              | steps | 0.2 + 1.2
            """)
    void allOfAnInputAppliesWhateverRowsAreChosen(String options, String role, String litres) throws IOException {
        Files.writeString(folder.resolve("pump.csv"), "time (h),stockRate (mL/h)\n2,100\n4,300\n");
        Path design = design(
                "<experiment name='a'><data file='../pump.csv' %s><mapping column='stockRate' role='%s'/></data></experiment>"
                        .formatted(options, role));
        double fed = Arrays.stream(litres.split("\\+"))
                .mapToDouble(Double::parseDouble)
                .sum();
        assertNear(
                1 + fed, leaven("run", design, "--experiment", "a", "--json").number("metrics", "final.volume"), 1e-9);
    }

    @Test
    void aLogInPulsesAndInTwoFilesFeedsAsMuchAndOutranksAnEvent() throws IOException {
        Files.writeString(folder.resolve("1.csv"), "time (h),stockRate (L/h)\n0,0\n0.4,1\n0.5,0\n1.4,1\n1.6,0\n");
        Files.writeString(folder.resolve("2.csv"), "time (h),stockRate (L/h)\n2.4,1\n2.7,0\n");
        String data = "<data file='../%d.csv' every='1 h'><mapping column='stockRate' role='steps'/></data>";
        Outcome run = leaven(
                "run",
                design(
                        "<experiment name='a'><event name='on' at='3 h'><change target='stockRate' to='1 [L/h]'/></event>"
                                + data.formatted(2) + data.formatted(1) + "</experiment>"),
                "--experiment",
                "a",
                "--json");
        assertNear(1.6, run.number("metrics", "final.volume"), 1e-9);
        assertContains(run.at("warnings").toString(), "replaces what the event 'on' does");
    }

    @Test
    void samplesAreTakenAlsoWhereNothingIsFitted() throws IOException {
        Files.writeString(folder.resolve("s.csv"), "time (h),S (10^3 mg/L)\n1,8\n2,<0.2\n3,\n4,5\n10,1\n");
        Outcome run = leaven(
                "run",
                design("<experiment name='a'><data file='../s.csv' sampleVolume='50 mL' from='4 h'/></experiment>"),
                "--experiment",
                "a",
                "--json");
        assertNear(0.85, run.number("metrics", "final.volume"), 1e-9);
        assertNear(10 * Math.exp(-2), run.number("metrics", "final.S"), 1e-5);
    }

    @Test
    void aConditionIsTheValueBeforeTheOwnScheduleAndSetReplacesBoth() throws IOException {
        String condition = "<condition parameter='stockRate' value='0.1 L/h'/>";
        Path design = design("<experiment name='a'>" + condition
                + "<schedule target='stockRate'><point time='6 h' value='1 L/h'/></schedule></experiment>");
        assertNear(3.6, leaven("run", design, "--experiment", "a", "--json").number("metrics", "final.volume"), 1e-9);
        assertNear(
                1,
                leaven("run", design, "--experiment", "a", "--set", "stockRate=0 L/h", "--json")
                        .number("metrics", "final.volume"),
                1e-9);
        leaven("check", design("<experiment name='a'>" + condition + condition + "</experiment>"))
                .assertRefused("two values for 'stockRate'");
    }

    @Test
    void anEstimateForOneExperimentBecomesItsCondition() throws IOException {
        table("a.csv", "OD", t -> 10 * Math.exp(-0.5 * t));
        Path design = design(
                "<experiment name='a'><data file='../a.csv'><mapping column='OD' use='S' unit='0.4 g/L'/></data></experiment>");
        leaven("fit", design, "--free", "k", "--until", "4 h").assertRefused("there is none");
        leaven("fit", design, "--free", "k,initialS@a", "--starts", "1", "--apply");
        assertNear(
                4 * Math.exp(-4),
                leaven("run", design, "--experiment", "a", "--json").number("metrics", "final.S"),
                1e-4);
        assertNear(10 * Math.exp(-4), leaven("run", design, "--json").number("metrics", "final.S"), 1e-4);
    }

    @Test
    void datedTablesOfOneRunNeedTheirTimeZero() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "time,S (g/L)\n2024-05-22 08:00,1\n2024-05-22 09:00,2\n");
        leaven("check", design("<experiment name='a'><data file='../a.csv'/><data file='../a.csv'/></experiment>"))
                .assertRefused("no time zero");
    }
}
