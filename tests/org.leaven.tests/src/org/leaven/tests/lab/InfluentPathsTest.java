package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.leaven.tests.Designs.DAY;
import static org.leaven.tests.Designs.ENGINE;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.formula.units.Numbers;
import org.leaven.model.Design;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.model.snapshot.Drive;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.study.execution.InputDigest;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** A design finds its influent's table, in whichever way it is read or copied. */
class InfluentPathsTest {
    private static final String DRY = "data/bsm1-dry-influent.csv";

    @TempDir
    Path folder;

    private static double salt(Path design) {
        return leaven("run", design, "--json").number("metrics", "final.tank.salt");
    }

    @Test
    void anExampleFindsItsTableInTheLibrary() {
        Snapshot design =
                Snapshot.of(ENGINE.catalog().findEntry("bsm1-dry").orElseThrow().read(ENGINE.catalog()));
        Drive.Points flow = (Drive.Points) design.driveOf("plant.influent.flow").orElseThrow();
        assertEquals(14 * 96 + 1, flow.times().size());
        assertEquals(
                18446,
                flow.values().stream()
                        .limit(14 * 96)
                        .mapToDouble(value -> value * DAY)
                        .average()
                        .orElseThrow(),
                0.5);
    }

    @Test
    void aNewDesignGetsItsTableOnceAndItsLicence() throws IOException {
        assertEquals(
                1,
                leaven("new", "bsm1-dry", folder.resolve("a.leaven"), "--json")
                        .at("tables")
                        .getAsJsonArray()
                        .size());
        assertEquals(
                0,
                leaven("new", "bsm1-control", folder.resolve("b.leaven"), "--json")
                        .at("tables")
                        .getAsJsonArray()
                        .size());
        assertEquals(Designs.text("bsm1-dry"), Files.readString(folder.resolve("a.leaven")));
        assertEquals(-1, Files.mismatch(Designs.path("bsm1-dry").resolveSibling(DRY), folder.resolve(DRY)));
        assertContains(Files.readString(folder.resolve(DRY + ".license")), "FAU-EVT");
    }

    @Test
    void aNewDesignLeavesAnotherTableOfThatNameAlone() throws IOException {
        UserFiles.write(folder.resolve(DRY), "mine");
        Outcome made = leaven("new", "bsm1-dry", folder.resolve("a.leaven"), "--force");
        assertContains(made.err(), "is another table");
        assertEquals("mine", Files.readString(folder.resolve(DRY)));
        assertEquals(
                "data/bsm1-dry-influent-2.csv",
                ENGINE.load(folder.resolve("a.leaven"))
                        .plant()
                        .tables()
                        .getFirst()
                        .file());
    }

    @ParameterizedTest
    @ValueSource(strings = {"data/in.csv", "../a/data/in.csv"})
    void theTableGoesAlongInAnExportAndAnImport(String path) {
        Path design = InfluentPlant.write(folder.resolve("a"), InfluentPlant.STEP, "data/in.csv", path);
        leaven("export", design, folder.resolve("b/deep/model.xmi"), "--json").json();
        leaven("import", folder.resolve("b/deep/model.xmi"), folder.resolve("c/back.leaven"), "--json")
                .json();
        assertNear(InfluentPlant.saltAfterStep(0), salt(folder.resolve("c/back.leaven")), 1e-5);
    }

    @Test
    void aCopyInAComparisonReadsFromTheComparisonsFolder() throws IOException {
        String copy = Files.readString(InfluentPlant.write(folder, InfluentPlant.STEP))
                .replace(" format='2'", "");
        InfluentPlant.write(folder.resolve("other"), InfluentPlant.STEP.replace('6', '2'));
        Path saved = Files.writeString(
                folder.resolve("two.comparison"),
                "<comparison format='2' name='Two'><candidate label='a/b'>" + copy
                        + "</candidate><candidate label='other' file='other/design.leaven'/></comparison>");
        assertContains(
                leaven("compare", saved).out(),
                Numbers.format(InfluentPlant.saltAfterStep(0), 5),
                Numbers.format(2 * (1 - Math.exp(-6)), 5));
    }

    @Test
    void aResultHoldsForTheContentOfTheTable() {
        Supplier<Design> design = () -> (Design) ModelFile.read(folder.resolve("design.leaven"), ENGINE.catalog())
                .root();
        Supplier<String> digest = () -> new InputDigest(ENGINE.catalog()).ofRun(design.get(), folder);
        InfluentPlant.write(folder, InfluentPlant.STEP);
        String first = digest.get();
        InfluentPlant.write(folder, InfluentPlant.STEP, "data/in.csv", "./data/in.csv");
        assertEquals(first, digest.get());
        InfluentPlant.write(folder, InfluentPlant.STEP.replace('6', '7'));
        assertNotEquals(first, digest.get());
    }

    @Test
    void aSweepRunsOnTheTable() {
        Path design = InfluentPlant.write(folder, InfluentPlant.STEP);
        assertArrayEquals(
                new double[] {InfluentPlant.saltAfterStep(1), InfluentPlant.saltAfterStep(20)},
                leaven("sweep", design, "--vary", "initialSalt=1 g/L,20 g/L", "--metric", "final.tank.salt", "--json")
                        .swept("final.tank.salt"),
                1e-4);
    }
}
