package org.leaven.p2;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.MetadataFactory.InstallableUnitDescription;
import org.eclipse.equinox.p2.metadata.Version;

/** Makes and examines installable units, p2's descriptions of bundles and features. */
final class Units {
    /** The namespace in which a bundle is required, and the classifier of its artifact. */
    static final String BUNDLE = "osgi.bundle";

    static final String PACKAGE = "java.package";

    /** What the id of a feature's unit ends with. */
    static final String FEATURE = ".feature.group";

    private Units() {}

    /** A unit that provides its own id, as every unit must, and nothing else yet. */
    static InstallableUnitDescription describe(String id, Version version) {
        InstallableUnitDescription unit = new InstallableUnitDescription();
        unit.setId(id);
        unit.setVersion(version);
        unit.setCapabilities(new IProvidedCapability[] {
            MetadataFactory.createProvidedCapability(IInstallableUnit.NAMESPACE_IU_ID, id, version)
        });
        return unit;
    }

    /** A unit that meets a requirement for its id, and no other. */
    static IInstallableUnit placeholder(String id, Version version) {
        return MetadataFactory.createInstallableUnit(describe(id, version));
    }

    static Optional<IArtifactKey> jar(IInstallableUnit unit) {
        return unit.getArtifacts().stream()
                .filter(key -> key.getClassifier().equals(BUNDLE))
                .findFirst();
    }

    static boolean isSource(String id) {
        return id.endsWith(".source") || id.endsWith(".source" + FEATURE);
    }

    /** The newest of each id, in the order of the ids. */
    static <T> List<T> newest(Collection<T> all, Function<T, String> id, Function<T, Version> version) {
        Map<String, T> newest = new TreeMap<>();
        all.forEach(one -> newest.merge(
                id.apply(one),
                one,
                (first, second) -> version.apply(first).compareTo(version.apply(second)) >= 0 ? first : second));
        return new ArrayList<>(newest.values());
    }

    /** Some units, and those of the candidates that they require, directly or not, by the requirements that count. */
    static Set<IInstallableUnit> closure(
            Collection<IInstallableUnit> start,
            Collection<IInstallableUnit> candidates,
            Predicate<IRequirement> counts) {
        Set<IInstallableUnit> found = new HashSet<>(start);
        Deque<IInstallableUnit> open = new ArrayDeque<>(start);
        while (!open.isEmpty()) {
            for (IRequirement requirement : open.pop().getRequirements()) {
                if (counts.test(requirement)) {
                    candidates.stream()
                            .filter(one -> !found.contains(one) && one.satisfies(requirement))
                            .filter(found::add)
                            .forEach(open::add);
                }
            }
        }
        return found;
    }
}
