package org.leaven.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Designs.assertContains;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.model.Design;
import org.leaven.model.io.ModelFile;
import org.leaven.tests.Designs;

/** A design with a study from a bundle that is not installed. */
class MissingKindTest {
    private static final String TEXT = Designs.edited(
            "monod-chemostat",
            "</design>",
            "<study type='absent' bundle='com.acme.tools' name='Mine' depth='3'><variation parameter='Ks'/></study></design>");

    @Test
    void theDesignRunsAndTheStudyNamesItsBundle(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("d.leaven"), TEXT);
        assertEquals(0.2, leaven("run", file, "--json").number("metrics", "final.glucose"), 1e-4);
        leaven("check", file).assertRefused("com.acme.tools", "still runs");
        leaven("report", file, "--study", "Mine", "--out", folder).assertRefused("com.acme.tools");
    }

    @Test
    void savingKeepsAllOfItInTheFormatThatHasIt() {
        ModelFile file = ModelFile.parse("d.leaven", TEXT, Designs.ENGINE.catalog());
        ((Design) file.root()).setName("Other");
        assertContains(file.text(), "format=\"2\"", "<study ", "depth=\"3\"", "<variation parameter='Ks'/>");
    }

    @Test
    void anExportNamesTheStudyThatItCannotCarry(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("d.leaven"), TEXT);
        assertContains(leaven("export", file, folder.resolve("d.xmi")).err(), "'Mine' loses", "com.acme.tools");
    }
}
