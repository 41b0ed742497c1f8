package org.leaven.tests.fermentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.fermentation.Vessels.refusal;
import static org.leaven.tests.fermentation.Vessels.tank;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.engine.Equilibrium;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Declaration;
import org.leaven.tests.Designs;

/** Balances of processes, and the coefficients that follow from them. */
class ConservationTest {
    private static final String FERMENTATION =
            "<species name='S' unit='g/L' compound='glucose'/><species name='E' unit='g/L' compound='ethanol'/>"
                    + "<species name='C' unit='mM' composition='CO2'/><species name='O' unit='mM' compound='oxygen' signed='true'/><species name='P' unit='g/L'/>";

    /** One unit of the first species, which is consumed, is turned over in an hour. */
    private static Result turnOver(String species, String unit, String coefficients, String... overrides) {
        String first = coefficients.substring(0, coefficients.indexOf('='));
        String process = Arrays.stream(coefficients.split(";"))
                .map(one -> "<coefficient species='%s' value='%s'/>".formatted((Object[]) one.split("=")))
                .collect(Collectors.joining("", "<process name='p' rate='1 [" + unit + "/h]'>", "</process>"));
        return ENGINE.run(tank(
                "kLa='0 1/h' oxygenSaturation='0 mM'",
                species + process,
                "1 h",
                "<concentration species='" + first + "' initial='2 " + unit + "'/>",
                overrides));
    }

    @Test
    void glucoseGivesTwoEthanolAndTwoCarbonDioxide() {
        Result result = turnOver(FERMENTATION, "g/L", "S=-1;E=?;C=?");
        assertNear(2 * 46.069 / 180.156, result.metric("final.E"), 1e-9);
        assertNear(2000 / 180.156, result.metric("final.C"), 1e-9);
        assertFalse(Designs.warns(result, "conserve"));
    }

    @Test
    void filledCoefficientsFollowAnOverriddenYield() {
        Result result = turnOver(FERMENTATION + "<parameter name='Y' value='0.4'/>", "g/L", "S=-1;E=Y;C=?;O=?", "Y=0");
        assertNear(-6000 / 180.156, result.metric("final.O"), 1e-9);
    }

    /** The textbook figures are 4.57 g of oxygen and 2 mol of alkalinity for the nitrogen that is oxidized. */
    @Test
    void nitrificationClosesInTaggedUnits() {
        Result result = turnOver(
                "<species name='NH' unit='gN/m3' compound='ammonium'/><species name='NO' unit='gN/m3' compound='nitrate'/>"
                        + "<species name='SO' unit='g/m3' compound='oxygen' signed='true'/><species name='alk' unit='meq/L' charge='-1' signed='true'/>",
                "gN/m3",
                "NH=-1;NO=?;SO=?;alk=?");
        assertNear(1e-3, result.metric("final.NO"), 1e-9);
        assertNear(-4.57e-3, result.metric("final.SO"), 5e-4);
        assertNear(-2 / 14.007, result.metric("final.alk"), 1e-9);
    }

    @Test
    void waterIsBalancedWhereItTakesPart() {
        Result result = turnOver(
                "<species name='S' unit='mM' compound='sucrose'/><species name='G' unit='mM' compound='glucose'/><species name='W' unit='mM' compound='water' signed='true'/>",
                "mM",
                "S=-1;G=?;W=?");
        assertNear(2, result.metric("final.G"), 1e-9);
        assertNear(-1, result.metric("final.W"), 1e-9);
    }

    @Test
    void aProcessThatLosesCarbonIsNamed() {
        assertContains(
                String.join(" ", turnOver(FERMENTATION, "g/L", "S=-1;E=0.511").warnings()),
                "'p' does not conserve C (33 % of what it uses is lost)");
        assertFalse(Designs.warns(turnOver(FERMENTATION, "g/L", "S=-1;E=0.511;C=11.1 [mmol/g]"), "conserve"));
    }

