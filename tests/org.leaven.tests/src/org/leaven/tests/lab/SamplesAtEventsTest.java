package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** Fits to exact samples of a decay at 0.1 1/h that gets a dose of 1 g/L every 4 h. */
class SamplesAtEventsTest {
    private static final Path DESIGN = Designs.PROJECT.resolve("tests/cases/trust/dose-fit.leaven");

    @TempDir
    Path folder;

    /** @param rows each an hour, with + for just after its dose */
    private Outcome fit(String rows, String... options) throws IOException {
        StringBuilder table = new StringBuilder("time (h),S (g/L)\n");
        for (String row : rows.split(" ")) {
            int hour = Integer.parseInt(row.replace("+", ""));
            double value = IntStream.iterate(
                            0, dose -> dose == 0 || dose < hour || dose == hour && row.endsWith("+"), dose -> dose + 4)
                    .mapToDouble(dose -> Math.exp(-0.1 * (hour - dose)))
                    .sum();
            table.append(hour + "," + value + "\n");
        }
        Path data = Files.writeString(folder.resolve("data.csv"), table);
        return Outcome.leaven(
                Stream.concat(Stream.of("fit", DESIGN, data, "--free", "k", "--json"), Arrays.stream(options))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "0 2 4 8 12, before, taken as just before",
        "0 2 4+ 8+ 12+, after, taken as just after",
        "0 4 4+ 8 8+ 12 12+, before, before it and after it",
        "12+ 12 8+ 8 4+ 4 0, before, before it and after it",
        "2 4 4+ 8 8+ 2 4 4+ 8 8+, before, before it and after it",
        "2 2 4 4+ 4+ 6 6, before, before it and after it",
        "0 4 4+ 8+ 12 12+, before, taken for the nearer",
        "2 2 4 4 6 6 8 8, before, taken as just before",
        "2 2 4 4 4+ 4+ 6 6, before, before it and after it",
        "0 4 4 8 8, all-before, taken as just before",
        "0 4+ 4+ 8+ 8+, all-after, taken as just after"
    })
    void eachRowIsComparedWithItsOwnSide(String rows, String side, String note) throws IOException {
        Outcome fit = fit(rows, "--samples", side);
        assertNear(0.1, fit.number("parameters", "k"), 1e-6);
        assertContains(fit.at("warnings").toString(), note);
    }

    @ParameterizedTest
    @CsvSource({"d, 0.16666667, 0.670320046", "d, 0.1667, 0.670320046", "h, 4.01, 1.668650561"})
    void aRoundedTimeOfADoseIsThatTimeButOneJustAfterIsNot(String unit, String time, String value) throws IOException {
        Path data = Files.writeString(
                folder.resolve("data.csv"), "time (" + unit + "),S (g/L)\n0,1\n" + time + "," + value + "\n");
        Outcome fit = Outcome.leaven("fit", DESIGN, data, "--free", "k", "--json");
        assertNear(0.1, fit.number("parameters", "k"), 1e-6);
        assertEquals(unit.equals("d"), fit.at("warnings").toString().contains("rounded"));
    }

    @Test
    void samplesBetweenDosesNeedNoWord() throws IOException {
        assertFalse(fit("1 3 5 7 11").at("warnings").toString().contains("jumps"));
    }
}
