package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Fills or repairs the cache for a set of bundles, under a lock, and clears out what is no longer used. */
final class Preparation {
    private static final long DAY_MILLIS = 86_400_000;
    private static final long KEPT_MILLIS = 30 * DAY_MILLIS;

    /** With less free space the copies would take the last of a disk, or fail half way at every start. */
    private static final long ROOM_MEGABYTES = 100;

    private final Cache cache;

    Preparation(Cache cache) {
        this.cache = cache;
    }

    boolean isIntact(Mode mode) {
        return Inventory.ofArea(cache.area).isIntact() && cache.copied(mode).isIntact();
    }

    /** Returns whether anything was missing or damaged. */
    boolean ensure(Mode mode) throws IOException, InterruptedException, ReflectiveOperationException {
        if (cache.folder.toString().contains("#")) {
            throw new IOException("Equinox cannot use a path with '#'");
        }
        boolean missing = !isIntact(mode);
        if (missing) {
            Inventory area = Inventory.ofArea(cache.area);
            FileChannel lock = cache.lock("lock");
            try (lock) {
                if (!area.isIntact()) {
                    clear();
                    Files.createDirectories(cache.area);
                    requireRoom();
                    run(Launcher.Task.RESOLVE);
                    copy(Mode.HEADLESS);
                    // Equinox reads the extensions of all bundles on its first run, and keeps them.
                    run(Launcher.Task.REHEARSE);
                    area.recordArea();
                }
                copy(mode);
            }
        }
        long now = System.currentTimeMillis();
        for (File used : List.of(cache.area.toFile(), cache.copies.toFile())) {
            if (now - used.lastModified() > DAY_MILLIS) {
                used.setLastModified(now);
            }
        }
        return missing;
    }

    private void requireRoom() throws IOException {
        if (!cache.hasRoomFor(ROOM_MEGABYTES << 20)) {
            throw new IOException("its disk has less than " + ROOM_MEGABYTES + " MB free");
        }
    }

    private void clear() throws IOException {
        for (File old : Installation.list(cache.folder)) {
            if (old.toPath().equals(cache.area)
                    || old.getName().matches("(bundles|classes|start)-.*")
                            && System.currentTimeMillis() - old.lastModified() > KEPT_MILLIS) {
                Cache.delete(old);
            }
        }
    }

    private void run(Launcher.Task task) throws IOException, InterruptedException {
        Process process = cache.process(task, List.of(), List.of(cache.launcher), List.of("--version"))
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("filling it failed, see " + cache.log(task));
        }
    }

    /** Copies each jar of a mode for which no inventory vouches. */
    private void copy(Mode mode) throws IOException, ReflectiveOperationException {
        if (cache.copied(mode).isIntact()) {
            return;
        }
        requireRoom();
        Set<String> intact = new HashSet<>();
        for (Mode any : Mode.values()) {
            intact.addAll(cache.copied(any).intactFiles());
        }
        List<String> names = new ArrayList<>();
        List<Path> targets = cache.classPath(mode);
        Path part = Files.createDirectories(cache.copies).resolve("part");
        try (URLClassLoader all = Launcher.loaderOf(cache.product.builtIn)) {
            Method copy = all.loadClass("org.leaven.launcher.ArchivableJar").getMethod("copy", Path.class, Path.class);
            for (Path target : targets.subList(1, targets.size())) {
                String name = String.valueOf(target.getFileName());
                Path original = cache.product.plugins.resolve(name);
                names.add(name);
                if (!intact.contains(name)) {
                    copy.invoke(null, original, part);
                    // An archive of classes holds only while its jars keep their sizes and dates.
                    Files.setLastModifiedTime(part, Files.getLastModifiedTime(original));
                    Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
                }
                if (name.startsWith("org.eclipse.swt.")) {
                    names.addAll(unpackLibraries(original, part, intact));
                }
            }
        } finally {
            Files.deleteIfExists(part);
        }
        cache.copied(mode).record(names);
    }

    /** SWT would unpack them itself, but then nothing would notice one that is cut short, and it would crash the JVM. */
    private List<String> unpackLibraries(Path jar, Path part, Set<String> intact) throws IOException {
        List<String> names = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.getName().matches("[\\w-]+\\.(so|jnilib|dll)")) {
                    continue;
                }
                names.add(entry.getName());
                if (!intact.contains(entry.getName())) {
                    try (InputStream content = zip.getInputStream(entry)) {
                        Files.copy(content, part, StandardCopyOption.REPLACE_EXISTING);
                    }
                    Files.move(part, cache.copies.resolve(entry.getName()), StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
        return names;
    }
}
