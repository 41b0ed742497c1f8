package org.leaven.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.data.Proposal;
import org.leaven.engine.Composition;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Design;
import org.leaven.model.Support;
import org.leaven.model.check.Place;
import org.leaven.model.io.Edits;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Settings;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.InputDigest;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** Studies of two tanks of 1 L with first-order decay and a recycle, whose states have closed forms. */
class PlantStudyTest {
    private static final String TANKS = """
            <design format='2' name='Tanks'>
              <influent name='influent'><ingredient species='s' concentration='1 g/L'/></influent>
              <unit name='a'><reactor type='stirred-tank' mode='continuous' volume='1 L'/></unit>
              <unit name='b'><reactor type='stirred-tank' mode='continuous' volume='1 L'/>
                <concentration species='p' initial='0 g/L'/></unit>
              <effluent name='out'/>
              <stream name='flow' from='influent' to='a' flow='1 L/h'/><stream from='a' to='b'/>
              <stream name='recycle' from='b' to='a' flow='0 L/h'/><stream from='b' to='out'/>
              <organism name='o'><species name='s' unit='g/L' molarMass='100 g/mol'/><species name='p' unit='g/L' role='product'/>
                <parameter name='k' value='1 1/h' min='0 1/h'/>
                <process name='decay' rate='k * s'><coefficient species='s' value='-1'/><coefficient species='p' value='1'/></process>
              </organism>
              <operation duration='40 h'><statistic name='late' formula='out.s' kind='mean' from='30 h'/></operation>
            </design>""";

    @TempDir
    private Path folder = Path.of("");

    /** The steady effluent in g/L, for rate constants in 1/h and a recycle in L/h. */
    private static double steady(double first, double second, double recycle) {
        double through = 1 + recycle;
        return 1 / ((through + first) * (through + second) / through - recycle);
    }

    private Path tanks(String... oldAndNew) throws IOException {
        String text = TANKS;
        for (int i = 0; i < oldAndNew.length; i += 2) {
            assertContains(text, oldAndNew[i]);
            text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
        }
        return Files.writeString(folder.resolve("tanks.leaven"), text);
    }

    @Test
    void aSweepVariesAStreamAndAnOverrideThatHasNoValueYet() throws IOException {
        double[] found = leaven(
                        "sweep", tanks(), "--vary", "recycle=0 L/h, 3 L/h", "--vary", "b.k=1 1/h, 4 1/h", "--json")
                .swept("late");
        double[] expected = {steady(1, 1, 0), steady(1, 4, 0), steady(1, 1, 3), steady(1, 4, 3)};
        IntStream.range(0, 4).forEach(i -> assertNear(expected[i], found[i], 1e-5));
    }

    @Test
    void aSweepOfASharedNumberNamesTheUnitsThatKeepTheirOwn() throws IOException {
        Outcome outcome = leaven("sweep", tanks(), "--steady", "--set", "b.k=4 1/h", "--vary", "k=2 1/h, 3 1/h");
        assertContains(outcome.out(), "final.out.s", "0.066667", "not varied in the units that have their own: b");
        assertContains(outcome.out(), "late (g/L)");
    }

    @Test
    void twoChemostatsInSeriesHaveTheirSteadyState() throws IOException {
        Path design = tanks(
                "rate='k * s'",
                "rate='k * s / (1 [g/L] + s) * p'",
                "value='1 1/h'",
                "value='4 1/h'",
                "<statistic",
                "<concentration species='p' initial='0.5 g/L'/><statistic");
        Outcome outcome = leaven("steady", design, "--json");
        // The first has mu = D. In the second, (1/3 - s) (1 + s) = 4 s (1 - s).
        assertNear(1.0 / 3, outcome.number("metrics", "final.a.s"), 1e-6);
        assertNear((14 - Math.sqrt(160)) / 18, outcome.number("metrics", "final.out.s"), 1e-6);
        assertEquals("stable", outcome.at("stability").getAsString());
    }

    @Test
    void theSmallestPairThatMeetsALimitOnAStatisticIsEqual() throws IOException {
        Outcome outcome = leaven(
                "optimize",
                tanks(),
                "--vary",
                "a.volume=0.5 L..4 L",
                "--vary",
                "b.volume=0.5 L..4 L",
                "--minimize",
                "totalVolume",
                "--require",
                "late <= 0.111111 g/L",
                "--json");
        assertNear(2, outcome.number("parameters", "a.volume"), 2e-2);
        assertNear(4e-3, outcome.number("metrics", "totalVolume"), 1e-3);
    }

    @Test
    void aLimitOnAConcentrationMayBeInMoles() throws IOException {
        Outcome outcome = leaven(
                "optimize",
                tanks(),
                "--steady",
                "--vary",
                "b.k=0.5 1/h..9 1/h",
                "--maximize",
                "final.out.s",
                "--require",
                "final.out.s <= 1 mM",
                "--json");
        assertNear(4, outcome.number("parameters", "b.k"), 1e-3);
    }

