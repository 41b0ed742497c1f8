package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;
import static org.leaven.tests.model.TemperatureDesigns.design;
import static org.leaven.tests.model.TemperatureDesigns.factor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.temperature.TemperatureAnalysis;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** The temperature is 35 degC, or 308.15 K, and the time 2 h. Expected values are arithmetic without units. */
class TemperatureTest {
    private static final String NAMES = "T0=20 degC; Tmin=5 degC; Topt=37 degC; Tmax=45 degC; dT=10 degC; Tref=25 degC;"
            + "Ea=50 kJ/mol; R=8.314 J/mol/K; B=6000 K; f=0.25; n=2;";
    private static final String Q10 = "2^((temperature - T0) / dT)";

    private static double arithmetic(String text) {
        return FormulaParser.parse(text).evaluate(symbol -> Double.NaN);
    }

    private static Snapshot scheduled(String formula) {
        return design("1", NAMES, "<schedule target='temperature' formula='" + formula.replace("<", "&lt;") + "'/>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.072^((temperature - 20 [degC]) / 1 [degC])               | 1.072^15 |
            1.072^((temperature - 20 [°C]) / 1 [℃])                    | 1.072^15 |
            2^((temperature - T0) / dT)                                | 2^1.5 |
            2^((temperature - 10 [degC]) / 10 [degC])                  | 2^2.5 |
            2^((temperature - 293.15 [K]) / dT)                        | 2^1.5 |
            2^(dT / 5 [K])                                             | 4 |
            2^(excess / width)                                         | 2^1.5 | width:=10 [degC]; excess:=temperature - T0
            10^((temperature - 121 [degC]) / dT) * 10^(10 [degC] / dT) | 10^-7.6 |
            exp(-((temperature - Topt) / dT)^2)                        | exp(-0.04) |
            exp(-(temperature - Topt)^2 / (2 * dT^2))                  | exp(-0.02) |
            dT^2 / (dT^2 + (temperature - Topt)^2)                     | 100 / 104 |
            sqrt((temperature - Topt)^2 + (2 [degC])^2) / dT           | sqrt(8) / 10 |
            exp(0.069 [1/degC] * (temperature - 20 [degC]))            | exp(1.035) |
            0.069 [1/degC] * dT                                        | 0.69 |
            (temperature - -5 [degC]) / dT                             | 4 |
            (temperature - 5 [degC]) / 1 [K]                           | 30 |
            (temperature - Topt + dT) / (2 * dT)                       | 0.4 |
            (temperature - T0 - dT) / dT                               | 0.5 |
            (temperature - (Tmin + Tmax) / 2) / dT                     | 1 |
            (2 * temperature - Topt - Tmin) / dT                       | 2.8 |
            (temperature - (f * Tmin + (1 - f) * Topt)) / dT           | 0.6 |
            (temperature - T0 - f * dT) / 1 [degC]                     | 12.5 |
            max(0 [degC], temperature - Tmin) / dT                     | 3 |
            max(0, temperature - Tmin) / dT                            | 3 |
            (min(temperature, 30 [degC]) - Tmin) / dT                  | 2.5 |
            abs(temperature - Topt) > 1.5 [degC]                       | 1 |
            temperature - Topt < -1.5 [degC]                           | 1 |
            temperature > Topt - 5 [degC]                              | 1 |
            temperature > T0 + dT                                      | 1 |
            temperature + 5 [degC] < Tmax                              | 1 |
            1 / (1 + exp((temperature - Tmax) / 2 [degC]))             | 1 / (1 + exp(-5)) |
            (temperature - T0) / dT * temperature / Tref               | 1.5 * 308.15 / 298.15 |
            (temperature - T0) / dT * Ea / (R * Tref)                  | 1.5 * 50000 / 8.314 / 298.15 |
            exp(-Ea / (R * (temperature + 5 [degC])))                  | exp(-50000 / 8.314 / 313.15) |
            exp(-Ea / (R * (temperature - 5 [degC])))                  | exp(-50000 / 8.314 / 303.15) |
            exp(17.27 * t / (t + 237.3 [degC]))                        | exp(17.27 * 35 / 272.3) | t:=temperature - 0 [degC]
            17 * (temperature - T0) / (51.6 [degC] + temperature - T0) | 17 * 15 / 66.6 |
            """)
    void differencesGainNoOffset(String formula, String expected, String more) {
        assertNear(arithmetic(expected), factor(design(formula, NAMES + Objects.toString(more, ""), "")), 1e-11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(Ea / R * (1 / Tref - 1 / temperature))                    | exp(50000 / 8.314 * (1 / 298.15 - 1 / 308.15))
            exp(B * (1 / 25 [degC] - 1 / temperature))                    | exp(6000 * (1 / 298.15 - 1 / 308.15))
            exp(B / Tref - B / temperature)                               | exp(6000 * (1 / 298.15 - 1 / 308.15))
            exp(B * (temperature - Tref) / (temperature * Tref))          | exp(6000 * (1 / 298.15 - 1 / 308.15))
            exp(Ea * (temperature - Tref) / (R * temperature * Tref))     | exp(50000 / 8.314 * (1 / 298.15 - 1 / 308.15))
            Ea * (temperature - 25 [degC]) / (25 [degC] * R * temperature) | 50000 / 8.314 * (1 / 298.15 - 1 / 308.15)
            Ea / (R * Tref^2) * (temperature - Tref)                      | 500000 / 8.314 / 298.15^2
            Ea / (R * Tref) * (1 - Tref / temperature)                    | 50000 / 8.314 * (1 / 298.15 - 1 / 308.15)
            Ea / R * (1 / T0 - 1 / Tref)                                  | 50000 / 8.314 * (1 / 293.15 - 1 / 298.15)
            Ea / (8.314 [J/mol/degC] * temperature)                       | 50000 / 8.314 / 308.15
            8.314 [J/mol/degC] * temperature / Ea                         | 8.314 * 308.15 / 50000
            Ea / (0.5 * R * (temperature + Tref))                         | 50000 / 8.314 / 303.15
            R * Tref / Ea                                                 | 8.314 * 298.15 / 50000
            0.1 [1/degC] * (temperature - T0) * Ea / (R * Tref)           | 1.5 * 50000 / 8.314 / 298.15
            0.1 [1/degC] * (temperature - T0) * temperature / Tref        | 1.5 * 308.15 / 298.15
            temperature / 30 [degC]                                       | 308.15 / 303.15
            (temperature / Tref)^1.75                                     | (308.15 / 298.15)^1.75
            (temperature - Tref) / Tref                                   | 10 / 298.15
            (temperature - Tref) / temperature                            | 10 / 308.15
            (temperature^4 - T0^4) / temperature^4                        | 1 - (293.15 / 308.15)^4
            308.56 [K] * (1 / (Tref - -46 [degC]) - 1 / (temperature - -46 [degC])) | 308.56 * (1 / 71 - 1 / 81)
            600 [K] / (temperature - -130 [degC])                         | 600 / 165
            Ea / (R * (temperature - -130 [degC]))                        | 50000 / 8.314 / 165
            ln(temperature / 1 [K]) - ln(Tref / 1 [K])                    | ln(308.15 / 298.15)
            2^(temperature / 10 [K]) / 2^(Tref / 10 [K])                  | 2
            25 [degC] / 1 [K]                                             | 298.15
            0.1 [1/degC] * temperature - 0.1 [1/degC] * T0                | 1.5
            (temperature - 273.15 [K]) / 1 [K]                            | 35
            (Topt - 273.15 [K]) / 1 [K]                                   | 37
            (temperature - Tmin) / (Topt - Tmin)                          | 30 / 32
            (Tmax - Topt) / 1 [K]                                         | 8
            if(temperature < 30 [degC] or temperature > Tmax, 0, 1)       | 1
            ((n - 1) * Topt + Tmin - n * temperature) / 1 [K]             | -28
            (0.04 [1/degC] * (temperature - Tmin) * (1 - exp(0.3 [1/K] * (temperature - Tmax))))^2 | (1.2 * (1 - exp(-3)))^2
            """)
    void levelsStayAbsolute(String formula, String expected) {
        assertNear(arithmetic(expected), factor(design(formula, NAMES, "")), 1e-11);
    }

    @Test
    void theCardinalModelIsTheSameWithNamesAndWithNumbers() {
        String named = "(temperature - Tmax) * (temperature - Tmin)^2 / ((Topt - Tmin) * ((Topt - Tmin)"
                + " * (temperature - Topt) - (Topt - Tmax) * (Topt + Tmin - 2 * temperature)))";
        String numbers =
                named.replace("Tmax", "45 [degC]").replace("Tmin", "5 [degC]").replace("Topt", "37 [degC]");
        double rosso = -10 * 900.0 / (32 * (32 * -2 - -8 * -28));
        assertNear(rosso, factor(design(named, NAMES, "", "Topt=310.15 K")), 1e-11);
        assertNear(rosso, factor(design(numbers, "", "")), 1e-11);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            30 [degC] + 2 [degC/h] * time                               | 34
            30 [degC] + 2 [degC] * time / 1 [h]                         | 34
            25 [degC] + 5 [degC] * sin(time / 1 [h])                    | 25 + 5 * sin(2)
            25 [degC] * sin(time / 1 [h]) + 5 [degC]                    | 5 + 25 * sin(2)
            T0 + (dT * sin(time / 1 [h]) + 2 [degC] * cos(time / 1 [h])) | 20 + 10 * sin(2) + 2 * cos(2)
            T0 + dT                                                     | 30
            dT + T0                                                     | 30
            T0 - dT                                                     | 10
            -5 [degC]                                                   | -5
            (Tmin + Tmax) / 2                                           | 25
            T0 + (Topt - T0) * time / 4 [h]                             | 28.5
            T0 * exp(-time / 1 [h]) + Topt * (1 - exp(-time / 1 [h]))   | 37 - 17 * exp(-2)
            30 [degC] * (time < 1 [h]) + 37 [degC] * (time >= 1 [h])    | 37
            if(time < 1 [h], 30 [degC], 0) + if(time < 1 [h], 0, Topt)  | 37
            30 [degC] + 5 [degC] * (time > 1.9 [h] and time < 2.1 [h])  | 35
            30 [degC] + if(time > 1 [h], 5 [degC], 0)                   | 35
            30 [degC] + if(time > 1 [h], 5 [degC], 0 [degC])            | 35
            min(Topt, T0 + min(3 [degC], 2 [degC/h] * time))            | 23
            (volume * T0 + 3 [L] * 4 [degC]) / (volume + 3 [L])         | 8
            f * T0 + 0.75 * Topt                                        | 32.75
            peakTemperature - 5 [degC]                                  | 35
            hottest - 5 [degC]                                          | 35
            """)
    void aScheduleOfTemperatureGivesALevel(String formula, String celsius) {
        Snapshot design = scheduled(formula);
        Drive.Rule rule = (Drive.Rule) design.drives().getFirst();
        assertEquals(arithmetic(celsius) + 273.15, TemperatureDesigns.value(rule.formula(), design), 1e-10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            peakTemperature > 39 [degC]               | 1
            peakTemperature > 41 [degC]               | 0
            hottest > 41 [degC]                       | 0
            peakTemperature - temperature > 4 [degC]  | 1
            hottest - coldest < -1 [degC]             | 0
            hottest > Topt + 2 [degC]                 | 1
            """)
    void aSeriesBesideATemperatureIsALevel(String condition, double expected) {
        Snapshot design =
                design("1", NAMES, "<event name='e' stop='true' when='" + condition.replace("<", "&lt;") + "'/>");
        assertEquals(
                expected, TemperatureDesigns.value(design.events().getFirst().when(), design));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            temperature / 1 [degC]                              | (temperature - 0 [degC]) / 1 [K]
            0.02 [1/degC] * temperature                         | (temperature - 0 [degC]) / 1 [K]
            1 + 0.001 [1/degC2] * temperature^2                 | (temperature - 0 [degC]) / 1 [K]
            2^(temperature / 10 [degC])                         | (temperature - 0 [degC]) / 1 [K]
            (temperature > Topt) * 0.02 [1/degC] * Topt         | Celsius number
            (temperature + 273.15 [K]) / 1 [K]                  | in kelvin already
            exp(-Ea / (R * (temperature + 273.15 [degC])))      | in kelvin already
            exp(-Ea / (R * (273 [degC] + Topt)))                | in kelvin already
            exp(-5000 / (temperature / 1 [K] + 273))            | in kelvin already
            temperature^4 / (Topt^4 + temperature^4)            | (temperature - 0 [degC]) / 1 [K]
            (temperature > dT) * 2^((temperature - T0) / dT)    | two parameters
            (abs(temperature - T0) > dT) * exp(-Ea / (R * dT))  | kelvin
            temperature > 1.1 * Topt                            | kelvin
            2^(dT / 10 [degC])                                  | no other use tells
            1.072^(dT / 1 [K])                                  | no other use tells
            4.18 [J/g/K] * dT / 1 [J/g]                         | no other use tells
            """)
    void whatIsAmbiguousIsRefusedAtItsPlace(String formula, String remedy) {
        assertContains(
                assertThrows(ProblemException.class, () -> design(formula, NAMES, ""))
                        .getMessage(),
                "test.leaven:3",
                remedy);
    }

    @ParameterizedTest
    @CsvSource({"temperature + 5 [degC], 40", "temperature - 5 [degC], 30", "temperature - dT, 25", "-5 [degC], -5"})
    void anEventShiftsTheTemperature(String formula, double celsius) {
        String event = "<event name='e' at='0.5 h'><change target='temperature' to='" + formula + "'/></event>";
        assertNear(celsius + 273.15, Designs.sample(design(Q10, NAMES, event), "temperature", Designs.HOUR)[0], 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"10 degC, 5 degC", "10 degC, 5 K", "10 K, 5 degC", "1000 K, 5 degC", "0 K, 5 degC"})
    void aDifferenceIsOneWhicheverWayItIsTypedAndReplaced(String typed, String replaced) {
        assertNear(8, factor(design(Q10, "T0=293.15 K; dT=" + typed, "", "dT=" + replaced, "T0=20 degC")), 1e-12);
    }

    @Test
    void theLimitsOfADifferenceAreDifferences() {
        String xml = TemperatureDesigns.xml(Q10, NAMES, "")
                .replace("value='10 degC'", "value='10 degC' min='1 degC' max='20 K'");
        assertEquals(1, Designs.parse(xml, "dT=1 K").settings().get("dT").si());
        assertContains(
                assertThrows(ProblemException.class, () -> Designs.parse(xml, "dT=21 degC"))
                        .getMessage(),
                "at least 1 degC and at most 20 degC");
    }

    @Test
    void aSumThatCouldBeEitherWayRoundRefusesKelvinThatWouldShowIt() {
        Snapshot design = scheduled("Tmin + dT");
        assertThrows(ProblemException.class, () -> Designs.with(design, "dT=10 K"));
        assertThrows(ProblemException.class, () -> Designs.with(design, "Tmin=278.15 K"));
        assertEquals(
                3,
                Designs.with(scheduled("T0 + dT"), "dT=3 K")
                        .settings()
                        .get("dT")
                        .si());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <schedule target='dT'><point time='0 h' value='5 degC'/></schedule>
            <schedule target='dT' formula='5 [degC]'/>
            <event name='e' at='0 h'><change target='dT' to='dT - 5 [degC]'/></event>
            """)
    void whatDrivesADifferenceGivesADifference(String operation, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("d.leaven"), TemperatureDesigns.xml(Q10, NAMES, operation));
        Outcome run = leaven("run", file, "--json");
        assertNear(5, run.number("metrics", "final.dT"), 1e-12);
        assertNear(Math.exp(-8), run.number("metrics", "final.S"), 1e-4);
    }

