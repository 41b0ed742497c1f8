package org.leaven.study.execution;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.core.runtime.Platform;
import org.leaven.engine.RunException;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** Identifies the code that a study runs, in a way that two builds of the same source agree on. */
final class BundleContents {
    /** Entries that hold the time or the signer of a build. */
    private static final Pattern PACKAGING =
            Pattern.compile("/META-INF/(MANIFEST\\.MF|maven/.*|[^/]*\\.(SF|RSA|DSA|EC))");

    private BundleContents() {}

    /** Sorted lines about the studies' own bundle, the named ones, and all that they need. Outside OSGi, the names. */
    static List<String> of(List<String> names) {
        if (!(FrameworkUtil.getBundle(BundleContents.class) instanceof Bundle own)) {
            return names;
        }
        Set<Bundle> all = new HashSet<>();
        collect(own, all);
        // The libraries that Leaven itself needs are pinned releases, and too large to read for every study.
        Set<Bundle> pinned = new HashSet<>(all);
        pinned.removeIf(bundle -> bundle.getSymbolicName().startsWith("org.leaven."));
        names.forEach(name -> collect(Platform.getBundle(name), all));
        return all.stream()
                .flatMap(bundle -> pinned.contains(bundle) || isPlatform(bundle)
                        ? Stream.of(release(bundle))
                        : entries(bundle).map(entry -> release(bundle) + " " + entry))
                .sorted()
                .toList();
    }

    /** What Eclipse's bundles hold and need differs between operating systems, and computes nothing. */
    private static boolean isPlatform(Bundle bundle) {
        return bundle.getSymbolicName().startsWith("org.eclipse.");
    }

    private static void collect(Bundle bundle, Set<Bundle> all) {
        if (all.add(bundle) && !isPlatform(bundle)) {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            Stream.of(BundleNamespace.BUNDLE_NAMESPACE, PackageNamespace.PACKAGE_NAMESPACE)
                    .flatMap(namespace -> wiring.getRequiredWires(namespace).stream())
                    .forEach(wire -> collect(wire.getProvider().getBundle(), all));
        }
    }

    /** The qualifier is left out, as it is the time of the build. */
    private static String release(Bundle bundle) {
        Version version = bundle.getVersion();
        return bundle.getSymbolicName() + " " + new Version(version.getMajor(), version.getMinor(), version.getMicro());
    }

    /** The files of a bundle and of its fragments. */
    private static Stream<String> entries(Bundle bundle) {
        byte[] buffer = new byte[1 << 16];
        return Stream.concat(
                Stream.of(String.valueOf(bundle.getHeaders("").get(Constants.BUNDLE_CLASSPATH))),
                Collections.list(bundle.findEntries("/", null, true)).stream()
                        .filter(entry -> !entry.getPath().endsWith("/")
                                && !PACKAGING.matcher(entry.getPath()).matches())
                        .map(entry -> entry.getPath() + " " + checksum(bundle, entry, buffer)));
    }

    private static long checksum(Bundle bundle, URL entry, byte[] buffer) {
        try (InputStream in = entry.openStream()) {
            CRC32 sum = new CRC32();
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                sum.update(buffer, 0, length);
            }
            return sum.getValue();
        } catch (IOException e) {
            throw new RunException(
                    "The bundle " + bundle.getSymbolicName() + " cannot be read: " + e.getMessage() + ".",
                    "Install it again.",
                    e);
        }
    }
}
