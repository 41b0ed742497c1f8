package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;
import static org.leaven.tests.sbml.SmallModel.assertSeries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.model.Design;
import org.leaven.model.io.ModelFile;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** Imported models against their closed forms. */
class ImportTest {
    @TempDir
    Path folder;

    private SmallModel model() {
        return new SmallModel(folder, "").compartment("c", 2);
    }

    @Test
    void aReactionMovesAmountsBetweenCompartments() {
        Outcome run = model().compartment("d", 0.5)
                .species("A", "initialAmount='6'")
                .species("B", "initialConcentration='0' compartment='d'")
                .parameter("k", 0.4)
                .reaction("r", "A -> B + B", "k * A")
                .run("5 s");
        double left = 6 * Math.exp(-0.2 * 5);
        assertSeries(run, "A.amount", left);
        assertSeries(run, "A", left / 2);
        assertSeries(run, "B", 2 * (6 - left) / 0.5);
        assertSeries(run, "r", 0.4 * left / 2);
        assertSeries(run, "k", 0.4);
    }

    @Test
    void aGrowingCompartmentDilutesWhatItHoldsUnlessARuleGivesTheConcentration() {
        Outcome run = model().rate("c", "1")
                .species("A", "initialConcentration='3'")
                .species("B", "initialConcentration='3'")
                .rate("B", "0.5")
                .species("C", "initialAmount='3' hasOnlySubstanceUnits='true'")
                .rate("C", "0.5")
                .output("slope", "rateOf(A)")
                .run("4 s");
        assertSeries(run, "A", 1);
        assertSeries(run, "B.amount", 5 * 6);
        assertSeries(run, "C", 5.0 / 6);
        assertSeries(run, "slope", -6.0 / 36);
    }

    @Test
    void aSizeMayFollowFromTheAmountInIt() {
        Outcome run = model().assign("c", "1 + A")
                .species("A", "initialAmount='1' hasOnlySubstanceUnits='true'")
                .reaction("r", "-> A", "2")
                .run("3 s");
        assertSeries(run, "A", 7.0 / 8);
        assertSeries(run, "A.amount", 7);
    }

    @Test
    void nothingFadesAndNothingIsKeptFromGoingNegative() {
        assertSeries(
                model().species("A", "initialAmount='1'")
                        .reaction("r", "A ->", "1")
                        .run("0.5, 4 s"),
                "A.amount",
                0.5,
                -3);
    }

    @Test
    void aPopulationRegrowsOnTimeFromATrace() {
        Outcome run = model().species("X", "initialConcentration='1'")
                .reaction("r", "-> X", "c * X * piecewise(-1, time < 50, 1)")
                .run("50, 100 s");
        assertSeries(run, "X", Math.exp(-50), 1);
    }

    @Test
    void aFractionalPowerOutlastsItsSpecies() {
        Outcome run = model().species("A", "initialConcentration='1'")
                .species("P", "initialConcentration='0'")
                .parameter("n", 2.5)
                .reaction("decay", "A ->", "c * 1000 * A")
                .reaction("made", "-> P", "c * A^n")
                .run("100 s");
        assertSeries(run, "P", 1 / 2500.0);
    }

    /** Robertson's problem, with the values at 40 s that SciPy's Radau gives at a tolerance of 1e-11. */
    @Test
    void aStiffNetworkKeepsItsSmallSpecies() {
        Outcome run = model().species("A", "initialConcentration='1'")
                .species("B", "initialConcentration='0'")
                .species("C", "initialConcentration='0'")
                .reaction("r1", "A -> B", "c * 0.04 * A")
                .reaction("r2", "B + B -> B + C", "c * 3e7 * B^2")
                .reaction("r3", "B + C -> A + C", "c * 1e4 * B * C")
                .run("40 s");
        assertSeries(run, "A", 0.7158271);
        assertSeries(run, "B", 9.185535e-6);
    }

    @Test
    void anInitialAssignmentIsReadOnceAndFollowsAnOverride() {
        SmallModel model = model().parameter("a", 2)
                .parameter("x", 0)
                .parameter("first", 0)
                .output("twice", "2 * x + time")
                .initially("x", "3 * a")
                .initially("first", "twice")
                .rate("x", "1");
        assertSeries(model.run("5 s"), "first", 12);
        assertSeries(model.run("5 s", "--set", "a=1"), "twice", 21);
    }

