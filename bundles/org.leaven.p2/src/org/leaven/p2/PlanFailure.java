package org.leaven.p2;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.equinox.internal.p2.director.Explanation;
import org.eclipse.equinox.internal.p2.metadata.IRequiredCapability;
import org.eclipse.equinox.internal.provisional.p2.director.PlannerStatus;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.metadata.VersionRange;
import org.leaven.formula.InputException;

/** Puts the planner's reasons for finding no solution into a sentence and a remedy. */
@SuppressWarnings("restriction")
final class PlanFailure {
    private PlanFailure() {}

    static InputException explain(IStatus status, InstalledUnits installed) {
        Set<Explanation> reasons = status instanceof PlannerStatus planner && planner.getRequestStatus() != null
                ? planner.getRequestStatus().getExplanations()
                : Set.of();
        // Where versions conflict, a missing requirement only explains why one more way out is closed.
        for (Explanation reason : reasons) {
            if (reason instanceof Explanation.Singleton conflict) {
                return conflict(conflict, reasons);
            }
        }
        for (Explanation reason : reasons) {
            if (reason instanceof Explanation.MissingIU missing) {
                return missing(missing, installed);
            }
        }
        return new InputException(
                "The site cannot be installed: "
                        + (reasons.isEmpty()
                                ? status.getMessage()
                                : reasons.stream().map(Explanation::toString).collect(Collectors.joining(" "))),
                "Tell its authors.");
    }

    private static InputException conflict(Explanation.Singleton conflict, Set<Explanation> reasons) {
        List<IInstallableUnit> versions = Arrays.stream(conflict.ius).sorted().toList();
        String users = reasons.stream()
                .filter(Explanation.HardRequirement.class::isInstance)
                .map(Explanation.HardRequirement.class::cast)
                .filter(need -> versions.stream().anyMatch(one -> one.satisfies(need.req)))
                .map(need -> name(need.iu))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        return new InputException(
                "Leaven runs one version of " + versions.getFirst().getId() + ", but none of "
                        + versions.stream()
                                .map(one -> one.getVersion().toString())
                                .collect(Collectors.joining(", "))
                        + " suits both the site and the added bundles"
                        + (users.isEmpty() ? "." : ": it is needed by " + users + "."),
                "Uninstall the bundle that needs another version, or ask the authors for versions that agree.");
    }

    private static InputException missing(Explanation.MissingIU missing, InstalledUnits installed) {
        String start = name(missing.iu) + " needs " + describe(missing.req);
        Optional<Version> own = Optional.empty();
        if (missing.req instanceof IRequiredCapability wanted) {
            own = installed.builtIn().stream()
                    .flatMap(unit -> unit.getProvidedCapabilities().stream())
                    .filter(one -> one.getNamespace().equals(wanted.getNamespace())
                            && one.getName().equals(wanted.getName()))
                    .map(one -> one.getVersion())
                    .max(Version::compareTo);
        }
        if (own.isPresent()) {
            return new InputException(
                    start + ", but Leaven has " + own.get() + ".",
                    "Ask its authors for a build that suits this Leaven.");
        }
        return new InputException(
                start + ", which neither the site nor Leaven has.",
                describe(missing.req).contains("osgi.ee")
                        ? "Run Leaven on a newer Java."
                        : "Install that first, or ask the site's authors to include it.");
    }

    private static String name(IInstallableUnit unit) {
        return unit.getId().replace(Units.FEATURE, "") + " " + unit.getVersion();
    }

    private static String describe(IRequirement requirement) {
        if (requirement instanceof IRequiredCapability wanted) {
            String kind = wanted.getName().endsWith(Units.FEATURE)
                    ? "feature"
                    : switch (wanted.getNamespace()) {
                        case Units.PACKAGE -> "package";
                        case Units.BUNDLE, IInstallableUnit.NAMESPACE_IU_ID -> "bundle";
                        default -> wanted.getNamespace();
                    };
            return "the " + kind + " " + wanted.getName().replace(Units.FEATURE, "") + describe(wanted.getRange());
        }
        return "the capability " + requirement;
    }

    private static String describe(VersionRange range) {
        if (range.equals(VersionRange.emptyRange)) {
            return "";
        } else if (range.getMinimum().equals(range.getMaximum())) {
            return " " + range.getMinimum();
        }
        return range.getMaximum().equals(Version.MAX_VERSION) && range.getIncludeMinimum()
                ? " " + range.getMinimum() + " or later"
                : " in the range " + range;
    }
}
