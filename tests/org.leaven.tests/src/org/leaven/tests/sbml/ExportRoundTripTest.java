package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** An export gives the series of its design when it is imported. releng/sbml/check_export.py tries all examples. */
class ExportRoundTripTest {
    private static final String TANK =
            "<reactor type='stirred-tank' mode='continuous' volume='2 L' dilutionRate='0.1 1/h'/>";

    @TempDir
    Path folder = Path.of("");

    /** A and B, of which the first decays to the second at k A. */
    private ExportedDesign decay(String reactor, String rate, String operation) {
        return ExportedDesign.of(folder, """
                <design format='2' name='Decay'>%s
                  <organism name='chemistry'>
                    <species name='A' unit='g/L'/>
                    <species name='B' unit='mg/L'/>
                    <parameter name='k' value='0.3 1/h'/>
                    <parameter name='off' value='0'/>
                    <process name='decay' rate='%s'>
                      <coefficient species='A' value='-1'/>
                      <coefficient species='B' value='0.5'/>
                    </process>
                  </organism>
                  <operation duration='12 h' %s</operation>
                </design>""".formatted(
                        reactor, rate, operation.replaceFirst(">", "><concentration species='A' initial='4 g/L'/>")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "airlift-tracer",
                "coli-ph-control",
                "putida-controlled",
                "seed-train",
                "sequencing-batch",
                "sludge-plant",
                "swelling-cell",
                "yeast-detachment"
            })
    void anExampleComesBack(String name) {
        ExportedDesign.of(folder, Designs.text(name)).assertSameSeries();
    }

    @Test
    void changedParametersActAsInTheDesign() {
        ExportedDesign.of(folder, Designs.text("monod-chemostat"))
                .assertSameSeries("Y=0.3", "muMax=0.7 1/h", "volume=3 L", "feedGlucose=4 g/L");
        ExportedDesign.of(folder, Designs.text("putida-controlled"))
                .assertSameSeries("oxygenControl.setPoint=0.1 mM", "impellerDiameter=12 cm", "YOX=60 mol/kg");
    }

    @Test
    void aParameterThatIsZeroOrChoosesABranchStillActs() {
        decay(TANK, "if(off > 0.5, 2 * k, k) * A + off * k * B", ">").assertSameSeries("off=1");
    }

    @Test
    void anInitialFormulaFollowsItsParameters() {
        decay(TANK, "k * A", "><concentration species='B' initialFormula='k * 1 [g h/L]'/>")
                .assertSameSeries("k=0.5 1/h");
    }

    @Test
    void anInitialFormulaThatReadsAScheduleFollowsItsOtherParameters() {
        decay(
                        TANK,
                        "k * A",
                        "><concentration species='B' initialFormula='(1 + off) * k * 1 [g h/L]'/><schedule target='k'><point time='1 h' value='0.1 1/h'/></schedule>")
                .assertSameSeries("off=2");
    }

    @Test
    void aStartThatIsAnAmountFollowsTheVolume() {
        decay(
                        "<reactor type='stirred-tank' mode='batch' volume='2 L'/>",
                        "k * A",
                        "><event name='sample' at='5 h'><draw volume='10 [mL]'/></event>")
                .assertSameSeries("volume=3 L");
    }

    @Test
    void aCoefficientThatWasZeroStopsItsProcessToo() {
        ExportedDesign.of(folder, """
  <design format='2' name='Upkeep'><reactor type='stirred-tank' mode='batch' volume='1 L'/>
    <organism name='cells'><species name='S' unit='g/L'/><species name='P' unit='g/L'/><parameter name='a' value='0'/>
      <process name='upkeep' rate='1 [g/L/h]'><coefficient species='S' value='-a'/><coefficient species='P' value='1'/></process>
    </organism>
    <operation duration='10 h'><concentration species='S' initial='4.2 g/L'/></operation>
  </design>""").assertSameSeries("a=1");
    }

    @Test
    void aProcessStopsWhenItsSubstrateRunsOut() {
        Snapshot imported = decay("<reactor type='stirred-tank' mode='batch' volume='2 L'/>", "k * 2 [g/L]", ">")
                .imported();
        assertNear(2, Designs.sample(imported, "B", 12 * HOUR)[0], 1e-6);
    }

    @Test
    void aHighPowerOfARatioOfUnlikeUnitsKeepsItsValue() {
        decay(TANK, "k * A * (1 - (B / (0.2 * A + B + 1 [ug/L]))^128) * (1 - (B / (A + 0.1 [g/L]) / 50)^128)", ">")
                .assertSameSeries();
    }

    @Test
    void schedulesRepeatRampAndGiveWayToEvents() {
        decay(TANK, "k * A", """
                ><schedule target='k' shape='ramps' repeat='4 h'><point time='1 h' value='0.6 1/h'/><point time='3 h' value='0.1 1/h'/></schedule>
                <schedule target='dilutionRate'><point time='2 h' value='0.3 1/h'/><point time='3 h' value='0.2 1/h'/><point time='12 h' value='0 1/h'/></schedule>
                <schedule target='feedA' formula='if(time > 5 [h], 1 [g/L], 0) + if(7 [h] >= time, 2 [g/L], 0)'/>
                <event name='hold' at='5 h'><change target='k' to='2 * k'/></event>""").assertSameSeries();
    }

    @Test
    void eventsOfOneMomentActInTheOrderOfTheDesign() {
        decay(TANK, "k * A", """
                ><event name='full' when='A > 3 [g/L]'><change target='B' to='B + A'/></event>
                <event name='add' every='3 h'><change target='A' to='A + 1 [g/L]'/></event>
                <event name='twice' at='0 h' every='6 h'><change target='A' to='2 * A'/></event>
                <event name='skim' every='2 h' when='A > 2 [g/L]'><change target='B' to='B / 2'/></event>""").assertSameSeries("add.every=1.5 h");
    }

    @Test
    void aTimedEventStopsTheRunOnlyIfItsConditionHolds() {
        decay(TANK, "k * A", "><event name='done' every='1.3 h' when='1 [g/L] > A' stop='true'/>")
                .assertSameSeries();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mode='batch'", "mode='continuous' dilutionRate='0.1 1/h'"})
    void eachPortionReadsWhatTheLastHasLeft(String mode) {
        decay("<reactor type='stirred-tank' volume='2 L' " + mode + "/>", "k * A", """
                ><feed name='stock'><ingredient species='A' concentration='50 g/L'/></feed>
                <event name='exchange' every='2.5 h'><change target='B' to='B / 2'/><draw volume='volume / 4'/><dose feed='stock' volume='volume / 5'/></event>""")
                .assertSameSeries();
    }

    @Test
    void aSteadyStartIsExportedAsTheStateThatItFinds() throws IOException {
        ExportedDesign exported = decay(
                TANK,
                "k * A",
                "start='steady'><schedule target='feedA'><point time='0 h' value='8 g/L'/><point time='1 h' value='2 g/L'/></schedule>");
        assertEquals(8 * 0.1 / (0.1 + 0.3), exported.model().getSpecies("A").getInitialConcentration(), 1e-7);
        exported.assertSameSeries();
    }

    @Test
    void aPlantWithAnIdleProcessStartsSteady() {
        ExportedDesign.of(folder, """
                <design format='2' name='Idle'>
                  <influent name='in' flow='1 L/h'><ingredient species='A' concentration='2 g/L'/></influent>
                  <unit name='tank'><reactor type='stirred-tank' mode='continuous' volume='2 L'/></unit>
                  <effluent name='out'/>
                  <stream from='in' to='tank'/>
                  <stream from='tank' to='out'/>
                  <organism name='chemistry'>
                    <species name='A' unit='g/L'/>
                    <parameter name='k' value='0 1/h'/>
                    <process name='decay' rate='k * A'><coefficient species='A' value='-1'/></process>
                  </organism>
                  <operation duration='12 h' start='steady'/>
                </design>""").assertSameSeries();
    }

    @Test
    void eventsKeepTheirDelaysAndPriorities() {
        decay("<reactor type='network'/>", "k * A", """
                ><event name='late' when='3 [g/L] > A' delay='0.7 [h]' valuesFrom='trigger'><change target='A' to='A + B'/></event>
                <event name='never' when='A > 1 [g/L]' atStart='false' delay='30 [min]' persistent='false'><change target='B' to='0'/></event>
                <event name='second' when='time >= 4.2 [h]' priority='1'><change target='k' to='2 * k'/></event>
                <event name='first' when='time >= 4.2 [h]' priority='2'><change target='k' to='0.1 [1/h]'/></event>""").assertSameSeries();
    }

    @Test
    void anEventThatReadsTwoMomentsIsRefused() {
        String event =
                "><event name='late' when='3 [g/L] > A' delay='1 [h]' valuesFrom='trigger'><change target='A' to='2 * A'/><draw volume='0.1 [L]'/></event>";
        assertContains(
                assertThrows(
                                ProblemException.class,
                                () -> decay("<reactor type='stirred-tank' mode='batch' volume='2 L'/>", "k * A", event))
                        .getMessage(),
                "'late'",
                "valuesFrom");
    }

    @Test
    void aFeedThatStandsStillCanBeTurnedOn() {
        decay(TANK, "k * A", "><feed name='stock' rate='0 L/h'><ingredient species='A' concentration='50 g/L'/></feed>")
                .assertSameSeries("stockRate=0.1 L/h");
    }
}
