package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.HOUR;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.engine.exchange.ModelExchange;
import org.leaven.engine.organism.OrganismImport;
import org.leaven.model.check.ProblemException;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/**
 * Organisms from SBML in reactors. In the example's model the active share follows a' = k (0.8 - a) from 0.2, and the cells grow
 * at 0.5 a S / (Ks + S) per hour and decay at 0.02.
 */
class ImportedOrganismTest {
    private static final Path MODEL = Designs.PROJECT.resolve("examples/sbml/acid-chemostat.xml");
    private static final String ACID = organism(MODEL);
    private static final String BATCH = "<reactor type='stirred-tank' mode='batch' volume='5 L'/>";
    private static final String PLENTY = "<concentration species='glucose' bulk='19.8 g/L'/>";

    @TempDir
    Path folder = Path.of("");

    private static String organism(Path model) {
        return asPart(OrganismImport.read(ENGINE, model, "", Map.of())
                .make(Map.of())
                .file()
                .text());
    }

    /** The text of an organism's file as it would stand in a design. */
    static String asPart(String file) {
        return file.replaceFirst("<\\?xml.*", "").replaceFirst(" format=\"\\d\"", "");
    }

    private static String chemostat(double rate) {
        return "<reactor type='stirred-tank' mode='continuous' volume='7 L' dilutionRate='" + rate + " 1/h'/>";
    }

    private static Snapshot design(String parts, double hours, String operation) {
        return Designs.design(parts + "<operation duration='" + hours + " h'>" + operation + "</operation>")
                .withAllSeries();
    }

    private static double last(Snapshot design, String series) {
        return Designs.sample(design, series, design.settings().get("duration").si())[0];
    }

    private static double active(double hours) {
        return 0.8 - 0.6 * Math.exp(-0.25 * hours);
    }

    /** X / X0 where S / (Ks + S) is 0.99. */
    private static double growth(double hours) {
        return Math.exp(0.495 * (0.8 * hours - 2.4 * (1 - Math.exp(-0.25 * hours))) - 0.02 * hours);
    }

    @Test
    void theCommandsMakeAChemostatWithTheSteadyStateOfTheClosedForm() {
        Path organism = folder.resolve("acid.leaven");
        Path design = folder.resolve("tank.leaven");
        Outcome proposal = leaven("import", MODEL, "--propose", "--json");
        assertEquals("[\"D\"]", proposal.at("choices", "leaveOut").toString());
        assertContains(leaven("import", MODEL, "--propose").out(), "--exchanged", "glucose,acid");
        assertContains(leaven("import", MODEL, organism, "--organism").err(), "inflow, glucose_out, acid_out, X_out");
        assertEquals(
                0,
                leaven("new", "monod-chemostat", design, "--organism", organism).status());
        Outcome run = leaven(
                "run",
                design,
                "--set",
                "dilutionRate=0.18 1/h",
                "--set",
                "feedGlucose=10 g/L",
                "--set",
                "duration=400 h",
                "--json");
        double glucose = 0.2 * 0.2 / (0.4 - 0.2);
        assertNear(glucose, run.number("metrics", "final.glucose"), 1e-5);
        assertNear(0.18 * (10 - glucose) / (2 * 0.2 + 0.03), run.number("metrics", "final.X"), 1e-5);

        assertContains(leaven("run", design).out(), "Productivity of acid");

        leaven("import", MODEL, folder.resolve("a.leaven"), "--biomass", "X")
                .assertRefused("--biomass", "Add --organism");
        leaven("import", MODEL, "--organism").assertRefused("file to make");
        leaven("import", MODEL, folder.resolve("a.leaven"), "--unit", "time=fortnight")
                .assertRefused("unit of time", "fortnight");
    }

    @Test
    void missingUnitsAreProposedForAnOrganismAndCanBeGivenForADesignToo() throws IOException {
        Path bare = Files.writeString(
                folder.resolve("bare.xml"), Files.readString(MODEL).replaceAll(" (\\w+U|u)nits=\"\\w+\"", ""));
        Outcome made = leaven("import", bare, folder.resolve("a.leaven"), "--organism", "--unit", "time=h");
        assertContains(made.err(), "no unit of substance, so g is assumed", "no unit of volume, so L is assumed");
        Snapshot design = design(
                BATCH + asPart(Files.readString(folder.resolve("a.leaven"))),
                6,
                PLENTY + "<concentration species='X' initial='1 g/L'/>");
        assertNear(growth(6), last(design, "X"), 1e-5);

        assertEquals(
                0,
                leaven("import", bare, folder.resolve("b.leaven"), "--unit", "time=min", "--unit", "X=mg/L")
                        .status());
        assertContains(Files.readString(folder.resolve("b.leaven")), "100 min", "0.1 mg/L");
    }

