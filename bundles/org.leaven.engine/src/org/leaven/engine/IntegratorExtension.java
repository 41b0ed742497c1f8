package org.leaven.engine;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.numerics.Integrator;

/** A contribution to {@code org.leaven.numerics.integrators}. */
public final class IntegratorExtension extends Extension {
    private @Nullable Integrator integrator;

    IntegratorExtension(IConfigurationElement element) {
        super(element);
    }

    /** @throws RunException if the bundle is broken */
    public synchronized Integrator create() {
        Integrator known = integrator;
        if (known == null) {
            known = instantiate("class", Integrator.class);
            integrator = known;
        }
        return known;
    }
}
