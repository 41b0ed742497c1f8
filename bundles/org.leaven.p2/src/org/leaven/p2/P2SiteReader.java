package org.leaven.p2;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.leaven.kit.install.SiteReader;

/** Loads a site, plans what to take from it, and fetches that. */
public final class P2SiteReader implements SiteReader {
    @Override
    public List<Path> fetch(URI location, Path folder) throws IOException {
        ScratchAgent agent = new ScratchAgent(folder.resolve("p2"));
        try {
            Site site = new Site(agent, location);
            InstalledUnits installed = new InstalledUnits();
            Optional<Collection<IInstallableUnit>> units = site.units();
            List<IArtifactKey> wanted = units.isPresent()
                    ? new InstallPlan(agent, installed, units.get()).bundles()
                    : withoutMetadata(site, installed);
            List<Path> jars = new ArrayList<>();
            for (IArtifactKey bundle : wanted) {
                jars.add(Files.write(folder.resolve(jars.size() + ".jar"), site.read(bundle)));
            }
            return jars;
        } finally {
            agent.stop();
        }
    }

    /** Nothing says what needs what, or which platform a part of SWT is for. */
    private static List<IArtifactKey> withoutMetadata(Site site, InstalledUnits installed) {
        return Units.newest(site.bundles(), IArtifactKey::getId, IArtifactKey::getVersion).stream()
                .filter(key -> !installed.isBuiltIn(key.getId())
                        && !Units.isSource(key.getId())
                        && !key.getId().startsWith("org.eclipse.swt."))
                .toList();
    }
}
