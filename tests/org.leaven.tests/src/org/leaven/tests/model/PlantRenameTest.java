package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.model.RenameTest.part;
import static org.leaven.tests.model.RenameTest.read;
import static org.leaven.tests.model.RenameTest.rename;
import static org.leaven.tests.model.RenameTest.renamed;
import static org.leaven.tests.model.RenameTest.table;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.formula.InputException;
import org.leaven.model.LeavenPackage;
import org.leaven.model.io.Edits;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.names.IdTable;
import org.leaven.model.names.Meanings;
import org.leaven.model.names.Mention;
import org.leaven.model.names.Parts;
import org.leaven.model.names.Removal;
import org.leaven.model.names.Rename;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class PlantRenameTest {
    private static final String PLANT = """
            <design format="2" name="Recycle">
              <influent name="raw" flow="1 L/h"><ingredient species="S" concentration="10 g/L"/></influent>
              <mixer name="join"/>
              <unit name="first">
                <reactor type="stirred-tank" mode="continuous" volume="10 L"><provenance of="volume" origin="assumed"/></reactor>
                <override parameter="k" value="0.2 1/h"/>
                <feed name="sugar" rate="10 mL/h"><ingredient species="S" concentration="100 g/L"/></feed>
              </unit>
              <unit name="second">
                <reactor type="stirred-tank" mode="fed-batch" volume="5 L"/>
                <concentration species="S" initialFormula="sugarS / 50 + g"/>
                <feed name="sugar"><ingredient species="S" concentration="200 g/L"/></feed>
                <withdrawal name="bleed" retention="50 %"><retained species="S" retention="10 %"/></withdrawal>
              </unit>
              <separator name="filter" retention="90 %"><retained species="S" retention="5 %"/></separator>
              <splitter name="fork"/>
              <effluent name="out"/>
              <stream from="raw" to="join"/>
              <stream from="join" to="first"/>
              <stream from="first" to="filter"/>
              <stream from="filter.clear" to="out"/>
              <stream name="thick" from="filter.concentrate" to="fork" flow="0.5 L/h"/>
              <stream from="fork" to="join" share="80 %"/>
              <stream from="fork" to="second"/>
              <organism name="a">
                <species name="X" unit="g/L" role="biomass"/>
                <species name="S" unit="g/L"/>
                <parameter name="k" value="0.3 1/h"/>
                <parameter name="g" value="0.1 g/L"/>
                <definition name="mu" formula="k * S / (g + S)" unit="1/h"/>
                <process name="growth" rate="mu * X"><coefficient species="X" value="1"/><coefficient species="S" value="-2"/></process>
              </organism>
              <operation duration="5 h">
                <concentration species="X" initial="0.1 g/L"/>
                <concentration species="S" initial="5 g/L"/>
                <schedule target="second.k"><point time="0 h" value="0.3 1/h"/><point time="1 h" value="0.1 1/h"/></schedule>
                <schedule target="raw.S"><point time="2 h" value="20 g/L"/></schedule>
                <controller name="level" measured="first.S" target="first.sugarRate" setPoint="8 g/L" gain="0.01 L2/g/h"
                    integralTime="1 h" trackingTime="30 min" actuatorLag="60 s" lowest="0 L/h" highest="0.02 L/h">
                  <stage target="thick" lowest="0.5 L/h" highest="0.6 L/h"/>
                </controller>
                <event name="shot" at="2 h"><dose feed="second.sugar" volume="10 [mL]"/><change target="second.X" to="2 * second.X"/></event>
                <event name="sample" at="3 h"><draw unit="second" through="bleed" volume="0.1 * second.volume"/>
                  <draw through="second.bleed" volume="5 [mL]"/></event>
                <output name="load" formula="first_filter * first_filter.X + filter_clear_out * out.S"/>
                <output name="growing" formula="first.rate.growth + out.mu * out.X + second.mu * second.X"/>
                <statistic name="clean" formula="out.S" weight="out.flow" from="1 h"/>
              </operation>
              <sweep metrics="clean, removed.out.X, supplied.second.S, final.thick.X, first.volume">
                <variation parameter="fork_join.share" values="70 %, 80 %"/>
                <condition parameter="filter.retentionS" value="1 %"/><condition parameter="clean.from" value="2 h"/>
                <condition parameter="level.thick.highest" value="0.7 L/h"/><condition parameter="level.trackingTime" value="1 h"/>
              </sweep>
              <panel><curve series="first.X"/><curve series="fork.X"/></panel>
              <slider parameter="first.initialS"/>
            </design>
            """;

    @Test
    void aPlantGivesTheSameNumbersWithEveryPartRenamed() {
        RenameTest.assertSameWithEveryPartRenamed(PLANT);
    }

    private static Set<String> idsOfEngine(String text) {
        Snapshot design = Snapshot.of(read(text));
        Outline outline = ENGINE.outline(design);
        return Stream.concat(
                        Stream.concat(outline.allSeries().stream(), outline.metrics().stream())
                                .map(Output::id),
                        design.settings().all().stream().map(design.settings()::shortestId))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void everyIdOfTheEngineFollowsEveryRename() {
        Set<String> before = idsOfEngine(PLANT);
        for (EObject one : Parts.within(read(PLANT).root())
                .filter(part -> Parts.nameAttribute(part.eClass()).isPresent())
                .toList()) {
            ModelFile file = read(PLANT);
            Rename rename = rename(file, Elements.path(one), "other");
            Set<String> followed = before.stream()
                    .map(id -> id.replaceFirst("^((?:final|min|max)\\.)?.*", "$1")
                            + rename.follow(
                                    part(file, "/sweep[0]"),
                                    LeavenPackage.Literals.OBJECTIVE__METRIC,
                                    id.replaceFirst("^(final|min|max)\\.", "")))
                    .collect(Collectors.toCollection(TreeSet::new));
            rename.apply(Edits.DIRECT);
            followed.removeAll(idsOfEngine(file.text()));
            assertEquals(Set.of(), followed, Parts.describe(one));
        }
    }

    @Test
    void theIdOfAnUnnamedStreamFollowsItsEnds() {
        assertContains(
                renamed(PLANT, "/separator[4]", "spin"),
                "first_spin * first_spin.X + spin_clear_out",
                "from=\"spin.clear\"",
                "spin.retentionS");
        ModelFile file = read(PLANT);
        Meanings meanings = new Meanings(file.root());
        Edits.DIRECT.set(part(file, "/stream[5]"), "to", "first");
        meanings.keep(Edits.DIRECT);
        assertContains(file.text(), "fork_first.share");
    }

    @Test
    void aStreamGainsAndLosesAName() {
        assertContains(renamed(PLANT, "/stream[5]", "back"), "\"back.share\"");
        assertContains(
                renamed(PLANT, "/stream[4]", ""),
                "level.filter_concentrate_fork.highest",
                "final.filter_concentrate_fork.X");
    }

    @Test
    void aFeedIsRenamedInItsOwnUnitAlone() {
        assertContains(
                renamed(PLANT, "/unit[3]/feed[0]", "syrup"),
                "feed=\"second.syrup\"",
                "\"syrupS / 50 + g\"",
                "first.sugarRate");
        assertContains(renamed(PLANT, "/unit[3]/withdrawal[0]", "tap"), "through=\"tap\"", "through=\"second.tap\"");
    }

    @Test
    void aParameterIsFollowedIntoOverridesAndUnits() {
        assertContains(
                renamed(PLANT, "/organism[0]/parameter[0]", "muMax"), "<override parameter=\"muMax\"", "second.muMax");
    }

    @ParameterizedTest
    @CsvSource({
        "/unit[2],second",
        "/unit[2],S",
        "/unit[2],final",
        "/unit[2],shot",
        "/unit[2],plant",
        "/stream[0],k",
        "/stream[0],load",
        "/stream[0],fork_join",
        "/organism[0]/species[0],fork",
        "/organism[0]/parameter[0],thick",
        "/operation[0]/statistic[0],out"
    })
    void aNameThatThePlantHasIsRefused(String path, String name) {
        assertContains(
                assertThrows(InputException.class, () -> rename(read(PLANT), path, name))
                        .getMessage(),
                "'" + name + "'");
    }

    @Test
    void aUnitWithoutItsBundleTakesItsIdsAlong() {
        ModelFile file = read(Designs.text("sludge-settler").replace("type=\"settler\"", "type=\"absent\""));
        new Rename(IdTable.of(file.root(), Set.of()), List.of(part(file, "/unit[2]")), "clarifier").apply(Edits.DIRECT);
        assertContains(file.text(), "from=\"clarifier.underflow\"", "clarifier.overflowSolids", "area=\"1500 m2\"");
        assertFalse(file.text().contains("\"settler"), file.text());
    }

    @Test
    void removingAPartRemovesItsStreamsAndTellsWhatBreaks() {
        ModelFile file = read(PLANT);
        Removal removal = new Removal(table(file), List.of(part(file, "/splitter[5]")));
        assertEquals(
                Set.of("/stream[4]", "/stream[5]", "/stream[6]", "/panel[0]/curve[1]", "/sweep[0]/variation[0]"),
                removal.entries().stream().map(Elements::path).collect(Collectors.toSet()));
        assertEquals(
                List.of("thick", "thick.X"),
                removal.dependants().stream().map(Mention::text).toList());
    }

    @Test
    void removingAParameterRemovesItsOverrides() {
        ModelFile file = read(PLANT);
        assertEquals(
                List.of("override k of unit first"),
                new Removal(table(file), List.of(part(file, "/organism[0]/parameter[0]")))
                        .entries().stream().map(Parts::describe).toList());
    }
}
