package org.leaven.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.leaven.tests.Designs;

/** Keeps the packages in their order, and the manual's code true. */
class StructureTest {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?(org\\.leaven[.a-z]*)\\.[A-Z]");

    /**
     * The exported API fixes where these stand: the engine's facade beside the results that its stages make, and formulas
     * with their dimensions beside the exception that units throw.
     */
    private static boolean isExempt(String file, String imported) {
        return file.equals("Engine.java") || imported.equals("org.leaven.formula.units");
    }

    @Test
    void noPackageDependsOnItself() throws IOException {
        Map<String, Set<String>> needs = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Designs.PROJECT.resolve("bundles"))) {
            for (Path file : files.filter(one -> one.toString().matches(".*[/\\\\]src[/\\\\]org.*\\.java"))
                    .toList()) {
                String text = Files.readString(file);
                String own = text.replaceFirst("(?s).*?package (org[\\w.]+);.*", "$1");
                assertTrue(Files.exists(file.resolveSibling("package-info.java")), own);
                IMPORT.matcher(text)
                        .results()
                        .map(found -> found.group(1))
                        .filter(other -> !other.equals(own)
                                && !isExempt(file.getFileName().toString(), other))
                        .forEach(needs.computeIfAbsent(own, any -> new TreeSet<>())::add);
            }
        }
        assertTrue(needs.size() > 50);
        boolean shrinking = true;
        while (shrinking) {
            needs.values().forEach(others -> others.retainAll(needs.keySet()));
            shrinking = needs.values().removeIf(Set::isEmpty);
        }
        assertEquals(Map.of(), needs);
    }

    /** A block of the manual that follows a link to a file must stand in that file. */
    @Test
    void theManualQuotesCodeThatIsBuilt() throws IOException {
        Path docs = Designs.PROJECT.resolve("docs");
        List<MatchResult> quotes = Pattern.compile("(?s)]\\((\\.\\./[^)]+)\\):\n\n```\\w+\n(.*?)```")
                .matcher(Files.readString(docs.resolve("extending.md"))
                        + Files.readString(docs.resolve("extension-points.md")))
                .results()
                .toList();
        assertTrue(quotes.size() >= 6);
        for (MatchResult quote : quotes) {
            assertTrue(Files.readString(docs.resolve(quote.group(1))).contains(quote.group(2)), quote.group(1));
        }
    }
}
