package org.leaven.tests.fermentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.fermentation.Vessels.INERT;
import static org.leaven.tests.fermentation.Vessels.refusal;
import static org.leaven.tests.fermentation.Vessels.tank;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.engine.Result;
import org.leaven.formula.DimensionCheck;
import org.leaven.formula.FormulaParser;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Quantity;
import org.leaven.formula.units.Unit;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class LabUnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2e5 cells/mL | 2e11
            3 Mcells/mL | 3e12
            1 CFU/L | 1000
            5 U/mL | 5e6
            0.5 OD600 | 0.5
            2 gCOD/m3 | 2e-3
            7 mg N/L | 7e-3
            7 mg-P/L | 7e-3
            1 gO2/gDW/h | 2.7777777777777778e-4
            2 meq/L | 2
            8 ppm | 8e-3
            400 ppmv | 4e-4
            2 % w/v | 20
            2 %(w/v) | 20
            30 % air saturation | 0.3
            60 NL/min | 1e-3
            1 Nm3/s | 1
            25 pg/cell | 25e-15
            3 pmol | 3e-12
            14.695948775513 psi | 101325
            760 Torr | 101325
            1 mmHg | 133.322387415
            98.6 degF | 310.15
            32 °F | 273.15
            """)
    void labUnitsHaveTheirValuesAndReadBack(String text, double si) {
        Quantity quantity = Quantity.parse(text);
        assertNear(si, quantity.si(), 1e-12);
        Unit base = Unit.parse(quantity.dimension().toString());
        assertEquals(quantity.dimension(), base.dimension());
        assertEquals(1, base.toSi(1));
    }

    @ParameterizedTest
    @CsvSource({
        "gCOD/L, g/L",
        "gN/L, gCOD/L",
        "gDW/L, g/L",
        "cells/mL, CFU/mL",
        "cells/mL, 1/mL",
        "meq/L, mM",
        "OD, U/m3"
    })
    void taggedUnitsDoNotMix(String own, String other) {
        String species = "<species name='X' unit='" + own + "'/>";
        assertContains(
                refusal(() -> tank("", species, "1 h", "<concentration species='X' initial='1 " + other + "'/>")),
                "something else");
        assertContains(
                refusal(() ->
                        tank("", species + "<definition name='sum' formula='X + 1 [" + other + "]'/>", "1 h", "")),
                "different things");
        assertContains(
                refusal(() -> ENGINE.run(tank(
                        "",
                        species,
                        "1 h",
                        "<event name='e' at='0 h'><change target='X' to='1 [" + other + "]'/></event>"))),
                "different things");
        assertContains(
                refusal(() ->
                        ENGINE.run(tank("", species, "1 h", "<output name='sum' formula='X + 1 [" + other + "]'/>"))),
                "different things");
    }

    @Test
    void aTaggedBiomassGrowsInBeadsAsAPlainOneDoes() {
        String tagged = Designs.edited(
                        "yeast-beads",
                        "<species name=\"biomass\" unit=\"g/L\"",
                        "<species name=\"biomass\" unit=\"gDW/L\"")
                .replaceAll(
                        "(name=\"biomass\"[^>]*typical=\"[\\d.e-]+|species=\"biomass\" initial=\"[\\d.e-]+) g/L",
                        "$1 gDW/L")
                .replaceAll("(<coefficient species=\"(?!biomass)\\w+\" value=\")([^\"]+)", "$1($2) * 1 [g/gDW]");
        assertEquals(
                Designs.run("yeast-beads").metric("final.glucose"),
                ENGINE.run(Designs.parse(tagged)).metric("final.glucose"));
    }

    /** Benson and Krause give 7.559 mg/L at 30 degC. */
    @Test
    void anySpeciesCanBeTheOxygenAndBeTypedInAirSaturation() {
        Snapshot design = tank(
                "kLa='10 1/h'",
                "<species name='SO' unit='gO2/m3' compound='oxygen'/>",
                "0.1 h",
                "<concentration species='SO' initial='20 %sat'/>");
        Result result = ENGINE.run(design.withAllSeries());
        assertNear(1 - 0.8 / Math.E, result.metric("final.airSaturation"), 1e-5);
        assertNear(0.2 * 7.559e-3, result.metric("min.SO"), 1e-4);
        assertNear(1e-3, ENGINE.run(Designs.with(design, "initialSO=1 ppm")).metric("min.SO"), 1e-9);
    }

    @Test
    void fahrenheitIsToldFromADifferenceOfIt() {
        Result result = ENGINE.run(tank(
                        "",
                        INERT + "<parameter name='T0' value='68 degF'/><parameter name='dT' value='18 degF'/>"
                                + "<definition name='q10' formula='2^((temperature - T0) / dT)'/>",
                        "1 h",
                        "",
                        "temperature=104 degF")
                .withAllSeries());
        assertNear(4, result.metric("final.q10"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S^n / (K^n + S^n)                     | true
            K^n / (K^n + S^n)                     | true
            S^(n + 1) / (K^n + S^n) / K           | true
            S^(2 * n) / (K^n + S^n)^2             | true
            1 / (1 + K^n * S^(-n))                | true
            S^n / (K + S^n)                       | false
            S^n / (K^m + S^n)                     | false
            exp(S^n)                              | false
            S^n                                   | false
            """)
    void aPowerOfAUnitMustCancel(String formula, boolean accepted) {
        Supplier<Dimension> check = () -> DimensionCheck.of(
                FormulaParser.parse(formula),
                symbol -> symbol.name().matches("[SK]") ? Unit.parse("g/L").dimension() : Dimension.NONE);
        if (accepted) {
            assertEquals(Dimension.NONE, check.get());
        } else {
            assertThrows(InputException.class, check::get);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <concentration species='glucose' initial='1 g/L'/>       | 1
            <concentration species='glucose' initial='1 % w/v'/>     | 2
            <event name='e' when='glucose > 1 [ppm]'/>               | 2
            <event name='e' at='1 h' when='glucose > 0'/>            | 2
            <output name='twice' formula='2 * glucose'/>             | 2
            """)
    void aFileGetsFormatTwoOnlyForWhatNeedsIt(String operation, int format) {
        ModelFile file = ModelFile.parse(
                "test.leaven",
                "<design format='2' name='T'><reactor type='stirred-tank'/><operation>" + operation
                        + "</operation></design>",
                ENGINE.catalog());
        assertContains(ModelFile.textOf(file.root()), "format=\"" + format + "\"");
    }
}
