package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Each set of bundles gets a configuration of its own in the user's cache, which is prepared once, under a lock. So the
 * product's folder may be read-only, calls may run side by side, and adding a bundle disturbs no running workbench.
 */
public final class Launcher {
    static final String PREPARING = "leaven.preparing";
    static final String FAULTS = "faults.txt";
    private static final long KEPT_MILLIS = 30L * 86_400_000;

    private Launcher() {}

    public static void main(String[] arguments) {
        try {
            System.exit(run(arguments));
        } catch (ReflectiveOperationException | InterruptedException e) {
            // The framework's threads would keep the process alive.
            System.err.println("leaven: The product cannot start: " + Objects.requireNonNullElse(e.getCause(), e)
                    + ". Remove any bundle that you have added, or reinstall it.");
            System.exit(1);
        } catch (IOException e) {
            System.err.println(
                    "leaven: The product cannot start: " + e + ". Set LEAVEN_CACHE to a folder that you can write to.");
            System.exit(1);
        }
    }

    private static int run(String[] arguments) throws IOException, ReflectiveOperationException, InterruptedException {
        Path self =
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().normalize();
        Path home =
                Objects.requireNonNull(Objects.requireNonNull(self.getParent()).getParent());
        String own = System.getenv("LEAVEN_DROPINS");
        Path personal = own != null
                ? Path.of(own).toAbsolutePath()
                : Path.of(System.getProperty("user.home"), ".leaven", "dropins");
        List<Path> bundles = new ArrayList<>();
        long stamp = System.getProperty("java.version").hashCode();
        for (Path folder : List.of(home.resolve("plugins"), home.resolve("dropins"), personal)) {
            for (File file : list(folder)) {
                if (file.getName().endsWith(".jar") || new File(file, "META-INF/MANIFEST.MF").exists()) {
                    bundles.add(file.toPath());
                    stamp = ((stamp * 1_000_003 + file.getPath().hashCode()) * 1_000_003 + file.length()) * 1_000_003
                            + file.lastModified();
                }
            }
        }
        Path area = Path.of(System.getProperty("leaven.cache"), "bundles-".concat(Long.toHexString(stamp)))
                .toAbsolutePath();
        String classes = System.getProperty("leaven.classes");
        if (!Boolean.getBoolean(PREPARING)
                && !(Files.exists(area.resolve(FAULTS)) && (classes == null || Files.exists(Path.of(classes))))) {
            prepare(self, home, area, classes);
        }
        System.setProperty("leaven.home", home.toString());
        System.setProperty("leaven.dropins", personal.toString());
        @SuppressWarnings("resource") // It lives as long as the process.
        ClassLoader loader = new URLClassLoader(
                new URL[] {
                    area.resolve("equinox.jar").toUri().toURL(), self.toUri().toURL()
                },
                ClassLoader.getPlatformClassLoader());
        return (Integer) loader.loadClass("org.leaven.launcher.Platform")
                .getMethod("run", Path.class, Path.class, List.class, String[].class)
                .invoke(null, home, area, bundles, arguments);
    }

    private static File[] list(Path folder) {
        File[] files = folder.toFile().listFiles();
        File[] found = files == null ? new File[0] : files;
        Arrays.sort(found);
        return found;
    }

    private static void prepare(Path self, Path home, Path area, @Nullable String classes)
            throws IOException, InterruptedException {
        Path cache = Files.createDirectories(Objects.requireNonNull(area.getParent()));
        try (FileChannel lock =
                FileChannel.open(cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            if (!Files.exists(area.resolve(FAULTS))) {
                for (File old : list(cache)) {
                    if (old.toPath().equals(area)
                            || old.getName().matches("(bundles|classes)-\\p{XDigit}+(\\.jsa)?")
                                    && System.currentTimeMillis() - old.lastModified() > KEPT_MILLIS) {
                        delete(old);
                    }
                }
                copyUnsigned(
                        Arrays.stream(list(home.resolve("plugins")))
                                .filter(file -> file.getName().startsWith("org.eclipse.osgi_"))
                                .findFirst()
                                .orElseThrow(() -> new IOException("plugins/ has no org.eclipse.osgi")),
                        Files.createDirectories(area).resolve("equinox.jar"));
                Path log = call(self, cache, "-Xshare:auto", "--version");
                if (!Files.exists(area.resolve("new-" + FAULTS))) {
                    throw new IOException("see " + log);
                }
                Files.move(area.resolve("new-" + FAULTS), area.resolve(FAULTS));
            }
            if (classes != null && !Files.exists(Path.of(classes))) {
                // The JVM archives the classes of one run. If it cannot, an empty file keeps it from trying again.
                Path fresh = Files.write(cache.resolve("classes.new"), new byte[0]);
                call(
                        self,
                        cache,
                        "-XX:ArchiveClassesAtExit=" + fresh,
                        "run",
                        home.resolve("examples/whey-airlift.leaven").toString());
                Files.move(fresh, Path.of(classes), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    /** Runs the product in a process of its own, and returns its log. */
    private static Path call(Path self, Path cache, String option, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-D" + PREPARING + "=true",
                "-Dleaven.cache=" + cache,
                "-Duser.home=" + System.getProperty("user.home"),
                "-jar",
                self.toString()));
        command.addAll(List.of(arguments));
        Path log = cache.resolve("prepare.log");
        new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        return log;
    }

    /** The JVM would check the framework's signature at every start, and leave its classes out of the archive. */
    private static void copyUnsigned(File jar, Path target) throws IOException {
        try (ZipFile in = new ZipFile(jar);
                ZipOutputStream out =
                        new ZipOutputStream(new java.io.BufferedOutputStream(Files.newOutputStream(target)))) {
            out.setLevel(0);
            for (ZipEntry entry : Collections.list(in.entries())) {
                if (!entry.getName().matches("META-INF/[^/]*\\.(SF|RSA|DSA|EC)")) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    in.getInputStream(entry).transferTo(out);
                }
            }
        }
    }

    private static void delete(File file) throws IOException {
        for (File child : Files.isSymbolicLink(file.toPath()) ? new File[0] : list(file.toPath())) {
            delete(child);
        }
        Files.delete(file.toPath());
    }
}
