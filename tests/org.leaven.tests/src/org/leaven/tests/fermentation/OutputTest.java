package org.leaven.tests.fermentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;
import static org.leaven.tests.fermentation.Vessels.AT_START;
import static org.leaven.tests.fermentation.Vessels.INERT;
import static org.leaven.tests.fermentation.Vessels.STOCK;
import static org.leaven.tests.fermentation.Vessels.inert;
import static org.leaven.tests.fermentation.Vessels.refusal;
import static org.leaven.tests.fermentation.Vessels.tank;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Metric;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** Outputs, optional series, initial formulas and the points of schedules. */
class OutputTest {
    private static final String DECAY =
            INERT + "<parameter name='k' value='0.5 1/h'/><definition name='loss' formula='k * S'/>"
                    + "<process name='decay' rate='loss'><coefficient species='S' value='-1'/></process>";

    @Test
    void outputsReadEachOtherInAnyOrder() {
        Result result = ENGINE.run(
                tank(
                        "",
                        DECAY,
                        "4 h",
                        AT_START
                                + "<output name='mean' formula='area / time' unit='mg/L'/><output name='area' formula='S' integral='true'/>"));
        assertNear(5 * (1 - Math.exp(-2)), result.metric("final.mean"), 1e-5);
        assertEquals(
                "mg/L", result.metrics().get("final.mean").quantity().unit().symbol());
    }

    @Test
    void anIntegralIsResolvedAlthoughNothingElseMoves() {
        Result result = inert("<output name='area' formula='exp(-(time / 1 [h])^2)' integral='true' unit='h'/>");
        assertNear(Math.sqrt(Math.PI) / 2 * HOUR, result.metric("final.area"), 1e-5);
    }

    @Test
    void faultyOutputsAreRefusedAtTheirPlace() {
        assertContains(
                refusal(() -> inert("<output name='a' formula='b'/><output name='b' formula='a'/>")),
                "depends on itself");
        assertContains(refusal(() -> inert("<output name='a' formula='S' unit='L'/>")), "wrong dimension");
        assertContains(refusal(() -> inert("<output name='S' formula='X'/>")), "is taken");
    }

    @Test
    void aDifferenceOfTemperaturesIsShownInKelvin() {
        Metric excess = inert("<output name='excess' formula='temperature - 25 [degC]' unit='degC'/>")
                .metrics()
                .get("final.excess");
        assertEquals("5 K", excess.quantity().toString());
    }

    @Test
    void optionalSeriesAreThereOnceAskedFor() {
        Snapshot design = tank("", DECAY, "4 h", AT_START);
        assertFalse(ENGINE.run(design).metrics().containsKey("final.loss"));
        Result result = ENGINE.run(design.withAllSeries().withSeries(List.of("production.S")));
        double expected = 5 * Math.exp(-2) / HOUR;
        assertNear(expected, result.metric("final.loss"), 1e-5);
        assertNear(expected, result.metric("final.rate.decay"), 1e-5);
        assertNear(-expected, result.metric("final.production.S"), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"yeast-carrier", "beads-plant", "zymotis", "putida-controlled"})
    void showingAllSeriesChangesNothingElse(String example) {
        Result plain = Designs.run(example);
        Result all = ENGINE.run(Designs.example(example).withAllSeries());
        assertTrue(all.series().size() > plain.series().size());
        assertEquals(plain.warnings(), all.warnings());
        plain.metrics()
                .forEach((id, metric) -> assertEquals(metric, all.metrics().get(id)));
    }

    @Test
    void theRatesOfACarrierColumnIncludeItsBiofilm() {
        Result result = ENGINE.run(Designs.parse(Designs.edited(
                "yeast-carrier",
                "</operation>",
                "<output name='made' formula='production.glucose * volume' integral='true' unit='g'/></operation>")));
        assertNear(result.metric("produced.glucose"), result.metric("final.made"), 1e-5);
    }

    @Test
    void anInitialFormulaFollowsOverridesAndGivesWayToItsOwn() {
        String start =
                "<parameter name='ratio' value='3'/><concentration species='X' initial='2 g/L'/><concentration species='S' initialFormula='ratio * X'/>";
        assertNear(8, ENGINE.run(tank("", INERT, "1 h", start, "ratio=4")).metric("final.S"), 1e-12);
        assertNear(
                1, ENGINE.run(tank("", INERT, "1 h", start, "initialS=1 g/L")).metric("final.S"), 1e-12);
        assertContains(refusal(() -> ENGINE.run(tank("", INERT, "1 h", start, "ratio=-1"))), "-2 g/L");
        assertContains(
                refusal(
                        () -> ENGINE.run(
                                tank(
                                        "",
                                        INERT,
                                        "1 h",
                                        "<concentration species='X' initialFormula='S'/><concentration species='S' initialFormula='X'/>"))),
                "depends on itself");
    }

    @Test
    void thePointsOfAScheduleHaveIds() {
        String schedule = STOCK
                + "<schedule target='stockRate'><point time='1 h' value='1 L/h'/><point time='2 h' value='0 L/h'/></schedule>";
        assertNear(
                1e-3,
                inert(schedule, "stockRate.point2.time=3 h", "stockRate.point1.value=0.5 L/h")
                        .metric("final.stock.volume"),
                1e-9);
        assertContains(refusal(() -> inert(schedule, "stockRate.point1.time=3 h")), "out of order");
    }

    @Test
    void anEventHoldsARampUntilItsNextPoint() {
        Result result =
                inert(STOCK + "<schedule target='stockRate' shape='ramps'><point time='2 h' value='2 L/h'/></schedule>"
                        + "<event name='pause' at='1 h'><change target='stockRate' to='0'/></event>");
        assertNear(4.5e-3, result.metric("final.stock.volume"), 1e-9);
    }

    @Test
    void runAtPrintsTheSeriesAfterAnyEvent() {
        Outcome outcome = leaven("run", Designs.path("cho-fed-batch"), "--at", "2, 0, 1 d", "--json");
        assertEquals("d", outcome.at("series", "time", "unit").getAsString());
        assertEquals("[1.48,1.5,1.49]", outcome.at("series", "volume", "values").toString());
        assertEquals(
                51,
                leaven("run", Designs.path("whey-batch"), "--at", "0 h..5 h:51", "--json")
                        .at("series", "biomass", "values")
                        .getAsJsonArray()
                        .size());
        leaven("run", Designs.path("cho-fed-batch"), "--at", "20 d").assertRefused("after the end", "duration");
        leaven("run", Designs.path("cho-fed-batch"), "--at", "1..2 d").assertRefused("no count");
    }
}
