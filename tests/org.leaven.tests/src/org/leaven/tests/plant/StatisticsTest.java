package org.leaven.tests.plant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Designs.warns;
import static org.leaven.tests.plant.Plants.plant;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.leaven.engine.Result;
import org.leaven.model.check.ProblemException;

class StatisticsTest {
    private static final String WAVE = "formula='sin(2 * pi * time / 10 [h])'";

    /** In a tank where s = 8 exp(-t / h). */
    private static Result of(String attributes, String... overrides) {
        return ENGINE.run(plant(
                "<reactor type='stirred-tank' volume='1 L'/>",
                "<concentration species='s' initial='8 g/L'/><statistic name='m' " + attributes + "/>",
                overrides));
    }

    @Test
    void meansAreIntegralsOverTheWindow() {
        assertNear(
                4 * (Math.exp(-1) - Math.exp(-3)),
                of("formula='s' from='1 h' until='3 h'").metric("m"),
                1e-6);
        assertNear(
                4 * (1 + Math.exp(-2)), of("formula='s' weight='s' until='2 h'").metric("m"), 1e-6);
        assertNear(Math.log(4) / 100, of("formula='if(s > 2 [g/L], 1, 0)'").metric("m"), 1e-5);
    }

    @Test
    void percentilesAreSharesOfTheTime() {
        assertNear(
                8 * Math.exp(-0.2),
                of("formula='s' kind='percentile' percent='95 %' until='4 h'").metric("m"),
                1e-5);
        assertNear(
                Math.sin(0.4 * Math.PI),
                of(WAVE + " kind='percentile' percent='90 %'").metric("m"),
                1e-5);
        assertNear(
                4, of("formula='s' weight='s' kind='percentile' percent='50 %'").metric("m"), 1e-5);
        assertEquals(3, of("formula='3' kind='percentile' percent='50 %'").metric("m"));
    }

    @Test
    void limitsGiveTimesAndExcursions() {
        assertNear(
                Math.log(4) * HOUR,
                of("formula='s' kind='time-above' limit='2 g/L'").metric("m"),
                1e-5);
        assertNear(200.0 / 3 * HOUR, of(WAVE + " kind='time-below' limit='0.5'").metric("m"), 1e-5);
        assertEquals(10, of(WAVE + " kind='excursions' limit='0.5'").metric("m"));
        assertNear(8 * Math.exp(-2), of("formula='s' kind='highest' from='2 h'").metric("m"), 1e-5);
        assertNear(8 * Math.exp(-2), of("formula='s' kind='lowest' until='2 h'").metric("m"), 1e-5);
    }

    @Test
    void aWindowThatTheRunDoesNotFillIsSaid() {
        Result early = of("formula='s' from='5 h'", "duration=2 h");
        assertTrue(!early.metrics().containsKey("m") && warns(early, "before the window of 'm'"));
        assertTrue(warns(of("formula='s' until='5 h'", "duration=2 h"), "covers only a part"));
    }

    @Test
    void whatDoesNotFitTheKindIsRefused() {
        Map.of(
                        "formula='s' kind='percentile'",
                        "needs a percent",
                        "formula='s' limit='1 g/L'",
                        "has no limit",
                        "formula='s' kind='time-above' limit='1 h'",
                        "dimension of 's'",
                        "formula='s' unit='h'",
                        "cannot be shown in h",
                        "formula='s' from='2 h' until='1 h'",
                        "does not end after")
                .forEach((attributes, words) -> assertContains(
                        assertThrows(ProblemException.class, () -> of(attributes))
                                .getMessage(),
                        words));
    }
}
