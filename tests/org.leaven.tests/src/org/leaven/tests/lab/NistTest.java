package org.leaven.tests.lab;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.model.io.UserFiles;
import org.leaven.study.fit.Estimates;
import org.leaven.study.fit.LeastSquares;
import org.leaven.tests.Designs;

/** NIST's Statistical Reference Datasets for nonlinear regression, which the project does not carry. */
class NistTest {
    private static double model(String name, double[] b, double x, double second) {
        return switch (name.replaceFirst("(?<=Chwirut|Gauss|Lanczos)\\d", "")) {
            case "Bennett5" -> b[0] * pow(b[1] + x, -1 / b[2]);
            case "BoxBOD", "Misra1a" -> b[0] * (1 - exp(-b[1] * x));
            case "Chwirut" -> exp(-b[0] * x) / (b[1] + b[2] * x);
            case "DanWood" -> b[0] * pow(x, b[1]);
            case "ENSO" -> b[0] + wave(b[1], b[2], x / 12) + wave(b[4], b[5], x / b[3]) + wave(b[7], b[8], x / b[6]);
            case "Eckerle4" -> b[0] / b[1] * exp(-0.5 * pow((x - b[2]) / b[1], 2));
            case "Gauss" ->
                b[0] * exp(-b[1] * x) + b[2] * exp(-pow((x - b[3]) / b[4], 2)) + b[5] * exp(-pow((x - b[6]) / b[7], 2));
            case "Hahn1", "Thurber" ->
                (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1 + x * (b[4] + x * (b[5] + x * b[6])));
            case "Kirby2" -> (b[0] + x * (b[1] + x * b[2])) / (1 + x * (b[3] + x * b[4]));
            case "Lanczos" -> b[0] * exp(-b[1] * x) + b[2] * exp(-b[3] * x) + b[4] * exp(-b[5] * x);
            case "MGH09" -> b[0] * (x * x + x * b[1]) / (x * x + x * b[2] + b[3]);
            case "MGH10" -> b[0] * exp(b[1] / (x + b[2]));
            case "MGH17" -> b[0] + b[1] * exp(-x * b[3]) + b[2] * exp(-x * b[4]);
            case "Misra1b" -> b[0] * (1 - pow(1 + b[1] * x / 2, -2));
            case "Misra1c" -> b[0] * (1 - pow(1 + 2 * b[1] * x, -0.5));
            case "Misra1d" -> b[0] * b[1] * x / (1 + b[1] * x);
            case "Nelson" -> b[0] - b[1] * x * exp(-b[2] * second);
            case "Rat42" -> b[0] / (1 + exp(b[1] - b[2] * x));
            case "Rat43" -> b[0] / pow(1 + exp(b[1] - b[2] * x), 1 / b[3]);
            case "Roszman1" -> b[0] - b[1] * x - Math.atan(b[2] / (x - b[3])) / Math.PI;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static double wave(double cosine, double sine, double turns) {
        return cosine * Math.cos(2 * Math.PI * turns) + sine * Math.sin(2 * Math.PI * turns);
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.replaceFirst(".*=", "").strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static boolean matches(Path file, int start) {
        String name = file.getFileName().toString().replace(".dat", "");
        List<String> lines = new String(UserFiles.read(file, 1 << 20), StandardCharsets.US_ASCII)
                .lines()
                .toList();
        List<double[]> certified = lines.stream()
                .filter(line -> line.matches("\\s*b\\d+ +=.*"))
                .map(NistTest::numbers)
                .toList();
        List<double[]> rows = lines.stream()
                .skip(60)
                .filter(line -> !line.isBlank())
                .map(NistTest::numbers)
                .toList();
        double[] from = certified.stream().mapToDouble(row -> row[start]).toArray();
        Estimates fit = Estimates.fit(
                LeastSquares.of(
                        b -> rows.stream()
                                .mapToDouble(row -> (name.equals("Nelson") ? Math.log(row[0]) : row[0])
                                        - model(name, b, row[1], row[row.length - 1]))
                                .toArray(),
                        Arrays.stream(from).map(Math::abs).toArray()),
                from);
        return IntStream.range(0, from.length)
                .allMatch(i -> Math.abs(fit.value(i) / certified.get(i)[2] - 1) < 1e-4
                        && (name.equals("Lanczos1")
                                || Math.abs(fit.standardError(i) / certified.get(i)[3] - 1) < 1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0,2", "1,0"})
    void matchesTheCertifiedValues(int start, int allowed) throws IOException {
        Path folder = Designs.publicData("nist-strd");
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> all =
                    listed.filter(file -> file.toString().endsWith(".dat")).toList();
            List<Path> missed = all.stream()
                    .filter(file -> !matches(file, start))
                    .map(Path::getFileName)
                    .toList();
            System.out.println("NIST from start " + (start + 1) + " missed " + missed);
            assertEquals(27, all.size());
            assertTrue(missed.size() <= allowed, missed::toString);
        }
    }
}