    @Test
    void theBiomassAloneNeedsAnInitialValueHoweverSmall() {
        for (double start : new double[] {0.3, 1e-12}) {
            Snapshot design =
                    design(BATCH + ACID, 6, PLENTY + "<concentration species='X' initial='" + start + " g/L'/>");
            assertNear(start * growth(6), last(design, "X"), 1e-5);
            assertNear(active(6), last(design, "active"), 1e-5);
        }
        assertEquals(0, last(design(BATCH + ACID, 6, PLENTY), "X"));
    }

    @Test
    void cellsThatAreFedAreThoseOfTheModelsStart() {
        // Without glucose X = D Xf / (D + kd), and the fresh cells hold the share at (0.8 k + 0.2 (D + kd)) / (k + D +
        // kd).
        Snapshot design = design(chemostat(0.23) + ACID, 100, "<concentration species='X' feed='1 g/L'/>");
        assertNear(0.92, last(design, "X"), 1e-5);
        assertNear(0.5, last(design, "active"), 1e-5);
    }

    @Test
    void neitherAnEventNorAFilterChangesWhatTheCellsAreMadeOf() {
        String start = PLENTY + "<concentration species='X' initial='0.1 g/L'/>";
        Snapshot killed =
                design(BATCH + ACID, 6, start + "<event name='kill' at='3 h'><change target='X' to='X / 10'/></event>");
        assertNear(0.01 * growth(6), last(killed, "X"), 1e-5);
        Snapshot filtered = design(
                BATCH + ACID,
                6,
                start
                        + "<feed name='medium' rate='1 L/h'/><withdrawal name='harvest' rate='1 L/h'><retained species='X' retention='0.5'/></withdrawal>");
        assertNear(0.1 * growth(6) * Math.exp(-0.6), last(filtered, "X"), 1e-5);
        assertContains(
                String.valueOf(assertThrows(
                                ProblemException.class,
                                () -> ENGINE.run(design(BATCH + ACID, 1, "<concentration species='X' bulk='1 g/L'/>")))
                        .getMessage()),
                "'X' carries other species");
    }

    @Test
    void theShareStaysWithTheCellsInBeadsInAColumnAndInABiofilm() {
        String start =
                "<concentration species='glucose' initial='19.8 g/L' feed='19.8 g/L'/><concentration species='X' initial='1e-6 g/L'/>";
        String fine = "<solver tolerance='1e-6'/>";
        Snapshot beads = design(parts("yeast-beads") + ACID + fine, 6, start);
        assertNear(growth(6), last(beads, "meanBiomass") / Designs.sample(beads, "meanBiomass", 0)[0], 1e-4);
        Snapshot column = design(parts("invertase-column") + ACID + fine, 6, start);
        assertNear(1e-6 * growth(6), last(column, "X"), 1e-4);
        Snapshot biofilm = design(parts("yeast-carrier") + ACID + fine, 6, PLENTY);
        biofilm = Designs.with(biofilm, "initialLoad=1e-9", "inductionLoad=0", "kdet=0 1/h", "Xdep=0");
        assertNear(1e-9 * growth(6), last(biofilm, "load"), 1e-4);
    }

    /** The reactor and the support of an example. */
    private static String parts(String example) {
        return Designs.text(example).replaceAll("(?s)<organism .*?</organism>|<operation.*|^.*?(?=<reactor )", "");
    }

