package org.leaven.kit.install;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.Platform;
import org.leaven.formula.InputException;
import org.leaven.model.io.UserFiles;
import org.osgi.framework.Bundle;

/** Turns what the user names into jars: a single jar, or a p2 site as a folder or a zip, by its path or its address. */
final class BundleSource {
    private static final String READER_BUNDLE = "org.leaven.p2";

    private BundleSource() {}

    /** @param folder an empty folder, which gets the jars */
    static List<Path> fetch(String source, Path folder) throws IOException {
        Path single = folder.resolve("one.jar");
        if (source.matches("(https?|file):.*")) {
            URI address = address(source);
            String path = Objects.toString(address.getPath(), "");
            if (source.endsWith(".jar") || path.endsWith(".jar")) {
                return List.of(download(address, single));
            }
            boolean zipped = source.endsWith(".zip") || path.endsWith(".zip");
            return fromSite(zipped ? inside(download(address, folder.resolve("site.zip"))) : address, folder);
        }
        Path local = Path.of(source);
        if (Files.isDirectory(local)) {
            return fromSite(local.toRealPath().toUri(), folder);
        } else if (source.endsWith(".zip") && Files.exists(local)) {
            return fromSite(inside(local), folder);
        }
        return List.of(Files.write(single, UserFiles.read(local, Download.LARGEST)));
    }

    private static URI address(String source) throws IOException {
        try {
            URI address = new URI(source.replace(" ", "%20"));
            return address.isOpaque() && source.startsWith("file:")
                    ? Path.of(address.getSchemeSpecificPart()).toAbsolutePath().toUri()
                    : address;
        } catch (URISyntaxException e) {
            throw new IOException(e.getReason(), e);
        }
    }

    private static Path download(URI address, Path target) throws IOException {
        try (OutputStream out = Files.newOutputStream(target)) {
            Download.copy(address, out);
        }
        return target;
    }

    /** The address of a zip's root folder. */
    private static URI inside(Path zip) throws IOException {
        // p2 would take a damaged zip for one without a site.
        new ZipFile(zip.toFile()).close();
        return URI.create("jar:" + zip.toRealPath().toUri().toString().replace("!", "%21") + "!/");
    }

    private static List<Path> fromSite(URI site, Path folder) throws IOException {
        List<Path> jars = reader().fetch(site, Files.createDirectory(folder.resolve("site")));
        if (jars.isEmpty()) {
            throw new InputException(
                    "The site has no bundle that Leaven lacks.", "Name the site of the bundle that you want.");
        }
        return jars;
    }

    private static SiteReader reader() {
        Bundle bundle = Platform.getBundle(READER_BUNDLE);
        if (bundle == null) {
            throw new InputException(
                    "Sites cannot be read, since the bundle " + READER_BUNDLE + " is missing or does not resolve.",
                    "Reinstall Leaven, or name a single jar.");
        }
        try {
            return (SiteReader) bundle.loadClass(READER_BUNDLE + ".P2SiteReader")
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
