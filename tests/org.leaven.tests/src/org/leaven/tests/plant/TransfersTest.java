package org.leaven.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.example;
import static org.leaven.tests.Designs.warns;
import static org.leaven.tests.plant.Plants.ENDS;
import static org.leaven.tests.plant.Plants.plant;
import static org.leaven.tests.plant.Plants.refusal;
import static org.leaven.tests.plant.Plants.stream;
import static org.leaven.tests.plant.Plants.tank;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.leaven.engine.Result;

class TransfersTest {
    private static final String TWO = tank("a", 2, "<concentration species='x' initial='6 g/L'/>")
            + tank("b", 10, "<feed name='stock'><ingredient species='x' concentration='12 g/L'/></feed>");

    private static Result after(String portions) {
        Result result = ENGINE.run(plant(TWO, "<event name='e' at='1 h'>" + portions + "</event>"));
        assertTrue(result.metric("balanceError") < 1e-12);
        return result;
    }

    @Test
    void aTransferMovesLiquidAndTheWholeLosesNothing() {
        Result result = after("<transfer from='a' to='b' volume='0.25 * a.volume'/>");
        assertNear(6, result.metric("final.a.x"), 1e-12);
        assertNear(1.5e-3, result.metric("final.a.volume"), 1e-12);
        assertNear(3 / 10.5, result.metric("final.b.x"), 1e-12);
        assertNear(3e-3, result.metric("removed.a.x"), 1e-12);
        assertNear(3e-3, result.metric("supplied.b.x"), 1e-12);
        assertEquals(0, result.metric("supplied.x") + result.metric("removed.x"), 1e-16);
    }

    @Test
    void allCanBeTransferred() {
        for (String volume : List.of("", "volume='2 [L]'")) {
            Result result = after("<transfer from='a' to='b' " + volume + "/>");
            assertNear(1, result.metric("final.b.x"), 1e-12);
            assertEquals(0, result.metric("final.a.x"));
        }
    }

    @Test
    void dosesAndDrawsActOnTheUnitThatTheyName() {
        Result result = after(
                "<draw unit='a' volume='1 [L]'/><transfer from='a' to='b' volume='0.5 [L]'/><dose feed='b.stock' volume='a.volume'/>");
        assertNear(9 / 11.0, result.metric("final.b.x"), 1e-12);
        assertNear(6e-3, result.metric("removed.x"), 1e-12);
    }

    @Test
    void anEventChangesOneUnitByWhatAnotherHas() {
        Result result = after(
                "<change target='b.x' to='a.x / 2'/><change target='a.volume' to='4 [L]'/><transfer from='a' to='b' volume='0 [L]'/>");
        assertNear(3, result.metric("final.b.x"), 1e-12);
        assertNear(3, result.metric("final.a.x"), 1e-12);
    }

    @Test
    void moreThanThereIsCannotBeTransferred() {
        assertContains(
                refusal(TWO, "<event name='e' at='1 h'><transfer from='a' to='b' volume='3 [L]'/></event>"),
                "t = 1 h",
                "take 3 L, but 'a' holds only 2 L");
    }

    @Test
    void aUnitThatKeepsItsVolumeSaysWhatSpills() {
        Result result = ENGINE.run(plant(
                TWO + ENDS + stream("in", "b", "flow='1 L/h'") + stream("b", "out"),
                "<event name='e' at='1 h'><transfer from='a' to='b'/></event>"));
        assertTrue(warns(result, "'b' keeps its volume, so as much as the event 'e' adds spills")
                && result.metric("balanceError") < 1e-12);
    }

    /** In each vessel the cells gain half of the glucose that goes, and nothing else makes or takes either. */
    @Test
    void theSeedTrainTurnsAllItsGlucoseIntoCells() {
        assertNear(
                (2 * 0.05 + 0.5 * (40 * 20 + 760 * 40 - 800 * 0.1)) / 800,
                ENGINE.run(example("seed-train")).metric("final.main.biomass"),
                1e-7);
    }
}
