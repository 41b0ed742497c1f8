package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** Fills the cache for a new set of bundles, once and under a lock, and clears out what is no longer used. */
final class Preparation {
    private static final long DAY_MILLIS = 86_400_000;
    private static final long KEPT_MILLIS = 30 * DAY_MILLIS;

    private final Installation product;

    Preparation(Installation product) {
        this.product = product;
    }

    /** Returns whether anything was missing. */
    boolean ensure(Mode mode) throws IOException, InterruptedException, ReflectiveOperationException {
        if (product.cache.toString().contains("#")) {
            throw new IOException("Equinox cannot use a cache with '#' in its path");
        }
        Path ready = product.area.resolve("ready");
        boolean missing = !Files.exists(ready) || !Files.exists(mode.list(product.copies));
        if (missing) {
            FileChannel lock = product.lock("lock");
            try (lock) {
                if (!Files.exists(ready)) {
                    clear();
                    survey();
                    copy(Mode.HEADLESS);
                    // Equinox reads the extensions of all bundles on its first run, and keeps them.
                    run(Launcher.Task.REHEARSE);
                    Files.createFile(ready);
                }
                copy(mode);
            }
        }
        long now = System.currentTimeMillis();
        for (File used : List.of(product.area.toFile(), product.copies.toFile())) {
            if (now - used.lastModified() > DAY_MILLIS) {
                used.setLastModified(now);
            }
        }
        return missing;
    }

    private void clear() throws IOException {
        for (File old : Installation.list(product.cache)) {
            if (old.toPath().equals(product.area)
                    || old.getName().matches("(bundles|classes|start)-.*")
                            && System.currentTimeMillis() - old.lastModified() > KEPT_MILLIS) {
                delete(old);
            }
        }
    }

    private void survey() throws IOException, InterruptedException {
        Files.createDirectories(product.area);
        run(Launcher.Task.SURVEY);
        if (!Files.exists(Mode.HEADLESS.list(product.area))) {
            throw new IOException("see " + product.log(Launcher.Task.SURVEY));
        }
    }

    private void run(Launcher.Task task) throws IOException, InterruptedException {
        product.process(task, List.of(), List.of(product.launcher), List.of("--version"))
                .start()
                .waitFor();
    }

    private void copy(Mode mode) throws IOException, ReflectiveOperationException {
        if (!Files.exists(mode.list(Files.createDirectories(product.copies)))) {
            List<Path> targets = product.classPath(mode);
            try (URLClassLoader all = Launcher.loaderOf(product.bundles.stream()
                    .filter(file -> file.startsWith(product.plugins))
                    .toList())) {
                Method copy =
                        all.loadClass("org.leaven.launcher.ArchivableJar").getMethod("copy", Path.class, Path.class);
                for (Path target : targets.subList(1, targets.size())) {
                    if (!Files.exists(target)) {
                        Path part = product.copies.resolve("part");
                        copy.invoke(null, product.plugins.resolve(target.getFileName()), part);
                        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
                    }
                }
            }
            Files.copy(mode.list(product.area), mode.list(product.copies));
        }
    }

    static void delete(File file) throws IOException {
        for (File child : Files.isSymbolicLink(file.toPath()) ? new File[0] : Installation.list(file.toPath())) {
            delete(child);
        }
        Files.deleteIfExists(file.toPath());
    }
}
