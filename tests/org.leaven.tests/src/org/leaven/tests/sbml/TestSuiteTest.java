package org.leaven.tests.sbml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.leaven.model.check.ProblemException;
import org.leaven.tests.Designs;

/** The SBML Test Suite, where it is at hand: every 25th case, or as the property leaven.sbml.every says. */
class TestSuiteTest {
    @Test
    void everyCaseIsRightOrRefusedForWhatIsNotSupported(@TempDir Path folder) throws IOException, InterruptedException {
        Path suite = Designs.publicData("sbml-suite");
        assertEquals(
                0,
                new ProcessBuilder("tar", "-xzf", suite.resolve("cases.tar.gz").toString(), "-C", folder.toString())
                        .start()
                        .waitFor());
        List<String> index = Files.readAllLines(suite.resolve("index.tsv"));
        Map<String, Integer> counts = new TreeMap<>();
        List<String> faults = new ArrayList<>();
        for (int i = 1; i < index.size(); i += Integer.getInteger("leaven.sbml.every", 25)) {
            String[] row = index.get(i).split("\t");

            String verdict = "right";
            try {
                new SuiteCase(folder.resolve(row[0])).fault().ifPresent(fault -> faults.add(row[0] + " " + fault));
            } catch (ProblemException e) {
                verdict = "refused";
                if (!row[1].equals("core")
                        || !e.getMessage().matches("(?s).*(algebraic rule|fast reaction|delay function).*")) {
                    faults.add(row[0] + " " + e.getMessage());
                }
            } catch (RuntimeException e) {
                faults.add(row[0] + " " + e);
            }
            counts.merge(row[1] + " " + verdict, 1, Integer::sum);
        }
        System.out.println("SBML Test Suite: " + counts);
        assertEquals("", String.join("\n", faults));
    }
}
