package org.leaven.engine.resource;

import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.engine.Catalog;

/** Lets any EMF tool load and save Leaven's files. It is registered for {@code leaven} and {@code comparison}. */
@NonNullByDefault({})
public final class LeavenResourceFactory implements Resource.Factory {
    private final Catalog catalog;

    /** Knows the installed reactors and studies. Outside OSGi it knows none, and keeps their settings unread. */
    public LeavenResourceFactory() {
        IExtensionRegistry running = RegistryFactory.getRegistry();
        catalog = new Catalog(running != null ? running : RegistryFactory.createRegistry(null, null, null));
    }

    @Override
    public Resource createResource(URI uri) {
        return new LeavenResource(uri, catalog);
    }
}
