package org.leaven.tests.fermentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.fermentation.Vessels.AT_START;
import static org.leaven.tests.fermentation.Vessels.INERT;
import static org.leaven.tests.fermentation.Vessels.extended;
import static org.leaven.tests.fermentation.Vessels.inert;
import static org.leaven.tests.fermentation.Vessels.refusal;
import static org.leaven.tests.fermentation.Vessels.tank;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Result;
import org.leaven.tests.Designs;

/** The headspace, and controllers with several outputs. */
class GasTest {
    /** It takes up 50 mmol/L/h of oxygen, and makes 60 of CO2. */
    private static final String BREATHING =
            "<species name='oxygen' unit='mM'/><species name='CO2' unit='mM' henry='0.03 M/atm'/>"
                    + "<process name='p' rate='50 [mM/h]'><coefficient species='oxygen' value='-1'/><coefficient species='CO2' value='1.2'/></process>";

    private static final String GAS =
            "<gasPhase gasVolume='0.5 L' gasFlow='1 vvm'><volatile species='CO2' inlet='400 ppm'/></gasPhase>";

    @ParameterizedTest
    @ValueSource(strings = {"gasFlow=1 vvm", "gasFlow=60 NL/h", "gasFlow=1 L/min", "ventConductance=100 m3/h/bar"})
    void atRestTheAnalyserSeesWhatTheCellsDo(String override) {
        Result result = ENGINE.run(tank("kLa='500 1/h'", BREATHING, "5 h", GAS, override));
        double inflow = 60 / 22.414;
        assertNear(50 / HOUR, result.metric("final.offgasOur"), 1e-5);
        assertNear(1.2, result.metric("final.rq"), 1e-5);
        assertNear((0.20946 * inflow - 0.05) / (inflow + 0.01), result.metric("final.offgasO2"), 1e-6);
        assertNear((inflow + 0.01) * 22.414e-3 / HOUR, result.metric("final.offgasFlow"), 1e-6);
    }

    @Test
    void aClosedVesselSharesItsGasByHenrysLaw() {
        Result result = ENGINE.run(tank(
                "kLa='50 1/h'",
                "<species name='methane' unit='mM' compound='methane'/>",
                "5 h",
                "<concentration species='methane' initial='10 mM'/><gasPhase gasVolume='1 L' ventConductance='0 m3/h/bar'><volatile species='methane'/></gasPhase>",
                "temperature=25 degC"));
        double pressure = 0.01 / (1e-3 / (8.314462618 * 298.15) + 1.4e-3 / 1e5);
        assertNear(101325 + pressure, result.metric("final.gasPressure"), 1e-6);
        assertNear(1.4e-5 * pressure, result.metric("final.methane"), 1e-5);
    }

    @Test
    void anAirliftHasOffGasToo() {
        Result result = ENGINE.run(extended(
                "whey-airlift",
                "<species name='CO2' unit='mM' henry='0.03 M/atm'/><concentration species='CO2' initial='0 mM'/>"
                        + "<gasPhase gasVolume='1 L' gasFlow='1 vvm'><volatile species='CO2' inlet='10 %'/></gasPhase>",
                "kLa=100 1/h"));
        assertNear(3, result.metric("final.CO2"), 1e-5);
        assertNear(0.1, result.metric("final.offgasCO2"), 1e-6);
    }

    @Test
    void whatCannotCrossIsNamed() {
        assertContains(
                refusal(() -> inert("<gasPhase gasVolume='1 L'><volatile species='S'/></gasPhase>")),
                "no Henry constant");
        assertContains(refusal(() -> ENGINE.run(tank("", BREATHING, "1 h", GAS))), "without a kLa");
        assertContains(
                refusal(() -> ENGINE.run(tank("kLa='1 1/h'", BREATHING, "1 h", GAS, "inletCO2=90 %"))),
                "more than 100 %");
        assertTrue(Designs.warns(
                ENGINE.run(tank("kLa='500 1/h'", BREATHING, "1 h", "<gasPhase gasVolume='1 L' gasFlow='1 vvm'/>")),
                "stays in the liquid"));
    }

    /** S is pushed by a load, and by the outputs up and down, each at one unit per hour for each of its own. */
    private static Result controlled(String controller, String load) {
        String organism = INERT
                + "<process name='p' rate='(load + up + more - down) * 1 [g/L/h]'><coefficient species='S' value='1'/></process>";
        return ENGINE.run(tank(
                "",
                organism,
                "100 h",
                AT_START
                        + "<parameter name='load' value='" + load
                        + "'/><parameter name='up' value='0'/><parameter name='more' value='0'/><parameter name='down' value='0'/>"
                        + "<controller name='c' measured='S' target='up' setPoint='10 g/L' gain='2 L/g' integralTime='2 h' lowest='0' highest='1' "
                        + controller + "</controller>"));
    }

    @ParameterizedTest
    @CsvSource({"-0.5, 9, 0.5, 0", "0.5, 11, 0, 0.5", "0, 10, 0, 0"})
    void eachOutputHoldsItsEdgeOfTheDeadBand(String load, double level, double up, double down) {
        Result result = controlled("deadBand='1 g/L'><opposing target='down' lowest='0' highest='1'/>", load);
        assertEquals(level, result.metric("final.S"), 1e-5);
        assertEquals(up, result.metric("final.up"), 1e-5);
        assertEquals(down, result.metric("final.down"), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"-0.2, 0.2, 0", "-2.5, 1, 1.5"})
    void aStageMovesOnceTheOneBeforeIsAtItsLimit(String load, double first, double second) {
        Result result = controlled("><stage target='more' lowest='0' highest='3'/>", load);
        assertEquals(10, result.metric("final.S"), 1e-5);
        assertEquals(first, result.metric("final.up"), 1e-5);
        assertEquals(second, result.metric("final.more"), 1e-5);
    }

    @Test
    void theManualsFermentationIsItsExample() throws IOException {
        List<String> steps = Pattern.compile("(?s)```xml\n(.*?)```")
                .matcher(Files.readString(Designs.PROJECT.resolve("docs/fermentation.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        String design = steps.getFirst()
                .replaceFirst("<gasPhase .*/>", "")
                .replace("</operation>", String.join("", steps.subList(1, 5)) + "</operation>");
        Result result = ENGINE.run(Designs.parse(design));
        assertNear(Designs.run("bench-fermenter").metric("final.biomass"), result.metric("final.biomass"), 1e-5);
        assertEquals(List.of(), result.warnings());
        assertEquals(6.75, result.metric("final.pH"), 1e-3);
        assertEquals(0.3, result.metric("final.airSaturation"), 1e-3);
    }

    @Test
    void aGasPhaseNeedsNeitherAFlowNorAVent() {
        Result result = ENGINE.run(
                tank(
                        "kLa='10 1/h'",
                        "<species name='M' unit='mM' compound='methane'/>",
                        "1 h",
                        "<concentration species='M' initial='1 mM'/><gasPhase gasVolume='1000 L'><volatile species='M'/></gasPhase>"));
        assertEquals(Math.exp(-10), result.metric("final.M"), 1e-4);
    }
}