    @Test
    void stepsOfAnOverrideMinimizeAStatisticAndBecomeASchedule() throws IOException {
        Path design = tanks();
        Outcome outcome =
                leaven("optimize", design, "--steps", "b.k=1 1/h..4 1/h:2", "--minimize", "late", "--apply", "--json");
        assertNear(steady(1, 4, 0), outcome.number("metrics", "late"), 1e-4);
        assertNear(steady(1, 4, 0), ENGINE.run(ENGINE.load(design)).metric("late"), 1e-4);
    }

    @Test
    void anOverrideHasTheElasticityOfItsUnitAlone() throws IOException {
        Outcome outcome = leaven(
                "sensitivity", tanks(), "--steady", "--vary", "b.k", "--vary", "k", "--vary", "influent.s", "--json");
        assertNear(-0.5, outcome.number("elasticities", "final.out.s", "b.k"), 1e-3);
        assertNear(-1, outcome.number("elasticities", "final.out.s", "k"), 1e-3);
        assertNear(1, outcome.number("elasticities", "final.out.s", "influent.s"), 1e-3);
    }

    @Test
    void anUncertainOverrideGivesTheMeanOfItsClosedForm() throws IOException {
        Outcome outcome = leaven(
                "uncertainty",
                tanks(),
                "--vary",
                "b.k=uniform(1 1/h, 3 1/h)",
                "--samples",
                128,
                "--metric",
                "late",
                "--json");
        assertNear(Math.log(2) / 4, outcome.number("metrics", "late", "mean"), 1e-2);
    }

    @Test
    void scaleUpScalesOneUnit() throws IOException {
        leaven("scale-up", tanks(), "--volume", "1 m3").assertRefused("oxygen transfer is predicted");
        Path plant = Files.writeString(
                folder.resolve("stirred.leaven"),
                Designs.text("putida-stirred")
                        .replaceFirst("(?s)<reactor.*?(/>|</reactor>)(?=\\s*<organism)", "<unit name='u'>$0</unit>")
                        .replaceFirst("(?s)</operation>.*", "</operation></design>"));
        Outcome scaled = leaven("scale-up", plant, "--volume", "2 m3", "--json");
        assertNear(400 / Math.cbrt(100), scaled.number("cases", "tipSpeed", "stirrerSpeed"), 1e-8);
        leaven("scale-up", plant, "--volume", "2 m3", "--unit", "v").assertRefused("Use one of: u.");
    }

    /** The effluent from empty tanks, with k = 1/h in the first and 3/h in the second. */
    private Path course() throws IOException {
        return Files.writeString(
                folder.resolve("course.csv"),
                IntStream.rangeClosed(1, 8)
                        .mapToDouble(i -> i / 4.0)
                        .mapToObj(t -> t + "," + (1 - 2 * Math.exp(-2 * t) + Math.exp(-4 * t)) / 8)
                        .collect(Collectors.joining("\n", "time (h),out.s (g/L)\n", "\n")));
    }

    @Test
    void aFitStartsAnOverrideFromTheSharedValueAndWritesIt() throws IOException {
        course();
        Path design = tanks("</design>", "<experiment name='one'><data file='course.csv'/></experiment></design>");
        Outcome outcome = leaven("fit", design, "--free", "b.k", "--apply", "--json");
        assertNear(3, outcome.number("parameters", "b.k"), 1e-5);
        assertFalse(outcome.at("warnings").toString().contains("window"), outcome.out());
        assertContains(Files.readString(design), "<override parameter=\"k\" value=\"3 1/h\"/>");
        assertNear(steady(1, 3, 0), ENGINE.run(ENGINE.load(design)).metric("late"), 1e-5);
    }

    @Test
    void steadyStatesAtSeveralRecyclesGiveBothConstants() throws IOException {
        Path data = Files.writeString(
                folder.resolve("states.csv"),
                IntStream.of(0, 1, 4)
                        .mapToObj(r -> r + "," + steady(2, 5, r) * (6 + r) / (1 + r) + "," + steady(2, 5, r))
                        .collect(Collectors.joining("\n", "recycle (L/h),a.s (g/L),out.s (g/L)\n", "\n")));
        Outcome outcome =
                leaven("fit", tanks(), data, "--steady", "--free", "a.k,b.k", "--out", folder.resolve("out"), "--json");
        assertNear(2, outcome.number("parameters", "a.k"), 1e-5);
        assertNear(5, outcome.number("parameters", "b.k"), 1e-5);
    }

    @Test
    void aFitFromASavedSteadyStateSaysThatApplyingItMovesTheStart() throws IOException {
        Outcome outcome = leaven(
                "fit",
                tanks("<operation", "<operation start='saved-steady'"),
                course(),
                "--free",
                "b.k",
                "--starts",
                1,
                "--json");
        assertContains(outcome.at("warnings").toString(), "Applying the values moves that start");
    }

