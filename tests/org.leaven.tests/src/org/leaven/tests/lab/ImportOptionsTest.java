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
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** Calibrations, saved settings, experiments from tables, and the limits of workbooks. */
class ImportOptionsTest {
    @TempDir
    Path folder;

    private Path design;

    @BeforeEach
    void copyDesign() throws IOException {
        design = Files.copy(Designs.PROJECT.resolve("tests/cases/tables/tank.leaven"), folder.resolve("tank.leaven"));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text.replace('|', '\n'));
    }

    private Outcome into(Path table, Object... options) {
        return leaven(Stream.concat(
                        Stream.of("data", table, "--into", design, "--replace-all", "--json"), Arrays.stream(options))
                .toArray());
    }

    private static void assertBiomass(Outcome outcome, double... hoursAndValues) {
        assertEquals(
                hoursAndValues.length / 2,
                outcome.at("measurements", "biomass").getAsJsonArray().size());
        for (int i = 0; i < hoursAndValues.length; i++) {
            assertEquals(
                    hoursAndValues[i] * (i % 2 == 0 ? 3600 : 1),
                    outcome.at("measurements", "biomass", i / 2, i % 2).getAsDouble(),
                    1e-6);
        }
    }

    @Test
    void aBlankADilutionAndAFactorApplyInThatOrderAndCanBeSaved() throws IOException {
        Path table = file("time (h),OD,dilution|0,0.3,|1,0.25,1:5|2,0.45,10x|3,0.15,1:100");
        Path saved = folder.resolve("od.properties");
        assertContains(
                into(table, "--map", "OD=biomass", "--unit", "OD=0.4 g/L").out(), "'dilution' is not applied");
        double[] right = {0, 0.1, 1, 0.4, 2, 1.6, 3, 4};
        assertBiomass(
                into(
                        table,
                        "--map",
                        "OD=biomass",
                        "--unit",
                        "OD=0.4 g/L",
                        "--blank",
                        "OD=0.05",
                        "--dilution",
                        "OD=dilution",
                        "--save-settings",
                        saved),
                right);
        assertBiomass(into(table, "--settings", saved), right);
        assertBiomass(into(table, "--settings", saved, "--dilution", "OD=2"), 0, 0.2, 1, 0.16, 2, 0.32, 3, 0.08);
        leaven("data", table, "--settings", table).assertRefused("no option for reading a table");
    }

    @Test
    void anOpticalDensityIsNotOfferedAUnitWithoutAFactor() throws IOException {
        Outcome outcome = leaven("data", file("time (h),OD600|0,1|1,2"), "--into", design, "--map", "OD600=biomass");
        outcome.assertRefused("needs a calibration", "OD600=0.4 g/L");
        assertFalse(outcome.err().contains("OD600=g/L"));
    }

    @Test
    void twoAxesThatDifferAreAskedFor() throws IOException {
        Path table = file("date,time (h),biomass (g/L)|2025-05-13 09:00,0,1|2025-05-13 11:00,1,2|2025-05-13 19:00,3,3");
        leaven("data", table, "--into", design).assertRefused("'date'", "'time'", "--time");
        assertBiomass(into(table, "--time", "date"), 0, 1, 2, 2, 10, 3);
    }

    @Test
    void aStartIsInTheZoneOfItsTable() throws IOException {
        assertBiomass(
                into(
                        file("time,biomass (g/L)|2025-05-13T09:00+02:00,1|2025-05-13T08:00Z,2"),
                        "--start",
                        "2025-05-13 08:00"),
                1,
                1,
                2,
                2);
        assertBiomass(
                into(
                        file("time,biomass (g/L)|2025-03-30 01:00,1|2025-03-30 04:00,2"),
                        "--start",
                        "2025-03-29 23:00",
                        "--zone",
                        "Europe/Berlin"),
                2,
                1,
                4,
                2);
    }

    @Test
    void aLongTableGivesEachVariableInItsOwnUnit() throws IOException {
        Outcome outcome = into(file(
                "time (h),analyte,result,unit|0,biomass,1,g/L|0,lactose,100,mM|1,biomass,2000,mg/L|1,lactose,50,mM"));
        assertBiomass(outcome, 0, 1, 1, 2);
        assertEquals(17.115, outcome.at("measurements", "lactose", 1, 1).getAsDouble(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            time (h),vessel,biomass (g/L)|0,A,1|1,,2|0,B,3|1,,4 ; vessel
            ,A,B|time (h),biomass (g/L),biomass (g/L)|0,1,3|1,2,4 ; group
            """)
    void reactorsAreChosenOrSplitIntoExperiments(String text, String column) throws IOException {
        Path table = file(text);
        leaven("data", table, "--into", design).assertRefused("pooled", "--split");
        assertEquals(
                "[\"A\",\"B\"]",
                leaven("data", table, "--into", design, "--split", column, "--json")
                        .at("experiments")
                        .toString());
        assertContains(Files.readString(design), "file=\"table.csv\"", "where=\"" + column + "=B\"");
        assertEquals(
                2,
                leaven("fit", design, "--experiment", "B", "--free", "initialBiomass", "--starts", "1", "--json")
                        .number("measurements"));
        leaven("data", table, "--into", design, "--split", column).assertRefused("has this table already");
        assertBiomass(into(table, "--where", column + "=B"), 0, 3, 1, 4);
    }

    @Test
    void aTableJoinsAnExperimentOrReplacesItsTablesButNeverBreaksIt() throws IOException {
        Path second = Files.writeString(folder.resolve("second.csv"), "time (h),lactose (g/L)\n0,9\n1,8\n");
        leaven("data", file("time (h),biomass (g/L)|0,1|1,2"), "--into", design, "--experiment", "a");
        leaven("data", second, "--into", design, "--experiment", "a");
        String both = Files.readString(design);
        assertContains(both, "table.csv", "second.csv");
        leaven("data", second, "--into", design, "--experiment", "b", "--unit", "lactose=m")
                .assertRefused("cannot be converted");
        assertEquals(both, Files.readString(design));
        leaven("data", second, "--into", design, "--experiment", "a", "--replace");
        assertFalse(Files.readString(design).contains("table.csv"));
    }

    @Test
    void aWorkbookPastTheLimitOrWithEntitiesIsRefused() throws IOException {
        Path large = Workbooks.write(
                folder.resolve("large.xlsx"),
                "<worksheet/>",
                Map.of("xl/sharedStrings.xml", " ".repeat((64 << 20) + 1)));
        leaven("data", large).assertRefused("unpacks to more than 64 MB");
        leaven(
                        "data",
                        Workbooks.write(
                                folder.resolve("entity.xlsx"), "<!DOCTYPE a [<!ENTITY b 'c'>]><worksheet/>", Map.of()))
                .assertRefused("damaged");
    }

    @Test
    void strippedWaterHasNoUptakeAndResultsAreInTheDataUnit() {
        Path cases = Designs.PROJECT.resolve("tests/cases/tables");
        assertNear(
                30,
                leaven(
                                "assay",
                                "dynamic",
                                cases.resolve("stripping-then-aeration.csv"),
                                "--set",
                                "uptake=none",
                                "--json")
                        .number("results", "kLa"),
                0.01);
        assertContains(leaven("assay", "dynamic", cases.resolve("do-ppm.csv")).out(), "ppm");
        Outcome shares = leaven("assay", "dynamic", cases.resolve("do-percent.csv"), "--set", "lowest=20 %", "--json");
        assertNear(30, shares.number("results", "kLa"), 0.01);
        assertNear(100, shares.number("results", "oxygenSaturation"), 0.01);
    }
}
