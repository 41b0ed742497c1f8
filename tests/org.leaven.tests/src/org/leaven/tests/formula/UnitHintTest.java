package org.leaven.tests.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.tests.Designs;

class UnitHintTest {
    private static String hint(String unit) {
        return assertThrows(InputException.class, () -> Unit.parse(unit)).remedy();
    }

    @ParameterizedTest
    @CsvSource({
        "mcg, ug", "mcL, uL", "cc, cm3", "litres, L", "Milliliter, mL", "micromolar, uM", "kilograms, kg", "Kg, kg",
        "RPM, rpm", "mins, min", "Hours, h", "KPa, kPa", "Celsius, degC", "°K, K", "microns, um", "mmoles, mmol"
    })
    void anotherNameOfTheSameUnitIsProposed(String typed, String same) {
        assertEquals("Did you mean '" + same + "'?", hint(typed));
        Unit.parse(same);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ML",
                "kL",
                "Mg",
                "MM",
                "Mm",
                "Mmol",
                "mS",
                "uS",
                "Nm",
                "Cal",
                "barg",
                "slpm",
                "gpm",
                "rcf",
                "mV",
                "kat",
                "month",
                "mile",
                "gal",
                "ton",
                "mOsm",
                "DM",
                "H",
                "S",
                "mPas",
                "gL",
                "kHz",
                "dam",
                "megalitre"
            })
    void noOtherUnitIsProposedInItsPlace(String typed) {
        assertFalse(hint(typed).contains("Did you mean"), hint(typed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ML        | 1 ML is 1000000 L
            kL        | 1 kL is 1000 L
            Mg        | 1 Mg is 1000 kg
            fM        | 1 fM is 0.000001 nM
            sccm       | normal litres
            kHz       | 1 kHz is 1000 Hz
            kilolitre | 1 kilolitre is 1000 L
            """)
    void theConversionIsStated(String typed, String words) {
        Designs.assertContains(hint(typed), words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pa.s0.1", "m2.1", "h-1.1", "m2,1", "m²·1", "m^0.5.1", "m2.1/s", "Pa/s0.1", "(m2).1", "m2 1", "m.1",
                "m*1", "mg 1-1", "1 h", "1m", "s0.5"
            })
    void aStrayDigitIsNotDropped(String unit) {
        assertThrows(InputException.class, () -> Quantity.parse("2 " + unit));
    }

    @ParameterizedTest
    @CsvSource({
        "Pa.s^0.1, kg/m/s^1.9",
        "m2.s-1, m2/s",
        "m2 1/s, m2/s",
        "kg.1/s, kg/s",
        "1 / s, 1/s",
        "(1/s)2, 1/s2",
        "1, 1"
    })
    void whatIsClearIsStillRead(String unit, String base) {
        assertEquals(Unit.parse(base).dimension(), Unit.parse(unit).dimension());
    }
}
