package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.sbml.OrganismImportTest.BATCH;
import static org.leaven.tests.sbml.OrganismImportTest.GROWTH;
import static org.leaven.tests.sbml.OrganismImportTest.START;
import static org.leaven.tests.sbml.OrganismImportTest.after;
import static org.leaven.tests.sbml.OrganismImportTest.network;
import static org.leaven.tests.sbml.OrganismImportTest.notes;
import static org.leaven.tests.sbml.OrganismImportTest.process;
import static org.leaven.tests.sbml.OrganismImportTest.species;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.engine.organism.OrganismChoices.Question;
import org.leaven.engine.organism.OrganismImport;

/** The flows and the aeration of a model's own vessel, which an organism leaves to the reactor. */
class OrganismFlowsTest {
    private static final String OXYGEN = species("O2", "mg/L", "V") + "<parameter name='kla' value='50 1/h'/>" + GROWTH;
    private static final String AERATED = "<concentration species='O2' initial='6 mg/L'/>";
    private static final String FED =
            "<parameter name='D' value='0.5 1/h'/>" + process("flow", "V * D * (7 [g/L] - S)", "S", "1");

    private static void assertLeftOut(OrganismImport model, String... names) {
        assertEquals(Set.of(names), Set.copyOf(model.propose(Map.of()).leftOut()));
    }

    @Test
    void theKlaIsToldApartFromTheWashoutOfTheOxygen() {
        for (String washout : List.of("", process("outO2", "D * O2 * V", "O2", "-1"))) {
            OrganismImport model = network(
                    OXYGEN
                            + FED
                            + washout
                            + process("outX", "D * X * V", "X", "-1")
                            + process("aeration", "kla * (7 [mg/L] - O2) * V", "O2", "1")
                            + process("breathing", "k * X * V", "O2", "-1"),
                    AERATED);
            assertLeftOut(model, "D", "aeration");
            List<String> notes = model.make(Map.of()).notes();
            assertContains(notes.get(0), "dilution rate of 0.5 1/h");
            assertContains(notes.get(1), "kLa of 50 1/h", "oxygenSaturation of 7 mg/L");
            assertContains(notes.get(2), "holds O2", "replace bulkO2 by an initial value");
        }
    }

    @Test
    void anAerationInsideABalanceGoesAndTheUptakeStays() {
        OrganismImport model =
                network(OXYGEN + process("balance", "(kla * (7 [mg/L] - O2) - 0.001 * k * X) * V", "O2", "1"), AERATED);
        assertLeftOut(model, "kla");
        ModelExchange.Import made = model.make(Map.of());
        assertContains(notes(made), "kLa of 50 1/h");
        // In kg/m3.
        assertNear(
                1e-3 * (6 - 0.1 * 0.5 * (Math.exp(1.2) - 1) / 0.3), after(4, "O2", made, BATCH, START + AERATED), 1e-6);
        assertContains(
                notes(model.make(Map.of(Question.LEAVE_OUT, List.of()))),
                "The terms with kla in balance go on without cells");
    }

    @Test
    void retainedCellsDoNotSetTheDilutionRate() {
        ModelExchange.Import made = network(GROWTH + FED + process("outX", "0.2 * D * X * V", "X", "-1"), "")
                .make(Map.of());
        assertContains(notes(made), "dilution rate of 0.5 1/h", "biomassRecycle of 80 %");
        assertFalse(notes(made).contains("washout of S"));
        String tank =
                "<reactor type='stirred-tank' mode='continuous' volume='5 L' dilutionRate='0.5 1/h' biomassRecycle='80 %'/>";
        assertNear(0.5 * Math.exp((0.3 - 0.1) * 2), after(2, "X", made, tank, START), 1e-7);
    }

    @Test
    void aDeathThatGoesWithTheWashoutIsNamed() {
        OrganismImport model = network(GROWTH + FED + process("outX", "(D + k) * X * V", "X", "-1"), "");
        assertContains(notes(model.make(Map.of())), "possibly a washout", "outX (X at 0.1 1/h)");
        assertContains(
                notes(model.make(Map.of(Question.LEAVE_OUT, List.of("flow", "outX")))),
                "dilution rate of 0.5 1/h",
                "lacks 0.1 1/h");
    }

    @Test
    void theLossOfAFedSpeciesGoesWithItsInflowAndOtherLossesAreNamed() {
        OrganismImport model = network(
                GROWTH
                        + process("in", "2 [g/h]", "S", "1")
                        + process("outS", "k * S * V", "S", "-1")
                        + process("loss", "0.12 [1/h] * X * V", "X", "-1"),
                "");
        assertLeftOut(model, "in", "outS");
        assertContains(notes(model.make(Map.of())), "0.1 1/h, with a feed of 10 g/L of S", "loss (X at 0.12 1/h)");
    }

    @Test
    void aFedSpeciesKeepsItsDecayInAVesselThatFillsUp() {
        assertLeftOut(
                network(
                        species("V", "L", "")
                                + GROWTH
                                + process("filling", "0.1 [L/h]", "V", "1")
                                + process("in", "2 [g/h]", "S", "1")
                                + process("decay", "k * S * V", "S", "-1"),
                        "<concentration species='V' initial='1 L'/>"),
                "in");
    }

    @Test
    void aFedBatchInRateRulesLosesItsFeedRate() {
        OrganismImport model = network(
                species("W", "L", "") + "<parameter name='F' value='0.2 L/h'/>" + process("W_rate", "F", "W", "1")
                        + process("X_rate", "(mu - F / W) * X * V", "X", "1")
                        + process("S_rate", "(F / W * (100 [g/L] - S) - 2 * mu * X) * V", "S", "1"),
                "<concentration species='W' initial='4 L'/>");
        assertLeftOut(model, "F");
        ModelExchange.Import made = model.make(Map.of());
        assertContains(notes(made), "dilution rate of 0.05 1/h, with a feed of 100 g/L of S");
        assertNear(90 - (Math.exp(1.2) - 1), after(4, "S", made, BATCH, START), 1e-7);
        OrganismImportTest.assertRefused(model, Map.of(Question.LEAVE_OUT, List.of()), "leave out 'F'");
    }
}
