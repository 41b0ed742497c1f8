package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.sbml.SmallModel.assertSeries;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.tests.Outcome;

/** Events as the specification of SBML defines them. */
class ImportedEventsTest {
    @TempDir
    Path folder;

    /** The clock t is a state, and x is 1. */
    private SmallModel model() {
        return new SmallModel(folder, "").parameter("t", 0).rate("t", "1").parameter("x", 1);
    }

    @Test
    void aTriggerThatHoldsFromTheStartFiresOnlyIfItsInitialValueIsFalse() {
        assertSeries(model().event("t >= 0", "x=x + 1").run("0, 1 s"), "x", 1, 1);
        assertSeries(model().event("t >= 0", "x=x + 1", "initialValue").run("0, 1 s"), "x", 2, 2);
    }

    @Test
    void aStrictComparisonOfTheTimeDoesNotHoldAtItsMoment() {
        assertSeries(model().event("time > 1", "x=2").event("time >= 2", "x=3").run("1, 1.5, 2, 3 s"), "x", 1, 2, 3, 3);
    }

    @Test
    void aDelayedEventTakesItsValuesFromTheTriggerOrFromTheAction() {
        assertSeries(model().event("t > 2", "delay=3", "x=t").run("4.9, 6 s"), "x", 1, 2);
        assertSeries(
                model().event("t > 2", "delay=3", "x=t", "useValuesFromTriggerTime")
                        .run("4.9, 6 s"),
                "x",
                1,
                5);
    }

    @Test
    void anEventCanWaitSeveralTimesOver() {
        Outcome run = model().event("sin(2 * pi * t) < -0.5", "delay=10", "x=floor(t)")
                .run("10, 11, 13, 15 s");
        assertSeries(run, "x", 1, 0, 2, 4);
    }

    @Test
    void anEventThatIsNotPersistentEndsWithItsTrigger() {
        assertSeries(model().event("t > 1 && t < 2", "delay=3", "x=5").run("9 s"), "x", 5);
        assertSeries(
                model().event("t > 1 && t < 2", "delay=3", "x=5", "persistent").run("9 s"), "x", 1);
    }

    @Test
    void theHighestPriorityActsFirstAndCanCancelAnother() {
        assertSeries(
                model().event("time >= 1", "priority=1", "x=x + 1", "useValuesFromTriggerTime")
                        .event("time >= 1", "priority=2", "x=10 * x", "useValuesFromTriggerTime")
                        .run("2 s"),
                "x",
                11);
        assertSeries(
                model().event("time >= 1 && x < 2", "priority=1", "x=7", "persistent")
                        .event("time >= 1", "priority=2", "x=3")
                        .run("2 s"),
                "x",
                3);
    }

    @Test
    void equalPrioritiesAreDrawnFairlyAndThatIsSaid() {
        Outcome run = model().parameter("a", 0)
                .parameter("b", 0)
                .event("time >= x", "priority=1", "x=x + 1", "a=a + 1", "persistent")
                .event("time >= x", "priority=1", "x=x + 1", "b=b + 1", "persistent")
                .run("400.5 s");
        assertEquals(400, run.number("series", "a", "values", 0) + run.number("series", "b", "values", 0));
        assertEquals(200, run.number("series", "a", "values", 0), 4 * 10);
        assertContains(run.out(), "drawn by lot");
    }

    @Test
    void aJumpOfASizeKeepsTheAmounts() {
        Outcome run = model().compartment("c", 2)
                .species("A", "initialConcentration='3'")
                .species("B", "initialAmount='1' hasOnlySubstanceUnits='true'")
                .event("time >= 1", "c=6")
                .event("time >= 0.5", "delay=1", "B=B + 2")
                .run("2 s");
        assertSeries(run, "A", 1);
        assertSeries(run, "B.amount", 3);
    }

    @Test
    void aNegativeDelayEndsTheRunWithItsCause() {
        Outcome run = model().event("t > 2", "delay=1 - t", "x=2").run("3 s");
        assertEquals(1, run.status());
        assertContains(run.err(), "delay of the event 'event1' is negative");
    }

    @Test
    void aConstraintThatFailsStopsTheRun() {
        Outcome run = model().add("Constraints", "<constraint>" + SmallModel.math("t < 2") + "</constraint>")
                .run("1, 3 s");
        assertNear(2, run.number("metrics", "time.constraint1"), 1e-9);
        assertContains(run.out(), "An event ends the run");
    }
}
