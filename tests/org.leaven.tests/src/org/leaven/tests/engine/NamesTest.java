package org.leaven.tests.engine;

import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import org.junit.jupiter.api.Test;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** A name has the value that the run has at that moment, wherever it stands. */
class NamesTest {
    private static final String ARRHENIUS =
            "<parameter name='k' value='0.1 1/h' activationEnergy='50 kJ/mol' referenceTemperature='20 degC'/>"
                    + Tanks.process("k * S", "S=-1");
    private static final double AT_30 = 0.1 * Math.exp(50e3 / 8.314462618 * (1 / 293.15 - 1 / 303.15));

    private static String copy(String unit, String formula) {
        return "<parameter name='u' value='0 " + unit + "'/><schedule target='u' formula='" + formula + "'/>";
    }

    @Test
    void aScheduleReadsASpecies() {
        Result result = Designs.ENGINE.run(Tanks.tank(
                "mode='continuous'", "S=1", "", 3, "<schedule target='dilutionRate' formula='S * 1 [L/g/h]'/>"));
        assertNear(1 / (1 + 3.0), result.metric("final.S"), 1e-5);
    }

    @Test
    void eachOfFeedRateAndDilutionRateFollowsFromTheOther() {
        String use = Tanks.process("u", "P=1");
        Result result = Designs.ENGINE.run(Tanks.tank(
                "mode='continuous' dilutionRate='2 1/h' feedRate='9 L/h'",
                "P=0",
                use,
                20,
                copy("g/L/h", "feedRate * 1 [g/L2]")));
        assertNear(1, result.metric("final.P"), 1e-5);
        result = Designs.ENGINE.run(Tanks.tank(
                "mode='continuous' feedRate='3 L/h'", "P=0", use, 20, copy("g/L/h", "dilutionRate * 5 [g/L]")));
        assertNear(5, result.metric("final.P"), 1e-5);
    }

    @Test
    void theFeedRateOfAFullTankIsZero() {
        Snapshot design = Tanks.tank(
                "mode='fed-batch' feedRate='1 L/h' fullVolume='2 L'",
                "P=0",
                Tanks.process("u", "P=1"),
                5,
                copy("g/L/h", "feedRate / reactor.volume * 1 [g/L]"));
        assertNear(0.5, Designs.ENGINE.run(design).metric("final.P"), 1e-5);
    }

    @Test
    void aParameterWithAnActivationEnergyIsReadAtThePresentTemperature() {
        Result result = Tanks.batch("S=1 P=0", ARRHENIUS + Tanks.process("u", "P=1"), 2, copy("g/L/h", "k * 1 [g/L]"));
        assertNear(2 * AT_30, result.metric("final.P"), 1e-6);
    }

    @Test
    void anEventThatHalvesSuchAParameterHalvesIt() {
        Result result =
                Tanks.batch("S=1", ARRHENIUS, 4, "<event name='e' at='2 h'><change target='k' to='k / 2'/></event>");
        assertNear(Math.exp(-3 * AT_30), result.metric("final.S"), 1e-5);
        assertNear(AT_30 / 2 / HOUR, result.metric("final.k"), 1e-9);
    }

    @Test
    void anInitialValueThatFollowsALateScheduleIsRight() {
        Snapshot design = Designs.design("""
                <reactor type='stirred-tank' volume='1 L' kLa='1 1/h'/>
                <operation duration='1 s'><species name='oxygen' unit='mM'/><species name='salt' unit='mM'/>
                  <concentration species='salt' initial='3 mM'/><schedule target='oxygenSaturation' formula='salt / 10'/></operation>""");
        assertNear(0.3, Designs.ENGINE.run(design).metric("min.oxygen"), 1e-12);
    }

    @Test
    void aScheduleReadsAMeanOverStages() {
        Snapshot design = Designs.design("""
                <reactor type='airlift' circulation='5 m3/h'/>
                <organism name='m'><species name='S' unit='g/L'/><parameter name='k' value='0 1/h'/>
                  <process name='p' rate='k * S'><coefficient species='S' value='-1'/></process></organism>
                <operation duration='3 h'><concentration species='S' initial='1 g/L'/><schedule target='k' formula='S * 1 [L/g/h]'/></operation>""");
        assertNear(0.25, Designs.ENGINE.run(design).metric("final.S"), 1e-5);
    }

    @Test
    void aCircleThroughASeriesIsRefused() {
        Snapshot design = Tanks.tank("", "oxygen=0", "", 1, "<schedule target='kLa' formula='otr / 1 [g/L]'/>");
        assertContains(Tanks.refusal(design), "depends on itself");
    }

    @Test
    void theTemperatureOfABedHasNoSingleValue() {
        String text = Designs.edited(
                "zymotis",
                "</operation>",
                "<event name='hot' when='temperature > 40 [degC]' stop='true'/></operation>");
        assertContains(Tanks.refusal(Designs.parse(text)), "differs from place to place", "peakTemperature");
    }
}
