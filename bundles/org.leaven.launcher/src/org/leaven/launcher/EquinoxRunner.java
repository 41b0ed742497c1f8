package org.leaven.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.launch.Equinox;
import org.eclipse.osgi.service.runnable.ApplicationLauncher;
import org.eclipse.osgi.service.runnable.ParameterizedRunnable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Runs Equinox, and the application in it. It shares a class loader with the framework. */
public final class EquinoxRunner {
    /** In an area: the jars that have an activator. */
    private static final String ACTIVATED = "activated.txt";

    /** In an area: a line for each bundle that cannot be used. */
    private static final String FAULTS = "faults.txt";

    private EquinoxRunner() {}

    /** Fills a new configuration area. */
    public static void resolve(Path home, Path area) throws BundleException, IOException, InterruptedException {
        Equinox framework = initialize(home, area, List.of());
        framework.start();
        Installation product = new Installation(home);
        BundleResolver resolver = new BundleResolver(framework.getBundleContext());
        resolver.installBuiltIn(product, true);
        resolver.copyAdded(product);
        List<String> faults = resolver.resolve();
        List<String> all = resolver.jars(Mode.WORKBENCH);
        List<String> headless = resolver.jars(Mode.HEADLESS);
        Files.write(
                area.resolve(ACTIVATED),
                all.stream().filter(resolver::hasActivator).toList());
        stop(framework);
        Files.write(area.resolve(FAULTS), faults);
        Files.write(Mode.WORKBENCH.list(area), all);
        Files.write(Mode.HEADLESS.list(area), headless);
    }

    /** Starts the framework from a filled area. Returns the application, not yet run, which gives the exit status. */
    public static Callable<Integer> start(Path home, Path area, String[] arguments)
            throws BundleException, IOException {
        List<String> shared = Files.readAllLines(Mode.of(arguments).list(area));
        System.setProperty(BundleResolver.FAULTS, Files.readString(area.resolve(FAULTS)));
        Equinox framework = initialize(home, area, shared);
        BundleContext context = framework.getBundleContext();
        boolean unresolved = false;
        boolean added = false;
        for (Bundle bundle : context.getBundles()) {
            unresolved |= bundle.getState() == Bundle.INSTALLED;
            added |= BundleResolver.isAdded(bundle);
        }
        // Equinox forgets its wiring when the system changes, as after an update.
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
        // A command that used the product's own bundles alone leaves nothing to save.
        boolean saves = unresolved
                || added
                || Mode.of(arguments) == Mode.WORKBENCH
                || System.getProperty(Launcher.TASK) != null;
        return new CachedRun(framework, area, main.application(), arguments, saves);
    }

    private record CachedRun(
            Equinox framework, Path area, ParameterizedRunnable application, String[] arguments, boolean saves)
            implements Callable<Integer> {
        @Override
        public Integer call() throws Exception {
            int status = run(application, arguments);
            if (saves) {
                stop(framework);
                Inventory.ofArea(area).updateArea();
            }
            return status;
        }
    }

    /** Installs the bundles where they are, with an empty area, and returns the application's exit status. */
    public static int runWithoutCache(Path home, Path area, String[] arguments) throws Exception {
        System.setProperty("eclipse.noRegistryCache", "true");
        Equinox framework = initialize(home, area, List.of());
        BundleContext context = framework.getBundleContext();
        Installation product = new Installation(home);
        BundleResolver resolver = new BundleResolver(context);
        resolver.installBuiltIn(product, false);
        resolver.linkAdded(product);
        MainThread main = new MainThread();
        context.registerService(ApplicationLauncher.class, main, null);
        framework.start();
        System.setProperty(BundleResolver.FAULTS, String.join("\n", resolver.resolve()));
        for (Bundle bundle : context.getBundles()) {
            if ("org.eclipse.core.runtime".equals(bundle.getSymbolicName())) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
        int status = run(main.application(), arguments);
        stop(framework);
        return status;
    }

    private static int run(ParameterizedRunnable application, String[] arguments) throws Exception {
        return application.run(arguments) instanceof Integer status ? status : 1;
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

        ParameterizedRunnable application() {
            return Objects.requireNonNull(application, "a bundle of the product is missing");
        }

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
