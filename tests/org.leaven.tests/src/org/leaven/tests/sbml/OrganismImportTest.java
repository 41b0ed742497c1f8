package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.engine.organism.OrganismChoices.Question;
import org.leaven.engine.organism.OrganismImport;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

/** What becomes of each kind of part when a reaction network is made into an organism. */
class OrganismImportTest {
    static final String GROWTH = process("growth", "mu * X * V", "X", "1", "S", "-2");
    static final String BATCH = "<reactor type='stirred-tank' mode='batch' volume='5 L'/>";
    static final String START =
            "<concentration species='X' initial='0.5 g/L'/><concentration species='S' initial='90 g/L'/>";

    static String process(String name, String rate, String... coefficients) {
        StringBuilder text = new StringBuilder("<process name='" + name + "' rate='" + rate + "'>");
        for (int i = 0; i < coefficients.length; i += 2) {
            text.append("<coefficient species='" + coefficients[i] + "' value='" + coefficients[i + 1] + "'/>");
        }
        return text + "</process>";
    }

    static String species(String name, String unit, String compartment) {
        return "<species name='" + name + "' unit='" + unit + "' signed='true'"
                + (compartment.isEmpty() ? "" : " compartment='" + compartment + "'") + "/>";
    }

    /** X and S in the compartment V, which has 2 L unless the parts say otherwise. */
    static OrganismImport network(String parts, String operation) {
        String text = "<design format='2' name='Model'><reactor type='network'/><organism name='model'>"
                + species("X", "g/L", "V") + species("S", "g/L", "V")
                + (parts.contains("name='V'") ? "" : "<parameter name='V' value='2 L'/>")
                + "<parameter name='mu' value='0.3 1/h'/><parameter name='k' value='0.1 1/h'/>" + parts
                + "</organism><operation duration='10 h'><concentration species='X' initial='0.1 g/L'/>"
                + "<concentration species='S' initial='10 g/L'/>" + operation + "</operation></design>";
        return new OrganismImport(
                ENGINE,
                Path.of("model.xml"),
                new ModelExchange.Import(ModelFile.parse("model.xml", text, ENGINE.catalog()), List.of()));
    }

    static String notes(ModelExchange.Import made) {
        return String.join("\n", made.notes());
    }

    static double after(double hours, String series, ModelExchange.Import made, String reactor, String operation) {
        String organism = ImportedOrganismTest.asPart(made.file().text());
        Snapshot design = Designs.design(reactor + organism + "<operation duration='" + hours + " h'>" + operation
                + "</operation><solver tolerance='1e-9'/>");
        return Designs.sample(design.withSeries(List.of(series)), series, hours * HOUR)[0];
    }

    static void assertRefused(OrganismImport model, Map<Question, List<String>> answers, String... words) {
        assertContains(
                String.valueOf(assertThrows(ProblemException.class, () -> model.make(answers))
                        .getMessage()),
                words);
    }

    @Test
    void washoutInsideARateIsTakenOutOfItAndDecayStays() {
        OrganismImport model = network(
                "<parameter name='D' value='0.2 1/h'/><parameter name='Sf' value='7 g/L'/>"
                        + "<definition name='loss' formula='D + k'/>" + GROWTH
                        + process("death", "loss * X.amount", "X", "-1")
                        + process("flow", "V * D * (Sf - S)", "S", "1"),
                "");
        assertEquals(List.of("D"), model.propose(Map.of()).leftOut());
        ModelExchange.Import made = model.make(Map.of());
        assertContains(
                notes(made),
                "the processes flow.",
                "rates of death: the terms with D",
                "0.2 1/h, with a feed of 7 g/L of S");
        assertNear(0.5 * Math.exp((0.3 - 0.1) * 4), after(4, "X", made, BATCH, START), 1e-7);
    }

    @Test
    void washoutIsFoundByItsRateWhereEachReactionHasItsOwnNumber() {
        OrganismImport model = network(
                GROWTH
                        + process("decay", "k * X * V", "X", "-1")
                        + process("outX", "0.2 [1/h] * X * V", "X", "-1")
                        + process("outS", "S.amount / 5 [h]", "S", "-1")
                        + process("in", "3 [g/h]", "S", "1"),
                "");
        assertEquals(
                Set.of("outX", "outS", "in"), Set.copyOf(model.propose(Map.of()).leftOut()));
    }

