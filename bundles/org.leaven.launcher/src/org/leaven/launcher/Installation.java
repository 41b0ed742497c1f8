package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * The product's files, and its folders in the user's cache. Those are named after the files that they are made from, so
 * the product's folder may be read-only, calls may run side by side, and adding a bundle disturbs no running workbench.
 */
final class Installation {
    static final String FRAMEWORK = "org.eclipse.osgi";

    /** In an area: a line for each bundle that cannot be used. */
    static final String FAULTS = "faults.txt";

    final Path launcher = Path.of(System.getProperty("java.class.path").split(File.pathSeparator)[0])
            .toAbsolutePath()
            .normalize();
    final Path plugins = Objects.requireNonNull(launcher.getParent());
    final Path home = Objects.requireNonNull(plugins.getParent());
    final Path cache = Path.of(System.getProperty("leaven.cache")).toAbsolutePath();
    final Path personal;
    final List<Path> bundles = new ArrayList<>();

    /** For the copies of the product's own jars, and the archives of their classes. */
    final Path copies;

    /** Equinox's configuration, for these and the added bundles. */
    final Path area;

    private long stamp = System.getProperty("java.vm.version").hashCode();

    Installation() {
        String own = System.getenv("LEAVEN_DROPINS");
        personal = own != null
                ? Path.of(own).toAbsolutePath()
                : Path.of(System.getProperty("user.home"), ".leaven", "dropins");
        add(plugins);
        copies = cache.resolve("classes-".concat(Long.toHexString(stamp)));
        add(home.resolve("dropins"));
        add(personal);
        area = cache.resolve("bundles-".concat(Long.toHexString(stamp)));
    }

    private void add(Path folder) {
        for (File file : list(folder)) {
            if (file.getName().endsWith(".jar") || new File(file, "META-INF/MANIFEST.MF").exists()) {
                bundles.add(file.toPath());
                stamp = ((stamp * 1_000_003 + file.getPath().hashCode()) * 1_000_003 + file.length()) * 1_000_003
                        + file.lastModified();
            }
        }
    }

    static File[] list(Path folder) {
        File[] files = folder.toFile().listFiles();
        File[] found = files == null ? new File[0] : files;
        Arrays.sort(found);
        return found;
    }

    Path plugin(String id) throws IOException {
        for (Path bundle : bundles) {
            if (bundle.startsWith(plugins)
                    && String.valueOf(bundle.getFileName()).startsWith(id.concat("_"))) {
                return bundle;
            }
        }
        throw new IOException(plugins + " has no " + id);
    }

    /** The launcher, then the copies of the framework and of the mode's bundles. */
    List<Path> classPath(Mode mode) throws IOException {
        List<Path> jars = new ArrayList<>(
                List.of(launcher, copies.resolve(plugin(FRAMEWORK).getFileName())));
        for (String name : Files.readAllLines(mode.list(area))) {
            jars.add(copies.resolve(name));
        }
        return jars;
    }

    /** Whether this JVM was started with a class path. */
    static boolean isInUse(List<Path> classPath) {
        return joined(classPath).equals(System.getProperty("java.class.path"));
    }

    static String joined(List<Path> classPath) {
        StringJoiner text = new StringJoiner(File.pathSeparator);
        for (Path jar : classPath) {
            text.add(jar.toString());
        }
        return text.toString();
    }

    /** Waits for a lock in the cache, which lasts until the channel is closed. */
    FileChannel lock(String name) throws IOException {
        FileChannel channel = FileChannel.open(
                Files.createDirectories(cache).resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel.lock();
        return channel;
    }

    /** The launcher as a process of its own, whose output goes to a log in the cache. */
    ProcessBuilder process(Launcher.Task task, List<String> options, List<Path> classPath, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-D" + Launcher.TASK + "=" + task,
                "-Dleaven.cache=" + cache,
                "-Duser.home=" + System.getProperty("user.home")));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(options);
        command.addAll(List.of("-cp", joined(classPath), Launcher.class.getName()));
        command.addAll(arguments);
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log(task).toFile());
    }

    Path log(Launcher.Task task) {
        return cache.resolve(task.name().toLowerCase(Locale.ROOT) + ".log");
    }
}
