package org.leaven.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/** Offers the product's jars to the framework through OSGi Connect. Those on the class path use the launcher's loader. */
@NonNullByDefault({})
final class OwnBundles implements ModuleConnector {
    /** What their locations start with; the name of the jar follows. */
    static final String PREFIX = "reference:leaven:";

    private final Path plugins;
    private final Set<String> shared;

    OwnBundles(Path plugins, Collection<String> shared) {
        this.plugins = plugins;
        this.shared = Set.copyOf(shared);
    }

    /** The name of a bundle's jar; empty if it is not one of these. */
    static String jarOf(Bundle bundle) {
        return bundle.getLocation().startsWith(PREFIX) ? bundle.getLocation().substring(PREFIX.length()) : "";
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // Nothing is stored.
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        return location.startsWith(PREFIX)
                ? Optional.of(() -> new Content(location.substring(PREFIX.length())))
                : Optional.empty();
    }

    private final class Content implements ConnectContent {
        private final String name;
        private ZipFile jar;

        Content(String name) {
            this.name = name;
        }

        @Override
        public void open() throws IOException {
            jar = new ZipFile(plugins.resolve(name).toFile());
        }

        @Override
        public void close() throws IOException {
            jar.close();
        }

        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.empty();
        }

        @Override
        public Iterable<String> getEntries() {
            return jar.stream().map(ZipEntry::getName).toList();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            ZipEntry entry = jar.getEntry(path);
            return entry == null ? Optional.empty() : Optional.of(new Entry(jar, entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return shared.contains(name) ? Optional.of(OwnBundles.class.getClassLoader()) : Optional.empty();
        }
    }

    private record Entry(ZipFile jar, ZipEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