    @Test
    void decayAndMaintenanceAreNoWashoutEvenAtOneRate() {
        OrganismImport model = network(
                species("P", "g/L", "V")
                        + GROWTH
                        + process("decay", "k * X * V", "X", "-1")
                        + process("upkeep", "k * X * V", "S", "-1", "P", "1")
                        + process("breakdown", "k * P * V", "P", "-1"),
                "");
        assertEquals(List.of(), model.propose(Map.of()).leftOut());
        assertContains(
                notes(model.make(Map.of())), "breakdown go on without cells", "below zero: growth (S), upkeep (S)");
    }

    @Test
    void aFedBatchLosesItsVolumeItsFeedItsAerationAndItsEvents() {
        OrganismImport model = network(
                species("V", "L", "") + species("O2", "mg/L", "V") + "<parameter name='F' value='0.1 L/h'/>" + GROWTH
                        + process("filling", "F", "V", "1") + process("feeding", "F * 50 [g/L]", "S", "1")
                        + process("aeration", "100 [1/h] * (7 [mg/L] - O2) * V", "O2", "1")
                        + process("breathing", "k * X.amount", "O2", "-1"),
                "<concentration species='V' initial='1 L'/><event name='stopFeed' at='5 h'><change target='F' to='0'/></event>");
        ModelExchange.Import made = model.make(Map.of());
        assertContains(notes(made), "the processes feeding, aeration.", "size of V", "events stopFeed", "aerate: O2");
        // 90 g/L less twice the growth.
        assertNear(
                90 - (Math.exp(1.2) - 1),
                after(4, "S", made, BATCH, START + "<concentration species='O2' bulk='5 mg/L'/>"),
                1e-7);
        assertRefused(model, Map.of(Question.LEAVE_OUT, List.of()), "'feeding'", "size of 'V', which changes");
    }

    @Test
    void aConcentrationThatARuleGivesInAGrowingCompartmentIsInTheLiquid() {
        OrganismImport model = network(
                species("V", "L", "") + species("P_concentration", "g/L", "") + "<parameter name='F' value='0.1 L/h'/>"
                        + "<definition name='P' formula='P_concentration' unit='g/L' compartment='V'/>" + GROWTH
                        + process("filling", "F", "V", "1")
                        + process("P_rate", "k * X - F / V * P", "P_concentration", "1"),
                "<concentration species='V' initial='1 L'/>");
        assertEquals(List.of("S", "P_concentration"), model.propose(Map.of()).exchanged());
        assertRefused(model, Map.of(), "'P_rate'", "size of 'V', which changes", "leave out 'F'");
        ModelExchange.Import made = model.make(Map.of(Question.LEAVE_OUT, List.of("F")));
        assertNear(0.1 * 0.5 * (Math.exp(1.2) - 1) / 0.3, after(4, "P", made, BATCH, START), 1e-7);
    }

    @Test
    void aBoundarySpeciesIsAParameterUnlessItIsExchanged() {
        OrganismImport model = network(
                species("I", "g/L", "V") + process("growth", "mu * I / (I + 1 [g/L]) * X * V", "X", "1", "S", "-2"),
                "<concentration species='I' initialFormula='6 [g] / V'/>");
        assertNear(0.5 * Math.exp(0.3 * 0.75 * 4), after(4, "X", model.make(Map.of()), BATCH, START), 1e-7);
        ModelExchange.Import made = model.make(Map.of(Question.EXCHANGED, List.of("S", "I")));
        assertContains(notes(made), "No process changes the exchanged I");
        assertNear(
                0.5 * Math.exp(0.3 * 0.5 * 4),
                after(4, "X", made, BATCH, START + "<concentration species='I' initial='1 g/L'/>"),
                1e-7);
    }

    @Test
    void aStoreThatIsNotExchangedStartsInProportionToTheBiomass() {
        OrganismImport model = network(
                species("G", "mmol/L", "V") + GROWTH + process("storing", "k * X * V", "G", "2 [mmol/g]", "S", "-1"),
                "<concentration species='G' initial='0.04 mmol/L'/>");
        ModelExchange.Import made = model.make(Map.of(Question.EXCHANGED, List.of("S")));
        // 0.4 mmol/g of 0.5 g/L, and 2 mmol/g k times the integral of X.
        assertNear(0.2 + 0.2 * 0.5 * (Math.exp(1.2) - 1) / 0.3, after(4, "G", made, BATCH, START), 1e-7);
    }