    @Test
    void everyKindOfValueOfAPlantCanBeApplied() throws IOException {
        ModelFile file = ModelFile.read(tanks(), ENGINE.catalog());
        Map<String, String> values = Map.of(
                "a.volume",
                "2 L",
                "recycle",
                "3 L/h",
                "influent.s",
                "4 g/L",
                "influent.p",
                "5 g/L",
                "a.k",
                "6 1/h",
                "a.initialS",
                "7 g/L",
                "a.bulkS",
                "8 g/L",
                "b.bulkP",
                "9 g/L",
                "b.temperature",
                "20 degC",
                "late.from",
                "10 h");
        Proposal.apply(
                values.entrySet().stream()
                        .map(one -> new Proposal(one.getKey(), Quantity.parse(one.getValue()), ""))
                        .toList(),
                file.root(),
                Snapshot.of(file),
                Edits.DIRECT);
        Settings applied = Designs.parse(file.text()).settings();
        values.forEach((id, text) -> assertEquals(text, applied.get(id).text(), id));
        assertEquals("1 1/h", applied.get("k").text());
        assertEquals("fitted", applied.get("a.volume").origin().kind());
    }

    @Test
    void aJournalHoldsForAMovedUnitButNotForAnotherStream() throws IOException {
        Function<Path, Outcome> sweep = design ->
                leaven("sweep", design, "--vary", "k=1 1/h, 2 1/h", "--journal", folder.resolve("journal"), "--json");
        sweep.apply(tanks()).json();
        assertNear(
                steady(2, 2, 0),
                sweep.apply(tanks("name='a'", "name='a' x='5' y='9'")).swept("late")[1],
                1e-5);
        sweep.apply(tanks(
                        "from='b' to='out'",
                        "from='a' to='out'",
                        "<stream from='a' to='b'/>",
                        "<stream from='a' to='b' flow='0 L/h'/>"))
                .assertRefused("not a journal of this study");
    }

    private String digest(String... oldAndNew) throws IOException {
        return new InputDigest(ENGINE.catalog())
                .ofRun(
                        (Design) ModelFile.read(tanks(oldAndNew), ENGINE.catalog())
                                .root(),
                        folder);
    }

    @Test
    void aResultHoldsUntilAUnitOrAStreamChanges() throws IOException {
        assertEquals(digest(), digest("name='a'", "name='a' x='5' y='9'"));
        assertNotEquals(digest(), digest("volume='1 L'", "volume='2 L'"));
        assertNotEquals(digest(), digest("flow='0 L/h'", "flow='1 L/h'"));
    }

    @Test
    void aSweepOfOrganismsKeepsTheInfluent() throws IOException {
        Path organism = Files.writeString(
                folder.resolve("fast.leaven"),
                TANKS.replaceFirst("(?s).*(<organism.*</organism>).*", "$1")
                        .replace("<organism", "<organism format='1'")
                        .replace("value='1 1/h'", "value='3 1/h'"));
        assertNear(
                steady(3, 3, 0),
                leaven("sweep", tanks(), "--vary", "organism=" + organism, "--json")
                        .swept("late")[0],
                1e-5);
    }

    @Test
    void anotherSupportReplacesThoseOfTheUnitsToo() {
        ModelFile file = ModelFile.parse(
                "",
                Designs.edited("beads-cascade", "</unit>", "<support name='own' kind='gel'/></unit>"),
                ENGINE.catalog());
        Composition.recompose(
                (Design) file.root(),
                List.of(),
                Composition.part(ENGINE.catalog(), Support.class, "carrageenan", Place.of("test")));
        assertFalse(file.text().contains("own\""), file.text());
        assertTrue(ENGINE.outline(Designs.parse(file.text())).used().contains("support.gelDiffusivityOxygen"));
    }

    @Test
    void twoEqualBeadStagesNeed482CubicMetresWhereOneNeeds527() {
        assertNear(
                0.5,
                Designs.run("beads-cascade", "first.volume=241 m3", "second.volume=241 m3")
                        .metric("final.effluent.ammonium"),
                5e-3);
        assertNear(
                0.5,
                Designs.run("beads-plant", "retentionTime=" + 527 / 2e4 + " d").metric("final.ammonium"),
                5e-3);
    }

    @Test
    void theSavedComparisonHasBothPlantsMeetTheSameLimit() {
        Outcome outcome =
                leaven("compare", Designs.PROJECT.resolve("examples/beads-against-sludge.comparison"), "--json");
        IntStream.of(0, 1)
                .forEach(i ->
                        assertEquals(0.5, outcome.number("designs", i, "metrics", "final.effluent.ammonium"), 0.03));
        assertContains(outcome.at("inputs").toString(), "gel-bead (first, second)", "settler.underflow to tank");
        leaven(
                        "report",
                        Designs.PROJECT.resolve("examples/beads-against-sludge.comparison"),
                        "--out",
                        folder.resolve("report.html"),
                        "--json")
                .json();
    }

    @Test
    void roundingNoiseHasNoDifferenceInPercent() throws IOException {
        String output = "<output name='x' formula='time / 1 [h] + %s'/><statistic";
        Path first = Files.move(tanks("<statistic", output.formatted("1e-15")), folder.resolve("first.leaven"));
        List<String> lines = leaven("compare", first, tanks("<statistic", output.formatted("3e-15")))
                .out()
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
        assertTrue(lines.contains("min.x 1e-15 3e-15") && lines.contains("max.x 40 40 0"), lines::toString);
    }
}