    @Test
    void functionsAreWrittenOutAndLocalParametersHideOthers() {
        Outcome run = model().add(
                        "FunctionDefinitions",
                        "<functionDefinition id='f'>" + SmallModel.math("lambda(k, y, k - y)")
                                + "</functionDefinition>")
                .parameter("k", 100)
                .species("A", "initialAmount='0'")
                .add(
                        "Reactions",
                        "<reaction id='r' reversible='false'><listOfProducts><speciesReference id='n' species='A' stoichiometry='3' constant='true'/></listOfProducts><kineticLaw>"
                                + SmallModel.math("2 * f(7, k - 1)")
                                + "<listOfLocalParameters><localParameter id='k' value='4'/></listOfLocalParameters></kineticLaw></reaction>")
                .run("1 s");
        assertSeries(run, "A.amount", 3 * 8);
        assertSeries(run, "n", 3);
        assertSeries(run, "r_k", 4);
    }

    @Test
    void theFunctionsOfMathMlHaveTheirValues() {
        Map<String, Double> expected = new LinkedHashMap<>();
        expected.put("sec(x) + csc(x) + cot(x)", (1 + Math.cos(0.5)) / Math.sin(0.5) + 1 / Math.cos(0.5));
        expected.put("arcsinh(sinh(-40 * x)) + arccosh(cosh(x)) + arctanh(tanh(x))", -19.0);
        expected.put("arcsec(1 / x) + arccsc(1 / x) + arccot(2 * x)", 0.75 * Math.PI);
        expected.put("quotient(-7 * x, 1) + 10 * rem(-7 * x, 1)", -8.0);
        expected.put("factorial(ceil(7 * x)) + floor(-x)", 23.0);
        expected.put("root(3, -16 * x) + log(2, 16 * x)", 1.0);
        expected.put("xor(x > 0, x > 0.1, x > 0.2) + 2 * implies(x > 1, x > 2) + 4 * (x == 0.5) + 8 * (x != 0.5)", 7.0);
        expected.put("max(1, 8 * x, 3) - min(x, 2, 3) * -(1 - x)", 4.25);
        SmallModel model = model().parameter("x", 0.5);
        List<String> formulas = List.copyOf(expected.keySet());
        formulas.forEach(formula -> model.output("y" + formulas.indexOf(formula), formula));
        Outcome run = model.run("1 s");
        formulas.forEach(formula -> assertSeries(run, "y" + formulas.indexOf(formula), expected.get(formula)));
    }

    @Test
    void shortPulsesOfAFloorAreAllFound() {
        Outcome run = model().parameter("x", 0)
                .output("on", "piecewise(1, time - 24 * floor(time / 24) < 0.001, 0)")
                .rate("x", "on")
                .run("24, 2399 s");
        assertSeries(run, "on", 1, 0);
        assertSeries(run, "x", 0.001, 0.1);
    }

    @Test
    void theStepsOfAFloorOfAStateAreLocated() {
        assertSeries(
                model().parameter("x", 1).rate("x", "floor(x)").run("2 s", "--set", "tolerance=1e-10"),
                "x",
                4 + 4 * (2 - 11.0 / 6));
    }

    @Test
    void aLongSumIsSplitIntoDefinitions() {
        SmallModel model = model();
        IntStream.rangeClosed(1, 600).forEach(i -> model.parameter("a_rather_long_name" + i, i));
        model.output(
                "sum",
                IntStream.rangeClosed(1, 600)
                        .mapToObj(i -> "<ci>a_rather_long_name" + i + "</ci>")
                        .collect(Collectors.joining("", "<apply><plus/>", "</apply>")));
        assertSeries(model.run("1 s"), "sum", 600 * 601 / 2);
    }

    @Test
    void aSumThatIsNestedFromTheLeftIsNotTooDeep() {
        assertSeries(
                model().output("sum", "<apply><plus/>".repeat(400) + "<ci>c</ci>" + "<ci>c</ci></apply>".repeat(400))
                        .run("1 s"),
                "sum",
                802);
    }

    @Test
    void reservedAndAlikeIdsKeepTheirSeries() {
        Outcome run = model().parameter("tolerance", 3)
                .output("temperature", "tolerance + 1")
                .species("s", "initialAmount='4'")
                .species("S", "initialAmount='8'")
                .reaction("r", "S -> s", "1")
                .run("1 s", "--set", "tolerance=1e-8");
        assertSeries(run, "temperature", 4);
        assertSeries(run, "s", 2.5);
        assertSeries(run, "S.amount", 7);
        assertContains(run.out(), "tolerance_ for tolerance");
    }