    @Test
    void leisYeastInAChemostatAgreesWithItsWholeModel() {
        Path model = Designs.publicData("biomodels/BIOMD0000000245_Lei2001.xml");
        String yeast = organism(model);
        Snapshot whole =
                Snapshot.of(ModelExchange.read(ENGINE, model, "").file()).withAllSeries();
        double[] times = {10 * HOUR, 30 * HOUR, 60 * HOUR, 200 * HOUR};
        for (double rate : new double[] {0.1, 0.4}) {
            Snapshot tank = design(
                    chemostat(rate) + yeast,
                    200,
                    "<concentration species='s_glu' initial='15 g/L' feed='15 g/L'/><concentration species='x' initial='0.002 g/L'/>");
            Result found = ENGINE.sample(Designs.with(tank, "tolerance=1e-8"), times, Progress.NONE);
            Result expected = ENGINE.sample(
                    Designs.with(whole, "D=" + rate + " 1/h", "duration=200 h", "tolerance=1e-8"),
                    times,
                    Progress.NONE);
            for (String id : List.of("x", "s_glu", "s_EtOH", "s_pyr", "s_acetate", "X_a", "X_AcDH", "qO2")) {
                for (int i = 0; i < times.length; i++) {
                    double value = expected.findSeries(id).orElseThrow().values()[i];
                    // Neither run resolves the trace that is left of a product that has gone.
                    assertEquals(
                            value, found.findSeries(id).orElseThrow().values()[i], 1e-5 * Math.abs(value) + 1e-10, id);
                }
            }
        }
    }

    @Test
    void leisYeastGrowsInAFedBatchAnAirliftAndBeads() {
        Path organism = folder.resolve("yeast.leaven");
        assertEquals(
                0,
                leaven("import", Designs.publicData("biomodels/BIOMD0000000245_Lei2001.xml"), organism, "--organism")
                        .status());
        for (String example : List.of("monod-fed-batch", "whey-airlift", "yeast-beads")) {
            Path design = folder.resolve(example + ".leaven");
            assertEquals(
                    0, leaven("new", example, design, "--organism", organism).status());
            Outcome run = leaven("run", design, "--set", "duration=12 h", "--json");
            assertTrue(
                    run.number("metrics", example.endsWith("beads") ? "final.meanBiomass" : "final.x") > 0.01, example);
            assertFalse(run.err().contains("run out"), run.err());
        }
    }

    private Path levelTwo(String units, String ofOxygen) throws IOException {
        return Files.writeString(folder.resolve("two.xml"), """
                <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model id="m">%s
                <listOfCompartments><compartment id="c" size="1"/></listOfCompartments>
                <listOfSpecies><species id="X" compartment="c" initialConcentration="0.1"/>
                <species id="O2" compartment="c" initialConcentration="0.2" %s/></listOfSpecies>
                <listOfReactions><reaction id="g"><listOfReactants><speciesReference species="O2"/></listOfReactants>
                <listOfProducts><speciesReference species="X"/></listOfProducts>
                <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>X</ci></math></kineticLaw>
                </reaction></listOfReactions></model></sbml>
                """.formatted(units, ofOxygen));
    }

    @Test
    void theDefaultUnitsOfLevelTwoAreQuestions() throws IOException {
        Path bare = levelTwo("", "");
        assertEquals(
                Map.of("time", "s", "substance", "mol", "volume", "L"), ModelExchange.missingUnits(ENGINE, bare, ""));
        assertContains(
                leaven("import", bare, folder.resolve("a.leaven"), "--organism").err(),
                "so s is assumed",
                "so mol is assumed");
        Path stated = levelTwo(
                "<listOfUnitDefinitions><unitDefinition id='time'><listOfUnits><unit kind='second' multiplier='60'/>"
                        + "</listOfUnits></unitDefinition></listOfUnitDefinitions>",
                "substanceUnits='gram'");
        assertEquals(Map.of("volume", "L"), ModelExchange.missingUnits(ENGINE, stated, ""));
    }

    @Test
    void aNewDesignSaysThatItHoldsTheOxygen() throws IOException {
        Path organism = folder.resolve("a.leaven");
        leaven("import", levelTwo("", ""), organism, "--organism", "--unit", "substance=mmol");
        assertContains(
                leaven("new", "stirred-tank", folder.resolve("t.leaven"), "--organism", organism)
                        .err(),
                "holds O2 at 0.2 mmol/L",
                "bulkO2");
    }

    @Test
    void anEmptyFileIsCalledEmpty() throws IOException {
        leaven("import", Files.createFile(folder.resolve("none.xml")), folder.resolve("a.leaven"))
                .assertRefused("The file is empty");
    }
}
