package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.data.read.LabTable;
import org.leaven.data.read.Trace;
import org.leaven.formula.units.Unit;
import org.leaven.model.LeavenFactory;
import org.leaven.model.check.Measure;
import org.leaven.model.check.ProblemException;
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
                "time (h),x (g/L)|0,1.5|0.5,<0.1|1,2.5|2,4",
                "Set 1,to 0|Set 2,to 0|Set 3,to 0|Set 4,to 0|Set 5,to 0|Set 6,to 0|Set 7,to 0|Set 8,to 0|Set 9,to 0|Set 1,to 1|Set 2,to 1|Set 3,to 1|Set 4,to 1|time (h),x (g/L)|0,1.5|1,2.5|2,4"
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
                "time,half,x (g/L)|11:00,AM,1.5|12:00,PM,2.5|1:00,PM,4",
                "Day,Hour,x (g/L)|0,23,1.5|1,0,2.5|1,1,4",
                "Date,Time,x (g/L)|2024-05-22,2330,1.5|2024-05-23,0030,2.5|2024-05-23,0130,4",
                "Date;Klo;x (g/L)|22.05.2024;23.30;1,5|23.05.2024;00.30;2,5|23.05.2024;01.30;4",
                "Zeit;x (g/L)|22.05.2024|23:30 Uhr;1,5|23.05.2024|00:30 Uhr;2,5|01:30 Uhr;4",
                "y (g/L),time (h),,x (g/L),time (h)|9,5,,1.5,0|9,6,,2.5,1|9,7,,4,2",
                "time (h),x (g/L),type|0,1.5,sample|1,2.5,sample|1.5,5,QC Level 2|2,4,sample",
                "time (h),rep,x (g/L)|0,1,1.5|1,1,2.5|2,1,4|2,Avg.,3|2,SD,0.3",
                "\"time (h)\" \"x (g/L)\"|\"1\" 0 1.5|\"2\" 1 2.5|\"3\" 2 4"
            })
    void readsHandKeptTimesAndLeavesOutWhatIsNoSample(String text) throws IOException {
        readsTheSameCourseHoweverItIsWritten(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            time,x|h,g/L|0,1.5|1,2.5|h,mg/L|2,4000|3,5000           ; 2 tables
            time,x|h,g/L|0,1.5|1,2.5|time,x|h,mg/L|2,4000|3,5000    ; 2 tables
            time (h),x (g/L),y|0,1.5,3.5|1,2,5,14.6                 ; Row 3
            time,x (g/L)|12:00,4|11:00,2.5|10:00,1.5                ; goes back in every row
            time,x (g/L)|t=0h,4|t=1h,2.5                            ; cannot be read
            """)
    void refusesWhatWouldBeMisread(String text, String cause) throws IOException {
        Path table = file(text);
        Designs.assertContains(
                assertThrows(ProblemException.class, () -> trace(table, "x", "g/L"))
                        .getMessage(),
                cause);
    }

    @Test
    void replicatesMayBeNumberedAndShareATime() throws IOException {
        assertArrayEquals(
                new double[] {2, 4},
                trace(file("time (h),x (g/L),|,1,2|0,1.5,2|1,3.5,4"), "x 2", "g/L")
                        .values());
        assertArrayEquals(
                new double[] {0, 0, 3600, 3600},
                trace(file("time (h),x (g/L)|0,1|,2|1,3|,4"), "x", "g/L").times());
    }
}
