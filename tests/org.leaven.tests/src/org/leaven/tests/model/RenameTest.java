package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.engine.LibraryEntry;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Numbers;
import org.leaven.model.Influent;
import org.leaven.model.Organism;
import org.leaven.model.PlantStream;
import org.leaven.model.Species;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.names.IdTable;
import org.leaven.model.names.InfluentMappings;
import org.leaven.model.names.Meanings;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;
import org.leaven.model.names.Removal;
import org.leaven.model.names.Rename;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.Studies;
import org.leaven.tests.Designs;

class RenameTest {
    private static final String PAIR = """
            <design format="2" name="Pair">
              <reactor type="stirred-tank" mode="fed-batch" volume="1 L"/>
              <organism name="a">
                <species name="X" unit="g/L" role="biomass"/>
                <species name="S" unit="g/L"/>
                <parameter name="k" value="0.3 1/h"/>
                <parameter name="g" value="0.1 g/L"/>
                <definition name="mu" formula="k * S / (g + S + 1e-3 [g/L]) * exp (-time / lag)"/>
                <process name="growth" rate="mu*X"><coefficient species="X" value="1"/><coefficient species="S" value="-2"/></process>
              </organism>
              <organism name="b">
                <species name="X" unit="g/L" role="biomass"/>
                <species name="S" unit="g/L"/>
                <parameter name="q" value="0.1 L/g/h"/>
                <definition name="mu" formula="q * S"/>
                <process name="growth" rate="mu * X"><coefficient species="X" value="1"/><coefficient species="S" value="-3"/></process>
              </organism>
              <operation duration="5 h">
                <parameter name="lag" value="50 h"/>
                <concentration species="a.X" initial="0.1 g/L"/>
                <concentration species="b.X" initial="0.2 g/L"/>
                <concentration species="S" initial="5 g/L"/>
                <schedule target="sugarRate"><point time="1 h" value="5 mL/h"/></schedule>
                <event name="shot" at="2 h"><dose feed="sugar" volume="10 [mL]"/></event>
                <feed name="sugar"><ingredient species="S" concentration="100 g/L"/></feed>
                <output name="both" formula="a.mu * a.X + b.mu * b.X + 0 * rate.b.growth"/>
                <provenance of="initialS" origin="assumed"/>
              </operation>
              <sweep metrics="final.S, max.b.X,supplied.S"><variation parameter="q" values="0.1 L/g/h, 0.2 L/g/h"/></sweep>
              <sweep><variation parameter="sugarS" values="50 g/L, 99 g/L"/>
                <condition parameter="sugarRate.point1.time" value="2 h"/><condition parameter="shot.at" value="3 h"/></sweep>
              <experiment name="late"><event name="shot" at="4 h"><dose feed="sugar" volume="5 [mL]"/></event></experiment>
            </design>
            """;

    static ModelFile read(String text) {
        // The tables of an example lie beside it.
        return ModelFile.parse(
                Designs.path("bsm1").resolveSibling("test.leaven").toString(), text, ENGINE.catalog());
    }

    static IdTable table(ModelFile file) {
        Outline outline = ENGINE.outline(Snapshot.of(read(file.text())));
        return IdTable.of(
                file.root(),
                IdTable.reactorResults(
                        file.root(),
                        Stream.concat(outline.allSeries().stream(), outline.metrics().stream())
                                .map(Output::id)
                                .toList()));
    }

    static EObject part(ModelFile file, String path) {
        return Elements.find(file.root(), path).orElseThrow();
    }

    static Rename rename(ModelFile file, String path, String name) {
        return new Rename(table(file), Parts.withNamesakes(part(file, path)), name);
    }

    static String renamed(String text, String path, String name) {
        ModelFile file = read(text);
        rename(file, path, name).apply(Edits.DIRECT);
        assertEquals(List.of(), Studies.check(ENGINE, read(file.text())));
        assertEquals(numbers(text), numbers(file.text()));
        return file.text();
    }

    static List<String> numbers(String text) {
        Snapshot design = Snapshot.of(read(text));
        // The flow of a stream is a series of every run once the stream has a name.
        Set<String> flows =
                design.plant().streams().stream().map(ConnectionSpec::name).collect(Collectors.toSet());
        return ENGINE.run(design).metrics().values().stream()
                .filter(metric -> !metric.id().equals("balanceError"))
                .filter(metric -> !flows.contains(metric.id().replaceFirst("^(final|min|max)\\.", "")))
                .map(metric -> Numbers.format(metric.quantity().si(), 9))
                .sorted()
                .toList();
    }

