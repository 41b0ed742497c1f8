package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * Starts the product. Its own bundles share one class loader, and where the start script can arrange it that is the
 * JVM's own: only its classes can be archived fully linked, which halves the time of a start. All that needs a cache.
 * Without one, each bundle has a loader of its own, and nothing is kept.
 */
public final class Launcher {
    /** The system property that gives a process of the launcher's own its {@link Task}. */
    static final String TASK = "leaven.task";

    /** Why the launcher runs. */
    enum Task {
        /** For the user. */
        SERVE,
        /** To install and resolve a new set of bundles. */
        RESOLVE,
        /** To fill caches. The workbench then ends just before it would show. */
        REHEARSE,
        /** To make the workbench's archive of classes. */
        ARCHIVE
    }

    private final Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator)[0])
            .toAbsolutePath()
            .normalize();
    private final Installation product = new Installation(jar.resolve("../..").normalize());
    private final String[] arguments;

    private Launcher(String[] arguments) {
        this.arguments = arguments;
    }

    public static void main(String[] arguments) {
        try {
            System.exit(new Launcher(arguments).run());
        } catch (Exception | LinkageError e) {
            // The framework's threads would keep the process alive.
            System.err.println("leaven: The product cannot start: " + causeOf(e)
                    + ". Remove any bundle that you have added, or reinstall it.");
            System.exit(1);
        }
    }

    private int run() throws Exception {
        product.publish();
        String folder = System.getProperty(Cache.PROPERTY, "");
        if (folder.isEmpty()) {
            return runWithoutCache();
        }
        Cache cache = new Cache(product, jar, Path.of(folder).toAbsolutePath());
        Mode mode = Mode.of(arguments);
        Task task = Task.valueOf(System.getProperty(TASK, Task.SERVE.name()));
        if (task == Task.SERVE) {
            return serve(cache, mode);
        } else if (task == Task.RESOLVE) {
            runner(frameworkLoader())
                    .getMethod("resolve", Path.class, Path.class)
                    .invoke(null, product.home, cache.area);
            return 0;
        }
        List<Path> classPath = cache.classPath(mode);
        if (task == Task.ARCHIVE) {
            new ClassArchive(cache, mode, classPath).update();
            return 0;
        }
        // An archive holds only the classes that its rehearsal has used, so that makes the checks of a real start.
        new Preparation(cache).isIntact(mode);
        new ClassArchive(cache, mode, classPath).ensure();
        return (Integer) start(cache, classPath, false).call();
    }

    private int serve(Cache cache, Mode mode) throws Exception {
        boolean repaired;
        List<Path> classPath;
        try {
            repaired = new Preparation(cache).ensure(mode);
            classPath = cache.classPath(mode);
        } catch (IOException | InvocationTargetException e) {
            warn(cache, e, "Set LEAVEN_CACHE to a folder of your own on a disk with room.");
            return runWithoutCache();
        }
        new ClassArchive(cache, mode, classPath).ensure();
        Callable<?> application;
        try {
            application = start(cache, classPath, repaired);
        } catch (ReflectiveOperationException | LinkageError e) {
            warn(cache, e, "The next start makes it anew.");
            cache.invalidate();
            return Jvm.repeatWithoutCache(jar, arguments);
        }
        return (Integer) application.call();
    }

    private static void warn(Cache cache, Throwable failure, String remedy) {
        Throwable cause = causeOf(failure);
        String reason = cause instanceof AccessDeniedException
                ? cause.getMessage() + " cannot be written"
                : cause instanceof IOException && cause.getMessage() != null ? cause.getMessage() : cause.toString();
        System.err.println("leaven: The cache " + cache.folder + " cannot be used, so this start is slower: " + reason
                + ". " + remedy);
    }

    private static Throwable causeOf(Throwable failure) {
        return failure instanceof InvocationTargetException
                ? Objects.requireNonNullElse(failure.getCause(), failure)
                : failure;
    }

    /** @param repaired whether jars have changed since the JVM started, whose own loader may then have given up on them */
    private Callable<?> start(Cache cache, List<Path> classPath, boolean repaired)
            throws IOException, ReflectiveOperationException {
        System.setProperty("swt.library.path", cache.copies.toString());
        ClassLoader loader =
                !repaired && Jvm.hasClassPath(classPath) ? ClassLoader.getSystemClassLoader() : loaderOf(classPath);
        return (Callable<?>) runner(loader)
                .getMethod("start", Path.class, Path.class, String[].class)
                .invoke(null, product.home, cache.area, arguments);
    }

    private int runWithoutCache() throws IOException, ReflectiveOperationException {
        Path area;
        try {
            area = TemporaryArea.create();
        } catch (IOException e) {
            System.err.println("leaven: The product cannot start: " + e.getMessage()
                    + ". Set TMPDIR to a folder that you can write to.");
            return 1;
        }
        return (Integer) runner(frameworkLoader())
                .getMethod("runWithoutCache", Path.class, Path.class, String[].class)
                .invoke(null, product.home, area, arguments);
    }

    private ClassLoader frameworkLoader() throws IOException {
        return loaderOf(List.of(jar, product.plugin(Installation.FRAMEWORK)));
    }

    /** {@link EquinoxRunner}, from a loader that sees the framework. */
    private static Class<?> runner(ClassLoader loader) throws ClassNotFoundException {
        Thread.currentThread().setContextClassLoader(loader);
        return loader.loadClass("org.leaven.launcher.EquinoxRunner");
    }

    static URLClassLoader loaderOf(List<Path> jars) throws IOException {
        URL[] locations = new URL[jars.size()];
        for (int i = 0; i < locations.length; i++) {
            locations[i] = jars.get(i).toUri().toURL();
        }
        return new URLClassLoader(locations, ClassLoader.getPlatformClassLoader());
    }
}
