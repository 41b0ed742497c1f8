package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import org.junit.jupiter.api.Test;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** The timing of events, and compartments, in designs that are written by hand. */
class DelayedEventTest {
    /** A tracer washes out of a chemostat as exp(-t / 1 h), so it passes a half at ln 2 hours. */
    private static Snapshot washout(String event) {
        return Designs.design("""
            <reactor type='stirred-tank' mode='continuous' volume='1 L' dilutionRate='1 1/h'/>
            <organism name='o'><species name='tracer' unit='g/L'/></organism>
            <operation duration='3 h'><concentration species='tracer' initial='1 g/L' feed='0 g/L'/>%s</operation>""".formatted(event));
    }

    @Test
    void anEventInATankActsAfterItsDelay() {
        Result result =
                Designs.ENGINE.run(washout("<event name='e' when='0.5 [g/L] > tracer' delay='30 [min]' stop='true'/>"));
        assertNear((Math.log(2) + 0.5) * 3600, result.end().si(), 1e-6);
    }

    @Test
    void aSteadyStateWaitsForADelayedEvent() {
        Snapshot design = washout(
                "<event name='e' when='0.5 [g/L] > tracer' delay='300 [d]'><change target='feedTracer' to='4 [g/L]'/></event>");
        assertNear(
                4,
                Designs.ENGINE
                        .steadyState(design, Progress.NONE)
                        .metrics()
                        .get("final.tracer")
                        .quantity()
                        .si(),
                1e-6);
    }

    @Test
    void anEventWithTimesHasNoDelay() {
        assertContains(
                assertThrows(
                                ProblemException.class,
                                () -> washout("<event name='e' at='1 h' delay='1 [h]' stop='true'/>"))
                        .getMessage(),
                "cannot have");
    }

    @Test
    void glucoseIsConservedAcrossCompartments() {
        Result result = Designs.run("swelling-cell");
        double used = (result.metric("final.cells") - 1e-6) / 5e-4;
        Result all = Designs.ENGINE.run(Designs.example("swelling-cell").withAllSeries());
        assertNear(0.040, used + all.metric("final.glucose.amount") + all.metric("final.inside.amount"), 1e-6);
    }

    @Test
    void onlyANetworkHasCompartments() {
        Snapshot design =
                Designs.parse(Designs.edited("swelling-cell", "type=\"network\"", "type='stirred-tank' volume='1 L'"));
        assertContains(
                assertThrows(ProblemException.class, () -> Designs.ENGINE.run(design))
                        .getMessage(),
                "only the reactor 'network'");
    }
}
