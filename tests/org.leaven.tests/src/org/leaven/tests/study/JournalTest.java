package org.leaven.tests.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Outcome.leaven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.leaven.engine.Progress;
import org.leaven.model.io.ModelFile;
import org.leaven.study.execution.ExecutionOptions;
import org.leaven.study.execution.Studies;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

class JournalTest {
    private static final Path CHEMOSTAT = Designs.path("monod-chemostat");
    private static final String OTHER = "not a journal of this study";

    @TempDir
    Path folder;

    private static Outcome call(List<Object> start, Object... more) {
        return leaven(Stream.concat(start.stream(), Arrays.stream(more)).toArray());
    }

    /** Its first run fails, so the journal has both kinds of line. */
    private static Outcome sweep(Object... more) {
        return call(List.of("sweep", CHEMOSTAT, "--vary", "dilutionRate=-0.1..0.3 1/h:4", "--jobs", 1, "--json"), more);
    }

    private Path organism(String name, String affinity) throws IOException {
        String monod = Designs.ENGINE
                .catalog()
                .findEntry("monod")
                .orElseThrow()
                .read(Designs.ENGINE.catalog())
                .text();
        return Files.writeString(folder.resolve(name), monod.replace("0.2 g/L", affinity));
    }

    private static Outcome over(Path organism, Object... more) {
        return call(
                List.of(
                        "sweep",
                        CHEMOSTAT,
                        "--steady",
                        "--vary",
                        "organism=" + organism,
                        "--json",
                        "--metric",
                        "final.glucose"),
                more);
    }

    /** At half the maximum growth rate, a chemostat settles at Ks. */
    @Test
    void anEditedOrganismFileGivesNoOldResult() throws IOException {
        Path journal = folder.resolve("journal");
        assertEquals(
                0.2, over(organism("a.leaven", "0.2 g/L"), "--journal", journal).swept("final.glucose")[0], 1e-6);
        assertEquals(
                0.2, over(organism("b.leaven", "0.2 g/L"), "--merge", journal).swept("final.glucose")[0], 1e-6);
        over(organism("a.leaven", "2.0 g/L"), "--journal", journal).assertRefused(OTHER);
    }

    @Test
    void theUnaskedJournalResumesOnlyWhileTheOrganismIsTheSame() throws IOException {
        Path organism = organism("a.leaven", "0.2 g/L");
        Path design = Files.writeString(
                folder.resolve("d.leaven"), Designs.edited("monod-chemostat", "</design>", """
                        <sweep name='Long' steady='true' metrics='final.glucose'>
                          <variation parameter='organism' values='%s'/>
                          <variation parameter='feedGlucose' values='10 g/L..20 g/L:1000'/>
                        </sweep></design>""".formatted(organism)));
        String cache =
                System.setProperty("leaven.cache", folder.resolve("cache").toString());
        try {
            assertThrows(CancellationException.class, () -> runs(design, 600));
            organism("a.leaven", "2.0 g/L");
            for (double glucose :
                    leaven("sweep", design, "--study", "Long", "--json").swept("final.glucose")) {
                assertEquals(2, glucose, 1e-5);
            }
            organism("a.leaven", "0.2 g/L");
            assertEquals(400, runs(design, Integer.MAX_VALUE));
            assertEquals(0, folder.resolve("cache").toFile().list().length);
        } finally {
            Optional.ofNullable(cache)
                    .ifPresentOrElse(
                            old -> System.setProperty("leaven.cache", old), () -> System.clearProperty("leaven.cache"));
        }
    }

    private static int runs(Path design, int most) {
        AtomicInteger done = new AtomicInteger();
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return done.get() >= most;
            }

