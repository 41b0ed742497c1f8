package org.leaven.launcher;

import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.FrameworkUtilHelper;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Tells OSGi which bundle a class on the class path belongs to, by the jar that it comes from. */
@NonNullByDefault({})
public final class ClassOwners implements FrameworkUtilHelper {
    /** OSGi makes the instance, so the launcher can hand this over in no other way. It is filled once, at the start. */
    private static final Map<String, Bundle> BY_JAR = new ConcurrentHashMap<>();

    /** A fragment's classes belong to its host. */
    static void register(BundleContext context, List<String> jars) {
        BY_JAR.put(jarOf(Bundle.class), context.getBundle());
        for (String jar : jars) {
            Bundle bundle = context.getBundle(OwnBundles.PREFIX + jar);
            List<BundleWire> hosts = bundle.adapt(BundleWiring.class).getRequiredWires("osgi.wiring.host");
            BY_JAR.put(
                    jar,
                    hosts.isEmpty() ? bundle : hosts.getFirst().getProvider().getBundle());
        }
    }

    @Override
    public Optional<Bundle> getBundle(Class<?> type) {
        return Optional.ofNullable(BY_JAR.get(jarOf(type)));
    }

    private static String jarOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        String path = source == null || source.getLocation() == null
                ? ""
                : source.getLocation().getPath();
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
