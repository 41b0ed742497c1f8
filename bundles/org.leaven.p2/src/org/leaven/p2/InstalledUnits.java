package org.leaven.p2;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.MetadataFactory.InstallableUnitDescription;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.leaven.kit.install.Dropins;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;

/** What Leaven has, in p2's terms. The product keeps no p2 profile, so this comes from the bundles themselves. */
final class InstalledUnits {
    private static final List<String> FEATURES = List.of("org.leaven.feature", "org.leaven.workbench");
    private static final String HOST = BundleRevision.HOST_NAMESPACE;
    private static final Map<String, String> P2_NAMESPACES =
            Map.of(BundleRevision.PACKAGE_NAMESPACE, Units.PACKAGE, BundleRevision.BUNDLE_NAMESPACE, Units.BUNDLE);

    private final Map<String, IInstallableUnit> builtIn = new HashMap<>();
    private final List<IInstallableUnit> added = new ArrayList<>();

    InstalledUnits() {
        Bundle self = FrameworkUtil.getBundle(InstalledUnits.class);
        // This bundle has no activator, and so no context.
        for (Bundle bundle :
                Platform.getBundle(Platform.PI_RUNTIME).getBundleContext().getBundles()) {
            if (Dropins.isBuiltIn(bundle)) {
                InstallableUnitDescription unit =
                        Units.describe(bundle.getSymbolicName(), version(bundle.getVersion()));
                bundle.adapt(BundleRevision.class)
                        .getDeclaredCapabilities(null)
                        .forEach(one -> provide(unit, one.getNamespace(), one.getAttributes()));
                builtIn.put(bundle.getSymbolicName(), MetadataFactory.createInstallableUnit(unit));
            }
        }
        FEATURES.forEach(id ->
                builtIn.put(id + Units.FEATURE, Units.placeholder(id + Units.FEATURE, version(self.getVersion()))));
        // The files count, not the framework: a running workbench has not loaded what was added since its start.
        Dropins.installed().forEach((id, jars) -> {
            if (!isBuiltIn(id)) {
                read(jars.getFirst()).ifPresent(added::add);
            }
        });
    }

    boolean isBuiltIn(String id) {
        return builtIn.containsKey(id);
    }

    /** The product's bundles and features. The framework's unit provides Java's packages and versions. */
    Collection<IInstallableUnit> builtIn() {
        return builtIn.values();
    }

    /** The bundles in the dropins. */
    List<IInstallableUnit> added() {
        return added;
    }

    /** Those of the added bundles that have all that they require. */
    List<IInstallableUnit> working() {
        List<IInstallableUnit> working = new ArrayList<>(added);
        boolean shrunk = true;
        while (shrunk) {
            List<IInstallableUnit> providers =
                    Stream.concat(builtIn().stream(), working.stream()).toList();
            shrunk = working.removeIf(unit -> unit.getRequirements().stream()
                    .anyMatch(requirement -> providers.stream().noneMatch(one -> one.satisfies(requirement))));
        }
        return working;
    }

    /** Empty for a jar that is no valid bundle, which the launcher reports. */
    private static Optional<IInstallableUnit> read(Path file) {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Map<String, String> headers = new HashMap<>();
            if (manifest != null) {
                manifest.getMainAttributes().forEach((key, value) -> headers.put(key.toString(), value.toString()));
            }
            ModuleRevisionBuilder bundle = OSGiManifestBuilderFactory.createBuilder(headers);
            if (bundle.getSymbolicName() == null) {
                return Optional.empty();
            }
            InstallableUnitDescription unit = Units.describe(bundle.getSymbolicName(), version(bundle.getVersion()));
            unit.setSingleton(true);
            bundle.getCapabilities().forEach(one -> provide(unit, one.getNamespace(), one.getAttributes()));
            unit.setRequirements(bundle.getRequirements().stream()
                    .flatMap(one -> requirement(one.getNamespace(), one.getDirectives()).stream())
                    .toArray(IRequirement[]::new));
            return Optional.of(MetadataFactory.createInstallableUnit(unit));
        } catch (IOException | BundleException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A mandatory requirement of a package, a bundle or a host. */
    private static Optional<IRequirement> requirement(String osgiNamespace, Map<String, String> directives) {
        String namespace = osgiNamespace.equals(HOST) ? Units.BUNDLE : P2_NAMESPACES.get(osgiNamespace);
        String filter = directives.get("filter");
        if (namespace == null
                || filter == null
                || !directives.getOrDefault("resolution", "mandatory").equals("mandatory")) {
            return Optional.empty();
        }
        String renamed = filter.replace(osgiNamespace, namespace);
        return Optional.of(MetadataFactory.createRequirement(
                namespace,
                namespace.equals(Units.BUNDLE) ? renamed.replace("(bundle-version", "(version") : renamed,
                null,
                1,
                1,
                true));
    }

    /** A p2 capability has one name and one version, where OSGi's may have several or none. */
    private static void provide(InstallableUnitDescription unit, String osgiNamespace, Map<String, Object> attributes) {
        String namespace = P2_NAMESPACES.getOrDefault(osgiNamespace, osgiNamespace);
        Object versions = attributes.getOrDefault(
                namespace.equals(Units.BUNDLE) ? "bundle-version" : "version", org.osgi.framework.Version.emptyVersion);
        List<IProvidedCapability> capabilities = new ArrayList<>();
        for (Object name : each(attributes.getOrDefault(osgiNamespace, unit.getId()))) {
            for (Object version : each(versions)) {
                Map<String, Object> properties = new HashMap<>();
                attributes.forEach((key, value) -> properties.put(key, value(value)));
                properties.keySet().removeAll(Set.of(osgiNamespace, IProvidedCapability.PROPERTY_VERSION));
                properties.put(namespace, name.toString());
                if (version instanceof org.osgi.framework.Version known) {
                    properties.put(IProvidedCapability.PROPERTY_VERSION, version(known));
                }
                capabilities.add(MetadataFactory.createProvidedCapability(namespace, properties));
            }
        }
        unit.addProvidedCapabilities(capabilities);
    }

    private static List<Object> each(Object value) {
        return value instanceof Collection<?> several ? new ArrayList<Object>(several) : List.of(value);
    }

    private static Object value(Object value) {
        if (value instanceof Collection) {
            return each(value).stream().map(InstalledUnits::value).toList();
        }
        return value instanceof org.osgi.framework.Version known ? version(known) : value;
    }

    private static Version version(org.osgi.framework.Version version) {
        return Version.createOSGi(version.getMajor(), version.getMinor(), version.getMicro(), version.getQualifier());
    }
}
