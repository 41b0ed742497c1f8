package org.leaven.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.leaven.engine.Engine;
import org.leaven.engine.Progress;
import org.leaven.engine.Result;
import org.leaven.model.check.Place;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.UserFiles;
import org.leaven.model.snapshot.Snapshot;

/** Designs to test with, and a relative comparison. */
public final class Designs {
    public static final Engine ENGINE = new Engine();
    public static final Path PROJECT = Path.of(System.getProperty("leaven.project"));
    public static final double HOUR = 3600;
    public static final double DAY = 86400;

    private Designs() {}

    public static Path path(String example) {
        return PROJECT.resolve("examples/" + example + ".leaven");
    }

    /** Public data that the project does not carry. The test is skipped where they are absent. */
    public static Path publicData(String name) {
        Path path = PROJECT.resolve(System.getenv().getOrDefault("LEAVEN_DATA", "public-data"))
                .resolve(name);
        Assumptions.assumeTrue(Files.exists(path), "No public data at " + path);
        return path;
    }

    public static String text(String example) {
        return new String(UserFiles.read(path(example), ModelFile.LARGEST), StandardCharsets.UTF_8);
    }

    /** An example's text with pieces replaced, each of which must be there. */
    public static String edited(String example, String... oldAndNew) {
        String text = text(example);
        for (int i = 0; i < oldAndNew.length; i += 2) {
            assertTrue(text.contains(oldAndNew[i]), oldAndNew[i]);
            text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
        }
        return text;
    }

    public static Snapshot example(String name, String... overrides) {
        return with(ENGINE.load(path(name)), overrides);
    }

    public static Snapshot parse(String xml, String... overrides) {
        return with(Snapshot.of(ModelFile.parse("test.leaven", xml, ENGINE.catalog())), overrides);
    }

    /** A design from the elements inside it. */
    public static Snapshot design(String elements, String... overrides) {
        return parse("<design format='1' name='Test'>" + elements + "</design>", overrides);
    }

    public static Snapshot with(Snapshot design, String... overrides) {
        Snapshot changed = design;
        for (String override : overrides) {
            String[] parts = override.split("=", 2);
            changed = changed.with(parts[0], parts[1], Place.of("test"));
        }
        return changed;
    }

    public static Result run(String example, String... overrides) {
        return ENGINE.run(example(example, overrides));
    }

    /** A series at the given times. */
    public static double[] sample(Snapshot design, String series, double... times) {
        return ENGINE.sample(design, times, Progress.NONE)
                .findSeries(series)
                .orElseThrow()
                .values();
    }

    public static boolean warns(Result result, String words) {
        return result.warnings().stream().anyMatch(warning -> warning.contains(words));
    }

    public static void assertNear(double expected, double actual, double relative) {
        assertEquals(expected, actual, Math.abs(expected) * relative);
    }

    public static void assertContains(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
        }
    }
}
