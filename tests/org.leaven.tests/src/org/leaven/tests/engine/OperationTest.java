package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertNear;

import org.junit.jupiter.api.Test;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.RunException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Schedules, events and controllers, on a tank of salt water whose answers are known in closed form. */
class OperationTest {
    private static Snapshot tank(String operation, String... overrides) {
        return Designs.design("""
                <reactor type='stirred-tank' mode='continuous' volume='1 L' dilutionRate='1 1/h'/>
                <operation duration='4 h'>
                  <species name='salt' unit='g/L' role='inert'/><concentration species='salt' initial='1 g/L' feed='0 g/L'/>
                """ + operation + "</operation><solver tolerance='1e-9'/>", overrides);
    }

    private static double finalSalt(String operation, String... overrides) {
        Result result = Designs.ENGINE.run(tank(operation, overrides));
        assertEquals(0, result.metric("balanceError"), 1e-12);
        return result.metric("final.salt");
    }

    @Test
    void stepsHoldEachValueAndAnOverrideReplacesThem() {
        String steps =
                "<schedule target='dilutionRate'><point time='1 h' value='0 1/h'/><point time='3 h' value='2 1/h'/></schedule>";
        assertNear(Math.exp(-3), finalSalt(steps), 1e-8);
        assertNear(Math.exp(-2), finalSalt(steps, "dilutionRate=0.5 1/h"), 1e-8);
    }

    @Test
    void aPulseFarShorterThanAStepIsNotMissed() {
        String pulse =
                "<schedule target='feedSalt'><point time='7200 s' value='3600 g/L'/><point time='7201 s' value='0 g/L'/></schedule>";
        assertNear(Math.exp(-4) + 3600 * Math.expm1(1 / HOUR) * Math.exp(-2), finalSalt(pulse), 1e-7);
    }

    @Test
    void rampsJoinThePointsAndRepeat() {
        assertNear(
                Math.exp(-(2 * 2 + 2 * 3)),
                finalSalt("<schedule target='dilutionRate' shape='ramps'><point time='2 h' value='3 1/h'/></schedule>"),
                1e-6);
        String saw =
                "<schedule target='dilutionRate' shape='ramps' repeat='1 h'><point time='0 h' value='0 1/h'/><point time='0.25 h' value='1 1/h'/></schedule>";
        assertNear(Math.exp(-2), finalSalt(saw), 1e-8);
    }

    @Test
    void aFormulaOfTimeDrivesAParameter() {
        assertNear(Math.exp(-2), finalSalt("<schedule target='dilutionRate' formula='time / 4 [h2]'/>"), 1e-8);
        Result negative =
                Designs.ENGINE.run(tank("<schedule target='dilutionRate' formula='1 [1/h] - time / 1 [h2]'/>"));
        assertTrue(
                Designs.warns(negative, "From t = 1 h: 'dilutionRate' is out of its range"),
                negative.warnings()::toString);
    }

    @Test
    void timedDosesRepeatAndAreBookedAsSupplied() {
        String dose = "<event name='dose' at='0.5 h' every='2 h'><change target='salt' to='salt + 2 [g/L]'/></event>";
        assertNear(Math.exp(-4) + 2 * Math.exp(-3.5) + 2 * Math.exp(-1.5), finalSalt(dose), 1e-8);
        assertNear(0.004, Designs.ENGINE.run(tank(dose)).metric("supplied.salt"), 1e-12);
    }

    @Test
    void aConditionFiresEachTimeItTurnsTrue() {
        String topUp = "<event name='low' when='0.5 [g/L] > salt'><change target='salt' to='1 [g/L]'/></event>";
        assertNear(Math.exp(-(4 - 5 * Math.log(2))), finalSalt(topUp), 1e-7);
        assertNear(Math.log(2) * HOUR, Designs.ENGINE.run(tank(topUp)).metric("time.low"), 1e-8);
    }

    @Test
    void anEventCanChangeAParameterOrStopTheRun() {
        assertNear(
                0.5,
                finalSalt("<event name='shut' when='0.5 [g/L] > salt'><change target='dilutionRate' to='0'/></event>"),
                1e-8);
        Result stopped =
                Designs.ENGINE.run(tank("<event name='end' when='0.5 [g/L] > salt' stop='true'/>"), 11, Progress.NONE);
        assertNear(Math.log(2) * HOUR, stopped.end().si(), 1e-8);
        assertEquals(11, stopped.times().length);
    }

    @Test
    void eventsThatSetEachOtherOffForEverFailWithAMessage() {
        String loop = "<event name='up' when='2 [g/L] > salt'><change target='salt' to='3 [g/L]'/></event>"
                + "<event name='down' when='salt > 2 [g/L]'><change target='salt' to='1 [g/L]'/></event>";
        Designs.assertContains(
                assertThrows(RunException.class, () -> finalSalt(loop)).getMessage(), "keeps happening");
    }

    @Test
    void aProportionalControllerLeavesItsOffsetAndAnIntegralOneRemovesIt() {
        String controller =
                "<controller name='c' measured='salt' target='feedSalt' setPoint='2 g/L' gain='3' lowest='0 g/L' highest='9 g/L'/>";
        assertNear(1.5, finalSalt(controller, "duration=40 h"), 1e-7);
        assertNear(2, finalSalt(controller, "duration=40 h", "integralTime=1 h"), 1e-7);
        assertNear(1.2, finalSalt(controller, "duration=40 h", "integralTime=1 h", "highest=1.2 g/L"), 1e-7);
    }

    @Test
    void aControllerCanReadAMeanOverStages() {
        Snapshot loop = Designs.design("""
                <reactor type='airlift' circulation='5 m3/h' feedRate='8 L/h'/>
                <operation duration='40 h'><species name='salt' unit='g/L'/><concentration species='salt' feed='0 g/L'/>
                  <controller name='c' measured='salt' target='feedSalt' setPoint='2 g/L' gain='3' integralTime='1 h' lowest='0 g/L' highest='9 g/L'/>
                </operation>""");
        assertNear(2, Designs.ENGINE.run(loop).metric("final.salt"), 1e-5);
    }

    @Test
    void anOverrideThatNothingReadsGetsAWarning() {
        assertTrue(Designs.warns(Designs.run("whey-batch", "dilutionRate=0.1 1/h"), "applies when mode is continuous"));
    }
}
