package org.leaven.tests.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.check.Measure;
import org.leaven.model.check.Range;
import org.leaven.tests.Designs;

class UnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 g/L        | 2        | kg/m3
            2 mg l-1     | 0.002    | kg/m3
            3 mM         | 3        | mol/m3
            7.2 h-1      | 0.002    | 1/s
            7.2 1/h      | 0.002    | 1/s
            7.2/h        | 0.002    | 1/s
            7.2 h⁻¹      | 0.002    | 1/s
            7.2 h^-1     | 0.002    | 1/s
            7.2 g/g/h    | 0.002    | 1/s
            120 rpm      | 2        | 1/s
            3 vvm        | 0.05     | 1/s
            25 °C        | 298.15   | K
            25degC       | 298.15   | K
            -5 ℃         | 268.15   | K
            4 µm         | 4e-6     | m
            4 μm         | 4e-6     | m
            4 um         | 4e-6     | m
            5 %          | 0.05     | 1
            2 m³         | 2        | m3
            95 W/(m2 K)  | 95       | kg/s3/K
            2 J/kg/degC  | 2        | m2/s2/K
            1 mPa·s      | 0.001    | kg/m/s
            9 kcal/mol   | 37656    | kg m2/mol/s2
            1 atm        | 101325   | kg/m/s2
            """)
    void readsTheFieldsSpellings(String text, double si, String base) {
        Quantity quantity = Quantity.parse(text);
        assertEquals(si, quantity.si(), Math.abs(si) * 1e-15);
        assertEquals(base, quantity.dimension().toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "h",
                "1,5 h",
                "1 000 h",
                "1.2.3",
                "1 furlong",
                "1 g/L h",
                "1 (g",
                "1 g/",
                "NaN",
                "1e999 m",
                "1 m22"
            })
    void refusesWhatIsNotOneQuantity(String text) {
        assertFalse(assertThrows(InputException.class, () -> Quantity.parse(text))
                .remedy()
                .isEmpty());
    }

    @Test
    void equalQuantitiesInDifferentUnitsAreTheSameDouble() {
        assertEquals(
                Quantity.parse("0.59 1/h").si(), Quantity.parse("14.16 1/d").si());
        assertEquals(
                Quantity.parse("28.5 g/L").si(), Quantity.parse("28500 mg/L").si());
    }

    @Test
    void compoundUnitsMultiplyOutAndSurviveBeingWritten() {
        Map<String, Double> factors = new TreeMap<>(
                Map.of("g", 1e-3, "mL", 1e-6, "h", 3600.0, "mmol", 1e-3, "cm", 0.01, "kJ", 1e3, "bar", 1e5));
        List<String> symbols = List.copyOf(factors.keySet());
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            StringBuilder text = new StringBuilder("1");
            double value = Math.exp(10 * random.nextGaussian());
            double si = value;
            for (int part = random.nextInt(4); part >= 0; part--) {
                String symbol = symbols.get(random.nextInt(symbols.size()));
                int power = random.nextInt(-3, 4);
                text.append('/')
                        .append(symbol)
                        .append(random.nextBoolean() ? "^" : "")
                        .append(power);
                si /= Math.pow(factors.get(symbol), power);
            }
            Quantity quantity = Quantity.parse(value + " " + text);
            Designs.assertNear(si, quantity.si(), 1e-13);
            Designs.assertNear(si, Quantity.parse(quantity.format(14)).si(), 1e-12);
            assertEquals(
                    quantity.dimension(),
                    Unit.parse(quantity.dimension().toString()).dimension());
        }
    }

    @Test
    void massAndMolesConvertOnlyThroughAMolarMass() {
        Unit molar = Unit.parse("mol/m3");
        assertEquals(0.25, new Measure(molar, Range.ANY, 0.032).read("8 mg/L").si(), 1e-15);
        assertThrows(InputException.class, () -> Measure.of(molar).read("8 mg/L"));
    }

    @Test
    void aTemperatureDifferenceHasNoOffset() {
        Measure difference = Measure.of(Unit.parse("degC").asDifference());
        assertEquals(10, difference.read("10 degC").si());
        assertEquals(10, difference.read("10 K").si());
    }
}