    @Test
    void anImportedDesignIsSweptAndFitted() throws IOException {
        Path design = folder.resolve("decay.leaven");
        leaven(
                        "import",
                        model().species("A", "initialAmount='6'")
                                .parameter("k", 0.1)
                                .reaction("r", "A ->", "c * k * A")
                                .file(),
                        design,
                        "--json")
                .json();
        double[] finals = leaven(
                        "sweep", design, "--vary", "c=1,3", "--set", "duration=10 s", "--metric", "final.A", "--json")
                .swept("final.A");
        assertNear(6 / Math.E, finals[0], 1e-5);
        assertNear(2 / Math.E, finals[1], 1e-5);
        Path table = Files.writeString(
                folder.resolve("a.csv"),
                IntStream.rangeClosed(1, 8)
                        .mapToObj(t -> t + "," + 3 * Math.exp(-0.3 * t) + "\n")
                        .collect(Collectors.joining("", "time (s),A\n", "")));
        assertNear(0.3, leaven("fit", design, table, "--free", "k", "--json").number("parameters", "k"), 1e-4);
    }

    @Test
    void aBoundarySpeciesLeavesASteadyStateStable() {
        Outcome steady = leaven(
                "steady",
                model().species("F", "initialConcentration='6' boundaryCondition='true'")
                        .species("A", "initialAmount='0'")
                        .reaction("in", "F -> A", "F")
                        .reaction("out", "A ->", "3 * A")
                        .file(),
                "--json");
        assertNear(2, steady.number("metrics", "final.A"), 1e-6);
        assertEquals("stable", steady.at("stability").getAsString());
    }

    /** The values are those of SciPy's LSODA at a tolerance of 1e-10, on the model as libSBML reads it. */
    @ParameterizedTest
    @CsvSource({
        "BIOMD0000000051_Chassagnole2002, 40 s, cfdp, 1.605036",
        "BIOMD0000000063_Galazzo1990, 2 min, ATP, 1.127725",
        "BIOMD0000000244_Kotte2010, 100000 s, BM, 1.566594",
        "BIOMD0000000245_Lei2001, 100 h, x, 7.435689",
        "BIOMD0000000296_Balagadde2008, 300 h, A2, 10.47546",
        "BIOMD0000000845_Gulbudak2019, 400 h, I, 1774.45",
        "BIOMD0000000884_Cortes2019, 50 s, V, 1486313"
    })
    void publishedModelsRun(String name, String time, String species, double expected) {
        Path file = Designs.publicData("biomodels/" + name + ".xml");
        assertSeries(leaven("run", file, "--json", "--set", "duration=" + time, "--at", time), species, expected);
    }

    @Test
    void whatIsNotSupportedIsRefusedByName() {
        model().parameter("x", 1)
                .add("Rules", "<algebraicRule>" + SmallModel.math("x - 1") + "</algebraicRule>")
                .output("y", "delay(x, 1)")
                .run("1 s")
                .assertRefused("model.xml:10", "algebraic rule", "delay function");
    }

    @Test
    void aCircleOfRulesIsRefusedWithItsMembers() {
        model().output("a", "b + 1")
                .output("b", "r")
                .reaction("r", "->", "a")
                .run("1 s")
                .assertRefused("a reads b reads r reads a");
    }

    @Test
    void functionsThatDoubleAtEachLevelAreRefused() {
        SmallModel model = model().output("y", "f40(time)");
        IntStream.rangeClosed(0, 40)
                .forEach(i -> model.add(
                        "FunctionDefinitions",
                        "<functionDefinition id='f" + i + "'>"
                                + SmallModel.math(
                                        i == 0 ? "lambda(x, x)" : "lambda(x, f%d(x) + f%<d(x + 1))".formatted(i - 1))
                                + "</functionDefinition>"));
        model.run("1 s").assertRefused("'y'", "written out");
    }

    @Test
    void aValueThatIsMissingIsNeverTakenForZero() {
        model().add("Parameters", "<parameter id='k' constant='true'/>")
                .output("y", "2 * k")
                .run("1 s")
                .assertRefused("'k', which has no value");
    }

    @Test
    void notesAndNamesStayText() throws IOException {
        Path design = folder.resolve("text.leaven");
        leaven(
                        "import",
                        model().add(
                                        "Parameters",
                                        "<parameter id='k' name='&lt;b&gt;&quot;k&quot; &amp; more' value='1' constant='true'><notes><p xmlns='http://www.w3.org/1999/xhtml'>"
                                                + "<script>run()</script>CO<sub>2</sub> &lt; 10<sup>-3</sup></p></notes></parameter>")
                                .file(),
                        design,
                        "--json")
                .json();
        org.leaven.model.Parameter k = ((Design)
                        ModelFile.read(design, Designs.ENGINE.catalog()).root())
                .getOrganisms()
                .getFirst()
                .getParameters()
                .getLast();
        assertEquals("<b>\"k\" & more", k.getLabel());
        assertEquals("CO2 < 10^-3", k.getNote());
    }
}