            @Override
            public void reached(double share) {
                done.incrementAndGet();
            }
        };
        ModelFile file = ModelFile.read(design, Designs.ENGINE.catalog());
        Studies.run(
                Designs.ENGINE,
                file,
                Studies.named(file, "Long"),
                same -> same,
                new ExecutionOptions(1, Optional.empty(), 1, 1, List.of(), progress));
        return done.get();
    }

    private static Outcome fit(Path data, Object... more) {
        return call(List.of("fit", Designs.path("whey-batch"), data, "--free", "muMax", "--starts", 2, "--json"), more);
    }

    @Test
    void dataFilesCountByContentAndNotByPlaceOrDate() throws IOException {
        String table = "time (h),biomass (g/L)\n0,0.03\n4,0.1\n8,1.5\n12,6.4\n";
        Path here = Files.writeString(folder.resolve("run.csv"), table);
        Path there = Files.writeString(
                Files.createDirectory(folder.resolve("node")).resolve("run.csv"), table.replace("\n", "\r\n"));
        Files.setLastModifiedTime(there, FileTime.fromMillis(0));
        Path one = folder.resolve("one");
        Path two = folder.resolve("two");
        fit(here, "--shard", "1/2", "--journal", one).json();
        fit(there, "--shard", "2/2", "--journal", two).json();
        assertEquals(fit(here).json(), fit(here, "--merge", one, two).json());
        FileTime date = Files.getLastModifiedTime(here);
        Files.setLastModifiedTime(Files.writeString(here, table.replace("1.5", "2.5")), date);
        fit(here, "--merge", one, two).assertRefused(OTHER);
    }

    @Test
    void aJournalCutAtAnyByteOfItsHeadingOrOfALineResumes() throws IOException {
        Path journal = folder.resolve("journal");
        String answer = sweep("--journal", journal).out();
        String whole = Files.readString(journal);
        int twoLines = whole.indexOf('\n', whole.indexOf('\n') + 1) + 20;
        for (int length = 0; length < whole.length(); length++) {
            if (length < twoLines || length > whole.length() - 20) {
                Files.writeString(journal, whole.substring(0, length) + "\0".repeat(length % 2 * 5000));
                assertEquals(answer, sweep("--journal", journal).out());
                assertEquals(whole, Files.readString(journal));
            }
        }
    }

    static Stream<UnaryOperator<String>> copies() {
        return Stream.of(
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> "\uFEFF" + text,
                text -> text.stripTrailing(),
                text -> text + "\0".repeat(5000),
                text -> text.stripTrailing() + "\0".repeat(5000),
                text -> "\n" + text.replace("\n", " \n\n"),
                text -> "\uFEFF" + text.replace("\n", "\r\n") + "3\t0.12");
    }

    @ParameterizedTest
    @MethodSource("copies")
    void aCopyLosesNoRunAndRepeatsNone(UnaryOperator<String> copy) throws IOException {
        Path journal = folder.resolve("journal");
        String answer = sweep("--journal", journal).out();
        List<String> lines = Files.readAllLines(journal);
        Files.writeString(journal, copy.apply(String.join("\n", lines) + "\n"));
        assertEquals(answer, sweep("--merge", journal).out());
        Files.writeString(journal, copy.apply(String.join("\n", lines.subList(0, 3)) + "\n"));
        assertEquals(answer, sweep("--journal", journal).out());
        assertEquals(
                lines,
                Files.readString(journal)
                        .replace("\uFEFF", "")
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList());
    }

    @Test
    void anAlteredLineOrOneOfAnotherStudyIsNotBelieved() throws IOException {
        Path journal = folder.resolve("journal");
        Path other = folder.resolve("other");
        String answer = sweep("--journal", journal).out();
        sweep("--set", "Ks=2 g/L", "--journal", other).json();
        Files.writeString(journal, Files.readString(journal).replace("\n2\t", "\n2\t1") + Files.readString(other));
        sweep("--merge", journal).assertRefused("lack 1 of the 4");
        assertEquals(answer, sweep("--journal", journal).out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "notes",
                "time,biomass\n0,1\n",
                "\n\nnotes",
                "\0\0\0\1",
                "leaven\nnotes\n",
                "leaven-journal 1 0b9c1f0e-6d0a-3c57-9d3e-5f1a2b3c4d5e 4\n1\t0.2\t\n"
            })
    void whatIsNoJournalOfThisReleaseIsLeftAsItIs(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), content);
        sweep("--journal", file).assertRefused(OTHER);
        sweep("--merge", file).assertRefused(OTHER);
        assertArrayEquals(content.getBytes(StandardCharsets.UTF_8), Files.readAllBytes(file));
    }

    @Test
    void aLargeFileOfZerosIsNoTornHeading() throws IOException {
        Path file = Files.write(folder.resolve("image"), new byte[100_000]);
        sweep("--journal", file).assertRefused(OTHER);
        assertTrue(Arrays.equals(new byte[100_000], Files.readAllBytes(file)));
    }
}
