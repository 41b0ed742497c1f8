package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.data.read.LabColumn;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.Trace;
import org.leaven.formula.units.Unit;
import org.leaven.model.LeavenFactory;
import org.leaven.model.check.Measure;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

class TableTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("table.txt"), text.replace('|', '\n'));
    }

    private static Trace trace(Path file, String column, String unit) {
        LabTable table = LabTable.read(file, LeavenFactory.eINSTANCE.createData());
        return table.trace(table.column(column), Measure.of(Unit.parse(unit)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time (h),x (g/L)|0,1.5|1,2.5|2,4",
                "Run 7||time;x|min;mg/L|0;1500|60;2500,0|120;4000",
                "time [h]\tx [g/L]|0\t1.5|pump changed|1\t2.5||1.5\tNA|2\t4",
                "time （h）,x (g/L)|h,-|0,１.５|1,2.5|2,4",
                "time,x (g/L)|23:30,1.5|00:30,2.5|01:30,4",
                "date,x (g/L)|2024-02-28 23:00,1.5|2024-02-29 00:00,2.5|2024-02-29 01:00,4",
                "date;x (g/L)|31.12.2023 23:00;1,5|01.01.2024 00:00;2,5|01.01.2024 01:00;4",
                "time (h),y (g/L),time (min),x (g/L)|0,1,0,1.5|5,1,60,2.5|7,1,120,4|9,1,,",
                "time (h),x (g/L)|0,1.5|0.5,<0.1|1,2.5|2,4"
            })
    void readsTheSameCourseHoweverItIsWritten(String text) throws IOException {
        Trace trace = trace(file(text), "x", "g/L");
        assertArrayEquals(new double[] {0, 3600, 7200}, trace.times(), 1e-6);
        assertArrayEquals(new double[] {1.5, 2.5, 4}, trace.values(), 1e-12);
    }

    @Test
    void namesAnAmbiguityAndItsOption() throws IOException {
        Path numbers = file("time (h);x (g/L)|0;1,234|1;2,345");
        leaven("data", numbers).assertRefused("1,234", "--decimal");
        assertEquals(
                2.345, leaven("data", numbers, "--decimal", "comma", "--json").number("columns", 1, "max"));
        leaven("data", file("date,x|01/02/2024,1|03/02/2024,2")).assertRefused("--dates");
        leaven("fit", Designs.path("whey-batch"), file("time (h),biomass|0,1|1,2|2,3"), "--free", "muMax")
                .assertRefused("no unit", "--unit");
    }

    @Test
    void reportsSkippedRows() throws IOException {
        Designs.assertContains(
                leaven("data", file("time (h),x (g/L)|0,1|pump changed|1,2|30 mg/L|2,3"))
                        .out(),
                "3 rows",
                "Skipped 2 row(s) without data: 3, 5.");
    }

    @Test
    void refusesWhatItCannotRead() throws IOException {
        leaven("data", file("PK\3\4 and then nothing of use")).assertRefused("workbook");
        leaven("data", file("x,".repeat(1500) + "|" + "1,".repeat(1500))).assertRefused("1000");
        try (java.io.RandomAccessFile large =
                new java.io.RandomAccessFile(folder.resolve("large.csv").toFile(), "rw")) {
            large.setLength(LabTable.LARGEST + 1);
        }
        leaven("data", folder.resolve("large.csv")).assertRefused("256 MB");
    }

    @Test
    void drivesAScheduleFromAColumn() throws IOException {
        Path design = Files.copy(Designs.path("putida-stirred"), folder.resolve("d.leaven"));
        Outcome done = leaven("data", file("time (h),T (degC)|0,20|2,30"), "--into", design, "--map", "T=temperature");
        assertEquals(0, done.status(), done.err());
        assertEquals(
                298.15,
                Designs.ENGINE.load(design).driveOf("operation.temperature").isPresent()
                        ? Designs.sample(Designs.ENGINE.load(design), "temperature", 3600)[0]
                        : 0,
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"100.xls,10", "950.xls,42"})
    void findsTheTransferCoefficientInLoggerFiles(String name, double rough) {
        Designs.assertNear(
                rough,
                leaven(
                                "assay",
                                "dynamic",
                                Designs.publicData("lab-kla-cornell/" + name),
                                "--set",
                                "saturation=8.74 mg/L",
                                "--set",
                                "lowest=2 mg/L",
                                "--set",
                                "highest=6 mg/L",
                                "--json")
                        .number("results", "kLa"),
                0.03);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lab-chibio/2021-04-28 07_59_23_M0_data.csv",
                "lab-tracer-cornell/CMFR_example.xls",
                "lab-tracer-cornell/Dispersion_example.xls",
                "lab-yeast-fedbatch/CO2.dat",
                "lab-yeast-fedbatch/offline.csv",
                "lab-yeast-fedbatch/online.CSV"
            })
    void findsATimeAndAllButAFewLinesInInstrumentFiles(String name) throws IOException {
        LabTable table = LabTable.read(Designs.publicData(name), LeavenFactory.eINSTANCE.createData());
        long lines = Files.readAllLines(Designs.publicData(name), StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.matches("[\"0-9].*"))
                .count();
        assertEquals(lines, table.rows().length, 3);
        assertTrue(table.columns().stream().anyMatch(LabColumn::isTime));
    }
}
