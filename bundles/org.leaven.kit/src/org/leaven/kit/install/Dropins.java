package org.leaven.kit.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.leaven.formula.InputException;
import org.leaven.formula.Spelling;
import org.leaven.model.io.UserFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** The bundles that the user has added: jars in the product's {@code dropins}, or in the user's own if that is read-only. */
public final class Dropins {
    public static final String RIGHTS =
            "A bundle is a program that runs with your rights: it can read, change and send any of your files.";

    private Dropins() {}

    /** The product's folder. */
    public static Path home() {
        String home = System.getProperty("leaven.home");
        if (home == null) {
            throw new InputException("This Leaven was not started by its start script.", "Start it with 'leaven'.");
        }
        return Path.of(home);
    }

    private static List<Path> folders() {
        return List.of(home().resolve("dropins"), Path.of(System.getProperty("leaven.dropins")));
    }

    /** The files of each added bundle, by its id. */
    public static Map<String, List<Path>> installed() {
        Map<String, List<Path>> found = new TreeMap<>();
        for (Path folder :
                folders().stream().distinct().filter(Files::isDirectory).toList()) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(".jar") && Files.isRegularFile(file))
                        .forEach(file -> found.computeIfAbsent(
                                        idOf(file).orElse(String.valueOf(file.getFileName())), id -> new ArrayList<>())
                                .add(file));
            } catch (IOException e) {
                throw UserFiles.failure(folder, "read", e);
            }
        }
        return found;
    }

    private static Optional<String> idOf(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            return Optional.ofNullable(jar.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
                    .map(name -> name.split(";")[0].strip())
                    .filter(id -> id.matches("[\\w-][\\w.-]*"));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static boolean isBuiltIn(String id) {
        return Platform.getBundle(id) instanceof Bundle bundle && isBuiltIn(bundle);
    }

    /** The product's own bundles run where they lie, and Equinox marks those of its configuration as initial. */
    public static boolean isBuiltIn(Bundle bundle) {
        return bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID
                || bundle.getLocation().matches("(initial@)?reference:.*");
    }

    /**
     * Installs a jar, or what a p2 site offers with the bundles that this needs, in place of any earlier versions.
     * Nothing is changed until all of them have been fetched.
     *
     * @return a sentence about each
     */
    public static List<String> install(String source) {
        try {
            Path staging = Files.createTempDirectory("leaven");
            try {
                Map<String, Path> fetched = new TreeMap<>();
                for (Path jar : BundleSource.fetch(source, staging)) {
                    String id = idOf(jar)
                            .orElseThrow(
                                    () -> new InputException(
                                            source + " is neither a bundle nor a p2 site.",
                                            "Name a jar with a Bundle-SymbolicName in its manifest, or a site with an artifacts.jar or artifacts.xml."));
                    if (isBuiltIn(id)) {
                        throw new InputException(
                                id + " is part of Leaven.", "Give your bundle another Bundle-SymbolicName.");
                    }
                    fetched.put(id, jar);
                }
                return fetched.entrySet().stream()
                        .map(one -> place(one.getKey(), one.getValue()))
                        .toList();
            } finally {
                try (Stream<Path> files = Files.walk(staging)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    source + " cannot be read: " + e.getMessage() + ".", "Check the path or the address.");
        }
    }

    private static String place(String id, Path jar) {
        Path target = folders()
                .get(System.getenv("LEAVEN_DROPINS") == null && Files.isWritable(home()) ? 0 : 1)
                .resolve(id + ".jar");
        List<Path> old = installed().getOrDefault(id, List.of());
        try {
            Files.createDirectories(target.getParent());
        } catch (IOException e) {
            throw UserFiles.failure(target, "written", e);
        }
        UserFiles.write(target, UserFiles.read(jar, Download.LARGEST));
        old.stream().filter(file -> !file.equals(target)).forEach(Dropins::remove);
        return "Installed " + id + " as " + target + ".";
    }

    /** Designs that use the bundle stay as they are. */
    public static String uninstall(String id) {
        Map<String, List<Path>> all = installed();
        if (!all.containsKey(id)) {
            throw new InputException(
                    isBuiltIn(id) ? id + " is part of Leaven." : "No bundle " + Spelling.quote(id) + " has been added.",
                    all.isEmpty() ? "There is none to uninstall." : Spelling.remedy(id, all.keySet()));
        }
        all.getOrDefault(id, List.of()).forEach(Dropins::remove);
        return "Uninstalled " + id + ".";
    }

    private static void remove(Path file) {
        try {
            Files.delete(file);
        } catch (IOException e) {
            throw UserFiles.failure(file, "removed", e);
        }
    }
}
