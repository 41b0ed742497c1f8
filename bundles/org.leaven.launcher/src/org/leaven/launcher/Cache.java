package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The product's folders in the user's cache. They are named after the files that they are made from, so the product's
 * folder may be read-only, calls may run side by side, and adding a bundle disturbs no running workbench.
 */
final class Cache {
    /** The system property that names the cache. Without it the product runs without one. */
    static final String PROPERTY = "leaven.cache";

    final Installation product;
    final Path launcher;
    final Path folder;

    /** For the copies of the product's own jars, SWT's native libraries, and the archives of classes. */
    final Path copies;

    /** Equinox's configuration, for these and the added bundles. */
    final Path area;

    Cache(Installation product, Path launcher, Path folder) {
        this.product = product;
        this.launcher = launcher;
        this.folder = folder;
        long own = stamp(System.getProperty("java.vm.version").hashCode(), product.builtIn);
        copies = folder.resolve("classes-".concat(Long.toHexString(own)));
        area = folder.resolve("bundles-".concat(Long.toHexString(stamp(own, product.added))));
    }

    private static long stamp(long seed, List<Path> bundles) {
        long stamp = seed;
        for (Path bundle : bundles) {
            File file = bundle.toFile();
            stamp = ((stamp * 1_000_003 + file.getPath().hashCode()) * 1_000_003 + file.length()) * 1_000_003
                    + file.lastModified();
        }
        return stamp;
    }

    /** The launcher, then the copies of the framework and of the mode's bundles. */
    List<Path> classPath(Mode mode) throws IOException {
        List<Path> jars = new ArrayList<>(List.of(
                launcher, copies.resolve(product.plugin(Installation.FRAMEWORK).getFileName())));
        for (String name : Files.readAllLines(mode.list(area))) {
            jars.add(copies.resolve(name));
        }
        return jars;
    }

    /** The record of the copies that a mode needs. */
    Inventory copied(Mode mode) {
        return new Inventory(copies, mode.name());
    }

    /** Has the next start make everything anew. */
    void invalidate() {
        Inventory.ofArea(area).discard();
        for (Mode mode : Mode.values()) {
            copied(mode).discard();
        }
    }

    boolean hasRoomFor(long bytes) {
        return folder.toFile().getUsableSpace() >= bytes;
    }

    /** Waits for a lock in the cache, which lasts until the channel is closed. */
    FileChannel lock(String name) throws IOException {
        FileChannel channel = FileChannel.open(
                Files.createDirectories(folder).resolve(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        channel.lock();
        return channel;
    }

    /** The launcher as a process of its own, whose output goes to a log in the cache. */
    ProcessBuilder process(Launcher.Task task, List<String> options, List<Path> classPath, List<String> arguments) {
        List<String> all = new ArrayList<>(options);
        all.addAll(List.of("-D" + Launcher.TASK + "=" + task, "-D" + PROPERTY + "=" + folder));
        return Jvm.background(all, classPath, arguments)
                .redirectErrorStream(true)
                .redirectOutput(log(task).toFile());
    }

    Path log(Launcher.Task task) {
        return folder.resolve(task.name().toLowerCase(Locale.ROOT) + ".log");
    }

    static void delete(File file) throws IOException {
        for (File child : Files.isSymbolicLink(file.toPath()) ? new File[0] : Installation.list(file.toPath())) {
            delete(child);
        }
        Files.deleteIfExists(file.toPath());
    }
}
