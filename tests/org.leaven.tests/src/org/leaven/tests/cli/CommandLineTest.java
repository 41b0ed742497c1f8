package org.leaven.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Outcome.leaven;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;
import org.w3c.dom.Document;

class CommandLineTest {
    private static final Path WHEY = Designs.path("whey-batch");

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("design.leaven"), text);
    }

    @Test
    void jsonGivesEachQuantityAsShownAndInSi() {
        JsonObject t90 = leaven("run", Designs.path("zymotis"), "--json")
                .json()
                .getAsJsonObject("metrics")
                .getAsJsonObject("t90");
        assertEquals(Set.of("value", "unit", "si"), t90.keySet());
        assertEquals("h", t90.get("unit").getAsString());
        assertEquals(25.11, t90.get("value").getAsDouble(), 0.01);
        assertEquals(90412.4, t90.get("si").getAsDouble(), 30);
    }

    static Stream<Arguments> badFiles() {
        String whey = Designs.text("whey-batch");
        return Stream.of(
                Arguments.of(whey.replace("mu * biomass", "mu * biomas"), "Did you mean 'biomass'?"),
                Arguments.of(whey.replace("\"1 L\"", "\"1 kg\""), "Use a unit such as L"),
                Arguments.of(whey.replace("\"1 L\"", "\"-1 L\""), "Use a value above 0 L"),
                Arguments.of(whey.replace("\"stirred-tank\"", "\"stired-tank\""), "Did you mean 'stirred-tank'?"),
                Arguments.of(whey.substring(0, whey.length() / 2), "cut short"),
                Arguments.of("", "empty"),
                Arguments.of(whey.replace("format=\"1\"", "format=\"3\""), "newer release"),
                Arguments.of(
                        whey.replace("<design", "<!DOCTYPE design [<!ENTITY e SYSTEM \"other.txt\">]><design"),
                        "Remove the DOCTYPE"),
                Arguments.of(whey.replace("mu * biomass", "if(mu < 0, 0, mu) * biomass"), "&lt;"),
                Arguments.of(whey.replace("mu * biomass", "(".repeat(10_000) + "mu" + ")".repeat(10_000)), "Split it"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badFiles")
    void aBadFileGivesStatus2WithItsLineAndARemedy(String text, String remedy) throws IOException {
        Path file = file(text);
        for (String command : List.of("run", "check", "describe")) {
            Outcome call = leaven(command, file);
            call.assertRefused(remedy);
            assertTrue(call.err().matches("(?s)" + Pattern.quote(file.toString()) + ":\\d+: .{20,600}"), call.err());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            duraton=12 h      | Did you mean 'duration'?
            duration=12       | as in '12 h'
            duration=12 L     | such as h
            volume=-1 L       | above 0 L
            duration          | no '='
            integrator=euler  | rodas
            mode=chemostat    | continuous
            """)
    void aBadOverrideIsNamed(String override, String remedy) {
        leaven("run", WHEY, "--set", override).assertRefused("--set '" + override + "'", remedy);
    }

    @Test
    void aWrongCallGivesStatus2() {
        leaven("rnu", WHEY).assertRefused("Did you mean 'run'?");
        leaven("run").assertRefused("DESIGN");
        leaven("run", WHEY, "--ouy", "x").assertRefused("Did you mean '--out'?");
        leaven("run", "missing.leaven").assertRefused("no such file");
        leaven("run", folder).assertRefused("folder");
        leaven("run", WHEY, "--out", WHEY).assertRefused("not a folder");
        leaven("run", WHEY, "--out", folder, "--points", "1").assertRefused("Ask for 2 to");
    }

    @Test
    void aBlowUpGivesStatus1WithTheTimeAndTheVariable() throws IOException {
        Path file = file(Designs.edited(
                "whey-batch", "mu * biomass", "biomass^2 / 0.14 [g h/L]", "value=\"-gamma\"", "value=\"0\""));
        Outcome call = leaven("run", file, "--json");
        assertEquals(1, call.status());
        assertContains(call.err(), "design.leaven", "t = 5 h", "'biomass'");
        assertFalse(call.err().contains("\tat "));
        assertEquals(
                1,
                JsonParser.parseString(call.out())
                        .getAsJsonObject()
                        .getAsJsonArray("errors")
                        .size());
        assertContains(leaven("run", file, "--debug").err(), "\tat ");
    }

    @Test
    void outWritesTablesWithUnitsAndPlotsWithTheMeasurements() throws Exception {
        assertEquals(0, leaven("run", WHEY, "--out", folder, "--points", "11").status());
        List<String> rows = Files.readAllLines(folder.resolve("series.csv"));
        assertEquals(List.of("time (h),biomass (g/L),lactose (g/L)", "0,0.028,28.5"), rows.subList(0, 2));
        assertEquals(12, rows.size());
        assertTrue(rows.get(7).startsWith("12,1.605"), rows.get(7));
        assertEquals(
                2 * (11 + 1), svg("series.svg").getElementsByTagName("circle").getLength());
    }

    @Test
    void fieldsOverOneAndTwoAxesAreWritten() throws Exception {
        leaven("run", Designs.path("zymotis"), "--out", folder);
        assertContains(
                Files.readString(folder.resolve("field-temperature.csv")),
                "time (h),distance from the mid-plane (cm),height (m),temperature (degC)");
        assertContains(svg("field-temperature.svg").getDocumentElement().getTextContent(), "Height (m)");
        leaven("run", Designs.path("beads-plant"), "--out", folder);
        assertContains(svg("field-oxygen.svg").getDocumentElement().getTextContent(), "Radius (mm)", "100 d");
    }

    @Test
    void usersTextStaysText() throws Exception {
        leaven("run", file(Designs.edited("whey-batch", "Whey in a batch tank", "=1+1&lt;script>")), "--out", folder);
        assertEquals(
                "=1+1<script>",
                svg("series.svg").getElementsByTagName("title").item(0).getTextContent());
        assertTrue(Files.readAllLines(folder.resolve("metrics.csv")).get(1).startsWith("'=1+1<script>,"));
    }

    private Document svg(String name) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(name).toFile());
    }

    @Test
    void everythingListedCanBeDescribed() {
        JsonObject all = leaven("list", "--json").json();
        assertEquals(8, all.getAsJsonArray("reactors").size());
        for (String kind : all.keySet()) {
            for (JsonElement entry : all.getAsJsonArray(kind)) {
                String id = entry.getAsJsonObject().get("id").getAsString();
                assertFalse(
                        leaven("describe", id, "--json")
                                .json()
                                .get("name")
                                .getAsString()
                                .isEmpty(),
                        id);
            }
        }
        assertContains(
                leaven("describe", WHEY).out(),
                "muMax",
                "0.59 1/h",
                "published",
                "mu = muMax * lactose",
                "reactorProductivity");
        assertContains(leaven("describe", "airlift").out(), "backFlow", "at least 6", "circulationTime");
    }

    @Test
    void newMakesARunnableDesignForEveryReactorAndNeverOverwritesUnasked() throws IOException {
        for (String reactor : Designs.ENGINE.catalog().types()) {
            Path file = folder.resolve(reactor + ".leaven");
            assertEquals(0, leaven("new", reactor, file).status());
            assertTrue(leaven("run", file, "--json")
                    .json()
                    .getAsJsonObject("metrics")
                    .has(reactor.equals("network") ? "final.glucose" : "reactorProductivity"));
        }
        Path mine = file("mine");
        leaven("new", "whey-batch", mine).assertRefused("--force");
        leaven("new", "zymotis", mine, "--force", "--organism", "monod").assertRefused("no liquid");
        assertEquals("mine", Files.readString(mine));
        assertEquals(
                0,
                leaven(
                                "new",
                                "gel-bead",
                                mine,
                                "--force",
                                "--organism",
                                "nitrosomonas",
                                "--organism",
                                "nitrobacter",
                                "--support",
                                "carrageenan")
                        .status());
        assertContains(leaven("run", mine).out(), "nitrobacter.biomass");
    }
}
