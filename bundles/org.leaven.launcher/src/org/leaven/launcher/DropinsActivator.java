package org.leaven.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Installs the added bundles when Equinox's stock launcher starts the product. The product's {@code config.ini} starts
 * this bundle ahead of the extension registry; Leaven's own launcher never starts it.
 */
@NonNullByDefault({})
public final class DropinsActivator implements BundleActivator {
    @Override
    public void start(BundleContext context) throws Exception {
        Installation product = new Installation(home(context));
        product.publish();
        removeEarlier(context);
        BundleResolver resolver = new BundleResolver(context);
        resolver.linkAdded(product);
        System.setProperty(BundleResolver.FAULTS, String.join("\n", resolver.resolve()));
    }

    /** Equinox's file URLs are not percent-encoded. */
    private static Path home(BundleContext context) {
        return new File(context.getProperty("osgi.install.area").substring("file:".length())).toPath();
    }

    /** Equinox remembers the bundles of the last start, whose files may have changed or gone. */
    private static void removeEarlier(BundleContext context) throws Exception {
        for (Bundle bundle : context.getBundles()) {
            if (BundleResolver.isAdded(bundle)) {
                bundle.uninstall();
            }
        }
        FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
        if (!wiring.getRemovalPendingBundles().isEmpty()) {
            CountDownLatch refreshed = new CountDownLatch(1);
            wiring.refreshBundles(null, event -> refreshed.countDown());
            refreshed.await();
        }
    }

    @Override
    public void stop(BundleContext context) {
        // The added bundles stop with the framework.
    }
}
