package org.leaven.tests.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Designs.assertNear;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.model.Design;
import org.leaven.model.Fit;
import org.leaven.model.LeavenFactory;
import org.leaven.model.Species;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.tests.Designs;

class FormatTest {
    private static Path released(String name) {
        return Designs.PROJECT.resolve("tests/released/" + name + ".leaven");
    }

    private static ModelFile read(String name) {
        return ModelFile.read(released(name), Designs.ENGINE.catalog());
    }

    private static Snapshot sharing(String first, String second, String... overrides) {
        return Designs.design(
                "<reactor type='stirred-tank' volume='1 L'/>"
                        + "<organism name='a'><species name='alkalinity' unit='mM' " + first + "/></organism>"
                        + "<organism name='b'><species name='alkalinity' unit='mM' " + second + "/></organism>"
                        + "<operation duration='1 h'/>",
                overrides);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chemostat", "fed-batch", "organism", "support", "comparison"})
    void releasedFilesAreSavedAsTheyWere(String name) throws IOException {
        ModelFile file = read(name);
        assertEquals(List.of(), file.problems());
        assertArrayEquals(Files.readAllBytes(released(name)), file.bytes());
        assertEquals(Files.readString(released(name)), ModelFile.textOf(file.root()));
    }

    @Test
    void releasedFilesGiveTheReleasedNumbers() {
        assertNear(4.9, leaven("run", released("chemostat"), "--json").number("metrics", "final.biomass"), 1e-6);
        assertNear(8.032825, leaven("run", released("fed-batch"), "--json").number("metrics", "final.feedStart"), 1e-5);
        assertContains(leaven("compare", released("comparison")).out(), "1.1226", "40.05");
        assertEquals(0, leaven("optimize", released("chemostat")).status());
        assertEquals(
                1.009305e-5,
                Snapshot.of(read("organism")).settings().get("muMax").si());
        assertEquals(
                2.05e-9,
                Snapshot.of(read("support"))
                        .settings()
                        .get("gelDiffusivityOxygen")
                        .si());
    }

    @Test
    void aFileHasFormatTwoOnlyWhileItNeedsIt() {
        ModelFile file = read("chemostat");
        String before = file.text();
        Species glucose =
                ((Design) file.root()).getOrganisms().getFirst().getSpecies().getLast();
        glucose.setSigned("true");
        assertContains(file.text(), "format=\"2\"", "signed=\"true\"");
        ModelFile reopened = ModelFile.parse("test.leaven", file.text(), Designs.ENGINE.catalog());
        ((Design) reopened.root())
                .getOrganisms()
                .getFirst()
                .getSpecies()
                .getLast()
                .setSigned("false");
        assertEquals(before, reopened.text());
    }

    @Test
    void samplesAfterAnEventNeedFormatTwo() {
        ModelFile file = read("chemostat");
        Fit fit = LeavenFactory.eINSTANCE.createFit();
        ((Design) file.root()).getStudies().add(fit);
        assertContains(file.text(), "format=\"1\"");
        fit.setSamples("after");
        assertContains(file.text(), "format=\"2\"", "samples=\"after\"");
    }

    @Test
    void aNewerFormatAsksForANewerRelease() {
        assertContains(
                assertThrows(ProblemException.class, () -> Designs.parse("<design format='3'/>"))
                        .getMessage(),
                "format 3",
                "up to format 2",
                "newer release");
    }

    @Test
    void aSharedSpeciesIsSignedIfAnyOrganismSaysSo() {
        Snapshot design = sharing("signed='false'", "signed='true'", "initialAlkalinity=-2 mM");
        assertTrue(design.species().getFirst().isSigned());
        assertEquals(-2, design.settings().get("initialAlkalinity").si());
        assertFalse(sharing("", "").species().getFirst().isSigned());
        assertThrows(ProblemException.class, () -> sharing("", "", "initialAlkalinity=-2 mM"));
    }

    @Test
    void aBiomassCannotBeSigned() {
        assertContains(
                assertThrows(ProblemException.class, () -> sharing("role='biomass' signed='true'", ""))
                        .getMessage(),
                "biomass, which cannot go negative");
    }
}