    @Test
    void aConcentrationInTheCellsIsNotDilutedByAFlow() {
        OrganismImport model = network(
                "<parameter name='cell' value='3 fL'/>" + species("E", "mM", "cell") + species("waste", "mM", "cell")
                        + process("growth", "mu * E / 4 [mM] * X * V", "X", "1", "S", "-2")
                        + process("ageing", "k * E.amount", "E", "-1", "waste", "1"),
                "<concentration species='E' initial='4 mM'/>");
        ModelExchange.Import made = model.make(Map.of());
        assertContains(notes(made), "which no flow dilutes: E.", "variables waste.");
        String chemostat = "<reactor type='stirred-tank' mode='continuous' volume='5 L' dilutionRate='0.05 1/h'/>";
        assertNear(4 * Math.exp(-0.4), after(4, "E", made, chemostat, START), 1e-7);
        assertNear(0.5 * Math.exp(3 * (1 - Math.exp(-0.4)) - 0.2), after(4, "X", made, chemostat, START), 1e-7);
    }

    @Test
    void whatCannotStandAloneIsRefusedByName() {
        String gas = "<parameter name='gas' value='1 L'/>" + species("G", "g/L", "gas") + GROWTH;
        String start = "<concentration species='G' initial='1 g/L'/>";
        assertRefused(
                network(gas + process("transfer", "k * (G - S) * V", "G", "-1", "S", "1"), start),
                Map.of(),
                "'transfer' moves matter",
                "'G' in 'gas'");
        assertRefused(
                network(
                        gas + process("uptake", "k * G * V", "S", "1") + process("venting", "k * G * gas", "G", "-1"),
                        start),
                Map.of(),
                "'uptake' reads 'G' in 'gas', and goes on without 'X'");
        assertRefused(
                network(
                        species("cell", "L", "")
                                + species("E", "mM", "cell")
                                + process("swelling", "k * cell", "cell", "1")
                                + process("growth", "mu * E / 4 [mM] * X * V", "X", "1", "S", "-2")
                                + process("ageing", "k * E.amount", "E", "-1"),
                        "<concentration species='cell' initial='1 mL'/><concentration species='E' initial='1 mM'/>"),
                Map.of(),
                "'E' in 'cell'",
                "changes its size");
        assertRefused(network(GROWTH, ""), Map.of(Question.BIOMASS, List.of("Y")), "'Y'", "X");
        assertRefused(
                network(
                        species("A", "", "")
                                + process("growth", "mu * A * X * V", "X", "1", "S", "-2")
                                + process("a", "k", "A", "1"),
                        ""),
                Map.of(Question.EXCHANGED, List.of("S", "A")),
                "'A' has no unit");
    }

    @Test
    void reactionsWithoutCellsMustBeAskedFor() {
        OrganismImport model =
                network(species("P", "g/L", "V") + process("splitting", "k * S * V", "S", "-1", "P", "1"), "");
        assertRefused(model, Map.of(), "looks like a biomass");
        ModelExchange.Import made = model.make(Map.of(Question.BIOMASS, List.of()));
        assertFalse(made.file().text().contains("name=\"V\""));
        assertNear(
                90 * (1 - Math.exp(-0.4)),
                after(4, "P", made, BATCH, "<concentration species='S' initial='90 g/L'/>"),
                1e-7);
    }

    @Test
    void aShareThatIsCalledLikeDissolvedOxygenIsPointedOut() {
        OrganismImport model = network(
                species("DO", "%", "")
                        + process("growth", "mu * DO * X * V", "X", "1", "S", "-2")
                        + process("DO_rate", "k * (1 - DO)", "DO", "1"),
                "<concentration species='DO' initial='100 %'/>");
        assertContains(model.make(Map.of()).notes().getFirst(), "DO looks like dissolved oxygen", "DO=mg/L");
    }

    @Test
    void aParameterThatOnlyGivesAnInitialValueIsNotOfferedAsAFlow() {
        OrganismImport model = network(
                species("P", "g/L", "V") + "<parameter name='P0' value='1 g'/>"
                        + process("growth", "mu * X * V", "X", "1", "S", "-2", "P", "k / mu"),
                "<concentration species='P' initialFormula='P0 / V'/>");
        assertEquals(List.of("growth", "mu", "k"), model.options(Question.LEAVE_OUT, model.propose(Map.of())));
    }

    @Test
    void aRewrittenFormulaKeepsItsValue() {
        String factor =
                "(2 - (1 - 0.5) - -0.25) / (2 * 4) / (1 / 2) * (-2)^2 * 2^-1^2 * (2^3)^(1 / 3) * if(not (1 > 2 or 2 > 3) and pi >= 3, -(1 - 2), 9)";
        ModelExchange.Import made = network(process("growth", "V * mu * X * " + factor, "X", "1", "S", "-2"), "")
                .make(Map.of());
        assertNear(0.5 * Math.exp(0.3 * 1.75), after(1, "X", made, BATCH, START), 1e-7);
    }
}
