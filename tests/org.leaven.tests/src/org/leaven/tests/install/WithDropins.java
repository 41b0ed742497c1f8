package org.leaven.tests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Outcome.leaven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a product folder with empty dropins, and an empty site. */
abstract class WithDropins {
    @TempDir
    Path folder;

    Path dropins;
    TrialSite site;

    @BeforeEach
    void makeFolders() throws IOException {
        dropins = Files.createDirectories(folder.resolve("home/dropins"));
        System.setProperty("leaven.home", dropins.getParent().toString());
        System.setProperty("leaven.dropins", dropins.toString());
        site = new TrialSite(folder.resolve("my site"));
    }

    @AfterEach
    void forgetFolders() {
        System.clearProperty("leaven.home");
        System.clearProperty("leaven.dropins");
    }

    /** The id and version of each jar in the dropins. */
    List<String> added() throws IOException {
        List<String> bundles = new ArrayList<>();
        for (File file : dropins.toFile().listFiles()) {
            try (JarFile jar = new JarFile(file)) {
                Attributes headers = jar.getManifest().getMainAttributes();
                bundles.add(headers.getValue("Bundle-SymbolicName") + " " + headers.getValue("Bundle-Version"));
            }
        }
        return bundles.stream().sorted().toList();
    }

    void assertInstalls(Object source, String... thenAdded) throws IOException {
        leaven("install", source, "--json").json();
        assertEquals(List.of(thenAdded), added());
    }

    void assertRefuses(Object source, String... parts) throws IOException {
        List<String> before = added();
        leaven("install", source).assertRefused(parts);
        assertEquals(before, added());
    }

    void add(String id, String version, String... headers) throws IOException {
        leaven("install", Files.write(folder.resolve("single.jar"), TrialSite.jar(id, version, headers)), "--json")
                .json();
    }
}
