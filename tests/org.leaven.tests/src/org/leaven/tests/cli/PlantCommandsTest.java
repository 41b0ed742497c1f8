package org.leaven.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.data.report.PlotLayout;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.StatisticSpec;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

class PlantCommandsTest {
    @TempDir
    private Path folder = Path.of("");

    @Test
    void aRunNamesTheReactorsAndEndsWithEffluentsAndStatistics() throws IOException {
        Path design = Files.writeString(
                folder.resolve("plant.leaven"),
                Designs.edited(
                        "sludge-settler",
                        "</operation>",
                        "<statistic name='average' formula='effluent.ammonium' kind='mean'/></operation>"));
        String out = leaven("run", design, "--set", "duration=0.1 d").out();
        assertContains(out, "stirred-tank (tank), settler (settler), 2.4 h simulated");
        assertTrue(
                out.matches(
                        "(?s).*of the unit tank.*of the unit settler.*of the streams.*of the effluent waste.*of the effluent\\s+series.*Statistics\\s+average.*"),
                out);
    }

    @Test
    void aDescriptionHasStreamsPartsAndHowToOverride() {
        assertContains(
                leaven("describe", "sludge-settler").out().replaceAll("\\s+", " "),
                "returnFlow settler.underflow to tank 2e4 m3/d",
                "tank_settler tank to settler follows from the other flows",
                "Parameters of the unit tank (stirred-tank) tank.mode",
                "Parameters of the influent influent.ammonium",
                "--set \"tank.muMax=VALUE\"");
        Outcome json = leaven("describe", "sludge-settler", "--json");
        assertEquals("settler", json.at("units", 1, "reactor").getAsString());
        assertEquals("settler.overflow", json.at("streams", 2, "from").getAsString());
    }

    @Test
    void aPlantWithAnotherOrganismIsFedByItsInfluent() {
        Path file = folder.resolve("new.leaven");
        assertEquals(
                "[]",
                leaven("new", "settler", file, "--organism", "haldane", "--json")
                        .at("warnings")
                        .toString());
        Snapshot design = ENGINE.load(file);
        assertTrue(design.settings().get("influent.phenol").si() > 0);
        assertContains(design.name(), "(stirred-tank, settler)");
    }

    @Test
    void statisticsOfDefinitionsGoWithTheirOrganism() {
        Path file = folder.resolve("new.leaven");
        leaven("new", "bsm1-dry", file, "--organism", "monod", "--json").json();
        assertEquals(
                List.of("aerationPower", "pumpingPower"),
                ENGINE.load(file).operation().statistics().stream()
                        .map(StatisticSpec::name)
                        .toList());
    }

    @Test
    void aPlantWithoutALayoutPlotsItsEffluentFirst() {
        Snapshot design = Designs.example("beads-cascade", "duration=10 d");
        Result result = ENGINE.run(design, 21, Progress.NONE);
        assertEquals(
                "effluent.ammonium",
                PlotLayout.standard(design, result, ENGINE.outline(design).series())
                        .series()
                        .getFirst());
    }

    @Test
    void theMeshErrorOfAPlantCoversItsDistanceFromAFinerMesh() {
        Path design = Designs.path("beads-cascade");
        Outcome outcome =
                leaven("run", design, "--set", "duration=5 d", "--set", "refinement=0.25", "--mesh-error", "--json");
        String id = "final.effluent.ammonium";
        double off = Math.abs(outcome.number("metrics", id)
                - Designs.run("beads-cascade", "duration=5 d", "refinement=2", "tolerance=1e-6")
                        .metric(id));
        assertEquals(off, outcome.number("meshError", id), off / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bsm1-control", "beads-cascade", "seed-train"})
    void aPlantSurvivesXmi(String example) {
        Path back = folder.resolve("back.leaven");
        leaven("export", Designs.path(example), folder.resolve("plant.xmi"), "--json")
                .json();
        leaven("import", folder.resolve("plant.xmi"), back, "--json").json();
        assertEquals(
                Designs.text(example), ModelFile.read(back, ENGINE.catalog()).text());
    }
}