    @Test
    void aProcessThatCannotBeClosedIsRefusedWithARemedy() {
        assertContains(
                refusal(() -> turnOver(FERMENTATION, "g/L", "S=-1;E=?")),
                "test.leaven:1",
                "'p' cannot be closed",
                "Leave one more coefficient open");
        assertContains(
                refusal(() -> turnOver(FERMENTATION, "g/L", "S=-1;E=?;C=?;O=?")),
                "cannot tell E from C from O",
                "Give a value");
        assertContains(
                refusal(() -> turnOver(FERMENTATION, "g/L", "S=-1;P=0.1;C=?")),
                "C in 'P'",
                "a compound or a composition");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            unit='g/L' composition='C02'        | not an elemental formula
            unit='g/L' composition='NH4+'       | A charge has its own attribute
            unit='g/L' composition='MgSO4.7H2O' | looks like a hydrate
            unit='g/L' composition='C6H1206'    | more hydrogen
            unit='g/L' composition='Xy2'        | 'Xy' is not known
            unit='g/L' charge='1'               | cannot be told from its unit
            unit='gCOD/L' molarMass='60 g/mol'  | cannot tell how much COD
            unit='gN/L' compound='glucose'      | weighed as N, but has none
            """)
    void aFaultyDescriptionIsRefused(String attributes, String words) {
        assertContains(refusal(() -> tank("", "<species name='A' " + attributes + "/>", "1 h", "")), words);
    }

    @Test
    void everyCompoundIsInTheLibraryAndInTheManual() throws IOException {
        String manual = Files.readString(Designs.PROJECT.resolve("docs/chemistry.md"));
        for (String id :
                Declaration.of(LeavenPackage.Literals.SPECIES__COMPOUND).choices()) {
            assertTrue(
                    tank("", "<species name='A' unit='g/L' compound='" + id + "'/>", "1 h", "")
                                    .species()
                                    .getFirst()
                                    .chemistry()
                                    .moles()
                            > 0,
                    id);
            assertContains(manual, "`" + id + "`");
        }
    }

    /** Rosen and Jeppsson's steady state. Their gas constant has five digits. */
    @Test
    void theDigesterHasItsPublishedSteadyState() {
        Equilibrium state = ENGINE.steadyState(Designs.example("adm1").withAllSeries(), Progress.NONE);
        assertEquals(Equilibrium.Stability.STABLE, state.stability());
        Map.of(
                        "pH",
                        7.465537769904638,
                        "gasFlow",
                        2955.703454193784,
                        "S_ac",
                        0.197629716937552,
                        "S_h2",
                        2.35945059e-7,
                        "S_IC",
                        0.152677870626333,
                        "S_IN",
                        0.130229815803682,
                        "S_IN.free",
                        0.004090928458444,
                        "S_ch4",
                        0.055088776445959,
                        "X_h2",
                        0.317022953361272)
                .forEach((id, value) -> assertNear(
                        value, state.metrics().get("final." + id).quantity().value(), 1e-5));
    }

    /** NH4+ + 1.5 O2 = NO2- + H2O + 2 H+. */
    @Test
    void anAcidHasTheChargeOfItsUsualFormInTheAlkalinity() {
        Result result = ENGINE.run(
                tank(
                        "",
                        """
                <species name='NH' unit='mM' compound='ammonium'/><species name='NO' unit='mM' compound='nitrite'/>
                <species name='O' unit='mM' compound='oxygen'/><species name='alk' unit='mM' charge='-1'/>
                <process name='p' rate='1 [mM/h]'><coefficient species='NH' value='-1'/><coefficient species='NO' value='1'/>
                <coefficient species='O' value='?'/><coefficient species='alk' value='?'/></process>""",
                        "1 h",
                        "<concentration species='NH' initial='9 mM'/><concentration species='O' initial='9 mM'/><concentration species='alk' initial='9 mM'/>"));
        assertNear(7, result.metric("final.alk"), 1e-6);
        assertNear(7.5, result.metric("final.O"), 1e-6);
    }

    @Test
    void aContentOfNitrogenSaysNothingOfCarbon() {
        Result result = ENGINE.run(tank(
                "",
                """
                <species name='X' unit='gCOD/L'><content element='N' value='0.08 [gN/gCOD]'/></species>
                <species name='NH' unit='gN/L' compound='ammonium'/><species name='M' unit='g/L' compound='methanol'/>
                <process name='p' rate='1 [gCOD/L/h]'><coefficient species='X' value='1'/>
                <coefficient species='NH' value='?'/><coefficient species='M' value='?'/></process>""",
                "1 h",
                "<concentration species='NH' initial='1 gN/L'/><concentration species='M' initial='1 g/L'/>"));
        assertNear(0.92, result.metric("final.NH"), 1e-6);
        assertNear(1 - 32.042 / 47.997, result.metric("final.M"), 1e-6);
    }
}
