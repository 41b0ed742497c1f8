package org.leaven.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs a set of bundles in an empty framework, and notes which are faulty and which jars each mode needs. */
final class Survey {
    private final BundleContext context;
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Bundle> named = new TreeMap<>();

    /** Added bundles are copied, so their files can be removed at any time. */
    Survey(BundleContext context, Path home, List<Path> files) {
        this.context = context;
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            if (!file.startsWith(home.resolve("plugins"))) {
                install(file, "file:" + file);
            } else if (!name.startsWith(Installation.FRAMEWORK + "_")) {
                boolean asItIs = Files.isDirectory(file) || name.startsWith("org.leaven.launcher_");
                install(file, asItIs ? "reference:file:" + file : OwnBundles.PREFIX + name);
            }
        }
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
        named.values().forEach(this::explain);
    }

    private void install(Path file, String location) {
        try {
            Bundle bundle = context.installBundle(location);
            if (bundle.getSymbolicName() == null || named.putIfAbsent(bundle.getSymbolicName(), bundle) != null) {
                faults.add(file
                        + (bundle.getSymbolicName() == null
                                ? " is no bundle"
                                : " repeats the bundle " + bundle.getSymbolicName())
                        + ", and is left out. Remove it.");
                bundle.uninstall();
            }
        } catch (BundleException e) {
            faults.add(file + " cannot be installed: " + e.getMessage() + " Remove it.");
        }
    }

    private void explain(Bundle bundle) {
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

    boolean hasActivator(String jar) {
        return context.getBundle(OwnBundles.PREFIX + jar).getHeaders("").get("Bundle-Activator") != null;
    }

    List<String> faults() {
        return faults;
    }

    /** The product's jars that a mode needs, each after those that it needs in turn. */
    List<String> jars(Mode mode) {
        List<String> jars = new ArrayList<>();
        Set<Bundle> seen = new HashSet<>();
        named.forEach((id, bundle) -> {
            if (id.startsWith("org.leaven.") && !id.startsWith("org.leaven.ui")) {
                follow(bundle, seen, jars);
            }
        });
        if (mode == Mode.WORKBENCH) {
            named.values().forEach(bundle -> follow(bundle, seen, jars));
        }
        return jars;
    }

    private static void follow(Bundle bundle, Set<Bundle> seen, List<String> jars) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring != null && !OwnBundles.jarOf(bundle).isEmpty() && seen.add(bundle)) {
            for (BundleWire wire : wiring.getRequiredWires(null)) {
                if (wire.getCapability().getNamespace().startsWith("osgi.wiring.")
                        && !"optional"
                                .equals(wire.getRequirement().getDirectives().get("resolution"))) {
                    follow(wire.getProvider().getBundle(), seen, jars);
                }
            }
            jars.add(OwnBundles.jarOf(bundle));
        }
    }
}
