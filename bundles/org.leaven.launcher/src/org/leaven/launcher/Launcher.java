package org.leaven.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Starts the product. Its own bundles share one class loader, and where the start script can arrange it that is the
 * JVM's own: only its classes can be archived fully linked, which halves the time of a start.
 */
public final class Launcher {
    /** The system property that gives a process of the launcher's own its {@link Task}. */
    static final String TASK = "leaven.task";

    /** Why the launcher runs. */
    enum Task {
        /** For the user. */
        SERVE,
        /** To install and resolve a new set of bundles. */
        SURVEY,
        /** To fill caches. The workbench then ends just before it would show. */
        REHEARSE,
        /** To make the workbench's archive of classes. */
        ARCHIVE
    }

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
        Installation product = new Installation();
        Task task = Task.valueOf(System.getProperty(TASK, Task.SERVE.name()));
        if (task == Task.SURVEY) {
            return platform(loaderOf(List.of(product.launcher, product.plugin(Installation.FRAMEWORK))), product, null);
        }
        Mode mode = Mode.of(arguments);
        Preparation preparation = new Preparation(product);
        boolean fresh = task == Task.SERVE && preparation.ensure(mode);
        List<Path> classPath = product.classPath(mode);
        new ClassArchive(product, mode, classPath).ensure(task == Task.ARCHIVE);
        if (task == Task.ARCHIVE) {
            return 0;
        }
        // The JVM's own loader may have given up on jars that were not there when it started.
        boolean inUse = !fresh && Installation.isInUse(classPath);
        return platform(inUse ? ClassLoader.getSystemClassLoader() : loaderOf(classPath), product, arguments);
    }

    /** @param arguments null for a survey */
    private static int platform(ClassLoader loader, Installation product, String @Nullable [] arguments)
            throws ReflectiveOperationException {
        Thread.currentThread().setContextClassLoader(loader);
        System.setProperty("leaven.home", product.home.toString());
        System.setProperty("leaven.dropins", product.personal.toString());
        System.setProperty("swt.library.path", product.copies.toString());
        Class<?> platform = loader.loadClass("org.leaven.launcher.Platform");
        if (arguments == null) {
            platform.getMethod("survey", Path.class, Path.class, List.class)
                    .invoke(null, product.home, product.area, product.bundles);
            return 0;
        }
        return (Integer) platform.getMethod("run", Path.class, Path.class, String[].class)
                .invoke(null, product.home, product.area, arguments);
    }

    static URLClassLoader loaderOf(List<Path> jars) throws IOException {
        URL[] locations = new URL[jars.size()];
        for (int i = 0; i < locations.length; i++) {
            locations[i] = jars.get(i).toUri().toURL();
        }
        return new URLClassLoader(locations, ClassLoader.getPlatformClassLoader());
    }
}
