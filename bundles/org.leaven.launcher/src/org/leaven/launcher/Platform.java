package org.leaven.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.launch.Equinox;
import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.eclipse.osgi.service.runnable.ParameterizedRunnable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Runs Equinox, and the application in it. It shares a class loader with the framework. */
public final class Platform {
    /** In an area: the jars that have an activator. */
    private static final String ACTIVATED = "activated.txt";

    private Platform() {}

    /** Fills a new configuration area. */
    public static void survey(Path home, Path area, List<Path> bundles)
            throws BundleException, IOException, InterruptedException {
        Equinox framework = initialize(home, area, List.of());
        framework.start();
        Survey survey = new Survey(framework.getBundleContext(), home, bundles);
        List<String> all = survey.jars(Mode.WORKBENCH);
        List<String> headless = survey.jars(Mode.HEADLESS);
        Files.write(
                area.resolve(ACTIVATED),
                all.stream().filter(survey::hasActivator).toList());
        stop(framework);
        Files.write(area.resolve(Installation.FAULTS), survey.faults());
        Files.write(Mode.WORKBENCH.list(area), all);
        Files.write(Mode.HEADLESS.list(area), headless);
    }

    /** Returns the exit status. */
    public static int run(Path home, Path area, String[] arguments) throws Exception {
        List<String> shared = Files.readAllLines(Mode.of(arguments).list(area));
        System.setProperty("leaven.faults", Files.readString(area.resolve(Installation.FAULTS)));
        Equinox framework = initialize(home, area, shared);
        BundleContext context = framework.getBundleContext();
        // Equinox forgets its wiring when the system changes, as after an update.
        boolean unresolved =
                Arrays.stream(context.getBundles()).anyMatch(bundle -> bundle.getState() == Bundle.INSTALLED);
        if (unresolved) {
            framework.adapt(FrameworkWiring.class).resolveBundles(null);
        }
        ClassOwners.register(context, shared);
        MainThread main = new MainThread();
        context.registerService(ApplicationLauncher.class, main, null);
        framework.start();
        activate(
                context,
                Files.readAllLines(area.resolve(ACTIVATED)),
                Files.readAllLines(Mode.HEADLESS.list(area)),
                shared);
        Object status = Objects.requireNonNull(main.application, "a bundle of the product is missing")
                .run(arguments);
        // A command that used the product's own bundles alone leaves nothing to save.
        if (unresolved
                || Mode.of(arguments) == Mode.WORKBENCH
                || System.getProperty(Launcher.TASK) != null
                || Arrays.stream(context.getBundles())
                        .anyMatch(bundle -> bundle.getLocation().startsWith("file:"))) {
            stop(framework);
        }
        return status instanceof Integer code ? code : 1;
    }

    /**
     * A bundle on the class path is not activated by the first use of a class, so that is done here. The workbench does it
     * for its own bundles, once it has a workspace.
     */
    private static void activate(BundleContext context, List<String> jars, List<String> headless, List<String> shared)
            throws BundleException {
        StringJoiner later = new StringJoiner(" ");
        for (String jar : jars) {
            Bundle bundle = context.getBundle(OwnBundles.PREFIX + jar);
            if (headless.contains(jar)) {
                bundle.start(Bundle.START_TRANSIENT);
            } else if (shared.contains(jar)) {
                later.add(bundle.getSymbolicName());
            }
        }
        System.setProperty("leaven.activate", later.toString());
    }

    private static Equinox initialize(Path home, Path area, List<String> shared) throws BundleException {
        // Equinox wants file URLs that are not percent-encoded.
        System.setProperty("osgi.install.area", "file:".concat(home.toString()).concat("/"));
        System.setProperty(
                "osgi.configuration.area", "file:".concat(area.toString()).concat("/"));
        System.setProperty("osgi.instance.area", "@noDefault");
        System.setProperty("osgi.compatibility.bootdelegation", "true");
        System.setProperty("eclipse.application", "org.leaven.cli.application");
        System.setProperty("eclipse.product", "org.leaven.ui.product");
        // Leaven speaks English, and Equinox would resolve everything anew for each locale.
        System.setProperty("osgi.nl", "en_US");
        System.setProperty("org.osgi.framework.language", "en");
        Equinox framework = new Equinox(
                Map.of("osgi.framework.useSystemProperties", "true"), new OwnBundles(home.resolve("plugins"), shared));
        framework.init();
        return framework;
    }

    private static void stop(Equinox framework) throws BundleException, InterruptedException {
        framework.stop();
        framework.waitForStop(0);
    }

    /** Is handed the application, which must run on the main thread. */
    @NonNullByDefault({})
    private static final class MainThread implements ApplicationLauncher {
        private volatile ParameterizedRunnable application;

        @Override
        public void launch(ParameterizedRunnable runnable, Object context) {
            application = runnable;
        }

        @Override
        public void shutdown() {
            // The application ends before the framework does.
        }
    }
}
