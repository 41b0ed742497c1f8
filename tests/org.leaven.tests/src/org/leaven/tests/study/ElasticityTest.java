package org.leaven.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.tests.Outcome;

class ElasticityTest {
    @TempDir
    private Path folder = Path.of("");

    private Outcome study(String elements, String metric, String parameter, boolean steady) throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.leaven"), "<design format='1' name='A'>" + elements + "</design>");
        return steady
                ? Outcome.leaven("sensitivity", file, "--metric", metric, "--vary", parameter, "--json", "--steady")
                : Outcome.leaven("sensitivity", file, "--metric", metric, "--vary", parameter, "--json");
    }

    /** The metric final.y is the formula, at x = 1. */
    private Outcome of(String formula, String range) throws IOException {
        return study("""
                <reactor type='stirred-tank' mode='batch' volume='1 L'/>
                <organism name='o'><species name='y' unit='g/L' role='product'/><parameter name='x' value='1' %s/>
                  <process name='make' rate='(%s) * 1 [g/L/h]'><coefficient species='y' value='1'/></process></organism>
                <operation duration='1 h'/>
                """.formatted(range, formula), "final.y", "x", false);
    }

    /** S = Ks D / (mu - D), up to wash-out at 0.4902 1/h. */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.48, 0.488, 0.49})
    void theStepStaysThisSideOfWashOut(double dilution) throws IOException {
        Outcome outcome = study("""
                <reactor type='stirred-tank' mode='continuous' volume='1 L' dilutionRate='%s 1/h'/>
                <organism name='o'><species name='X' unit='g/L' role='biomass'/><species name='S' unit='g/L'/>
                  <process name='grow' rate='0.5 [1/h] * S / (0.2 [g/L] + S) * X'>
                    <coefficient species='X' value='1'/><coefficient species='S' value='-2'/></process></organism>
                <operation duration='1000 h'>
                  <concentration species='X' initial='1 g/L'/><concentration species='S' initial='8 g/L' feed='10 g/L'/></operation>
                """.formatted(dilution), "final.S", "dilutionRate", true);
        assertNear(0.5 / (0.5 - dilution), outcome.number("elasticities", "final.S", "dilutionRate"), 1e-3);
        assertEquals("[]", outcome.at("warnings").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x^3 | 3 | ''",
                "min(x, 0.5) | 0 | ''",
                "exp(100 * (x - 1)) | 100 | ''",
                "2 + tanh(1000 * (x - 1)) | 500 | ''",
                "min(x, 1.0002) | 1 | ''",
                "if(x > 1.0002, 5, x) | 1 | ''",
                "x^20 | 20 | max=\"1\"",
                "x^20 | 20 | min=\"1\""
            })
    void steepMetricsNearbyKinksAndTheEndsOfARange(String formula, double exact, String range) throws IOException {
        Outcome outcome = of(formula, range);
        assertEquals(exact, outcome.number("elasticities", "final.y", "x"), 1e-3 * exact + 1e-6);
        assertEquals("[]", outcome.at("warnings").toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max(x, x^3) | kink at this value: 1 below, and 3 above | ''",
                "1 + abs(x - 1) | kink at this value: -1 below, and 1 above | ''",
                "if(x > 1, 2, 1) * x | jumps | ''",
                "x | no value just below or above | min=\"1\" max=\"1\"",
                "x - 1 | is zero | ''"
            })
    void anElasticityThatDoesNotExistIsLeftOutAndExplained(String formula, String note, String range)
            throws IOException {
        Outcome outcome = of(formula, range);
        assertTrue(outcome.at("elasticities", "final.y", "x").isJsonNull());
        assertContains(outcome.at("warnings").toString(), note);
    }

    @Test
    void noiseIsAnnounced() throws IOException {
        assertContains(of("x + 0.003 * sin(1e13 * x^2)", "").at("warnings").toString(), "No step gives an accurate");
    }
}
