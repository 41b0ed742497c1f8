package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

class FitTest {
    private static final Path WHEY = Designs.PROJECT.resolve("examples/data/whey-batch.csv");
    private static final String FREE = "muMax,Ks,gamma,lambda";

    @TempDir
    Path folder;

    @Test
    void fitsTheWheyBatchAndAppliesIt() throws IOException {
        Path design = Files.copy(Designs.path("whey-batch"), folder.resolve("d.leaven"));
        Outcome fit = leaven("fit", design, WHEY, "--free", FREE, "--json", "--apply", "--profile");
        assertEquals(24.44, fit.number("sumOfSquares"), 0.005);
        Designs.assertContains(fit.out(), "'lambda' is at its bound");
        assertTrue(fit.number("estimates", "gamma", "profileInterval", 0) < fit.number("parameters", "gamma"));
        Designs.assertContains(Files.readString(design), "fitted");
        assertEquals(
                24.44, leaven("fit", design, WHEY, "--free", "Ks", "--json").number("initialSumOfSquares"), 0.005);
    }

    @Test
    void saysThatCirculationCannotBeToldFromMeanProfiles() {
        Outcome fit = leaven("fit", Designs.path("whey-airlift"), WHEY, "--free", "muMax,circulation", "--json");
        Designs.assertContains(fit.out(), "'circulation' is not identifiable");
        assertTrue(fit.at("estimates", "muMax", "identifiable").getAsBoolean());
    }

    @ParameterizedTest
    @ValueSource(strings = {"semicolons", "utf-16", "title", "case", "units", "xlsx"})
    void givesTheSameFitHoweverTheTableIsSaved(String form) throws IOException {
        String text = Files.readString(WHEY);
        Path file = folder.resolve("table");
        switch (form) {
            case "semicolons" -> Files.writeString(file, text.replace(',', ';').replace('.', ','));
            case "utf-16" -> Files.writeString(file, text, StandardCharsets.UTF_16);
            case "title" -> Files.writeString(file, "Whey, batch 3\n\n" + text);
            case "case" -> Files.writeString(file, text.toUpperCase(Locale.ROOT));
            case "units" ->
                Files.writeString(
                        file,
                        "time (min),biomass (mg/L),lactose (mg/L)\n"
                                + text.lines()
                                        .skip(1)
                                        .map(line -> Arrays.stream(line.split(","))
                                                .mapToDouble(Double::parseDouble)
                                                .toArray())
                                        .map(row -> row[0] * 60 + "," + row[1] * 1000 + "," + row[2] * 1000)
                                        .collect(Collectors.joining("\n")));
            default -> writeWorkbook(file, text);
        }
        Outcome fit = leaven("fit", Designs.path("whey-batch"), file, "--free", FREE, "--starts", 1, "--json");
        Outcome clean = leaven("fit", Designs.path("whey-batch"), WHEY, "--free", FREE, "--starts", 1, "--json");
        Designs.assertNear(clean.number("parameters", "Ks"), fit.number("parameters", "Ks"), 1e-3);
        // Residuals are in the table's own units.
        Designs.assertNear(
                clean.number("sumOfSquares") * (form.equals("units") ? 1e6 : 1), fit.number("sumOfSquares"), 1e-6);
    }

    private static void writeWorkbook(Path file, String csv) throws IOException {
        String rows = csv.lines()
                .map(line -> Arrays.stream(line.split(","))
                        .map(cell -> cell.contains("(")
                                ? "<c t='inlineStr'><is><t>" + cell + "</t></is></c>"
                                : "<c><v>" + cell + "</v></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : Map.of(
                            "xl/workbook.xml",
                                    "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='A' r:id='a'/></sheets></workbook>",
                            "xl/_rels/workbook.xml.rels",
                                    "<Relationships><Relationship Id='a' Target='worksheets/one.xml'/></Relationships>",
                            "xl/worksheets/one.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>")
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private Path decay(String name, double start, Random random) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "time (h),x (g/L)\n"
                        + IntStream.range(0, 12)
                                .mapToObj(t -> t + "," + (start * Math.exp(-0.3 * t) + 0.05 * random.nextGaussian()))
                                .collect(Collectors.joining("\n")));
    }

    private Path washOut() throws IOException {
        return Files.writeString(folder.resolve("d.leaven"), """
                <design format='1' name='Decay'><reactor type='stirred-tank' volume='1 L'/>
                <organism name='o'><species name='x' role='biomass' unit='g/L'/><parameter name='k' value='0.1 1/h'/>
                <process name='decay' rate='k * x'><coefficient species='x' value='-1'/></process></organism>
                <operation duration='11 h'><concentration species='x' initial='1 g/L'/></operation></design>""");
    }

    @Test
    void sharesAParameterBetweenExperimentsWithTheirOwnStarts() throws IOException {
        Random random = new Random(1);
        Outcome fit = leaven(
                "fit",
                washOut(),
                decay("a.csv", 5, random),
                decay("b.csv", 9, random),
                "--free",
                "k,initialX@1,initialX@2",
                "--json");
        Designs.assertNear(0.3, fit.number("parameters", "k"), 0.02);
        Designs.assertNear(9, fit.number("parameters", "initialX@2"), 0.02);
    }

    @Test
    void coversTheTruthWithItsIntervals() throws IOException {
        Random random = new Random(2);
        int covered = 0;
        for (int trial = 0; trial < 300; trial++) {
            Outcome fit = leaven(
                    "fit", washOut(), decay("a.csv", 5, random), "--free", "k,initialX", "--starts", 1, "--json");
            covered += fit.number("estimates", "k", "interval", 0) < 0.3
                            && 0.3 < fit.number("estimates", "k", "interval", 1)
                    ? 1
                    : 0;
        }
        System.out.println("coverage: " + covered + " of 300");
        assertEquals(95, covered / 3.0, 3);
    }
}
