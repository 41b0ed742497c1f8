package org.leaven.p2;

import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.equinox.internal.p2.artifact.repository.simple.SimpleArtifactRepository;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.ICompositeRepository;
import org.eclipse.equinox.p2.repository.IRepository;
import org.eclipse.equinox.p2.repository.artifact.ArtifactKeyQuery;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.formula.InputException;
import org.leaven.kit.install.Download;

/** The two repositories of a p2 site: its artifacts, and the metadata that says what needs what. */
@SuppressWarnings("restriction")
final class Site {
    private final ScratchAgent agent;
    private final URI location;
    private final List<IRepository<IArtifactKey>> artifacts;

    private interface Loader<T> {
        IRepository<T> load(URI location) throws ProvisionException;
    }

    Site(ScratchAgent agent, URI location) throws IOException {
        this.agent = agent;
        this.location = location;
        IArtifactRepositoryManager manager = agent.getService(IArtifactRepositoryManager.class);
        Loader<IArtifactKey> loader = address -> manager.loadRepository(address, new NullProgressMonitor());
        try {
            artifacts = parts(loader, location, new HashSet<>());
        } catch (ProvisionException e) {
            if (isAbsent(e)) {
                throw new InputException(
                        "There is no artifacts.jar or artifacts.xml there.", "Name a jar or a p2 site.");
            }
            throw new IOException("its list of artifacts is damaged", e);
        }
    }

    /** The simple repositories at an address. p2 would pass over a part of a composite that it cannot load. */
    private <T> List<IRepository<T>> parts(Loader<T> loader, URI address, Set<URI> seen)
            throws ProvisionException, IOException {
        IRepository<T> repository = loader.load(address);
        if (!(repository instanceof ICompositeRepository<?> composite)) {
            return List.of(repository);
        }
        List<IRepository<T>> parts = new ArrayList<>();
        for (URI child : composite.getChildren()) {
            try {
                if (seen.add(child)) {
                    parts.addAll(parts(loader, child, seen));
                }
            } catch (ProvisionException e) {
                throw new IOException("its part " + child + (isAbsent(e) ? " is missing" : " is damaged"), e);
            }
        }
        return parts;
    }

    /** Tells a repository that is not there from one that is damaged, and throws if the fault was the connection's. */
    private boolean isAbsent(ProvisionException e) throws IOException {
        Optional<IOException> failure = agent.transport().failure();
        if (failure.isPresent()) {
            throw failure.get();
        }
        return e.getStatus().getCode() == ProvisionException.REPOSITORY_NOT_FOUND;
    }

    /** Empty if the site has artifacts alone. */
    Optional<Collection<IInstallableUnit>> units() throws IOException {
        IMetadataRepositoryManager manager = agent.getService(IMetadataRepositoryManager.class);
        Loader<IInstallableUnit> loader = address -> manager.loadRepository(address, new NullProgressMonitor());
        try {
            Set<IInstallableUnit> units = new HashSet<>();
            for (IRepository<IInstallableUnit> part : parts(loader, location, new HashSet<>())) {
                units.addAll(part.query(QueryUtil.createIUAnyQuery(), null).toSet());
            }
            return Optional.of(units);
        } catch (ProvisionException e) {
            if (isAbsent(e)) {
                return Optional.empty();
            }
            throw new IOException("its metadata is damaged", e);
        }
    }

    List<IArtifactKey> bundles() {
        return artifacts.stream()
                .flatMap(part -> part.query(ArtifactKeyQuery.ALL_KEYS, null).stream())
                .filter(key -> key.getClassifier().equals(Units.BUNDLE))
                .toList();
    }

    /** A bundle's jar, checked against its checksums. A packed form has processing steps, and is passed over. */
    byte[] read(IArtifactKey key) throws IOException {
        String name = key.getId() + "_" + key.getVersion() + ".jar";
        for (IRepository<IArtifactKey> part : artifacts) {
            IArtifactRepository repository = (IArtifactRepository) part;
            for (IArtifactDescriptor form : repository.getArtifactDescriptors(key)) {
                if (form.getProcessingSteps().length == 0 && form.getProperty(IArtifactDescriptor.FORMAT) == null) {
                    byte[] content = read(repository, form, name);
                    Checksums.verify(name, content, form.getProperties());
                    return content;
                }
            }
        }
        throw new InputException(
                "The site names " + name + ", but has no such artifact, or only a packed one.",
                "Ask its authors to publish the plain jar.");
    }

    private byte[] read(IArtifactRepository repository, IArtifactDescriptor form, String name) throws IOException {
        LimitedBuffer buffer = new LimitedBuffer(name);
        if (repository instanceof SimpleArtifactRepository simple && simple.getRules().length == 0) {
            // A list that was written by hand has no mapping rules, without which p2 finds no file.
            Download.copy(URIUtil.append(simple.getLocation(), "plugins/" + name), buffer);
            return buffer.bytes.toByteArray();
        }
        IStatus status = repository.getRawArtifact(form, buffer, new NullProgressMonitor());
        if (buffer.overflowed) {
            throw Download.tooLarge(name);
        } else if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
            throw new IOException(name + reason(status));
        }
        return buffer.bytes.toByteArray();
    }

    private static String reason(IStatus status) {
        Throwable cause = status.getException();
        if (cause instanceof FileNotFoundException) {
            return " is listed, but missing";
        }
        return " cannot be fetched (" + (cause == null ? status.getMessage() : cause.getMessage()) + ")";
    }

    /** p2 copies local files itself, whatever their size. */
    @NonNullByDefault({})
    private static final class LimitedBuffer extends OutputStream {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final String name;
        private boolean overflowed;

        LimitedBuffer(String name) {
            this.name = name;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] more, int start, int length) throws IOException {
            overflowed |= length > Download.LARGEST - bytes.size();
            if (overflowed) {
                throw Download.tooLarge(name);
            }
            bytes.write(more, start, length);
        }
    }
}
