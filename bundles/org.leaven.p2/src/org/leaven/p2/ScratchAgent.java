package org.leaven.p2;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.equinox.internal.p2.artifact.repository.ArtifactManager;
import org.eclipse.equinox.internal.p2.artifact.repository.ArtifactRepositoryManager;
import org.eclipse.equinox.internal.p2.artifact.repository.DefaultArtifactManagerServiceFactory;
import org.eclipse.equinox.internal.p2.core.AgentLocation;
import org.eclipse.equinox.internal.p2.core.ProvisioningEventBus;
import org.eclipse.equinox.internal.p2.director.SimplePlanner;
import org.eclipse.equinox.internal.p2.engine.Engine;
import org.eclipse.equinox.internal.p2.engine.SimpleProfileRegistry;
import org.eclipse.equinox.internal.p2.metadata.repository.MetadataRepositoryManager;
import org.eclipse.equinox.internal.p2.repository.CacheManager;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.internal.provisional.p2.core.eventbus.IProvisioningEventBus;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * p2's services for one installation. They are made here because p2's own agent finds them through Declarative Services,
 * which a command does not start. The agent has no location, so p2 remembers no site.
 */
@NonNullByDefault({})
@SuppressWarnings("restriction")
final class ScratchAgent implements IProvisioningAgent {
    private final Map<String, Object> services = new ConcurrentHashMap<>();
    private final ProvisioningEventBus events = new ProvisioningEventBus();
    private final UrlTransport transport = new UrlTransport();

    /** @param scratch where p2 may write */
    ScratchAgent(Path scratch) {
        services.put(IProvisioningEventBus.SERVICE_NAME, events);
        services.put(Transport.SERVICE_NAME, transport);
        services.put(CacheManager.SERVICE_NAME, new CacheManager(new AgentLocation(scratch.toUri()), transport));
        services.put(ArtifactManager.class.getName(), new DefaultArtifactManagerServiceFactory().createService(this));
        services.put(IMetadataRepositoryManager.SERVICE_NAME, new MetadataRepositoryManager(this));
        services.put(IArtifactRepositoryManager.SERVICE_NAME, new ArtifactRepositoryManager(this));
        services.put(IProfileRegistry.SERVICE_NAME, new SimpleProfileRegistry(this, scratch.toFile(), null, false));
        services.put(IEngine.SERVICE_NAME, new Engine(this));
        services.put(IPlanner.SERVICE_NAME, new SimplePlanner(this));
    }

    UrlTransport transport() {
        return transport;
    }

    /** Files come from the site that the user has named, not from its mirrors. */
    @Override
    public String getProperty(String key) {
        return key.equals("eclipse.p2.mirrors") ? "false" : IProvisioningAgent.super.getProperty(key);
    }

    @Override
    public Object getService(String name) {
        return services.get(name);
    }

    @Override
    public void registerService(String name, Object service) {
        services.put(name, service);
    }

    @Override
    public void unregisterService(String name, Object service) {
        services.remove(name, service);
    }

    @Override
    public void stop() {
        events.close();
    }
}