    @Test
    void studiesVaryADifferenceAsADifference(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("d.leaven"), TemperatureDesigns.xml(Q10, NAMES, ""));
        double[] swept =
                leaven("sweep", file, "--vary", "dT=7.5..15 degC:2", "--json").swept("final.S");
        assertNear(Math.exp(-4), swept[0], 1e-4);
        assertNear(Math.exp(-2), swept[1], 1e-4);
        Path data = Files.writeString(
                folder.resolve("d.csv"),
                "time (h),S (g/L)\n0.25," + Math.exp(-0.5) + "\n0.5," + Math.exp(-1) + "\n1," + Math.exp(-2));
        assertNear(15, leaven("fit", file, data, "--free", "dT", "--json").number("parameters", "dT"), 1e-4);
    }

    @Test
    void aSpreadIsADifferenceAndIsNeverAShareOfCelsius(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("d.leaven"), TemperatureDesigns.xml(Q10, NAMES, ""));
        assertEquals(
                leaven("uncertainty", file, "--vary", "dT=normal(10 K, 1 K)", "--json")
                        .at("metrics"),
                leaven("uncertainty", file, "--vary", "dT=normal(10 degC, 1 degC)", "--json")
                        .at("metrics"));
        leaven("uncertainty", file, "--vary", "T0=normal(20 degC, 5 %)").assertRefused("kelvin");
    }

    @Test
    void theGainOfAControllerIsADifferenceAndItsLimitsAreLevels() {
        Snapshot design = design(
                Q10,
                NAMES,
                "<controller name='c' measured='holdup' target='temperature' setPoint='0.1' gain='2 degC'"
                        + " lowest='20 degC' highest='40 degC'/>");
        assertEquals(2, design.settings().get("c.gain").si());
        assertEquals(293.15, design.settings().get("c.lowest").si());
    }

    @Test
    void definitionsThatDoubleAtEachStepAreQuick() {
        StringBuilder names = new StringBuilder(NAMES + "a0:=(temperature - T0) / dT; b0:=a0;");
        for (int i = 1; i <= 60; i++) {
            names.append("a%d:=a%d + a%2$d; b%1$d:=b%2$d * b%2$d;".formatted(i, i - 1));
        }
        assertEquals(
                10,
                design("a60 + b60", names.toString(), "").settings().get("dT").si());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x * 1.072^((temperature - 20 [degC]) / 1 [degC])    | 2 * 1.072^15
            temperature + 5 [degC] > 39 [degC]                  | 1
            temperature / 30 [degC] * x                         | 2 * 308.15 / 303.15
            30 [degC]                                           | 303.15
            x + 30 [degC]                                       | 305.15
            x < 0 [degC]                                        | 1
            x / y * (temperature - 20 [degC]) / 20 [degC]       | 15 / 293.15
            temperature / 1 [degC]                              | 308.15 / 274.15
            """)
    void aFormulaByItselfChangesOnlyWhereItIsPlain(String formula, String expected) {
        double value = TemperatureAnalysis.parseAlone(formula)
                .evaluate(symbol -> symbol.name().equals("temperature") ? 308.15 : 2);
        assertNear(arithmetic(expected), value, 1e-12);
    }

    @Test
    void aShareOfATemperatureIsNoNewTemperature() {
        String event = "<event name='e' at='0.5 h'><change target='temperature' to='%s'/></event>";
        assertContains(
                assertThrows(ProblemException.class, () -> design(Q10, NAMES, event.formatted("0.9 * temperature")))
                        .getMessage(),
                "Celsius or in kelvin");
        Snapshot meant = design(Q10, NAMES, event.formatted("0.9 * (temperature - 0 [degC]) + 273.15 [K]"));
        assertNear(31.5 + 273.15, Designs.sample(meant, "temperature", Designs.HOUR)[0], 1e-12);
    }
}
