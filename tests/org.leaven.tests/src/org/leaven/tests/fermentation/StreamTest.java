package org.leaven.tests.fermentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.fermentation.Vessels.AT_START;
import static org.leaven.tests.fermentation.Vessels.INERT;
import static org.leaven.tests.fermentation.Vessels.STOCK;
import static org.leaven.tests.fermentation.Vessels.extended;
import static org.leaven.tests.fermentation.Vessels.failure;
import static org.leaven.tests.fermentation.Vessels.inert;
import static org.leaven.tests.fermentation.Vessels.refusal;
import static org.leaven.tests.fermentation.Vessels.tank;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.engine.Metric;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** Feeds, withdrawals and portions, against closed forms. */
class StreamTest {
    @Test
    void eachFeedBringsItsOwnComposition() {
        Result result = inert(
                STOCK + "<feed name='seed' rate='0.25 L/h'><ingredient species='X' concentration='8 g/L'/></feed>",
                "stockRate=0.5 L/h");
        assertNear(4e-3, result.metric("final.volume"), 1e-9);
        assertNear((10 + 200) / 4.0, result.metric("final.S"), 1e-9);
        assertNear((2 + 8) / 4.0, result.metric("final.X"), 1e-9);
        assertNear(2e-3, result.metric("final.stock.volume"), 1e-9);
        assertNear(0.2, result.metric("supplied.S"), 1e-9);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aWithdrawalHoldsBackParticlesAndEvaporationEverything() {
        Result filtered = inert("<withdrawal name='harvest' rate='0.125 L/h' retention='75 %'/>");
        assertNear(2 * Math.pow(0.5, -0.75), filtered.metric("final.X"), 1e-5);
        assertNear(10, filtered.metric("final.S"), 1e-6);
        assertNear(5e-3, filtered.metric("removed.harvest.S"), 1e-6);
        Result dried = inert("<evaporation rate='0.125 L/h'/>");
        assertNear(20, dried.metric("final.S"), 1e-9);
        assertEquals(0, dried.metric("removed.S"));
    }

    @Test
    void portionsActInTheirOrder() {
        String draw = "<draw volume='0.5 [L]'/>";
        String dose = "<dose feed='stock' volume='0.5 [L]'/>";
        assertNear(
                55,
                inert(STOCK + "<event name='e' at='1 h'>" + draw + dose + "</event>")
                        .metric("final.S"),
                1e-12);
        assertNear(
                40,
                inert(STOCK + "<event name='e' at='1 h'>" + dose + draw + "</event>")
                        .metric("final.S"),
                1e-12);
    }

    @Test
    void aTopUpReachesItsTargetAndNeverLowers() {
        String event = STOCK
                + "<parameter name='aim' value='40 g/L'/><event name='e' every='1 h'><topUp feed='stock' species='S' to='aim'/></event>";
        assertNear(40, inert(event).metric("final.S"), 1e-12);
        assertNear(0.5e-3, inert(event).metric("final.stock.volume"), 1e-12);
        assertEquals(0, inert(event, "aim=5 g/L").metric("final.stock.volume"));
        assertContains(failure(() -> inert(event, "aim=120 g/L")), "At t = 1 h", "only 100 g/L", "stronger feed");
    }

    @Test
    void aNewVolumeDrawsOrDilutesUnlessTheEventSetsTheSpecies() {
        assertNear(
                10,
                inert("<event name='e' at='1 h'><change target='volume' to='volume / 2'/></event>")
                        .metric("final.S"),
                1e-12);
        Result more = inert(
                "<event name='e' at='1 h'><change target='volume' to='2 * volume'/><change target='S' to='S + 1 [g/L]'/></event>");
        assertNear(1, more.metric("final.X"), 1e-12);
        assertNear(11, more.metric("final.S"), 1e-12);
        assertEquals(0, more.metric("balanceError"), 1e-12);
    }

    @Test
    void theTanksOwnFeedResumesAfterADraw() {
        Result result = ENGINE.run(tank(
                "mode='fed-batch' feedRate='1 L/h' fullVolume='2 L'",
                INERT,
                "2.5 h",
                AT_START + "<event name='e' at='2 h'><draw volume='1 [L]'/></event>"));
        assertNear(1.5e-3, result.metric("final.volume"), 1e-9);
    }

    @Test
    void impossibleVolumesEndTheRunWithTheTimeAndARemedy() {
        assertContains(
                failure(() -> inert("<event name='sample' every='1 h'><draw volume='0.4 [L]'/></event>")),
                "At t = 3 h",
                "'sample'",
                "400 mL",
                "only 200 mL",
                "Take less");
        assertContains(
                failure(() -> inert("<withdrawal name='out' rate='0.5 L/h'/>")),
                "At t = 1.9998 h",
                "runs dry",
                "Withdraw less");
        assertContains(
                failure(() -> ENGINE.run(tank("fullVolume='2 L'", INERT, "4 h", STOCK, "stockRate=0.5 L/h"))),
                "At t = 2 h",
                "runs over",
                "Raise fullVolume");
        assertContains(
                failure(() -> ENGINE.run(tank(
                        "fullVolume='2 L'",
                        INERT,
                        "4 h",
                        STOCK + "<event name='e' at='1 h'><dose feed='stock' volume='2 [L]'/></event>"))),
                "At t = 1 h",
                "3 L");
        assertContains(
                failure(() -> inert(STOCK + "<event name='e' at='1 h'><dose feed='stock' volume='-1 [mL]'/></event>")),
                "-1 mL");
        assertContains(
                refusal(() -> ENGINE.run(tank(
                        "mode='continuous' feedRate='1 L/h'", INERT, "4 h", "<withdrawal name='out' rate='2 L/h'/>"))),
                "more than flows in");
    }

    @Test
    void aFixedVolumeExchangesMediumAndSaysThatASampleChangesNothing() {
        String closed = "mode='continuous' feedRate='0 L/h'";
        Result exchanged = ENGINE.run(
                tank(
                        closed,
                        INERT,
                        "4 h",
                        AT_START + STOCK
                                + "<event name='e' at='1 h'><draw volume='0.5 [L]'/><dose feed='stock' volume='0.5 [L]'/></event>"));
        assertNear(55, exchanged.metric("final.S"), 1e-12);
        assertEquals(List.of(), exchanged.warnings());
        Result sampled = ENGINE.run(
                tank(closed, INERT, "4 h", AT_START + "<event name='e' at='1 h'><draw volume='0.5 [L]'/></event>"));
        assertNear(10, sampled.metric("final.S"), 1e-12);
        assertTrue(Designs.warns(sampled, "keeps its volume"));
    }

    /** A named feed is the same thing as the reactor's own. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            haldane-airlift  | phenol  | 1 g/L   | 0.2 L/h | feedRate=0.2 L/h;feedPhenol=1 g/L         | feedRate=0 L/h
            invertase-column | sucrose | 100 g/L | 0.8 L/h | feedRate=0.8 L/h                          | feedRate=0.4 L/h;extraRate=0.4 L/h
            monod-chemostat  | glucose | 10 g/L  | 0.5 L/h | dilutionRate=0.25 1/h;volume=2 L;biomassRecycle=50 % | dilutionRate=0 1/h;volume=2 L;biomassRecycle=50 %
            yeast-beads      | glucose | 50 g/L  | 0.1 L/h | volume=1 L;retentionTime=5 h;feedGlucose=50 g/L;duration=20 h | volume=1 L;retentionTime=10 h;feedGlucose=50 g/L;duration=20 h
            """)
    void aNamedFeedEqualsTheReactorsOwn(
            String example, String species, String strength, String rate, String own, String named) {
        Result expected = Designs.run(example, own.split(";"));
        Result result = ENGINE.run(extended(
                example,
                "<feed name='extra' rate='%s'><ingredient species='%s' concentration='%s'/></feed>"
                        .formatted(rate, species, strength),
                named.split(";")));
        assertNear(expected.metric("final." + species), result.metric("final." + species), 2e-4);
        assertEquals(0, result.metric("balanceError"), 1e-9);
    }

    @Test
    void aBedRefusesStreams() {
        assertContains(refusal(() -> ENGINE.run(extended("zymotis", "<evaporation rate='1 L/h'/>"))), "has no liquid");
    }

    @Test
    void perfusionReachesItsClosedForm() {
        double loss = (0.4 + 0.01 * 3) / 2;
        double glucose = loss / (0.7 - loss);
        double cells = 0.25 * (3.41 * 30 - 3.4 * glucose) / 2 / loss;
        double antibody = 25e-3 * cells * 2 / (0.9 * 3 + 0.4);
        Snapshot design = Designs.example("perfusion", "duration=150 d");
        for (Map<String, Metric> metrics : List.of(
                ENGINE.run(design).metrics(),
                ENGINE.steadyState(design, Progress.NONE).metrics())) {
            assertNear(glucose, metrics.get("final.glucose").quantity().value(), 1e-5);
            assertNear(cells, metrics.get("final.viableCells").quantity().value(), 1e-5);
            assertNear(antibody, metrics.get("final.antibody").quantity().value(), 1e-5);
        }
        assertFalse(ENGINE.steadyState(design, Progress.NONE).metrics().containsKey("final.harvested"));
    }

    /** Without decay, all substrate of a cycle becomes sludge. The pollutant decays at first order as it is filled in. */
    @Test
    void aSequencingBatchFollowsItsRecurrence() {
        double sludge = 6000;
        double pollutant = 0;
        for (int cycle = 1; cycle <= 40; cycle++) {
            sludge = sludge * (cycle == 1 ? 1 : 1 - 0.25 / 9) + 0.6 * 3 * 400;
            pollutant = (pollutant * 6 / 9 * Math.exp(-0.3) + 30 / 0.3 * (1 - Math.exp(-0.3))) * Math.exp(-0.3 * 5);
        }
        Result result = Designs.run("sequencing-batch", "b=0 1/d");
        assertNear(sludge / 9e3, result.metric("final.sludge"), 1e-6);
        assertNear(pollutant / 9e6, result.metric("final.pollutant"), 1e-5);
        assertEquals(0, result.metric("balanceError"), 1e-9);
    }

    @Test
    void aFeedLawBelowZeroStopsThePump() {
        Result result = inert(STOCK + "<schedule target='stockRate' formula='0.2 [L/h] - time * 0.1 [L/h2]'/>");
        assertNear(1.2e-3, result.metric("final.volume"), 1e-6);
        assertContains(result.warnings().toString(), "does not run backwards");
    }

    @ParameterizedTest
    @CsvSource({
        "haldane-carrier, dilutionRate=0.15 1/h, dilutionRate=0.05 1/h, final.load",
        "haldane-beads, retentionTime=400 min, retentionTime=20 h, final.conversion"
    })
    void aNamedFeedCountsLikeTheReactorsOwn(String example, String whole, String third, String metric) {
        String feed = "<feed name='f' rate='0.1 L/h'><ingredient species='phenol' concentration='0.6 g/L'/></feed>";
        String start = "initialPhenol=0.1 g/L";
        Result own = Designs.run(example, "volume=1 L", start, whole, "feedPhenol=0.5 g/L");
        Result mixed = ENGINE.run(extended(example, feed, "volume=1 L", start, third, "feedPhenol=0.3 g/L"));
        assertNear(own.metric(metric), mixed.metric(metric), 1e-4);
    }
}