    static Stream<String> examples() {
        return ENGINE.catalog().library(LibraryEntry.Kind.EXAMPLE).stream()
                .map(LibraryEntry::id)
                .filter(id -> Files.exists(Designs.path(id)));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleGivesTheSameNumbersWithEveryPartRenamed(String example) {
        String text = Designs.text(example);
        assertSameWithEveryPartRenamed(example.startsWith("bsm1") ? shortened(text) : text);
    }

    /** The first hours from the initial values, which tell a wrong id as well as weeks do. */
    private static String shortened(String text) {
        return text.replaceAll("(duration|until)=\"\\d+ d\"", "$1=\"2 h\"")
                .replaceAll("from=\"\\d+ d\"", "from=\"1 h\"")
                .replaceAll(" start=\"[a-z-]*steady\"", "");
    }

    static void assertSameWithEveryPartRenamed(String text) {
        ModelFile file = read(text);
        List<EObject> named = Parts.within(file.root())
                .filter(part -> Parts.nameAttribute(part.eClass()).isPresent()
                        && (!Parts.name(part).isEmpty() || part instanceof PlantStream))
                .toList();
        IdTable table = table(file);
        for (EObject part : named) {
            Rename rename = new Rename(table, Parts.withNamesakes(part), "zz" + named.indexOf(part));
            List<InfluentMappings> mappings = named.stream()
                    .flatMap(one -> one instanceof Influent influent && influent.getData() != null
                            ? InfluentMappings.of(Snapshot.of(read(file.text())), influent, rename).stream()
                            : Stream.empty())
                    .toList();
            rename.apply(Edits.DIRECT);
            mappings.forEach(one -> one.apply(Edits.DIRECT));
            table = part instanceof Species || part instanceof Organism
                    ? table(file)
                    : IdTable.of(file.root(), Set.of());
        }
        assertEquals(List.of(), Studies.check(ENGINE, read(file.text())));
        assertEquals(numbers(text), numbers(file.text()));
    }

    @Test
    void aSharedSpeciesTakesItsDerivedIdsAlong() {
        String text = renamed(PAIR, "/organism[1]/species[1]", "glucose");
        assertContains(
                text,
                "k * glucose / (g + glucose + 1e-3 [g/L])",
                "final.glucose, max.b.X,supplied.glucose",
                "\"sugarGlucose\"",
                "of=\"initialGlucose\"");
        assertFalse(text.contains("\"S\""), text);
    }

    @Test
    void aNetworkKeepsItsCompartmentsAmountsAndRates() {
        String text = Designs.edited(
                "swelling-cell",
                "delay=\"0.5 [h]\"",
                "delay=\"20 / k\" priority=\"use / uptake\"",
                "<process name=\"uptake\"",
                "<definition name=\"half\" formula=\"glucose / 2\" compartment=\"medium\"/><process name=\"uptake\"",
                "</operation>",
                "<output name=\"net\" formula=\"uptake - use + k * half.amount\"/></operation>");
        assertSameWithEveryPartRenamed(text);
        assertContains(renamed(text, "/organism[0]/process[1]", "burning"), "burning / uptake", "uptake - burning");
    }

    @Test
    void whatABiomassCarriesFollowsItsName() {
        String text = PAIR.replace(
                "<parameter name=\"q\"", "<species name=\"store\" unit=\"g/L\" carriedBy=\"X\"/><parameter name=\"q\"");
        assertContains(renamed(text, "/organism[1]/species[0]", "yeast"), "carriedBy=\"yeast\"");
    }

    @Test
    void unitsAndFunctionsAreNoNames() {
        assertContains(renamed(PAIR, "/organism[0]/parameter[1]", "exp"), "(exp + S + 1e-3 [g/L]) * exp (-time");
    }

    @Test
    void anIdLosesItsOrganismWhenItsNamesakeIsRenamed() {
        assertContains(renamed(PAIR, "/organism[0]/species[0]", "yeast"), "a.mu * yeast + b.mu * X", "max.X");
        assertContains(renamed(PAIR, "/organism[0]/definition[0]", "nu"), "\"nu * a.X + mu * b.X");
        assertContains(renamed(PAIR, "/organism[0]/process[0]", "uptake"), "rate.growth");
    }

    @Test
    void aParameterGainsItsOwnerWhenAnotherTakesItsName() {
        assertContains(renamed(PAIR, "/organism[0]/parameter[0]", "q"), "parameter=\"b.q\"");
    }

    @Test
    void aFeedAndAnEventAreFollowedIntoExperimentsAndStudies() {
        String text = renamed(renamed(PAIR, "/operation[0]/feed[0]", "syrup"), "/operation[0]/event[0]", "bolus");
        assertContains(text, "syrupRate.point1.time", "\"syrupS\"", "bolus.at");
        assertFalse(text.contains("sugar") || text.contains("shot"), text);
    }

    @Test
    void theReactorsOwnIdsFollowASpecies() {
        String text = Designs.edited(
                "beads-load-step",
                "</design>",
                "<sweep metrics='final.oxygenUptake'><variation parameter='duration' values='1 d, 2 d'/></sweep></design>");
        ModelFile file = read(text);
        EObject oxygen = Parts.within(file.root())
                .filter(part -> Parts.name(part).equals("oxygen"))
                .findFirst()
                .orElseThrow();
        assertContains(renamed(text, Elements.path(oxygen), "DO"), "final.DOUptake", "compound=\"oxygen\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/organism[0]/parameter[0]|S|taken by the species S",
                "/organism[0]/parameter[0]|lag|would then mean something else",
                "/organism[0]/parameter[0]|time|already",
                "/operation[0]/parameter[0]|k|would then mean something else",
                "/operation[0]/feed[0]|shot|taken by the event shot",
                "/operation[0]/output[0]|S|taken",
                "/organism[0]/parameter[0]|both|output and a parameter",
                "/organism[0]/species[1]|two words|cannot be used as a name"
            })
    void aNameThatWouldChangeTheModelIsRefused(String path, String name, String cause) {
        assertContains(
                assertThrows(InputException.class, () -> rename(read(PAIR), path, name))
                        .getMessage(),
                cause);
    }

    @Test
    void joiningTwoSpeciesIsAnnounced() {
        ModelFile file = read(PAIR);
        new Rename(table(file), List.of(part(file, "/organism[1]/species[1]")), "P").apply(Edits.DIRECT);
        assertContains(file.text(), "q * P", "k * S", "<concentration species=\"S\"");
        assertContains(
                rename(file, "/organism[1]/species[1]", "S").consequences().toString(),
                "becomes one with the other 'S'");
    }

    @Test
    void aBrokenModelIsRenamedAsFarAsItCanBeRead() {
        ModelFile file = read(PAIR.replace("mu*X", "mu * (X + unknown"));
        new Rename(IdTable.of(file.root(), Set.of()), List.of(part(file, "/organism[0]/definition[0]")), "nu")
                .apply(Edits.DIRECT);
        assertContains(file.text(), "nu * (X + unknown");
    }

    @Test
    void referencesAreFoundThroughDerivedIds() {
        ModelFile file = read(PAIR);
        assertEquals(
                List.of("sugar", "sugar", "sugarRate", "sugarRate", "sugarS"),
                table(file).references(part(file, "/operation[0]/feed[0]")).stream()
                        .map(Mention::text)
                        .sorted()
                        .toList());
    }

    @Test
    void theLaterPointsOfAScheduleAreRenumberedAndARemovedOneIsMissed() {
        ModelFile file = read(PAIR.replace("</schedule>", "<point time='3 h' value='1 mL/h'/></schedule>")
                .replace("shot.at", "sugarRate.point2.time"));
        Removal removal = new Removal(table(file), List.of(part(file, "/operation[0]/schedule[0]/point[0]")));
        assertEquals(
                List.of("/sweep[1]/condition[0]@parameter"),
                removal.dependants().stream().map(Mention::path).toList());
        removal.apply(Edits.DIRECT);
        assertContains(file.text(), "point0.time\" value=\"2 h", "point1.time\" value=\"3 h");
    }

    @Test
    void anOlderReferenceKeepsItsMeaningWhenANamesakeIsAdded() {
        ModelFile file = read(PAIR);
        Meanings meanings = new Meanings(file.root());
        Edits.DIRECT.add(part(file, "/organism[0]"), EcoreUtil.copy(part(file, "/organism[1]/parameter[0]")));
        meanings.keep(Edits.DIRECT);
        assertContains(file.text(), "parameter=\"b.q\"", "formula=\"q * S\"");
    }

    @Test
    void removingAnOrganismTellsWhatBreaksAndRespellsTheRest() {
        ModelFile file = read(PAIR);
        Removal removal = new Removal(table(file), List.of(part(file, "/organism[0]")));
        assertEquals(
                List.of("concentration a.X"),
                removal.entries().stream().map(Parts::describe).toList());
        assertEquals(
                List.of("a.mu", "a.X"),
                removal.dependants().stream().map(Mention::text).toList());
        removal.apply(Edits.DIRECT);
        assertContains(file.text(), "a.mu * a.X + mu * X + 0 * rate.growth", "<concentration species=\"X\"");
    }
}
