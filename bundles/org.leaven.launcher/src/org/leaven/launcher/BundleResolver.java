package org.leaven.launcher;

import java.io.IOException;
import java.net.URL;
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

/** Installs bundles in a framework and resolves them. It notes which are faulty, and which jars each mode needs. */
final class BundleResolver {
    /** The system property with a line for each bundle that cannot be used. */
    static final String FAULTS = "leaven.faults";

    /** What the location of an added bundle starts with; its path follows. */
    private static final String ADDED = "file:";

    private static final String IN_PLACE = "reference:file:";

    private final BundleContext context;
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Bundle> named = new TreeMap<>();

    BundleResolver(BundleContext context) {
        this.context = context;
        for (Bundle bundle : context.getBundles()) {
            named.put(bundle.getSymbolicName(), bundle);
        }
    }

    static boolean isAdded(Bundle bundle) {
        return bundle.getLocation().startsWith(ADDED);
    }

    /** @param connected whether its jars join through {@link OwnBundles}, which lets them share a class loader */
    void installBuiltIn(Installation product, boolean connected) {
        for (Path file : product.builtIn) {
            String name = String.valueOf(file.getFileName());
            if (!name.startsWith(Installation.FRAMEWORK + "_")) {
                boolean inPlace = !connected || Files.isDirectory(file) || name.contains(".launcher_");
                install(file, inPlace ? IN_PLACE + file : OwnBundles.PREFIX + name, false);
            }
        }
    }

    /** Installs copies of the added bundles, so that their files can be removed at any time. */
    void copyAdded(Installation product) {
        product.added.forEach(file -> install(file, ADDED + file, false));
    }

    /** Installs the added bundles where they are. */
    void linkAdded(Installation product) {
        product.added.forEach(file -> install(file, ADDED + file, true));
    }

    /** Returns a sentence about each bundle that cannot be used. */
    List<String> resolve() {
        context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(null);
        named.values().forEach(this::explain);
        return faults;
    }

    @SuppressWarnings("deprecation") // Equinox wants a file URL that is not percent-encoded.
    private void install(Path file, String location, boolean linked) {
        try {
            Bundle bundle = linked
                    ? context.installBundle(location, new URL(IN_PLACE + file).openStream())
                    : context.installBundle(location);
            if (bundle.getSymbolicName() == null || named.putIfAbsent(bundle.getSymbolicName(), bundle) != null) {
                faults.add(file
                        + (bundle.getSymbolicName() == null
                                ? " is no bundle"
                                : " repeats the bundle " + bundle.getSymbolicName())
                        + ", and is left out. Remove it.");
                bundle.uninstall();
            }
        } catch (BundleException | IOException e) {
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
