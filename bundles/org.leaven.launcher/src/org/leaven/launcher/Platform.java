package org.leaven.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Runs the application in Equinox. It shares a class loader with the framework. */
public final class Platform {
    private Platform() {}

    /** Returns the exit status. */
    public static int run(Path home, Path area, List<Path> bundles, String[] arguments) throws Exception {
        // Equinox wants file URLs that are not percent-encoded.
        System.setProperty("osgi.install.area", "file:".concat(home.toString()).concat("/"));
        System.setProperty(
                "osgi.configuration.area", "file:".concat(area.toString()).concat("/"));
        System.setProperty("osgi.instance.area", "@noDefault");
        System.setProperty("eclipse.application", "org.leaven.cli.application");
        System.setProperty("eclipse.product", "org.leaven.ui.product");
        // Leaven speaks English, and Equinox would resolve everything anew for each locale.
        System.setProperty("osgi.nl", "en_US");
        System.setProperty("org.osgi.framework.language", "en");
        BundleContext context = EclipseStarter.startup(new String[0], null);
        boolean prepared = Files.exists(area.resolve(Launcher.FAULTS));
        String faults = prepared ? Files.readString(area.resolve(Launcher.FAULTS)) : install(context, home, bundles);
        System.setProperty("leaven.faults", faults);
        // Equinox forgets its wiring when the system changes, as after an update.
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getState() == Bundle.INSTALLED) {
                context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
                break;
            }
        }
        for (String name : List.of("org.eclipse.equinox.common", "org.eclipse.core.runtime")) {
            for (Bundle bundle : context.getBundles()) {
                if (name.equals(bundle.getSymbolicName())) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            }
        }
        Object status = EclipseStarter.run(arguments);
        EclipseStarter.shutdown();
        if (!prepared) {
            Files.writeString(area.resolve("new-" + Launcher.FAULTS), faults);
        }
        return status instanceof Integer code ? code : 1;
    }

    /** Returns a line for each bundle that cannot be used. Added bundles are copied, so their files can be removed at any time. */
    private static String install(BundleContext context, Path home, List<Path> files) {
        List<String> faults = new ArrayList<>();
        Map<String, Bundle> named = new TreeMap<>();
        for (Path file : files) {
            try {
                boolean own = file.startsWith(home.resolve("plugins"));
                if (!own || !String.valueOf(file.getFileName()).startsWith("org.eclipse.osgi_")) {
                    Bundle bundle = context.installBundle((own ? "reference:file:" : "file:") + file);
                    if (bundle.getSymbolicName() == null
                            || named.putIfAbsent(bundle.getSymbolicName(), bundle) != null) {
                        faults.add(file
                                + (bundle.getSymbolicName() == null
                                        ? " is no bundle"
                                        : " repeats the bundle " + bundle.getSymbolicName())
                                + ", and is left out. Remove it.");
                        bundle.uninstall();
                    }
                }
            } catch (BundleException e) {
                faults.add(file + " cannot be installed: " + e.getMessage() + " Remove it.");
            }
        }
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
        for (Bundle bundle : named.values()) {
            try {
                if (bundle.getState() == Bundle.INSTALLED) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                faults.add("The bundle " + bundle.getSymbolicName() + " does not resolve, and is left out. "
                        + String.valueOf(e.getMessage())
                                .replaceFirst("^Could not resolve module.*", "")
                                .replaceAll("\\s+", " ")
                                .strip()
                        + ". Install what it needs, or run 'leaven uninstall " + bundle.getSymbolicName() + "'.");
            }
        }
        return String.join("\n", faults);
    }
}
