package org.leaven.p2;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.internal.p2.engine.Profile;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.MetadataFactory.InstallableUnitDescription;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.metadata.VersionRange;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.QueryUtil;

/** Chooses what a site offers, and has p2's planner find the bundles that this takes. */
@SuppressWarnings("restriction")
final class InstallPlan {
    private final ScratchAgent agent;
    private final InstalledUnits installed;
    private final Map<String, String> environment =
            Map.of("osgi.os", Platform.getOS(), "osgi.ws", Platform.getWS(), "osgi.arch", Platform.getOSArch());
    private final IInstallableUnit platform;
    private final List<IRequirement> categorized = new ArrayList<>();

    /** The site's units that could be installed. */
    private final List<IInstallableUnit> candidates = new ArrayList<>();

    /**
     * The site's units that are never installed, such as its copies of the product's bundles. A feature may include them
     * in any version, since the requirements of its bundles decide whether the product's will do.
     */
    private final List<IInstallableUnit> placeholders = new ArrayList<>();

    InstallPlan(ScratchAgent agent, InstalledUnits installed, Collection<IInstallableUnit> site) {
        this.agent = agent;
        this.installed = installed;
        InstallableUnitDescription properties = Units.describe("platform", Version.emptyVersion);
        environment.forEach(properties::setProperty);
        platform = MetadataFactory.createInstallableUnit(properties);
        for (IInstallableUnit unit : site) {
            String id = unit.getId();
            if (QueryUtil.isCategory(unit)) {
                categorized.addAll(unit.getRequirements());
            } else if (installed.isBuiltIn(id) || Units.isSource(id) || id.startsWith("a.jre")) {
                placeholders.add(Units.placeholder(id, unit.getVersion()));
            } else if (unit.getFilter() == null || unit.getFilter().isMatch(platform)) {
                candidates.add(simplified(unit));
            }
        }
    }

    /** Leaven runs one version of each bundle, and none of the actions that a unit may ask p2 for. */
    private static IInstallableUnit simplified(IInstallableUnit unit) {
        InstallableUnitDescription copy = Units.describe(unit.getId(), unit.getVersion());
        copy.setCapabilities(unit.getProvidedCapabilities().toArray(IProvidedCapability[]::new));
        copy.setRequirements(unit.getRequirements().toArray(IRequirement[]::new));
        copy.setArtifacts(unit.getArtifacts().toArray(IArtifactKey[]::new));
        copy.setSingleton(unit.isSingleton() || Units.jar(unit).isPresent());
        return MetadataFactory.createInstallableUnit(copy);
    }

    /** The jars to fetch. An added bundle is among them if it must change, or if it belongs to what the site offers. */
    List<IArtifactKey> bundles() {
        List<IInstallableUnit> roots = roots();
        Set<IInstallableUnit> future = solve(roots);
        List<IInstallableUnit> chosen =
                candidates.stream().filter(future::contains).toList();
        Set<IInstallableUnit> offered = Units.closure(roots, chosen, this::applies);
        return chosen.stream()
                .filter(unit -> offered.contains(unit) || !installed.added().contains(unit))
                .flatMap(unit -> Units.jar(unit).stream())
                .sorted((first, second) -> first.getId().compareTo(second.getId()))
                .toList();
    }

    /** The features and the bundles in a category; if there are none, the bundles. */
    private List<IInstallableUnit> roots() {
        Predicate<IInstallableUnit> isBundle = unit -> Units.jar(unit).isPresent();
        List<IInstallableUnit> offered = candidates.stream()
                .filter(unit -> unit.getId().endsWith(Units.FEATURE)
                        || isBundle.test(unit) && categorized.stream().anyMatch(unit::satisfies))
                .toList();
        return outermost(
                offered.isEmpty() ? candidates.stream().filter(isBundle).toList() : offered);
    }

    /** The newest of each, without those that another one requires: their versions are the planner's to choose. */
    private List<IInstallableUnit> outermost(List<IInstallableUnit> units) {
        List<IInstallableUnit> roots = new ArrayList<>();
        Set<String> required = new HashSet<>();
        for (IInstallableUnit unit : Units.newest(units, IInstallableUnit::getId, IInstallableUnit::getVersion)) {
            if (!required.contains(unit.getId())) {
                Set<String> ids = new HashSet<>();
                Units.closure(List.of(unit), candidates, one -> one.getMin() > 0 && applies(one))
                        .forEach(one -> ids.add(one.getId()));
                roots.removeIf(root -> ids.contains(root.getId()));
                roots.add(unit);
                required.addAll(ids);
            }
        }
        return roots;
    }

    private boolean applies(IRequirement requirement) {
        return requirement.getFilter() == null || requirement.getFilter().isMatch(platform);
    }

    private Set<IInstallableUnit> solve(List<IInstallableUnit> roots) {
        // Units are equal by id and version. Of equal ones, the later in this order stays.
        Map<IInstallableUnit, IInstallableUnit> available = new HashMap<>();
        Stream.of(placeholders, installed.added(), candidates, installed.builtIn())
                .flatMap(Collection::stream)
                .forEach(unit -> available.put(unit, unit));
        Profile profile = new Profile(agent, "leaven", null, environment);
        installed.added().forEach(unit -> profile.addInstallableUnit(available.get(unit)));

        IPlanner planner = agent.getService(IPlanner.class);
        IProfileChangeRequest request = planner.createChangeRequest(profile);
        request.addAll(roots);
        request.addAll(installed.builtIn());
        // What works must go on working, in this version or another.
        request.addExtraRequirements(installed.working().stream()
                .map(unit -> MetadataFactory.createRequirement(
                        IInstallableUnit.NAMESPACE_IU_ID, unit.getId(), VersionRange.emptyRange, null, false, false))
                .toList());
        ProvisioningContext context = new ProvisioningContext(agent);
        context.setMetadataRepositories();
        context.setArtifactRepositories();
        context.setExtraInstallableUnits(new ArrayList<>(available.values()));
        IProvisioningPlan plan = planner.getProvisioningPlan(request, context, new NullProgressMonitor());
        if (plan.getStatus().matches(IStatus.ERROR | IStatus.CANCEL)) {
            throw PlanFailure.explain(plan.getStatus(), installed);
        }
        return plan.getFutureState().query(QueryUtil.createIUAnyQuery(), null).toSet();
    }
}
